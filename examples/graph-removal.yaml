# Boids remove the particles that they see, so no trail is left where another has crossed it.
# Figures 7.10 and 7.11 of von Mammen's dissertation. Published: the rules. The values are ours.
format: 1
seed: 1
steps: 700
dt: 0.1

agents:
  Boid: { alignment: 0.1, sight: 1.6, view_angle: 1.2, max_speed: 2, centering: 0.4, color: "#d9642b" }
  Particle: { body_size: [0.85, 0.85, 0.6], color: "#22335c", late_color: "#9fdcd0" }

graph:
  genotypes:
    Boid:
      data: [time = 0]
      rules:
        - do: [steer, reposition, increase time]
        - when: [sees Boid_i]
          do: [accelerate by Boid_i]
        - when: [time > 2]
          do: [initialize Particle_0 0.5 behind, set time to 0]
        - when: [sees Particle_0]        # a number as the index: one of them, the oldest
          do: [remove Particle_0]
    Particle: { stands_as: body }

start:
  - { agent: Boid, count: 14, spread: 8, random_speed: 2 }
