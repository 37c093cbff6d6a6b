import type { FactSink, SourceMember } from "./language.ts";
import { LimitExceeded, LIMITS } from "./limits.ts";

interface Checked {
  member: SourceMember;
  longLines: number[];
  isTooLong: boolean;
}

const checked = new WeakMap<SourceMember, Checked>();

/** The member that a parser may be given: one whose overlong lines are reported and left blank. */
export function withinLineLimits(member: SourceMember, out: FactSink): SourceMember {
  if (member.text.length <= LIMITS.lineLength) return member;
  const result = checked.get(member) ?? check(member);
  checked.set(member, result);
  const file = member.id;
  if (result.isTooLong)
    throw new LimitExceeded({ file, line: LIMITS.memberLines + 1 }, LIMITS.memberLines, "lines");
  const message = `This line is left out: it passes the limit of ${LIMITS.lineLength} characters.`;
  for (const line of result.longLines) out.error({ file, line }, "limit", message);
  return result.member;
}

function check(member: SourceMember): Checked {
  const { text } = member;
  const isTooLong = text.length > LIMITS.memberLines && countLines(text) > LIMITS.memberLines;
  if (isTooLong || !hasLongLine(text)) return { member, longLines: [], isTooLong };
  const longLines: number[] = [];
  const lines = text.split("\n").map((line, index) => {
    if (line.length <= LIMITS.lineLength) return line;
    longLines.push(index + 1);
    return "";
  });
  return { member: { ...member, text: lines.join("\n") }, longLines, isTooLong };
}

/** It leaps to the last line end within reach, so that ordinary text costs next to nothing. */
function hasLongLine(text: string): boolean {
  for (let start = 0; start + LIMITS.lineLength < text.length;) {
    const end = text.lastIndexOf("\n", start + LIMITS.lineLength);
    if (end < start) return true;
    start = end + 1;
  }
  return false;
}

export function countLines(text: string): number {
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
