# Body architecture: rooms beget rooms and pile up into a garden town.
# One of the four kinds of building in section 5.2.2 of von Mammen's thesis "Swarm Grammars". The design is ours.
format: 1
seed: 1
steps: 56
dt: 1

# With no speed to keep, an agent moves by half its drift: the five messengers walk a lattice.
defaults: { max_speed: 0, trace_every: 0, rewrite_every: 0, sight: 0.4, view_angle: 3.2, rules: [{ do: [become Room] }] }

agents:
  Room:
    body_size: [0.95, 0.95, 0.95]
    color: "#b5472a"
    late_color: "#fffaf0"
    rules:
      - { when: [sees body], do: [die] }   # the place is taken
      - { when: [sees agent Room, chance 0.6], do: [die] }
      - { do: [build body, rewrite] }
  Up: { drift: [0, 2, 0], energy_loss: 3.5 }
  East: { drift: [2, 0, 0], energy_loss: 7 }
  West: { drift: [-2, 0, 0], energy_loss: 7 }
  North: { drift: [0, 0, -2], energy_loss: 7 }
  South: { drift: [0, 0, 2], energy_loss: 7 }
  Garden: { drift: [0, 1.1, 0], layer_size: [0.8, 0.16, 0.8], color: "#4f8a44", rules: [{ do: [build layer, die] }] }

grammar:
  - Room -> Up (0.56)
  - Room -> Up East West (0.07)
  - Room -> Up North South (0.07)
  - Room -> Garden East West (0.1)
  - Room -> Garden North South (0.1)
  - Room -> Garden (0.1)

start:
  - { agent: Room, count: 14, spread: [7, 0, 7] }
