# A plant that leans out of a wall's shade. It starts north of the wall, steers toward the light, and forks and puts out leaves
# only once it is in the sun. Try `--set place.north=180`, which puts it on the sunny side.
format: 1
seed: 1
steps: 130
dt: 0.1

units: m
up: z

place: { latitude: 48.14, longitude: 11.58, zone: 1 }
sun:
  on: { at: [0, 2, 0], size: [6, 4] }
  when: [{ date: "05-15", from: "09:00", to: "15:00" }]

defaults: { rewrite_every: 0, trace_every: 2, view_angle: 3.2, max_speed: 0.5, max_acceleration: 3, edges: 8,
            light: 1, sight: 0.8, crowding: 0.8 }

agents:
  # In the shade, most light comes from the open sky, away from the wall.
  Stem:
    radius: 0.05
    color: "#6b4a2e"
    separation: 0.25
    random: 0.3
    rules:
      - { when: [in sun 0.8], do: [become Branch Branch Branch] }
      - { when: [at 80], do: [die] }
  Branch:
    radius: 0.025
    color: "#7d6a3a"
    separation: 1.6
    random: 0.6
    rules:
      - { when: [at 12], do: [become Shoot Shoot Shoot] }
  Shoot:
    radius: 0.01
    color: "#5f9a3c"
    separation: 2
    random: 1
    layer_size: [0.22, 0.22, 0.008]
    rules:
      - { when: [every 3, in sun], do: [build layer] }
      - { when: [at 18], do: [die] }

start:
  - { agent: Stem, at: [0, 0.3, 0], count: 3 }

site:
  - { ground: 0 }
  - { name: wall, box: [6, 0.3, 4.5], at: [0, -0.15, 2.25] }

picture: { site: true, azimuth: 110, elevation: 10 }
