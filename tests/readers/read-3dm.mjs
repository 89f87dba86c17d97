// Prints what npm's rhino3dm finds in a 3DM file, as JSON.
import { readFileSync } from "node:fs";
import rhino3dm from "rhino3dm";

const rhino = await rhino3dm();
const file = rhino.File3dm.fromByteArray(new Uint8Array(readFileSync(process.argv[2])));
const all = (table, count = table.count) => Array.from({ length: count }, (_, index) => table.get(index));

// In double precision, which survey coordinates need.
const pointsOf = (mesh) => Array.from({ length: mesh.vertices().count }, (_, index) => mesh.vertices().point3dAt(index));
const moved = (point, xform) =>
  [0, 1, 2].map((row) => [...point, 1].reduce((sum, value, column) => sum + value * xform[`m${row}${column}`], 0));

function describe(geometry) {
  if (geometry instanceof rhino.InstanceReference) {
    const block = file.instanceDefinitions().findId(geometry.parentIdefId);
    const mesh = file.objects().findId(block.getObjectIds()[0]).geometry();
    return {
      kind: block.name,
      points: pointsOf(mesh).map((point) => moved(point, geometry.xform)),
      mirrored: geometry.xform.determinant < 0,
    };
  }
  return geometry instanceof rhino.Mesh
    ? { kind: "mesh", points: pointsOf(geometry) }
    : { kind: "curve", points: Array.from({ length: geometry.pointCount }, (_, index) => geometry.point(index)) };
}

const objects = all(file.objects())
  .filter((object) => !object.attributes().isInstanceDefinitionObject)
  .map((object) => ({ layer: object.attributes().layerIndex, valid: object.geometry().isValid, ...describe(object.geometry()) }));
console.log(
  JSON.stringify({
    millimeters: file.settings().modelUnitSystem === rhino.UnitSystem.Millimeters,
    unit: Object.keys(rhino.UnitSystem).find((name) => rhino.UnitSystem[name] === file.settings().modelUnitSystem),
    layers: all(file.layers()).map(({ name, color }) => ({ name, color: [color.r, color.g, color.b] })),
    objects,
  }),
);
