# Boids as a graph grammar: each `sees` edge is replaced by an acceleration, and scattered birds gather into flocks.
# Section 7.2.1 of von Mammen's dissertation. Published: the two rules and the values of Boid. The rest is ours.
# See the graphs with: swarm graph graph-boids --step 0 -o before.png, and again without --step.
format: 1
seed: 1
steps: 200
dt: 0.2

agents:
  Boid: { alignment: 1, cohesion: 0.3, separation: 0.2, sight: 50, view_angle: 2, max_speed: 5, max_acceleration: 15,
          color: "#27566b", late_color: "#e0812f" }

graph:
  genotypes:
    Boid:
      rules:
        - do: [reposition]
        - when: [sees Boid_i]            # a letter as the index: each Boid that it sees
          do: [accelerate by Boid_i]

start:
  - { agent: Boid, count: 120, spread: [220, 30, 220], random_speed: 5 }

picture: { elevation: 65, zoom: 1.7, trail: 200 }   # the trails are only drawn; nothing is built
