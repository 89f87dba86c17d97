# A flock that acts as a clock: its neighborhood swings with a period of 20 seconds.
# Section 6.3.3 of von Mammen's thesis.
#
#   swarm evolve oscillator -o best.yaml
#   swarm measure best.yaml --against oscillator --steps 3200 -o best.png
#
# For a curve of your own, change the numbers below or add --target curve.csv.
format: 1
generations: 800
population: 30

curve:
  seconds: 40
  sine: { mean: 0.5, amplitude: 0.25, period: 20 }

genome: flock            # flight values, and each agent's start
flock:
  agents: 30

search: differential     # published: `genetic`, for 300 generations

objectives:
  closeness: 1           # 1 / the sum of the errors at the seconds 1 to 40
