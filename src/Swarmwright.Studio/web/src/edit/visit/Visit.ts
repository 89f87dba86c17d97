import { computed, effect, signal } from "@preact/signals";
import { Vector3 } from "three";
import type { Grower } from "../../growth/Grower";
import type { SceneSummary } from "../../growth/packet";
import { post } from "../../server/api";
import { notifyFailure } from "../../shell/notices";

/** The moment at which Edit shows its design: where the sun stands, and how far people have come. None of it is in the text. */
export class Visit {
  /** Month and day, as in the text. */
  readonly date = signal("06-21");
  readonly minute = signal(720);
  readonly showsPeople = signal(true);
  readonly peopleMove = signal(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  /** How long people have been walking. */
  readonly seconds = signal(0);
  /** The user walks through at eye level. */
  readonly isWalking = signal(false);
  readonly dispose: () => void;

  /** Toward the sun. Null for a scene with no place. */
  readonly sun = computed(() => {
    const path = this.path.value;
    if (!path || !this.grower.growth.value?.scene.view.sun) return null;
    return new Vector3().fromArray(path[Math.round((this.minute.value / 1440) * (path.length - 1))]);
  });

  /** The sun's directions from midnight to midnight. */
  private readonly path = signal<number[][] | null>(null);

  constructor(private readonly grower: Grower) {
    this.dispose = effect(() => {
      const [growth, date] = [grower.growth.value, this.date.value];
      if (!growth?.scene.view.sun || grower.fault.value) return;
      const outdated = new AbortController();
      post("results/sun", { scene: grower.scene, date }, outdated.signal).then(
        (path) => Object.assign(this.path, { value: path }),
        (error) => outdated.signal.aborted || grower.isBusy.peek() || grower.fault.peek() || notifyFailure(error),
      );
      return () => outdated.abort();
    });
  }

  /** Follows the scene's own moment where that has changed. */
  adopt({ view: { sun, walker } }: SceneSummary, before?: SceneSummary) {
    if (sun && sun.date !== before?.view.sun?.date) this.date.value = sun.date;
    if (sun && sun.minute !== before?.view.sun?.minute) this.minute.value = sun.minute;
    if (!walker) this.isWalking.value = false;
  }
}
