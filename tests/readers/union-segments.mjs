// The peer of the fuse benchmark: manifold-3d's union of round cones, each the hull of two balls.
// Arguments: a JSON file with [x, y, z, radius, x, y, z, radius] for each segment, and the number of sides of a ball.
import { readFileSync } from "node:fs";
import load from "manifold-3d";

const wasm = await load();
wasm.setup();
const { Manifold } = wasm;
const segments = JSON.parse(readFileSync(process.argv[2], "utf8"));
const ball = Manifold.sphere(1, Number(process.argv[3]));
const place = ([x, y, z, radius]) => ball.scale(radius).translate([x, y, z]);
const cones = segments.map((segment) => Manifold.hull([place(segment), place(segment.slice(4))]));

// Operations are lazy. Asking for a count builds the cones before the clock starts, and the union before it stops.
for (const cone of cones) {
  cone.numTri();
}
const [start, startCpu] = [performance.now(), process.cpuUsage()];
const union = Manifold.union(cones);
const triangles = union.numTri();
const seconds = (performance.now() - start) / 1000;
const { user, system } = process.cpuUsage(startCpu);
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ seconds, cpuSeconds: (user + system) / 1e6, megabytes, triangles, volume: union.volume() }));
