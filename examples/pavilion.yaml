# A timber canopy of 12 × 8 m on four given feet, between a house and a tree, with a path through it.
# Four trees lean on one another, and each twig carries a roof panel. Try `swarm score pavilion`.
format: 1
seed: 1
steps: 75
dt: 0.1

units: m
up: z

defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 1, max_acceleration: 8, edges: 8,
            color: "#b98552" }

agents:
  # Each member is one piece of trace, which is drawn when its agent forks.
  Post:
    radius: 0.1
    color: "#7a5030"
    rules:
      - { when: [at 20], do: [extend trace, become Limb Limb Limb Limb] }
  Limb:
    radius: 0.07
    color: "#96643a"
    sight: 3
    crowding: 3
    separation: 2
    drift: [0, 0, 0.5]
    rules:
      - { when: [at 18], do: [extend trace, become Branch Branch Branch] }
  Branch:
    radius: 0.05
    sight: 1.6
    crowding: 1.6
    separation: 3
    drift: [0, 0, 0.6]
    rules:
      - { when: [at 14], do: [extend trace, become Twig Twig Twig] }
  Twig:
    radius: 0.03
    color: "#d9a566"
    sight: 1
    crowding: 1
    separation: 3
    drift: [0, 0, 2]
    rules:
      - { when: [at 14], do: [extend trace, become Roof] }
  # It stays at the end of its twig, and ties that to its neighbors.
  Roof:
    radius: 0.02
    color: "#efe3c8"
    max_speed: 0
    layer_size: [1.1, 1.1, 0.012]
    rules:
      - { when: [at 1], do: [build layer, connect to joint of trace Twig within 1.2, connect to joint of trace Twig within 1.2, die] }

start:
  - { agent: Post, at: [2, 1.5, 0] }
  - { agent: Post, at: [9.5, 1.3, 0] }
  - { agent: Post, at: [2.5, 6.5, 0] }
  - { agent: Post, at: [10, 6.7, 0] }

site:
  - { ground: 0 }
  - { name: plot, box: [11.4, 7.4, 4.48], at: [6, 4, 2.24], as: container }
  - { name: house, box: [16, 6, 7], at: [6, 12, 3.5] }
  - { name: tree, sphere: 2.8, at: [14, 2, 5.6], color: "#7fa060" }

frame:
  material: timber
  longest: 2.4
  loads:
    - { on: layers, pressure: 0.75 }
  sizing: { utilization: 0.6, deflection: 40, min: 0.03, step: 0.005 }

picture: { azimuth: -25, elevation: 10 }
