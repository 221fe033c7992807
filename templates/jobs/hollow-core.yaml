# A pretensioned hollow-core slab.
format: 1
project:
  title: {ru: Многопустотная плита перекрытия, en: Hollow-core floor slab}
  designation: 001-КР.РР
members:
  - id: ПК1
    type: slab
    spans: [5.86 m]             # between the middles of the bearings
    supports: [pinned, pinned]
    section: {b: 1460 mm, h: 220 mm, voids: {count: 7, d: 159 mm}}   # or a maker's {web, area, inertia}
    loaded_width: 1.5 m
    concrete: B30
    tendons: {bars: 6d12, steel: A800, a: 30 mm, stress: 640 MPa}    # a list for several rows; strand takes `area`
    prestress:
      method: electrothermal    # or mechanical
      transfer_strength: 21 MPa
      heat_cured: true
      temperature_difference: 0 # °C between tendons and abutments; 65 if not given
      lifting_point: 350 mm
      end_zone: {length: 500 mm, spacing: 100 mm}
      end_plates: true          # without them clause 10.3.3 asks 40 mm of cover at the ends
    steel: B500                 # of the ordinary bars
    top: {bars: 8d4, a: 20 mm}
    zones:                      # welded cages in the webs, at each end
      - {support: 1, extent: 1.5 m, stirrups: {bars: 4d4, spacing: 100 mm}}
      - {support: 2, extent: 1.5 m, stirrups: {bars: 4d4, spacing: 100 mm}}
    end_support: {length: 120 mm, embedment: 110 mm}
    loads:
      - {name: {ru: Пол, en: Floor finish}, kind: permanent, value: 1.5 kPa, material: site-layer}
      - {kind: short, occupancy: flats}
