import { KIND_LABELS, kindOf, qualifiedNameOf } from "@ironmap/model/vocabulary";
import { EditorSelection, type Extension, type SelectionRange } from "@codemirror/state";
import { EditorView, hoverTooltip, type KeyBinding, keymap } from "@codemirror/view";
import { placeText } from "../../shell/formats.ts";
import { describeField, type Meaning } from "../names.ts";
import { nameAt, pageFacet } from "./page.ts";

function follow({ state }: EditorView, position: number, toDefinition: boolean): boolean {
  const found = nameAt(state, position);
  if (found) state.facet(pageFacet).follow(found.meaning, found.row, toDefinition);
  return found !== undefined;
}

function toggleCopy({ state }: EditorView): boolean {
  const page = state.facet(pageFacet);
  const copy = page.rows[state.doc.lineAt(state.selection.main.head).number - 1]?.copy;
  if (copy) page.toggle(copy.key);
  return copy !== undefined;
}

function describe(meaning: Meaning): string {
  if (meaning.is === "entity")
    return `${KIND_LABELS[kindOf(meaning.ref)][0]} ${qualifiedNameOf(meaning.ref)}`;
  const where = `Defined at ${placeText(meaning.declared)}`;
  if (meaning.is === "paragraph") return where;
  const others =
    meaning.namesakes > 0 ? `\nThe first of ${meaning.namesakes + 1} with this name` : "";
  return `${describeField(meaning.declared)}\n${where}${others}`;
}

type Motion = (view: EditorView, range: SelectionRange, forward: boolean) => SelectionRange;

/** The text is not editable, so that the workbench's own keys still work, and the browser moves no caret in it. */
const MOTIONS: [back: string, forward: string, Motion][] = [
  ["ArrowLeft", "ArrowRight", (view, range, forward) => view.moveByChar(range, forward)],
  ["Mod-ArrowLeft", "Mod-ArrowRight", (view, range, forward) => view.moveByGroup(range, forward)],
  ["ArrowUp", "ArrowDown", (view, range, forward) => view.moveVertically(range, forward)],
  [
    "PageUp",
    "PageDown",
    (view, range, forward) => view.moveVertically(range, forward, view.scrollDOM.clientHeight),
  ],
  ["Home", "End", (view, range, forward) => view.moveToLineBoundary(range, forward)],
  [
    "Mod-Home",
    "Mod-End",
    (view, _range, forward) => EditorSelection.cursor(forward ? view.state.doc.length : 0),
  ],
];

function binding(key: string, motion: Motion, forward: boolean): KeyBinding {
  const move =
    (extend: boolean) =>
    (view: EditorView): boolean => {
      const { main } = view.state.selection;
      const moved = motion(view, main, forward);
      const range = extend
        ? EditorSelection.range(main.anchor, moved.head, moved.goalColumn)
        : moved;
      view.dispatch({ selection: EditorSelection.create([range]), scrollIntoView: true });
      return true;
    };
  return { key, run: move(false), shift: move(true) };
}

export const navigation: Extension = [
  keymap.of([
    ...MOTIONS.flatMap(([back, forward, motion]) => [
      binding(back, motion, false),
      binding(forward, motion, true),
    ]),
    {
      key: "Enter",
      run: (view) => follow(view, view.state.selection.main.head, false) || toggleCopy(view),
      shift: (view) => follow(view, view.state.selection.main.head, true),
    },
    { key: "Space", run: toggleCopy },
  ]),
  EditorView.domEventHandlers({
    click: (event, view) => {
      const link = (event.target as Element).closest(".token-link");
      // The end of a drag is a click too.
      if (!link || !view.state.selection.main.empty) return false;
      return follow(view, view.posAtDOM(link) + 1, event.ctrlKey || event.metaKey);
    },
  }),
  hoverTooltip(
    ({ state }, position) => {
      const found = nameAt(state, position);
      if (!found) return null;
      const dom = Object.assign(document.createElement("div"), {
        className: "source-hover",
        role: "tooltip",
        textContent: describe(found.meaning),
      });
      return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  ),
];
