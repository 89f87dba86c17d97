import { isAlias, isMap, isScalar, isSeq, type Pair, type ParsedNode, parseDocument, visit, type YAMLMap } from "yaml";

/** Changes to YAML that touch only the characters they must, so that comments and layout stay as the user wrote them. */

export interface Change {
  from: number;
  to: number;
  insert: string;
}

export const applied = (text: string, change: Change | null) =>
  change ? text.slice(0, change.from) + change.insert + text.slice(change.to) : text;

/** Keys, and positions in lists. */
export type Path = (string | number)[];

type Entry = Pair<ParsedNode, ParsedNode | null>;
type Mapping = YAMLMap.Parsed;

/**
 * The engine reads keys in any letter case. Agents' names may differ in case alone, so an exact match comes first, and a path
 * such as `agents.A.sight` has no other.
 */
export function keyAmong(keys: string[], key: string): string | undefined {
  return keys.includes(key) ? key : keys.find((other) => other.toLowerCase() === key.toLowerCase() && !key.includes("."));
}

/** The text as plain values, with every scalar a string; null if it is no YAML mapping. */
export function valuesOf(text: string): Record<string, unknown> | null {
  const document = read(text);
  try {
    return document?.toJS() ?? null;
  } catch {
    return null;
  }
}

export function valueAt(values: unknown, path: Path): unknown {
  return path.reduce<unknown>((node, key) => {
    if (typeof key === "number") return (Array.isArray(node) ? node : [node])[key];
    const found = node && typeof node === "object" ? keyAmong(Object.keys(node), key) : undefined;
    return found === undefined ? undefined : (node as Record<string, unknown>)[found];
  }, values);
}

/**
 * Sets a key to a value that is already YAML, and adds the keys that are missing on the way. Null if the text cannot be read, or
 * has no such position in a list.
 */
export function setValue(text: string, path: Path, value: string): Change | null {
  const lastPosition = path.findLastIndex((step) => typeof step === "number");
  const [node, keys] = [nodeAt(text, path.slice(0, lastPosition + 1)), path.slice(lastPosition + 1) as string[]];
  if (keys.length === 0) return node ? { from: node.range[0], to: trimmedEnd(text, node.range[1]), insert: value } : null;
  return isMap(node) ? setIn(text, node as Mapping, keys, value) : null;
}

function setIn(text: string, map: Mapping | undefined, path: string[], value: string): Change | null {
  for (let depth = 0; map; depth++) {
    const [entry, rest] = [entryOf(map, path[depth]), path.slice(depth + 1)];
    if (!entry) return addEntry(text, map, path[depth], nest(rest, value));
    if (rest.length > 0 && isMap(entry.value)) map = entry.value as Mapping;
    else if (rest.length > 0 && isAlias(entry.value)) {
      return replaceValue(text, entry, `{ <<: *${entry.value.source}, ${spell(rest[0])}: ${nest(rest.slice(1), value)} }`);
    } else return replaceValue(text, entry, nest(rest, value));
  }
  return null;
}

/** Removes a key. A comment on its line stays. Null if the key is not written at that path. */
export function removeKey(text: string, path: Path): Change | null {
  const parent = nodeAt(text, path.slice(0, -1));
  return removeIn(text, isMap(parent) ? (parent as Mapping) : undefined, `${path.at(-1)}`);
}

function removeIn(text: string, map: Mapping | undefined, key: string): Change | null {
  const entry = map && entryOf(map, key);
  if (!map || !entry) return null;

  const [from, to] = [entry.key.range[0], endOf(text, entry)];
  if (!map.flow) {
    // The first key of a list's item shares its line with the dash, and the next key takes its place.
    const sharesLine = text.slice(lineStart(text, from), from).trim();
    return sharesLine ? { from, to: to + text.slice(to).search(/\S|$/), insert: "" } : removeLines(text, from, to);
  }
  if (map.items.length === 1 && !text.slice(map.range[0], map.range[1]).includes("\n")) {
    return { from: map.range[0], to: map.range[1], insert: "{}" };
  }
  return removeFromFlow(text, from, to);
}

function removeLines(text: string, from: number, to: number): Change {
  const [gap, lineBreak] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(to)) ?? [""];
  return { from: lineBreak === undefined ? from : lineStart(text, from), to: to + gap.length, insert: "" };
}

/** Takes one of its commas along. */
function removeFromFlow(text: string, from: number, to: number): Change {
  const after = /^\s*,[ \t]*/.exec(text.slice(to));
  const before = after ? null : /,\s*$/.exec(text.slice(0, from));
  return { from: from - (before?.[0].length ?? 0), to: to + (after?.[0].length ?? 0), insert: "" };
}

/** Adds an item, already YAML on one line, to the list at a path. Null if that is an alias, or its parent is no mapping. */
export function appendItem(text: string, path: string[], item: string): Change | null {
  const [parent, list, key] = [nodeAt(text, path.slice(0, -1)), nodeAt(text, path), path[path.length - 1]];
  if (!isMap(parent) || isAlias(list)) return null;
  if (isMap(list)) {
    // The engine takes a lone item for a list of one.
    const [from, to] = [list.range[0], trimmedEnd(text, list.range[1])];
    const [own, indent] = [text.slice(from, to), indentAt(text, from)];
    return { from, to, insert: list.flow ? `[${own}, ${item}]` : `- ${own.replaceAll("\n", "\n  ")}\n${indent}- ${item}` };
  }
  if (!isSeq(list) || list.items.length === 0) {
    if (list || parent.flow) return setValue(text, path, `[${item}]`);
    if (path.length === 1) return insertion(text.trimEnd().length, `\n\n${key}:\n  - ${item}`);
    const added = addEntry(text, parent as Mapping, key, "");
    return { ...added, insert: `${added.insert.trimEnd()}\n${indentAt(text, parent.range[0])}  - ${item}` };
  }
  const end = trimmedEnd(text, (list.items[list.items.length - 1] as ParsedNode).range[1]);
  return list.flow ? insertion(end, `, ${item}`) : insertion(lineEnd(text, end), `\n${indentAt(text, list.range[0])}- ${item}`);
}

