# A weeping willow: limbs strive upward, and their shoots give in to gravity.
format: 1
seed: 70
steps: 760

defaults: { trace_every: 6, view_angle: 3.2, sight: 6, crowding: 6, random: 1.5, radius: 1.9,
            color: "#2b1d17", late_color: "#8a7a45" }

agents:
  Trunk: { rewrite_every: 140, energy_loss: 0.19, random: 0.5 }
  Limb: { rewrite_every: 110, energy_loss: 0.25, radius: 1.75, separation: 0.6, drift: [0, 0.4, 0] }
  Bough: { rewrite_every: 80, energy_loss: 0.2, radius: 1.45, separation: 0.6, drift: [0, 0.15, 0] }
  Twig: { rewrite_every: 24, energy_loss: 0.25, radius: 0.8, separation: 0.5, drift: [0, -0.1, 0],
          toward: { Shoot: { separation: 0 } } }   # it does not mind its own shoots
  Shoot:
    rewrite_every: 0
    edges: 5
    radius: 1.3
    energy_loss: 0.105   # when its energy is gone it is dormant, and its trace ends in a point
    separation: 0.8
    crowding: 1
    random: 0.5
    drift: [0.08, -1, 0] # a constant urge: gravity, and a breath of wind
    pulse: 0.5
    pulse_every: 12
    color: "#123a22"
    late_color: "#c9dc78"

grammar:
  - Trunk -> Limb Limb Limb Limb Limb
  - Limb -> Bough Bough Bough
  - Bough -> Twig Twig Twig
  - Twig -> Twig Shoot Shoot Shoot Shoot

picture: { elevation: 8 }
film: { motion: both }   # with `-o willow.webp` it turns while it grows
