# A trefoil knot of yarn: a flock flows along a curve and winds around it.
format: 1
seed: 1
steps: 4200

agents:
  Thread:
    max_speed: 4
    separation: 3
    crowding: 2.4
    view_angle: 3.2
    rewrite_every: 0
    trace_every: 5
    radius: 0.3
    color: "#12506b"
    late_color: "#f6b27a"

start:
  - { agent: Thread, count: 20, at: [0, -8, 0], spread: 2 }

attractors:
  - pull: 3
    flow: 2
    curve: [[0, -8, 0], [10, -6, -6], [18, -1, -8], [22, 6, -6], [21, 12, 0], [16, 16, 6], [8, 16, 8],
            [0, 12, 6], [-7, 4, 0], [-10, -6, -6], [-10, -15, -8], [-6, -22, -6], [0, -24, 0], [6, -22, 6],
            [10, -15, 8], [10, -6, 6], [7, 4, 0], [0, 12, -6], [-8, 16, -8], [-16, 16, -6], [-21, 12, 0],
            [-22, 6, 6], [-18, -1, 8], [-10, -6, 6], [0, -8, 0]]

picture: { azimuth: 10, elevation: 8 }
