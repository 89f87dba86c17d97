# A timber tower that agents build story by story, feeling their way up a twisted massing with a void.
# No angle and no size of the massing is written here. For a mesh of your own, give the height of its roof:
#
#   swarm score twisted-tower --set site.1.mesh=mine.obj --set people.places.top.above=119
format: 1
units: m
up: z
seed: 1
steps: 200

# Nobody flies: all moves are made by `follow`.
defaults: { max_speed: 0, sight: 0, trace_every: 0, rewrite_every: 0, radius: 0.2, straight: true, color: "#c9975a" }

agents:
  Founder:                 # its values are the design, and all others inherit them
    data:
      - story = 4          # the height of a story
      - columns = 2        # 0 upright, 1 leaning, 2 a diagrid, 3 branching
      - bays = 4           # to a side: 3, 4 or 6
      - plate = 6.5        # how deep the floors are
      - ramp = -0.5        # its inset: one ramp around the massing, or with more than 0, two inside it
      - runs = 1           # flights to a side, each a story high; negative: clockwise
      - setback = 0
      - level = 0
      - shifted = 0
      - leads = 1
    layer_size: &tiles [0.6, 0.6, 0.36]
    color: &floors "#aab5ba"
    rules:
      - do: [follow massing to corner inset 0.3, lay floor in massing, follow massing inset ramp, spawn Ramp]
      - { when: ramp > 0, do: [follow massing ahead 2, set leads to 0, spawn Ramp] }
      - do: die

  Ramp:                    # climbs until the massing ends, and starts a story at each landing
    layer_size: [2.2, 3.4, 0.38]
    color: "#c8452d"
    rules:
      - do: [follow massing up story ahead 1 / runs in setback, span ramp, span member, spawn Bracket]
      - { when: leads = 1, do: [spawn Story] }
      - do: [increase level, increase shifted]
      - { when: shifted = 2, do: [set shifted to 0] }
      - { when: level = 9, do: [set setback to 0] }      # terraces from this floor on

  Bracket:                 # ties a landing to the frame, once that stands
    rules: [{ when: at 32, do: [connect to joint of trace Beam within 9, connect to joint of trace Beam within 9, die] }]

  Story:
    layer_size: *tiles
    color: *floors
    rules:
      - do: [follow massing to corner out ramp in 0.3, lay floor in massing depth plate headroom 2.3]
      - { when: plate > 5, do: [follow massing in 5.8, spawn Core, follow massing out 5.8] }
      - { when: [columns > 0, shifted = 0], do: [follow massing ahead 0.5 / bays] }
      - { when: ramp < 0, do: [follow massing in 1.4, become Beam] }      # the columns keep out of the ramp's way
      - { when: ramp < 2, do: [follow massing in 2.8, become Beam] }
      - do: [follow massing in 0.1, become Beam]

  Beam:                    # goes once around, and sends a column down from each joint
    rules:
      - do: [follow massing ahead 1 / bays, span member in massing, spawn Column]
      - { when: [bays = 3, at 12], do: die }
      - { when: [bays = 4, at 16], do: die }
      - { when: at 24, do: die }

  Column:
    rules:
      - { when: columns = 0, do: [follow massing down story out setback, span member in massing, die] }
      - when: columns = 3
        do: [follow massing down story / 2 out setback / 2 back 0.5 / bays, span member in massing, spawn Trunk,
             follow massing ahead 1 / bays, span member in massing, die]
      - do: [follow massing down story out setback ahead 0.5 / bays, span member in massing]
      - { when: columns = 2, do: [follow massing back 1 / bays, span member in massing] }
      - do: die

  Trunk:
    rules: [{ do: [follow massing down story / 2 out setback / 2, span member in massing, die] }]

  Core:                    # an inner ring for deep floors
    rules:
      - do: [follow massing down story out setback, span member in massing,
             follow massing up story in setback ahead 0.5, span member in massing]
      - { when: at 8, do: die }

site:
  - { ground: 0 }
  - { name: massing, mesh: sites/twisted.obj, as: landmark }

frame:
  material: timber
  weld: 0.1
  loads: [{ on: layers, pressure: 2 }, { wind: [0.8, 0, 0] }]
  sizing: { utilization: 0.7, deflection: 240, min: 0.35, max: 1.6, step: 0.05 }

people:
  width: 0.9
  places: { street: [0, -22, 0], top: { above: 47 } }
  routines: [{ visit: [street, top] }]

place: { latitude: 51, longitude: -114 }
sun: { on: floors, when: [{ date: 03-21 }], points: 300 }

picture: { azimuth: 35, elevation: 16 }
