import { expect, test } from "vitest";
import { cursorAt } from "./cursor";

test.each([
  ["se", "", false, "se"],
  ["agents:\n  A:\n    sig", "agents.A", false, "sig"],
  ["agents:\n  A:\n    sight: 1\n  B:\n    ", "agents.B", false, ""],
  ["agents:\n  A:\n    sight: 1\nst", "", false, "st"],
  ['agents:\n  "my: type": { color: "#e88", steering: th', "agents.my: type.steering", true, "th"],
  ["agents:\n  A: { center: [1, 2, 3], ra", "agents.A", false, "ra"],
  ["agents:\n  A:\n    rules:\n      - when: [chance 0.5, sees te", "agents.A.rules.when", false, "sees te"],
  ["agents:\n  A:\n    rules:\n    - when: [at 3]  # it's: late\n      d", "agents.A.rules", false, "d"],
  ["site:\n- box: [1, 1, 1]\n- sp", "site", false, "sp"],
  ["grammar:\n  - A -> B", "grammar", false, "A -> B"],
])("the cursor after %j", (text, path, isValue, typed) => {
  const cursor = cursorAt(text, text.length);
  expect([cursor?.path.join("."), cursor?.isValue, text.slice(cursor?.from)]).toEqual([path, isValue, typed]);
});

test("nothing is completed in a comment", () => {
  expect(cursorAt("steps: 1  # se", 14)).toBeNull();
});
