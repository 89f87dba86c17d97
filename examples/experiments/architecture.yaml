# The published architecture experiment: 20 swarm grammars learn to build in a cube.
#
#   swarm evolve architecture -o best.png --sheet sheet.png --plot fitness.png
#
# Each design is a scene with five types of agent. One of each starts on the ground, and a
# template at the middle of the target's base hints where to build.
format: 1
generations: 30
population: 20
steps: 133               # 8 simulated seconds

search: genetic          # roulette selection; designs with no fitness die out and are replaced
genetic:
  elite: 0.125           # go on unchanged
  mutation: 0.25         # the other five eighths come from crossover

genome: architecture
architecture:
  types: 5
  rules: 10              # at most, for each type
  crossover: c2          # c2 exchanges whole types, c1 single rules

target:
  box: [10, 10, 10]      # or a mesh of your own: --target massing.stl

# The full fitness function. For the simple one, delete r_a, r_c and r_t.
objectives:
  r_p: 1                 # the share of the target's cells that were built in
  r_a: 1                 # the share of the types that acted
  r_c: 1                 # the share of rod, body and layer in use
  r_t: 1                 # the share of templates that triggered a rule
  g_n: 1                 # neither a clump nor scattered
  economy: 1             # about 100 elements and 100 agents, for little work

budget:
  work: 100              # a design that needs more is extinct
