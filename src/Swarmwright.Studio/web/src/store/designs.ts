import { signal } from "@preact/signals";
import { connection } from "../growth/socket";
import { get, send } from "../server/api";
import type { Server } from "../server/routes";
import { maxNameLength } from "../shell/controls";
import { go } from "../shell/route";

/** Saved designs. A change waits in the browser's storage until the server has it, so no reload or restart loses it. */

export type Draft = Server["Draft"];

export type Listing = Server["GalleryListing"];

export const saving = signal<"saved" | "saving" | Error>("saved");

const prefix = "unsaved ";
const unsaved = new Map<string, Draft>(
  Object.entries(localStorage).flatMap(([key, json]) =>
    key.startsWith(prefix) ? [[key.slice(prefix.length), JSON.parse(json)]] : [],
  ),
);
let sending: Promise<void> | undefined;

export function saveDesign(id: string, draft: Draft) {
  unsaved.set(id, draft);
  try {
    localStorage.setItem(prefix + id, JSON.stringify(draft));
  } catch {
    // Too large for the browser's storage. It still goes to the server.
  }
  sendUnsaved();
}

export async function loadDesign(id: string): Promise<Draft> {
  return unsaved.get(id) ?? get(`designs/${id}`);
}

export const listGallery = () => sendUnsaved().then(() => get("gallery"));

function saveAsNew(draft: Draft): string {
  const id = crypto.randomUUID();
  saveDesign(id, { ...draft, name: draft.name.slice(0, maxNameLength).trim() || "Untitled" });
  return id;
}

/** Saves a scene as a new design, and goes to it. */
export const openInEdit = (draft: Draft) => go("edit", saveAsNew(draft));

export const openInBreed = (draft: Draft) => go("breed", "design", saveAsNew(draft));

/** Ends when the server has every change, or has failed to take one. */
export function sendUnsaved(): Promise<void> {
  if (unsaved.size > 0) sending ??= sendAll();
  return sending ?? Promise.resolve();
}

async function sendAll() {
  saving.value = "saving";
  let failure: Error | undefined;
  const refused = new Set<Draft>();
  const next = () => [...unsaved].find(([, draft]) => !refused.has(draft));
  for (let entry = next(); entry; entry = next()) {
    const [id, draft] = entry;
    try {
      await send("PUT", `designs/${id}`, draft);
      if (unsaved.get(id) !== draft) continue;
      unsaved.delete(id);
      localStorage.removeItem(prefix + id);
    } catch (error) {
      failure = error as Error;
      refused.add(draft);
    }
  }
  saving.value = failure ?? "saved";
  sending = undefined;
}

connection.subscribe((state) => state === "open" && sendUnsaved());
