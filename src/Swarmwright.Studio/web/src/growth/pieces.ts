import { Quaternion, Vector3 } from "three";
import { never, type Rows } from "./Rows";

/**
 * Where the columns of a piece of trace begin. Piece n ends at node n. Each end is a point with a radius, and a ring whose
 * quaternion turns +y into the direction of the trace. A piece begins with the ring that its parent ends with, so tubes are
 * seamless and never twist, and nothing that is built later moves an earlier row.
 */
export const Piece = {
  start: 0,
  end: 4,
  startRing: 8,
  endRing: 12,
  style: 16,
  step: 17,
  parentStep: 18,
  agent: 19,
  removedAt: 20,
  width: 21,
};

/** How a piece begins. Its `style` is its type plus this times `typesPerStyle`. */
export const Start = { joined: 0, ball: 1, foot: 2, root: 3 };
export const typesPerStyle = 4096;

const [from, to, heading, before] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
const [ring, turn] = [new Quaternion(), new Quaternion()];

export function addPieces(pieces: Rows, ints: Int32Array, floats: Float32Array) {
  for (let node = 0; node < ints.length; node += 8) {
    const [at, isRoot] = [pieces.add(), ints[node] < 0];
    const [data, parent] = [pieces.data, isRoot ? at : ints[node] * Piece.width];
    const [agent, radius] = [ints[node + 2], floats[node + 7]];
    to.fromArray(floats, node + 4).toArray(data, at + Piece.end);
    data[at + Piece.end + 3] = radius;
    data[at + Piece.step] = ints[node + 3];
    data[at + Piece.agent] = agent;
    data[at + Piece.removedAt] = never;
    data[at + Piece.parentStep] = data[parent + Piece.step];
    data.copyWithin(at + Piece.start, parent + Piece.end, parent + Piece.end + 4);

    if (isRoot) ring.identity();
    else ring.fromArray(data, parent + Piece.endRing);
    before.set(0, 1, 0).applyQuaternion(ring);
    heading.subVectors(to, from.fromArray(data, at + Piece.start));
    if (heading.lengthSq() > 0) heading.normalize();
    else heading.copy(before);

    // A ring that is much askew would pinch the tube, and a much thinner branch would begin with a funnel.
    const isThinBranch = data[parent + Piece.agent] !== agent && radius > 0 && data[at + Piece.start + 3] > 1.25 * radius;
    if (isThinBranch) data[at + Piece.start + 3] = 1.25 * radius;
    let start = isThinBranch || before.dot(heading) < 0.8 ? Start.ball : Start.joined;
    if (data[parent + Piece.style] >= Start.root * typesPerStyle) start = Start.foot;
    if (isRoot) start = Start.root;

    ring.toArray(data, at + Piece.startRing);
    ring.premultiply(turn.setFromUnitVectors(before, heading)).normalize();
    ring.toArray(data, at + Piece.endRing);
    if (start !== Start.joined) ring.toArray(data, at + Piece.startRing);
    data[at + Piece.style] = ints[node + 1] + start * typesPerStyle;
  }
}
