import { signal } from "@preact/signals";
import { get, post, send } from "../server/api";
import { draftOf, refreshRuns } from "../store/runs";

const [generations, population] = [800, 30];
const betweenLooks = 700;

export const planned = generations * population;

/** The search for a flock that follows a curve. It is a run like those of the Evolve page, and is listed there. */
export class CurveRun {
  readonly news = signal<{ run: string; tried: number; error: number } | null>(null);
  /** The text of the best scene so far. */
  readonly best = signal<string | null>(null);
  readonly isRunning = signal(false);
  /** The values that the search was started for, one for each second. */
  target: number[] = [];
  private id?: Promise<number>;

  /** Ends when the run does. */
  async start(values: number[]) {
    const curve = { points: values.map((value, time) => ({ time, value })) };
    const experiment = { genome: "flock", search: "differential", generations, population, curve, objectives: { closeness: 1 } };
    [this.target, this.isRunning.value, this.news.value] = [values, true, null];
    try {
      const started = post("runs", { example: "drawn-curve", text: JSON.stringify(experiment) });
      this.id = started.then(({ id }) => id);
      await this.watch(await this.id);
    } finally {
      this.isRunning.value = false;
    }
  }

  async stop() {
    await send("POST", `runs/${await this.id}/stop`);
  }

  private async watch(id: number) {
    for (let shown = 0; ; await new Promise((wake) => setTimeout(wake, betweenLooks))) {
      const run = (await refreshRuns()).find((run) => run.id === id);
      if (!run) return;
      const [best] = (await get(`runs/${id}`)).designs;
      if (best && best.id !== shown) [shown, this.best.value] = [best.id, (await draftOf(id, best.id)).scene];
      if (best) this.news.value = { run: run.name, tried: run.evaluations, error: best.terms.error };
      if (run.failure) throw new Error(run.failure);
      if (run.state === "stopped") return;
    }
  }
}
