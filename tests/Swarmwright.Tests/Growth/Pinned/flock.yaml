format: 1
seed: 12
steps: 6
defaults: { trace_every: 0, sight: 1, crowding: 0.4, alignment: 1, cohesion: 0.5, separation: 2, random: 0.1 }
agents:
  Bird: { toward: { Hawk: { cohesion: -9 } } }
  Hawk: { steering: thrust, sight: 4, view_angle: 1, max_speed: 6 }
start:
  - { agent: Bird, count: 5000, spread: 6, random_speed: 1 }
  - { agent: Bird, count: 40, at: [1e5, 0, 0] }
  - { agent: Hawk, count: 30, spread: 6 }
