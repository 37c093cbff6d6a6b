import { type Entity, type Item, UsageError } from "@ironmap/model";

const SQL_TYPE =
  /^(?:VAR)?(?:CHAR|CHARACTER|GRAPHIC|BINARY|DECIMAL|DEC|NUMERIC)(?: VARYING)? ?\( ?(\d+) ?(?:, ?\d+ ?)?\)$/;
/** The digits that each integer type is sure to hold, as DCLGEN declares it. */
const INTEGER_DIGITS: Record<string, number | undefined> = {
  SMALLINT: 4,
  INTEGER: 9,
  INT: 9,
  BIGINT: 18,
};
const LARGEST_SIZE = 999_999_999;

/** The characters or digits of a size, a picture such as `S9(9)V99`, or an SQL type. */
export function parseSize(written: string): number {
  const text = written.trim().toUpperCase().replace(/\s+/g, " ");
  const picture =
    /^(?:PIC(?:TURE)? )?((?:[SVXAN9](?:\(\d+\))?)+)(?: (?:USAGE )?(?:COMP\S*|BINARY|PACKED-DECIMAL))?\.?$/.exec(
      text,
    )?.[1];
  const positions = [...(picture ?? "").matchAll(/[XAN9](?:\((\d+)\))?/g)].reduce(
    (sum, [, count = "1"]) => sum + Number(count),
    0,
  );
  const size = /^\d+$/.test(text)
    ? Number(text)
    : (INTEGER_DIGITS[text] ?? Number(SQL_TYPE.exec(text)?.[1] ?? positions));
  if (size >= 1 && size <= LARGEST_SIZE) return size;
  throw new UsageError(
    `"${written}" is not a size; give a number, a picture such as X(9), or a type such as DECIMAL(11,2).`,
  );
}

/** How many characters or digits something holds, and how many bytes it takes to hold some other number. */
export interface Capacity {
  size: number;
  bytesFor(size: number): number;
}

export function capacityOfItem({ class: itemClass, type, digits, length }: Item): Capacity {
  if (itemClass === "number" && digits > 0) {
    const packed = /COMP-3|PACKED/.test(type);
    const binary = !packed && /COMP|BINARY/.test(type);
    const bytesFor = (size: number): number =>
      packed
        ? Math.floor(size / 2) + 1
        : binary
          ? size <= 4
            ? 2
            : size <= 9
              ? 4
              : 8
          : length + size - digits;
    return { size: digits, bytesFor };
  }
  const edited = itemClass === "edited" ? digitsOfEdited(type) : 0;
  if (edited > 0) return { size: edited, bytesFor: (size) => length + size - edited };
  const width = /^[NG]/.test(type) ? 2 : 1;
  return { size: length / width, bytesFor: (size) => size * width };
}

/** The commas, points and signs of an edited number hold no digit. Edited text has none. */
function digitsOfEdited(picture: string): number {
  const spelled = picture.replace(/(.)\((\d{1,4})\)/g, (_, symbol: string, count: string) =>
    symbol.repeat(Number(count)),
  );
  if (/[XA]/.test(spelled)) return 0;
  const floating = spelled.match(/[$+-]{2,}[$+,-]*/)?.[0].replaceAll(",", "").length ?? 1;
  return (spelled.match(/[9Z*]/g)?.length ?? 0) + floating - 1;
}

export function capacityOfField({ kind, type = "", length }: Entity): Capacity | undefined {
  if (length === undefined) return undefined;
  if (kind === "ims-field" && type === "P")
    return { size: 2 * length - 1, bytesFor: (size) => Math.floor(size / 2) + 1 };
  if (/^(DATE|TIME|REAL|DOUBLE|DECFLOAT)/.test(type)) return undefined;
  return { size: INTEGER_DIGITS[type] ?? length, bytesFor: (size) => size };
}
