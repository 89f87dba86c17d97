# One builder with no random urge, and nobody to disturb it.
# Figure 7a of Jacob and von Mammen, "Swarm grammars: growing dynamic structures in 3D agent spaces".
# Compare builder-in-flock: the same agent, the same start.
format: 1
seed: 1
steps: 500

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
    trace_every: 1
    radius: 0.12
    energy_loss: 0.15
    color: "#b23a26"
    late_color: "#f6cf6a"

grammar:
  - I -> I

start:
  - { agent: I, at: [3, -4, 0], velocity: [0, 0, 2] }

picture: { agents: true }
