// Prints what web-ifc finds in an IFC file, as JSON: each product with the box of its solid, in meters and with Z up.
import { readFileSync } from "node:fs";
import { IfcAPI } from "web-ifc";

const ifc = new IfcAPI();
await ifc.Init();
const model = ifc.OpenModel(new Uint8Array(readFileSync(process.argv[2])));
const products = [];
ifc.StreamAllMeshes(model, ({ expressID, geometries }) => {
  const { geometryExpressID, flatTransformation: m } = geometries.get(0);
  const geometry = ifc.GetGeometry(model, geometryExpressID);
  const data = ifc.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());

  // Each vertex is a position and a normal, and the reader turns Y up.
  const points = Array.from({ length: data.length / 6 }, (_, vertex) => {
    const [x, y, z] = data.slice(6 * vertex);
    const along = (row) => m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row];
    return [along(0), -along(2), along(1)];
  });
  const corner = (pick) => [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis])));
  const line = ifc.GetLine(model, expressID);
  const kind = ifc.GetNameFromTypeCode(line.type);
  products.push({ id: expressID, kind, name: line.Name.value, min: corner(Math.min), max: corner(Math.max) });
});
for (const product of products) {
  const sets = await ifc.properties.getPropertySets(model, product.id, true);
  const properties = sets.flatMap((set) => set.HasProperties);
  product.properties = Object.fromEntries(properties.map((one) => [one.Name.value, one.NominalValue.value]));
}
console.log(JSON.stringify(products));
