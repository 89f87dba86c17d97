import { expect, test } from "vitest";
import { applied } from "../../yaml/spans";
import { boxOf, confined, readBoxes, readBuildArea, writeBoxes } from "./boxes";

const text = `steps: 9 # stays
target:
  boxes:
    - { box: [1, 4, 1] }  # the pier
    - { box: [2, 0.7, 1], at: [1.5, 2.65, 0] }  # the arm

genome: cubes
`;

test("boxes are read with their comments, and one without a place stands on the ground", () => {
  expect(readBoxes(text)).toEqual([
    { min: [-0.5, 0, -0.5], max: [0.5, 4, 0.5], note: "the pier" },
    { min: [0.5, 2.3, -0.5], max: [2.5, 3, 0.5], note: "the arm" },
  ]);
});

test("writing changes only the target, and each comment stays with its box", () => {
  expect(applied(text, writeBoxes(text, readBoxes(text).slice(0, 1)))).toBe(
    "steps: 9 # stays\ntarget:\n  boxes:\n    - { box: [1, 4, 1], at: [0, 2, 0] }  # the pier\n\ngenome: cubes\n",
  );
});

test.each(["genome: cubes", "target: { mesh: a.stl } # old\nsteps: 1", "{ target: { sphere: 2 } }", "Target:\n  box: [1, 1, 1]"])(
  "boxes replace whatever target there was in %j",
  (before) => {
    const boxes = [boxOf([1, 2, 3]), boxOf([0.1, 0.2, 0.3], [1, 1, -1])];
    expect(readBoxes(applied(before, writeBoxes(before, boxes)))).toEqual(boxes);
  },
);

test("a box is pushed back into the world before it is shrunk", () => {
  const { world } = readBuildArea("cubes: { world: [4, 6, 4] }");
  expect(confined(boxOf([1, 9, 1], [3, 0, 0]), world)).toEqual({ min: [1, 0, -0.5], max: [2, 6, 0.5] });
});
