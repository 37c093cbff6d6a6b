import { LIMITS } from "../../limits.ts";

type Value = string | number | boolean | undefined;

interface Branch {
  /** An earlier arm was taken, or the whole construct stands in skipped text. */
  settled: boolean;
  active: boolean;
  subject?: Value;
}

const PIECE = /'[^']*'|"[^"]*"|[<>]=|<>|[()<>=]|[^\s()<>=]+/g;
const NOISE = new Set(["IS", "THAN", "TO", "CONSTANT", "AS", "OVERRIDE"]);
const RELATION_WORDS: Record<string, string> = { EQUAL: "=", GREATER: ">", LESS: "<" };

/** Follows `>>DEFINE`, `>>IF` and `>>EVALUATE`, and says whether text is being compiled. */
export class ConditionalCompilation {
  isActive = true;
  private readonly variables = new Map<string, Value>();
  private readonly branches: Branch[] = [];

  /** Returns false for a directive that is nested too deeply. */
  apply(directive: string): boolean {
    const [name = "", ...rest] = (directive.slice(2).match(PIECE) ?? [])
      .map((piece) => (/^['"]/.test(piece) ? piece : piece.toUpperCase()))
      .filter((piece) => !NOISE.has(piece));
    if (rest.filter((it) => it === "(" || it === "NOT").length > LIMITS.nesting) return false;
    const branch = this.branches.at(-1);
    if (name === "DEFINE" && this.isActive) {
      const [variable = "", value = "OFF"] = rest;
      if (value === "OFF" || value === "PARAMETER") this.variables.delete(variable);
      else this.variables.set(variable, this.value(value));
    } else if (name === "IF") {
      const active = this.isActive && this.condition(rest);
      this.branches.push({ active, settled: active || !this.isActive });
    } else if (name === "EVALUATE") {
      this.branches.push({ active: false, settled: !this.isActive, subject: this.value(rest[0]) });
    } else if (branch && (name === "ELSE" || name === "WHEN")) {
      branch.active = !branch.settled && (name === "ELSE" || this.selects(branch.subject, rest));
      branch.settled ||= branch.active;
    } else if (name === "END-IF" || name === "END-EVALUATE") {
      this.branches.pop();
    }
    // An arm within skipped text is never active.
    this.isActive = this.branches.at(-1)?.active ?? true;
    return this.branches.length <= LIMITS.nesting;
  }

  private selects(subject: Value, pieces: string[]): boolean {
    if (pieces[0] === "OTHER") return true;
    if (subject === true) return this.condition(pieces);
    const high = pieces[1]?.startsWith("THR") ? pieces[2] : pieces[0];
    return holds(subject, ">=", this.value(pieces[0])) && holds(subject, "<=", this.value(high));
  }

  /** Consumes the pieces that it reads. */
  private condition(pieces: string[]): boolean {
    let any = false;
    let all = this.simpleCondition(pieces);
    while (pieces[0] === "AND" || pieces[0] === "OR") {
      if (pieces.shift() === "OR") [any, all] = [any || all, true];
      all = this.simpleCondition(pieces) && all;
    }
    return any || all;
  }

  private simpleCondition(pieces: string[]): boolean {
    const first = pieces.shift();
    if (first === "NOT") return !this.simpleCondition(pieces);
    if (first === "(") {
      const inner = this.condition(pieces);
      pieces.shift();
      return inner;
    }
    const negated = pieces[0] === "NOT" && pieces.shift() !== undefined;
    const word = pieces[0] ?? "";
    let relation = RELATION_WORDS[word] ?? word;
    if (relation === "DEFINED") {
      pieces.shift();
      return this.variables.has(first ?? "") !== negated;
    }
    if (!/^[<>=]/.test(relation)) return this.value(first) === true;
    pieces.shift();
    if (pieces[0] === "OR" && pieces[1] === "EQUAL") {
      pieces.splice(0, 2);
      relation += "=";
    }
    return holds(this.value(first), relation, this.value(pieces.shift())) !== negated;
  }

  private value(piece = ""): Value {
    if (piece === "TRUE") return true;
    if (piece === "B'1'" || piece === "B'0'") return piece === "B'1'";
    if (/^['"]/.test(piece)) return piece.slice(1, -1);
    return /^[+-]?\d+$/.test(piece) ? Number(piece) : this.variables.get(piece);
  }
}

function holds(left: Value, relation: string, right: Value): boolean {
  if (left === undefined || right === undefined) return false;
  return relation.includes(left === right ? "=" : left < right ? "<" : ">");
}
