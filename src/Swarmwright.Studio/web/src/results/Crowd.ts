import type { Packet } from "../growth/packet";
import { Rows } from "../growth/Rows";
import type { Server } from "../server/routes";

/** The people of a result, who can be placed at any moment of their walk. */
export class Crowd {
  /** The seconds until the last has arrived. */
  readonly duration: number;
  /** A moment at which many are on their way. */
  readonly busiest: number;
  private readonly tracks: (Server["TrackSummary"] & { points: Float32Array })[];
  /** For each person: position, stature, heading, the phase of the legs, and the routine. */
  private readonly rows = new Rows(7);

  constructor(
    packet: Packet<unknown>,
    tracks: Server["TrackSummary"][],
    private readonly stature: number,
  ) {
    this.tracks = tracks.map((track) => ({ ...track, points: packet.take(3 * track.positions).floats }));
    const spans = tracks.map(({ start, interval, positions }) => [start, start + interval * (positions - 1)]);
    const countAt = (time: number) => spans.filter(([from, to]) => from <= time && time < to).length;
    this.duration = Math.max(0, ...spans.map(([, to]) => to));
    this.busiest = spans.map(([from, to]) => (from + to) / 2).sort((a, b) => countAt(b) - countAt(a))[0] ?? 0;
  }

  /** After the last has arrived, all begin again. */
  at(seconds: number): Rows {
    const { rows } = this;
    [rows.count, rows.revision] = [0, rows.revision + 1];
    for (const { start, interval, positions, points, routine } of this.tracks) {
      const along = ((seconds % this.duration) - start) / interval;
      if (!(along >= 0 && along < positions - 1)) continue;
      const here = Math.floor(along);
      const between = (from: number, to: number, axis: number) =>
        points[3 * Math.min(to, positions - 1) + axis] - points[3 * Math.max(from, 0) + axis];
      const position = [0, 1, 2].map((axis) => points[3 * here + axis] + (along - here) * between(here, here + 1, axis));
      const heading = Math.atan2(between(here - 2, here + 3, 0), between(here - 2, here + 3, 2));
      const isMoving = between(here, here + 1, 0) !== 0 || between(here, here + 1, 2) !== 0;
      const at = rows.add();
      rows.data.set([...position, this.stature, heading, isMoving ? 6 * along * interval : 0, routine], at);
    }
    return rows;
  }
}
