import { batch, computed, effect, signal } from "@preact/signals";
import { connection } from "../../growth/socket";
import { post } from "../../server/api";
import type { OpenDesign } from "../OpenDesign";
import type { Frame, Graph } from "./frame";
import { Layout } from "./Layout";

/** Keeps the graphs in step with the timeline, and holds what the three views share. */
export class GraphFrames {
  readonly frame = signal<Frame | null>(null);
  readonly fault = signal("");
  /** A node's id. */
  readonly picked = signal<number | null>(null);
  readonly isSpatial = signal(false);
  /** From where the 3D views are seen, in degrees. Null: as the scene's pictures. */
  readonly turn = signal<{ azimuth: number; elevation: number } | null>(null);
  readonly layout = new Layout();

  private readonly hidden = signal<ReadonlySet<string>>(new Set());
  /** The edges of each graph that the filter lets through. */
  readonly shownEdges = computed(
    () => this.frame.value?.graphs.map((graph) => graph.edges.filter((edge) => this.shows(graph, edge[2]))) ?? [],
  );

  private readonly effects: (() => void)[];
  private wanted?: { scene: string; seed: string; step: number };
  private request?: { scene: string; abort: AbortController };

  constructor(readonly work: OpenDesign) {
    const step = computed(() => Math.floor(work.playback.step.value));
    this.effects = [
      effect(() => {
        const seed = work.growth.value?.scene.seed;
        if (seed && !work.grower.fault.value && connection.value === "open") this.ask(work.yaml.text.peek(), seed, step.value);
      }),
      effect(() =>
        this.layout.aim(this.frame.value ?? { nodes: [], types: [] }, this.isSpatial.value ? this.shownEdges.value.flat() : null),
      ),
    ];
  }

  get angles() {
    return this.turn.value ?? this.work.growth.value?.scene.view ?? { azimuth: 30, elevation: 15 };
  }

  shows(graph: Graph, relation: number) {
    return !this.hidden.value.has(`${graph.title}: ${graph.relations[relation]}`);
  }

  flip(graph: Graph, relation: number) {
    const [hidden, key] = [new Set(this.hidden.peek()), `${graph.title}: ${graph.relations[relation]}`];
    if (!hidden.delete(key)) hidden.add(key);
    this.hidden.value = hidden;
  }

  dispose() {
    for (const stop of this.effects) stop();
    this.wanted = undefined;
    this.request?.abort.abort();
    this.layout.stop();
  }

  /** One request at a time: steps that pass meanwhile are skipped, and an edit does not wait for the old scene. */
  private ask(scene: string, seed: string, step: number) {
    this.wanted = { scene, seed, step };
    if (!this.request) this.fetch();
    else if (this.request.scene !== scene) this.request.abort.abort();
  }

  private async fetch() {
    while (this.wanted) {
      const [order, abort] = [this.wanted, new AbortController()];
      [this.wanted, this.request] = [undefined, { scene: order.scene, abort }];
      try {
        this.show(await post("graphs", order, abort.signal), "");
      } catch (error) {
        if (!abort.signal.aborted) this.show(null, (error as Error).message);
      }
    }
    this.request = undefined;
  }

  private show(frame: Frame | null, fault: string) {
    batch(() => {
      [this.frame.value, this.fault.value] = [frame, fault];
    });
  }
}
