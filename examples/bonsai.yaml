# A bonsai in the wind: the trunk flows along a curve, and the rest is weather.
format: 1
seed: 1
steps: 400

defaults: { attraction: 0, view_angle: 3.2, trace_every: 4, radius: 1.9, color: "#2b1d17", late_color: "#7a5a3c" }

agents:
  Trunk: { attraction: 1, rewrite_every: 130, energy_loss: 0.2, random: 3 }
  Leader: { attraction: 1, rewrite_every: 45, energy_loss: 0.26, random: 3 }
  Bough: { rewrite_every: 50, radius: 0.9, energy_loss: 0.2, random: 8, separation: 2, crowding: 2, drift: [0.7, -0.35, 0] }
  Twig: { rewrite_every: 14, max_speed: 1.7, radius: 0.5, energy_loss: 0.1, random: 6, separation: 5, drift: [1, 0.2, 0] }
  Needle: { rewrite_every: 9, born_heading: up, separation: 25, crowding: 0.5, radius: 0.4, edges: 3, trace_every: 9,
            color: "#06251a", late_color: "#6fa84f" }

grammar:
  - Trunk -> Leader Bough
  - Leader -> Leader Bough
  - Bough -> Twig Twig Twig Twig Twig Twig
  - Twig -> Twig Twig Needle Needle Needle Needle (0.3)
  - Twig -> Needle Needle Needle Needle Needle Needle Needle Needle (0.7)
  - Needle ->

attractors:              # `pull` draws an agent to the curve, and `flow` carries it along
  - { curve: [[0, 0, 0], [-4, 6, 1], [3, 10, -1], [1, 16, 1], [7, 20, 0], [7, 24, -1], [20, 28, 0]], pull: 1, flow: 2.5 }

site:
  - { box: [17, 2.6, 11], at: [1, -1, 0], as: landmark, color: "#2d4f5c" }

picture: { site: true, azimuth: 10, elevation: 8 }
