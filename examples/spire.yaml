# One leader, and a pair of branches at every joint.
# Figure 4b of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rule, the weights of separation and random, and the 64 agents created. The rest is ours.
format: 1
seed: 62
steps: 790               # seven rewrites

defaults: { rewrite_every: 100, trace_every: 2, random: 0.01, radius: 2.1, pulse: 0.2, pulse_every: 20,
            energy_loss: 0.12, color: "#1d3b3a" }

agents:
  A: { late_color: "#4f9a82" }
  B: { separation: 1.7, crowding: 8, sight: 8, max_acceleration: 0.3, late_color: "#a9d6a0" }

grammar:
  - A -> B A B           # B has no rule, so it is replaced by another B and flies on

picture: { elevation: 8 }
