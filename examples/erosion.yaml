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
    max_speed: 0.22
    sight: 4.5
    random: 0.02
    centering: 0.003
    center: [13, 45, 13]
    rules:
      - do: [remove body]              # the nearest that it sees

start:
  - { agent: Row }
  - { agent: Borer, count: 60, at: [13, -5, 13], spread: [22, 14, 22] }
