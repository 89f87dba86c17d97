# Body architecture: rooms pile up into a hill town, with gardens on the roofs.
# One of the four kinds of building in section 5.2.2 of von Mammen's thesis "Swarm Grammars". The design is ours.
format: 1
seed: 1
steps: 40
dt: 1

defaults:
  max_speed: 0           # with no speed to keep, an agent moves by half its drift: these walk a lattice
  trace_every: 0
  rewrite_every: 1
  sight: 0.5
  view_angle: 3.2
  body_size: [0.94, 0.94, 0.94]
  energy_loss: 5
  color: "#b5532f"
  late_color: "#fff6e4"
  rules: [{ when: [sees agent, chance 0.5], do: [die] }, { do: [build body] }]

agents:
  Up: { drift: [0, 2, 0], energy_loss: 3 }
  East: { drift: [2, 0, 0] }
  West: { drift: [-2, 0, 0] }
  North: { drift: [0, 0, -2] }
  South: { drift: [0, 0, 2] }
  Garden: { drift: [0, 1.1, 0], layer_size: [0.8, 0.16, 0.8], color: "#3f7a3c", late_color: "#9cc45a", rules: [{ do: [build layer, die] }] }

grammar:
  - Up -> Up East West (0.14)
  - Up -> Up North South (0.14)
  - Up -> Garden (0.14)
  - East -> Up (0.35)
  - West -> Up (0.35)
  - North -> Up (0.35)
  - South -> Up (0.35)

start:
  - { agent: Up, count: 14, spread: [6, 0, 6] }
