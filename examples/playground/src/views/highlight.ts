/** Colours the visible text from the service's tokens, which may be a few keystrokes old. */
import { type ChangeDesc, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

interface Highlights {
  readonly tokens: Uint32Array;
  /** The edits since the tokens were made. */
  readonly edits: ChangeDesc;
}

/** The types of token that have a colour. */
export const STYLES: readonly string[] = [
  "keyword",
  "type",
  "function",
  "number",
  "string",
  "comment",
  "operator",
  "macro",
];

const MARKS: readonly Decoration[] = STYLES.map((style) => Decoration.mark({ class: `token-${style}` }));

/** A start, an end and a place in `STYLES` for each token. */
export const setTokens = StateEffect.define<Uint32Array>();

export const highlighting: StateField<Highlights> = StateField.define<Highlights>({
  create: (state) => ({ tokens: new Uint32Array(), edits: state.changes().desc }),
  update(old, { effects, changes, state }) {
    const fresh = effects.find((effect) => effect.is(setTokens));
    if (fresh) return { tokens: fresh.value, edits: state.changes().desc };
    return changes.empty ? old : { ...old, edits: old.edits.composeDesc(changes) };
  },
  provide: (field) => EditorView.decorations.of((view) => decorate(view, view.state.field(field))),
});

function decorate({ visibleRanges }: EditorView, { tokens, edits }: Highlights): DecorationSet {
  const marks: Range<Decoration>[] = [];
  const undone = edits.invertedDesc;
  let at = 0;
  for (const { from, to } of visibleRanges) {
    const end = undone.mapPos(to, 1);
    at = Math.max(at, firstAfter(tokens, undone.mapPos(from, -1)));
    // A replacement of everything maps the visible range back to the whole of the old text.
    for (let left = to - from; left > 0 && at < tokens.length && tokens[at] < end; left--, at += 3) {
      const [start, stop] = [edits.mapPos(tokens[at], 1), edits.mapPos(tokens[at + 1], -1)];
      if (start < stop) marks.push(MARKS[tokens[at + 2]].range(start, stop));
    }
  }
  return Decoration.set(marks, true);
}

/** The place in `tokens` of the first that ends after `offset`. */
function firstAfter(tokens: Uint32Array, offset: number): number {
  let [low, high] = [0, tokens.length / 3];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[3 * middle + 1] > offset) high = middle;
    else low = middle + 1;
  }
  return 3 * low;
}
