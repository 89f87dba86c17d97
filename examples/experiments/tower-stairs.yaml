# Guides the swarm that builds a tower to put stairs on top of it.
#
#   swarm evolve tower-stairs --from cube-tower -o stairs.png
#
# Without --from, the search starts from nothing. `--set search=hill_climber` guides as the paper did.
format: 1
generations: 25
population: 40
steps: 2500

target:
  boxes:
    - { box: [1, 4, 1], at: [0, 2, 0] }
    - { box: [1, 0.6, 1], at: [0.5, 4.3, 0] }          # four steps to the east
    - { box: [1, 0.6, 1], at: [1, 4.9, 0] }
    - { box: [1, 0.6, 1], at: [1.5, 5.5, 0] }
    - { box: [1, 0.6, 1], at: [2, 6.1, 0] }

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 8000 }
