# Creeping agents whose neighborhood climbs as they close in, then drops to a lower level for good.
# Table 6.2 of von Mammen's thesis "Swarm Grammars". The experiment `switch` evolves such flocks.
#
#   swarm measure flock-switch -o phases.png
format: 1
seed: 1
steps: 3334

agents:
  A:
    # Published:
    alignment: 0.37
    cohesion: 0.86
    separation: 1
    centering: 0.44
    random: 0.48
    max_acceleration: 12.15
    max_speed: 0
    crowding: 4.89
    sight: 9.32
    view_angle: 2.09
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    rewrite_every: 0
    trace_every: 0       # it only flies
    color: "#c0562e"
    late_color: "#3a1424"

start:
  - { agent: A, count: 30, spread: 10 }

picture:
  agents: true
  trail: 3334          # steps of each path that pictures show
