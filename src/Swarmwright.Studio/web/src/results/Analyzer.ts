import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Grower } from "../growth/Grower";
import type { Growth } from "../growth/Growth";
import { connection } from "../growth/socket";
import { send } from "../server/api";
import type { Server } from "../server/routes";
import { isDark } from "../shell/theme";
import { Result } from "./Result";

export type Look = Omit<Server["ResultRequest"], "scene" | "seed" | "dark">;

/** A slider that is still moving is not worth analyzing. */
const pause = 150;

/** Keeps a view supplied with the result of what a grower has grown, and never with that of an earlier scene. */
export class Analyzer {
  /** Null until the present scene has grown and been analyzed. While only the look changes, the last one stays. */
  readonly result = computed(() => this.current.value?.result ?? null);
  readonly failure = computed(() => this.current.value?.failure ?? null);
  /** What is shown is not yet what is asked for. */
  readonly isBusy = computed(() => this.current.value?.look !== this.look.value);
  readonly dispose: () => void;

  private readonly answer = signal<{ of: Growth; look: Look; result?: Result; failure?: string } | null>(null);
  /** The growth of the latest text, once it has ended and if it has results. */
  private readonly grown = computed(() => {
    const { growth, isBusy, fault } = this.grower;
    return !isBusy.value && !fault.value && growth.value?.scene.view.colorTerms.length ? growth.value : null;
  });
  private readonly current = computed(() => (this.answer.value?.of === this.grown.value ? this.answer.value : null));

  constructor(
    private readonly grower: Grower,
    private readonly look: ReadonlySignal<Look>,
  ) {
    this.dispose = effect(() => {
      const [of, wanted, dark] = [this.grown.value, look.value, isDark.value];
      if (!of || connection.value !== "open") return;
      const outdated = new AbortController();
      const timer = setTimeout(
        () => this.ask(of, wanted, dark, outdated.signal),
        untracked(() => (this.current.value ? 0 : pause)),
      );
      return () => {
        clearTimeout(timer);
        outdated.abort();
      };
    });
  }

  private async ask(of: Growth, look: Look, dark: boolean, outdated: AbortSignal) {
    try {
      const request = { scene: this.grower.scene, seed: of.scene.seed, dark, ...look };
      const bytes = await (await send("POST", "results", request, outdated)).arrayBuffer();
      if (!outdated.aborted) this.answer.value = { of, look, result: new Result(bytes, of, (look.color ?? "none") !== "none") };
    } catch (error) {
      if (!outdated.aborted) this.answer.value = { of, look, failure: (error as Error).message };
    }
  }
}
