# A braid: three bundles circle an axis, and each color keeps to its own kind.
format: 1
seed: 1
steps: 1300
dt: 0.02

defaults:
  max_speed: 30
  sight: 8
  view_angle: 3.2
  separation: 1.2
  crowding: 1.3
  rewrite_every: 0
  trace_every: 6
  radius: 0.7
  energy_loss: 0.077

agents:                  # `toward` gives other weights for neighbors of one type
  Teal: { toward: { Teal: { cohesion: 0.7, alignment: 0.3 } }, color: "#12405c", late_color: "#7cc4bd" }
  Rust: { toward: { Rust: { cohesion: 0.7, alignment: 0.3 } }, color: "#9c2f1f", late_color: "#f5a07a" }
  Gold: { toward: { Gold: { cohesion: 0.7, alignment: 0.3 } }, color: "#c9862b", late_color: "#fbe7a8" }

start:
  - { agent: Teal, count: 16, at: [3, 0, 0], spread: [1.2, 0, 1.2], velocity: [0, 1.7, 2.2] }
  - { agent: Rust, count: 16, at: [-1.5, 0, 2.6], spread: [1.2, 0, 1.2], velocity: [-1.9, 1.7, -1.1] }
  - { agent: Gold, count: 16, at: [-1.5, 0, -2.6], spread: [1.2, 0, 1.2], velocity: [1.9, 1.7, -1.1] }

attractors:
  - { curve: [[0, -10, 0], [0, 100, 0]], pull: 0.95 }
