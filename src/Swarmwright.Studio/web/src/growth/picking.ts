import { Box3, Quaternion, Ray, Vector3 } from "three";
import { Box, type Growth } from "./Growth";
import { Piece, Start, typesPerStyle } from "./pieces";

const elementKinds = ["rod", "body", "layer"];

/** A piece of trace or an element, with who built it. */
export interface Part {
  kind: string;
  /** Its row among the pieces or the boxes. */
  row: number;
  type: number;
  agent: number;
  step: number;
  rules: string[];
}

/** The first part on a ray among those that stand at a step. `slack` is an angle: it lets a hair-thin trace be hit. */
export function pick(growth: Growth, step: number, ray: Ray, slack: number): Part | null {
  const [piece, box] = [nearestPiece(growth, step, ray, slack), nearestBox(growth, step, ray)];
  if (box.distance < piece.distance) {
    const data = growth.boxes.data.subarray(box.row * Box.width);
    const [type, kind] = [data[Box.type], elementKinds[data[Box.kind]] ?? "element"];
    const rule = growth.scene.types[type].rules[data[Box.rule]];
    return { kind, row: box.row, type, agent: data[Box.agent], step: data[Box.step], rules: rule ? [rule] : [] };
  }
  if (piece.row < 0) return null;
  const data = growth.pieces.data.subarray(piece.row * Piece.width);
  const type = data[Piece.style] % typesPerStyle;
  const rules = growth.scene.types[type].traceRules;
  return { kind: "trace", row: piece.row, type, agent: data[Piece.agent], step: data[Piece.step], rules };
}

type Parts = Pick<Growth, "pieces" | "boxes">;

/** To the first part on a ray. Infinite if there is none. */
export const distanceAlong = (ray: Ray, parts: Parts, step: number) =>
  Math.min(nearestPiece(parts, step, ray, 0).distance, nearestBox(parts, step, ray).distance);

function nearestPiece({ pieces: { data, count } }: Parts, step: number, ray: Ray, slack: number) {
  const nearest = { row: -1, distance: Infinity };
  const [start, end, onRay] = [new Vector3(), new Vector3(), new Vector3()];
  for (let row = 0, at = 0; row < count; row++, at += Piece.width) {
    if (data[at + Piece.step] > step || data[at + Piece.removedAt] <= step) continue;
    if (data[at + Piece.style] >= Start.root * typesPerStyle) continue;
    const gap = ray.distanceSqToSegment(start.fromArray(data, at + Piece.start), end.fromArray(data, at + Piece.end), onRay);
    const along = onRay.distanceTo(ray.origin);
    const radius = Math.max(data[at + Piece.start + 3], data[at + Piece.end + 3], along * slack);
    const distance = gap <= radius * radius ? along - Math.sqrt(radius * radius - gap) : Infinity;
    if (distance < nearest.distance) Object.assign(nearest, { row, distance });
  }
  return nearest;
}

function nearestBox({ boxes: { data, count } }: Parts, step: number, ray: Ray) {
  const nearest = { row: -1, distance: Infinity };
  const [local, box, back, point, zero] = [new Ray(), new Box3(), new Quaternion(), new Vector3(), new Vector3()];
  for (let row = 0, at = 0; row < count; row++, at += Box.width) {
    if (data[at + Box.step] > step || data[at + Box.removedAt] <= step) continue;
    back.fromArray(data, at + Box.rotation).conjugate();
    local.origin.subVectors(ray.origin, point.fromArray(data, at + Box.position)).applyQuaternion(back);
    local.direction.copy(ray.direction).applyQuaternion(back);
    box.setFromCenterAndSize(zero, point.fromArray(data, at + Box.size));
    const distance = local.intersectBox(box, point)?.distanceTo(local.origin) ?? Infinity;
    if (distance < nearest.distance) Object.assign(nearest, { row, distance });
  }
  return nearest;
}
