import type { Listing } from "@ironmap/model";
import { at } from "@ironmap/model/vocabulary";
import { type EditorState, Facet } from "@codemirror/state";
import type { Problem } from "../../entity/problems.ts";
import type { Meaning, Names } from "../names.ts";
import type { Row } from "../rows.ts";
import { syntaxOf } from "../syntax/languages.ts";
import type { LineState, Token } from "../syntax/scan.ts";

/** All that the editor shows. Line n of its document is row n - 1. */
export interface Page {
  members: Listing["members"];
  rows: Row[];
  names: Names;
  problems: Problem[];
  /** The row that the address points at, or -1. */
  marked: number;
  /** The item or paragraph whose references are listed. */
  chosen?: string;
  follow(meaning: Meaning, from: Row, toDefinition: boolean): void;
  toggle(copyKey: string): void;
}

export const pageFacet = Facet.define<Page, Page>({ combine: (pages) => pages[0] as Page });

/** Enough to find the start of any EXEC block or comment, without reading a long member from its top. */
const LOOK_BACK = 400;

/** The tokens of each row from `first` to `last`. */
export function tokensOf({ rows, members }: Page, first: number, last: number): Token[][] {
  const states = new Map<number, LineState>();
  const start = Math.max(0, first - LOOK_BACK);
  return rows
    .slice(start, last + 1)
    .map((row, index) => {
      const { language, format, text } = at(members, row.member);
      let state = row.line === 1 ? undefined : states.get(row.member);
      if (!state) {
        const opening =
          index === 0 && row.line > 1 && />>\s*SOURCE\b.*\bFREE\b/i.test(text.slice(0, 2000));
        states.set(row.member, (state = { format: opening ? "free" : format }));
      }
      // REPLACING may push a line past its right margin.
      if (!row.isReplaced || state.format !== "fixed")
        return syntaxOf(language).tokenize(row.text, state);
      state.format = "wide";
      const tokens = syntaxOf(language).tokenize(row.text, state);
      state.format = "fixed";
      return tokens;
    })
    .slice(first - start);
}

export function nameAt(
  state: EditorState,
  position: number,
): { meaning: Meaning; row: Row; from: number; to: number } | undefined {
  const page = state.facet(pageFacet);
  const line = state.doc.lineAt(position);
  const [index, column] = [line.number - 1, position - line.from];
  for (const token of tokensOf(page, index, index)[0] ?? []) {
    const meaning =
      token.from <= column && column <= token.to && page.names.meaningOf(page.rows, index, token);
    if (meaning)
      return {
        meaning,
        row: at(page.rows, index),
        from: line.from + token.from,
        to: line.from + token.to,
      };
  }
  return undefined;
}
