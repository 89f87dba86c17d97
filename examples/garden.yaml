# Seven kinds of plant in one garden, with a gardener who waters, mutates and crosses
# Open it on the studio's Garden page to tend it yourself. docs/garden.md describes the actions.
format: 1
seed: 4
steps: 900

site:
  - { ground: 0 }

garden:
  varieties:             # each has the keys of an ordinary scene; `steps` is its season
    willow:
      steps: 720
      defaults: { trace_every: 12, view_angle: 3.2, sight: 6, crowding: 6, random: 1.5, radius: 1.9,
                  color: "#2b1d17", late_color: "#8a7a45" }
      agents:
        Trunk: { rewrite_every: 140, energy_loss: 0.19, random: 0.5 }
        Limb: { rewrite_every: 110, energy_loss: 0.25, radius: 1.75, separation: 0.6, drift: [0, 0.4, 0] }
        Bough: { rewrite_every: 80, energy_loss: 0.2, radius: 1.45, separation: 0.6, drift: [0, 0.15, 0] }
        Twig: { rewrite_every: 24, energy_loss: 0.25, radius: 0.8, separation: 0.5, drift: [0, -0.1, 0] }
        Shoot: { rewrite_every: 0, edges: 5, radius: 1.6, energy_loss: 0.105, separation: 0.8, crowding: 1, random: 0.5,
                 drift: [0.08, -1, 0], color: "#123a22", late_color: "#b9d468" }
      grammar:
        - Trunk -> Limb Limb Limb Limb Limb
        - Limb -> Bough Bough Bough
        - Bough -> Twig Twig
        - Twig -> Twig Shoot Shoot Shoot
    cherry:
      steps: 470
      defaults: { rewrite_every: 50, trace_every: 13, drift: [0, 0.08, 0], random: 0.8, radius: 1.1, energy_loss: 0.19,
                  color: "#33232b", late_color: "#ffa9b8" }
      agents:
        A: {}
        B: { separation: 1, crowding: 2 }
      grammar: [A -> B B B, B -> A]
    fir:
      steps: 590
      defaults: { trace_every: 18, view_angle: 3.2, color: "#16302f", late_color: "#4f9a82" }
      agents:
        Stem: { rewrite_every: 60, radius: 1.7, energy_loss: 0.165 }
        Arm: { rewrite_every: 36, radius: 0.75, energy_loss: 0.36, separation: 6, crowding: 3.5, drift: [0, -0.7, 0] }
        Needle: { rewrite_every: 0, radius: 0.7, edges: 4, energy_loss: 1, separation: 3, crowding: 1.5, drift: [0, -0.8, 0] }
      grammar:
        - Stem -> Stem Arm Arm Arm Arm Arm
        - Arm -> Arm Needle Needle
    horsetail:
      steps: 640
      defaults: { rewrite_every: 80, trace_every: 12, random: 0.01, color: "#23483a", late_color: "#c2d36b" }
      agents:
        A: { max_speed: 0.9, radius: 0.7, energy_loss: 0.13 }
        B: { separation: 1.7, crowding: 8, sight: 8, view_angle: 3.2, max_speed: 2.5, max_acceleration: 0.5,
             radius: 0.7, energy_loss: 0.7 }
      grammar: [A -> B B B A B B B, B ->]
    heather:
      steps: 300
      agents:
        Tip: { max_speed: 1, separation: 1, crowding: 2.5, sight: 2.5, view_angle: 3.2, centering: -0.5, center: [0, -5, 0],
               random: 1.5, rewrite_every: 36, trace_every: 18, radius: 0.7, energy_loss: 0.25,
               color: "#7a1f14", late_color: "#ffb870" }
      grammar: [Tip -> Tip Tip (0.55)]
      start: [{ agent: Tip, count: 5 }]
    allium:
      steps: 330
      defaults: { trace_every: 20, view_angle: 3.2, edges: 6 }
      agents:
        Stalk: { rewrite_every: 260, radius: 0.3, edges: 8, random: 0.6, drift: [0, 0.1, 0], color: "#2c4a3a",
                 late_color: "#8fb060" }
        Head: { rewrite_every: 1, max_speed: 0, trace_every: 0 }
        Bud: { rewrite_every: 1, max_speed: 0, trace_every: 0 }
        Ray: { rewrite_every: 0, trace_every: 32, separation: 3, crowding: 3, sight: 3, radius: 0.26, energy_loss: 1.5,
               color: "#1b0a4a", late_color: "#9a72dc" }
      grammar:
        - Stalk -> Head
        - Head -> Bud Bud Bud Bud Bud Bud Bud Bud Bud Bud
        - Bud -> Ray Ray Ray Ray Ray Ray Ray Ray Ray Ray
    grass:
      steps: 200
      agents:
        Blade: { rewrite_every: 0, trace_every: 25, edges: 3, radius: 0.4, energy_loss: 0.5, random: 1, drift: [0.01, -0.09, 0],
                 color: "#2f5a34", late_color: "#d8cc7a" }
      start: [{ agent: Blade, count: 26, spread: [0.8, 0, 0.8], velocity: [0, 1.6, 0], random_speed: 0.55 }]

  actions:
    - step: 0
      do:
        - plant willow at -26 0 -20 size 1.15
        - plant cherry at 26 0 -18 size 1.1
        - plant fir at 0 0 -56 size 0.95
        - plant fir at -68 0 -18 size 0.65
        - plant horsetail at 60 0 -8 size 0.9
        - plant horsetail at 70 0 6 size 0.62
    - step: 200
      do:
        - plant heather at -44 0 24 size 0.9
        - plant heather at 38 0 26 size 0.75
        - plant allium at -8 0 16 size 0.8
        - plant allium at 3 0 24 size 0.6
        - plant allium at -16 0 28 size 0.48
        - plant grass at -66 0 14
        - plant grass at 20 0 8
        - plant grass at -26 0 42 size 0.7
        - plant grass at 56 0 32 size 0.8
    - step: 520          # the smaller heather is dormant by now: a sphere takes hold of it
      do: put sphere 1 at 38 6 26 radius 14
    - step: 540          # its agents stay linked while the sphere goes on to the cherry
      do: [put sphere 1 at 26 44 -18 radius 10, sphere 1 crosses at 18 0 44, remove sphere 1]
    - step: 560          # one side of the other heather is watered, after its grammar has mutated
      do: [put sphere 1 at -44 17 24 radius 6, sphere 1 mutates 0.3, sphere 1 gives energy 0.35, remove sphere 1]

picture: { azimuth: 0, elevation: 14, width: 1600, height: 1000 }
