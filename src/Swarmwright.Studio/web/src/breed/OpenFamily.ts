import { batch, computed, signal } from "@preact/signals";
import { needsAnswer, sendUnsent } from "../saving/outbox";
import type { SavedItem } from "../saving/SavedItem";
import { get, post, send } from "../server/api";
import { notify, notifyFailure } from "../shell/notices";
import { readdress } from "../shell/route";
import { openInEdit } from "../store/designs";
import { plantInGarden } from "../store/gardens";
import type { Arrivals } from "./Arrivals";
import { bestRating, type Family, type Generation, lastFamily, type Wishes } from "./families";
import { GrowingTile } from "./GrowingTile";

/** As in ItemFields.cs. */
const ratingField = ({ number }: Generation, place: number) => `rating ${number} ${place}`;

/** The family that is open in Breed, and the one generation of it that is on show. Every change is saved. */
export class OpenFamily {
  readonly id: string;
  readonly name = computed(() => this.item.fields.value.name ?? "");
  readonly wishes = computed((): Wishes => JSON.parse(this.item.fields.value.wishes ?? "{}"));
  readonly generations = signal<Generation[]>([]);
  readonly shown = signal<{ generation: Generation; specimens: GrowingTile[] } | null>(null);
  /** The tile that keys act on, and whose differences are listed. */
  readonly current = signal<GrowingTile | null>(null);
  readonly isBreeding = signal(false);
  /** Pictures taken during this visit, by generation. */
  readonly covers = signal<Record<number, string>>({});
  readonly parents = computed(() => this.shown.value?.specimens.filter(({ rating }) => rating.value > 0) ?? []);

  /** Only the latest request to show a generation is honored. */
  private wanted = 0;
  private isClosed = false;

  constructor(
    family: Family,
    readonly item: SavedItem,
    readonly arrivals: Arrivals,
  ) {
    this.id = family.id;
    this.generations.value = family.generations;
  }

  async show(number: number) {
    const generation = this.generations.peek()[number - 1] ?? this.generations.peek().at(-1);
    const ticket = ++this.wanted;
    if (generation.number === this.shown.peek()?.generation.number) return;
    const ratingAt = (place: number) => computed(() => Number(this.item.fields.value[ratingField(generation, place)] ?? 0));
    const tiles = await get(this.pathOf(generation));
    if (ticket !== this.wanted || this.isClosed) return;
    this.clear();
    batch(() => {
      const specimens = tiles.map((tile, place) => new GrowingTile(tile, place, ratingAt(place), this.arrivals.take(tile.scene)));
      this.shown.value = { generation, specimens };
      this.current.value = null;
    });
    readdress("breed", this.id, `${generation.number}`);
    lastFamily.set(this.id, generation.number);
  }

  rate(specimen: GrowingTile, rating: number) {
    const shown = this.shown.peek();
    if (!shown) return;
    this.current.value = specimen;
    this.item.set({ [ratingField(shown.generation, specimen.place)]: rating > 0 ? `${rating}` : undefined });
  }

  toggle(specimen: GrowingTile) {
    this.rate(specimen, specimen.rating.peek() > 0 ? 0 : bestRating);
  }

  wish(change: Partial<Wishes>) {
    this.item.set({ wishes: JSON.stringify({ ...this.wishes.peek(), ...change }) });
  }

  breedOn() {
    if (this.parents.peek().length === 0)
      return void notify("Choose at least one favorite first: click a tile that you like.", {
        holds: () => this.parents.value.length === 0,
      });
    this.breedFrom(this.shown.peek()?.generation.number ?? null);
  }

  /** Other children of the parents that the generation on show had, whichever have stars by now. It stays in the tree. */
  tryAgain() {
    const generation = this.shown.peek()?.generation;
    this.breedFrom(generation?.parent ?? null, generation?.number);
  }

  replay() {
    for (const { playback } of this.shown.peek()?.specimens ?? []) {
      playback.seek(0);
      playback.play();
    }
  }

  private draftOf({ tile, place }: GrowingTile) {
    return { name: `${this.name.peek()} ${this.shown.peek()?.generation.label}-${place + 1}`, scene: tile.scene };
  }

  edit(specimen: GrowingTile) {
    openInEdit(this.draftOf(specimen));
  }

  plant(specimen: GrowingTile) {
    plantInGarden(this.draftOf(specimen));
  }

  /** The picture of a generation in the tree. */
  keepCover(generation: Generation, url: string) {
    this.covers.value = { ...this.covers.peek(), [generation.number]: url };
    // If it is lost, the next visit takes another.
    send("PUT", `${this.pathOf(generation)}/cover`, url.split(",")[1]).catch(() => {});
  }

  coverOf(generation: Generation): string | undefined {
    return this.covers.value[generation.number] ?? (generation.hasCover ? `/api/${this.pathOf(generation)}/cover` : undefined);
  }

  dispose() {
    this.isClosed = true;
    this.clear();
  }

  private clear() {
    for (const specimen of this.shown.peek()?.specimens ?? []) specimen.dispose();
  }

  private pathOf({ number }: Generation) {
    return `families/${this.id}/generations/${number}` as const;
  }

  private async breedFrom(parent: number | null, again?: number) {
    if (this.isBreeding.peek()) return;
    this.isBreeding.value = true;
    try {
      await sendUnsent();
      if (this.item.unsent.peek().some(needsAnswer)) {
        return void notify("Answer the question above first.", { holds: () => this.item.unsent.value.some(needsAnswer) });
      }
      const { number } = await this.arrivals.during((ticket) =>
        post(`families/${this.id}/generations`, { parent, again, ticket }),
      );
      // Read anew, since another tab may have bred too.
      this.generations.value = (await get(`families/${this.id}`)).generations;
      await this.show(number);
      const made = this.shown.peek()?.specimens.length ?? 0;
      if (!this.isClosed && made < this.wishes.peek().tiles)
        notify(`Only ${made} designs differ enough. Unlock something, or mutate more.`);
    } catch (error) {
      notifyFailure(error as Error);
    } finally {
      this.arrivals.clear();
      this.isBreeding.value = false;
    }
  }
}
