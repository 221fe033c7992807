# SP 63, 9.1, for tendons tensioned against abutments. The tendons at one face are one group.

largest_prestress:
  source: &limit {document: sp63, clause: 9.1.1, checked: text}
  result: sigma_sp_max
  cases:
    - {when: tendon_kind == "bar", then: 0.9 * R_sp_n}
    - {then: 0.8 * R_sp_n}

prestress_check:
  source: *limit
  title: {ru: Начальное предварительное напряжение, en: Initial prestress}
  holds: sigma_sp <= sigma_sp_max

relaxation_of_bars:
  source: {document: sp63, clause: 9.1.3, formula: "9.1, 9.2", checked: secondary}
  result: d_sigma_1
  cases:
    - {when: tensioning == "mechanical", then: 0.1 * sigma_sp - 20*MPa}
    - {then: 0.03 * sigma_sp}
  min: 0*MPa

relaxation_of_wire:
  source: {document: sp63, clause: 9.1.3, formula: "9.3", checked: text}
  formula: d_sigma_1 = (0.22 * sigma_sp / R_sp_n - 0.1) * sigma_sp
  min: 0*MPa

strand_may_be_unstabilised:
  source: {document: sp63, clause: 9.1.3, checked: text}
  title: {ru: Канат может быть нестабилизированным, en: The strand may be of the unstabilised kind}
  holds: R_sp_n <= 1500*MPa

usual_relaxation:
  # The text goes down to 1 % at a stress that is lost from it; the larger value is kept.
  source: {document: sp63, clause: 9.1.3, checked: text}
  formula: r_relax = 0.025

relaxation_of_stabilised_strand:
  source: {document: sp63, clause: 9.1.3, formula: "9.4", checked: secondary}
  formula: d_sigma_1 = 1.5 * r_relax * sigma_sp

usual_temperature_difference:
  source: {document: sp63, clause: 9.1.4, checked: secondary}
  formula: d_t = 65

temperature_loss:
  source: {document: sp63, clause: 9.1.4, formula: "9.5", checked: secondary}
  formula: d_sigma_2 = 1.25*MPa * d_t

form_loss:
  source: {document: sp63, clause: 9.1.5, formula: "9.6", checked: text}
  formula: d_sigma_3 = (n_group - 1) / (2 * n_group) * (d_l / l_bed) * E_sp

usual_form_loss:
  source: {document: sp63, clause: 9.1.5, checked: secondary}
  formula: d_sigma_3 = 30*MPa

usual_anchor_slip:
  source: {document: sp63, clause: 9.1.6, checked: secondary}
  formula: d_l = 2*mm

anchor_loss:
  source: {document: sp63, clause: 9.1.6, formula: "9.7", checked: text}
  formula: d_sigma_4 = d_l / l_bed * E_sp

first_losses:
  source: {document: sp63, clause: 9.1.10, formula: "9.10", checked: text}
  formula: d_sigma_first = d_sigma_1 + d_sigma_2 + d_sigma_3 + d_sigma_4
  optional: [d_sigma_3, d_sigma_4]

prestress_after_first_losses:
  source: &totals {document: sp63, clause: 9.1.10, checked: text}
  formula: sigma_sp_1 = sigma_sp - d_sigma_first
  min: 0*MPa

prestressing_force:
  source: {document: sp63, clause: 9.1.10, formula: "9.11, 9.13", checked: text}
  formula: P_p = sum(sigma_j * A_j)
  min: 0

prestress_level:
  source: &statics {document: sp63, clause: 9.1.10, checked: derived}
  formula: y_p = sum(sigma_j * A_j * y_j) / P_p

prestress_eccentricity:
  source: *statics
  formula: e_0p = y_t - y_p

depth_below_centroid:
  source: {checked: derived}
  formula: y_sj = y_t - y_j

level_from_far_face:
  source: {checked: derived}
  formula: y_j = h - a

stress_at_transfer:
  source: {document: sp63, clause: 9.1.11, formula: "9.14", checked: text}
  formula: sigma_bp = P_p / A_red + P_p * e_0p * y_sj / I_red - M * y_sj / I_red
  optional: [M]

