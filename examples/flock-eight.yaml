# Published as a figure-eight. Here the agents circle in a ring, and their neighborhood only flickers.
# Figure-eight formation (i) in Table 6.1 of von Mammen's thesis "Swarm Grammars".
#
#   swarm measure flock-eight -o phases.png
format: 1
seed: 1
steps: 1667

agents:
  A:
    # Published:
    alignment: 3
    cohesion: 10
    separation: 1
    centering: 5
    random: 2
    max_acceleration: 38
    max_speed: 6
    crowding: 0.01
    sight: 3.5
    view_angle: 2
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    rewrite_every: 0
    trace_every: 0       # it only flies
    color: "#ecd3e0"
    late_color: "#6b2f63"

start:
  - { agent: A, count: 50, spread: 5 }

picture:
  agents: true
  trail: 8             # steps of each path that pictures show
