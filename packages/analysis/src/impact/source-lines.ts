/** A member's text, from which single lines are quoted. */
export class SourceLines {
  private readonly text: string;
  /** Where each line starts, as far as the text has been read. */
  private readonly starts = [0];
  private readonly quoted = new Map<number, string>();

  constructor(text: string) {
    this.text = text;
  }

  get length(): number {
    return this.text.length;
  }

  /** A line without its sequence numbers and runs of spaces. Lines count from 1. */
  statement(line: number, mayBeCobol: boolean): string | undefined {
    const known = this.quoted.get(line);
    if (known !== undefined) return known;
    const text = this.line(line);
    if (text === undefined) return undefined;
    const isFixed =
      mayBeCobol && text[6] === " " && /^( {6}|(?=[A-Z]*\d)\S{3}[\S ]{3}) /.test(text);
    const words = (isFixed ? text.slice(7, 72) : text.slice(0, 200)).trim().split(/ +/);
    const statement = words.join(" ");
    this.quoted.set(line, statement);
    return statement;
  }

  private line(number: number): string | undefined {
    const { text, starts } = this;
    for (let start = starts.at(-1) ?? 0; starts.length <= number && start <= text.length;) {
      start = text.indexOf("\n", start) + 1 || text.length + 1;
      starts.push(start);
    }
    const end = starts[number];
    return number < 1 || end === undefined ? undefined : text.slice(starts[number - 1], end - 1);
  }
}
