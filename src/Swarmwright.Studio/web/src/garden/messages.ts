import type { AgentType, Tables } from "../growth/packet";

/** What the server says about a garden. GardenFeed.cs writes it. */

export type Point = [number, number, number];

export interface Sphere {
  number: number;
  at: Point;
  radius: number;
  /** What it does to each agent that enters. */
  standing: string | null;
}

export interface Plant {
  number: number;
  name: string;
  origin: string;
  firstType: number;
  x: number;
  z: number;
  active: number;
  dormant: number;
  parts: number;
}

export interface Entry {
  step: number;
  text: string;
  plant: number;
  changes: string[] | null;
  isNotice: boolean;
}

export interface State {
  step: number;
  reached: number;
  isPlaying: boolean;
  speed: number;
  edits: number;
  isRegrowing: boolean;
  isAtRest: boolean;
  stopped: string | null;
  canUndo: boolean;
  canRedo: boolean;
  hash: string | null;
  active: number;
  dormant: number;
  parts: number;
  mutation: number;
  crossover: number;
}

/** What is null has not changed. */
export interface GardenUpdate {
  kind: "tended";
  rewind: { step: number; nodes: number; elements: number } | null;
  tables: Tables;
  dormant: { added: number; removed: number };
  label: { name: string; views: string } | null;
  types: { from: number; added: AgentType[]; plants: number[] } | null;
  plants: { count: number; changed: Plant[] };
  journal: { isWhole: boolean; entries: Entry[] };
  marks: number[] | null;
  spheres: Sphere[];
  state: State;
}

export const labelOf = (plant: Plant) => `${plant.name} #${plant.number}`;

export const bitOf = (sphere: Sphere) => 1 << (sphere.number - 1);
