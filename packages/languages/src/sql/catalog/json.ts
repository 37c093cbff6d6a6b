import { getOrCreate } from "@ironmap/model";
import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { columnName, type Extract, type Extracts, rowOf } from "./rows.ts";

export function readJson(text: string): Extracts {
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch (error) {
    try {
      root = text
        .split("\n")
        .filter((line) => line.trim())
        .map((line): unknown => JSON.parse(line));
    } catch {
      return {
        extracts: [],
        problems: [{ line: 1, message: `This is not valid JSON: ${String(error)}.` }],
      };
    }
  }
  const lines = objectLines(text);
  let seen = 0;
  const extracts = new Map<string, Extract>();
  const problems: Extracts["problems"] = [];
  const visit = (value: unknown, title: string, depth: number): void => {
    if (typeof value !== "object" || value === null) return;
    if (depth > LIMITS.nesting)
      return void problems.push({ line: lines[seen - 1] ?? 1, message: TOO_DEEP });
    if (Array.isArray(value)) return value.forEach((it) => visit(it, title, depth + 1));
    const line = lines[seen++] ?? 1;
    const entries: [string, unknown][] = Object.entries(value);
    if (entries.some(([, it]) => typeof it === "object" && it !== null)) {
      return entries.forEach(([key, it]) => visit(it, `${title} ${key}`, depth + 1));
    }
    const header = entries.map(([key]) => columnName(key));
    const values = entries.map(([, it]) =>
      typeof it === "string" || typeof it === "number" ? String(it) : "",
    );
    const key = `${title}:${header.toSorted().join()}`;
    getOrCreate(extracts, key, () => ({ title, header, rows: [] })).rows.push(
      rowOf(header, values, line),
    );
  };
  visit(root, "", 0);
  return { extracts: [...extracts.values()], problems };
}

/** The line on which each JSON object starts, in the order written. */
function objectLines(text: string): number[] {
  const lines: number[] = [];
  let line = 1;
  for (const [piece] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{\n]/g)) {
    if (piece === "\n") line++;
    if (piece === "{") lines.push(line);
  }
  return lines;
}
