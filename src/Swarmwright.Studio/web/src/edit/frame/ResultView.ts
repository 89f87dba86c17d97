import { computed, signal } from "@preact/signals";
import type { Grower } from "../../growth/Grower";
import type { Playback } from "../../growth/Playback";
import type { SceneSummary } from "../../growth/packet";
import { Analyzer } from "../../results/Analyzer";

/** The user is about to click a joint. */
export interface Placing {
  /** As in "the support". */
  what: string;
  /** Gets the joint in the coordinates of the scene's text. */
  place: (at: number[]) => void;
}

/** How Edit shows the results of its scene. None of this is in the text. */
export class ResultView {
  /** Off, the view keeps the pieces as they grew. */
  readonly isOn = signal(true);
  readonly deflected = signal(false);
  readonly marks = signal(true);
  readonly placing = signal<Placing | null>(null);
  readonly member = signal<number | null>(null);
  readonly analyzer: Analyzer;

  readonly terms = computed(() => this.grower.growth.value?.scene.view.colorTerms ?? []);
  readonly color = computed(() => (this.terms.value.includes(this.chosen.value) ? this.chosen.value : "none"));
  readonly hasFrame = computed(() => !!this.grower.growth.value?.scene.view.hasFrame);
  /** It is painted by the sun or by visits, and not as a frame. */
  readonly isMap = computed(() => !["none", "utilization", "deflection"].includes(this.color.value));
  readonly isAtEnd = computed(() => this.playback.step.value === this.grower.growth.value?.progress.value.step);
  /** The result that the view has in place of the growth. Earlier steps are shown as they happened. */
  readonly shown = computed(() => {
    const isWanted = this.isMap.value || (this.hasFrame.value && this.isOn.value);
    return isWanted && this.isAtEnd.value ? this.analyzer.result.value : null;
  });

  private readonly chosen = signal("none");

  constructor(
    private readonly grower: Grower,
    private readonly playback: Playback,
  ) {
    // Joints are clicked where they are at rest.
    const look = computed(() => ({
      color: this.color.value,
      deflected: this.deflected.value && this.hasFrame.value && !this.placing.value,
      marks: this.marks.value,
      joints: !!this.placing.value,
    }));
    this.analyzer = new Analyzer(grower, look);
  }

  paintBy(term: string) {
    this.chosen.value = term;
    this.reveal();
  }

  startPlacing(placing: Placing) {
    [this.placing.value, this.member.value] = [placing, null];
    if (this.isMap.value) this.chosen.value = "none";
    this.reveal();
  }

  reveal() {
    this.isOn.value = true;
    this.playback.seek(Infinity);
  }

  /** Follows the scene's `picture` where that has changed. */
  adopt({ view }: SceneSummary, before?: SceneSummary) {
    this.member.value = null;
    if (view.color !== before?.view.color) this.chosen.value = view.color;
    if (view.deflected !== before?.view.deflected) this.deflected.value = view.deflected;
    if (!view.hasFrame) this.placing.value = null;
  }
}
