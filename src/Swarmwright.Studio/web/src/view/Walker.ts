import { Ray, Vector3 } from "three";
import { Box, type Growth } from "../growth/Growth";
import { distanceAlong } from "../growth/picking";
import { Piece } from "../growth/pieces";
import { Rows } from "../growth/Rows";
import type { Server } from "../server/routes";

const [up, down] = [new Vector3(0, 1, 0), new Vector3(0, -1, 0)];

/** Someone on foot in a grown scene. They follow floors, stairs and slopes, and stop at walls, low ceilings and drops. */
export class Walker {
  readonly foot = new Vector3();
  private near?: Surroundings;

  constructor(
    private readonly growth: Growth,
    readonly body: Server["WalkerSummary"],
  ) {}

  get eye() {
    return this.foot.clone().addScaledVector(up, 0.93 * this.body.stature);
  }

  /** On the floor at or under a point, or on the ground. */
  standAt(point: Vector3) {
    const start = point.clone().addScaledVector(up, this.body.step);
    const depth = new Surroundings(this.growth, point, Infinity).distance(start, down);
    this.foot.copy(start).setY(Math.max(start.y - depth, this.body.ground));
  }

  /** Goes along a level vector as far as that is possible, and slides along what is in the way. */
  walk(way: Vector3) {
    const strides = Math.ceil(way.length() / (this.body.width / 6));
    const stride = way.clone().divideScalar(strides);
    const tries = [0, 0.6, -0.6, 1.2, -1.2].map((turn) => stride.clone().applyAxisAngle(up, turn).multiplyScalar(Math.cos(turn)));
    for (let done = 0; done < strides && tries.some((one) => this.tryStride(one)); ) done++;
  }

  private tryStride(stride: Vector3): boolean {
    const { foot, body } = this;
    const [radius, step, ahead] = [body.width / 2, 1.05 * body.step + stride.length() / 20, stride.clone().normalize()];
    if (!this.near || this.near.center.distanceTo(foot) > body.stature) {
      this.near = new Surroundings(this.growth, foot.clone(), 2.2 * body.stature + 2 * body.width);
    }
    const { near } = this;
    const at = (rise: number, aside = 0) => new Vector3(-ahead.z * aside, rise, ahead.x * aside).add(foot);

    // Below the knee only the middle needs room, since stairs rise within the radius.
    if (near.distance(at(step), ahead) <= stride.length()) return false;
    const knee = Math.max(2.5 * step, 0.3 * body.stature);
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      for (const aside of [0, -0.4, 0.4, -0.8, 0.8]) {
        const room = radius * Math.sqrt(1 - aside * aside) + stride.length();
        if (near.distance(at(knee + share * (body.stature - knee), aside * radius), ahead) < room) return false;
      }
    }

    // A foot bridges a crack.
    const depths = [0, 0.3].map((beyond) =>
      near.distance(
        at(step)
          .add(stride)
          .addScaledVector(ahead, beyond * radius),
        down,
      ),
    );
    const floor = Math.max(foot.y + step - (depths[0] > 2 * step ? depths[1] : depths[0]), body.ground);
    if (floor < foot.y - step) return false;
    if (near.distance(at(step).add(stride), up) + foot.y + step < floor + body.stature) return false;
    foot.add(stride).setY(floor);
    return true;
  }
}

/** The solid parts and triangles around a point, so that a stride costs little however large the scene is. */
class Surroundings {
  private readonly parts: { pieces: Rows; boxes: Rows };
  private readonly triangles: [Vector3, Vector3, Vector3][] = [];
  private readonly step: number;

  constructor(
    growth: Growth,
    readonly center: Vector3,
    reach: number,
  ) {
    const [a, b] = [new Vector3(), new Vector3()];
    const keep = (rows: Rows, gapTo: (data: Float32Array, at: number) => number) => {
      const kept = new Rows(rows.width);
      for (let at = 0; at < rows.count * rows.width; at += rows.width) {
        if (gapTo(rows.data, at) > reach) continue;
        const to = kept.add();
        kept.data.set(rows.data.subarray(at, at + rows.width), to);
      }
      return kept;
    };
    this.step = growth.progress.peek().step;
    this.parts = {
      pieces: keep(growth.pieces, (data, at) => {
        const length = a.fromArray(data, at + Piece.start).distanceTo(b.fromArray(data, at + Piece.end));
        return a.distanceTo(center) - length - data[at + Piece.start + 3];
      }),
      boxes: keep(
        growth.boxes,
        (data, at) => a.fromArray(data, at).distanceTo(center) - b.fromArray(data, at + Box.size).length(),
      ),
    };
    for (const { positions, indices } of growth.site.filter((mesh) => !mesh.isGhost)) {
      for (let first = 0; first < indices.length; first += 3) {
        const [p, q, r] = [0, 1, 2].map((corner) => new Vector3().fromArray(positions, 3 * indices[first + corner]));
        if (p.distanceTo(center) - Math.max(p.distanceTo(q), p.distanceTo(r)) <= reach) this.triangles.push([p, q, r]);
      }
    }
  }

  /** To the first thing in a direction. */
  distance(from: Vector3, direction: Vector3): number {
    const [ray, hit] = [new Ray(from, direction), new Vector3()];
    return this.triangles.reduce(
      (least, corners) => Math.min(least, ray.intersectTriangle(...corners, false, hit)?.distanceTo(from) ?? Infinity),
      distanceAlong(ray, this.parts, this.step),
    );
  }
}
