# A trunk sends out pavers, which settle on the nearest floor level and wind outward on it.
format: 1
extensions: [Terraces]
seed: 1
steps: 330
defaults: { rewrite_every: 0, view_angle: 3.2 }
agents:
  Trunk: { max_speed: 1, radius: 0.5, energy_loss: 0.2, color: "#5a4636", rules: [{ when: [every 10, after 30, until 270], do: [spawn Paver] }] }
  Paver:
    level: 12                # this extension's urge
    swirl: 3
    random: 3
    max_speed: 1.6
    trace_every: 0
    energy_loss: 1.6
    layer_size: [1.2, 0.08, 1.2]
    color: "#3f7f86"
    late_color: "#e0a838"
    rules: [{ when: [every 4], do: [pave within 0.15] }]   # its action
