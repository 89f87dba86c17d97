import type { Server } from "../server/routes";

/** What the server says about a growing scene. */

export type AgentType = Server["TypeSummary"];

export type SceneSummary = Server["SceneSummary"];

export type Course = Server["NeighborhoodSamples"];

export type Progress = Server["GrowthProgress"];

export type Fault = Server["TextFault"];

export type SiteBatch = Server["SiteBatch"];

export type Tables = Server["TableLengths"];

export type Header = Server["OpenedHeader" | "GrownHeader" | "FailedHeader"];

/** A header, and a cursor in the words that follow it. */
export class Packet<Own = Header> {
  readonly header: Own;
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
