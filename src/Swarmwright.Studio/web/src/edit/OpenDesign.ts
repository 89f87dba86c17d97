import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { Grower } from "../growth/Grower";
import { Playback } from "../growth/Playback";
import type { SceneSummary } from "../growth/packet";
import type { Part } from "../growth/picking";
import type { SavedItem } from "../saving/SavedItem";
import type { Server } from "../server/routes";
import { readdress } from "../shell/route";
import { type Draft, saveAsNew } from "../store/designs";
import type { View } from "../view/View";
import type { Schema } from "../yaml/schema";
import { valueAt } from "../yaml/spans";
import { YamlText } from "../yaml/YamlText";
import { FreeKeys } from "./FreeKeys";
import { ResultView } from "./frame/ResultView";
import { Visit } from "./visit/Visit";

export type Keys = Server["SceneKeys"] & { schema: Schema };

export const lastOpened = {
  get: () => (localStorage.getItem("last opened") ?? "example/tree").split("/"),
  set: (args: string[]) => localStorage.setItem("last opened", args.join("/")),
  forget: () => localStorage.removeItem("last opened"),
};

/** The design that is open in Edit. Every change regrows it and saves it. Panels get this, and need nothing else. */
export class OpenDesign {
  /** Null for an example, until it is changed. */
  readonly item = signal<SavedItem | null>(null);
  readonly name = computed(() => this.item.value?.fields.value.name ?? this.opened.name);
  readonly yaml: YamlText;
  readonly free = new FreeKeys(this.item, () => this.makeOwn());
  readonly grower = new Grower();
  readonly growth = this.grower.growth;
  readonly playback = new Playback(this.growth);
  readonly results = new ResultView(this.grower, this.playback);
  readonly visit = new Visit(this.grower);
  readonly shows = { agents: signal(false), viewCones: signal(false), site: signal(false), graphs: signal(false) };
  readonly picked = signal<Part | null>(null);
  /** The title of the open panel. */
  readonly panel = signal("Sliders");
  /** The name of the type whose sliders are shown, "" for all types, or null until the user chooses. */
  readonly type = signal<string | null>(null);
  view?: View;

  /** The seed that stands in while the text has none. A seed in the text never replaces it, so that Undo can go back to it. */
  private drawnSeed?: string;
  private lastScene?: SceneSummary;
  private readonly effects: (() => void)[];

  constructor(
    readonly keys: Keys,
    private readonly opened: Draft,
    item: SavedItem | null,
  ) {
    this.item.value = item;
    this.drawnSeed = opened.seed ?? undefined;
    this.yaml = new YamlText(opened.scene, keys.schema, "Scene text");
    const saved = (field: string) => computed(() => this.item.value?.fields.value[field]);
    let isOpen = false;
    this.effects = [
      effect(() => this.grow()),
      this.yaml.text.subscribe((scene) => isOpen && this.save({ scene })),
      // Another tab, or the history, changes these too.
      saved("scene").subscribe((scene) => isOpen && scene !== undefined && this.yaml.replace(scene)),
      saved("seed").subscribe((seed) => {
        if (!isOpen || seed === this.drawnSeed) return;
        this.drawnSeed = seed;
        this.grow();
      }),
      this.growth.subscribe((growth) => growth && batch(() => this.adopt(growth.scene))),
      this.grower.fault.subscribe((fault) => this.yaml.mark(fault)),
    ];
    isOpen = true;
  }

  get draft(): Draft {
    return { name: this.name.peek(), scene: this.yaml.text.peek(), seed: this.drawnSeed };
  }

  /** Runs again by itself when the text or what is shown has changed. */
  grow() {
    const agents = this.shows.agents.value || this.shows.viewCones.value;
    const scene = this.yaml.text.value;
    untracked(() => this.grower.grow({ scene, seed: this.drawnSeed ?? this.lastScene?.seed, agents }));
  }

  dispose() {
    for (const stop of this.effects) stop();
    this.free.dispose();
    this.results.analyzer.dispose();
    this.visit.dispose();
    this.playback.pause();
    this.grower.dispose();
    this.yaml.editor.destroy();
  }

  /** The first change to an example makes a copy, whose history starts with the example. */
  save(fields: { name: string } | { scene: string }) {
    batch(() => {
      if (!this.item.peek()) {
        const item = saveAsNew({ ...this.opened, seed: this.drawnSeed });
        this.item.value = item;
        readdress("edit", item.key.id);
        lastOpened.set([item.key.id]);
      }
      this.item.peek()?.set(fields);
    });
  }

  /** What is kept beside a design needs its id, which an example lacks. */
  makeOwn() {
    this.save({ scene: this.yaml.text.peek() });
  }

  private adopt(scene: SceneSummary) {
    const before = this.lastScene;
    [this.lastScene, this.picked.value] = [scene, null];
    const values = this.yaml.values.peek();
    if (this.drawnSeed === undefined && values && valueAt(values, ["seed"]) === undefined) {
      this.drawnSeed = scene.seed;
      this.item.peek()?.set({ seed: scene.seed }, false);
    }
    this.results.adopt(scene, before);
    this.visit.adopt(scene, before);
    if (scene.view.agents !== before?.view.agents) this.shows.agents.value = scene.view.agents;
    if (scene.view.site !== before?.view.site) this.shows.site.value = scene.view.site;
    // Whoever changes the site wants to see it.
    if (before && scene.siteKey !== before.siteKey) this.shows.site.value = true;
    if (!before) this.playback.present();
  }
}
