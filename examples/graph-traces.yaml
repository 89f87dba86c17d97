# A fountain: a timer in each boid's own data makes it leave a particle behind, which is a node like any other.
# Figures 7.6 and 7.7 of von Mammen's dissertation. Published: the rules. The values are ours.
format: 1
seed: 1
steps: 260
dt: 0.1

agents:
  Boid: { alignment: 0.02, cohesion: -0.02, sight: 2.5, max_speed: 4, drift: [0, -0.22, 0], color: "#27566b" }
  Particle: { body_size: [0.6, 0.6, 0.6], color: "#8c2f39", late_color: "#f6c667" }

graph:
  genotypes:
    Boid:
      data: [time = 0]
      rules:
        - do: [steer, reposition, increase time]
        - when: [sees Boid_i]
          do: [accelerate by Boid_i]
        - when: [time > 3]               # in every fifth step, from the fifth on
          do: [initialize Particle_0 0.5 behind, set time to 0]   # a node that is not in the head is new
    Particle: { stands_as: body }

start:
  - { agent: Boid, count: 28, spread: [1.5, 0, 1.5], velocity: [0, 3.2, 0], random_speed: 0.35 }
