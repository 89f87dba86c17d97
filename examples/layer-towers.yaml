# Layer architecture: swaying columns drop a floor at every story.
# One of the four kinds of building in section 5.2.2 of von Mammen's thesis "Swarm Grammars". The design is ours.
format: 1
seed: 1
steps: 600

agents:
  Column:
    max_speed: 1.2
    centering: 0.5
    center: [0, 900, 0]  # far overhead, and circling: hence the sway
    orbit_radius: 500
    orbit_period: 28
    separation: 0.15
    crowding: 3
    rewrite_every: 0
    radius: 0.3
    layer_size: [4, 0.16, 4]
    color: "#12405c"
    late_color: "#bfe6d8"
    rules:               # all are tried in each step, and all conditions of a rule must hold
      - when: [every 12]
        do: [build layer]
      - when: [every 12, chance 0.03]
        do: [spawn Column]
      - when: [every 12, chance 0.04]
        do: [die]

start:
  - { agent: Column, count: 22, spread: [7, 0, 7] }

picture: { elevation: 20 }
