import { expect, test } from "vitest";
import { withInline } from "./inline";
import { applied, setValue, valuesOf } from "./spans";

const scenes = [
  "# Costs $& and $1.\nsteps: 5\n\nagents:\n  A: &one { sight: 2 }\n  B: *one\n# The end\n",
  "%YAML 1.2\n---\nsteps: 5\r\ngrammar:\r\n- A -> A A\r\n...\n",
  '{\n"steps": 5,\n"agents": { "A": {} }\n}',
  "--- { steps: 5 }",
];

test.each(scenes)("a document means the same under a key, and another replaces all of it: %j", (scene) => {
  const text = `${withInline("seed: 1", "scene", scene)}\npopulation: 3\n`;
  expect(valuesOf(text)).toEqual({ seed: "1", scene: valuesOf(scene), population: "3" });
  expect(withInline(text, "scene", "steps: 6")).toBe("seed: 1\n\nscene:\n  steps: 6\n\npopulation: 3\n");
  expect(withInline(text, "scene", scene)).toBe(text);
});

test("paths to types whose names differ only in case are two keys", () => {
  const text = "vary: { agents.A.sight: [1, 2] }";
  expect(valuesOf(applied(text, setValue(text, ["vary", "agents.a.sight"], "[3, 4]")))).toEqual({
    vary: { "agents.A.sight": ["1", "2"], "agents.a.sight": ["3", "4"] },
  });
});
