# A flock that flies in single file lays down bands of parallel fibers.
# Figure 5d of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
format: 1
seed: 3
steps: 300

agents:
  A:
    # Published (Table 2, column 2), as is the rule:
    separation: 5
    cohesion: 8
    alignment: 7
    centering: 8
    random: 5
    crowding: 0.14
    max_acceleration: 38
    max_speed: 13
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    rewrite_every: 45
    trace_every: 1
    radius: 0.08
    color: "#bfe3d6"     # light is early, dark is late
    late_color: "#12506b"

grammar:
  - A -> A A
