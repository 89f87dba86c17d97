format: 1
seed: 11
steps: 420
defaults: { rewrite_every: 50, random: 0.2, separation: 1.7, energy_loss: 0.2, pulse: 0.3, rewrite_cost: 2 }
agents:
  A: { centering: 0.3, center: [0, 60, 0], orbit_radius: 20, orbit_period: 7 }
  B: { steering: linear, born_heading: up, energy_loss: 0.5, toward: { A: { cohesion: 0.4 } } }
grammar:
  - A -> A B A (0.8)
  - B -> A (0.5)
  - B -> (0.2)
