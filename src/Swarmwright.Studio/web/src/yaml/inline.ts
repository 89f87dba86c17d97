/** A whole document as the value of a top-level key of another, with its comments and layout. */

const blockOf = (key: string) => new RegExp(`^${key}:.*(?:\\n+[ \\t].*)*\\n?`, "m");

function spelled(key: string, document: string) {
  const lines = document
    .replace(/\r\n?/g, "\n")
    .replace(/^(?:%.*\n|(?:---|\.\.\.)(?:[ \t]+|\n|$))/gm, "")
    .trimEnd();
  return `${key}:\n${lines.replace(/^(?=.)/gm, "  ")}\n`;
}

/** Puts the document in place of what the key had, or at the end. */
export const withInline = (text: string, key: string, document: string) =>
  blockOf(key).test(text)
    ? text.replace(blockOf(key), () => spelled(key, document))
    : `${text.trimEnd()}\n\n${spelled(key, document)}`;
