# A dandelion clock: agents born at one point push apart into a sphere.
format: 1
seed: 1
steps: 430

defaults: { trace_every: 10, view_angle: 3.2, edges: 6 }

agents:
  Stalk: { rewrite_every: 260, radius: 0.35, edges: 10, drift: [0.03, 0, 0], color: "#2c4a3a", late_color: "#b5c97a" }
  Head: { rewrite_every: 1, max_speed: 0, radius: 0.5, color: "#b58a4b" }   # stops dead, so that no direction is favored
  Ray: { rewrite_every: 110, separation: 3, crowding: 3, sight: 3, radius: 0.05, color: "#6b4a20", late_color: "#fff3d6" }
  Tuft: { rewrite_every: 30, trace_every: 5, separation: 8, crowding: 0.8, sight: 0.8, energy_loss: 2.5,
          radius: 0.06, color: "#ffffff" }
  Bud: { rewrite_every: 1, max_speed: 0, trace_every: 0 }   # 14 buds of 14 rays each

grammar:
  - Stalk -> Head
  - Head -> Bud Bud Bud Bud Bud Bud Bud Bud Bud Bud Bud Bud Bud Bud
  - Bud -> Ray Ray Ray Ray Ray Ray Ray Ray Ray Ray Ray Ray Ray Ray
  - Ray -> Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft Tuft
  - Tuft ->

picture: { background: "#141b26", ground: false, azimuth: 0, elevation: 5 }
