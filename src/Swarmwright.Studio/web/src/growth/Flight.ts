import type { Packet } from "./packet";
import { Rows } from "./Rows";

/** Where the columns of a shown agent begin. */
export const Flier = { position: 0, type: 3, heading: 4, dormant: 7, width: 8 };

/** An agent in a frame is six words: id, type and dormancy, heading in three bytes, position. */
const words = 6;

interface Frame {
  step: number;
  ints: Int32Array;
  floats: Float32Array;
}

/** Where the agents were, in frames some steps apart. */
export class Flight {
  readonly frames: Frame[] = [];
  private readonly shown = new Rows(Flier.width);

  addFrame(packet: Packet<unknown>) {
    const [step, count] = packet.take(2).ints;
    // A copy, so that the rest of the packet can be freed.
    const ints = packet.take(count * words).ints.slice();
    this.frames.push({ step, ints, floats: new Float32Array(ints.buffer) });
  }

  /** The agents of the last frame up to this step, moved toward the next. The rows are reused by the next call. */
  at(step: number): Rows {
    const index = this.frames.findLastIndex((frame) => frame.step <= step);
    const [now, next] = [this.frames[index], this.frames[index + 1] ?? this.frames[index]];
    this.shown.count = 0;
    this.shown.revision++;
    if (!now) return this.shown;

    const share = next === now ? 0 : (step - now.step) / Math.max(next.step - now.step, 1);
    for (let i = 0, later = 0; i < now.ints.length; i += words) {
      while (later < next.ints.length && next.ints[later] < now.ints[i]) later += words;
      const [at, livesOn] = [this.shown.add(), next.ints[later] === now.ints[i]];
      const data = this.shown.data;
      for (let axis = 0; axis < 3; axis++) {
        const here = now.floats[i + 3 + axis];
        data[at + Flier.position + axis] = livesOn ? here + (next.floats[later + 3 + axis] - here) * share : here;
        data[at + Flier.heading + axis] = (now.ints[i + 2] << (24 - 8 * axis)) >> 24;
      }
      data[at + Flier.type] = now.ints[i + 1] >> 1;
      data[at + Flier.dormant] = now.ints[i + 1] & 1;
    }
    return this.shown;
  }

  forEachPoint(visit: (points: Float32Array, at: number) => void) {
    for (const { floats } of this.frames) for (let i = 3; i < floats.length; i += words) visit(floats, i);
  }
}
