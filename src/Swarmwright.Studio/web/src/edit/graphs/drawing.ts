import type { Edge, Frame, Point } from "./frame";

/** There is a token `--relation-N` for each. */
export const relationColors = 8;

/** One view, in pixels. */
export interface Drawing {
  frame: Frame;
  /** By row. Null for a node that this view leaves out. */
  places: (Point | null)[];
  /** By row, in the space view: where each node flies. */
  headings?: Point[];
  traces?: [Point, Point][];
  edges: Edge[];
  /** The middle of the ring, toward which edges bow. Null where they are straight. */
  hub: Point | null;
  /** The picked node's row, or -1. */
  picked: number;
}

type Pen = CanvasRenderingContext2D;

/** With a node picked, all but its own edges and their ends fade. */
export function draw(pen: Pen, drawing: Drawing, token: (name: string) => string) {
  const { frame, places, edges, picked } = drawing;
  const acting = frame.nodes.filter((node) => !node.isNew && !frame.types[node.type].stands).length;
  const room = pen.canvas.clientHeight / (drawing.hub ? 1.1 * acting : 8 * Math.sqrt(acting));
  const size = Math.min(Math.max(room, 1.6), 4.5);
  const own = edges.filter(([source, target]) => source === picked || target === picked);
  const colors = Array.from({ length: relationColors }, (_, index) => token(`relation-${index}`));

  Object.assign(pen, { strokeStyle: token("ink-faint"), globalAlpha: 0.35, lineWidth: 1, lineCap: "round" });
  pen.beginPath();
  for (const [from, to] of drawing.traces ?? []) {
    pen.moveTo(from[0], from[1]);
    pen.lineTo(to[0], to[1]);
  }
  pen.stroke();

  drawEdges(pen, drawing, edges, colors, size, picked < 0 ? 1 : 0.4);
  pen.lineWidth = 1.6;
  drawEdges(pen, drawing, own, colors, size, 1);

  const near = new Set(own.flatMap((edge) => edge.slice(0, 2)));
  Object.assign(pen, { strokeStyle: token("ink-soft"), lineWidth: 0.5 });
  for (const [row, place] of places.entries()) {
    pen.globalAlpha = picked < 0 || row === picked || near.has(row) ? 1 : 0.5;
    if (place) drawNode(pen, drawing, row, place, size);
  }

  const mark = places[picked];
  if (!mark) return;
  Object.assign(pen, { strokeStyle: token("picked"), globalAlpha: 1, lineWidth: 2.5 });
  pen.beginPath();
  pen.arc(mark[0], mark[1], size + 6, 0, 2 * Math.PI);
  pen.stroke();
}

/** The row of the node nearest to a point, if one is close enough to be meant; else -1. */
export function nodeAt({ places }: Drawing, x: number, y: number) {
  const distances = places.map((place) => (place ? Math.hypot(place[0] - x, place[1] - y) : Infinity));
  const least = Math.min(...distances);
  return least < 16 ? distances.indexOf(least) : -1;
}

function drawEdges(pen: Pen, { places, hub }: Drawing, edges: Edge[], colors: string[], size: number, strength: number) {
  const loops = new Map<number, number>();
  const arcs = edges.reduce((count, [source, target]) => count + (source === target ? 0 : 1), 0);
  for (const [source, target, relation] of edges) {
    const [from, to] = [places[source], places[target]];
    if (!from || !to) continue;
    pen.strokeStyle = pen.fillStyle = colors[relation % colors.length];
    pen.globalAlpha = strength * (source === target ? 1 : Math.min(Math.max(9 / Math.sqrt(arcs), 0.05), 0.9));
    pen.beginPath();
    if (source === target) {
      const nth = Math.min((loops.get(source) ?? 0) + 1, 7);
      const [angle, radius] = [hub ? Math.atan2(from[1] - hub[1], from[0] - hub[0]) : -Math.PI / 2, size * 0.55];
      const out = size + radius * (2 * nth - 1);
      loops.set(source, nth);
      pen.arc(from[0] + Math.cos(angle) * out, from[1] + Math.sin(angle) * out, radius, 0, 2 * Math.PI);
      pen.stroke();
      continue;
    }

    const [x, y] = bend(from, to, hub);
    pen.moveTo(from[0], from[1]);
    pen.quadraticCurveTo(x, y, to[0], to[1]);
    pen.stroke();
    const angle = Math.atan2(to[1] - y, to[0] - x);
    if (arcs <= 300) triangle(pen, to[0] - Math.cos(angle) * (size + 4), to[1] - Math.sin(angle) * (size + 4), angle, 4).fill();
  }
}

/** An edge bows toward the hub, and a little to its right, so that the two edges of a mutual pair part. */
function bend(from: Point, to: Point, hub: Point | null) {
  const [x, y, dx, dy] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, to[0] - from[0], to[1] - from[1]];
  if (!hub) return [x, y];
  const [near, far] = [from, to].map((end) => Math.hypot(end[0] - hub[0], end[1] - hub[1]));
  const bow = Math.abs(near - far) < 2 ? Math.min(0.1 + (0.62 * Math.hypot(dx, dy)) / (far || 1), 0.9) : 0;
  return [x + (hub[0] - x) * bow + dy * 0.07, y + (hub[1] - y) * bow - dx * 0.07];
}

/** Nodes that stand as elements are squares, and new ones hollow. In space the others are arrowheads. */
function drawNode(pen: Pen, { frame, headings }: Drawing, row: number, [x, y]: Point, size: number) {
  const [node, heading] = [frame.nodes[row], headings?.[row]];
  const type = frame.types[node.type];
  const reach = Math.min(Math.max(28 / Math.sqrt(frame.nodes.length), 1), 3);
  pen.fillStyle = type.color;
  pen.beginPath();
  if (node.isNew) {
    pen.arc(x, y, size + 0.5, 0, 2 * Math.PI);
    pen.arc(x, y, size * 0.55, 0, 2 * Math.PI, true);
  } else if (type.stands) pen.rect(x - reach, y - reach, 2 * reach, 2 * reach);
  else if (heading) triangle(pen, x, y, Math.atan2(heading[1], heading[0]), Math.max(size * 1.7, 5));
  else pen.arc(x, y, size, 0, 2 * Math.PI);
  pen.fill();
  // An outline keeps a dark node visible on the dark theme, and a pale one on the light.
  if (!type.stands && !node.isNew) pen.stroke();
}

function triangle(pen: Pen, x: number, y: number, angle: number, reach: number) {
  pen.beginPath();
  for (const corner of [0, 2.55, -2.55]) pen.lineTo(x + Math.cos(angle + corner) * reach, y + Math.sin(angle + corner) * reach);
  pen.closePath();
  return pen;
}
