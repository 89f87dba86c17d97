# Swirly architecture: a few fliers sweep ribbons of louvers around a mast.
# One of the four kinds of building in section 5.2.2 of von Mammen's thesis "Swarm Grammars". The design is ours.
format: 1
seed: 1
steps: 520

agents:
  Flier:
    max_speed: 5
    drift: [0, 0.1, 0]
    rewrite_every: 0
    radius: 0.2
    trace_every: 2
    layer_size: [6, 0.5, 0.12]
    color: "#b23a26"
    late_color: "#fbe3b0"
    rules:
      - when: [every 2]
        do: [build layer oriented]   # turned with the flight, its width level

start:
  - { agent: Flier, at: [14, 0, 0], velocity: [0, 0, 3] }
  - { agent: Flier, at: [-7, 0, 12.1], velocity: [-2.6, 0, -1.5] }
  - { agent: Flier, at: [-7, 0, -12.1], velocity: [2.6, 0, -1.5] }

attractors:
  - { curve: [[0, -10, 0], [0, 100, 0]], pull: 2 }
