# A town that its inhabitants carve out of a solid massing. Masons cut streets and stairs up to the citadel, dwellers hollow
# rooms beside them, and miners tunnel to a hall. `swarm score hill-town` gives a `reach` of 1, and with `--steps 0` of 0.
format: 1
seed: 1
steps: 110

units: m

defaults: { rewrite_every: 0, trace_every: 0, max_speed: 0, color: "#c8643c", layer_size: [1.5, 0.2, 1.5] }

agents:
  # A body is one square of a way wide and one level high, so that cuts are clean.
  Rock: { color: "#f3ead8", body_size: [1.5, 0.75, 1.5] }
  # It opens its way to the sky, and paves it. Ways that are there cost least, so later streets join earlier ones.
  Mason:
    rules:
      - { do: [carve height 30, pave, walk to citadel] }
      - { when: [after 4, chance 0.2], do: [spawn Dweller] }
      - { when: [reached citadel], do: [die] }
  Trader:
    rules:
      - { do: [carve height 30, pave, walk to market] }
      - { when: [reached market], do: [carve width 7.5 height 30, become Mason] }
  # It takes away only what is in its way, and builds only what it lacks.
  Miner:
    rules:
      - { when: [blocked], do: [carve] }
      - { when: [lacks floor], do: [pave] }
      - { do: [walk to hall] }
      - { when: [reached hall], do: [carve width 7.5, die] }
  # It waits until the street is finished, and leaves the rock above its room standing.
  Dweller:
    rules:
      - { when: [at 3], do: [carve width 4.5 height 2.25, die] }
  # It cuts a lane to a loggia on the hill's flank.
  Settler:
    rules:
      - { do: [carve height 30, pave, walk to terrace] }
      - { when: [after 4, chance 0.3], do: [spawn Dweller] }
      - { when: [reached terrace], do: [carve width 4.5, die] }

start:
  - { agent: Settler, at: [-15, 0, 15] }
  - { agent: Trader, at: [-6, 0, 18] }
  - { agent: Mason, at: [22.5, 0, 3] }
  - { agent: Mason, at: [-22.5, 0, 0] }
  - { agent: Miner, at: [9, 0, 18] }

site:
  - { ground: 0 }
  - { name: massing, mesh: sites/hill.obj, as: landmark, fill: Rock }

people:
  places:
    south: [-6, 0, 18]
    east: [22.5, 0, 3]
    west: [-22.5, 0, 0]
    market: [4.5, 6, 4.5]
    terrace: [-9, 6, 3]
    hall: [9, 0, 3]
    citadel: [0, 16.5, -9]
  routines:
    - { count: 20, visit: [south, market, citadel, east] }
    - { count: 10, visit: [west, citadel, market] }
    - { count: 10, visit: [hall, south, terrace] }

picture: { azimuth: 20, elevation: 33, zoom: 1.08 }
