# A figure-eight that drifts, unfolds into a line and folds back.
# Figure-eight formation (ii) in Table 6.1 of von Mammen's thesis "Swarm Grammars".
#
#   swarm measure flock-eight-restless -o phases.png
format: 1
seed: 1
steps: 1667

agents:
  A:
    # Published:
    alignment: 5
    cohesion: 10
    separation: 2
    centering: 12
    random: 1
    max_acceleration: 35
    max_speed: 6
    crowding: 0.34
    sight: 3.5
    view_angle: 2
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    center_radius: 10    # no pull near the center, as in that simulator's sample flock
    rewrite_every: 0
    trace_every: 0       # it only flies
    color: "#e3e8b4"
    late_color: "#3f6b35"

start:
  - { agent: A, count: 50, spread: 5 }

picture:
  agents: true
  trail: 100           # steps of each path that pictures show
