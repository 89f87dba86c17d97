import type { ReadonlySignal } from "@preact/signals";
import { Grower } from "../growth/Grower";
import { Playback } from "../growth/Playback";
import type { View } from "../view/View";
import type { Tile } from "./families";

/** Short, since the user cannot choose before it ends. */
const secondsToGrow = 2.5;

/** A scene growing in a tile. It has an order of its own, so whatever stops it stops no other. */
export class TileGrowth {
  readonly grower = new Grower();
  readonly growth = this.grower.growth;
  readonly playback = new Playback(this.growth, secondsToGrow);

  constructor(readonly scene: string) {
    this.grower.grow({ scene, tile: true });
    this.playback.present();
  }

  dispose() {
    this.playback.pause();
    this.grower.dispose();
  }
}

/** One tile of the generation on show. */
export class GrowingTile {
  readonly grower: Grower;
  readonly growth: Grower["growth"];
  readonly playback: Playback;
  readonly dispose: () => void;
  view?: View;

  constructor(
    readonly tile: Tile,
    readonly place: number,
    readonly rating: ReadonlySignal<number>,
    growing: TileGrowth,
  ) {
    ({ grower: this.grower, growth: this.growth, playback: this.playback } = growing);
    this.dispose = () => growing.dispose();
  }

  /** A small PNG as a data URL; nothing until it has grown and been painted. */
  snapshot(size: number): string | undefined {
    const from = this.view?.canvas;
    if (!from || !this.growth.peek()?.progress.peek().end || !this.playback.isAtEnd || from.dataset.paint === "stale") return;
    const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
    const [context, side] = [canvas.getContext("2d"), Math.min(from.width, from.height)];
    if (!context) return;
    context.imageSmoothingQuality = "high";
    context.drawImage(from, (from.width - side) / 2, (from.height - side) / 2, side, side, 0, 0, size, size);
    return canvas.toDataURL();
  }
}
