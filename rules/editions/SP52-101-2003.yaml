# SP 52-101-2003, where it differs from the base edition. Its text was not seen.

steel_tension:
  source: &table {document: sp52, table: "5.8", checked: memory}
  table: {by: [steel], rows: {A240: 215, A300: 270, A400: 355, A500: 435, B500: 415}}

steel_compression:
  source: *table
  table:
    by: [steel, duration]
    columns: [long, short]
    rows: {A240: [215, 215], A300: [270, 270], A400: [355, 355], A500: [435, 400], B500: [415, 360]}

steel_transverse:
  source: *table
  table: {by: [steel], rows: {A240: 170, A300: 215, A400: 285, A500: 300, B500: 300}}

steel_service:
  source: {document: sp52, table: "5.7", checked: memory}
  table: {by: [steel], rows: {A240: 240, A300: 300, A400: 400, A500: 500, B500: 500}}

steel_diagram_lines:
  source: &recalled {document: sp52, checked: memory}
  table: {by: [steel], rows: {A240: 2, A300: 2, A400: 2, A500: 2, B500: 2}}

concrete_grade:
  source: *recalled
  valid: B <= 60
  limits: {ru: класс бетона не выше B60, en: the class is at most B60}

crack_limit:
  source: *recalled
  table:
    by: [steel, duration]
    columns: [long, short]
    rows: {A240: [0.3, 0.4], A300: [0.3, 0.4], A400: [0.3, 0.4], A500: [0.3, 0.4], B500: [0.3, 0.4]}

plastic_modulus:
  # The factor 1.3 belongs to the Manual, not to this code.
  source: *recalled
  formula: W_pl = W_red

axial_factor:
  # This code has no such factor. The later one is kept where it lowers the capacity.
  source: *recalled
  max: 1

relative_eccentricity:
  source: *recalled
  max: ""

punching_moment_share:
  source: *recalled
  max: F / F_ult

tendon_modulus:
  # This code has no prestress.
  source: *recalled
  table: {by: [tendon_kind], rows: {}}
