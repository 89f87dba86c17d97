# A vine climbs an urn: agents that touch a `surface` crawl over it.
format: 1
seed: 1
steps: 360

defaults: { rewrite_every: 0, view_angle: 3.2, trace_every: 3 }

agents:
  Shoot:
    max_speed: 1.6
    drift: [0, 0.5, 0]
    random: 5
    separation: 1
    crowding: 2.5
    radius: 0.3
    energy_loss: 0.19
    color: "#3b2a20"
    late_color: "#5f8a3c"
    rules:
      - { when: [every 30, chance 0.5, sees fewer than 4 agents Shoot], do: [spawn Shoot] }
      - { when: [every 16], do: [spawn Leaf] }
  Leaf: { random: 60, max_speed: 2.6, trace_every: 4, radius: 1.1, edges: 4, energy_loss: 5, color: "#1f5a38", late_color: "#b8d460" }

start:
  - { agent: Shoot, count: 5, at: [0, 0.5, 0], spread: [2, 0, 2], velocity: [0, 1, 0] }

site:
  - { mesh: meshes/urn.obj, as: surface, color: "#ead9c2" }   # any STL, OBJ, PLY, glTF, 3MF or 3DM file will do

picture: { site: true }
