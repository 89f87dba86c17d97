import { BoxGeometry, BufferGeometry, CapsuleGeometry, Color, ConeGeometry, Float32BufferAttribute } from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import type { SiteMesh } from "../growth/Growth";

/** Rings of `sides` quads. A vertex is (share of a turn, and the two numbers of its ring); the shader puts it in place. */
function lathe(sides: number, rings: [number, number][]): BufferGeometry {
  const [positions, indices]: number[][] = [[], []];
  for (const [index, ring] of rings.entries()) {
    for (let side = 0; side < sides; side++) {
      positions.push(side / sides, ...ring);
      const [here, next] = [index * sides + side, index * sides + ((side + 1) % sides)];
      if (index > 0) indices.push(here - sides, here, next, here - sides, next, next - sides);
    }
  }
  return new BufferGeometry().setAttribute("position", new Float32BufferAttribute(positions, 3)).setIndex(indices);
}

/** A tube with round ends. A ring is (0 at the start or 1 at the end, latitude on that end's cap). */
function tube(sides: number, startCap: number[], endCap: number[]): BufferGeometry {
  const rings = (end: number, degrees: number[]) => degrees.map((angle): [number, number] => [end, (angle * Math.PI) / 180]);
  return lathe(sides, [...rings(0, startCap), ...rings(1, endCap)]);
}

/** The more pieces there are, the smaller each is on the screen, and the fewer triangles it gets. */
const tubes = [
  { upTo: 40_000, shape: tube(12, [-90, -42, 0], [0, 32, 62, 90]) },
  { upTo: 250_000, shape: tube(6, [-90, 0], [0, 90]) },
  { upTo: Infinity, shape: tube(4, [0], [0]) },
];

export const tubeFor = (pieces: number) => (tubes.find((level) => pieces <= level.upTo) ?? tubes[0]).shape;

export const box = new BoxGeometry();

export const pyramid = new ConeGeometry(0.28, 1, 4).translate(0, 0.2, 0);

const limb = (x: number, low: number, high: number, radius: number) =>
  new CapsuleGeometry(radius, high - low - 2 * radius, 3, 8).translate(x, (low + high) / 2, 0);

/** Of height 1, and facing +z. */
export const person = mergeGeometries([
  ...[-1, 1].flatMap((side) => [limb(0.048 * side, 0, 0.55, 0.04), limb(0.124 * side, 0.44, 0.82, 0.024)]),
  limb(0, 0.45, 0.87, 0.097).scale(1, 1, 0.7),
  limb(0, 0.865, 1, 0.056),
]);

/** A ring is (distance as a share of the sight, angle as a share of the view angle). */
export const viewCone = lathe(20, [[0, 1], ...[8, 7, 6, 5, 4, 3, 2, 1, 0].map((part): [number, number] => [1, part / 8])]);

/** Many meshes as one, so that a site of any size is one draw call. */
export function merge(meshes: SiteMesh[]): BufferGeometry {
  const size = meshes.reduce((sum, mesh) => sum + mesh.vertices * 3, 0);
  const [positions, normals, colors] = [0, 1, 2].map(() => new Float32BufferAttribute(size, 3));
  const indices: number[] = [];
  let first = 0;
  for (const mesh of meshes) {
    positions.set(mesh.positions, first * 3);
    normals.set(mesh.normals, first * 3);
    const color = new Color(mesh.color);
    for (let i = 0; i < mesh.vertices; i++) color.toArray(colors.array, (first + i) * 3);
    for (const index of mesh.indices) indices.push(first + index);
    first += mesh.vertices;
  }
  return new BufferGeometry()
    .setAttribute("position", positions)
    .setAttribute("normal", normals)
    .setAttribute("tint", colors)
    .setIndex(indices);
}
