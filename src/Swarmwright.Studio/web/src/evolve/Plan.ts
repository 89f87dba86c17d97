import { batch, effect, signal } from "@preact/signals";
import type { Fault } from "../growth/packet";
import { connection } from "../growth/socket";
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
const storageKey = "planned run";

export const keptPlan = (): PlanStart | null => JSON.parse(localStorage.getItem(storageKey) ?? "null");

/** A run that is being set up. As in Edit, the experiment's text is the one truth, and every control changes the text. */
export class Plan {
  readonly yaml: YamlText;
  readonly example = signal("");
  /** Of the last text that was valid. */
  readonly facts = signal<Facts | null>(null);
  /** The last text that was valid. */
  readonly checked = signal("");
  readonly fault = signal<Fault | null>(null);
  private readonly stop: () => void;

  constructor(
    readonly catalog: Catalog,
    start: PlanStart,
  ) {
    this.example.value = start.example;
    this.yaml = new YamlText(start.text, catalog.schema, "Experiment text");
    this.stop = effect(() => {
      const now = { example: this.example.value, text: this.yaml.text.value };
      localStorage.setItem(storageKey, JSON.stringify(now));
      if (connection.value !== "open") return;
      const outdated = new AbortController();
      const timer = setTimeout(() => this.check(now.text, outdated.signal).catch(() => {}), pause);
      return () => {
        clearTimeout(timer);
        outdated.abort();
      };
    });
  }

  /** What the text has at a path. Scalars are strings. */
  get(...path: string[]): unknown {
    return valueAt(this.yaml.values.value, path);
  }

  /** Sets a key to a value that is already YAML, or with null removes it. Changes with one `gesture` are undone together. */
  set(path: string[], value: string | null, gesture?: unknown) {
    this.yaml.change((text) => (value === null ? removeKey(text, path) : setValue(text, path, value)), gesture);
  }

  useExample(name: string) {
    const insert = this.catalog.examples.find((example) => example.name === name)?.text ?? "";
    batch(() => {
      this.example.value = name;
      this.yaml.change((text) => ({ from: 0, to: text.length, insert }));
    });
  }

  dispose() {
    this.stop();
    this.yaml.editor.destroy();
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
