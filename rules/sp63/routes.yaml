# Routes that the standard allows, and textbooks' own quantities. Our checks do not take them; the audit follows an author who does.
strain_factor_unity:
  # The text allows a fixed value, and the value itself is lost from it.
  source: {document: sp63, clause: 8.2.15, checked: memory}
  formula: psi_s = 1

bars_left_out:
  source: {document: sp63, clause: 8.2.12, checked: text}
  formula: alpha = 0

triangular_lever_arm:
  # The formula is lost from the text. This is the arm of a triangular stress block.
  source: {document: sp63, clause: 8.2.16, formula: "8.133", checked: derived}
  formula: z_s = h_0 - x_m / 3

moment_capacity_by_bars:
  source: &limit_forces {document: sp63, clause: 8.1.9, checked: derived}
  formula: M_ult = R_s * A_s * (h_0 - 0.5 * x)

limiting_moment_ratio:
  source: *limit_forces
  formula: alpha_R = xi_R * (1 - 0.5 * xi_R)

depth_ratio:
  source: *limit_forces
  formula: xi = x / h_0

lever_arm_ratio:
  source: *limit_forces
  formula: zeta = 1 - 0.5 * xi

# Hollow-core slabs and prestress.
square_void_side:
  source: &square {checked: derived}
  formula: h_v = 0.9 * d_v

square_voids_area:
  source: *square
  formula: A_v = n_v * (0.9 * d_v)**2

plastic_modulus_of_i:
  source: {document: manual-prestress, checked: memory}
  formula: W_pl = 1.25 * W_red

no_form_loss:
  source: {document: sp63, clause: 9.1.5, checked: text}
  formula: d_sigma_3 = 0*MPa

no_anchor_loss:
  source: {document: sp63, clause: 9.1.6, checked: text}
  formula: d_sigma_4 = 0*MPa

second_losses:
  source: &losses {document: sp63, clause: 9.1.10, checked: derived}
  formula: d_sigma_second = d_sigma_5 + d_sigma_6

losses_in_two_parts:
  source: *losses
  formula: d_sigma_all = d_sigma_first + d_sigma_second

prestress_less_second_losses:
  source: *losses
  formula: sigma_sp_2 = sigma_sp_1 - d_sigma_5 - d_sigma_6

prestress_with_deviation:
  source: {document: sp63, clause: 9.2.6, checked: text}
  formula: sigma_sp_2 = gamma_sp * sigma_sp_2

manual_above_proof_factor:
  source: {document: manual-prestress, checked: memory}
  formula: gamma_s3 = 1.25 - 0.25 * xi / xi_R
  min: 1
  max: 1.1

raised_tendon_force:
  source: &tendons {document: sp63, clause: 9.2.7, checked: derived}
  formula: N_s = gamma_s3 * R_sp * A_sp + R_s * A_s
  optional: [A_s]

moment_capacity_by_tendons:
  source: *tendons
  formula: M_ult = N_s * (h_0 - 0.5 * x)

required_tendons:
  source: *tendons
  formula: A_sp = R_b * (xi * b * h_0 + A_fc) / R_sp
  optional: [A_fc]

prestressed_lever_arm:
  source: {document: sp63, clause: 9.3.11, checked: text}
  formula: z_s = 0.7 * h_0

prestress_to_steel:
  source: {document: sp63, clause: 9.3.11, checked: derived}
  formula: e_sp = y_p - (h - h_0)

tendon_stress_by_lever:
  source: {document: sp63, clause: 9.3.11, formula: "9.40", checked: text}
  formula: sigma_s = (M - P_p * (z_s - e_sp)) / (z_s * A_s)
  min: 0*MPa
