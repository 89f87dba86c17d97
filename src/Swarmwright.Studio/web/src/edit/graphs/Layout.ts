import { signal } from "@preact/signals";
import { forceLink, forceManyBody, forceSimulation, forceX, forceY, forceZ } from "d3-force-3d";
import type { Edge, Frame, GraphNode, Point } from "./frame";

/** The radius of the ring, in the units that the forces are tuned for. */
const ringRadius = 100;

interface Body {
  x: number;
  y: number;
  z: number;
}

/** Where the nodes of both graphs are drawn: on the ring, or in 3D where their edges pull them. Nodes glide from frame to frame. */
export class Layout {
  /** By row of the frame's nodes, within about the unit ball. Null for a node that is left out. */
  readonly places = signal<(Point | null)[]>([]);

  private bodies = new Map<number, Body>();
  private request = 0;

  /** With edges it is the 3D layout, and without them the ring. In 3D, particles without an edge would only be fog. */
  aim({ nodes, types }: Pick<Frame, "nodes" | "types">, edges: Edge[] | null) {
    this.stop();
    const bodies = nodes.map((node) => this.bodies.get(node.id) ?? onRing(node));
    this.bodies = new Map(nodes.map((node, row) => [node.id, bodies[row]]));
    const linked = new Set(edges?.flatMap((edge) => edge.slice(0, 2)));
    const isShown = nodes.map((node, row) => !edges || linked.has(row) || !types[node.type].stands);
    const shown = bodies.filter((_, row) => isShown[row]);
    const move = edges ? pulling(shown, pairsOf(bodies, edges)) : gliding(bodies, nodes.map(onRing));
    const advance = () => {
      if (move()) this.request = requestAnimationFrame(advance);
      const reach = edges ? Math.max(...shown.map(({ x, y, z }) => Math.hypot(x, y, z)), 40) / 1.15 : ringRadius;
      this.places.value = bodies.map(({ x, y, z }, row) => (isShown[row] ? [x / reach, y / reach, z / reach] : null));
    };
    advance();
  }

  stop() {
    cancelAnimationFrame(this.request);
  }
}

const onRing = ({ ring }: GraphNode): Body => ({ x: ring[0] * ringRadius, y: ring[1] * ringRadius, z: 0 });

/** Each call moves the bodies, and tells whether they have further to go. */
function gliding(bodies: Body[], goals: Body[]) {
  const share = matchMedia("(prefers-reduced-motion: reduce)").matches ? 1 : 0.25;
  return () => {
    let left = 0;
    for (const [row, body] of bodies.entries()) {
      for (const axis of ["x", "y", "z"] as const) {
        body[axis] += (goals[row][axis] - body[axis]) * share;
        left = Math.max(left, Math.abs(goals[row][axis] - body[axis]));
      }
    }
    return left > 0.05;
  };
}

/** Each two bodies that have an edge, once. */
function pairsOf(bodies: Body[], edges: Edge[]) {
  const pairs = new Map<number, { source: Body; target: Body }>();
  for (const [from, to] of edges) {
    if (from !== to)
      pairs.set(Math.min(from, to) * bodies.length + Math.max(from, to), { source: bodies[from], target: bodies[to] });
  }
  return [...pairs.values()];
}

function pulling(bodies: Body[], pairs: { source: Body; target: Body }[]) {
  // A flat start would stay flat.
  for (const [row, body] of bodies.entries()) if (Math.abs(body.z) < 0.1) body.z = 40 * Math.sin(row * 2.4);
  const forces = forceSimulation(bodies, 3)
    .stop()
    .alpha(0.6)
    .alphaDecay(0.04)
    .force("edges", forceLink(pairs).distance(10))
    .force("apart", forceManyBody().strength(-30))
    .force("x", forceX().strength(0.09))
    .force("y", forceY().strength(0.09))
    .force("z", forceZ().strength(0.09));
  return () => forces.tick().alpha() > 0.01;
}
