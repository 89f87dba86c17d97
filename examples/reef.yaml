# A reef that evolves on its own: a branch that mutates or meets a neighbor goes on in another color
format: 1
seed: 2
steps: 700

site:
  - { ground: 0 }

garden:
  varieties:
    coral:
      steps: 380
      agents:
        Tip: { max_speed: 1, separation: 1, crowding: 2.5, sight: 2.5, view_angle: 3.2, centering: -0.5, center: [0, -5, 0],
               random: 1.5, rewrite_every: 40, trace_every: 14, radius: 0.9, energy_loss: 0.18,
               color: "#7a0820", late_color: "#ff9f80" }
      grammar: [Tip -> Tip Tip (0.55)]
      start: [{ agent: Tip, count: 5 }]
    staghorn:
      steps: 460
      defaults: { rewrite_every: 58, trace_every: 15, drift: [0, 0.12, 0], random: 0.8, radius: 1.2,
                  energy_loss: 0.19, max_speed: 1.5,
                  color: "#12405c", late_color: "#8fe6d8" }
      agents:
        A: {}
        B: { separation: 1, crowding: 3 }
      grammar: [A -> B B B, B -> A]
      start: [{ agent: A, count: 2, spread: [1.5, 0, 1.5], velocity: [0, 1.5, 0] }]
    anemone:
      steps: 260
      defaults: { view_angle: 3.2, trace_every: 14, color: "#8a4a10", late_color: "#ffe9a0" }
      agents:
        Foot: { rewrite_every: 50, max_speed: 1, radius: 2.2 }
        Rim: { rewrite_every: 12, max_speed: 1, radius: 1.2, separation: 3, crowding: 2 }
        Arm: { rewrite_every: 0, max_speed: 1.2, radius: 0.5, energy_loss: 0.45, separation: 1.2, crowding: 2,
               random: 2, drift: [0.08, 0.25, 0] }
      grammar:
        - Foot -> Rim Rim Rim Rim Rim Rim Rim Rim
        - Rim -> Arm Arm Arm Arm Arm Arm Arm
    kelp:
      steps: 640
      agents:
        Frond: { rewrite_every: 0, max_speed: 1.6, trace_every: 8, radius: 0.6, pulse: 0.5, pulse_every: 32,
                 energy_loss: 0.14, random: 3,
                 separation: 0.3, crowding: 2, drift: [0.04, 0.5, 0], color: "#173d2a", late_color: "#b5dc6a" }
      start: [{ agent: Frond, count: 9, spread: [3, 0, 3] }]

  actions:
    - step: 0
      do:
        - evolve mutation 0.06 crossover 0.04
        - plant staghorn at -20 0 -14 size 1.15
        - plant staghorn at 40 0 -10 size 0.8
        - plant kelp at 14 0 -30
        - plant kelp at -52 0 -18 size 0.75
        - plant coral at 12 0 4 size 1.1
        - plant coral at -42 0 14 size 0.8
    - step: 220
      do:
        - evolve mutation 0.004 crossover 0.04     # births are many by now
        - plant anemone at -14 0 26 size 0.9
        - plant anemone at 52 0 20 size 0.7
        - plant coral at 28 0 34 size 0.5
        - plant anemone at -56 0 34 size 0.5

picture: { background: "#101c28", azimuth: 0, elevation: 14, width: 1600, height: 1000 }
