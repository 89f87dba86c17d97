import { signal } from "@preact/signals";
import { Flight } from "./Flight";
import type { Course, Packet, Progress, SceneSummary, SiteBatch, Tables } from "./packet";
import { addPieces, Piece } from "./pieces";
import { never, Rows } from "./Rows";

/** Where the columns of an element begin. */
export const Box = {
  position: 0,
  size: 3,
  rotation: 6,
  type: 10,
  step: 11,
  removedAt: 12,
  agent: 13,
  kind: 14,
  rule: 15,
  width: 16,
};

export interface SiteMesh extends SiteBatch {
  positions: Float32Array;
  normals: Float32Array;
  indices: Int32Array;
}

export function readSite(packet: Packet<unknown>, batches: SiteBatch[]): SiteMesh[] {
  return batches.map((batch) => ({
    ...batch,
    positions: packet.take(batch.vertices * 3).floats,
    normals: packet.take(batch.vertices * 3).floats,
    indices: packet.take(batch.corners).ints,
  }));
}

/** All that one run of a scene has built so far. Every part knows when it came and went, so any step can be shown. */
export class Growth {
  readonly pieces = new Rows(Piece.width);
  readonly boxes = new Rows(Box.width);
  readonly flight = new Flight();
  course: Course = { dt: 1, stepsPerSample: 1, values: [] };
  /** Changes after the rows have. */
  readonly progress = signal<Progress>({ step: 0, agents: 0, parts: 0, rules: [], course: null, end: null });

  constructor(
    readonly scene: SceneSummary,
    readonly site: SiteMesh[],
  ) {}

  get isEmpty() {
    return this.boxes.count === 0 && this.progress.peek().parts === 0;
  }

  apply(packet: Packet<unknown>, tables: Tables, progress: Progress) {
    const nodes = packet.take(tables.nodes * 8);
    addPieces(this.pieces, nodes.ints, nodes.floats);
    this.addBoxes(packet, tables.elements);

    const removals = packet.take(tables.removals * 2).ints;
    for (let i = 0; i < removals.length; i += 2) {
      // A piece of trace has a negative number.
      const [rows, row, column] =
        removals[i] < 0 ? [this.pieces, ~removals[i], Piece.removedAt] : [this.boxes, removals[i], Box.removedAt];
      rows.data[row * rows.width + column] = removals[i + 1];
      rows.revision++;
    }

    for (let frame = 0; frame < tables.frames; frame++) this.flight.addFrame(packet);
    if (progress.course) this.course = { ...progress.course, values: this.course.values.concat(progress.course.values) };
    this.progress.value = progress;
  }

  private addBoxes(packet: Packet<unknown>, count: number) {
    const { ints, floats } = packet.take(count * 14);
    for (let i = 0; i < ints.length; i += 14) {
      const at = this.boxes.add();
      this.boxes.data.set(floats.subarray(i + 4, i + 14), at + Box.position);
      this.boxes.data.set([ints[i] >> 8, ints[i + 3], never, ints[i + 1], ints[i] & 255, ints[i + 2]], at + Box.type);
    }
  }
}
