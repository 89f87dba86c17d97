import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { connection } from "../growth/socket";
import { call, get } from "../shell/api";
import type { Draft } from "./designs";

/** The runs of the store. See RunRoutes.cs. */

export interface Run {
  id: number;
  name: string;
  generations: number;
  evaluations: number;
  best: number | null;
  /** "elsewhere": the command line or another studio is working on it. */
  state: "running" | "elsewhere" | "stopped";
  failure: string | null;
}

export interface Objective {
  name: string;
  weight: number;
}

export interface Design {
  id: number;
  generation: number;
  origin: string;
  fitness: number;
  isRunaway: boolean;
  terms: Record<string, number>;
  /** Its bin on each axis of the archive. */
  bins: number[] | null;
}

export interface Axis {
  name: string;
  bins: number;
  min: number;
  max: number;
}

export interface Generation {
  number: number;
  /** How often the experiment had changed before. Fitness can be compared only within a stage. */
  stage: number;
  best: number;
  mean: number;
}

export interface Results {
  genome: string;
  seed: string;
  planned: number;
  objectives: Objective[];
  meanings: Record<string, string>;
  history: Generation[];
  axes: Axis[] | null;
  /** The fittest first. */
  designs: Design[];
  reports: { name: string; description: string; extension: string }[];
}

const interval = 1000;

/** The latest first; null until the server has answered. */
export const runs = signal<Run[] | null>(null);

let asked = 0;

export async function refreshRuns(): Promise<Run[]> {
  const turn = ++asked;
  const listed = await get<Run[]>("runs");
  if (turn === asked && JSON.stringify(listed) !== JSON.stringify(runs.peek())) runs.value = listed;
  return listed;
}

/** Keeps `runs` fresh while the calling component is in sight. The store is polled, since any process may write to it. */
export function useWatchedRuns() {
  useEffect(() => {
    let isAsking = false;
    const timer = setInterval(async () => {
      if (isAsking || document.hidden || connection.peek() !== "open") return;
      isAsking = true;
      // The shell tells of a lost connection.
      await refreshRuns().catch(() => {});
      isAsking = false;
    }, interval);
    return () => clearInterval(timer);
  }, []);
}

export const draftOf = async (run: number, design: number): Promise<Draft> =>
  (await call(`runs/${run}/designs/${design}`, { method: "POST" })).json();

/** Two decimals, or two digits of a value that would otherwise show as nothing. */
export const score = (value: number) =>
  value.toLocaleString(
    "en-US",
    value !== 0 && Math.abs(value) < 0.1
      ? { maximumSignificantDigits: 2 }
      : { minimumFractionDigits: Math.abs(value) < 100 ? 2 : 0, maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 },
  );
