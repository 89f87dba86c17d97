# Enough agents for the neighbor grid, every urge and every action.
seed: 5
steps: 120
dt: 0.2
defaults: { sight: 1, max_speed: 0.5, max_acceleration: 0.3, alignment: 0.3, separation: 0.06, cohesion: 0.18, centering: 0.1, random: 0.05 }
agents: { A: {}, B: { sight: 0.5, view_angle: 1.2 } }
start:
  - { agent: A, count: 260, at: [0, 3, 0], spread: [5, 3, 5] }
  - { agent: B, count: 41, at: [0, 0.5, 0], spread: 0.5, random_speed: 0.3 }
cubes:
  first: [[0, 0.075, 0], [0.3, 0.5, 0]]
  ground: 0.4
  rules:
    - { do: [build above, build east, build at -0.17 0.05 0.1, build north, focus nowhere] }
    - { when: [cube below], do: [focus 3 above] }
    - { when: [cube below, cube west, no cube south], do: [focus on me, remove at 0.3 0.1 0] }
    - { when: [cube 2 above, cube 2 below], do: [remove it] }
