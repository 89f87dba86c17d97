# One builder with no random urge, and nobody to disturb it.
# Figure 7a of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Compare builder-in-flock: the same agent, the same start.
format: 1
seed: 1
steps: 3000
dt: 0.01                 # short steps, because it turns tightly

agents:
  I:
    # Published (Table 3), as is the rule:
    separation: 33
    cohesion: 10
    alignment: 11
    centering: 5
    crowding: 1
    max_acceleration: 27
    max_speed: 2
    # Ours:
    sight: 0.25
    trace_every: 2
    radius: 0.022
    energy_loss: 0.02
    color: "#b23a26"
    late_color: "#f6cf6a"

grammar:
  - I -> I

start:
  - { agent: I, at: [0, -0.7, 0], velocity: [0.7, 0, 0] }

picture: { agents: true, azimuth: 20 }
