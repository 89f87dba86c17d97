# The lone builder again, jostled by a flock that builds nothing.
# Figure 7b of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rule, and the first line of each type (Table 3, and column 4 of Table 2). The rest is ours.
format: 1
seed: 4
steps: 3000
dt: 0.01

agents:
  I: { separation: 33, cohesion: 10, alignment: 11, centering: 5, crowding: 1, max_acceleration: 27, max_speed: 2,
       sight: 0.25, trace_every: 2, radius: 0.022, energy_loss: 0.02, color: "#b23a26", late_color: "#f6cf6a" }
  Bird: { separation: 2, cohesion: 3, alignment: 7, centering: 6, random: 3, crowding: 0.01, max_acceleration: 40, max_speed: 6,
          steering: thrust, sight: 0.2, rewrite_every: 0, color: "#2a6f97",
          trace_every: 0 }   # it leaves no trace, and shows only in how it bends the builder's

grammar:
  - I -> I

start:
  - { agent: I, at: [0, -0.7, 0], velocity: [0.7, 0, 0] }
  - { agent: Bird, count: 120, spread: 1 }

picture: { agents: true, azimuth: 20 }
