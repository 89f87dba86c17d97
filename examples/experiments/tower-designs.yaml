# Towers for a twisted massing with a void, compared on floor area, mass and daylight.
#
#   swarm evolve tower-designs --sheet towers.png
#
# Every design of the front stands, and one can walk from the street to its roof.
format: 1
seed: 1
generations: 5
population: 24

scene: ../twisted-tower.yaml

vary:                      # every story height divides the 48 m of the massing
  agents.Founder.data.0: { one_of: [story = 3, story = 3.42857, story = 4, story = 4.8, story = 6] }
  agents.Founder.data.1: { one_of: [columns = 0, columns = 1, columns = 2, columns = 3] }
  agents.Founder.data.2: { one_of: [bays = 3, bays = 4, bays = 6] }
  agents.Founder.data.3: { one_of: [plate = 4.5, plate = 6.5, plate = 8.5, plate = 15] }
  agents.Founder.data.4: { one_of: [ramp = -0.5, ramp = 1.5, ramp = 3.6] }
  agents.Founder.data.5: { one_of: [runs = -2, runs = -1, runs = 1, runs = 2] }
  agents.Ramp.rules.4:     # no terraces, a slight taper, or terraces from the fifth or the ninth floor on
    one_of:
      - { when: level = 9, do: set setback to 0 }
      - { when: level = 1, do: set setback to 0.25 }
      - { when: level = 5, do: set setback to 0.6 }
      - { when: level = 9, do: set setback to 1 }

objectives: { floor_area: 1, mass: -1, sky_view: 1 }
require: { reach: { min: 1 }, utilization: { max: 1 }, buckling: { min: 2 }, unsupported: { max: 0 } }
search: pareto
