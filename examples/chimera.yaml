# Three types, three rules and three-sided beams, as breeding by eye finds them.
# In the spirit of figures 8 and 9 of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent
# spaces". Their genomes were not published: this one was composed, not bred.
format: 1
seed: 2
steps: 700

defaults: { sight: 60, crowding: 6, max_speed: 5, trace_every: 6, energy_loss: 0.1, center: [0, 40, 0] }

agents:
  A: { centering: 0.9, separation: 0.6, rewrite_every: 40, radius: 2.2, edges: 4, color: "#1c2b3d", late_color: "#2f7f8c" }
  B: { centering: -0.3, separation: 1.5, rewrite_every: 25, radius: 1.6, edges: 3, color: "#2f7f8c", late_color: "#e8b04b",
       toward: { A: { cohesion: -1 } } }   # other weights toward one type of neighbor
  C: { cohesion: 2, rewrite_every: 150, energy_loss: 1.5, radius: 1.6, edges: 3, color: "#c4552d", late_color: "#f08a4b" }

grammar:
  - A -> A B B
  - B -> C C
  - C ->

start:
  - { agent: A, count: 2, velocity: [5, 0, 0], random_speed: 2 }
