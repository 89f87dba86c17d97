format: 1
seed: 13
steps: 90
defaults: { trace_every: 0, rewrite_every: 0, max_speed: 5, random: 4, centering: 1, drift: [0, -1, 0] }
agents:
  Foreman:
    rules:
      - { when: [every 5], do: [place template mark] }
      - { when: [chance 0.02], do: [spawn Worker] }
      - { when: [sees site rock, chance 0.1], do: [focus site] }
  Worker:
    trace_every: 7
    rules:
      - { when: [sees template mark, sees fewer than 4 rods], do: [build rod oriented, focus template] }
      - { when: [sees 3 agents Foreman, every 9], do: [focus agent, remove element] }
      - { when: [inside site cloud], do: [build layer, become Foreman] }
site:
  - { ground: -4 }
  - { sphere: 9, as: container }
  - { name: rock, mesh: rock.obj, fit: 5, turn: 20, at: [2, -4, 0], as: surface }
  - { box: [1, 9, 6], turn: 35, at: [-4, 0, 0], as: wall }
  - { name: cloud, sphere: 1, at: [0, 2, 3], as: landmark }
attractors:
  - { curve: [[-5, 0, -5], [5, 3, 0], [0, 6, 5]], pull: 1, flow: 2, reach: 8 }
start:
  - { agent: Foreman, count: 90, spread: 7 }
  - { agent: Worker, count: 190, spread: 7 }
