format: 1
project:
  title: {ru: Бетонные стена и столб, en: A wall and a pier of plain concrete}
members:
  # With no bars, a section or a column is checked as plain concrete.
  - id: Ст1
    type: column
    element: wall
    precast: true
    cast_upright: false
    length: 2.7 m
    l_0: 2.7 m
    section: {b: 1000 mm, h: 150 mm}
    concrete: B15
    forces:
      design: {N: -700 kN/m}
      design_long: {N: -650 kN/m}

  - id: С1
    type: column
    length: 2.4 m
    ends: pinned-pinned
    section: {b: 400 mm, h: 600 mm}
    concrete: B7.5
    forces:
      - name: {ru: Наибольшая сила, en: Greatest force}
        design: {N: -560 kN, M: 20 kN*m}
        design_long: {N: -480 kN, M: 15 kN*m}
      - name: {ru: Ветер, en: Wind}
        design: {N: -330 kN, M: 45 kN*m, Q: 15 kN}
        design_long: {N: -300 kN, M: 10 kN*m}
