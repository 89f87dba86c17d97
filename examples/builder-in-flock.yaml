# The lone builder again, jostled by a flock that builds nothing.
# Figure 7b of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rule, and the first line of each type (Table 3, and column 4 of Table 2). The rest is ours.
format: 1
seed: 1
steps: 500

agents:
  I: { separation: 33, cohesion: 10, alignment: 11, centering: 5, crowding: 1, max_acceleration: 27, max_speed: 2,
       trace_every: 1, radius: 0.12, energy_loss: 0.15, color: "#b23a26", late_color: "#f6cf6a" }
  Bird: { separation: 2, cohesion: 3, alignment: 7, centering: 6, random: 3, crowding: 0.01, max_acceleration: 40, max_speed: 6,
          steering: thrust, rewrite_every: 0, color: "#2a6f97",
          trace_every: 0 }   # it leaves no trace, and shows only in how it bends the builder's

grammar:
  - I -> I

start:
  - { agent: I, at: [3, -4, 0], velocity: [0, 0, 2] }
  - { agent: Bird, count: 60, spread: 5 }

picture: { agents: true }
