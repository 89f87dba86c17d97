# Your own scene, made better: a hand-written tree is to give the most shade for the least material.
# `scene` usually names a file. This one holds its scene, so that it runs anywhere.
format: 1
seed: 1
generations: 25
population: 32

scene:
  seed: 2
  steps: 150
  dt: 0.1
  defaults: { rewrite_every: 0, trace_every: 4, view_angle: 3.2, max_speed: 0.8, max_acceleration: 0.6, random: 0.1,
              radius: 0.16, energy_loss: 0.55, color: "#4a3426" }
  agents:
    Stem: { rules: [{ when: [at 30], do: [become Limb Limb Limb Limb] }] }
    Limb:
      separation: 0.4
      crowding: 2
      rules: [{ when: [at 25], do: [become Twig Twig] }]
    Twig:
      separation: 0.4
      crowding: 1
      layer_size: [0.9, 0.03, 0.9]
      late_color: "#7fb04a"
      rules:
        - { when: [every 14, sees fewer than 4 layers], do: [build layer] }
        - { when: [every 30, chance 0.5], do: [spawn Twig] }
  site: [{ ground: 0 }]
  picture: { elevation: 14 }

vary:                                    # all else stays as it is written
  agents.Limb.separation: [0, 2]
  agents.Limb.drift.1: [-0.5, 0.5]       # the upward part of a vector
  agents.Twig.separation: [0, 2]
  agents.Twig.crowding: [0.5, 3]
  agents.Twig.sight: [0.3, 3]
  agents.Twig.max_speed: [0.2, 1]
  agents.Twig.drift.1: [-0.3, 0.3]
  agents.Stem.rules: numbers             # the numbers in its phrases
  agents.Limb.rules: numbers
  agents.Twig.rules: numbers

target: { box: [6, 2.2, 6] }             # the place to sit: its ground is to be shaded
keep_clear: [{ box: [6, 2, 2.4], at: [0, 1, 1.8] }]
latitude: 30
objectives: { shade: 1, material: -1 }
require: { clear: { min: 1 } }           # nothing may hang into the seats
search: pareto
