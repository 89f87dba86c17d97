# The tree from two rules, written as a graph grammar: flight, building and rewriting are all rules of one kind.
# Figure 3.4a of von Mammen's dissertation, in the formalism of its chapter 7. Compare the example `tree`.
# Published: the two rewriting rules, and the 87 agents that seven rewrites create. The flight is ours.
format: 1
seed: 3
steps: 1300

defaults:
  max_speed: 2
  max_acceleration: 0.12
  random: 0.02
  drift: [0, 0.02, 0]
  radius: 3.3
  energy_loss: 0.072
  color: "#2b1d24"
  late_color: "#e8964a"

agents:
  A: {}
  B: { cohesion: 0.02 }    # the stiffness of the spring in `keep`

graph:
  genotypes:
    A:
      rules:
        - do: [steer, reposition]
        - { when: [every 10], do: [extend trace] }
        - { when: [at 166], do: [initialize A_0, initialize B_0, remove self] }   # A -> A B
    B:
      rules:
        - do: [steer, reposition]
        - { when: [within 14 of any_i], do: [keep 14 from any_i] }                # B shies away from whoever is near
        - { when: [every 10], do: [extend trace] }
        - { when: [at 166], do: [initialize A_0, remove self] }                   # B -> A

start:
  - { agent: A, velocity: [0, 2, 0] }

picture: { azimuth: 50, elevation: 8 }
