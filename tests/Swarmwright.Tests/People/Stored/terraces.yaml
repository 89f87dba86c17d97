# Climbers lay slabs along ways that cross, some too steep to walk, and drop blocks on them. It is grown with the seeds 1 to 20.
steps: 24
dt: 1
units: m
defaults: { rewrite_every: 0, trace_every: 0 }
agents:
  Climber:
    max_speed: 1
    max_acceleration: 0
    layer_size: [2.6, 0.1, 2.6]
    body_size: [3, 2, 3]
    rules:
      - { do: [build layer] }
      - { when: [after 6, chance 0.04], do: [build body] }
start:
  - { agent: Climber, count: 2, at: [-9, 0, 0], spread: [2, 0, 8], velocity: [0.85, 0.11, 0], random_speed: 0.1 }
  - { agent: Climber, count: 2, at: [0, 0, -9], spread: [8, 0, 2], velocity: [0, 0.15, 0.85], random_speed: 0.1 }
