import { batch, signal } from "@preact/signals";
import { Growth, readSite } from "./Growth";
import type { Fault } from "./packet";
import { connection, type Order, place } from "./socket";

/** While a slider is dragged, an order gets this long to show something before the next replaces it. */
const patience = 400;

/** Keeps one view supplied with the growth of the latest scene, across typing mistakes and lost connections. */
export class Grower {
  /** The last valid scene's. It is replaced only when the next has something to show. */
  readonly growth = signal<Growth | null>(null);
  readonly fault = signal<Fault | null>(null);
  /** The latest order has neither ended nor failed. */
  readonly isBusy = signal(false);

  private wanted?: Order;
  private placed?: Order;
  private cancel?: () => void;
  private waiting?: number;
  private readonly unsubscribe = connection.subscribe((state) => {
    if (state === "open" && this.isBusy.peek()) this.placeWanted();
  });

  /** The text of the latest order. */
  get scene() {
    return this.wanted?.scene ?? "";
  }

  grow(order: Order) {
    this.wanted = order;
    this.isBusy.value = true;
    if (this.waiting === undefined) this.placeWanted();
  }

  dispose() {
    clearTimeout(this.waiting);
    this.cancel?.();
    this.unsubscribe();
  }

  private placeWanted() {
    if (!this.wanted || connection.peek() !== "open") return;
    const [order, shown] = [this.wanted, this.growth.peek()];
    let growth: Growth;
    this.cancel?.();
    this.placed = order;
    clearTimeout(this.waiting);
    this.waiting = window.setTimeout(() => this.moveOn(), patience);
    this.cancel = place({ ...order, knownSite: shown?.scene.siteKey }, (packet) => {
      const header = packet.header;
      if (header.kind === "opened") {
        growth = new Growth(header.scene, header.site ? readSite(packet, header.site) : (shown?.site ?? []));
        return;
      }

      batch(() => {
        if (header.kind === "grown") {
          // A garden gains types as it grows.
          growth.scene.types = header.types ?? growth.scene.types;
          growth.apply(packet, header.tables, header.progress);
          this.growth.value = growth;
        }
        if (order === this.wanted) {
          this.fault.value = header.kind === "failed" ? header.fault : null;
          this.isBusy.value = header.kind === "grown" && !header.progress.end;
        }
      });
      this.moveOn();
    });
  }

  private moveOn() {
    clearTimeout(this.waiting);
    this.waiting = undefined;
    if (this.wanted !== this.placed) this.placeWanted();
  }
}
