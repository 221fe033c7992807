# A flat slab on a grid of columns. It has no bars yet: `codecheck design` chooses them.
format: 1
members:
  - id: П1
    type: plate
    axes: {x: [0.3 m, 6.3 m, 12.3 m], y: [0.3 m, 6.3 m, 12.3 m]}
    size: {x: 12.6 m, y: 12.6 m}
    columns:
      - {on_axes: true, x: 400 mm, y: 400 mm, height: 3.3 m}
    h: 220 mm
    concrete: B30
    steel: A500
    loads:
      - {name: {ru: Пол, en: Floor finish}, kind: permanent, value: 1.5 kPa, material: site-layer}
      - {kind: short, occupancy: flats}
