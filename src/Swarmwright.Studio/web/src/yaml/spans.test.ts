import { expect, test } from "vitest";
import { parse } from "yaml";
import { appendItem, applied, namedFiles, removeItem, removeKey, renameFile, setBesideFile, setValue } from "./spans";

test.each([
  ["agents:\n  A:\n    sight: 1  # far\n", "agents:\n  A:\n    sight: 9  # far\n"],
  ["agents:\n  A:\n    random: 1  # r\n  # next\n  B:\n", "agents:\n  A:\n    random: 1  # r\n    sight: 9\n  # next\n  B:\n"],
  ["agents:\n  A: {}  # plain\n", "agents:\n  A: { sight: 9 }  # plain\n"],
  ["agents:\n  A:  # plain\n  B:\n", "agents:\n  A: { sight: 9 }  # plain\n  B:\n"],
  ["agents: { A }", "agents: { A: { sight: 9 } }"],
  ["Agents: { a: { sight: 1 }, A: { SIGHT: 2 } }", "Agents: { a: { sight: 1 }, A: { SIGHT: 9 } }"],
  ["agents:\n  B: &b { random: 1 }\n  A: *b\n", "agents:\n  B: &b { random: 1 }\n  A: { <<: *b, sight: 9 }\n"],
  ['{"agents": {"A": {"random": 1}}}', '{"agents": {"A": {"random": 1, sight: 9}}}'],
])("setting a key in %j touches nothing else", (before, after) => {
  expect(applied(before, setValue(before, ["agents", "A", "sight"], "9"))).toBe(after);
});

test.each([
  ["a:\n  x: 1\n  y: 2\n", "a:\n  y: 2\n"],
  ["a:\n  x: 1  # why\n  y: 2\n", "a:\n  # why\n  y: 2\n"],
  ["a: { x: 1, y: 2 }", "a: { y: 2 }"],
  ["a: { y: 2, x: 1 }", "a: { y: 2 }"],
  ["a: { x: 1 }", "a: {}"],
])("removing a key from %j", (before, after) => {
  expect(applied(before, removeKey(before, ["a", "x"]))).toBe(after);
});

test.each([
  ["steps: 1\n", 0],
  ["site:\nsteps: 1", 0],
  ["site: []", 0],
  ['{"steps": 1}', 0],
  ["site: [{ ground: 0 }]", 1],
  ["site: { ground: 0 }", 1],
  ["site:\n  ground: 0\n  as: wall\nsteps: 1", 1],
  ["site:\n- ground: 0  # floor\n  as: wall\n\nsteps: 1", 1],
])("an item is appended to %j", (before, others) => {
  const { site } = parse(applied(before, appendItem(before, ["site"], "{ sphere: 2 }")));
  expect([site.length, site.at(-1)]).toEqual([others + 1, { sphere: 2 }]);
});

test.each([
  ["f:\n  m: 1  # why\nsteps: 1\n", "f:\n  m: 1  # why\n  l:\n    - { x: 1 }\nsteps: 1\n"],
  ["f: { m: 1 }", "f: { m: 1, l: [{ x: 1 }] }"],
  ["f:\n  l:\n  - x: 0  # first\n  m: 1\n", "f:\n  l:\n  - x: 0  # first\n  - { x: 1 }\n  m: 1\n"],
  ["a: &a [{ x: 0 }]\nf: { l: *a }", "a: &a [{ x: 0 }]\nf: { l: *a }"],
])("an item is appended to the inner list of %j", (before, after) => {
  expect(applied(before, appendItem(before, ["f", "l"], "{ x: 1 }"))).toBe(after);
});

test.each([
  ["l: [{ x: [1, 2] }, { x: 3 }]", "l: [{ x: [1, 9] }, { x: 3 }]", "l: [{ x: 3 }]"],
  ["l:\n  - x: [1, 2]  # a-b\n  - x: 3\n", "l:\n  - x: [1, 9]  # a-b\n  - x: 3\n", "l:\n  # a-b\n  - x: 3\n"],
  ["l:\n- y: 0\n  x:\n  - 1\n  - 2\n- x: 3\n", "l:\n- y: 0\n  x:\n  - 1\n  - 9\n- x: 3\n", "l:\n- x: 3\n"],
  ["l: { x: [1, 2] }\nm: 1", "l: { x: [1, 9] }\nm: 1", "m: 1"],
])("the first item of %j is changed and removed", (before, changed, removed) => {
  expect(applied(before, setValue(before, ["l", 0, "x", 1], "9"))).toBe(changed);
  expect(applied(before, removeItem(before, ["l"], 0))).toBe(removed);
  expect([setValue(before, ["l", 2, "x"], "9"), removeItem(before, ["l"], 2)]).toEqual([null, null]);
});

test("text that cannot be read is left alone", () => {
  expect(setValue("agents: [", ["seed"], "1")).toBeNull();
});

test("any run of changes to any example changes only those values, and keeps every comment", () => {
  const examples = Object.values(
    import.meta.glob<string>("../../../../../examples/*.yaml", { query: "?raw", import: "default", eager: true }),
  );
  expect(examples.length).toBeGreaterThan(10);
  let state = 1;
  const draw = <T>(choices: T[]) => {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  };
  const commentsOf = (text: string) => text.match(/(?<=^|\s)# .*/g);
  const plain = (text: string) => JSON.parse(JSON.stringify(parse(text, { merge: true }), (_, value) => value ?? {}));

  for (const example of examples.filter((text) => parse(text).agents && !/[&*]\w/.test(text))) {
    let text = example;
    const expected = plain(text);
    for (let change = 0; change < 12; change++) {
      const [type, key] = [draw(["", ...Object.keys(expected.agents)]), draw(["sight", "radius", "random", "max_speed"])];
      const path = type ? ["agents", type, key] : ["defaults", key];
      if (!type) expected.defaults ??= {};
      const keys = type ? expected.agents[type] : expected.defaults;
      const removes = key in keys && draw([true, false]);
      text = applied(text, removes ? removeKey(text, path) : setValue(text, path, `${change}`));
      if (removes) delete keys[key];
      else keys[key] = change;
    }
    expect(plain(text)).toEqual(expected);
    expect(commentsOf(text)).toEqual(commentsOf(example));
  }
}, 120_000);

test("a file is renamed whole, with its folders, and nowhere else", () => {
  const text = "# urn.obj\nsite:\n  - { mesh: meshes/urn.obj }\n  - mesh: urn.obj # mine\ntarget: { mesh: meshes/urn.obj }";
  expect(namedFiles(renameFile(text, "meshes/urn.obj", "a, b.obj"))).toEqual(["a, b.obj", "urn.obj", "a, b.obj"]);
  expect(renameFile(text, "urn.obj", "x.obj")).toBe(text.replace("urn.obj # mine", '"x.obj" # mine'));
});

test("keys are set and removed beside a file, also the one that shares its line with the dash", () => {
  const text = "site:\n  - mesh: a.obj\n  - up: z\n    mesh: b.obj # mine\n    scale: 2\n";
  expect(setBesideFile(text, 1, { up: null, scale: null, fit: "3" })).toBe(
    "site:\n  - mesh: a.obj\n  - mesh: b.obj # mine\n    fit: 3\n",
  );
});
