# Evolves the rules of a graph grammar toward an interaction network that is clustered and yet keeps changing (thesis 8.2.2).
format: 1
seed: 1
generations: 20
population: 16

scene:
  seed: 1
  steps: 120
  dt: 0.1
  agents:
    Node: { sight: 3, view_angle: 3.2, cohesion: 0.2, random: 1, swirl: 0.3, drift: [0, 1.2, 0], max_speed: 1.6,
            radius: 0.22, energy_loss: 0.7, color: "#27566b", late_color: "#f6c667" }
  graph:
    genotypes:
      Node:
        rules:
          - do: [steer, reposition]
          - { when: [every 4], do: [extend trace] }
          - { when: [within 1.5 of Node_i], do: [keep 1 from Node_i] }
  start: [{ agent: Node, count: 24, spread: [5, 0, 5], random_speed: 1 }]
  attractors: [{ curve: [[0, 0, 0], [0, 200, 0]], pull: 0.6 }]

vary:
  graph.genotypes: free                  # rules are added, dropped, rewired and crossed
  agents.Node.cohesion: [-2, 4]
  agents.Node.attraction: [0, 4]

objectives: { clustering: 1, turnover: 2 }
require: { agents: { min: 24, max: 60 }, degree: { max: 8 }, n_c: { min: 500 } }
budget: { agents: 200 }
