import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Growth } from "./Growth";

/** Which step of a growth is shown. */
export class Playback {
  readonly isPlaying = signal(false);
  /** Infinity stays at the end, however long the next growth is. */
  private readonly position = signal(Infinity);
  private frame = 0;

  /** Between two steps while it plays. */
  readonly step = computed(() => Math.min(this.position.value, this.growth.value?.progress.value.step ?? 0));

  constructor(
    private readonly growth: ReadonlySignal<Growth | null>,
    private readonly secondsPerRun = 7,
  ) {}

  get isAtEnd() {
    return this.position.peek() === Infinity;
  }

  /** Grows it before the user's eyes, unless they have asked their system for less motion. */
  present() {
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) this.play();
  }

  play() {
    this.pause();
    if (this.isAtEnd) this.position.value = 0;
    this.isPlaying.value = true;
    let last = performance.now();
    const tick = () => {
      const [now, growth] = [performance.now(), this.growth.peek()];
      const progress = growth?.progress.peek();
      const steps = progress?.end ? progress.step : (growth?.scene.steps ?? 0);
      const next = this.step.peek() + (steps * (now - last)) / 1000 / this.secondsPerRun;
      last = now;
      if (progress?.end && next >= progress.step) return this.seek(Infinity);
      this.position.value = next;
      this.frame = requestAnimationFrame(tick);
    };
    this.frame = requestAnimationFrame(tick);
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.isPlaying.value = false;
    this.position.value = Math.floor(this.position.peek());
  }

  toggle() {
    if (this.isPlaying.peek()) this.pause();
    else this.play();
  }

  seek(step: number) {
    this.pause();
    this.position.value = step >= (this.growth.peek()?.progress.peek().step ?? 0) ? Infinity : Math.max(step, 0);
  }

  stepBy(steps: number) {
    this.seek(Math.floor(this.step.peek()) + steps);
  }
}
