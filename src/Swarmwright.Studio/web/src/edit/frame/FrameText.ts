import { notify } from "../../shell/notices";
import {
  appendItem,
  applied,
  type Change,
  type Path,
  removeItem,
  removeKey,
  setValue,
  valueAt,
  valuesOf,
} from "../../yaml/spans";
import type { YamlText } from "../../yaml/YamlText";

export type List = "supports" | "loads";

const flow = (vector: unknown[]) => `[${vector.join(", ")}]`;

/** Reads and changes the `frame` of a scene's text. Paths start inside it. Each change is one step of Undo. */
export class FrameText {
  constructor(private readonly yaml: YamlText) {}

  get exists() {
    return isFilled(this.sceneValue("frame"));
  }

  /** A unit vector in the text's own axes. */
  get down() {
    return String(this.sceneValue("up")).toLowerCase() === "z" ? [0, 0, -1] : [0, -1, 0];
  }

  get siteNames() {
    return [...new Set(listOf(this.sceneValue("site")).flatMap((shape) => (valueAt(shape, ["name"]) as string) ?? []))];
  }

  sceneValue(key: string) {
    return valueAt(this.yaml.values.value, [key]);
  }

  get(...path: Path) {
    return valueAt(this.sceneValue("frame"), path);
  }

  isTrue(path: Path, otherwise: boolean) {
    const value = this.get(...path);
    return typeof value === "string" && value ? /^(true|yes|on)$/i.test(value) : otherwise;
  }

  count(list: List) {
    return listOf(this.get(list)).length;
  }

  create(units: string) {
    this.edit((text) => {
      const withUnits = this.sceneValue("units") ? text : applied(text, setValue(text, ["units"], units));
      const asBlock = `${withUnits.trimEnd()}\n\nframe:\n  material: timber\n`;
      return valuesOf(asBlock) ? asBlock : after(withUnits, setValue(withUnits, ["frame"], "{ material: timber }"));
    });
  }

  /** The keys of the picture that need a frame go with it. */
  discard() {
    const paths = [["frame"], ["picture", "color"], ["picture", "deflected"]];
    this.edit((text) => paths.reduce((changed, path) => applied(changed, removeKey(changed, path)), text));
  }

  setUnits(units: string) {
    this.edit((text) => after(text, setValue(text, ["units"], units)));
  }

  /** Null removes the key. */
  set(path: Path, value: string | null) {
    const all = ["frame", ...path];
    this.edit((text) => keepFrame(after(text, value === null ? removeKey(text, all) : setValue(text, all, value))));
  }

  /** Number by number where the text has them, so that its layout stays. */
  setVector(path: Path, vector: unknown[]) {
    const setNumber = (text: string | null, value: unknown, axis: number) =>
      text && after(text, setValue(text, ["frame", ...path, axis], `${value}`));
    this.edit((text) => vector.reduce(setNumber, text) ?? after(text, setValue(text, ["frame", ...path], flow(vector))));
  }

  add(list: List, ...items: Record<string, string | number[]>[]) {
    const append = (text: string | null, keys: (typeof items)[number]) => {
      const entries = Object.entries(keys).map(([key, value]) => `${key}: ${Array.isArray(value) ? flow(value) : value}`);
      return text && after(text, appendItem(text, ["frame", list], `{ ${entries.join(", ")} }`));
    };
    this.edit((text) => items.reduce(append, text));
  }

  remove(list: List, index: number) {
    const [path, isLast] = [["frame", list], this.count(list) === 1];
    this.edit((text) => {
      const without = after(text, removeItem(text, path, index));
      return keepFrame(without && isLast ? applied(without, removeKey(without, path)) : without);
    });
  }

  private edit(change: (text: string) => string | null) {
    const changed = change(this.yaml.text.peek());
    if (changed !== null && valuesOf(changed)) this.yaml.replace(changed);
    else notify("This part of the scene is written in a way that the panel cannot change, such as an alias. Change it in Text.");
  }
}

const isFilled = (value: unknown) => !!value && typeof value === "object";

/** The engine takes a lone item for a list of one. */
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : isFilled(value) ? [value] : []);

const after = (text: string, change: Change | null) => change && applied(text, change);

/** A block that has lost its last key would be no frame at all. */
const keepFrame = (text: string | null) =>
  text === null || isFilled(valueAt(valuesOf(text), ["frame"])) ? text : after(text, setValue(text, ["frame"], "{}"));
