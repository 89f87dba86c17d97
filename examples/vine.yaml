# A flowering vine climbs an urn: agents that touch a `surface` crawl over it.
format: 1
seed: 1
steps: 340

defaults: { rewrite_every: 0, view_angle: 3.2, trace_every: 3 }

agents:
  Shoot:
    max_speed: 1.6
    drift: [0, 0.5, 0]
    random: 4
    separation: 0.8
    crowding: 3
    radius: 0.24
    energy_loss: 0.16
    toward: { Leaf: { separation: 0 }, Petal: { separation: 0 } }
    color: "#3b2a20"
    late_color: "#5f6a2c"
    rules:
      - { when: [every 25, chance 0.6, sees fewer than 2 agents Shoot], do: [spawn Shoot] }   # it forks where there is room
      - { when: [every 13], do: [spawn Leaf] }
      - { when: [after 30, chance 0.004], do: [spawn Bud] }
  Leaf: { separation: 30, max_speed: 2.4, trace_every: 4, radius: 0.55, edges: 4, energy_loss: 6,
          color: "#14482c", late_color: "#8fbf4f" }
  Bud: { max_speed: 0, trace_every: 0, rules: [{ when: [at 12], do: [become Petal Petal Petal Petal Petal Petal Petal Petal] }] }
  Petal: { separation: 30, trace_every: 2, radius: 0.55, energy_loss: 7, color: "#e0455c" }

start:
  - { agent: Shoot, count: 7, at: [0, 0.3, 0], spread: [3.6, 0, 3.6], velocity: [0, 1, 0] }

site:
  - { mesh: meshes/urn.obj, as: surface, color: "#f3e7d6" }   # any STL, OBJ, PLY, glTF, 3MF or 3DM file will do
  - { ground: 0 }

attractors:              # draws the shoots to the urn
  - { curve: [[0, 0, 0], [0, 30, 0]], pull: 1 }

picture: { site: true }
