# Veins fill a pear: a `container` keeps agents in, and lends them its shape.
format: 1
seed: 1
steps: 400

agents:
  Vein:
    max_speed: 1.6
    sight: 2
    view_angle: 3.2
    crowding: 1.6
    separation: 2
    random: 3
    drift: [0, -0.5, 0]
    rewrite_every: 0
    trace_every: 4
    radius: 0.36
    energy_loss: 0.24
    color: "#3f5a22"
    late_color: "#f3c64b"
    rules:
      - when: [every 8, chance 0.5, sees fewer than 2 agents]   # it forks only where there is room
        do: [spawn Vein]

start:
  - { agent: Vein, at: [2, 29.5, 0], velocity: [0, -1.6, 0] }

site:
  - { mesh: meshes/pear.obj, as: container }
  - { box: [0.7, 8, 0.7], at: [2, 27, 0], as: container }   # containers that overlap are one room: this is the stalk
