import type { Design, Results } from "../../store/runs";

/** A term or a gene, as an axis of the front's charts. */
export interface Dimension {
  name: string;
  kind: "objective" | "limit" | "gene";
  /** Such as "kg, less is better". */
  note: string;
  read: (design: Design) => number;
  /** The lowest and highest value on the front. They are equal if all designs are alike in it. */
  low: number;
  high: number;
  /** For a gene that is a choice of words: those words. Its values are their positions. */
  words?: string[];
}

/** For each brushed dimension, the values between which a design must lie. */
export type Brushes = Record<string, [low: number, high: number]>;

export interface Point {
  x: number;
  y: number;
}

/** The objectives, the terms that have limits, and the genes other than free rules. */
export function dimensionsOf({ objectives, require, genes, units, front }: Results): Dimension[] {
  const measured = (name: string, kind: Dimension["kind"], note: string, read: Dimension["read"], words?: string[]) => {
    const values = front.map(read);
    return { name, kind, note, read, words, low: Math.min(...values), high: Math.max(...values) };
  };
  const term = (name: string, kind: Dimension["kind"], note: string) =>
    measured(name, kind, units[name] ? `${units[name]}, ${note}` : note, (design) => design.terms[name]);
  const counted = objectives.filter(({ weight }) => weight !== 0);
  return [
    ...counted.map(({ name, weight }) => term(name, "objective", weight > 0 ? "more is better" : "less is better")),
    ...require
      .filter(({ name }) => !counted.some((other) => other.name === name))
      .map(({ name }) => term(name, "limit", "limit")),
    ...genes.flatMap(({ path, isRules }, index) => {
      if (isRules) return [];
      const texts = [...new Set(front.map((design) => design.genes[index]))].sort();
      const words = texts.every((text) => Number.isFinite(Number(text))) ? undefined : texts;
      const read = (design: Design) => words?.indexOf(design.genes[index]) ?? Number(design.genes[index]);
      return [measured(path, "gene", "gene", read, words)];
    }),
  ];
}

/** Where a value lies, from 0 to 1. */
export const shareOf = ({ low, high }: Dimension, value: number) => (high > low ? (value - low) / (high - low) : 0.5);

/** The ends are exact, so that a brush to the end of an axis holds the design that lies there. */
export const valueAtShare = ({ low, high }: Dimension, share: number) =>
  share <= 0 ? low : share >= 1 ? high : low + share * (high - low);

export const isBrushed = (design: Design, dimensions: Dimension[], brushes: Brushes) =>
  dimensions.every(({ name, read }) => {
    const [low, high] = brushes[name] ?? [-Infinity, Infinity];
    return read(design) >= low && read(design) <= high;
  });

/** Round values between the ends, about so many. */
export function ticksOf({ low, high }: { low: number; high: number }, wanted: number): number[] {
  if (!(high > low)) return [low];
  const rough = (high - low) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * 1.5 >= rough / power) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)) + 0);
}

const sides = [-1, 1, 0].flatMap((x) => [-1, 1, 0].map((y) => ({ x, y }))).slice(0, -1);

/**
 * Gives as many points as it can a square of this size beside them, the earlier first. The first two get theirs further off if
 * they must. No square covers another, or a point, or leaves the area. The answer has the middle of each point's square, or
 * nothing for a point without one.
 */
export function placePictures(points: Point[], size: number, area: Point): (Point | undefined)[] {
  const [taken, half, clearance] = [[] as Point[], size / 2, 7];
  const isApart = (a: Point, b: Point, by: number) => Math.abs(a.x - b.x) >= by || Math.abs(a.y - b.y) >= by;
  const isFree = (at: Point) =>
    taken.every((other) => isApart(at, other, size + 4)) && points.every((other) => isApart(at, other, half + clearance));
  const within = (value: number, length: number) => Math.min(Math.max(value, half), length - half);
  return points.map((point, index) => {
    const place = (index < 2 ? [1, 2, 3, 5] : [1])
      .map((times) => times * (half + clearance + 3))
      .flatMap((far) => sides.map(({ x, y }) => ({ x: within(point.x + x * far, area.x), y: within(point.y + y * far, area.y) })))
      .find(isFree);
    if (place) taken.push(place);
    return place;
  });
}
