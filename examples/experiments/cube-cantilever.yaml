# Cube builders learn a shape with no symmetry: a pier with a foot, an arm and a turret.
format: 1
generations: 60
population: 40
steps: 2500

target:
  boxes:
    - { box: [1, 3, 1], at: [0, 1.5, 0] }              # the pier
    - { box: [1, 0.7, 1.5], at: [0, 0.35, 1.25] }      # its foot
    - { box: [2, 0.7, 1], at: [1.5, 2.65, 0] }         # the arm
    - { box: [0.8, 1, 1], at: [2.1, 3.5, 0] }          # the turret

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 8000 }
