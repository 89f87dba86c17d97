# Bred to swell and shrink every 20 seconds. From a random start it does not: it clumps, and spirals out to an orbit.
# Table 6.3 of von Mammen's thesis "Swarm Grammars". The experiment `oscillator` evolves such flocks.
#
#   swarm measure flock-oscillator -o phases.png
format: 1
seed: 1
steps: 667

agents:
  A:
    # Published:
    alignment: 0.76
    cohesion: 0.95
    separation: 0.53
    centering: 0.36
    random: 0.76
    max_acceleration: 12.15
    max_speed: 7.16
    crowding: 4.12
    sight: 7.86
    view_angle: 2.64
    # Ours:
    steering: thrust     # always at full acceleration, as in the simulator where the weights were found
    rewrite_every: 0
    trace_every: 0       # it only flies
    color: "#cfdcf0"
    late_color: "#2c4372"

start:
  - { agent: A, count: 30, spread: 10 }

picture:
  agents: true
  trail: 667           # steps of each path that pictures show
