# Twenty agents keep their distance and follow a circling sun.
# Figure 1c of von Mammen and Jacob, "Genetic swarm grammar programming: ecological breeding like a gardener".
# Published: 20 agents that repel one another, beside a single one, and the rotating sun. All numbers are ours.
format: 1
seed: 1
steps: 1000

defaults:
  center: [0, 900, 0]
  orbit_radius: 1300
  orbit_period: 20
  centering: 2
  rewrite_every: 0
  trace_every: 4
  energy_loss: 0.1       # 1000 steps use up the 100, so each trace ends in a point

agents:
  Crowd: { separation: 1, crowding: 2.5, view_angle: 3.2, radius: 0.9, color: "#b23a26", late_color: "#f6cf6a" }
  Loner: { radius: 1.3, color: "#173f52", late_color: "#7cc4bd" }

start:
  - { agent: Crowd, count: 20, spread: [3, 0, 3] }
  - { agent: Loner, at: [26, 0, -12] }
