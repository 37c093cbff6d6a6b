import type { Place } from "@ironmap/model";
import type { SourceText } from "../language.ts";
import { LimitExceeded, LIMITS } from "../limits.ts";

/** `NAME` or `NAME(values)`, as IDCAMS, TSO, DSN, the CSD utility and IMS commands write them. */
export class Parameter {
  readonly name: string;
  readonly values: Parameter[] = [];

  constructor(name: string) {
    this.name = name;
  }

  /** The first parameter inside this one with any of these names. */
  find(...names: string[]): Parameter | undefined {
    return this.values.find((value) => names.includes(value.name));
  }

  list(...names: string[]): string[] {
    return this.find(...names)?.values.map((value) => value.name) ?? [];
  }

  value(...names: string[]): string | undefined {
    return this.list(...names)[0];
  }
}

/** A command is a parameter named after its verb. */
export type Command = Parameter & Place;

const PIECE = /'(?:[^'\n]|'')*'?|[()]|[^\s,()']+/g;

function parseCommand(text: string, { file, line }: Place): Command | undefined {
  const root = new Parameter("");
  const open = [root];
  for (const [piece] of text.matchAll(PIECE)) {
    const current = open.at(-1) ?? root;
    if (piece === "(") {
      if (current.values.length === 0 || current.values.at(-1)?.values.length)
        current.values.push(new Parameter(""));
      if (open.length > LIMITS.nesting)
        throw new LimitExceeded({ file, line }, LIMITS.nesting, "parentheses inside one another");
      open.push(current.values.at(-1) ?? current);
    } else if (piece !== ")") {
      current.values.push(new Parameter(piece.replace(/^'|'$/g, "").toUpperCase()));
    } else if (open.length > 1) {
      open.pop();
    }
  }
  const [verb, ...parameters] = root.values;
  for (const parameter of parameters) verb?.values.push(parameter);
  return verb && Object.assign(verb, { file, line });
}

/** Control cards end at column 72 where what follows is a sequence number. */
export function withoutSequenceNumbers(text: string): string {
  return text.replace(/^(.{72})[A-Z0-9]{0,4}\d{4,8} *$/gm, (line: string, code: string) =>
    line.trimEnd().length === 80 ? code : line,
  );
}

export function cardLines(text: string): string[] {
  return withoutSequenceNumbers(text).split("\n");
}

/** Commands that go on after a hyphen or a plus sign at the end of a line. */
export function readContinuedCommands({ text, file, line: firstLine }: SourceText): Command[] {
  const bare = withoutSequenceNumbers(text).replace(/\/\*[^]*?(\*\/|(?<![-+] *)$)/gm, (comment) =>
    comment.replace(/[^\n]/g, " "),
  );
  const commands: Command[] = [];
  let pending = "";
  let line = firstLine;
  let joins = false;
  const lines = bare.split("\n");
  lines.forEach((written, index) => {
    const card = joins ? written.trim() : written.trimEnd();
    if (pending === "") line = firstLine + index;
    if (card === "" && index + 1 < lines.length) return;
    joins = card.endsWith("+");
    pending += /[-+]$/.test(card) ? card.slice(0, -1) + (joins ? "" : " ") : card;
    if (/[-+]$/.test(card) && index + 1 < lines.length) return;
    const command = parseCommand(pending, { file, line });
    if (command) commands.push(command);
    pending = "";
  });
  return commands;
}

/** Commands that run on until a line starts with the next verb. An asterisk starts a comment line. */
export function readCommandsByVerb(
  { text, file, line: firstLine }: SourceText,
  verb: RegExp,
): Command[] {
  const pieces: { text: string; line: number }[] = [];
  let isContinued = false;
  cardLines(text).forEach((card, index) => {
    if (/^\s*(\*|\/\*)/.test(card)) return;
    const last = pieces.at(-1);
    const continues = card[71] === "*";
    const body = continues ? card.slice(0, 71) : card.replace(/ [-+]\s*$/, "");
    if (!isContinued && verb.test(card)) pieces.push({ text: body, line: firstLine + index });
    else if (last) last.text += (isContinued ? "" : "\n") + body;
    isContinued = continues;
  });
  return pieces.flatMap((piece) => parseCommand(piece.text, { file, line: piece.line }) ?? []);
}
