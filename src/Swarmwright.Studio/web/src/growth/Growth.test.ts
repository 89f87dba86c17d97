import { Quaternion, Ray, Vector3 } from "three";
import { expect, test } from "vitest";
import { Flier } from "./Flight";
import { Growth } from "./Growth";
import { Packet, type SceneSummary, type Tables } from "./packet";
import { pick } from "./picking";
import { Piece } from "./pieces";

const floats = (...values: number[]) => [...new Int32Array(new Float32Array(values).buffer)];
const node = (parent: number, step: number, at: number[]) => [parent, 0, 7, step, ...floats(...at, 0.5)];

function grown(tables: Partial<Tables>, words: number[]) {
  const growth = new Growth({ types: [{ rules: ["first", "second"], traceRules: ["timer"] }] } as SceneSummary, []);
  const bytes = new Int32Array([2, 0, ...words]);
  new Uint8Array(bytes.buffer).set(new TextEncoder().encode("{}"), 4);
  growth.apply(new Packet(bytes.buffer), { nodes: 0, elements: 0, removals: 0, frames: 0, ...tables }, growth.progress.value);
  return growth;
}

test("the rings of a helix face along it, meet, and do not twist", () => {
  const points = Array.from({ length: 200 }, (_, i) => [4 * Math.cos(i / 5), i / 4, 4 * Math.sin(i / 5)]);
  const { data } = grown(
    { nodes: 200 },
    points.flatMap((point, i) => node(i - 1, i, point)),
  ).pieces;
  const ring = (row: number, column: number) => new Quaternion().fromArray(data, row * Piece.width + column);
  for (let row = 2; row < 200; row++) {
    const heading = new Vector3(...points[row]).sub(new Vector3(...points[row - 1])).normalize();
    expect(new Vector3(0, 1, 0).applyQuaternion(ring(row, Piece.endRing)).distanceTo(heading)).toBeLessThan(1e-4);
    expect(ring(row, Piece.startRing).toArray()).toEqual(ring(row - 1, Piece.endRing).toArray());
    expect(ring(row, Piece.startRing).conjugate().multiply(ring(row, Piece.endRing)).y).toBeCloseTo(0, 5);
  }
});

test("a trace that stands still or turns right back stays finite", () => {
  const heights = [0, 0, 1, 1, 0, 2];
  const { pieces } = grown(
    { nodes: 6 },
    heights.flatMap((y, i) => node(i - 1, i, [0, y, 0])),
  );
  expect([pieces.count, pieces.data.every(Number.isFinite)]).toEqual([6, true]);
});

test("a ray picks the nearest part that stands at the step", () => {
  // Long along z, and turned a quarter so that it lies along x.
  const rod = [0, 9, 1, 5, ...floats(2, 1, 3, 0.2, 0.2, 6, 0, Math.SQRT1_2, 0, Math.SQRT1_2)];
  const growth = grown({ nodes: 2, elements: 1, removals: 1 }, [
    ...node(-1, 0, [0, 0, 0]),
    ...node(0, 2, [0, 2, 0]),
    ...rod,
    0,
    8,
  ]);
  const at = (step: number, x = 0) => pick(growth, step, new Ray(new Vector3(x, 1, 10), new Vector3(0, 0, -1)), 0);
  expect([1, 4, 5, 8].map((step) => at(step)?.kind)).toEqual([undefined, "trace", "rod", "trace"]);
  expect(at(5)).toMatchObject({ agent: 9, step: 5, rules: ["second"] });
  expect(at(4, 0.6)).toBeNull();
});

test("a piece of trace stands until the step that removed it", () => {
  const growth = grown({ nodes: 2, removals: 1 }, [...node(-1, 0, [0, 0, 0]), ...node(0, 2, [0, 2, 0]), ~1, 6]);
  const ray = new Ray(new Vector3(0, 1, 10), new Vector3(0, 0, -1));
  expect([5, 6].map((step) => pick(growth, step, ray, 0)?.kind)).toEqual(["trace", undefined]);
});

test("between two frames an agent moves evenly, and one that is gone in the next stays put", () => {
  const agent = (id: number, x: number) => [id, 0, 0x81, ...floats(x, 0, 0)];
  const shown = grown({ frames: 2 }, [0, 2, ...agent(1, 5), ...agent(2, 0), 10, 2, ...agent(2, 20), ...agent(3, 9)]).flight.at(
    2.5,
  );
  expect([shown.count, shown.data[0], shown.data[Flier.width], shown.data[Flier.heading]]).toEqual([2, 5, 5, -127]);
});
