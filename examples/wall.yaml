# A climber is drawn to a sun behind a wall, and has to grow over the top.
# Figure 6a of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the first line of `defaults` (Table 3), and how a wall turns agents back. The grammar and the rest are ours.
format: 1
seed: 4
steps: 560

defaults: { separation: 80, alignment: 10, centering: 1, random: 4, crowding: 10, max_acceleration: 10, max_speed: 4,
            center: [0, 80, -70], sight: 0.7, view_angle: 3.2,
            rewrite_every: 45, trace_every: 3, radius: 1, energy_loss: 0.175 }

agents:
  F: { color: "#3b2a20", late_color: "#5f9a48" }
  G: { color: "#3b2a20", late_color: "#a9c95c" }
  H: { color: "#3b2a20", late_color: "#e3c451" }

grammar:
  - F -> G H
  - G -> F H
  - H -> F

start:
  - { agent: F, at: [0, 0, 2] }

site:
  - { box: [66, 54, 3], at: [0, 27, -1.5], as: wall, color: "#e8b99c" }   # a wall reverses the x and z of the velocity
  - { ground: 0 }

picture: { site: true, azimuth: 50 }
