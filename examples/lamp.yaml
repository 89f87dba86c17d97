# A lamp shade of 180 mm that prints without supports: strands wind up a form in both directions, and none may lean far.
# docs/tutorial-lamp.md takes it from the brief to the slicer.
format: 1
seed: 1
steps: 480
dt: 0.1
units: mm
up: z

defaults: { rewrite_every: 0, trace_every: 5, max_speed: 5, drift: [0, 0, 2], max_overhang: 38, radius: 1.9, energy_loss: 0.09,
            color: "#8c3b17", late_color: "#ffe2a0" }

agents:
  # Runs once round the foot, lays a thick rim, and leaves a bud at every other step.
  Sower:
    max_speed: 70.9
    max_overhang: 180
    drift: [0, 0, 0]
    swirl: 30
    trace_every: 1
    radius: 4
    energy_loss: 0
    rules: [{ when: [every 2, until 36], do: [spawn Bud] }, { when: [at 38], do: [die] }]
  # All wait for the sower to go, and so set out together.
  Bud:
    max_speed: 0
    drift: [0, 0, 0]
    sight: 100
    view_angle: 3.2
    trace_every: 0
    energy_loss: 0
    rules: [{ when: [sees no agent Sower], do: [become Left Right] }]
  # They would circle almost level. `max_overhang` turns that into a steep spiral.
  Left:
    swirl: 10
    rules: [{ when: [at 117], do: [spawn RightTwig] }, { when: [inside site top], do: [die] }]
  Right:
    swirl: -10
    rules: [{ when: [at 117], do: [spawn LeftTwig] }, { when: [inside site top], do: [die] }]
  LeftTwig: { swirl: 10, radius: 1, rules: [{ when: [at 238], do: [die] }] }
  RightTwig: { swirl: -10, radius: 1, rules: [{ when: [at 238], do: [die] }] }

start:
  - { agent: Sower, at: [39.5, 0, 0], velocity: [-20, 65, 0] }

site:
  - { mesh: meshes/shade.obj, as: surface }
  - { name: socket, mesh: meshes/socket-ring.obj, as: landmark, color: "#8c3b17" }
  - { name: top, box: [200, 200, 20], at: [0, 0, 188.2], as: landmark }

print: { scale: "1:1", min_thickness: 1.5, foot: 4, shapes: [socket] }
picture: { elevation: 18 }
