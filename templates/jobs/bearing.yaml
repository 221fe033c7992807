# A force on a small area of concrete. Every dimensional value carries its unit.
format: 1
project:
  title: {ru: Местное сжатие, en: Local compression}
members:
  - id: О1
    type: bearing
    area: {x: 300 mm, y: 200 mm}
    # edges: {x: 100 mm}              # clear distances to the nearest edges; leave out those that are far
    concrete: B20
    pressure: uniform                 # or uneven
    # meshes: {bars_x: 5d6, bars_y: 5d6, size: {x: 440 mm, y: 440 mm}, spacing: 100 mm, steel: B500}
    forces:
      design: {F: 800 kN}
      design_long: {F: 700 kN}
