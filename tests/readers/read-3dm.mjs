// Prints what npm's rhino3dm finds in a 3DM file, as JSON.
import { readFileSync } from "node:fs";
import rhino3dm from "rhino3dm";

const rhino = await rhino3dm();
const file = rhino.File3dm.fromByteArray(new Uint8Array(readFileSync(process.argv[2])));
const all = (table, count = table.count) => Array.from({ length: count }, (_, index) => table.get(index));

function describe(geometry) {
  if (geometry instanceof rhino.InstanceReference) {
    const block = file.instanceDefinitions().findId(geometry.parentIdefId);
    const mesh = file.objects().findId(block.getObjectIds()[0]).geometry().duplicate();
    mesh.transform(geometry.xform);
    return { kind: block.name, points: all(mesh.vertices()), mirrored: geometry.xform.determinant < 0 };
  }
  return geometry instanceof rhino.Mesh
    ? { kind: "mesh", points: all(geometry.vertices()) }
    : { kind: "curve", points: Array.from({ length: geometry.pointCount }, (_, index) => geometry.point(index)) };
}

const objects = all(file.objects())
  .filter((object) => !object.attributes().isInstanceDefinitionObject)
  .map((object) => ({ layer: object.attributes().layerIndex, valid: object.geometry().isValid, ...describe(object.geometry()) }));
console.log(
  JSON.stringify({
    millimeters: file.settings().modelUnitSystem === rhino.UnitSystem.Millimeters,
    layers: all(file.layers()).map(({ name, color }) => ({ name, color: [color.r, color.g, color.b] })),
    objects,
  }),
);
