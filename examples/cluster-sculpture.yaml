# A flock that gathers in loose clusters ties its traces into a knot.
# Figure 5f of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
format: 1
seed: 2
steps: 240

agents:
  A:
    # Published (Table 2, column 3), as is the rule:
    separation: 5
    cohesion: 0
    alignment: 2
    centering: 7
    random: 6
    crowding: 0.23
    max_acceleration: 40
    max_speed: 6
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    sight: 0.3
    rewrite_every: 36
    trace_every: 1
    radius: 0.022
    color: "#f9d3bd"     # light is early, dark is late
    late_color: "#6b2a5c"

grammar:
  - A -> A A
