# Cube builders draw three lines along the ground, each from a first cube of its own.
format: 1
generations: 60
population: 40
steps: 2500

target:
  boxes:
    - { box: [5, 0.45, 0.45], at: [0, 0.225, -1.51] }
    - { box: [5, 0.45, 0.45], at: [0, 0.225, 0] }
    - { box: [5, 0.45, 0.45], at: [0, 0.225, 1.51] }

cubes:
  first: [[0, 0.075, 0], [0, 0.075, -1.51], [0, 0.075, 1.51]]

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 8000 }
