# A cluster that agents break out of, drawing lines behind them.
# Line formation (ii) in Table 6.1 of von Mammen's thesis "Swarm Grammars".
#
#   swarm measure flock-line-breaking -o phases.png
format: 1
seed: 1
steps: 800

agents:
  A:
    # Published:
    alignment: 7
    cohesion: 8
    separation: 4
    centering: 10
    random: 4
    max_acceleration: 40
    max_speed: 9
    crowding: 0.01
    sight: 3.5
    view_angle: 2
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    center_radius: 10    # no pull near the center, as in that simulator's sample flock
    rewrite_every: 0
    trace_every: 0       # it only flies
    color: "#cfe6dc"
    late_color: "#1f5f6b"

start:
  - { agent: A, count: 50, spread: 5 }

picture:
  agents: true
  trail: 40            # steps of each path that pictures show
