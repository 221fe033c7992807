# A round column under a list of combinations, with all six forces in one of them.
format: 1
members:
  - id: K1
    type: column
    title: {ru: Круглая колонна, en: Round column}
    length: 3.3 m
    l_0: 3.3 m
    section: {d: 500 mm}
    concrete: B30
    steel: A500
    ring: {bars: 8d20, a: 50 mm}
    stirrups: {bars: 2d8, spacing: 200 mm, steel: A240}
    forces:
      - name: N max
        design: {N: -2400 kN, M: 40 kN*m, Q: 15 kN}
        design_long: {N: -2000 kN, M: 30 kN*m}
      - name: M max
        design: {N: -900 kN, M: 140 kN*m, M_side: 35 kN*m, Q: 60 kN, Q_side: 18 kN, T: 2 kN*m}
        service: {N: -760 kN, M: 115 kN*m, M_side: 30 kN*m}
