# A canopy that thickens where the sun gets through. Its leaves are built only where their shadow falls on a part of the terrace
# that is still sunlit on a summer afternoon, so the crown lies to the southwest of it. Try `swarm score sun-canopy`.
format: 1
seed: 1
steps: 110
dt: 0.1

units: m
up: z

place: { latitude: 41.98, longitude: -87.92, zone: -6 }
sun:
  on: { at: [0, 0, 0.1], size: [5, 4] }
  when: [{ date: "06-01 to 08-31", from: "12:00", to: "15:00" }]

defaults: { rewrite_every: 0, trace_every: 4, view_angle: 3.2, max_speed: 1, max_acceleration: 4, edges: 8,
            center: [-1.4, -1, 3.6] }

agents:
  Post:
    radius: 0.1
    color: "#6b4226"
    rules:
      - { when: [at 20], do: [become Limb Limb Limb] }
  Limb:
    radius: 0.055
    color: "#8f5a30"
    sight: 2
    crowding: 2
    separation: 1
    centering: 0.5
    drift: [0, 0, 0.3]
    rules:
      - { when: [at 16], do: [become Twig Twig Twig] }
  # Twigs wander through the crown, and put out a leaf wherever the sun still shines past them onto the terrace.
  Twig:
    radius: 0.018
    color: "#6f9a48"
    sight: 1
    crowding: 1
    separation: 1
    random: 1.2
    centering: 0.6
    max_speed: 0.8
    layer_size: [0.7, 0.7, 0.015]
    rules:
      - { when: [every 2, would shade 0.2], do: [build layer] }
      - { when: [at 70], do: [die] }

start:
  - { agent: Post, at: [-3, -2.4, 0] }
  - { agent: Post, at: [2.2, -2.4, 0] }
  - { agent: Post, at: [-3, 1.8, 0] }

site:
  - { ground: 0 }
  - { name: terrace, box: [5, 4, 0.1], at: [0, 0, 0.05], color: "#d9b382" }

picture: { site: true, azimuth: 25, elevation: 22 }
