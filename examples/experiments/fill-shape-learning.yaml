# More kinds of structure that fill one shape, from a search that learns.
#
#   swarm evolve fill-shape-learning --target massing.stl --sheet sheet.png --archive archive.png
#
# This is fill-shape with the search cma_mae, which moves on from crowded kinds to those that it has seldom reached.
# It ends with a fuller archive, and spends less on polishing the kinds that it has.
format: 1
generations: 30
population: 40
steps: 240               # at most; each design evolves its own number

target:
  box: [10, 10, 10]      # or mesh: massing.stl, in any units
  cells: 4000            # scaled until it holds this many cells; more give a finer grain

genome: filling
filling:
  target_as: container   # landmark: agents only sense the target; hidden: they are blind to it

search: cma_mae
cma: { step: 0.2 }       # how far its emitters first stray, as a share of each range
map_elites:
  measures:              # what makes two designs different kinds
    mix: { bins: 6 }                           # traces, rods, layers, bodies
    openness: { bins: 5, min: 0.3, max: 0.9 }  # massive to airy
    branching: { bins: 3 }                     # long lines or many forks
    height: { bins: 2, min: 0.2, max: 0.7 }    # weight low down or high up

objectives:
  fit: 1                 # fill the target and nothing else
  grounded: 0.15         # hang together down to the ground
  material: -0.1         # with little material
  # shade: 0.3           # or daylight, at the ground; set `latitude`
  # clear: 0.5           # stay out of the volumes under `keep_clear`

# latitude: 48
# keep_clear:
#   - { box: [4, 6, 40], at: [0, 3, 0] }       # a passage, in cells

budget:                  # for 4,000 cells; raise all three in step with `cells`
  work: 0.7
  agents: 3000
  elements: 15000
