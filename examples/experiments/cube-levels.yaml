# Cube builders lay two floors, one above the other, from a first cube in each.
format: 1
generations: 60
population: 40
steps: 2500

target:
  boxes:
    - { box: [3, 0.3, 3], at: [0, 0.15, 0] }
    - { box: [3, 0.3, 3], at: [0, 1.66, 0] }

cubes:
  first: [[0, 0.075, 0], [0, 1.585, 0]]

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 8000 }
