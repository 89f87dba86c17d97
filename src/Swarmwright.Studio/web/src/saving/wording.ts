import type { Server } from "../server/routes";
import { capitalized, count } from "../shell/wording";

const nouns: Record<string, string> = {
  scene: "the text",
  wishes: "the settings",
  example: "the experiment",
  origin: "what the run starts from",
  values: "the curve",
  run: "the search",
  target: "the search",
  brushes: "the brushes",
  across: "the axes",
  up: "the axes",
};

/** Fields whose lines mean something to the user. */
const readable = ["scene", "text", "name", "example"];

const list = new Intl.ListFormat("en");

export const inWords = (parts: string[]) => list.format(new Set(parts));

/** What the user knows a field of a saved item as. */
export const nounOf = (field: string) => (field.startsWith("rating ") ? "the ratings" : (nouns[field] ?? `the ${field}`));

/** One step of the history, in a line. */
export function describe(changes: Server["FieldDifference"][]): string {
  const { field, removed, added, lines } = changes.find((change) => change.field === "example") ?? changes[0];
  if (changes.length > 1 && field !== "example") return `Changed ${inWords(changes.map((change) => nounOf(change.field)))}`;
  if (field.startsWith("rating ")) return `Rated design ${Number(field.split(" ")[2]) + 1}: ${removed ?? 0} → ${added ?? 0}`;
  if (!readable.includes(field) || lines === 0) return `Changed ${nounOf(field)}`;
  if (lines > 1) return `Changed ${count(lines, "line")}${added ? `, among them ${added}` : ""}`;
  const line = removed && added ? `${removed} → ${added}` : added ? `Added ${added}` : `Removed ${removed}`;
  return field === "name" || field === "example" ? `${capitalized(nounOf(field).slice("the ".length))}: ${line}` : line;
}
