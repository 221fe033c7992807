# In bending ψs·σs is proportional to M − 0.8·M_crc, so one width gives the others.
manual_long_share:
  source: &ours {checked: derived}
  formula: k_long = max(M_l - 0.8 * M_crc, 0.2 * M_l) / (M - 0.8 * M_crc)

manual_width_long:
  source: *ours
  formula: a_crc_1 = 1.4 * k_long * a_crc_2

manual_width_short:
  source: *ours
  formula: a_crc = (1 + 0.4 * k_long) * a_crc_2

manual_long_share_limit:
  source: *ours
  formula: t_long = a_crc_ult_l / (1.4 * a_crc_ult - 0.4 * a_crc_ult_l)

manual_long_width_governs:
  source: *ours
  title: {ru: Решает продолжительное раскрытие трещин, en: The long-term crack width governs}
  holds: k_long >= t_long

uniform_load_factor:
  source: *ours
  formula: S_f = 5 / 48

manual_deflection_by_scheme:
  source: {document: manual, checked: secondary}
  formula: f_S = S_f * l**2 * kappa + f_turn
  optional: [f_turn]

manual_deflection_restrained:
  # Hogging is positive at the supports.
  source: {document: manual, checked: secondary}
  title: {ru: Прогиб пролёта с защемлёнными опорами, en: Deflection of a span with restrained ends}
  formula: f_S = l**2 * (S_f * kappa - 0.5 * (kappa_left + kappa_right) * (1 / 8 - S_f))

manual_least_deflection:
  # With elastic moments, cracks over the supports alone would seem to lift the span.
  source: *ours
  formula: f_S = max(abs(f_S), f_whole)

manual_span_to_depth:
  # The deflection by S, turned round. No table of the Manual's is confirmed.
  source: *ours
  formula: lambda_ult = f_ult / (S_f * l * kappa * h_0)

manual_shear_matters:
  # The clause counts shear unless bending mostly makes the deflection. It draws no line, so this one is ours.
  source: {document: sp63, clause: 8.2.21, checked: derived}
  title: {ru: Условие учёта деформаций сдвига, en: Whether shear deformation counts}
  holds: l < 10 * h

# These two agree with an implementation of TCVN 5574:2018, (181)-(184), which adapts SP 63 and its Manual.
manual_shear_crack_factor:
  source: &shear {document: manual, checked: secondary}
  result: phi_crc
  cases:
    - {when: M > M_crc, then: 3 * E_b * I_red * kappa / M}
    - {when: abs(Q) > 0.5 * R_bt_ser * b * h_0, then: 4}
    - {then: 1}

manual_shear_strain:
  source: *shear
  formula: gamma_q = 1.2 * (Q + phi_b_cr * Q_l) * phi_crc / (G_shear * b * h_0)
