/** Where the cursor is in YAML that is still being typed, and so cannot be left to a parser. */
export interface Cursor {
  /** The keys that lead here. */
  path: string[];
  /** It follows `key: ` on its line, so no key can stand here. */
  isValue: boolean;
  /** The start of what is being typed. */
  from: number;
}

const tokens = /(?<=^|\s)#.*|"(?:[^"\\\n]|\\.)*"|(?<!\w)'[^'\n]*'|[:-](?=\s|$)|(?<=["']):|[{}[\],\n]|\S/g;

/** Null in a comment. */
export function cursorAt(text: string, at: number): Cursor | null {
  const blocks: { column: number; key: string }[] = [];
  const flows: { key?: string }[] = [];
  let [lineStart, from, isValue] = [0, -1, false];
  const closeBlocks = (column: number) => {
    while (blocks.length > 0 && blocks[blocks.length - 1].column >= column) blocks.pop();
  };

  for (const { 0: token, index } of text.slice(0, at).matchAll(tokens)) {
    const flow = flows.at(-1);
    if (token[0] === "#" && (index === 0 || /\s/.test(text[index - 1]))) {
      if (index + token.length === at) return null;
    } else if (token === "\n") {
      [lineStart, from, isValue] = [index + 1, -1, false];
    } else if (token === ":" && from >= 0 && /["']:|:\s|:$/.test(text.slice(index - 1, Math.min(index + 2, at)))) {
      const key = text
        .slice(from, index)
        .trim()
        .replace(/^["']|["']$/g, "");
      if (flow) flow.key = key;
      else {
        closeBlocks(from - lineStart);
        blocks.push({ column: from - lineStart, key });
      }
      [from, isValue] = [-1, true];
    } else if (token === "-" && from < 0 && !flow && !isValue) {
      closeBlocks(index - lineStart + 1);
    } else if (from < 0 && "{[".includes(token)) {
      flows.push({});
      isValue = false;
    } else if (flow && "}],".includes(token)) {
      if (token === ",") flow.key = undefined;
      else flows.pop();
      [from, isValue] = [-1, false];
    } else if (from < 0) from = index;
  }

  if (from < 0) from = at;
  if (!isValue && flows.length === 0) closeBlocks(from - lineStart);
  return { path: [...blocks, ...flows].flatMap(({ key }) => key ?? []), isValue, from };
}
