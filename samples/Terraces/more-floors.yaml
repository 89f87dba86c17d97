# Breeds swarms that fill a tall box with many floors.
format: 1
extensions: [Terraces]
seed: 1
generations: 4
population: 8
genome: filling
target: { box: [8, 20, 8] }
search: comma                  # this extension's search
objectives: { floors: 1 }      # its term
