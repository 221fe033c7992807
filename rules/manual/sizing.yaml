# Bending. `moment_ratio`, `required_depth_ratio` and `required_bars` serve up to α_R.
sizing_zone_in_flange:
  source: {document: sp63, clause: 8.1.10, checked: derived}
  title: {ru: Граница сжатой зоны проходит в полке, en: The compressed zone lies within the flange}
  holds: M <= R_b * b_fc * h_fc * (h_0 - 0.5 * h_fc)

flange_moment:
  source: {document: sp63, clause: 8.1.10, checked: derived}
  formula: M_flange = R_b * b_fc * h_fc * (h_0 - 0.5 * h_fc)

tension_bars_suffice:
  source: {document: manual, clause: "3.21", checked: secondary}
  title: {ru: Сжатая арматура по расчёту не требуется, en: No compression bars are needed}
  holds: alpha_m <= alpha_R

required_compression_bars:
  source: {document: manual, clause: "3.22", checked: secondary}
  formula: A_sc = (alpha_m - alpha_R) * R_b * b * h_0**2 / (R_sc * (h_0 - a_c))

required_bars_with_compression:
  source: {document: sp63, clause: 8.1.9, checked: derived}
  formula: A_s = (R_b * (xi_R * b * h_0 + A_fc) + R_sc * A_sc) / R_s
  optional: [A_fc]

moment_ratio_beside_bars:
  source: &given {document: sp63, clause: 8.1.9, checked: derived}
  formula: alpha_m = (M - R_b * A_fc * (h_0 - 0.5 * h_fc) - R_sc * A_sc * (h_0 - a_c)) / (R_b * b * h_0**2)
  optional: [A_fc]

required_bars_beside_bars:
  source: *given
  formula: A_s = (R_b * (xi * b * h_0 + A_fc) + R_sc * A_sc) / R_s
  optional: [A_fc]

# Stirrups: (8.56)-(8.58) solved for q_sw at one projection, 0.6·h_0 <= C <= 3·h_0.
relative_shear:
  source: &shear {document: sp63, clause: 8.1.33, checked: derived}
  formula: eps_Q = Q / (R_bt * b * h_0)

limiting_relative_shear:
  source: *shear
  formula: eps_Q_lim = 1.5 * h_0 / C + 0.1875 * C_0 / h_0

required_stirrups:
  source: *shear
  title: {ru: Требуемая интенсивность хомутов, en: Stirrups required per unit length}
  result: q_sw
  cases:
    - {when: eps_Q <= 1.5 * h_0 / C, then: 0 * R_bt * b}
    - {when: eps_Q <= eps_Q_lim, then: 0.25 * R_bt * b * eps_Q / eps_Q_lim}
    - {then: R_bt * b * (eps_Q - 1.5 * h_0 / C) / (0.75 * C_0 / h_0)}

required_stirrups_simplified:
  source: {document: sp63, clause: 8.1.33, formula: "8.60", checked: derived}
  formula: q_sw = (Q - Q_b) / h_0
  min: 0

# Under a uniform load q_1, at the projection that needs most. Q is the force at the support.
concrete_shear_moment:
  source: *shear
  formula: M_b_shear = 1.5 * R_bt * b * h_0**2

shear_without_stirrups:
  source: *shear
  title: {ru: "Поперечная сила у опоры, воспринимаемая без хомутов", en: Shear at the support that needs no stirrups}
  formula: Q_b = 2 * sqrt(M_b_shear * q_1)

required_stirrups_uniform:
  # For stirrups that count in full. The worst projection is under 2·h_0, beyond it, or past 3·h_0.
  source: *shear
  result: q_sw
  cases:
    - {when: Q_b >= 2 * M_b_shear / h_0 - Q, then: (Q**2 - Q_b**2) / (3 * M_b_shear)}
    - {when: Q_b >= 2 * M_b_shear / (3 * h_0), then: (Q - Q_b) / (1.5 * h_0)}
    - {then: (Q - M_b_shear / (3 * h_0) - 3 * h_0 * q_1) / (1.5 * h_0)}
  min: 0

shear_at_projection:
  source: *shear
  formula: Q = Q - q_1 * C

# A rectangular column with equal bars at two faces: (8.10)-(8.13) solved for them. M includes η.
relative_axial_force:
  source: &column {document: sp63, clause: 8.1.14, checked: derived}
  formula: alpha_n = N_c / (R_b * b * h_0)

relative_column_moment:
  source: *column
  formula: alpha_m1 = (M + N_c * (h_0 - a_c) / 2) / (R_b * b * h_0**2)

relative_force_moment:
  # The same by e, which also serves where a ≠ a′.
  source: *column
  formula: alpha_m1 = N_c * e / (R_b * b * h_0**2)

trial_depth_ratio:
  # The first ξ for `symmetric_bar_ratio`, where the eccentricity is small.
  source: {document: manual, checked: memory}
  formula: xi = (alpha_n + xi_R) / 2
  max: 1

symmetric_bar_ratio:
  source: *column
  formula: alpha_s = (alpha_m1 - xi * (1 - xi / 2)) / (1 - a_c / h_0)
  min: 0

symmetric_depth:
  # (8.12) for R_sc = R_s.
  source: *column
  formula: x = N_c / (R_b * b)

symmetric_depth_ratio:
  # For R_sc = R_s.
  source: *column
  result: xi
  cases:
    - {when: alpha_n <= xi_R, then: alpha_n}
    - {then: (alpha_n * (1 - xi_R) + 2 * alpha_s * xi_R) / (1 - xi_R + 2 * alpha_s)}

required_symmetric_bars:
  source: *column
  title: {ru: Требуемая площадь арматуры у каждой грани, en: Bars required at each face}
  formula: A_s = alpha_s * R_b * b * h_0 / R_s

required_axial_bars:
  source: {document: sp63, clause: 8.1.16, checked: derived}
  title: {ru: Требуемая площадь всей продольной арматуры, en: Area of all the main bars required}
  formula: A_s_tot = (N_c / phi - R_b * A) / R_sc
  min: 0

required_bars_in_tension:
  # M_e is about the far bars. With as much steel there as here, no concrete is compressed.
  source: {document: sp63, clause: 8.1.19, checked: derived}
  title: {ru: Требуемая площадь арматуры у каждой грани, en: Bars required at each face}
  formula: A_s = M_e / (R_s * (h_0 - a_c))
