# A timber canopy in a yard, written as in Rhino: in meters, with Z up, at survey coordinates.
# Its 3DM lands on the site's model, and `swarm grow yard-canopy -o canopy.stl` prints it at 1:100.
format: 1
seed: 1
steps: 70
dt: 0.1

units: m
up: z
origin: [2600400, 1199600, 540]    # the middle of the yard

defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 1, straight: true, edges: 8 }

agents:
  # Each member is one piece of trace, which is drawn when its agent forks.
  Post:
    radius: 0.15
    color: "#6b4226"
    rules:
      - { when: [at 23], do: [extend trace, become Limb Limb Limb Limb Limb] }
  Limb:
    radius: 0.09
    color: "#8f5a30"
    sight: 2.5
    crowding: 2.5
    separation: 1.7
    drift: [0, 0, 0.7]
    rules:
      - { when: [at 17], do: [extend trace, become Branch Branch Branch] }
  Branch:
    radius: 0.055
    color: "#b47a42"
    sight: 1.5
    crowding: 1.5
    separation: 2
    drift: [0, 0, 0.6]
    rules:
      - { when: [at 13], do: [extend trace, become Twig Twig Twig] }
  Twig:
    radius: 0.03
    color: "#d9713c"
    sight: 0.9
    crowding: 0.9
    separation: 2
    drift: [0, 0, 1.6]
    layer_size: [1, 1, 0.04]    # with Z up, the height comes last
    rules:
      - { when: [at 11], do: [extend trace, build layer, die] }

start:
  - { agent: Post, at: [2600396.5, 1199602.2, 540] }
  - { agent: Post, at: [2600403.2, 1199602.6, 540] }
  - { agent: Post, at: [2600399.6, 1199597.4, 540] }

site:
  - { ground: 540 }
  - { name: houses, mesh: sites/yard.obj, color: "#b9bfc0" }    # with no `at`, it is where it was drawn

picture: { site: true, azimuth: 25, elevation: 17, zoom: 1.08 }
print: { scale: "1:100", plate: 2 }
