# Fifty agents gather, string out into a line, and draw closer together.
# Line formation (i) in Table 6.1 of von Mammen's thesis "Swarm Grammars".
#
#   swarm measure flock-line -o phases.png
format: 1
seed: 1
steps: 640

agents:
  A:
    # Published:
    alignment: 7
    cohesion: 8
    separation: 5
    centering: 5
    random: 5
    max_acceleration: 38
    max_speed: 13
    crowding: 0.14
    sight: 3.5
    view_angle: 2
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    rewrite_every: 0
    trace_every: 0       # it only flies
    color: "#f6d68a"
    late_color: "#b23a26"

start:
  - { agent: A, count: 50, spread: 5 }

picture:
  agents: true
  trail: 75            # steps of each path that pictures show
