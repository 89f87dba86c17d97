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

export const indices = (count: number) => [...Array(count).keys()];

export const flow = (vector: unknown[]) => `[${vector.join(", ")}]`;

/** Reads and changes one section of a scene's text. Paths start inside it. Each change is one step of Undo. */
export class SectionText {
  constructor(
    private readonly yaml: YamlText,
    private readonly name: string,
  ) {}

  get exists() {
    return isFilled(this.sceneValue(this.name));
  }

  /** A unit vector in the text's own axes. */
  get down() {
    return String(this.sceneValue("up")).toLowerCase() === "z" ? [0, 0, -1] : [0, -1, 0];
  }

  get siteNames() {
    return [...new Set(listOf(this.sceneValue("site")).flatMap((shape) => (valueAt(shape, ["name"]) as string) ?? []))];
  }

  /** A point of the view in the text's coordinates, to a tenth of a unit. */
  positionOf([x, y, z]: number[]) {
    const origin = listOf(this.sceneValue("origin"));
    return (this.down[2] ? [x, -z, y] : [x, y, z]).map((at, axis) => +(at + Number(origin[axis] ?? 0)).toFixed(1));
  }

  sceneValue(key: string) {
    return valueAt(this.yaml.values.value, [key]);
  }

  get(...path: Path) {
    return valueAt(this.sceneValue(this.name), path);
  }

  isTrue(path: Path, otherwise: boolean) {
    const value = this.get(...path);
    return typeof value === "string" && value ? /^(true|yes|on)$/i.test(value) : otherwise;
  }

  count(list: string) {
    return listOf(this.get(list)).length;
  }

  /** @param units For a scene that has none, if the section needs them. */
  create(entries: string[], units?: string) {
    this.edit((text) => {
      const withUnits = this.sceneValue("units") || !units ? text : applied(text, setValue(text, ["units"], units));
      const asBlock = `${withUnits.trimEnd()}\n\n${this.name}:\n  ${entries.join("\n  ")}\n`;
      return valuesOf(asBlock) ? asBlock : after(withUnits, setValue(withUnits, [this.name], `{ ${entries.join(", ")} }`));
    });
  }

  /** The keys of the picture that need the section go with it, and so does its `color` if that is one of these terms. */
  discard(terms: string[], pictureKeys: string[] = []) {
    const color = terms.includes(String(valueAt(this.sceneValue("picture"), ["color"])).toLowerCase()) ? ["color"] : [];
    const paths = [[this.name], ...[...color, ...pictureKeys].map((key) => ["picture", key])];
    this.edit((text) => paths.reduce((changed, path) => applied(changed, removeKey(changed, path)), text));
  }

  setUnits(units: string) {
    this.edit((text) => after(text, setValue(text, ["units"], units)));
  }

  /** Null removes the key. */
  set(path: Path, value: string | null) {
    const all = [this.name, ...path];
    this.edit((text) => this.keepSection(after(text, value === null ? removeKey(text, all) : setValue(text, all, value))));
  }

  setAll(values: Record<string, string>) {
    const setOne = (text: string | null, [key, value]: string[]) => text && after(text, setValue(text, [this.name, key], value));
    this.edit((text) => Object.entries(values).reduce(setOne, text));
  }

  /** Number by number where the text has them, so that its layout stays. */
  setVector(path: Path, vector: unknown[]) {
    const setNumber = (text: string | null, value: unknown, axis: number) =>
      text && after(text, setValue(text, [this.name, ...path, axis], `${value}`));
    this.edit((text) => vector.reduce(setNumber, text) ?? after(text, setValue(text, [this.name, ...path], flow(vector))));
  }

  add(list: string, ...items: Record<string, string | number[]>[]) {
    const append = (text: string | null, keys: (typeof items)[number]) => {
      const entries = Object.entries(keys).map(([key, value]) => `${key}: ${Array.isArray(value) ? flow(value) : value}`);
      return text && after(text, appendItem(text, [this.name, list], `{ ${entries.join(", ")} }`));
    };
    this.edit((text) => items.reduce(append, text));
  }

  remove(list: string, index: number) {
    const [path, isLast] = [[this.name, list], this.count(list) === 1];
    this.edit((text) => {
      const without = after(text, removeItem(text, path, index));
      return this.keepSection(without && isLast ? applied(without, removeKey(without, path)) : without);
    });
  }

  /** A block that has lost its last key would be no section at all. */
  private keepSection(text: string | null) {
    return text === null || isFilled(valueAt(valuesOf(text), [this.name]))
      ? text
      : after(text, setValue(text, [this.name], "{}"));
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
