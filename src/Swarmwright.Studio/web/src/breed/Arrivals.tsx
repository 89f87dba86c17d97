import { signal } from "@preact/signals";
import { get } from "../server/api";
import { Viewport } from "../view/Viewport";
import { TileGrowth } from "./GrowingTile";

/** Most generations are ready before the first look, and then come all at once. */
const betweenLooks = 800;

/** The designs of a generation that is still being bred. They go on as its tiles, so none grows twice. */
export class Arrivals {
  readonly tiles = signal<TileGrowth[]>([]);
  private stop?: () => void;

  /** Keeps `tiles` up to date while the request, which gets a ticket to send along, is under way. */
  async during<T>(request: (ticket: string) => Promise<T>): Promise<T> {
    const ticket = crypto.randomUUID();
    let [isOver, seen] = [false, 0];
    const look = async () => {
      // If the studio does not answer, the request says so.
      const scenes = isOver ? [] : await get(`arrivals/${ticket}`).catch(() => []);
      if (isOver) return;
      for (; seen < scenes.length; seen++) this.tiles.value = [...this.tiles.peek(), new TileGrowth(scenes[seen])];
      setTimeout(look, betweenLooks);
    };
    this.stop = () => {
      isOver = true;
    };
    setTimeout(look, betweenLooks);
    return request(ticket).finally(this.stop);
  }

  /** The growth of this scene, which the caller then owns. */
  take(scene: string): TileGrowth {
    const arrived = this.tiles.peek().find((tile) => tile.scene === scene);
    this.tiles.value = this.tiles.peek().filter((tile) => tile !== arrived);
    return arrived ?? new TileGrowth(scene);
  }

  clear() {
    this.stop?.();
    for (const tile of this.tiles.peek()) tile.dispose();
    this.tiles.value = [];
  }
}

export function ArrivingTiles({ arrivals, places }: { arrivals: Arrivals; places: number }) {
  const tiles = arrivals.tiles.value;
  return (
    <ul class="tiles" aria-label="Designs so far" style={`--columns: ${Math.ceil(places / 3)}`}>
      {Array.from({ length: places }, (_, place) => (
        <li key={place} class="arriving stage">
          {tiles[place] ? <ArrivedTile tile={tiles[place]} /> : <p class="empty">Breeding…</p>}
        </li>
      ))}
    </ul>
  );
}

function ArrivedTile({ tile: { growth, playback } }: { tile: TileGrowth }) {
  const shown = () => growth.value && { growth: growth.value, step: playback.step.value };
  return <Viewport label="A design of the coming generation" shown={shown} />;
}
