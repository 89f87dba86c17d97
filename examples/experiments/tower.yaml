# Cube builders learn to lay a tower, brick by brick.
#
#   swarm evolve tower --name tower -o tower.png -o tower.yaml
#
# 25 agents act only when they touch a cube. What evolves is how they flock and the rules that
# they follow; they never see the target. tower-taller, tower-crown and tower-stairs go on from here.
format: 1
generations: 75
population: 40
steps: 2500              # 500 simulated seconds

target:
  boxes:
    - { box: [1, 4, 1], at: [0, 2, 0] }

genome: cubes
search: elitist
# For the published search: `search: proportionate`, `population: 20` and `cubes: { operators: published }`.

objectives:
  match: 1               # (volume built inside the target - volume built outside) / the target's volume

budget:
  elements: 8000         # a swarm that lays more cubes is stopped, and dies out
