# One section under forces from your own analysis. Every dimensional value carries its unit.
format: 1
project:
  title: {ru: Проверка сечения, en: Check of a section}
members:
  - id: С1
    type: section
    section: {b: 300 mm, h: 600 mm}   # or with b_f, h_f; a circle {d: 500 mm}; a polygon {outline: [[0 mm, 0 mm], ...]}
    concrete: B25
    steel: A500
    bottom: {bars: 3d20, a: 50 mm}
    top: {bars: 2d14, a: 50 mm}
    stirrups: {bars: 2d10, spacing: 150 mm, steel: A240}
    forces:                           # N is positive in tension; M stretches the bottom, M_side the left side
      design: {M: 150 kN*m, Q: 90 kN}   # add N, M_side, Q_side or T
      design_long: {M: 125 kN*m, Q: 75 kN}
      service: {M: 130 kN*m}
      service_long: {M: 110 kN*m}