/** Removes an item of a list. A comment after it stays. Null if it is not written at that path. */
export function removeItem(text: string, path: string[], index: number): Change | null {
  const [list, item] = [nodeAt(text, path), nodeAt(text, [...path, index])];
  if (!item || !isSeq(list)) return item ? removeKey(text, path) : null;
  const last = isMap(item) && !item.flow ? (item as Mapping).items.at(-1) : undefined;
  const to = last ? endOf(text, last) : trimmedEnd(text, item.range[1]);
  return list.flow ? removeFromFlow(text, item.range[0], to) : removeLines(text, dashBefore(text, item.range[0]), to);
}

/** The meshes, weather, tables and scenes that the text names, in its order. */
export const namedFiles = (text: string) => fileEntries(text).map(({ name }) => name);

/** Gives the text with another file wherever it named this one. */
export function renameFile(text: string, name: string, to: string): string {
  return fileEntries(text)
    .filter((file) => file.name === name && name !== to)
    .reduceRight((changed, { entry }) => applied(changed, replaceValue(text, entry, JSON.stringify(to))), text);
}

/** Sets keys of the shape that names the file of this index in `namedFiles`. Null removes a key. */
export function setBesideFile(text: string, index: number, values: Record<string, string | null>): string {
  return Object.entries(values).reduce((changed, [key, value]) => {
    const map = fileEntries(changed)[index]?.map;
    return applied(changed, value === null ? removeIn(changed, map, key) : setIn(changed, map, [key], value));
  }, text);
}

function fileEntries(text: string) {
  const found: { name: string; entry: Entry; map: Mapping }[] = [];
  visit(read(text), {
    Map(_, node) {
      const map = node as Mapping;
      const entry = entryOf(map, "mesh") ?? entryOf(map, "weather") ?? entryOf(map, "file") ?? entryOf(map, "scene");
      if (entry && isScalar(entry.value) && entry.value.value) found.push({ name: String(entry.value.value), entry, map });
    },
  });
  return found;
}

function read(text: string) {
  const document = parseDocument(text, { schema: "failsafe", merge: true, logLevel: "silent" });
  return document.errors.length === 0 && isMap(document.contents) ? document : null;
}

/** The engine takes a lone mapping for a list of one. */
function nodeAt(text: string, path: Path) {
  return path.reduce<ParsedNode | null | undefined>(
    (node, step) => {
      if (typeof step === "string") return isMap(node) ? entryOf(node as Mapping, step)?.value : null;
      return isSeq(node) ? (node.items[step] as ParsedNode) : isMap(node) && step === 0 ? node : null;
    },
    read(text)?.contents as ParsedNode | null,
  );
}

function entryOf(map: Mapping, key: string): Entry | undefined {
  const keys = map.items.map((entry) => (isScalar(entry.key) ? String(entry.key.value) : ""));
  const found = keyAmong(keys, key);
  return found === undefined ? undefined : map.items[keys.indexOf(found)];
}

function addEntry(text: string, map: Mapping, key: string, value: string): Change {
  const [last, entry] = [map.items.at(-1), `${spell(key)}: ${value}`];
  if (!last) return { from: map.range[0], to: map.range[1], insert: `{ ${entry} }` };
  const end = endOf(text, last);
  if (map.flow) return insertion(end, `, ${entry}`);
  return insertion(lineEnd(text, end), `\n${indentAt(text, map.items[0].key.range[0])}${entry}`);
}

function replaceValue(text: string, entry: Entry, insert: string): Change {
  const to = endOf(text, entry);
  if (entry.value && !isBlank(entry.value)) return { from: entry.value.range[0], to, insert };
  return insertion(to, `${text[to - 1] === ":" ? "" : ":"} ${insert}`);
}

const isBlank = (node: ParsedNode) => node.range[0] === node.range[1];

function endOf(text: string, { key, value }: Entry): number {
  if (value && !isBlank(value)) return trimmedEnd(text, value.range[1]);
  return key.range[1] + (/^[ \t]*:/.exec(text.slice(key.range[1]))?.[0].length ?? 0);
}

const trimmedEnd = (text: string, end: number) => text.slice(0, end).trimEnd().length;
const lineStart = (text: string, at: number) => text.lastIndexOf("\n", at - 1) + 1;
const dashBefore = (text: string, at: number) => [...text.slice(0, at).matchAll(/(?<=^[ \t]*)-(?=\s)/gm)].at(-1)?.index ?? at;
const lineEnd = (text: string, at: number) => at + text.slice(at).search(/\r?\n|$/);
const indentAt = (text: string, at: number) => " ".repeat(at - lineStart(text, at));
const insertion = (at: number, insert: string): Change => ({ from: at, to: at, insert });
const spell = (key: string) => (/^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key));
const nest = (path: string[], value: string) => path.reduceRight((inner, key) => `{ ${spell(key)}: ${inner} }`, value);
