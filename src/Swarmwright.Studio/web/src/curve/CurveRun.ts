import { computed, effect, signal } from "@preact/signals";
import { connection } from "../growth/socket";
import type { SavedItem } from "../saving/SavedItem";
import { get, post, send } from "../server/api";
import { notifyFailure } from "../shell/notices";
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
  private starting?: Promise<unknown>;

  /** The form holds the run's id, and the curve that it was started for. */
  constructor(private readonly item: SavedItem) {}

  isFor(values: number[]) {
    return this.item.fields.value.target === JSON.stringify(values);
  }

  async start(values: number[]) {
    const curve = { points: values.map((value, time) => ({ time, value })) };
    const experiment = { genome: "flock", search: "differential", generations, population, curve, objectives: { closeness: 1 } };
    [this.isRunning.value, this.news.value] = [true, null];
    this.starting = post("runs", { example: "drawn-curve", text: JSON.stringify(experiment) }).then(({ id }) =>
      this.item.set({ run: `${id}`, target: JSON.stringify(values) }, true),
    );
    await this.starting.catch((error) => {
      this.isRunning.value = false;
      throw error;
    });
  }

  async stop() {
    await this.starting?.catch(() => {});
    await send("POST", `runs/${this.item.fields.peek().run}/stop`);
  }

  /** Follows the run that the form names, until the returned function is called. */
  watch(): () => void {
    const id = computed(() => Number(this.item.fields.value.run));
    return effect(() => {
      if (!id.value || connection.value !== "open") return;
      const stop = new AbortController();
      this.poll(id.value, stop.signal).catch((error) => {
        if (stop.signal.aborted) return;
        this.isRunning.value = false;
        notifyFailure(error);
      });
      return () => stop.abort();
    });
  }

  private async poll(id: number, stop: AbortSignal) {
    for (let shown = 0; !stop.aborted; await new Promise((wake) => setTimeout(wake, betweenLooks))) {
      const run = (await refreshRuns()).find((run) => run.id === id);
      const best = run && (await get(`runs/${id}`)).designs.at(0);
      const scene = best && best.id !== shown && (await draftOf(id, best.id)).scene;
      stop.throwIfAborted();
      if (scene) [shown, this.best.value] = [best.id, scene];
      if (best) this.news.value = { run: run.name, tried: run.evaluations, error: best.terms.error };
      if (run?.failure) throw new Error(run.failure);
      this.isRunning.value = !!run && run.state !== "stopped";
      if (!this.isRunning.peek()) return;
    }
  }
}
