# A graph grammar climbs the urn of `vine`. Its shoots crawl over the site, keep apart, and count leaves between berries.
format: 1
seed: 1
steps: 330

defaults: { view_angle: 3.2 }

agents:
  Shoot:
    max_speed: 1.6
    drift: [0, 0.6, 0]
    swirl: 0.25            # it winds round the urn
    random: 3.5
    cohesion: 0.5          # the stiffness of the spring in `keep`
    radius: 0.2
    energy_loss: 0.18
    color: "#3b2a20"
    late_color: "#6d6a2c"
  Leaf: { max_speed: 2.6, random: 60, max_acceleration: 60, radius: 0.55, edges: 4, energy_loss: 6,
          color: "#5a1622", late_color: "#e9873a" }
  Berry: { body_size: [0.42, 0.42, 0.42], color: "#23305e", late_color: "#4a63b8" }

graph:
  genotypes:
    Shoot:
      data: [leaves = 0 to 4]
      rules:
        - do: [steer, reposition]
        - { when: [within 2.5 of Shoot_i], do: [keep 2.5 from Shoot_i] }
        - { when: [every 3], do: [extend trace] }
        - { when: [every 25, chance 0.7, not within 2.5 of Shoot_i], do: [initialize Shoot_0] }   # it forks where there is room
        - { when: [every 9], do: [initialize Leaf_0, increase leaves] }
        - { when: [leaves >= 7], do: [initialize Berry_0, set leaves to 0] }
    Leaf:
      rules:
        - do: [steer, reposition]
        - { when: [every 4], do: [extend trace] }
    Berry: { stands_as: body }

start:
  - { agent: Shoot, count: 7, at: [0, 0.3, 0], spread: [3.6, 0, 3.6], velocity: [0, 1, 0] }

site:
  - { mesh: meshes/urn.obj, as: surface, color: "#f3e7d6" }
  - { ground: 0 }

attractors:                # `steer` follows them, and this one draws the shoots to the urn
  - { curve: [[0, 0, 0], [0, 30, 0]], pull: 1 }

picture: { site: true }
