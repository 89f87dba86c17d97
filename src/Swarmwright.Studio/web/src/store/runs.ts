import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { connection } from "../growth/socket";
import { SavedItem } from "../saving/SavedItem";
import { get, post } from "../server/api";
import type { Server } from "../server/routes";
import { go } from "../shell/route";

/** The runs of the store. */

export type Run = Server["RunSummary"];

export type Objective = Server["WeightedTerm"];

export type Design = Server["RunDesign"];

export type Axis = Server["BinnedTerm"];

export type Generation = Server["GenerationSummary"];

export type Results = Server["RunResults"];

const interval = 1000;

/** The latest first; null until the server has answered. */
export const runs = signal<Run[] | null>(null);

let asked = 0;

export async function refreshRuns(): Promise<Run[]> {
  const turn = ++asked;
  const listed = await get("runs");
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

/** What the user has entered under “New run”: for a fresh one, or for a branch of a run or of one of its designs. */
export const loadNewRun = (from: string[] = []) =>
  new SavedItem({ kind: "form", id: ["new-run", ...from].join("-") }, "the new run").load();

/** Puts an experiment under “New run”, and goes there. What was there stays in its history. */
export async function openInEvolve(name: string, text: string) {
  (await loadNewRun()).set({ example: name, text }, true);
  go("evolve", "new");
}

export const draftOf = (run: number, design: number) => post(`runs/${run}/designs/${design}`);

export const picturePath = (run: number, design: Design) => `runs/${run}/designs/${design.id}/picture`;

/** Two decimals, or two digits of a value that would otherwise show as nothing. */
export const score = (value: number) =>
  value.toLocaleString(
    "en-US",
    value !== 0 && Math.abs(value) < 0.1
      ? { maximumSignificantDigits: 2 }
      : { minimumFractionDigits: Math.abs(value) < 100 ? 2 : 0, maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 },
  );