transfer_stress_limit:
  source: &transfer {document: sp63, clause: 9.1.11, checked: text}
  result: sigma_bp_ult
  cases:
    - {when: y_sj >= 0*mm, then: 0.9 * R_bp}
    - {then: 0.7 * R_bp}

transfer_stress_check:
  source: *transfer
  title: {ru: Напряжение в бетоне при обжатии, en: Stress in the concrete at transfer}
  holds: sigma_bp <= sigma_bp_ult

steel_level_is_compressed:
  source: {document: sp63, clause: 9.1.9, checked: secondary}
  title: {ru: Бетон на уровне арматуры сжат, en: The concrete at the steel is compressed}
  holds: sigma_bp > 0*MPa

shrinkage_strain:
  source: {document: sp63, clause: 9.1.8, checked: text}
  result: eps_b_sh
  cases:
    - {when: B <= 35, then: 0.0002}
    - {when: B <= 40, then: 0.00025}
    - {then: 0.0003}

shrinkage_loss:
  source: {document: sp63, clause: 9.1.8, formula: "9.8", checked: secondary}
  formula: d_sigma_5 = eps_b_sh * E_sp

heat_curing_factor:
  source: &heat {document: sp63, clause: "9.1.8, 9.1.9", checked: text}
  formula: k_heat = 0.85

shrinkage_loss_heat_cured:
  source: *heat
  title: {ru: Потери от усадки бетона после тепловой обработки, en: Loss by shrinkage of heat-cured concrete}
  formula: d_sigma_5 = k_heat * d_sigma_5

creep_loss_heat_cured:
  source: *heat
  title: {ru: Потери от ползучести бетона после тепловой обработки, en: Loss by creep of heat-cured concrete}
  formula: d_sigma_6 = k_heat * d_sigma_6

transfer_is_early:
  # It only adds to the losses.
  source: {document: manual-prestress, checked: memory}
  title:
    ru: Передаточная прочность ниже 70 % класса, и ползучесть принимают по ней
    en: The strength at transfer is below 70 % of the class, so creep is taken for it
  holds: R_bp < 0.7*MPa * B

group_steel_ratio:
  source: {document: sp63, clause: 9.1.9, checked: text}
  formula: mu_spj = A_sp / A

creep_loss:
  source: {document: sp63, clause: 9.1.9, formula: "9.9", checked: text}
  formula: >-
    d_sigma_6 = 0.8 * alpha * phi_b_cr * sigma_bp
    / (1 + alpha * mu_spj * (1 + y_sj**2 * A_red / I_red) * (1 + 0.8 * phi_b_cr))

all_losses:
  source: {document: sp63, clause: 9.1.10, formula: "9.12", checked: text}
  formula: d_sigma_all = d_sigma_first + d_sigma_5 + d_sigma_6
  optional: [d_sigma_5, d_sigma_6]

least_losses:
  source: *totals
  title: {ru: Полные потери в основной рабочей арматуре, en: Total losses in the main tendons}
  formula: d_sigma_all = max(d_sigma_all, 100*MPa)

prestress_after_all_losses:
  source: *totals
  formula: sigma_sp_2 = sigma_sp - d_sigma_all
  min: 0*MPa

ordinary_bar_stress:
  source: *totals
  title: {ru: Напряжение в ненапрягаемой арматуре от усадки и ползучести, en: Stress in ordinary bars from shrinkage and creep}
  formula: sigma_j = -(d_sigma_5 + d_sigma_6 * sigma_bs / sigma_bp)

steel_at_face:
  source: &both {document: sp63, clause: 9.1.9, checked: derived}
  title:
    ru: Площадь всей арматуры у грани, приведённая к модулю упругости напрягаемой
    en: Area of all the steel at the face, at the modulus of the tendons
  formula: A_s = A_sp + A_s * (E_s / E_sp)
  optional: [A_sp]

steel_at_face_centroid:
  source: *both
  title: {ru: Расстояние от грани до центра тяжести всей арматуры у неё, en: Distance from the face to all its steel}
  formula: a = a + (a_p - a) * (A_sp / A_s)
