# Whorls whose tips turn upward, because a third type is born heading up.
# Figure 4e of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rules, the weights of separation and random, and the 86 agents created. The rest is ours.
format: 1
seed: 15
steps: 795               # seven rewrites

defaults: { rewrite_every: 100, trace_every: 4, color: "#9c5a24", late_color: "#f0b848" }

agents:
  A: { random: 0.01, max_speed: 1.1, radius: 0.9, energy_loss: 0.1 }
  B: { random: 0.01, separation: 1.7, crowding: 6, sight: 6, view_angle: 3.2, max_speed: 3, max_acceleration: 0.7,
       radius: 0.5, energy_loss: 0.08 }
  C: { separation: 13.7, crowding: 0.3, born_heading: up, max_speed: 1, radius: 0.8, energy_loss: 0.3,
       color: "#fff3d6" }

grammar:
  - A -> B B B A B B B
  - B -> C
  - C ->

picture: { background: "#141b26", elevation: 8 }
