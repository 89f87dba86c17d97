import { batch, signal } from "@preact/signals";
import { connection } from "../growth/socket";
import { get, post, RequestError } from "../server/api";
import type { Server } from "../server/routes";
import { adoptLeftovers, keepInBrowser } from "./browserStorage";

/** Every change to what is saved waits here, in order, until the server has it. SavedItems.cs is the other side. */

export type ItemKey = Server["ItemKey"];
export type Fields = Record<string, string | undefined>;

export interface Unsent {
  change: Server["ItemChange"];
  /** What to call the item in a message. */
  title: string;
  /** The server may have it even if no answer came, so it must not be altered. */
  wasSent?: boolean;
  /** The stored fields, if another tab has changed one of the same. None at all if it has deleted the item for good. */
  theirs?: Fields;
  /** Why the server would not take it. */
  refusal?: string;
}

const betweenTries = 3000;

export const unsent = signal<Unsent[]>([]);
/** The last try to send got no answer. */
export const isOffline = signal(false);
/** The browser's storage has no room for the unsent changes. */
export const isOnlyInThisTab = signal(false);
/** What the server last said of each item, by `pathOf`. */
export const stored = signal<Record<string, Server["ItemState"] | undefined>>({});
/** Tells the other tabs that the store has changed. */
export const otherTabs = new BroadcastChannel("saved");

export const pathOf = ({ kind, id }: ItemKey) => `items/${kind}/${encodeURIComponent(id)}` as const;

export const unsentFor = (item: ItemKey) => unsent.value.filter(({ change }) => pathOf(change.item) === pathOf(item));

export const needsAnswer = ({ theirs, refusal }: Unsent) => theirs !== undefined || refusal !== undefined;

/** The item as the user sees it: what is stored, with the unsent changes on top. */
export function fieldsOf(item: ItemKey): Fields {
  const fields: Fields = { ...stored.value[pathOf(item)]?.fields };
  for (const { change } of unsentFor(item)) {
    for (const [name, { to }] of Object.entries(change.fields)) fields[name] = to ?? undefined;
  }
  return fields;
}

export function enqueue(change: Server["ItemChange"], title: string) {
  const last = unsentFor(change.item).at(-1);
  if (last && !last.wasSent && !change.isStep && Object.keys(change.fields).every((name) => name in last.change.fields)) {
    for (const [name, { to }] of Object.entries(change.fields)) last.change.fields[name].to = to;
    publish();
  } else publish([...unsent.peek(), { change, title }]);
  sendUnsent();
}

export function readItem(item: ItemKey): Promise<void> {
  return inTurn(async () => {
    const state = await get(pathOf(item));
    // Of an item that is gone, the page keeps what it has, so that the user can still save it anew.
    if (item.kind === "form" || Object.keys(state.fields).length > 0) remember(item, state);
  });
}

/** Ends when the server has every change, apart from those that wait for an answer from it or from the user. */
export function sendUnsent(): Promise<void> {
  return inTurn(async () => {
    const next = () => unsent.peek().find((entry) => entry === unsentFor(entry.change.item)[0] && !needsAnswer(entry));
    for (let entry = next(); entry && (await deliver(entry)); entry = next());
  });
}

/** Sends it again, now over what the other tab saved. That goes into the history. */
export function keepMine(entry: Unsent) {
  const { change, theirs } = entry;
  const names = Object.keys(theirs && Object.keys(theirs).length === 0 ? fieldsOf(change.item) : {});
  for (const name of names) change.fields[name] ??= { from: null, to: stored.peek()[pathOf(change.item)]?.fields[name] ?? null };
  if (theirs) for (const [name, field] of Object.entries(change.fields)) field.from = theirs[name] ?? null;
  Object.assign(entry, { theirs: undefined, refusal: undefined, change: { ...change, isStep: true } });
  publish();
  sendUnsent();
}

/** Saves this tab's version and then the other's again, so that the history has both. */
export async function keepTheirs(entry: Unsent) {
  const { item, fields } = entry.change;
  // The other tab may have gone on since the question came up.
  await readItem(item).catch(() => {});
  if (!entry.theirs) return;
  if (connection.peek() === "open") entry.theirs = stored.peek()[pathOf(item)]?.fields ?? entry.theirs;
  const [theirs, mine] = [entry.theirs, fieldsOf(item)];
  const back = Object.entries(fields)
    .filter(([name, { from }]) => (theirs[name] ?? null) !== from)
    .map(([name]) => [name, { from: mine[name] ?? null, to: theirs[name] ?? null }]);
  batch(() => {
    keepMine(entry);
    enqueue({ item, fields: Object.fromEntries(back), isStep: true }, entry.title);
  });
}

/** Drops a change, and the later ones that build on it. */
export function discard(entry: Unsent) {
  const builtOn = ({ change }: Unsent) => Object.keys(change.fields).some((name) => name in entry.change.fields);
  const dropped = unsentFor(entry.change.item).filter(builtOn);
  publish(unsent.peek().filter((other) => !dropped.includes(other)));
  sendUnsent();
}

/** Returns false if the server does not answer. */
async function deliver(entry: Unsent): Promise<boolean> {
  const { item, fields } = entry.change;
  entry.wasSent = true;
  try {
    const { isSaved, state } = await post("changes", entry.change);
    if (isSaved) {
      // The server may have stored another value, as when it numbers a name. The next change replaces that one.
      for (const name of Object.keys(fields)) {
        const next = unsentFor(item).find((other) => other !== entry && name in other.change.fields)?.change.fields[name];
        if (next?.from === fields[name].to) next.from = state.fields[name] ?? null;
      }
      batch(() => {
        remember(item, state);
        publish(unsent.peek().filter((other) => other !== entry));
      });
      otherTabs.postMessage(pathOf(item));
    } else entry.theirs = state.fields;
    isOffline.value = false;
  } catch (error) {
    isOffline.value = !(error instanceof RequestError && error.wasAnswered);
    if (!isOffline.peek()) entry.refusal = (error as Error).message;
  }
  if (needsAnswer(entry)) publish();
  return !isOffline.peek();
}

function remember(item: ItemKey, state: Server["ItemState"]) {
  stored.value = { ...stored.peek(), [pathOf(item)]: state };
}

/** Call it after any change to an entry. */
function publish(entries = [...unsent.peek()]) {
  isOnlyInThisTab.value = !keepInBrowser(entries);
  unsent.value = entries;
}

/** Reads and writes go one at a time, so that no answer is older than one before it. */
function inTurn(task: () => Promise<void>): Promise<void> {
  const done = lastTurn.then(task);
  lastTurn = done.catch(() => {});
  return done;
}

let lastTurn: Promise<unknown> = adoptLeftovers<Unsent>((left) => {
  // What stopped them in the other tab may have passed, so they are tried afresh.
  publish([...unsent.peek(), ...left.map(({ change, title }) => ({ change, title, wasSent: true }))]);
  sendUnsent();
});

connection.subscribe((state) => state === "open" && sendUnsent());
setInterval(() => isOffline.peek() && connection.peek() === "open" && sendUnsent(), betweenTries);
addEventListener("beforeunload", (event) => isOnlyInThisTab.peek() && event.preventDefault());
