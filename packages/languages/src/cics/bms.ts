import { makeRef } from "@ironmap/model";
import type { FactSink, SourceText } from "../language.ts";
import { LIMITS } from "../limits.ts";
import type { DefinitionReader } from "../statements/definitions.ts";
import { applyMacros, type Macro, macroPattern } from "../statements/macros.ts";
import { firstName, firstNumber, sublist, unquote } from "../statements/operands.ts";
import { screenOf } from "./screen.ts";

const BMS_STATEMENT = macroPattern("DFHMSD|DFHMDI|DFHMDF");
const TIOA_PREFIX = 12;
/** Before each field's data come its length and its flag byte. */
const FIELD_PREFIX = 3;

/** The suffix of each extended attribute, in the order in which the symbolic map holds them. */
const ATTRIBUTE_SUFFIXES = {
  COLOR: "C",
  PS: "P",
  HILIGHT: "H",
  VALIDN: "V",
  OUTLINE: "U",
  SOSI: "M",
  TRANSP: "T",
};
const EXTATT_SUFFIXES = ["C", "P", "H", "V"];

export interface MapField {
  macro: Macro;
  length: number;
  occurs: number;
  /** Where its data starts in the symbolic map. */
  offset: number;
  /** A later field of a GRPNAME has only its data. */
  hasPrefix: boolean;
}

export interface ScreenMap {
  macro: Macro;
  mapset: string;
  prefix: number;
  attributeSuffixes: string[];
  /** Only named fields are in the symbolic map. */
  fields: MapField[];
  /** Every field that the terminal shows, labels included. */
  shown: { macro: Macro; length: number }[];
  length: number;
}

export const bms: DefinitionReader = {
  id: "bms",
  recognises: (text) => BMS_STATEMENT.test(text),
  read: (source, out, name) => {
    const { mapsets, maps } = readMapsets(source, out, name);
    for (const [mapset, macro] of mapsets) out.entity("mapset", mapset, macro);
    for (const map of maps) defineMap(map, out);
  },
};

export function readMapsets(
  source: SourceText,
  out: FactSink,
  memberName: string,
): { mapsets: Map<string, Macro>; maps: ScreenMap[] } {
  const mapsets = new Map<string, Macro>();
  const maps: ScreenMap[] = [];
  let definition: Macro | undefined;
  let group = "";
  applyMacros(source, out, {
    DFHMSD: (macro) => {
      if (macro.name("TYPE") === "FINAL") return;
      definition = macro;
      mapsets.set(macro.label || memberName, macro);
    },
    DFHMDI: (macro) => {
      const option = (keyword: string): string | undefined =>
        macro.value(keyword) ?? definition?.value(keyword);
      const hasPrefix =
        firstName(option("TIOAPFX") ?? (firstName(option("STORAGE")) === "AUTO" ? "YES" : "")) ===
        "YES";
      const listed = sublist(option("DSATTS")).map(firstName);
      const suffixes = Object.entries(ATTRIBUTE_SUFFIXES)
        .filter(([name]) => listed.includes(name))
        .map(([, suffix]) => suffix);
      const attributeSuffixes =
        listed.length === 0 && firstName(option("EXTATT")) === "YES" ? EXTATT_SUFFIXES : suffixes;
      const prefix = hasPrefix ? TIOA_PREFIX : 0;
      if (!macro.label) out.error(macro, "macro-syntax", "DFHMDI has no label.");
      maps.push({
        macro,
        mapset: definition?.label || memberName,
        prefix,
        attributeSuffixes,
        fields: [],
        shown: [],
        length: prefix,
      });
    },
    DFHMDF: (macro) => {
      const map = maps.at(-1);
      if (!map) out.error(macro, "macro-syntax", "DFHMDF comes before any DFHMDI.");
      const length = macro.number("LENGTH") ?? impliedLength(macro);
      map?.shown.push({ macro, length });
      if (!map || !macro.label) return;
      const hasPrefix = macro.name("GRPNAME") === "" || macro.name("GRPNAME") !== group;
      group = macro.name("GRPNAME");
      const occurs = macro.number("OCCURS") ?? 0;
      const before = hasPrefix ? FIELD_PREFIX + map.attributeSuffixes.length : 0;
      const end = map.length + (before + length) * Math.max(1, occurs);
      if (end > LIMITS.itemBytes) {
        const message = `${macro.label} is left out: it reaches past ${LIMITS.itemBytes} bytes.`;
        return out.error(macro, "item-too-large", message);
      }
      map.fields.push({ macro, length, occurs, hasPrefix, offset: map.length + before });
      map.length = end;
    },
  });
  return { mapsets, maps: maps.filter((map) => map.macro.label) };
}

function impliedLength(macro: Macro): number {
  const picture = unquote(macro.value("PICIN") ?? macro.value("PICOUT") ?? "");
  const spelled = picture.replace(/(.)\((\d{1,4})\)/g, (_, symbol: string, count: string) =>
    symbol.repeat(Number(count)),
  );
  return spelled.replace(/[SVP]/gi, "").length || unquote(macro.value("INITIAL") ?? "").length || 1;
}

function defineMap(
  { macro, mapset, fields, shown, length, attributeSuffixes }: ScreenMap,
  out: FactSink,
): void {
  const name = `${mapset}.${macro.label}`;
  const parent = out.entity("map", name, macro, {
    parent: makeRef("mapset", mapset),
    length,
    properties: { size: sublist(macro.value("SIZE")).join("x") || undefined },
  });
  if (!out.expansions.some((it) => it.name === name))
    out.expansions.push({ name, text: JSON.stringify(screenOf(macro, shown)) });
  for (const field of fields) {
    const [row, column] = sublist(field.macro.value("POS")).map(firstNumber);
    const stride = FIELD_PREFIX + attributeSuffixes.length + field.length;
    out.entity("map-field", `${name}.${field.macro.label}`, field.macro, {
      parent,
      type: sublist(field.macro.value("ATTRB")).join(",").toUpperCase() || undefined,
      offset: field.offset,
      length: field.length,
      properties: { row, column, ...(field.occurs > 1 && { occurs: field.occurs, stride }) },
    });
  }
}
