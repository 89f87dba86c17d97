import { expect, test } from "vitest";
import type { Design, Results } from "../../store/runs";
import { dimensionsOf, isBrushed, placePictures, ticksOf, valueAtShare } from "./scales";

const design = (mass: number, shade: number, ...genes: string[]) =>
  ({ terms: { mass, shade, reach: 1 }, genes }) as unknown as Design;

const results = {
  objectives: [
    { name: "mass", weight: -1 },
    { name: "shade", weight: 2 },
  ],
  require: [{ name: "mass" }, { name: "reach" }],
  units: { mass: "kg" },
  genes: [{ path: "steps" }, { path: "defaults.steering" }, { path: "grammar", isRules: true }],
  front: [design(0.1, 0.2, "10", "thrust", "A -> A"), design(0.2, 0.5, "9", "linear", ""), design(0.3, 0.9, "30", "thrust", "")],
} as unknown as Results;

test("each objective, limit and gene is one axis, and free rules are none", () => {
  expect(dimensionsOf(results).map(({ name, note, low, high }) => [name, note, low, high])).toEqual([
    ["mass", "kg, less is better", 0.1, 0.3],
    ["shade", "more is better", 0.2, 0.9],
    ["reach", "limit", 1, 1],
    ["steps", "gene", 9, 30],
    ["defaults.steering", "gene", 0, 1],
  ]);
});

test("a design must lie within every brush, and a brush to an end holds the design there", () => {
  const dimensions = dimensionsOf(results);
  const mass: [number, number] = [valueAtShare(dimensions[0], 0.4), valueAtShare(dimensions[0], 1.2)];
  expect(results.front.map((one) => isBrushed(one, dimensions, { mass }))).toEqual([false, true, true]);
  expect(results.front.map((one) => isBrushed(one, dimensions, { mass, steps: [9, 10] }))).toEqual([false, true, false]);
});

test("ticks are round", () => {
  expect(ticksOf({ low: 0.07, high: 0.62 }, 5)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  expect(ticksOf({ low: -1200, high: 900 }, 4)).toEqual([-1000, -500, 0, 500]);
  expect(ticksOf({ low: 3, high: 3 }, 4)).toEqual([3]);
});

test("pictures cover neither each other nor a point, and stay in the area", () => {
  const points = Array.from({ length: 200 }, (_, at) => ({ x: 20 + at * 2.8, y: 380 - 25 * Math.sqrt(at) }));
  const placed = placePictures(points, 60, { x: 600, y: 400 }).filter((place) => place !== undefined);
  const distance = (a: { x: number; y: number }, b: typeof a) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  expect(placed.length).toBeGreaterThan(5);
  for (const place of placed) {
    expect(placed.filter((other) => distance(place, other) < 60)).toEqual([place]);
    expect(points.filter((point) => distance(place, point) < 30)).toEqual([]);
    expect(Math.min(place.x, place.y, 600 - place.x, 400 - place.y)).toBeGreaterThanOrEqual(30);
  }
});
