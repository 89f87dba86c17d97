# The bracket made as light as it can be: where its cells settle, and how they answer strain.
# Every design is sized, so `mass` is that of a frame that meets the limits.
format: 1
seed: 1
generations: 25
population: 16
search: elitist
scene: ../bracket.yaml

vary:
  start.0.count: [4, 30]
  start.0.at.0: [250, 450]
  start.0.spread.0: [40, 200]
  start.0.spread.2: [0, 80]
  agents.Drifter.separation: [0, 10]
  agents.Drifter.crowding: [40, 140]
  agents.Cell.rules.0.when.1:
    one_of: [sees fewer than 3 members, sees fewer than 4 members, sees fewer than 6 members, sees fewer than 24 members]
  agents.Cell.rules.0.do.0:
    one_of: [connect to joint within 300, connect to joint within 400, connect to joint within 500, connect to joint within 600]
  agents.Cell.rules.1.do: numbers
  agents.Cell.rules.2.do: numbers
  agents.Cell.rules.3.do: numbers
  agents.Cell.rules.4.do: numbers
  agents.Cell.rules.1.when.1: { one_of: [chance 0, chance 0.01, chance 0.1, chance 1] }
  agents.Cell.rules.2.when.1: { one_of: [chance 0, chance 0.01, chance 0.1, chance 1] }
  agents.Cell.rules.4.when.1: { one_of: [chance 0, chance 0.01, chance 0.05, chance 0.2] }

objectives: { mass: -1 }
require:
  utilization: { max: 1 }
  buckling: { min: 3 }
