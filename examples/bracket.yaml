# A steel bracket that remodels itself under its load, as a bone does. It reaches 600 mm from a wall and holds 15 kN.
# Cells first tie a dense lattice. Then they thicken what is strained, and thin what is idle until it is gone.
format: 1
seed: 1
steps: 330
dt: 1
units: mm

defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 0, straight: true, radius: 3, color: "#66788a" }

agents:
  # Lays the first member along the wall, for the lattice to start from.
  Bud:
    max_speed: 160
    trace_every: 1
    rules:
      - { do: [die] }
  # Pins mark the bolts and the load. Drifters spread out between them.
  Pin:
    rules:
      - { when: [at 30], do: [become Cell] }
  Drifter:
    sight: 140
    crowding: 140
    separation: 6
    rules:
      - { when: [at 30], do: [become Cell] }
  # Stays at its joint, and tends the members that meet there.
  Cell:
    sight: 2
    rules:
      - { when: [until 15, sees fewer than 24 members], do: [connect to joint within 400] }
      # The chances are for `light-bracket` to vary.
      - { when: [after 15, chance 1], do: [thicken strained member above 0.5 by 0.1] }
      - { when: [after 15, chance 1], do: [thin idle member below 0.5 by 0.3] }
      - { when: [after 15], do: [remove member thinner than 1.2] }
      # Later the slender ones go too, one at a time, so that the load can find another way.
      - { when: [after 135, chance 0.05], do: [remove idle member below 0.5 thinner than 4] }

start:
  - { agent: Drifter, count: 13, at: [380, 150, 0], spread: [140, 150, 70] }
  - { agent: Bud, at: [0, 0, -80], velocity: [0, 0, 160] }
  - { agent: Pin, at: [0, 0, 80] }
  - { agent: Pin, at: [0, 0, -80] }
  - { agent: Pin, at: [0, 300, 80] }
  - { agent: Pin, at: [0, 300, -80] }
  - { agent: Pin, at: [600, 150, 0] }

site:
  - { name: wall, box: [20, 380, 260], at: [-10, 150, 0] }
  - { box: [600, 300, 160], at: [300, 150, 0], as: container }

frame:
  material: steel
  weld: 1
  supports: [{ site: wall }]
  loads: [{ at: [600, 150, 0], force: [0, -15, 0], within: 2 }]
  solve_every: 5
  sizing: { utilization: 1, buckling: 3, min: 8, max: 40 }

picture: { site: true, azimuth: 20, elevation: 15, ground: false }
