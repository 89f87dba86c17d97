# Two types chase a center that circles high above, and twist as they rise.
# Figure 6b of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the weights, crowding and limits of D and E (Table 3), and that D is light and E dark. The rest is ours.
format: 1
seed: 1
steps: 600

defaults:
  center: [0, 150, 0]
  orbit_radius: 120      # the center circles the upright axis
  orbit_period: 12
  max_acceleration: 30
  rewrite_every: 110
  trace_every: 3
  energy_loss: 0.16

agents:
  D: { centering: 10, random: 10, crowding: 0, max_speed: 2, radius: 1.6, color: "#e8b04b", late_color: "#fbeec8" }
  E: { separation: 10, centering: 1, random: 2, crowding: 10, max_speed: 5, sight: 0.6, radius: 0.8, color: "#1c2b3d", late_color: "#3f8fa3" }

grammar:
  - D -> D E E
  - E -> E E
