# A jellyfish: ribs fall from a ring into a bell, then trail off as tentacles.
format: 1
seed: 1
steps: 620

defaults: { rewrite_every: 0, trace_every: 5, edges: 6, max_speed: 2.5 }

agents:
  Runner:                # circles once, so each rib that it spawns sets out another way
    centering: 5
    attraction: 0
    trace_every: 0
    rules: [{ when: [until 53], do: [spawn Rib] }]
  Rib:
    drift: [0, -0.4, 0]
    radius: 0.17
    color: "#fff1dc"
    late_color: "#ff0a78"
    rules: [{ when: [at 165], do: [become Tentacle] }]
  Tentacle: { drift: [0.22, -0.6, 0], attraction: 0.5, random: 3, energy_loss: 0.25, radius: 0.12,
              color: "#ff5c9a", late_color: "#4fb8ff" }
  Arm: { drift: [0.25, -0.9, 0], attraction: 0, random: 9, max_speed: 1.9, energy_loss: 0.17, radius: 0.8,
         pulse: 0.45, pulse_every: 15, edges: 10, trace_every: 2, color: "#ffc46b", late_color: "#ff5c9a" }

start:
  - { agent: Runner, at: [1.25, 0, 0], velocity: [0, 0, 2.5] }
  - { agent: Runner, at: [1.25, 0, 0], velocity: [0, 0, -2.5] }
  - { agent: Arm, count: 7, at: [0, -4, 0], spread: 1, velocity: [0, -2, 0] }

attractors:              # the axis; a type's `attraction` multiplies its pull
  - { curve: [[0, 10, 0], [0, -100, 0]], pull: 0.22 }

picture: { background: "#141b26", ground: false, azimuth: 0, elevation: -8 }
