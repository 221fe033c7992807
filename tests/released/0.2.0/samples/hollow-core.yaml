# A pretensioned hollow-core slab in an office floor, with welded cages at its ends.
format: 1
project:
  title: {ru: Многопустотная плита перекрытия, en: Hollow-core floor slab}
  designation: 001-КР.РР
members:
  - id: ПК1
    type: slab
    spans: [5.86 m]
    supports: [pinned, pinned]
    section: {b: 1460 mm, h: 220 mm, voids: {count: 7, d: 159 mm}}
    loaded_width: 1.5 m
    concrete: B30
    tendons: {bars: 6d12, steel: A800, a: 30 mm, stress: 640 MPa}
    prestress:
      method: electrothermal
      transfer_strength: 21 MPa
      heat_cured: true
      temperature_difference: 0
      lifting_point: 350 mm
      end_zone: {length: 500 mm, spacing: 100 mm}
      end_plates: true
    steel: B500
    top: {bars: 8d4, a: 20 mm}
    zones:
      - {support: 1, extent: 1.5 m, stirrups: {bars: 4d4, spacing: 100 mm}}
      - {support: 2, extent: 1.5 m, stirrups: {bars: 4d4, spacing: 100 mm}}
    end_support: {length: 120 mm, embedment: 110 mm}
    loads:
      - {name: {ru: Пол, en: Floor finish}, kind: permanent, value: 1.5 kPa, material: site-layer}
      - {kind: partitions, value: 0.5 kPa}
      - {kind: short, occupancy: offices}
