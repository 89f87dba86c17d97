# A tree from two rules. Start here.
# A flies straight on. B shies away from whoever is near, and so bends each fork open.
# After figure 4a of "Swarm grammars: growing dynamic structures in 3D agent spaces".
format: 1
seed: 7                  # another seed is another tree
steps: 1300              # seven rewrites, and time for the last twigs

defaults:                # keys for every type of agent
  max_speed: 2
  rewrite_every: 166     # the age, in steps, at which the grammar replaces an agent
  trace_every: 10        # steps between the points of its trace
  random: 0.01           # a slight wander
  radius: 3.2
  energy_loss: 0.072     # of 100; the trace thins as energy falls
  color: "#5a3d2b"
  late_color: "#9cc45a"  # what is built last

agents:
  A: {}
  B: { separation: 1.7, crowding: 0.5 }

grammar:
  - A -> A B
  - B -> A

start:
  - { agent: A, count: 1, at: [0, 0, 0], velocity: [0, 2, 0] }
