# A roof that follows a path. People walk around two raised beds to a school, and builders who see their path roof it and post it.
# Move a place or a bed, and the roof moves too. Try `swarm score covered-walk`.
format: 1
seed: 1
steps: 40

units: m

defaults: { rewrite_every: 0, trace_every: 0, max_speed: 0, view_angle: 3.2, edges: 8 }

agents:
  # Scouts hang 2.8 m above the whole yard. With a sight of 3.05, those within 1.2 m of a path's line see it.
  Scout:
    sight: 3.05
    rules:
      - { when: [sees path, chance 0.2], do: [become Roofer] }
      - { when: [at 30], do: [die] }
  Roofer:
    color: "#c8643c"
    sight: 0.38
    layer_size: [0.75, 0.04, 0.75]
    rules:
      - { when: [sees no layer], do: [build layer] }
      - { do: [become Edge] }
  # One that is too far from the path to see it with this sight is at the eaves, where a post is in nobody's way.
  Edge:
    sight: 2.99
    rules:
      - { when: [sees no path], do: [become Spacer] }
      - { do: [die] }
  Spacer:
    sight: 1.9
    rules:
      - { when: [sees no template, sees no agent Spacer], do: [place template, become Post] }
      - { when: [chance 0.5], do: [die] }
  Post:
    color: "#6b4226"
    radius: 0.06
    rules:
      - { do: [connect to site yard within 3, die] }

start:
  - { agent: Scout, count: 9000, at: [0, 2.8, 0], spread: [14, 0.02, 8] }

site:
  - { name: yard, ground: 0 }
  - { box: [9, 4.5, 5], at: [-2, 2.25, -10] }
  - { box: [5, 3.6, 6], at: [-11, 1.8, -2], turn: 15 }
  - { box: [7, 0.6, 7], at: [5, 0.3, 1], turn: 10, color: "#7fa060" }
  - { box: [4.5, 0.6, 6], at: [-4.5, 0.3, 0], turn: -10, color: "#7fa060" }

people:
  places: { gate: [-12, 0, 6], school: [-2, 0, -6], garden: [12, 0, 5] }
  routines: [{ count: 10, visit: [gate, school, garden] }]

picture: { site: true, azimuth: -10, elevation: 24, zoom: 1.1 }
