seed: 3
steps: 40
dt: 0.2
defaults: { alignment: 0.3, cohesion: 0.2, separation: 0.1, random: 0.4, centering: 0.2, sight: 2.5, energy_loss: 2.6 }
agents: { A: {}, B: { view_angle: 1 }, P: { energy_loss: 0 } }
graph:
  order: shuffled
  genotypes:
    A:
      data: [x = 0 to 9]
      rules:
        - do: [steer, reposition, increase x by 0.5]
        - { when: [sees any_i], do: [accelerate by any_i] }
        - { when: [x > 10], do: [initialize B_0, bond to B_0, initialize P_0 0.3 behind, set x to 0] }
    B:
      rules:
        - { when: [bonded to A_0], do: [keep 1 from A_0, reposition, extend trace] }
        - { when: [within 1 of P_i, chance 0.1 for P_i], do: [remove P_i] }
        - { when: [at 12, sees A_0], do: [build strut to A_0, become A] }
    P: { stands_as: body }
start: [{ agent: A, count: 600, spread: 12, random_speed: 1 }]
