import "./editor.css";
import { closeBrackets } from "@codemirror/autocomplete";
import { invertedEffects, isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { StateEffect, type Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLine, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { batch, computed, signal } from "@preact/signals";
import { minimalSetup } from "codemirror";
import type { Fault } from "../growth/packet";
import { differenceOf } from "../shell/difference";
import { assistance } from "./assistance";
import type { Schema } from "./schema";
import { type Change, valuesOf } from "./spans";

const colors = HighlightStyle.define([
  { tag: tags.comment, color: "var(--ink-soft)" },
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--warning)" },
  { tag: [tags.punctuation, tags.bracket], color: "var(--ink-soft)" },
]);

/** What goes with a change of the text: how to do it, and how to undo it. */
type SideEffect = [apply: () => void, revert: () => void];

const sideEffect = StateEffect.define<SideEffect>();

const sideEffectsOf = ({ effects }: Transaction) => effects.flatMap((effect) => (effect.is(sideEffect) ? [effect.value] : []));

/** A YAML document with its editor. The text is the one truth: sliders change it too, and share its undo history. */
export class YamlText {
  readonly text = signal("");
  readonly values = computed(() => valuesOf(this.text.value));
  readonly canUndo = signal(false);
  readonly canRedo = signal(false);
  readonly editor: EditorView;
  private gesture?: unknown;

  constructor(text: string, schema: Schema, label: string) {
    this.editor = new EditorView({
      doc: text,
      extensions: [
        minimalSetup,
        lineNumbers(),
        highlightActiveLine(),
        bracketMatching(),
        closeBrackets(),
        yaml(),
        syntaxHighlighting(colors),
        assistance(schema),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label }),
        invertedEffects.of((change) => sideEffectsOf(change).map(([apply, revert]) => sideEffect.of([revert, apply]))),
        EditorView.updateListener.of(({ state, docChanged, transactions }) => {
          const sideEffects = transactions.flatMap(sideEffectsOf);
          if (!docChanged && sideEffects.length === 0) return;
          this.gesture = undefined;
          batch(() => {
            for (const [apply] of sideEffects) apply();
            this.text.value = state.doc.toString();
            this.canUndo.value = undoDepth(state) > 0;
            this.canRedo.value = redoDepth(state) > 0;
          });
        }),
      ],
    });
    this.text.value = this.editor.state.doc.toString();
  }

  /** Changes in a row with the same `gesture`, such as one drag of a slider, are undone together. */
  change(find: (text: string) => Change | null, gesture?: unknown): boolean {
    const changes = find(this.text.peek());
    if (!changes) return false;
    const goesOn = gesture !== undefined && gesture === this.gesture;
    // The history joins whatever is marked as composed, however long it takes.
    this.editor.dispatch(
      goesOn ? { changes, userEvent: "input.type.compose" } : { changes, annotations: isolateHistory.of("before") },
    );
    this.gesture = gesture;
    return true;
  }

  /** Takes another text as one step that can be undone, together with `alongside`. The cursor stays where it can. */
  replace(text: string, alongside?: SideEffect) {
    const changes = differenceOf(this.text.peek(), text.replace(/\r\n?/g, "\n"));
    if (changes.from === changes.to && !changes.insert && !alongside) return;
    this.editor.dispatch({ changes, effects: alongside && sideEffect.of(alongside), annotations: isolateHistory.of("full") });
  }

  undo() {
    undo(this.editor);
  }

  redo() {
    redo(this.editor);
  }

  mark(fault: Fault | null) {
    const marks = fault?.line ? [{ ...this.spanOf(fault), severity: "error" as const, message: fault.message }] : [];
    this.editor.dispatch(setDiagnostics(this.editor.state, marks));
  }

  reveal(fault: Fault) {
    this.editor.dispatch({ selection: { anchor: this.spanOf(fault).from }, scrollIntoView: true });
    this.editor.focus();
  }

  private spanOf({ line, column }: Fault) {
    const { doc } = this.editor.state;
    const row = doc.line(Math.min(Math.max(line, 1), doc.lines));
    const from = Math.min(row.from + Math.max(column - 1, 0), row.to);
    const word = /^(?:[^,:#\]}]*[^\s,:#\]}]|.?)/.exec(row.text.slice(from - row.from))?.[0] ?? "";
    return { from, to: from + word.length };
  }
}
