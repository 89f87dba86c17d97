/** As much of d3-force-3d as is used here. The package brings no types. */
declare module "d3-force-3d" {
  interface Force {
    strength(value: number): Force;
    distance(value: number): Force;
  }

  interface Simulation {
    force(name: string, force: Force): Simulation;
    alpha(): number;
    alpha(value: number): Simulation;
    alphaDecay(value: number): Simulation;
    stop(): Simulation;
    tick(): Simulation;
  }

  export function forceSimulation(nodes: object[], dimensions: number): Simulation;
  export function forceLink(links: { source: object; target: object }[]): Force;
  export function forceManyBody(): Force;
  export function forceX(): Force;
  export function forceY(): Force;
  export function forceZ(): Force;
}
