import { sendUnsent } from "../saving/outbox";
import { get, post, send } from "../server/api";
import type { Server } from "../server/routes";
import { maxNameLength } from "../shell/controls";
import { go } from "../shell/route";
import { valueAt, valuesOf } from "../yaml/spans";
import type { Draft } from "./designs";

export type Listed = Server["SavedDesign"];

export const listGardens = () => sendUnsent().then(() => get("gardens"));

export type Origin = Omit<Server["NewGarden"], "name">;

/** With neither an example nor a scene it is empty. Gives its id. */
export async function createGarden(name: string, from: Origin = {}): Promise<string> {
  return (await post("gardens", { ...from, name: name.slice(0, maxNameLength) })).id;
}

/** Grows a plant in a new garden of its own, and goes there. */
export async function growAlone(seed: Draft) {
  const id = await createGarden(`${seed.name} alone`);
  await send("POST", `gardens/${id}/plantings`, { seed });
  go("garden", id);
}

let handedOver: Draft | undefined;

/** For other pages: goes to the garden that was last tended, and asks where to plant this. */
export function plantInGarden(seed: Draft) {
  handedOver = seed;
  go("garden");
}

export function takeHandedOver() {
  const seed = handedOver;
  handedOver = undefined;
  return seed;
}

/** The export of one plant has its garden too, with the key `only`. */
export function isWholeGarden({ scene }: Draft) {
  const values = valuesOf(scene);
  return valueAt(values, ["garden"]) !== undefined && valueAt(values, ["garden", "only"]) === undefined;
}
