import { autocompletion, type Completion } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { cursorAt } from "./cursor";
import { type Schema, schemasAt } from "./schema";

/** The keys, words and phrases that can stand at a place in the text. */
export function suggest(root: Schema, text: string, at: number): { from: number; options: Completion[] } | null {
  const cursor = cursorAt(text, at);
  if (!cursor) return null;
  const schemas = schemasAt(root, cursor.path);
  const keys = cursor.isValue ? [] : schemas.flatMap((schema) => Object.entries(schema.properties ?? {}));
  const words = schemas.flatMap(
    (schema) => schema.enum ?? schema.examples ?? (schema.type === "boolean" ? ["true", "false"] : []),
  );
  const hasColon = /^\w*:/.test(text.slice(at));
  const options = [
    ...keys.map(([label, schema]) => ({ label, apply: hasColon ? label : `${label}: `, info: plain(schema.description) })),
    ...[...new Set(words)].map((label) => ({ label })),
  ];
  return options.length > 0 ? { from: cursor.from, options } : null;
}

export const plain = (description = "") => description.replaceAll("`", "");

/** Completion, and a key's meaning under the pointer. */
export function assistance(root: Schema): Extension {
  const completion = autocompletion({
    icons: false,
    override: [
      ({ state, pos, explicit, view }) => {
        const isTyping = view?.hasFocus && /\w/.test(state.sliceDoc(pos - 1, pos));
        return explicit || isTyping ? suggest(root, state.doc.toString(), pos) : null;
      },
    ],
  });
  const meanings = hoverTooltip(({ state }, pos) => {
    const word = state.wordAt(pos);
    const cursor = word && state.sliceDoc(word.to, word.to + 1) === ":" ? cursorAt(state.doc.toString(), word.to + 1) : null;
    const description = cursor && schemasAt(root, cursor.path)[0]?.description;
    if (!word || !description) return null;
    const dom = Object.assign(document.createElement("div"), { className: "cm-meaning", textContent: plain(description) });
    return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
  });
  return [completion, meanings];
}
