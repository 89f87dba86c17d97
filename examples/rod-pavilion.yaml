# Rod architecture: crossed timbers stack up and reach out into a roof.
# One of the four kinds of building in section 5.2.2 of von Mammen's thesis "Swarm Grammars". The design is ours.
format: 1
seed: 2
steps: 330

defaults:
  trace_every: 0         # no traces: only the rules build
  rewrite_every: 0
  max_speed: 1.2
  view_angle: 3.2
  crowding: 3.5
  separation: 0.27
  drift: [0, 0.25, 0]
  color: "#c4552d"
  late_color: "#f9d58f"

agents:
  # Each lays one course and turns into the other, so the courses cross. A rod that is not `oriented` keeps to the axes.
  Along:
    rod_size: [7, 0.3, 0.3]
    rules:
      - { when: [at 10], do: [build rod, become Across] }
  Across:
    rod_size: [0.3, 0.3, 7]
    rules:
      - { when: [at 10, chance 0.2], do: [spawn Along] }
      - { when: [at 10], do: [build rod, become Along] }

start:
  - { agent: Along, count: 14, spread: [2, 0, 2], velocity: [0, 1.2, 0] }

picture: { elevation: 14, azimuth: 35 }
