# A column under first-order forces; its slenderness is added here. Every dimensional value carries its unit.
format: 1
project:
  title: {ru: Колонна, en: Column}
members:
  - id: К1
    type: column
    length: 4.2 m
    ends: flexible-flexible           # or give l_0, and l_0_side if it differs in the plane of the width
    section: {b: 400 mm, h: 400 mm}   # or a circle {d: 500 mm} with ring: {bars: 8d20, a: 50 mm}
    concrete: B30
    steel: A500
    cast_upright: true                # in lifts over 1.5 m, which lowers R_b; the default unless precast
    bottom: {bars: 3d20, a: 50 mm}
    top: {bars: 3d20, a: 50 mm}
    sides: {bars: 1d20, a: 50 mm}     # at each side face, between the corners
    stirrups: {bars: 2d8, spacing: 250 mm, steel: A240}
    forces:                           # compression is negative
      design: {N: -1500 kN, M: 90 kN*m, Q: 40 kN}   # add M_side for bending both ways
      design_long: {N: -1300 kN, M: 70 kN*m, Q: 30 kN}
