import { batch, computed, effect, signal } from "@preact/signals";
import type { Fault } from "../growth/packet";
import { connection } from "../growth/socket";
import type { SavedItem } from "../saving/SavedItem";
import { post } from "../server/api";
import type { Server } from "../server/routes";
import type { Schema } from "../yaml/schema";
import { removeKey, setValue, valueAt } from "../yaml/spans";
import { YamlText } from "../yaml/YamlText";

export type Catalog = Server["ExperimentCatalog"] & { schema: Schema };

export type Facts = Server["ExperimentFacts"];

export type Founder = Server["Founder"];

export interface PlanStart {
  /** The example that the text came from. It names the run. */
  example: string;
  text: string;
}

const pause = 150;

/** A run that is being set up. As in Edit, the experiment's text is the one truth, and every control changes the text. */
export class Plan {
  readonly yaml: YamlText;
  readonly example = signal("");
  /** Of the text in `checked`. */
  readonly facts = signal<Facts | null>(null);
  /** The last text that was valid, or that had a valid scene and target. */
  readonly checked = signal("");
  readonly fault = signal<Fault | null>(null);
  private readonly effects: (() => void)[];

  constructor(
    readonly catalog: Catalog,
    readonly item: SavedItem,
    start: PlanStart,
  ) {
    // Each is JSON of an example and a text, since the two are saved and undone together.
    const saved = computed(() =>
      JSON.stringify([item.fields.value.example ?? start.example, item.fields.value.text ?? start.text]),
    );
    const shown = computed(() => JSON.stringify([this.example.value, this.yaml.text.value]));
    const [example, text] = JSON.parse(saved.peek());
    this.example.value = example;
    this.yaml = new YamlText(text, catalog.schema, "Experiment text");
    this.effects = [
      shown.subscribe((now) => now !== saved.peek() && item.set({ example: this.example.peek(), text: this.yaml.text.peek() })),
      saved.subscribe((now) => now !== shown.peek() && this.show(...(JSON.parse(now) as [string, string]))),
      effect(() => {
        const [text, outdated] = [this.yaml.text.value, new AbortController()];
        if (connection.value !== "open") return;
        const timer = setTimeout(() => this.check(text, outdated.signal).catch(() => {}), pause);
        return () => {
          clearTimeout(timer);
          outdated.abort();
        };
      }),
    ];
  }

  /** What the text has at a path. Scalars are strings. */
  get(...path: string[]): unknown {
    return valueAt(this.yaml.values.value, path);
  }

  /** Sets a key to a value that is already YAML, or with null removes it. Changes with one `gesture` are undone together. */
  set(path: string[], value: string | null, gesture?: unknown) {
    this.yaml.change((text) => (value === null ? removeKey(text, path) : setValue(text, path, value)), gesture);
  }

  /** Choosing the one that is chosen already keeps what the user has made of it. */
  useExample(name: string) {
    if (name !== this.example.peek()) this.show(name, this.catalog.examples.find((example) => example.name === name)?.text ?? "");
  }

  dispose() {
    for (const stop of this.effects) stop();
    this.yaml.editor.destroy();
  }

  private show(example: string, text: string) {
    const choose = (name: string) => () => {
      this.example.value = name;
    };
    this.yaml.replace(text, [choose(example), choose(this.example.peek())]);
  }

  private async check(text: string, outdated: AbortSignal) {
    const { facts, fault } = await post("experiments/check", { text }, outdated);
    batch(() => {
      if (facts) [this.facts.value, this.checked.value] = [facts, text];
      this.fault.value = fault;
    });
    this.yaml.mark(fault);
  }
}
