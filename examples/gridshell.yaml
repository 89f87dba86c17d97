# A timber gridshell of 12 × 12 m. Nobody draws its grid: a swarm spreads out under a dome, and then each agent ties itself to
# its neighbors. `swarm score gridshell` loads it with its own weight and a wind.
format: 1
seed: 2
steps: 730
dt: 1
units: m

# With `max_speed: 0` an agent only creeps, so a crowd comes to rest.
defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 0, attraction: 0, straight: true, edges: 8 }

agents:
  # Runs along the edge of the dome from foot to foot, and leaves a peg at each joint.
  Rib:
    max_speed: 0.105
    attraction: 1
    trace_every: 11
    radius: 0.1
    color: "#6b4226"
    rules:
      - { when: [every 11], do: [spawn Peg] }
      - { when: [at 143], do: [die] }
  Peg:
    rules:
      - { when: [at 555], do: [become Knot] }

  # Presses outward against the dome and keeps its distance. Where it is too crowded, some give up.
  Drifter:
    sight: 1.15
    crowding: 1.15
    separation: 0.1
    random: 0.03
    centering: -0.15
    center: [0, -3, 0]
    rules:
      - { when: [sees 5 agents, chance 0.01], do: [die] }
      - { when: [at 600], do: [become Settler] }
  Settler:
    sight: 1.2
    crowding: 1.2
    separation: 0.02
    centering: -0.15
    center: [0, -3, 0]
    rules:
      - { when: [at 100], do: [become Knot] }

  # Only the ribs have joints at first, so the grid closes from the edges toward the crown.
  Knot:
    radius: 0.04
    color: "#d99a55"
    rules:
      - { do: [connect to joint within 1.85] }

start:
  - { agent: Drifter, count: 120, at: [0, 4, 0], spread: [5.8, 0.5, 5.8] }
  - { agent: Rib, at: [-5.99, 0, 6], velocity: [0.047, 0.094, 0] }
  - { agent: Rib, at: [6, 0, 5.99], velocity: [0, 0.094, -0.047] }
  - { agent: Rib, at: [5.99, 0, -6], velocity: [-0.047, 0.094, 0] }
  - { agent: Rib, at: [-6, 0, -5.99], velocity: [0, 0.094, 0.047] }

# A far square draws each rib against the nearest of the four planes that cut the dome.
attractors:
  - { curve: [[-90, 2, -90], [90, 2, -90], [90, 2, 90], [-90, 2, 90], [-90, 2, -90]], pull: 0.004 }

# The formwork, which the picture leaves out.
site:
  - { ground: 0 }
  - { sphere: 9, at: [0, -3, 0], as: container }
  - { box: [20, 9, 2], at: [0, 4, 7] }
  - { box: [20, 9, 2], at: [0, 4, -7] }
  - { box: [2, 9, 20], at: [7, 4, 0] }
  - { box: [2, 9, 20], at: [-7, 4, 0] }

frame:
  material: timber
  loads: [{ wind: [0.5, 0, 0] }]

picture: { azimuth: 25, elevation: 24 }
