# A sea fan: in a thin container, tips fork wherever they find room.
format: 1
seed: 1
steps: 520

agents:
  Tip:
    max_speed: 1.2
    sight: 1.5
    view_angle: 3.2
    separation: 1
    crowding: 1.5
    centering: -0.8      # a negative weight pushes: away from a point under the foot
    center: [0, -3, 0]
    drift: [0, 0.25, 0]
    random: 4
    rewrite_every: 0
    trace_every: 5
    radius: 0.33
    energy_loss: 0.17
    color: "#3a1440"
    late_color: "#f2707a"
    rules:
      - { when: [every 10, chance 0.5, sees fewer than 3 agents], do: [spawn Tip] }
      - { when: [after 30, chance 0.05, sees 5 agents], do: [die] }

site:
  - { box: [100, 100, 1], at: [0, 49.9, 0], as: container }

picture: { azimuth: 10, elevation: 6 }
