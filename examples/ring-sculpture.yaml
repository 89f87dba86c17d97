# A flock that flies in a ring, doubles, and leaves its dance behind.
# Figure 5e of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
format: 1
seed: 1
steps: 420

agents:
  A:
    # Published (Table 2, column 1), as is the rule:
    separation: 1
    cohesion: 10
    alignment: 5
    centering: 14
    random: 1
    crowding: 0.14
    max_acceleration: 39
    max_speed: 9
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    rewrite_every: 60
    trace_every: 1
    radius: 0.035
    color: "#f6d68a"     # light is early, dark is late
    late_color: "#b23a26"

grammar:
  - A -> A A
