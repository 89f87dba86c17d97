# A timber footbridge over 16 m. Its two halves grow from the banks, and are one frame only when they have joined in the middle.
# `swarm score footbridge` loads it with a crowd and a side wind.
format: 1
seed: 1
steps: 100
dt: 1
units: m

defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 0, straight: true, edges: 8, color: "#c98a4b" }

agents:
  # Is thrown like a stone, so it draws a parabola. The two of a bank start toward each other and push each other upright.
  Arch:
    max_speed: 1
    drift: [0, -0.001, 0]
    sight: 2.7
    crowding: 2.7
    toward: { Arch: { separation: 0.00014 } }
    trace_every: 15
    radius: 0.11
    color: "#6b4226"
    rules:
      - { when: [every 15], do: [spawn Hanger] }
      - { when: [every 15, after 50], do: [spawn Brace] }
      - { when: [at 75], do: [become Crown] }
  # Reaches across the last gap to the other half.
  Crown:
    radius: 0.11
    color: "#6b4226"
    rules:
      - { when: [at 1], do: [connect to joint of trace Arch within 1.55, die] }
  Chord:
    max_speed: 1
    trace_every: 15
    radius: 0.09
    color: "#6b4226"
    rules:
      - { when: [every 15], do: [spawn Beam] }
      - { when: [at 90], do: [die] }

  # These three wait at a joint until there is something to connect to.
  Hanger:
    radius: 0.04
    sight: 4
    rules:
      - { when: [at 17], do: [connect to joint of trace Chord, connect to joint of trace Chord, die] }
  Brace:
    radius: 0.04
    rules:
      - { when: [at 3], do: [connect to joint of trace Arch, die] }
  Beam:
    radius: 0.07
    rules:
      - { when: [at 1], do: [connect to joint of trace Chord, die] }

  Decker:
    max_speed: 1
    layer_size: [0.27, 0.05, 2.5]
    color: "#e3b778"
    rules:
      - { when: [every 3], do: [build layer] }
      - { when: [at 90], do: [die] }

start:
  - { agent: Arch, at: [-8.25, 0, 1.3], velocity: [0.1, 0.0825, -0.0115] }
  - { agent: Arch, at: [-8.25, 0, -1.3], velocity: [0.1, 0.0825, 0.0115] }
  - { agent: Arch, at: [8.25, 0, 1.3], velocity: [-0.1, 0.0825, -0.0115] }
  - { agent: Arch, at: [8.25, 0, -1.3], velocity: [-0.1, 0.0825, 0.0115] }
  - { agent: Chord, at: [-9, 0, 1.3], velocity: [0.1, 0, 0] }
  - { agent: Chord, at: [-9, 0, -1.3], velocity: [0.1, 0, 0] }
  - { agent: Chord, at: [9, 0, 1.3], velocity: [-0.1, 0, 0] }
  - { agent: Chord, at: [9, 0, -1.3], velocity: [-0.1, 0, 0] }
  - { agent: Decker, at: [-9.15, 0.1, 0], velocity: [0.1, 0, 0] }
  - { agent: Decker, at: [9.15, 0.1, 0], velocity: [-0.1, 0, 0] }

site:
  - { name: bank, box: [2.6, 1.8, 5], at: [-9.3, -0.95, 0] }
  - { name: bank, box: [2.6, 1.8, 5], at: [9.3, -0.95, 0] }
  - { ground: -1.85 }

frame:
  material: timber
  supports: [{ site: bank, pinned: true }]
  loads:
    - { on: layers, pressure: 5 }    # a dense crowd
    - { wind: [0, 0, 0.8] }

picture: { site: true, azimuth: 52, elevation: 20, zoom: 1.05 }
