import { computed, signal } from "@preact/signals";
import { clamp } from "../chart/Chart";
import type { SavedItem } from "../saving/SavedItem";

export const seconds = 40;

export const presets: Record<string, (time: number) => number> = {
  Switch: (time) => (time < 22 ? 0.25 : 0.75),
  Oscillator: (time) => 0.5 + 0.25 * Math.sin((2 * Math.PI * time) / 20),
  Pulse: (time) => 0.2 + 0.6 * Math.exp(-(((time - 20) / 5) ** 2)),
  Fade: (time) => 0.8 - (0.7 * time) / seconds,
};

const tidy = (value: number) => Math.round(clamp(value, 1) * 1000) / 1000;
const sample = (course: (time: number) => number) => Array.from({ length: seconds + 1 }, (_, time) => tidy(course(time)));

/** A curve that is drawn by hand: one value for each second. */
export class Sketch {
  readonly values = computed((): number[] => JSON.parse(this.item.fields.value.values ?? "null") ?? sample(presets.Switch));
  /** The second that was drawn last, and that the keys change. */
  readonly pen = signal(0);

  constructor(private readonly item: SavedItem) {}

  take(course: (time: number) => number, isStep?: boolean) {
    this.item.set({ values: JSON.stringify(sample(course)) }, isStep);
  }

  /** A drag fills the seconds that a fast pointer has skipped with a straight line. */
  draw(time: number, value: number, isDrag: boolean) {
    const [to, old] = [Math.round(time), this.values.peek()];
    const from = isDrag ? this.pen.peek() : to;
    this.pen.value = to;
    this.take(
      (at) => {
        const share = from === to ? (at === to ? 1 : -1) : (at - from) / (to - from);
        return share < 0 || share > 1 ? old[at] : old[from] + (value - old[from]) * share;
      },
      isDrag ? false : undefined,
    );
  }

  /** Left and right move the pen, which draws if Shift is held; up and down change its value. */
  press(event: KeyboardEvent) {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 0.05], ArrowDown: [0, -0.05] }[event.key];
    if (!move) return;
    event.preventDefault();
    const to = clamp(this.pen.peek() + move[0], seconds);
    this.draw(to, this.values.peek()[event.shiftKey ? this.pen.peek() : to] + move[1], false);
  }
}
