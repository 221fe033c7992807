# What the standard allows in place of its general formulas. Hand calculations use these; our checks do not.
shear_stirrups_simplified:
  source: {document: sp63, clause: 8.1.33, formula: "8.62", checked: text}
  formula: Q_sw = q_sw * min(h_0, a_sup)

shear_stirrups_far_from_support:
  source: {document: sp63, clause: 8.1.33, formula: "8.62", checked: text}
  formula: Q_sw = q_sw * h_0

shear_strength_simplified:
  source: {document: sp63, clause: 8.1.33, formula: "8.60", checked: text}
  title: {ru: Прочность по поперечной силе в нормальном сечении, en: Shear strength at a normal section}
  holds: Q <= k_a * Q_b + Q_sw
  optional: [Q_sw]

torsion_by_stirrups_simplified:
  # The formula is lost from the text.
  source: {document: sp63, clause: 8.1.38, formula: "8.76", checked: memory}
  formula: T_sw = q_sw1 * delta * Z_1 * Z_2

torsion_by_bars_simplified:
  source: {document: sp63, clause: 8.1.38, formula: "8.77", checked: text}
  formula: T_s = 0.5 * R_s * A_s_face * Z_2

torsion_by_bar_force_simplified:
  # N_s is (8.74), with no more bars than the stirrups let count.
  source: {document: sp63, clause: 8.1.38, formula: "8.77", checked: text}
  formula: T_s = 0.5 * N_s * Z_2

torsion_strength_simplified:
  source: {document: sp63, clause: 8.1.38, formula: "8.75", checked: text}
  title: {ru: Прочность на кручение в нормальном сечении, en: Torsional strength at a normal section}
  holds: T <= T_sw + T_s

bar_stress_axial_by_lever:
  # The text's ± is carried by N, which is positive in tension. In tension e is positive beyond the bars.
  source: {document: sp63, clause: 8.2.16, formula: "8.135", checked: text}
  formula: sigma_s = (abs(N) * e + N * z_s) / (A_s * z_s)
  min: 0

service_force_to_bars:
  source: {document: sp63, clause: 8.2.16, checked: derived}
  formula: e_s = (M - N * (y_0 - h + h_0)) / abs(N)

lever_arm_axial:
  source: {document: sp63, clause: 8.2.16, checked: text}
  formula: z_s = 0.7 * h_0

cracked_depth_axial_simplified:
  # I_red and A_red are those of the whole section.
  source: {document: sp63, clause: 8.2.28, formula: "8.154", checked: text}
  formula: x_m = x_m - I_red * N / (A_red * M)

cracked_stiffness_by_lever:
  source: {document: sp63, clause: 8.2.29, formula: "8.155", checked: text}
  formula: D = E_s_red * A_s * z_s * (h_0 - x_m)

stiffness_lever_arm:
  source: {document: sp63, clause: 8.2.29, formula: "8.156", checked: text}
  formula: z_s = h_0 - x_m / 3

stiffness_lever_arm_simplified:
  source: {document: sp63, clause: 8.2.29, checked: text}
  formula: z_s = 0.8 * h_0
