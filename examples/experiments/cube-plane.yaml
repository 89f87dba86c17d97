# Cube builders spread a slab from one cube that hangs above the ground.
format: 1
generations: 60
population: 40
steps: 2500

target:
  boxes:
    - { box: [4, 0.3, 4], at: [0, 1.05, 0] }

cubes:
  first: [[0, 0.975, 0]]

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 8000 }
