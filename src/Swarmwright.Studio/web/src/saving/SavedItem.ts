import { computed, untracked } from "@preact/signals";
import { connection } from "../growth/socket";
import { differenceOf } from "../shell/difference";
import {
  enqueue,
  type Fields,
  fieldsOf,
  type ItemKey,
  otherTabs,
  pathOf,
  readItem,
  sendUnsent,
  stored,
  unsentFor,
} from "./outbox";

/** Small changes to the same fields make one step of the history, until there is a pause or the step is long enough. */
const [pause, longestStep, mostLetters] = [2000, 60_000, 60];

/**
 * A design, a family, a garden or a form, as named texts. A page shows `fields` and calls `set`, and needs to know nothing of
 * saving: changes wait while the server is away, and those of other tabs come in by themselves.
 */
export class SavedItem {
  readonly fields = computed(() => fieldsOf(this.key));
  readonly unsent = computed(() => unsentFor(this.key));
  readonly isInTrash = computed(() => !!stored.value[pathOf(this.key)]?.isInTrash);
  private step?: { values: string; began: number; last: number };

  /** @param title What messages call it, if it has no name. */
  constructor(
    readonly key: ItemKey,
    private readonly title?: string,
  ) {}

  async load(): Promise<this> {
    await sendUnsent();
    await readItem(this.key);
    return this;
  }

  /** Keeps `fields` up to date until the returned function is called. */
  watch(): () => void {
    const stop = new AbortController();
    otherTabs.addEventListener("message", ({ data }) => data === pathOf(this.key) && this.refresh(), stop);
    // Another browser, or a script, sends no message.
    addEventListener("focus", () => this.refresh(), stop);
    stop.signal.onabort = connection.subscribe(() => this.refresh());
    return () => stop.abort();
  }

  refresh() {
    // The banner tells of a lost connection.
    if (connection.peek() === "open") readItem(this.key).catch(() => {});
  }

  /** Undefined removes a field. `isStep` overrides whether the state before goes into the history. */
  set(values: Fields, isStep?: boolean) {
    untracked(() => {
      const before = this.fields.value;
      const names = Object.keys(values).filter((name) => values[name] !== before[name]);
      if (names.length === 0) return;
      const fields = Object.fromEntries(names.map((name) => [name, { from: before[name] ?? null, to: values[name] ?? null }]));
      const title = this.title ?? `“${values.name ?? before.name}”`;
      enqueue({ item: this.key, fields, isStep: isStep ?? this.beginsStep(names, before, values) }, title);
    });
  }

  /** One field, to be read and assigned like a signal. While it has the `usual` value, nothing is stored. */
  field(name: string, usual = ""): { value: string } {
    const [current, set] = [computed(() => this.fields.value[name] ?? usual), this.set.bind(this)];
    return {
      get value() {
        return current.value;
      },
      set value(to) {
        set({ [name]: to === usual ? undefined : to });
      },
    };
  }

  private beginsStep(names: string[], before: Fields, after: Fields) {
    const [now, step] = [Date.now(), this.step];
    const valuesIn = (fields: Fields) => JSON.stringify(names.map((name) => [name, fields[name]]));
    const isSmall = names.every((name) => {
      const { from, to, insert } = differenceOf(before[name] ?? "", after[name] ?? "");
      return Math.max(to - from, insert.length) <= mostLetters && (name !== "name" || this.key.kind === "form");
    });
    const goesOn = isSmall && step?.values === valuesIn(before) && now - step.last < pause && now - step.began < longestStep;
    this.step = isSmall ? { values: valuesIn(after), began: goesOn ? step.began : now, last: now } : undefined;
    return !goesOn;
  }
}
