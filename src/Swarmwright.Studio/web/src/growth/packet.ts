/** What the server says about a growing scene. Packet.cs and its neighbors write these. */

export interface AgentType {
  name: string;
  color: string;
  lateColor: string;
  /** When the one color turns into the other. Null: over the whole run. */
  season?: { from: number; steps: number } | null;
  edges: number;
  sight: number;
  viewAngle: number;
  rules: string[];
  traceRules: string[];
}

export interface SceneSummary {
  seed: string;
  steps: number;
  types: AgentType[];
  view: { azimuth: number; elevation: number; agents: boolean; site: boolean; ground: boolean };
  background: string | null;
  ground: number | null;
  warnings: string[];
  siteKey: string;
}

/** The neighborhood. Each value is the mean over so many steps. */
export interface Course {
  dt: number;
  stepsPerSample: number;
  values: number[];
}

export interface Progress {
  /** The values since the last packet. A tile gets none. */
  course?: Course | null;
  step: number;
  agents: number;
  parts: number;
  rules: { agent: string; rule: string; fired: number }[];
  end: { hash: string; stopped: string | null } | null;
}

/** Line and column count from 1, and are 0 where the fault has no place in the text. */
export interface Fault {
  message: string;
  line: number;
  column: number;
}

export interface SiteBatch {
  isGhost: boolean;
  color: string;
  vertices: number;
  corners: number;
}

export interface Tables {
  nodes: number;
  elements: number;
  removals: number;
  frames: number;
}

export type Header = { id: number } & (
  | { kind: "opened"; scene: SceneSummary; site: SiteBatch[] | null }
  | { kind: "grown"; tables: Tables; progress: Progress; types?: AgentType[] | null }
  | { kind: "failed"; fault: Fault }
);

/** A header, and a cursor in the words that follow it. */
export class Packet {
  readonly header: Header;
  private at: number;

  constructor(private readonly buffer: ArrayBuffer) {
    const length = new Int32Array(buffer, 0, 1)[0];
    this.header = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
    this.at = 4 + Math.ceil(length / 4) * 4;
  }

  /** The next words, read both ways. */
  take(words: number): { ints: Int32Array; floats: Float32Array } {
    const start = this.at;
    this.at += words * 4;
    return { ints: new Int32Array(this.buffer, start, words), floats: new Float32Array(this.buffer, start, words) };
  }
}
