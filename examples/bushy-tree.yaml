# A bushy crown: each branch ends in three that repel one another.
# Figure 1a of von Mammen and Jacob, "Genetic swarm grammar programming: ecological breeding like a gardener".
# Published: the rules, the separation, an upward urge, and the 243 agents at the end. The rest is ours.
format: 1
seed: 27
steps: 499               # nine rewrites

defaults:
  rewrite_every: 50
  trace_every: 5
  drift: [0, 0.08, 0]    # the upward urge
  random: 0.8
  radius: 0.9
  energy_loss: 0.19
  color: "#33232b"
  late_color: "#f4a0a8"

agents:
  A: {}
  B: { separation: 1, crowding: 2 }

grammar:
  - A -> B B B
  - B -> A

picture: { elevation: 8 }
