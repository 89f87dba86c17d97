# Masons raise a block course by course, while borers tunnel through it.
format: 1
seed: 1
steps: 400
dt: 1

# With no speed to keep, an agent moves by half its drift: the first three types walk a lattice.
defaults: { max_speed: 0, trace_every: 0, rewrite_every: 0, view_angle: 3.2 }

agents:
  Row: { drift: [2, 0, 0], rules: [{ when: [until 26], do: [spawn File] }] }
  File: { drift: [0, 0, 2], rules: [{ when: [until 26], do: [spawn Mason] }] }
  Mason:
    drift: [0, 0.2, 0]
    body_size: [0.94, 0.94, 0.94]
    color: "#0f3f52"
    late_color: "#f9e8c6"
    rules: [{ when: [every 10, until 340], do: [build body] }]
  Borer:
    max_speed: 0.13
    sight: 4
    random: 0.004
    centering: 0.003
    center: [13, 16, 13]
    center_radius: 19    # it turns back only when it has strayed this far
    rules:
      - do: [remove body]  # the nearest that it sees

start:
  - { agent: Row }
  - { agent: Borer, count: 52, at: [13, 17, 13], spread: 17, random_speed: 0.13 }
