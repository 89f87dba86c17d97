# A nave of ribs: two runners pace out the walls, and each rib leans to the ridge.
format: 1
seed: 1
steps: 620

defaults: { rewrite_every: 0, trace_every: 5, edges: 4, max_speed: 3, color: "#fdf6e8" }

agents:
  Runner:                # bound to the middle of the nave, it swings out and back
    attraction: 0.25
    trace_every: 0
    drift: [0, -1, 0]
    rules: [{ when: [every 8, until 330], do: [spawn Rib] }]
  Rib: { born_heading: up, radius: 0.6, energy_loss: 0.36, drift: [0, 0.1, 0] }

start:
  - { agent: Runner, at: [6, 0, 30], velocity: [1, 0, -2.8] }
  - { agent: Runner, at: [-6, 0, 30], velocity: [-1, 0, -2.8] }

site:
  - { ground: 0 }

attractors:
  - { curve: [[0, 36, 50], [0, 36, -50]], pull: 0.9 }

picture: { background: "#141b26", azimuth: 25, elevation: 8 }
