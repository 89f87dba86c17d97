# A trefoil knot of yarn: a flock flows along a closed curve.
format: 1
seed: 1
steps: 1640              # once around

agents:
  Thread:
    max_speed: 2.5
    sight: 5
    alignment: 0.8       # combs the threads
    separation: 1.6
    crowding: 1.3
    view_angle: 3.2
    rewrite_every: 0
    trace_every: 5
    radius: 0.45
    color: "#4a1548"
    late_color: "#f9b85c"

start:
  - { agent: Thread, count: 45, at: [0, -8, 0], spread: 2 }

attractors:
  - pull: 1.6            # toward the nearest place on the curve
    flow: 0.6            # along it
    curve: [[0, -8, 0], [10, -6, -6], [18, -1, -8], [22, 6, -6], [21, 12, 0], [16, 16, 6], [8, 16, 8],
            [0, 12, 6], [-7, 4, 0], [-10, -6, -6], [-10, -15, -8], [-6, -22, -6], [0, -24, 0], [6, -22, 6],
            [10, -15, 8], [10, -6, 6], [7, 4, 0], [0, 12, -6], [-8, 16, -8], [-16, 16, -6], [-21, 12, 0],
            [-22, 6, 6], [-18, -1, 8], [-10, -6, 6], [0, -8, 0]]

picture: { azimuth: 10, elevation: 8 }
