import { get, send } from "../shell/api";
import { maxNameLength } from "../shell/controls";
import { go } from "../shell/route";
import { valueAt, valuesOf } from "../yaml/spans";
import type { Draft } from "./designs";

export interface Listed {
  id: string;
  name: string;
  changed: string;
}

export const listGardens = () => get<Listed[]>("gardens");

/** See NewGarden in OpenGardens.cs. */
export interface Origin {
  example?: string;
  scene?: string;
  views?: string;
}

/** With neither an example nor a scene it is empty. Gives its id. */
export async function createGarden(name: string, from: Origin = {}): Promise<string> {
  return (await (await send("POST", "gardens", { ...from, name: name.slice(0, maxNameLength) })).json()).id;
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

export const isGarden = ({ scene }: Draft) => valueAt(valuesOf(scene), ["garden"]) !== undefined;
