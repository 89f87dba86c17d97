# An infection passed by contact: the sick raise a dose in the data of those they touch, and the stems record who fell ill when.
format: 1
seed: 1
steps: 400
dt: 0.1

defaults: { max_speed: 0.7, drift: [0, 0.5, 0], random: 1.3, radius: 0.42, energy_loss: 0.12 }

agents:
  Healthy: { color: "#cdbd9b" }
  Sick: { color: "#c2281d" }
  Immune: { color: "#2f7580" }

graph:
  genotypes:
    Healthy:
      data: [dose = 0]
      rules:
        - &fly { do: [steer, reposition] }           # YAML's anchors share a rule among genotypes
        - &trace { when: [every 10], do: [extend trace] }
        - when: [dose > 55]
          do: [extend trace, become Sick]
    Sick:
      rules:
        - *fly
        - *trace
        - when: [within 3.2 of Healthy_i]
          do: [increase dose of Healthy_i by 1]      # it changes the other, which no event rule can
        - when: [at 90]
          do: [become Immune]
    Immune:
      rules: [*fly, *trace]

start:
  - { agent: Healthy, count: 90, spread: [15, 0, 3.5] }
  - { agent: Sick, at: [-14, 0, 0] }

picture: { azimuth: 10 }
