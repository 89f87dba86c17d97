# One more A in the rule, and the tree gets a dense crown.
# Figure 4c of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rules, the weights of separation and random, and the 407 agents created. The rest is ours.
format: 1
seed: 18
steps: 690               # six rewrites

defaults:
  rewrite_every: 100
  trace_every: 5
  random: 0.01
  sight: 4
  view_angle: 3.2
  max_acceleration: 0.3
  radius: 1.3
  energy_loss: 0.14
  color: "#3a2422"
  late_color: "#f0a23c"

agents:
  A: {}
  B: { separation: 1.7, crowding: 4 }

grammar:
  - A -> A B A           # the two As ignore each other; only their wander parts them
  - B -> A

picture: { elevation: 8 }
