# A tower of cubes, laid by a swarm that evolved to build it.
# The best of `swarm evolve tower --seed 1 --generations 50`. Its agents stay near the ground: they
# round off the lowest storey, and their far-reaching rules repeat each cube of it on the storeys above.
format: 1
seed: 710969658
steps: 2500
dt: 0.2

agents:
  Builder:
    sight: 1
    max_speed: 0.5
    max_acceleration: 0.3
    centering: 0.196       # toward the first cube
    cohesion: 0.84         # a tight flock keeps the tower slim
    alignment: 0.146
    separation: 0.127
    color: "#b5532f"       # the first cubes are brick red,
    late_color: "#f0cf8e"  # the last ones sand

start:
  - { agent: Builder, count: 25, at: [0, 0.5, 0], spread: 0.5 }

cubes:
  first: [[0, 0.075, 0]]
  rules:                   # tried in order when an agent touches a cube; places count cubes from that one
    - { do: [build 5 above] }
    - { when: [cube south east], do: [build below] }
    - { do: [build 2 below south] }
    - { when: [cube below south], do: [build above north east] }
    - { when: [cube 2 east], do: [build 9 above south] }
    - { do: [build above west] }
    - { when: [cube above south], do: [build 7 above east] }
    - { do: [build 18 above south] }
    - { do: [build 22 above] }
    - { do: [build 9 above north] }
    - { do: [build 22 above south] }
    - { when: [cube south east], do: [build east] }
    - { do: [build above] }
    - { do: [build 13 above] }
    - { do: [build 16 above] }
    - { when: [cube 3 south west], do: [build south] }

# The target that it evolved for. The agents never see it; `--set picture.site=true` shows it.
site:
  - { box: [1, 4, 1], at: [0, 2, 0], as: landmark }

picture: { elevation: 18 }
