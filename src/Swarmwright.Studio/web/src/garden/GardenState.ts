import { batch, signal } from "@preact/signals";
import { Box, type Growth } from "../growth/Growth";
import type { Packet } from "../growth/packet";
import { Piece } from "../growth/pieces";
import { never } from "../growth/Rows";
import type { Entry, GardenUpdate, Plant, Sphere, State } from "./messages";

const journalKept = 200;

export interface Agent {
  type: number;
  /** A bit for each sphere that it is linked to. */
  links: number;
  isDormant: boolean;
  x: number;
  y: number;
  z: number;
}

/** The page's copy of a garden at its present step, kept up to date by packets that hold only what has changed. */
export class GardenState {
  readonly state = signal<State | null>(null);
  readonly plants = signal<Plant[]>([]);
  readonly spheres = signal<Sphere[]>([]);
  readonly journal = signal<Entry[]>([]);
  /** The steps at which the gardener has acted. */
  readonly marks = signal<number[]>([]);
  /** Rises when the 3D picture has changed, which a sphere's move alone does not do. */
  readonly look = signal(0);
  readonly plantOfType: number[] = [];
  private readonly dormant = new Map<number, Agent>();
  private activeLinks: Int32Array = new Int32Array();

  constructor(readonly growth: Growth) {
    growth.scene.types = [];
  }

  apply(packet: Packet<unknown>, news: GardenUpdate) {
    const { growth } = this;
    const { tables, state, types } = news;
    const hasChanged = news.rewind || types || state.active || this.state.peek()?.active !== 0 || tables.nodes || tables.elements;
    if (news.rewind) this.rewind(news.rewind);
    if (types) {
      growth.scene.types = [...growth.scene.types.slice(0, types.from), ...types.added];
      this.plantOfType.splice(types.from, Infinity, ...types.plants);
    }

    batch(() => {
      growth.flight.frames.length = 0;
      growth.apply(packet, tables, {
        step: state.step,
        agents: state.active,
        parts: state.parts,
        rules: [],
        course: null,
        end: null,
      });
      this.activeLinks = packet.take(state.active).ints;
      this.readDormant(packet, news.dormant);
      this.readLists(news);
      this.state.value = state;
      if (hasChanged) this.look.value++;
    });
  }

  /** The object that stands for an active agent is reused from call to call. */
  forEachAgent(visit: (agent: Agent) => void) {
    this.dormant.forEach(visit);
    const frame = this.growth.flight.frames[0];
    const agent = { type: 0, links: 0, isDormant: false, x: 0, y: 0, z: 0 };
    for (let index = 0, at = 0; index < this.activeLinks.length; index++, at += 6) {
      agent.type = frame.ints[at + 1] >> 1;
      agent.links = this.activeLinks[index];
      agent.x = frame.floats[at + 3];
      agent.y = frame.floats[at + 4];
      agent.z = frame.floats[at + 5];
      visit(agent);
    }
  }

  private rewind({ step, nodes, elements }: NonNullable<GardenUpdate["rewind"]>) {
    const { pieces, boxes } = this.growth;
    [pieces.count, boxes.count] = [nodes, elements];
    for (const [rows, column] of [
      [pieces, Piece.removedAt],
      [boxes, Box.removedAt],
    ] as const) {
      for (let at = column; at < rows.count * rows.width; at += rows.width) if (rows.data[at] > step) rows.data[at] = never;
      rows.revision++;
    }
  }

  private readDormant(packet: Packet<unknown>, { added, removed }: GardenUpdate["dormant"]) {
    const { ints, floats } = packet.take(added * 6);
    for (let at = 0; at < ints.length; at += 6) {
      const [x, y, z] = floats.subarray(at + 3, at + 6);
      this.dormant.set(ints[at], { type: ints[at + 1], links: ints[at + 2], isDormant: true, x, y, z });
    }
    for (const id of packet.take(removed).ints) this.dormant.delete(id);
  }

  private readLists({ plants, journal, marks, spheres }: GardenUpdate) {
    if (plants.changed.length > 0 || plants.count !== this.plants.peek().length) {
      const all = this.plants.peek().slice(0, plants.count);
      for (const plant of plants.changed) all[plant.number - 1] = plant;
      this.plants.value = all;
    }
    if (journal.isWhole) this.journal.value = journal.entries;
    else if (journal.entries.length > 0) this.journal.value = [...this.journal.peek(), ...journal.entries].slice(-journalKept);
    if (marks) this.marks.value = marks;
    this.spheres.value = spheres;
  }
}
