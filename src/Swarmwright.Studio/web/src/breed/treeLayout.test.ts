import { expect, test } from "vitest";
import { layOut } from "./treeLayout";

test("lines run straight down, and branches never share a column", () => {
  const parents = [null, 1, 2, 1, 2, null, 4];
  const spots = layOut(parents.map((parent, index) => ({ number: index + 1, parent, label: "", hasCover: false })));
  expect(Object.fromEntries(spots.map(({ generation, row, column }) => [generation.number, [row, column]]))).toEqual({
    1: [0, 0],
    2: [1, 0],
    3: [2, 0],
    5: [2, 1],
    4: [1, 2],
    7: [2, 2],
    6: [0, 3],
  });
});
