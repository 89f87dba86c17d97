# A nave of ribs that lean together, cross at the ridge, and open into wings.
format: 1
seed: 1
steps: 560

defaults: { rewrite_every: 0, trace_every: 5, edges: 4, max_speed: 3, radius: 0.55, energy_loss: 0.36,
            color: "#f0cf9c", late_color: "#ffffff" }

agents:
  Runner:                # drawn to the middle of the nave, it swings out and back
    attraction: 0.12
    energy_loss: 0
    trace_every: 0
    drift: [0, -1, 0]
    rules: [{ when: [every 13, until 280], do: [spawn Rib] }]
  Rib: { born_heading: up, drift: [0, 0.6, 0], rules: [{ when: [at 135], do: [become Wing] }] }
  Wing: { attraction: -0.15, drift: [0, -0.2, 0] }

start:
  - { agent: Runner, at: [6, 0, 30], velocity: [0.8, 0, -2.8] }
  - { agent: Runner, at: [-6, 0, 30], velocity: [-0.8, 0, -2.8] }

site:
  - { ground: 0 }

attractors:
  - { curve: [[0, 20, 50], [0, 20, -50]], pull: 1.1 }

picture: { background: "#141b26", azimuth: 25, elevation: 8 }
