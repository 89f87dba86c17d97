import { batch, effect, signal, untracked } from "@preact/signals";
import { Grower } from "../growth/Grower";
import { Playback } from "../growth/Playback";
import type { SceneSummary } from "../growth/packet";
import type { Part } from "../growth/picking";
import type { Server } from "../server/routes";
import { readdress } from "../shell/route";
import { type Draft, saveDesign } from "../store/designs";
import type { View } from "../view/View";
import type { Schema } from "../yaml/schema";
import { valueAt } from "../yaml/spans";
import { YamlText } from "../yaml/YamlText";

export type Keys = Server["SceneKeys"] & { schema: Schema };

export const lastOpened = {
  get: () => (localStorage.getItem("last opened") ?? "example/tree").split("/"),
  set: (args: string[]) => localStorage.setItem("last opened", args.join("/")),
  forget: () => localStorage.removeItem("last opened"),
};

/** The design that is open in Edit. Every change regrows it and saves it. Panels get this, and need nothing else. */
export class OpenDesign {
  /** Null for an example, until it is changed. */
  readonly id = signal<string | null>(null);
  readonly name = signal("");
  readonly yaml: YamlText;
  readonly grower = new Grower();
  readonly growth = this.grower.growth;
  readonly playback = new Playback(this.growth);
  readonly shows = { agents: signal(false), viewCones: signal(false), site: signal(false), graphs: signal(false) };
  readonly picked = signal<Part | null>(null);
  /** The title of the open panel. */
  readonly panel = signal("Sliders");
  /** The name of the type whose sliders are shown, "" for all types, or null until the user chooses. */
  readonly type = signal<string | null>(null);
  view?: View;
  /** The last seed that grew. It stands in while the text has none, so that edits do not also roll the dice. */
  seed: string | null;

  private lastScene?: SceneSummary;
  private readonly effects: (() => void)[];

  constructor(
    readonly keys: Keys,
    draft: Draft,
    id: string | null,
  ) {
    this.id.value = id;
    this.name.value = draft.name;
    this.seed = draft.seed ?? null;
    this.yaml = new YamlText(draft.scene, keys.schema, "Scene text");
    let isOpen = false;
    this.effects = [
      effect(() => this.grow()),
      ...[this.yaml.text, this.name].map((part) => part.subscribe(() => isOpen && this.save())),
      this.growth.subscribe((growth) => growth && batch(() => this.adopt(growth.scene))),
      this.grower.fault.subscribe((fault) => this.yaml.mark(fault)),
    ];
    isOpen = true;
  }

  get draft(): Draft {
    return { name: this.name.peek(), scene: this.yaml.text.peek(), seed: this.seed };
  }

  /** Runs again by itself when the text or what is shown has changed. */
  grow() {
    const agents = this.shows.agents.value || this.shows.viewCones.value;
    const scene = this.yaml.text.value;
    untracked(() => this.grower.grow({ scene, seed: this.seed, agents }));
  }

  dispose() {
    for (const stop of this.effects) stop();
    this.playback.pause();
    this.grower.dispose();
    this.yaml.editor.destroy();
  }

  private save() {
    const id = this.id.peek() ?? crypto.randomUUID();
    if (id !== this.id.peek()) {
      this.id.value = id;
      readdress("edit", id);
      lastOpened.set([id]);
    }
    saveDesign(id, this.draft);
  }

  private adopt(scene: SceneSummary) {
    const [before, wasDrawn] = [this.lastScene, this.seed === null && valueAt(this.yaml.values.peek(), ["seed"]) === undefined];
    [this.lastScene, this.seed, this.picked.value] = [scene, scene.seed, null];
    if (wasDrawn && this.id.peek()) this.save();
    if (scene.view.agents !== before?.view.agents) this.shows.agents.value = scene.view.agents;
    if (scene.view.site !== before?.view.site) this.shows.site.value = scene.view.site;
    // Whoever changes the site wants to see it.
    if (before && scene.siteKey !== before.siteKey) this.shows.site.value = true;
    if (!before) this.playback.present();
  }
}
