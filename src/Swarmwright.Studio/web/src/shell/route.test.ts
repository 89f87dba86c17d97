import { expect, test, vi } from "vitest";

test("a page that has just loaded cannot undo the user's move to another", async () => {
  const location = { hash: "#/evolve" };
  let tellOfChange = () => {};
  vi.stubGlobal("location", location);
  vi.stubGlobal("history", { replaceState: (_state: null, _title: string, hash: string) => (location.hash = hash) });
  vi.stubGlobal("addEventListener", (_name: string, listener: () => void) => (tellOfChange = listener));
  const { go, readdress, route } = await import("./route");

  readdress("evolve", "new");
  readdress("evolve", "7");
  expect(location.hash).toBe("#/evolve/7");

  go("evolve", "8");
  readdress("evolve", "new");
  tellOfChange();
  expect(route.value).toEqual(["evolve", "8"]);

  go("edit", "mine");
  tellOfChange();
  readdress("evolve", "new");
  expect(location.hash).toBe("#/edit/mine");
});
