import { computed, signal } from "@preact/signals";
import { Growth, readSite } from "../growth/Growth";
import { Packet } from "../growth/packet";
import type { SavedItem } from "../saving/SavedItem";
import { asJson, call } from "../server/api";
import type { Body, Server } from "../server/routes";
import { notify, notifyFailure } from "../shell/notices";
import type { Draft } from "../store/designs";
import { listGardens } from "../store/gardens";
import { GardenState } from "./GardenState";
import type { GardenView } from "./GardenView";
import type { GardenUpdate, Point, Sphere } from "./messages";

const maxSpheres = 16;
const betweenTries = 1500;

/** Something that waits for the gardener to click a place on the ground. */
export interface Placing {
  hint: string;
  /** Of the ring that shows the room it needs. */
  radius: number;
  /** Null: wherever there is room. */
  place: (at: Point | null) => void;
}

const short = (value: number) => Number(value.toPrecision(5));

const putting = ({ number, at, radius }: Sphere) => `put sphere ${number} at ${at.map(short).join(" ")} radius ${short(radius)}`;

/** The garden that is open in this tab: its socket, what the user has selected, and the requests that change it. */
export class GardenSession {
  readonly id: string;
  readonly mirror = signal<GardenState | null>(null);
  readonly chosenNumber = signal(0);
  /** A sphere that is being dragged, or is on its way to the server. */
  readonly moved = signal<Sphere | null>(null);
  readonly placing = signal<Placing | null>(null);
  readonly chosenPlant = signal(0);
  readonly panel = signal("Tend");
  readonly showsDormant = signal(false);
  readonly isFlying = signal(false);
  readonly isDeleted = signal(false);
  view?: GardenView;

  readonly state = computed(() => this.mirror.value?.state.value ?? null);
  readonly spheres = computed(() => {
    const [known, moved] = [this.mirror.value?.spheres.value ?? [], this.moved.value];
    return moved ? [...known.filter(({ number }) => number !== moved.number), moved].sort((a, b) => a.number - b.number) : known;
  });
  readonly sphere = computed(
    () => this.spheres.value.find(({ number }) => number === this.chosenNumber.value) ?? this.spheres.value.at(-1) ?? null,
  );

  private socket?: WebSocket;
  private isOver = false;
  /** The count of edits that the server last answered with, and the sphere that is in hand until a packet has as many. */
  private edits = 0;
  private landing?: Sphere;
  private queue: Promise<unknown> = Promise.resolve();

  /** Takes away what the last request had to say. */
  private dismissNote?: () => void;

  constructor(readonly item: SavedItem) {
    this.id = item.key.id;
    this.connect();
  }

  dispose() {
    this.isOver = true;
    Object.assign(this.socket ?? {}, { onclose: null, onmessage: null });
    this.socket?.close();
  }

  /** Requests go one after another, so that they happen in the order in which they were made. Gives whether it was done. */
  ask<Path extends "actions" | "plantings" | "undo" | "redo" | "time">(
    path: Path,
    body?: Body<"POST", `gardens/id/${Path}`>,
  ): Promise<boolean> {
    const asked = this.queue.then(async () => {
      const text = await (await call(`gardens/${this.id}/${path}`, asJson("POST", body))).text();
      const { isDone = true, note, edits = this.edits }: Partial<Server["GardenAnswer"]> = JSON.parse(text || "{}");
      this.edits = edits;
      if (path !== "time") this.dismissNote?.();
      if (note) this.dismissNote = notify(note);
      return isDone;
    });
    const settled = asked.catch((error) => {
      notifyFailure(error);
      return false;
    });
    this.queue = settled;
    return settled;
  }

  /** The actions read as in a scene file. */
  act(...actions: string[]) {
    return this.ask("actions", { do: actions });
  }

  /** @param letsGo It forgets the agents that it held before. */
  async put(sphere: Sphere, letsGo = false) {
    [this.moved.value, this.chosenNumber.value, this.panel.value] = [sphere, sphere.number, "Tend"];
    await this.act(putting(sphere), ...(letsGo ? [`sphere ${sphere.number} releases`] : []));
    this.landing = sphere;
    this.land();
  }

  /** It gets a number that no later action uses, or that action would hit what this sphere holds. */
  addSphere(at: Point, radius: number) {
    const taken = new Set([...this.spheres.peek().map(({ number }) => number), ...(this.state.peek()?.spheresAhead ?? [])]);
    const number = Array.from({ length: maxSpheres }, (_, index) => index + 1).find((free) => !taken.has(free));
    if (number) this.put({ number, at, radius, standing: null });
    else notify(`A garden has at most ${maxSpheres} spheres, with those of later actions. Remove one first.`);
  }

  /** @param seed Null for random genomes. */
  async plant(seed: Draft | null, count: number, at: Point | null) {
    const done = notify(count > 1 ? "Sowing the bed…" : "Planting…", { kind: "work" });
    const isDone = await this.ask("plantings", { seed, count, at: at && [at[0], at[2]] });
    done();
    if (!isDone) return;
    if (!at || count > 1) this.view?.fit();
    this.ask("time", { isPlaying: true });
  }

  togglePlay() {
    this.ask("time", { isPlaying: !this.state.peek()?.isPlaying });
  }

  /** A packet that was under way when a sphere was put still has it at its old place, and must not pull it back. */
  private land() {
    if (this.moved.peek() === this.landing && (this.state.peek()?.edits ?? 0) >= this.edits) this.moved.value = null;
  }

  /** The socket closes when the studio stops, when the garden is deleted, and when it goes back to an earlier version. */
  private async reconnect() {
    const gardens = await listGardens().catch(() => null);
    if (this.isOver) return;
    if (gardens) this.isDeleted.value = gardens.every(({ id }) => id !== this.id);
    if (gardens && !this.isDeleted.peek()) this.connect();
    else setTimeout(() => this.reconnect(), betweenTries);
  }

  private connect() {
    const socket = new WebSocket(`ws://${location.host}/api/gardens/${this.id}/watch`);
    let mirror: GardenState;
    this.socket = Object.assign(socket, { binaryType: "arraybuffer" });
    socket.onclose = () => setTimeout(() => this.reconnect(), betweenTries);
    socket.onmessage = (event) => {
      const packet = new Packet<Server["OpenedHeader"] | GardenUpdate>(event.data);
      if (packet.header.kind === "opened") {
        this.edits = 0;
        mirror = new GardenState(new Growth(packet.header.scene, readSite(packet, packet.header.site ?? [])));
        return;
      }

      const news = packet.header;
      mirror.apply(packet, news);
      this.mirror.value = mirror;
      this.land();
      if (news.label) this.item.refresh();
      const fresh = news.journal.isWhole || news.state.isRegrowing ? [] : news.journal.entries;
      for (const entry of fresh) if (entry.isNotice) notify(entry.text);
      // The next packet is asked for when this one has been painted, so a slow page skips steps and is never behind.
      requestAnimationFrame(() => socket.readyState === WebSocket.OPEN && socket.send("next"));
    };
  }
}
