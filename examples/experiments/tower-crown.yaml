# Guides the swarm that builds a tower to give it a branching crown.
#
#   swarm evolve tower-crown --from cube-tower -o crown.png
#
# --from also takes a run of your own. Without it, the search starts from nothing.
format: 1
generations: 60
population: 40
steps: 2500

target:
  boxes:
    - { box: [1, 4, 1], at: [0, 2, 0] }
    - { box: [3, 0.6, 0.8], at: [0, 4.1, 0] }          # four arms
    - { box: [0.8, 0.6, 3], at: [0, 4.1, 0] }
    - { box: [0.8, 1, 0.8], at: [1.4, 4.8, 0] }        # and a branch on each
    - { box: [0.8, 1, 0.8], at: [-1.4, 4.8, 0] }
    - { box: [0.8, 1, 0.8], at: [0, 4.8, 1.4] }
    - { box: [0.8, 1, 0.8], at: [0, 4.8, -1.4] }

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 12000 }
