import type { Server } from "../server/routes";

/** What the server says about a garden. */

export type Point = [number, number, number];

export type Sphere = Server["SphereSummary"];

export type Plant = Server["PlantSummary"];

export type Entry = Server["GardenEvent"];

export type State = Server["GardenStatus"];

export type GardenUpdate = Server["GardenUpdate"];

export const labelOf = (plant: Plant) => `${plant.name} #${plant.number}`;

export const bitOf = (sphere: Sphere) => 1 << (sphere.number - 1);
