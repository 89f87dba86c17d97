/** The graphs of one step. GraphRoutes.cs writes these. */

export type Point = [x: number, y: number, z: number];

/** Its ends are rows of the frame's nodes. A predicate has the rule -1. */
export type Edge = [source: number, target: number, relation: number, rule: number];

export interface GraphNode {
  id: number;
  type: number;
  parent: number;
  /** Only the performance graph has it. */
  isNew: boolean;
  values: number[];
  position: Point;
  velocity: Point;
  ring: Point;
}

export interface Graph {
  title: string;
  relations: string[];
  edges: Edge[];
}

export interface Frame {
  step: number;
  types: { name: string; color: string; stands: boolean; rules: string[]; data: string[] }[];
  valueNames: string[];
  nodes: GraphNode[];
  /** The predicate graph and the performance graph, or the neighbor graph alone. */
  graphs: Graph[];
}
