# A lasting bond: each child swings round its own parent, whoever else is nearer, and rungs record the tie.
format: 1
seed: 1
steps: 480
dt: 0.1

agents:
  Parent: { max_speed: 0.7, drift: [0, 0.06, 0], random: 0.1, radius: 0.45, energy_loss: 0.15, color: "#4a2545", late_color: "#b0608a" }
  Child: { max_speed: 3, cohesion: 5, random: 5, radius: 0.3, energy_loss: 0.15, color: "#c9772b", late_color: "#fbe0a0" }

graph:
  genotypes:
    Parent:
      rules:
        - do: [steer, reposition]
        - when: [every 8]
          do: [extend trace]
        - when: [at 10]
          do: [initialize Child_0, bond to Child_0]
    Child:
      rules:
        - do: [steer, reposition]
        - when: [every 2]
          do: [extend trace]
        - when: [bonded to Parent_0]     # no distance and no sight comes into it
          do: [keep 2 from Parent_0]
        - when: [bonded to Parent_0, every 6]
          do: [build strut to Parent_0]

start:
  - { agent: Parent, at: [-4, 0, 0], velocity: [-0.7, 0.2, 0] }
  - { agent: Parent, at: [0, 0, -2], velocity: [0, 0.5, -0.4] }
  - { agent: Parent, at: [4, 0, 0], velocity: [0.7, 0.2, 0] }

picture: { azimuth: 10 }
