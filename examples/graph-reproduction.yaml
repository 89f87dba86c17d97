# With a second timer, boids pass on their own genotype, and their trails of particles branch.
# Figures 7.8 and 7.9 of von Mammen's dissertation. Published: the rules. The values are ours.
format: 1
seed: 1
steps: 299
dt: 0.1

agents:
  Boid: { cohesion: -0.25, separation: 0.1, random: 0.6, drift: [0, 0.35, 0], sight: 4, view_angle: 3.2, max_speed: 1.2,
          color: "#27566b" }
  Particle: { body_size: [0.62, 0.62, 0.5], color: "#33402a", late_color: "#c9dc78" }

graph:
  genotypes:
    Boid:
      data: [time = 0, ripeness = 0]
      rules:
        - do: [steer, reposition, increase time, increase ripeness]
        - when: [sees Boid_i]
          do: [accelerate by Boid_i]
        - when: [time > 3]               # in every fifth step
          do: [initialize Particle_0, set time to 0]
        - when: [ripeness > 48]          # in every fiftieth: 1, 2, 4, ... 32 boids
          do: [initialize Boid_0, set ripeness to 0]
    Particle: { stands_as: body }
