import { sendUnsent } from "../saving/outbox";
import { SavedItem } from "../saving/SavedItem";
import { get } from "../server/api";
import type { Server } from "../server/routes";
import { maxNameLength } from "../shell/controls";
import { go } from "../shell/route";

export type Draft = Server["Draft"];

export type Listing = Server["GalleryListing"];

export async function openDesign(id: string): Promise<SavedItem> {
  const item = await new SavedItem({ kind: "design", id }).load();
  if (item.fields.peek().scene === undefined) throw new Error("This design has been deleted for good.");
  return item;
}

export function draftOfItem({ fields }: SavedItem): Draft {
  const { name = "", scene = "", seed } = fields.peek();
  return { name, scene, seed };
}

export const loadDesign = (id: string) => openDesign(id).then(draftOfItem);

export const listGallery = () => sendUnsent().then(() => get("gallery"));

/** The server numbers its name if another design has it. */
export function saveAsNew({ name, scene, seed }: Draft): SavedItem {
  const item = new SavedItem({ kind: "design", id: crypto.randomUUID() });
  item.set({ name: name.slice(0, maxNameLength).trim() || "Untitled", scene, seed: seed ?? undefined }, true);
  return item;
}

/** Saves a scene as a new design, and goes to it. */
export const openInEdit = (draft: Draft) => go("edit", saveAsNew(draft).key.id);

export const openInBreed = (draft: Draft) => go("breed", "design", saveAsNew(draft).key.id);

// Version 0.1 kept unsent designs under these keys, with no note of what they replace. They become copies.
for (const [key, json] of Object.entries(localStorage).filter(([key]) => key.startsWith("unsaved "))) {
  saveAsNew(JSON.parse(json));
  localStorage.removeItem(key);
}
