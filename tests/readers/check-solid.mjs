// Prints what manifold-3d makes of each binary STL file named, as one JSON list. It throws where a mesh is not manifold.
import { readFileSync } from "node:fs";
import load from "manifold-3d";

const wasm = await load();
wasm.setup();

function weld(file) {
  const numbers = new Map();
  const points = [];
  const triVerts = new Uint32Array(3 * file.readUInt32LE(80));
  for (let corner = 0; corner < triVerts.length; corner++) {
    const at = 96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3);
    const key = file.toString("latin1", at, at + 12);
    if (!numbers.has(key)) {
      numbers.set(key, numbers.size);
      points.push(file.readFloatLE(at), file.readFloatLE(at + 4), file.readFloatLE(at + 8));
    }
    triVerts[corner] = numbers.get(key);
  }
  return new wasm.Mesh({ numProp: 3, vertProperties: new Float32Array(points), triVerts });
}

const reports = process.argv.slice(2).map((path) => {
  const solid = new wasm.Manifold(weld(readFileSync(path)));
  return { status: solid.status(), volume: solid.volume() };
});
console.log(JSON.stringify(reports));
