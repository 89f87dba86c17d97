# A tree from two rules. Start here.
# A flies straight on. B shies away from whoever is near, and so bends each fork open.
# Figure 4a of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Published: the rules, the weights of separation and random, and the 87 agents created. The rest is ours, and so is
# `crowding`: at the paper's 0, separation would never act.
format: 1
seed: 7                  # another seed is another tree
steps: 1300              # seven rewrites, and time for the last twigs

defaults:                # keys for every type of agent
  max_speed: 2
  max_acceleration: 0.15 # so little that branches bend in long arcs
  sight: 15
  view_angle: 3.2        # it sees all round
  rewrite_every: 166     # the age, in steps, at which the grammar replaces an agent
  trace_every: 10        # steps between the points of its trace
  random: 0.01           # a slight wander
  radius: 3.3
  energy_loss: 0.072     # of 100; the trace thins as energy falls
  color: "#33201a"
  late_color: "#8fb84a"  # what is built last

agents:
  A: {}
  B: { separation: 1.7, crowding: 15 }

grammar:
  - A -> A B
  - B -> A

start:
  - { agent: A, count: 1, at: [0, 0, 0], velocity: [0, 2, 0] }

picture: { azimuth: 50, elevation: 8 }
