# A flock that acts as a switch: its neighborhood stays low for 22 seconds, then jumps.
# Section 6.3.2 of von Mammen's thesis.
#
#   swarm evolve switch -o best.yaml
#   swarm measure best.yaml --against switch -o best.png
#
# For a curve of your own, change the numbers below or add --target curve.csv.
format: 1
generations: 300
population: 30

curve:
  seconds: 40
  step: { from: 0.25, to: 0.75, at: 22 }

genome: flock            # flight values, and each agent's start
flock:
  agents: 30

search: differential     # published: `genetic`, for 300 generations

objectives:
  closeness: 1           # 1 / the sum of the errors at the seconds 1 to 40
