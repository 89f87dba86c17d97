# Two types chase a center that circles high above, and twist as they rise.
# Figure 6b of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the weights, crowding and limits of D and E (Table 3), and that D is light and E dark. The rest is ours.
format: 1
seed: 3
steps: 3000
dt: 0.02

defaults:
  center: [0, 600, 0]
  orbit_radius: 1000      # the center circles the upright axis
  orbit_period: 26
  max_acceleration: 30
  rewrite_every: 520
  trace_every: 9
  energy_loss: 0.0334

agents:
  D: { centering: 10, random: 10, crowding: 0, max_speed: 2, radius: 4, color: "#e8b04b", late_color: "#fbeec8" }
  E: { separation: 10, centering: 1, random: 2, crowding: 10, max_speed: 5, sight: 0.1, radius: 1.8,
       color: "#1c2b3d", late_color: "#6fc0c0" }

grammar:
  - D -> D E E
  - E -> E E

start:
  - { agent: D, count: 3, spread: [9, 0, 9], velocity: [0, 2, 0] }
