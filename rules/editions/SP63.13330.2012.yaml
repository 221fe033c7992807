# SP 63.13330.2012 with Amendment 1, where it differs from the base edition. Its text was not seen.

steel_tension:
  source: &table {document: sp63-2012, table: "6.14", checked: secondary}
  table:
    by: [steel]
    rows: {A240: 210, A400: 350, A500: 435, A600: 520, B500: 435, Bp500: 415}

steel_compression:
  source: *table
  table:
    by: [steel, duration]
    columns: [long, short]
    rows: {A240: [210, 210], A400: [350, 350], A500: [435, 400], A600: [470, 400], B500: [415, 380], Bp500: [390, 360]}

steel_service:
  source: {document: sp63-2012, table: "6.13", checked: secondary}
  table:
    by: [steel]
    rows: {A240: 240, A400: 400, A500: 500, A600: 600, B500: 500, Bp500: 500}

axial_factor:
  source: {document: sp63-2012, clause: 8.1.34, checked: memory}
  cases:
    - {when: N > 0, then: 1 - sigma_cp / (2 * R_bt)}
    - {when: sigma_cp <= 0.25 * R_b, then: 1 + sigma_cp / R_b}
    - {when: sigma_cp <= 0.75 * R_b, then: 1.25}
    - {then: 5 * (1 - sigma_cp / R_b)}

tendon_tension:
  source: *table
  table:
    by: [tendon]
    rows: {A600: 520, A800: 695, A1000: 870, Bp1200: 1050, Bp1300: 1130, Bp1400: 1215, Bp1500: 1300, Bp1600: 1390,
           K1400: 1215, K1500: 1300}
