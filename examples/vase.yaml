# A woven vase: two runners circle its foot and send up strands as they go.
format: 1
seed: 1
steps: 900
dt: 0.03

defaults: { rewrite_every: 0, trace_every: 6, radius: 0.17 }

agents:
  # Speed 5 and a pull of 5 hold a circle of radius 5 * 5 / 5.
  Runner: { max_speed: 5, centering: 5, attraction: 0, trace_every: 0,
            rules: [{ when: [every 7, until 210], do: [spawn Strand] }] }
  # A strand keeps its runner's swing, so it swings out from the axis, in, and out again while it rises.
  Strand: { max_speed: 20, drift: [0, 0.25, 0], rewrite_every: 620, color: "#12405c", late_color: "#8fd6c8" }

grammar:
  - Strand ->

start:
  - { agent: Runner, at: [5, 0, 0], velocity: [0, 0, 5] }
  - { agent: Runner, at: [5, 0, 0], velocity: [0, 0, -5] }

attractors:
  - { curve: [[0, -10, 0], [0, 100, 0]], pull: 1.5 }
