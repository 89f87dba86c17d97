// Prints recast-reach.txt: for each seed of terraces.yaml, whether recast-navigation 0.44.0 walks from the ground to the top
// of every fifth layer. Run it in this folder after `npm install recast-navigation`, as `node recast.mjs swarm`.
// 1: it does. r: it does, but not with a step that is one voxel lower. e: only if it keeps no distance from edges.
// 0: it does not.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { init, NavMeshQuery } from "recast-navigation";
import { generateSoloNavMesh } from "recast-navigation/generators";

const [command, ...flags] = process.argv.slice(2);
const [cs, ch] = [0.05, 0.01];
const settings = { cs, ch, walkableRadius: 6, walkableHeight: 210, walkableClimb: 20, walkableSlopeAngle: 35 };
const boxCorners = [0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6];

function grow(seed) {
  execFileSync(command, [...flags, "grow", "terraces.yaml", "--seed", `${seed}`, "-o", "grown.csv"], { stdio: "ignore" });
  const rows = readFileSync("grown.csv", "utf8").trim().split("\n").slice(1);
  rmSync("grown.csv");
  return rows
    .map((row) => row.split(","))
    .map((cells) => ({ kind: cells[8], at: cells.slice(4, 7).map(Number), size: cells.slice(10, 13).map(Number) }));
}

function reach(boxes, changes) {
  const positions = boxes.flatMap(({ at, size }) =>
    [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => at.map((middle, axis) => middle + size[axis] * (((corner >> axis) & 1) - 0.5))),
  );
  const indices = boxes.flatMap((_, box) => boxCorners.map((corner) => 8 * box + corner));
  const { navMesh } = generateSoloNavMesh(positions, indices, { ...settings, ...changes, detailSampleMaxError: 5 });
  const query = new NavMeshQuery(navMesh, { maxNodes: 60000 });
  const answers = boxes
    .filter((box) => box.kind === "layer")
    .filter((_, index) => index % 5 === 4)
    .map(({ at: [x, y, z], size }) => {
      const end = { x, y: y + size[1] / 2, z };
      const found = query.findClosestPoint(end, { halfExtents: { x: 0.25, y: 0.41, z: 0.25 } });
      if (!found.success || !found.polyRef || Math.hypot(found.point.x - x, found.point.z - z) > 0.24) return 0;
      const start = query.findClosestPoint({ x: -15, y: 0, z: -15 });
      const { polys } = query.findPath(start.polyRef, found.polyRef, start.point, found.point, { maxPathPolys: 4000 });
      return Number(polys.get(polys.size - 1) === found.polyRef);
    });
  navMesh.destroy();
  return answers;
}

await init();
for (let seed = 1; seed <= 20; seed++) {
  const boxes = [...grow(seed), { at: [0, -0.5, 0], size: [36, 1, 36] }];
  const [usual, lower, thin] = [{}, { walkableClimb: 19 }, { walkableRadius: 0 }].map((changes) => reach(boxes, changes));
  console.log(usual.map((yes, place) => (yes ? (lower[place] ? "1" : "r") : thin[place] ? "e" : "0")).join(""));
}
