import { post } from "../server/api";
import type { Server } from "../server/routes";
import type { Draft } from "../store/designs";

/** What the server says about families. */

export type Wishes = Required<Server["BreedingSettings"]> & { lockedTypes: string[] };

export type Generation = Server["Generation"];

export type Family = Server["FamilyDetails"];

export type Tile = Server["FamilyTile"];

export const bestRating = 10;

/** As in BreedingSettings.cs. */
export const usualTiles = 12;

export const aspects = [
  { flag: 1, title: "Flight", means: "Speed, sight and urges" },
  { flag: 2, title: "Rules", means: "When agents branch, and what they do" },
  { flag: 4, title: "Form", means: "Thickness, taper and the sizes of elements" },
  { flag: 8, title: "Color", means: "Early and late colors" },
  { flag: 16, title: "Start", means: "The first agents and their places" },
];

export const randomStarts = {
  plants: { name: "Plants", detail: "Basic grammars: agents that branch and leave a trace." },
  buildings: { name: "Buildings", detail: "Agents with rules that fill a tower, a hall or a globe." },
  towers: { name: "Towers", detail: "Floors, ramps and a frame that stands, in a twisted massing." },
  sculptures: { name: "Sculptures", detail: "Free flocks with random rules for rods, layers and bodies." },
};

export async function found(start: keyof typeof randomStarts | Draft, ticket: string): Promise<Family> {
  const founding =
    typeof start === "string" ? { start, name: randomStarts[start].name } : { start: "scene", name: start.name, scene: start };
  return post("families", { ...founding, ticket });
}

export const lastFamily = {
  get: () => localStorage.getItem("last family")?.split("/") ?? [],
  set: (id: string, number: number) => localStorage.setItem("last family", `${id}/${number}`),
  forget: () => localStorage.removeItem("last family"),
};
