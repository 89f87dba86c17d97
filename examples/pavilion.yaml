# A timber canopy of 12 × 8 m on four given feet, between a house and a tree, with a path through it.
# Four trees lean on one another, and each twig carries a roof panel. Try `swarm score pavilion`.
format: 1
seed: 1
steps: 102
dt: 0.1

units: m
up: z

defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 1, max_acceleration: 8, center: [6, 4, 4] }

agents:
  # Each member is one piece of trace, which is drawn when its agent forks.
  Post:
    radius: 0.1
    color: "#6b4226"
    max_speed: 0.85
    centering: 0.2
    rules:
      - { when: [at 19], do: [extend trace, become Limb Limb Limb Limb] }
  Limb:
    radius: 0.07
    color: "#8f5a30"
    sight: 3
    crowding: 3
    separation: 1.6
    centering: 0.3
    drift: [0, 0, 0.7]
    rules:
      - { when: [at 17], do: [extend trace, become Branch Branch] }
  Branch:
    radius: 0.05
    color: "#b47a42"
    max_speed: 0.6
    sight: 2
    crowding: 2
    separation: 2.5
    drift: [0, 0, 2.2]
    rules:
      - { when: [at 14], do: [extend trace, become Twig Twig Twig] }
  # Twigs rise to the vault, and there they push one another apart until they cover it evenly.
  Twig:
    radius: 0.03
    color: "#cf9a5c"
    max_speed: 0.6
    sight: 1.05
    crowding: 1.05
    separation: 9
    drift: [0, 0, 9.5]
    rules:
      - { when: [at 50], do: [extend trace, become Roof] }
  # It stays at the end of its twig, and ties that to its neighbors.
  Roof:
    radius: 0.02
    color: "#ecd9b4"
    max_speed: 0
    layer_size: [1.2, 1.2, 0.009]
    rules:
      - when: [at 1]
        do: [build layer, connect to joint of trace Twig within 1.5, connect to joint of trace Twig within 1.5, die]

start:
  - { agent: Post, at: [2, 1.5, 0] }
  - { agent: Post, at: [9.5, 1.3, 0] }
  - { agent: Post, at: [2.5, 6.5, 0] }
  - { agent: Post, at: [10, 6.7, 0] }

site:
  - { ground: 0 }
  - { name: vault, mesh: sites/vault.obj, as: container }
  - { name: house, box: [16, 6, 7], at: [6, 12, 3.5] }
  - { name: tree, sphere: 2.8, at: [14, 2, 5.6], color: "#7fa060" }
  - { name: trunk, box: [0.4, 0.4, 3], at: [14, 2, 1.5], color: "#7a6a58" }

frame:
  material: timber
  longest: 2.4
  loads:
    - { on: layers, pressure: 0.75 }
  sizing: { utilization: 0.6, deflection: 40, min: 0.03, step: 0.01 }

place: { latitude: 33.81, longitude: -118.15, zone: -8 }    # Long Beach, California
sun:
  on: { at: [6, 4, 0], size: [12, 8] }
  when: [{ date: "06-21", from: "11:30", to: "12:30" }]

people:
  height: 2.2
  width: 0.9
  places: { west: [-2, 4, 0], middle: [6, 4, 0], east: [14, 4, 0], door: [6, 8.4, 0] }
  routines:
    - { count: 6, visit: [west, middle, east] }
    - { count: 3, visit: [door, middle, west] }

picture: { azimuth: -25, elevation: 8 }
