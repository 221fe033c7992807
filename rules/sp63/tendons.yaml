# The classes of tendons, their bond, and the detailing of a pretensioned member.

tendon_tension:
  source: {document: sp63, clause: 6.2.8, table: "6.14", checked: text}
  result: R_sp
  table:
    by: [tendon]
    rows: {A600: 520, A800: 695, A1000: 870, Bp1200: 1000, Bp1300: 1100, Bp1400: 1170, Bp1500: 1250, Bp1600: 1340,
           K1400: 1170, K1450: 1200, K1500: 1250, K1550: 1350, K1650: 1435, K1750: 1515, K1850: 1600, K1900: 1670}

tendon_service:
  source: {document: sp63, clause: 6.2.7, table: "6.13", checked: text}
  result: R_sp_n
  table:
    by: [tendon]
    rows: {A600: 600, A800: 800, A1000: 1000, Bp1200: 1200, Bp1300: 1300, Bp1400: 1400, Bp1500: 1500, Bp1600: 1600,
           K1400: 1400, K1450: 1450, K1500: 1500, K1550: 1550, K1650: 1650, K1750: 1740, K1850: 1840, K1900: 1920}

tendon_modulus:
  source: {document: sp63, clause: 6.2.12, checked: text}
  result: E_sp
  table: {by: [tendon_kind], rows: {bar: 200000, wire: 200000, strand: 195000}}

