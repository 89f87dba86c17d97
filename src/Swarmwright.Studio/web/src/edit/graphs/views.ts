import { Piece } from "../../growth/pieces";
import type { Drawing } from "./drawing";
import type { Frame, Point } from "./frame";
import type { GraphFrames } from "./GraphFrames";

const maxTraces = 12_000;

/** The predicate graph (0) or the performance graph (1). */
export function graphView(watch: GraphFrames, frame: Frame, graph: number, width: number, height: number): Drawing {
  const isSpatial = watch.isSpatial.value;
  const [turned, scale] = [turning(isSpatial ? watch.angles : { azimuth: 0, elevation: 0 }), Math.min(width, height) * 0.4];
  const laidOut = watch.layout.places.value;
  const places = frame.nodes.map((node, row): Point | null => {
    if (!laidOut[row] || (node.isNew && graph === 0)) return null;
    const [x, y, z] = turned(laidOut[row]);
    const perspective = scale / (1 - z / 6);
    return [width / 2 + x * perspective, height / 2 + y * perspective, z];
  });
  const hub: Point | null = isSpatial ? null : [width / 2, height / 2, 0];
  return { frame, places, edges: watch.shownEdges.value[graph], hub, picked: pickedRow(watch, frame) };
}

/** The nodes where they are, with their predicates and the traces built so far. */
export function spaceView(watch: GraphFrames, frame: Frame, width: number, height: number): Drawing {
  const turned = turning(watch.angles);
  const places = frame.nodes.map((node) => (node.isNew ? null : turned(node.position)));
  const traces = tracesUntil(watch, frame.step).map(([from, to]): [Point, Point] => [turned(from), turned(to)]);
  const points = [...places.filter((place) => place !== null), ...traces.flat()];
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    points.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]),
  );
  const scale = 0.86 * Math.min(width / (right - left || 1), height / (bottom - top || 1));
  for (const point of points) {
    point[0] = width / 2 + (point[0] - (left + right) / 2) * scale;
    point[1] = height / 2 + (point[1] - (top + bottom) / 2) * scale;
  }
  const edges = watch.shownEdges.value[0].filter(([source, target]) => source !== target);
  const headings = frame.nodes.map((node) => turned(node.velocity));
  return { frame, places, headings, traces, edges, hub: null, picked: pickedRow(watch, frame) };
}

export const pickedRow = (watch: GraphFrames, frame: Frame) => frame.nodes.findIndex((node) => node.id === watch.picked.value);

/** To the right, downward, and toward the eye. */
function turning({ azimuth, elevation }: { azimuth: number; elevation: number }) {
  const [around, down] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
  const [sin, cos, rise, level] = [Math.sin(around), Math.cos(around), Math.sin(down), Math.cos(down)];
  return ([x, y, z]: Point): Point => {
    const back = x * sin + z * cos;
    return [x * cos - z * sin, back * rise - y * level, back * level + y * rise];
  };
}

function tracesUntil(watch: GraphFrames, step: number) {
  const { data, count } = watch.work.growth.peek()?.pieces ?? { data: [], count: 0 };
  const traces: [Point, Point][] = [];
  const point = (at: number): Point => [data[at], data[at + 1], data[at + 2]];
  for (let row = 0; row < count; row += Math.ceil(count / maxTraces)) {
    const at = row * Piece.width;
    const stands = data[at + Piece.step] <= step && step < data[at + Piece.removedAt];
    if (stands) traces.push([point(at + Piece.start), point(at + Piece.end)]);
  }
  return traces;
}
