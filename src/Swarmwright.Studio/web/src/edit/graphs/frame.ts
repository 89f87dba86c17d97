import type { Server } from "../../server/routes";

/** The graphs of one step. */

export type Point = [x: number, y: number, z: number];

/** The rows of its two nodes, its relation and its rule. A predicate has the rule -1. */
export type Edge = Graph["edges"][number];

export type GraphNode = Server["FrameNode"];

export type Graph = Server["FrameGraph"];

export type Frame = Server["GraphFrame"];
