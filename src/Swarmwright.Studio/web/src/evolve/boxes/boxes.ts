import { isMap, isSeq, parseDocument } from "yaml";
import { type Change, keyAmong, removeKey, setValue, valueAt, valuesOf } from "../../yaml/spans";

/** The target of cube builders, as an experiment's text has it. */

export type Triple = [x: number, y: number, z: number];

export interface TargetBox {
  min: Triple;
  max: Triple;
  /** The comment on its line. */
  note?: string;
}

/** What a target must fit into, and where the swarm starts to build. */
export interface BuildArea {
  world: TargetBox;
  firstCubes: TargetBox[];
  cubeSize: number;
}

/** See CubeTerms.cs. */
export const maxBoxes = 64;

export const leastSide = 0.05;

export const tidy = (value: number) => Number(value.toFixed(4));

export const perAxis = (of: (axis: number) => number) => [0, 1, 2].map((axis) => tidy(of(axis))) as Triple;

export const sizeOf = ({ min, max }: TargetBox) => perAxis((axis) => max[axis] - min[axis]);

export const middleOf = ({ min, max }: TargetBox) => perAxis((axis) => (min[axis] + max[axis]) / 2);

/** Without a middle, it stands on the ground at the origin. */
export function boxOf(size: Triple, middle: Triple = [0, size[1] / 2, 0]): TargetBox {
  return { min: perAxis((axis) => middle[axis] - size[axis] / 2), max: perAxis((axis) => middle[axis] + size[axis] / 2) };
}

/** Pushes a box back into the world, and shrinks it only if it cannot fit. */
export function confined(box: TargetBox, world: TargetBox): TargetBox {
  const size = perAxis((axis) => Math.min(Math.max(sizeOf(box)[axis], leastSide), sizeOf(world)[axis]));
  const min = perAxis((axis) => Math.min(Math.max(box.min[axis], world.min[axis]), world.max[axis] - size[axis]));
  return { ...box, min, max: perAxis((axis) => min[axis] + size[axis]) };
}

export function readBuildArea(text: string): BuildArea {
  const cubes = valueAt(valuesOf(text), ["cubes"]);
  const cubeSize = Number(valueAt(cubes, ["size"])) || 0.15;
  const middles = listOf(valueAt(cubes, ["first"])).flatMap((middle) => (tripleOf(middle) ? [tripleOf(middle)] : []));
  return {
    world: boxOf(tripleOf(valueAt(cubes, ["world"])) ?? [10, 10, 10]),
    firstCubes: (middles.length > 0 ? middles : [undefined]).map((middle) => boxOf([cubeSize, cubeSize, cubeSize], middle)),
    cubeSize,
  };
}

/** None where the target is a mesh or a sphere. */
export function readBoxes(text: string): TargetBox[] {
  const target = valueAt(valuesOf(text), ["target"]);
  const [listed, notes] = [listOf(valueAt(target, ["boxes"])), notesIn(text)];
  return (listed.length > 0 ? listed : [target]).flatMap((item, index) => {
    const size = tripleOf(valueAt(item, ["box"]));
    return size ? [{ ...boxOf(size, tripleOf(valueAt(item, ["at"]))), note: notes[index] }] : [];
  });
}

/** Replaces the whole target. Null if the text cannot be read. */
export function writeBoxes(text: string, boxes: TargetBox[]): Change | null {
  const items = boxes.map((box) => `{ box: [${sizeOf(box).join(", ")}], at: [${middleOf(box).join(", ")}] }`);
  const root = parseDocument(text).contents;
  if (!valuesOf(text) || (isMap(root) && root.flow)) return setValue(text, ["target"], `{ boxes: [${items.join(", ")}] }`);

  const lines = items.map((item, index) => `    - ${item}${boxes[index].note ? `  # ${boxes[index].note}` : ""}`);
  const [block, old] = [["target:", "  boxes:", ...lines].join("\n"), removeKey(text, ["target"])];
  if (!old) return { from: text.trimEnd().length, to: text.length, insert: `\n\n${block}\n` };
  const rest = text[old.to] === "#" ? (/^.*\r?\n?/.exec(text.slice(old.to))?.[0].length ?? 0) : 0;
  return { from: old.from, to: old.to + rest, insert: `${block}\n` };
}

/** The engine takes a lone item for a list of one. */
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : []);

function tripleOf(value: unknown): Triple | undefined {
  const numbers = listOf(value).map(Number);
  return numbers.length === 3 && numbers.every(Number.isFinite) ? (numbers as Triple) : undefined;
}

function notesIn(text: string): (string | undefined)[] {
  const under = (node: unknown, key: string) =>
    isMap(node)
      ? node.get(
          keyAmong(
            node.items.map((entry) => `${entry.key}`),
            key,
          ),
          true,
        )
      : undefined;
  const list = under(under(parseDocument(text).contents, "target"), "boxes");
  return isSeq(list) ? list.items.map((item) => (isMap(item) ? item.comment?.trim().split("\n")[0] : undefined)) : [];
}
