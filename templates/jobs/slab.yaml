# A one-way slab, checked as a strip. Every dimensional value carries its unit; "5,6 м" reads as well as "5.6 m".
format: 1
code: SP63.13330.2018           # or SP63.13330.2012, SP52-101-2003
project:
  title: {ru: Плита перекрытия, en: Floor slab}
  designation: 001-КР.РР
members:
  - id: П1
    type: slab
    spans: [4.8 m]
    supports: [pinned, pinned]  # one more than spans: pinned, fixed, or free at the tip of a cantilever
    section: {b: 1000 mm, h: 200 mm}
    concrete: B25               # or {class: B25, R_b: 13.05 MPa} to set a value by hand
    steel: A500
    # humidity: 40-75%          # or ">75%", "<40%", or a figure such as 60%
    # exposure: indoor          # for the cover: indoor, indoor-humid, outdoor, soil, no-blinding
    bottom: {bars: d12@200, cover: 25 mm}   # or 5d12; `a` instead of `cover` is the distance to the bars' axis
    # top: {bars: d12@200, cover: 25 mm}    # needed over fixed and inner supports
    end_support: {length: 150 mm, embedment: 140 mm}   # the bearing, and the bars' length past its face
    loads:                      # characteristic values; the self-weight is added unless `self_weight: false`
      - {name: {ru: Пол, en: Floor finish}, kind: permanent, value: 1.2 kPa, material: site-layer}
      - {kind: short, occupancy: flats}     # SP 20, Table 8.3; or give `value` and `factor`
      # - {kind: permanent, thickness: 50 mm, density: 1800 kg/m3, material: site-layer}   # a layer
      # - {kind: partitions, value: 0.8 kPa}                 # long-term, and at least 0.5 kPa
      # - {kind: snow, region: III, mu: 1, exclusive: roof}  # loads of one `exclusive` group never act together
      # - {kind: wind, value: 0.4 kPa, upward: true}
      # - {kind: short, railing: homes, railing_height: 1.2 m, at: 4.8 m}   # or any `moment`
    # deflection_limit: l/250   # or a length; under the total load, unless `deflection_load: sustained`
    # camber: 10 mm             # counts for appearance only
    # deformation_model: []     # leave the finite elements out
    # block_bar: {}             # add the block-and-bar model to the comparison: research, never a verdict
