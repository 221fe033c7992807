format: 1
project:
  title: {ru: Стена и круглая колонна, en: A wall and a round column}
members:
  - id: Ст1
    type: column
    element: wall
    length: 3 m
    l_0: 2.4 m
    section: {b: 1000 mm, h: 200 mm}
    concrete: B25
    steel: A500
    bottom: {bars: d12@200, a: 40 mm}
    top: {bars: d12@200, a: 40 mm}
    horizontal: {bars: d10@200, a: 29 mm}
    ties: {d: 6 mm, spacing: 400 mm}
    forces:
      design: {N: -900 kN/m, M: 15 kN*m/m}
      design_long: {N: -780 kN/m, M: 12 kN*m/m}
      service: {N: -770 kN/m, M: 13 kN*m/m}

  - id: К1
    type: column
    length: 3.3 m
    l_0: 3.3 m
    section: {d: 500 mm}
    concrete: B30
    steel: A400
    ring: {bars: 8d20, a: 50 mm}
    stirrups: {bars: 2d8, spacing: 200 mm, steel: A240}
    forces:
      design: {N: -900 kN, M: 140 kN*m, M_side: 35 kN*m}
      design_long: {N: -780 kN, M: 110 kN*m, M_side: 28 kN*m}
      service: {N: -760 kN, M: 115 kN*m, M_side: 30 kN*m}
      service_long: {N: -660 kN, M: 92 kN*m, M_side: 24 kN*m}
