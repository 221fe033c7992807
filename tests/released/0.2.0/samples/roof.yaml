# A roof slab: layers by thickness and density, snow, wind suction, and a deflection limit from the design brief.
format: 1
project:
  title: {ru: Плита покрытия, en: Roof slab}
  designation: 001-КР.РР
members:
  - id: П1
    type: slab
    spans: [3.6 m]
    supports: [pinned, pinned]
    section: {b: 1000 mm, h: 160 mm}
    concrete: B25
    steel: A500
    bottom: {bars: d10@150, cover: 20 mm}
    end_support: {length: 150 mm, embedment: 140 mm}
    deflection_limit: l/250
    loads:
      - {name: {ru: Стяжка, en: Screed}, kind: permanent, thickness: 50 mm, density: 1800 kg/m3, material: site-layer}
      - {name: {ru: Утеплитель, en: Insulation}, kind: permanent, thickness: 200 mm, density: 150 kg/m3, material: factory-layer}
      - {kind: snow, region: III}
      - {kind: short, occupancy: roofs}   # never with snow: SP 20, Table 8.3, note 2
      - {kind: wind, value: 0.4 kPa, upward: true}
