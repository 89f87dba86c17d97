import { add, cross, direction, dot, perpendicular, scale } from "./vectors.js";

/** @import { Vector } from "./vectors.js" */

/**
 * What PageWriter puts into the page.
 * @typedef {object} Data
 * @property {number} lastStep
 * @property {boolean} endsAsBuilt
 * @property {number | null} ground
 * @property {number} lines
 * @property {number} meshes
 * @property {Record<string, string>} columns
 * @property {number} azimuth
 * @property {number} elevation
 * @property {number} zoom
 * @property {boolean} orthographic
 * @property {Vector | null} eye
 * @property {Vector | null} target
 * @property {Vector | null} sun
 * @property {string} background
 * @property {{ title: string, keys: [string, string][] } | null} legend
 */

/** @typedef {(column: string) => number} Next Gives the next value of a column. */
/** @typedef {{ at: Vector, paint: number[], born: number, radius: number }} Point */

const unit = 2 ** -16;

/** Three floats of position, three of steps, four bytes of normal, and four of color and finish. */
export const vertexBytes = 32;

/** @type {(columns: Record<string, string>) => Promise<Next>} */
async function unpack(columns) {
  /** @type {Record<string, { bytes: Uint8Array, at: number, value: number }>} */
  const open = {};
  for (const [name, text] of Object.entries(columns)) {
    const packed = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
    const bytes = await new Response(packed.stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
    open[name] = { bytes: new Uint8Array(bytes), at: 0, value: 0 };
  }
  return (name) => {
    const column = open[name];
    let zigzag = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = column.bytes[column.at++];
      zigzag |= (byte & 127) << shift;
    }
    column.value += (zigzag >>> 1) ^ -(zigzag & 1);
    return column.value;
  };
}

/** Triangles, as the graphics card takes them. */
export class Model {
  bytes = new DataView(new ArrayBuffer(1 << 16));
  count = 0;
  /** @type {number[]} */
  solid = [];
  /** @type {number[]} */
  translucent = [];
  /** @type {Vector[]} What the first view has to hold. */
  outline = [];

  /** @param {Data} data */
  static async read(data) {
    const [model, next] = [new Model(), await unpack(data.columns)];
    for (let i = 0; i < data.lines; i++) model.readTube(next);
    for (let i = 0; i < data.meshes; i++) model.readMesh(next);
    return model;
  }

  /** @type {(next: Next, hasRadius: boolean) => Point} */
  readPoint(next, hasRadius) {
    const at = scale([next("x"), next("y"), next("z")], unit);
    this.outline.push(at);
    const paint = [next("red"), next("green"), next("blue"), next("finish")];
    return { at, paint, born: next("born"), radius: hasRadius ? next("radius") * unit : 0 };
  }

  /** @param {Next} next */
  readMesh(next) {
    const [first, until, corners] = [this.count, next("until"), next("isTranslucent") ? this.translucent : this.solid];
    for (let left = next("vertices"); left > 0; left--) {
      const point = this.readPoint(next, false);
      this.addVertex(point.at, scale([next("normalX"), next("normalY"), next("normalZ")], 1 / 127), point, point.born, until);
    }
    for (let left = next("corners"); left > 0; left--) corners.push(first + next("corner"));
  }

  /**
   * Rings along a center line, each turned as little as possible from the one before, with a dome at each end.
   * @param {Next} next
   */
  readTube(next) {
    const line = Array.from({ length: next("points") }, () => this.readPoint(next, true));
    const [edges, flatEnds, until, first] = [next("edges"), next("flatEnds"), next("until"), this.count];
    const from = line.reduce((first, point) => Math.min(first, point.born), Infinity);
    const widest = line.reduce((most, point) => Math.max(most, point.radius), 0);
    const sides = edges < 7 ? edges : Math.min(Math.max(Math.round(150 * Math.sqrt(widest)), 5), 40);
    const domeRings = Math.min(Math.ceil(30 * Math.sqrt(widest)), 5);
    let before = direction(add(line[Math.min(1, line.length - 1)].at, line[0].at, -1));
    let side = perpendicular(before);
    line.forEach((point, i) => {
      const after = direction(add((line[i + 1] ?? point).at, point.at, -1), before);
      const tangent = direction(add(before, after), before);
      const miter = scale(
        direction(add(after, before, -1), [0, 0, 0]),
        Math.sqrt(Math.abs(1 / Math.max(dot(tangent, after), 0.5) - 1)),
      );
      side = direction(add(side, tangent, -dot(side, tangent)), perpendicular(tangent));
      const other = cross(tangent, side);

      /** @type {(latitude: number, depth: number) => void} A ring of the tube, or of a dome that is `depth` radii deep. */
      const addRing = (latitude, depth) => {
        const [rise, width] = [Math.sin((latitude * Math.PI) / 2), Math.cos((latitude * Math.PI) / 2)];
        const middle = add(point.at, tangent, point.radius * rise * depth);
        for (let k = 0; k < sides; k++) {
          const radial = add(scale(side, Math.cos((2 * Math.PI * k) / sides)), other, Math.sin((2 * Math.PI * k) / sides));
          const normal = scale(direction(add(scale(radial, width * depth), tangent, rise)), edges < 7 ? 0 : 1);
          this.addVertex(add(middle, add(radial, miter, dot(miter, radial)), point.radius * width), normal, point, from, until);
        }
      };
      for (let k = i === 0 ? domeRings : 0; k > 0; k--) addRing(-k / domeRings, flatEnds & 1 ? 0.2 : 1);
      addRing(0, 1);
      for (let k = 1; i === line.length - 1 && k <= domeRings; k++) addRing(k / domeRings, flatEnds & 2 ? 0.2 : 1);
      before = after;
    });
    for (let ring = first; ring + sides < this.count; ring += sides) {
      for (let k = 0; k < sides; k++) {
        const [left, right] = [ring + k, ring + ((k + 1) % sides)];
        this.solid.push(left, right, right + sides, left, right + sides, left + sides);
      }
    }
  }

  /**
   * Its whole tube or box is drawn only between the steps `from` and `until`. A normal of zero asks for flat shading.
   * @type {(at: Vector, normal: Vector, point: Point, from: number, until: number) => void}
   */
  addVertex(at, normal, point, from, until) {
    const start = this.count++ * vertexBytes;
    if (start + vertexBytes > this.bytes.byteLength) {
      const larger = new Uint8Array(2 * this.bytes.byteLength);
      larger.set(new Uint8Array(this.bytes.buffer));
      this.bytes = new DataView(larger.buffer);
    }
    for (let i = 0; i < 3; i++) {
      this.bytes.setFloat32(start + 4 * i, at[i], true);
      this.bytes.setInt8(start + 24 + i, Math.round(normal[i] * 127));
    }
    this.bytes.setFloat32(start + 12, point.born, true);
    this.bytes.setFloat32(start + 16, from, true);
    this.bytes.setFloat32(start + 20, until < 0 ? 1e9 : until, true);
    for (let i = 0; i < 4; i++) this.bytes.setUint8(start + 28 + i, point.paint[i]);
  }
}
