import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { SavedItem } from "../saving/SavedItem";
import { notify } from "../shell/notices";
import { firstPlan, planOfDesign } from "../store/scenePlans";
import { applied, removeKey, setValue, valueAt, valuesOf } from "../yaml/spans";

/** The keys of the open design that a search may change. They are the `vary` of its plan, so the scene's text has no mark. */
export class FreeKeys {
  /** Null for an example. */
  readonly plan = signal<SavedItem | null>(null);
  readonly vary = computed(() => (valueAt(valuesOf(this.text()), ["vary"]) || {}) as Record<string, unknown>);
  readonly dispose: () => void;
  private loaded?: Promise<unknown>;

  /** @param makeCopy Turns an example into a design. */
  constructor(
    design: ReadonlySignal<SavedItem | null>,
    private readonly makeCopy: () => void,
  ) {
    let stopWatching = () => {};
    const stop = design.subscribe((item) => {
      if (!item) return;
      const plan = planOfDesign(item.key.id);
      // The banner tells of a lost connection, and a mark then waits like any change.
      [this.plan.value, this.loaded, stopWatching] = [plan, plan.load().catch(() => {}), plan.watch()];
    });
    this.dispose = () => {
      stop();
      stopWatching();
    };
  }

  /** @param how Already YAML. Null fixes the key again. */
  async set(path: string, how: string | null) {
    this.makeCopy();
    await this.loaded;
    const text = this.text();
    const change = how === null ? removeKey(text, ["vary", path]) : setValue(text, ["vary", path], how);
    if (change) this.plan.peek()?.set({ text: applied(text, change) }, true);
    else notify("The text of this design’s run has a mistake. Press Evolve, and mend it there first.", { kind: "failure" });
  }

  private text() {
    return this.plan.value?.fields.value.text ?? firstPlan;
  }
}