tendon_smallest_diameter:
  # The table has 15.2 for the strand that drawings call 15.
  source: &sizes {document: sp63, table: "6.13", checked: text}
  title: {ru: Наименьший диаметр напрягаемой арматуры, en: Smallest diameter of the tendons' class}
  result: d_s
  table:
    by: [tendon]
    rows: {A600: 6, A800: 10, A1000: 10, Bp1200: 8, Bp1300: 7, Bp1400: 4, Bp1500: 3, Bp1600: 3,
           K1400: 15.2, K1450: 15.2, K1500: 6.2, K1550: 6.9, K1650: 6.9, K1750: 9, K1850: 6.9, K1900: 6.9}

tendon_largest_diameter:
  source: *sizes
  title: {ru: Наибольший диаметр напрягаемой арматуры, en: Largest diameter of the tendons' class}
  result: d_s
  table:
    by: [tendon]
    rows: {A600: 40, A800: 32, A1000: 32, Bp1200: 8, Bp1300: 7, Bp1400: 6, Bp1500: 3, Bp1600: 5,
           K1400: 15.2, K1450: 15.2, K1500: 12.4, K1550: 18, K1650: 15.7, K1750: 9.3, K1850: 6.9, K1900: 6.9}

least_prestressed_concrete:
  source: &class {document: sp63, clause: 6.1.6, checked: text}
  result: B_min
  cases:
    - {when: tendon == "A600", then: 20}
    - {when: tendon == "A800", then: 25}
    - {when: tendon == "A1000", then: 30}
    - {then: 35}

prestressed_concrete_check:
  source: *class
  title: {ru: Класс бетона для напрягаемой арматуры, en: Class of concrete for these tendons}
  holds: B >= B_min

least_transfer_strength:
  source: *class
  formula: R_bp_min = max(15*MPa, 0.5*MPa * B)

transfer_strength_check:
  source: *class
  title: {ru: Передаточная прочность бетона, en: Strength of the concrete at transfer}
  holds: R_bp >= R_bp_min

tendon_bond_factor:
  # Strand of 9 mm and over is taken as smooth, К7; К7Т would have 2.4.
  source: {document: sp63, clause: 10.3.24, checked: text}
  result: eta_1
  cases:
    - {when: tendon_kind == "bar", then: 2.5}
    - {when: tendon_kind == "wire" and d_s >= 4*mm, then: 1.8}
    - {when: tendon_kind == "strand" and d_s >= 9*mm, then: 2.2}
    - {then: 1.7}

transfer_length:
  source: {document: sp63, clause: 9.1.12, formula: "9.15", checked: text}
  formula: l_p = sigma_sp_1 * A_s1 / (R_bond * u_s)
  min: max(10 * d_s, 200*mm)

strand_transfer_length:
  source: {document: sp63, clause: 9.1.12, checked: text}
  title: {ru: Длина зоны передачи напряжения для канатов, en: Transfer length of strand}
  formula: l_p = max(l_p, 300*mm)

force_within_transfer:
  source: {document: sp63, clause: 9.1.12, checked: derived}
  title: {ru: Усилие обжатия в зоне передачи напряжений, en: Prestressing force within the transfer length}
  formula: P_p = P_p * (l_e + h_0) / l_p
  max: P_p

force_at_embedment:
  source: {document: sp63, clause: 9.1.12, checked: derived}
  title: {ru: Усилие обжатия в сечении в пределах зоны передачи напряжений, en: Prestressing force at a section within the transfer length}
  formula: P_p = P_p * l_e / l_p
  max: P_p

prestress_as_axial_force:
  source: {document: sp63, clause: "8.1.34, 9.2.6", checked: derived}
  title: {ru: Продольная сила от обжатия, en: Axial force from the prestress}
  formula: N = -gamma_sp * P_p

tendon_anchorage_length:
  # The text's value of α1 for tendons is lost; it is no less than that of a straight bar in tension, 1.
  source: {document: sp63, clause: 10.3.25, formula: "10.3", checked: derived}
  formula: l_an = l_0_an
  min: max(15 * d_s, 200*mm)

anchored_forces:
  source: {document: sp63, clause: 8.1.35, checked: derived}
  title: {ru: Усилие в напрягаемой и ненапрягаемой арматуре, en: Force in the tendons and the ordinary bars}
  formula: N_s = sum(N_s)

end_cover:
  # The clause names no figure for wire, which takes that of strand.
  source: &ends {document: sp63, clause: 10.3.3, checked: text}
  result: c_end
  cases:
    - {when: tendon_kind == "bar", then: "max(3 * d_s, 40*mm)"}
    - {then: 20*mm}

end_cover_check:
  source: *ends
  title: {ru: Защитный слой в зоне передачи напряжений, en: Cover over the transfer length}
  holds: c >= c_end

end_zone_length_check:
  source: &zone {document: sp63, clause: 10.3.20, checked: text}
  title: {ru: Длина участка с дополнительной арматурой у торца, en: Length of the extra bars at the end}
  holds: l_zone >= 0.6 * l_p

end_zone_spacing_check:
  source: *zone
  title: {ru: Шаг дополнительной арматуры у торца, en: Spacing of the extra bars at the end}
  holds: s_w <= 100*mm

tendon_crack_limit:
  # The clause lists К1750-К1900 only below 12 mm, and they are made no thicker.
  source: {document: sp63, clause: 8.2.6, checked: text}
  title: {ru: Предельная ширина раскрытия трещин при напрягаемой арматуре, en: Crack width limit for these tendons}
  result: a_crc_ult
  cases:
    - {when: tendon == "A600" and duration == "long", then: 0.3*mm}
    - {when: tendon == "A600", then: 0.4*mm}
    - when: '(tendon in ("Bp1500", "Bp1600") or (tendon_kind == "strand" and d_s < 12*mm)) and duration == "long"'
      then: 0.1*mm
    - {when: 'tendon in ("Bp1500", "Bp1600") or (tendon_kind == "strand" and d_s < 12*mm)', then: 0.2*mm}
    - {when: duration == "long", then: 0.2*mm}
    - {then: 0.3*mm}

inclined_moment_by_lever:
  # The clause allows 0.9·h_0 for the lever arm, and does not demand it.
  source: {document: sp63, clause: 8.1.35, formula: "8.64", checked: derived}
  title: {ru: Момент арматуры при фактическом плече внутренней пары, en: Moment of the main steel with its true lever arm}
  formula: M_s = N_s * (h_0 - N_s / (2 * R_b * b))
