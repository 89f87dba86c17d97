# A bonsai in the wind: the trunk flows along a curve, and the rest is weather.
format: 1
seed: 4
steps: 420

defaults: { attraction: 0, view_angle: 3.2, trace_every: 4, energy_loss: 0.2, color: "#2b1d17", late_color: "#7a5a3c" }

agents:
  Trunk: { attraction: 1, rewrite_every: 120, radius: 1.7, random: 3 }
  Waist: { attraction: 1, rewrite_every: 75, radius: 1.6, random: 3 }
  Neck: { attraction: 1, rewrite_every: 65, radius: 1.5, random: 3 }
  Bough: { rewrite_every: 90, radius: 0.95, random: 6, separation: 1, crowding: 2, drift: [1.2, -0.2, 0] }   # the wind
  Twig: { rewrite_every: 30, radius: 0.6, random: 4, separation: 3, crowding: 2, drift: [1.6, 0.4, 0] }
  Sprig: { rewrite_every: 18, radius: 0.35, separation: 8, drift: [4, 1, 0] }
  Tuft: { rewrite_every: 7, born_heading: up, radius: 0.3, separation: 40, color: "#06251a", late_color: "#3f7a3c" }
  Needle: { rewrite_every: 9, separation: 40, crowding: 0.4, drift: [4, 8, 0], energy_loss: 3, radius: 0.3, edges: 3,
            trace_every: 9, color: "#06251a", late_color: "#7fb552" }

grammar:
  - Trunk -> Waist Bough
  - Waist -> Neck Bough
  - Neck -> Bough Twig Twig Twig Twig Twig Twig
  - Bough -> Twig Twig Twig Twig Twig Twig Twig Twig
  - Twig -> Sprig Sprig Sprig Sprig Sprig Sprig
  - Sprig -> Tuft Tuft Tuft Tuft
  - Tuft -> Needle Needle Needle Needle Needle Needle Needle Needle
  - Needle ->

attractors:              # `pull` draws an agent to the curve, and `flow` carries it along
  - { curve: [[0, 0, 0], [-4, 6, 1], [3, 10, -1], [-2, 16, 1], [2, 22, 0], [9, 25, -1], [20, 26, 0]], pull: 1, flow: 2.5 }

site:
  - { box: [18, 2.6, 11], at: [3, -1.3, 0], color: "#2d4f5c" }

picture: { site: true, azimuth: 10, elevation: 8 }
