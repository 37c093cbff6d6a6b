/** @import { Random } from "./random.js" */
/** @import { Field } from "./records.js" */
import { AREA_A, commentOf } from "./records.js";
import { deedOf, phraseOf } from "./vocabulary.js";

/** @typedef {() => string[]} Deed The lines of one call, read, write or command. */

const RULE = `      *${"-".repeat(64)}*`;
const LINES_PER_PARAGRAPH = 34;

/** Writes a procedure division whose statements come in about the shares that CardDemo's and PDA's do. */
export class Procedure {
  /**
   * @param {Random} random
   * @param {Field[]} fields
   * @param {Deed[]} deeds
   */
  constructor(random, fields, deeds) {
    this.random = random;
    this.deeds = deeds;
    // A program uses only part of what its copybooks declare.
    const subjects = [...new Set(fields.map((it) => it.subject.name))];
    const used = new Set(random.sample(subjects, Math.ceil(subjects.length / 2)));
    this.fields = fields.filter((it) => used.has(it.subject.name));
    this.numbers = fields.filter((it) => it.subject.isNumber);
    this.texts = fields.filter((it) => !it.subject.isNumber && it.subject.bytes >= 8);
    this.conditions = fields.flatMap((it) => it.conditions);
    /** @type {Map<string, Field[]>} */
    this.namesakes = new Map();
    for (const field of fields)
      this.namesakes.set(field.subject.name, [
        ...(this.namesakes.get(field.subject.name) ?? []),
        field,
      ]);
    /** @type {string[]} */
    this.lines = [];
    /** @type {string[]} */
    this.performable = [];
    this.exit = "";
  }

  /**
   * Paragraphs of about so many lines in all. Each is performed by an earlier one.
   * @param {number} size
   * @param {{ opening: string[], ending: string[] }} frame
   */
  write(size, { opening, ending }) {
    const { random, lines } = this;
    const count = Math.max(4, Math.round(size / LINES_PER_PARAGRAPH));
    const names = Array.from({ length: count }, (_, at) => `P${1000 + at * 5}-${deedOf(random)}`);
    const parents = names.map((_, at) => Math.floor((at - 1) / 4));
    for (const [at, name] of names.entries()) {
      lines.push(RULE, commentOf(random), RULE, `${AREA_A}${name}.`, "");
      this.exit = `${name}-EXIT`;
      this.performable = names.slice(Math.max(at + 1, Math.floor(count * 0.85)));
      if (at === 0) this.say(0, ...opening);
      const end = lines.length + random.between(2, 2 * (LINES_PER_PARAGRAPH - 15));
      this.move(0);
      while (lines.length < end) this.statement(0);
      for (const child of names.filter((_, other) => parents[other] === at)) this.perform(0, child);
      if (at === 0) this.say(0, ...ending);
      this.say(0, ".");
      lines.push(`${AREA_A}${this.exit}.`, `${AREA_A}    EXIT.`, "");
    }
    return lines;
  }

  /**
   * @param {number} depth
   * @param {string[]} texts
   */
  say(depth, ...texts) {
    for (const text of texts) this.lines.push(" ".repeat(11 + depth * 3) + text);
  }

  /**
   * @param {number} depth
   * @param {string} name
   */
  perform(depth, name) {
    this.say(depth, `PERFORM ${name}`, `   THRU ${name}-EXIT`);
  }

  /** @param {number} depth */
  statement(depth) {
    const { random } = this;
    const roll = random.next() * 100;
    if (roll < 28) this.move(depth);
    else if (roll < 46) this.lines.push(commentOf(random));
    else if (roll < 66) this.lines.push("");
    else if (roll < 77 && depth < 3) this.branch(depth);
    else if (roll < 79 && depth < 2) this.evaluate(depth);
    else if (roll < 83 && this.performable.length > 0)
      this.perform(depth, random.pick(this.performable));
    else if (roll < 88) this.say(depth, `SET ${random.pick(this.conditions)} TO TRUE`);
    else if (roll < 91) this.arithmetic(depth);
    else if (roll < 94) this.say(depth, `DISPLAY '${phraseOf(random, 30)}'`);
    else if (roll < 95) this.message(depth);
    else if (depth < 2) this.say(depth, ...random.pick(this.deeds)());
  }

  /** @param {Field} field */
  constantFor({ subject }) {
    const { random } = this;
    if (subject.isNumber) return random.chance(0.6) ? "ZERO" : String(random.between(1, 99));
    return random.chance(0.5) ? "SPACES" : `'${phraseOf(random, 18).slice(0, subject.bytes)}'`;
  }

  /** @param {Field} field */
  namesakeOf(field) {
    const other = this.random.pick(this.namesakes.get(field.subject.name) ?? [field]);
    return other === field ? undefined : other.name;
  }

  /** @param {number} depth */
  move(depth) {
    const to = this.random.pick(this.fields);
    const from = (this.random.chance(0.6) && this.namesakeOf(to)) || this.constantFor(to);
    const line = `MOVE ${from.padEnd(20)} TO ${to.name}`;
    if (line.length + depth * 3 <= 61) this.say(depth, line);
    else this.say(depth, `MOVE ${from}`, `  TO ${to.name}`);
  }

  /** @param {number} depth */
  arithmetic(depth) {
    const { random } = this;
    const to = random.pick(this.numbers);
    const from = this.namesakeOf(to) ?? "1";
    if (random.chance(0.5)) this.say(depth, `ADD ${from} TO ${to.name}`);
    else
      this.say(
        depth,
        `COMPUTE ${to.name} ROUNDED =`,
        `   (${from} + ${random.between(1, 9)}) * ${random.pick(this.numbers).name}`,
      );
  }

  /** @param {number} depth */
  message(depth) {
    const { random } = this;
    const part = `${random.pick(this.texts).name} (1:${random.between(2, 8)})`;
    this.say(depth, `STRING '${phraseOf(random, 28)}'`, `   ${part}`);
    this.say(depth, "   DELIMITED BY SIZE INTO STD-MESSAGE");
  }

  /** @param {number} depth */
  block(depth) {
    this.move(depth);
    for (let more = this.random.between(0, 3); more > 0; more--) this.statement(depth);
  }

  /** @param {number} depth */
  branch(depth) {
    const { random } = this;
    const field = random.pick(this.fields);
    const test = `${field.name} ${random.pick(["=", "NOT =", ">"])} ${this.constantFor(field)}`;
    this.say(depth, `IF ${random.chance(0.3) ? random.pick(this.conditions) : test}`);
    this.block(depth + 1);
    if (random.chance(0.15)) this.say(depth + 1, `GO TO ${this.exit}`);
    else if (random.chance(0.5)) {
      this.say(depth, "ELSE");
      this.block(depth + 1);
    }
    this.say(depth, "END-IF");
  }

  /** @param {number} depth */
  evaluate(depth) {
    this.say(depth, `EVALUATE ${this.random.pick(this.numbers).name}`);
    for (let choice = this.random.between(2, 4); choice >= 0; choice--) {
      this.say(depth + 1, `WHEN ${choice || "OTHER"}`);
      this.move(depth + 2);
    }
    this.say(depth, "END-EVALUATE");
  }
}
