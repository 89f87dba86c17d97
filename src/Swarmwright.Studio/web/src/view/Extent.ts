import { Box3, MathUtils, type PerspectiveCamera, Sphere, Vector3 } from "three";
import { Box, type Growth } from "../growth/Growth";
import { Piece } from "../growth/pieces";
import type { Rows } from "../growth/Rows";

const maxSamples = 4000;

/** The room that a growth takes over all its steps, so that camera, ground and lights stand still while it plays. */
export class Extent {
  readonly box = new Box3();
  readonly sphere = new Sphere();
  readonly ground: number;
  private readonly samples: Sphere[] = [];

  /** @param room Coordinates of further points to keep in frame. */
  constructor(growth: Growth, withSite: boolean, room: number[] = [], ghosts?: Rows) {
    const [ball, reach] = [new Sphere(), new Box3()];
    let [seen, stride] = [0, 1];
    const visit = (points: Float32Array, at: number, radius = 0) => {
      ball.center.fromArray(points, at);
      ball.radius = radius;
      this.box.union(ball.getBoundingBox(reach));
      if (seen++ % stride > 0) return;
      if (this.samples.push(ball.clone()) === maxSamples) {
        this.samples.splice(0, maxSamples, ...this.samples.filter((_, index) => index % 2 === 0));
        stride *= 2;
      }
    };

    const { pieces, boxes } = growth;
    let floor = Infinity;
    for (let at = Piece.end; at < pieces.count * Piece.width; at += Piece.width) {
      visit(pieces.data, at, pieces.data[at + 3]);
      // A trunk ends in a shallow foot, and stands on that.
      floor = Math.min(floor, pieces.data[at + 1] - 0.2 * pieces.data[at + 3]);
    }
    for (const { data, count } of ghosts ? [boxes, ghosts] : [boxes]) {
      for (let at = 0; at < count * Box.width; at += Box.width) {
        visit(data, at, Math.hypot(data[at + Box.size], data[at + Box.size + 1], data[at + Box.size + 2]) / 2);
        floor = Math.min(floor, data[at + 1] - halfHeight(data, at));
      }
    }
    const visitPoint = (points: Float32Array, at: number) => {
      visit(points, at);
      floor = Math.min(floor, points[at + 1]);
    };
    if (growth.isEmpty) growth.flight.forEachPoint(visitPoint);
    for (const { positions } of withSite ? growth.site : [])
      for (let at = 0; at < positions.length; at += 3) visitPoint(positions, at);
    for (let at = 0, points = new Float32Array(room); at < room.length; at += 3) visitPoint(points, at);
    if (this.box.isEmpty()) visitPoint(new Float32Array(3), 0);

    this.box.getBoundingSphere(this.sphere);
    this.sphere.radius ||= 5;
    // A ground that most of the structure lies under would leave nothing to look at.
    const site = growth.scene.ground;
    this.ground = site !== null && site < (this.box.min.y + this.sphere.center.y) / 2 ? site : floor;
  }

  /** Moves the camera, without turning it, to where it sees everything. Returns the point that it then circles. */
  frame(camera: PerspectiveCamera): Vector3 {
    const { center, radius } = this.sphere;
    const [inverse, point] = [camera.quaternion.clone().invert(), new Vector3()];
    const slopeY = Math.tan(MathUtils.degToRad(camera.fov / 2)) * 0.84;
    const slopeX = slopeY * camera.aspect;
    const foot = new Sphere(center.clone().setY(Math.max(this.ground, center.y - 1.5 * radius)), 0.08 * radius);

    // Each side of the view is a plane, pushed outward until it clears every sample.
    let [right, left, top, bottom] = [-Infinity, -Infinity, -Infinity, -Infinity];
    for (const sample of [...this.samples, foot]) {
      const { x, y, z } = point.subVectors(sample.center, center).applyQuaternion(inverse);
      right = Math.max(right, x + sample.radius + z * slopeX);
      left = Math.max(left, -x + sample.radius + z * slopeX);
      top = Math.max(top, y + sample.radius + z * slopeY);
      bottom = Math.max(bottom, -y + sample.radius + z * slopeY);
    }
    const distance = Math.max((right + left) / 2 / slopeX, (top + bottom) / 2 / slopeY, 1.2 * radius);
    const target = new Vector3((right - left) / 2, (top - bottom) / 2, 0).applyQuaternion(camera.quaternion).add(center);
    camera.position.set(0, 0, distance).applyQuaternion(camera.quaternion).add(target);
    return target;
  }
}

/** The second row of the rotation's matrix says how much of each edge points up. */
function halfHeight(data: Float32Array, at: number) {
  const [width, height, length, x, y, z, w] = data.subarray(at + Box.size, at + Box.type);
  return Math.abs(x * y + z * w) * width + Math.abs(0.5 - x * x - z * z) * height + Math.abs(y * z - x * w) * length;
}
