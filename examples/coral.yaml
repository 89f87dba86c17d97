# A coral head: tips fork by chance, and keep out of each other's way.
format: 1
seed: 1
steps: 400

agents:
  Tip:
    max_speed: 1
    separation: 1
    crowding: 2.5
    sight: 2.5
    view_angle: 3.2
    centering: -0.5      # a negative weight pushes: away from a point under the foot
    center: [0, -5, 0]
    random: 1.5
    rewrite_every: 30
    trace_every: 6
    radius: 0.8
    energy_loss: 0.16
    color: "#5c0830"
    late_color: "#ff9468"

grammar:
  - Tip -> Tip Tip (0.5) # the other half of the time, it grows on unforked

site:
  - { ground: 0 }

start:
  - { agent: Tip, count: 5 }
