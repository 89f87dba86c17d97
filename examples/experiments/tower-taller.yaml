# Guides the swarm that builds a tower to one that is half as tall again.
#
#   swarm evolve tower-taller --from cube-tower -o taller.png
#
# --from also takes a run of your own. Without it, the search starts from nothing.
format: 1
generations: 40
population: 40
steps: 2500

target:
  boxes:
    - { box: [1, 6, 1], at: [0, 3, 0] }

genome: cubes
search: elitist
objectives: { match: 1 }
budget: { elements: 8000 }
