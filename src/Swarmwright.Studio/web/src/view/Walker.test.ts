import { Vector3 } from "three";
import { expect, test } from "vitest";
import { Box, Growth } from "../growth/Growth";
import type { SceneSummary } from "../growth/packet";
import { never } from "../growth/Rows";
import { Walker } from "./Walker";

/** Walks 6 m along x from the origin, among boxes 40 m wide that are given by their x and y from and to. */
function walkAmong(...boxes: number[][]) {
  const growth = new Growth({} as SceneSummary, []);
  for (const [left, right, low, high] of boxes) {
    const at = growth.boxes.add();
    growth.boxes.data.set([(left + right) / 2, (low + high) / 2, 0, right - left, high - low, 40, 0, 0, 0, 1], at);
    growth.boxes.data[at + Box.removedAt] = never;
  }
  const walker = new Walker(growth, { stature: 1.75, width: 0.6, step: 0.2, ground: 0, start: null });
  walker.walk(new Vector3(6, 0, 0));
  return walker.foot;
}

test.each([
  ["a thin wall", [2, 2.01, 0, 3]],
  ["a ledge", [2, 9, 0, 0.35]],
  ["a low lintel", [2, 2.2, 1.6, 3]],
])("%s stops a walker", (_, box) => {
  const foot = walkAmong(box);
  expect(foot.x).toBeGreaterThan(1.5);
  expect(foot.x).toBeLessThanOrEqual(2);
  expect(foot.y).toBe(0);
});

test("a walker passes a door, climbs stairs, and stops at the edge of the floor", () => {
  const stairs = [0, 1, 2, 3, 4].map((step) => [2 + 0.3 * step, 5, 0, 0.18 * (step + 1)]);
  const foot = walkAmong([1, 1.2, 2, 3], ...stairs);
  expect(foot.y).toBeCloseTo(0.9);
  expect(foot.x).toBeGreaterThan(4.8);
  expect(foot.x).toBeLessThan(5.01);
});
