import { type Ray, Vector3 } from "three";
import { Growth } from "../growth/Growth";
import { Packet } from "../growth/packet";
import { Piece, Start, typesPerStyle } from "../growth/pieces";
import type { Server } from "../server/routes";
import type { Shown } from "../view/Model";
import { Crowd } from "./Crowd";

/** The analysis of a grown scene, with its painting as a growth that is all there at step 0. */
export class Result {
  readonly header: Server["ResultHeader"];
  readonly shown: Shown;
  readonly crowd: Crowd | null;

  constructor(bytes: ArrayBuffer, grown: Growth, isPainted: boolean) {
    const packet = new Packet<Server["ResultHeader"]>(bytes);
    this.header = packet.header;
    const { types, nodes, elements, ghosts } = packet.header;
    const read = (tables: { nodes: number; elements: number }) => {
      const growth = new Growth({ ...grown.scene, types }, grown.site);
      const parts = tables.nodes + tables.elements;
      growth.apply(packet, { ...tables, removals: 0, frames: 0 }, { ...growth.progress.peek(), parts });
      return growth;
    };
    const growth = read({ nodes, elements });
    roundJoints(growth);
    this.shown = { growth, step: 0, ghosts: read({ nodes: 0, elements: ghosts }).boxes, isPainted };
    const { tracks } = packet.header;
    this.crowd = tracks.length > 0 ? new Crowd(packet, tracks, grown.scene.view.walker?.stature ?? 1) : null;
  }

  /** The joint that is nearest to a ray as the eye sees it: an end of this member or, with none, any within `slack` radians. */
  jointAt(ray: Ray, member: number | undefined, slack: number) {
    const { joints, members } = this.header;
    const own = members[member ?? -1];
    const [point, nearest] = [new Vector3(), { joint: null as Server["JointSummary"] | null, angle: own ? Infinity : slack }];
    for (const joint of own ? [joints[own.from], joints[own.to]] : joints) {
      const angle = point.fromArray(joint.position).sub(ray.origin).angleTo(ray.direction);
      if (angle < nearest.angle) Object.assign(nearest, { joint, angle });
    }
    return nearest.joint;
  }
}

/** A trace begins with a flat foot, which would leave a notch where members meet. One that tapers is an arrow's head. */
function roundJoints({ pieces: { data, count } }: Growth) {
  for (let at = 0; at < count * Piece.width; at += Piece.width) {
    if (Math.floor(data[at + Piece.style] / typesPerStyle) === Start.foot && data[at + Piece.end + 3] > 0) {
      data[at + Piece.style] += (Start.ball - Start.foot) * typesPerStyle;
    }
  }
}
