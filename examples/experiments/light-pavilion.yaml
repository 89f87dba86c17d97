# The pavilion made as light as its brief allows: it must stand, give shade and leave the path free.
# Every design is welded, loaded and sized, so `mass` is that of a frame that meets the limits.
format: 1
seed: 1
generations: 40
population: 24
search: cma
scene: ../pavilion.yaml

vary:
  agents.Post.centering: [0, 0.5]
  agents.Post.max_speed: [0.6, 1.25]
  agents.Limb.separation: [0.3, 3]
  agents.Limb.crowding: [0.5, 4]
  agents.Limb.centering: [-0.3, 1]
  agents.Limb.drift.2: [0, 2]
  agents.Limb.max_speed: [0.2, 1.4]
  agents.Branch.separation: [0.3, 5]
  agents.Branch.crowding: [0.5, 2]
  agents.Branch.centering: [-0.3, 1]
  agents.Branch.drift.2: [0, 3]
  agents.Branch.max_speed: [0.2, 1.4]
  agents.Twig.crowding: [0.7, 1.05]
  agents.Twig.centering: [-1, 1]
  agents.Twig.max_speed: [0.3, 1.2]
  agents.Roof.layer_size.0: [0.9, 1.2]
  agents.Roof.layer_size.1: [0.9, 1.2]
  agents.Roof.rules.0.do: numbers

objectives: { mass: -1 }
require:
  utilization: { max: 0.6 }
  buckling: { min: 3 }
  deflection: { max: 40 }
  unsupported: { max: 0 }
  longest_member: { max: 2.4 }
  shaded: { min: 0.85 }
  reach: { min: 1 }
  detour: { max: 1.01 }    # straight through, and not around
