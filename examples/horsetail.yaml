# A stem with whorls of six: a rule with an empty right side ends each one.
# Figure 4d of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rules, the weights of separation and random, and the 50 agents created. The rest is ours.
format: 1
seed: 69
steps: 795               # seven rewrites

defaults: { rewrite_every: 100, trace_every: 4, random: 0.01, color: "#23483a", late_color: "#c2d36b" }

agents:
  A: { max_speed: 0.75, radius: 0.6, energy_loss: 0.09 }
  B: { separation: 1.7, crowding: 8, sight: 8, view_angle: 3.2, max_speed: 3, max_acceleration: 0.5,
       radius: 0.7, energy_loss: 0.55 }

grammar:
  - A -> B B B A B B B
  - B ->                 # nothing takes its place

picture: { elevation: 12 }
