# Swirly architecture: a few fliers sweep ribbons of louvers around a point.
# One of the four kinds of building in section 5.2.2 of von Mammen's thesis "Swarm Grammars". The design is ours.
format: 1
seed: 1
steps: 560

agents:
  Flier:
    max_speed: 5
    centering: 1.3       # like gravity: it holds each flier in a slowly turning orbit
    center: [0, 14, 0]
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
