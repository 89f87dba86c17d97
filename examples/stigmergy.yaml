# Foremen mark out a dome with templates, and workers answer them with bricks.
# No worker knows the plan. Take `place template` away, and not one brick is laid.
format: 1
seed: 1
steps: 420

defaults: { trace_every: 0, rewrite_every: 0, view_angle: 3.2, attraction: 0 }

agents:
  Surveyor:              # circles the site once, and sets down gangs
    max_speed: 25
    centering: 39        # 25 * 25 / 39: a circle of radius 16
    max_acceleration: 39
    rules: [{ when: [every 7, until 70], do: [spawn Foreman Worker Worker Worker Worker Worker Worker Worker Worker] }]
  Foreman:               # spirals up and inward, and builds nothing
    max_speed: 1.8
    attraction: 1
    drift: [0, 0.2, 0]
    template_life: 8     # a mark fades, so the work moves on
    rules: [{ when: [every 2], do: [place template] }]
  Worker:
    max_speed: 3
    sight: 1.6
    centering: 20
    separation: 14
    crowding: 0.8
    random: 8
    body_size: [0.8, 0.4, 0.8]
    color: "#8a3b22"
    late_color: "#f6d9a0"
    rules:
      - { when: [sees template], do: [focus template] }   # `centering` now pulls it to the nearest mark
      - { when: [sees template, chance 0.2], do: [build body] }

start:
  - { agent: Surveyor, at: [16, 0, 0], velocity: [0, 0, 25] }
  - { agent: Surveyor, at: [16, 0, 0], velocity: [0, 0, -25] }

attractors:
  - { curve: [[0, -10, 0], [0, 100, 0]], pull: 0.2 }
