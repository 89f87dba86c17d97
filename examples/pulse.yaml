# Traces that swell and shrink turn a shrub into strings of beads.
# After figure 3.10a of von Mammen's thesis "Swarm Grammars", which gives no numbers: these are ours.
format: 1
seed: 1
steps: 600

defaults:
  trace_every: 2         # many points for each swelling keep it round
  pulse: 0.6             # the radius varies by this share
  pulse_every: 30
  rewrite_every: 120
  max_speed: 1.5
  radius: 1.2
  energy_loss: 0.15
  drift: [0, 0.25, 0]
  color: "#14505c"
  late_color: "#f7b39a"

agents:
  A: { separation: 0.5, crowding: 4, sight: 4, view_angle: 3.2 }

grammar:
  - A -> A A (0.6)       # a number in brackets is the rule's probability
  - A -> A A A (0.4)

start:
  - { agent: A, count: 4 }
