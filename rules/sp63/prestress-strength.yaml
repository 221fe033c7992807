# SP 63, 9.2: strength in service and at transfer.

helping_prestress_factor:
  source: &deviation {document: sp63, clause: 9.2.6, checked: text}
  formula: gamma_sp = 0.9

harming_prestress_factor:
  source: *deviation
  formula: gamma_sp = 1.1

tendon_strain_at_strength:
  source: {document: sp63, clause: 9.2.8, formula: "9.16", checked: text}
  formula: eps_s_el = (R_sp + 400*MPa - gamma_sp * sigma_sp_2) / E_sp

compressed_tendon_stress:
  # The clause's formulas are lost from the text. The lower of its two is taken for any load, and no compression is
  # counted, since nothing is known to hold the tendons against buckling.
  source: {document: sp63, clause: 9.2.9, checked: secondary}
  formula: sigma_sc = 400*MPa - gamma_sp * sigma_sp_2
  max: 0*MPa

tendon_and_bar_force:
  source: &service {document: sp63, clause: 9.2.7, checked: text}
  formula: N_s = R_sp * A_sp + R_s * A_s
  optional: [A_s]

tension_resultant:
  source: &derived {document: sp63, clause: 9.2.7, checked: derived}
  title: {ru: Расстояние от растянутой грани до равнодействующей усилий в арматуре, en: Distance from the tension face to the steel's force}
  formula: a = (R_sp * A_sp * a_p + R_s * A_s * a) / N_s

compressed_steel_force:
  source: *service
  formula: N_sc = R_sc * A_sc + sigma_sc * A_spc
  optional: [A_sc, A_spc]

top_bars_work:
  source: *derived
  title:
    ru: Сжатую арматуру учитывают, если без неё высота сжатой зоны не менее $2a′$, а с ней сжатая зона остаётся
    en: Compression bars count if the compressed depth is at least $2a′$ without them, and does not vanish with them
  holds: N_s >= max(2 * a_c * R_b * b, R_sc * A_sc)

prestressed_zone_in_flange:
  source: {document: sp63, clause: "8.1.10, 9.2.7", formula: "8.6", checked: text}
  title: &in_flange {ru: Граница сжатой зоны проходит в полке, en: The compressed zone ends in the flange}
  holds: N_s <= R_b * b_fc * h_fc + N_sc
  optional: [N_sc]

prestressed_depth:
  source: {document: sp63, clause: "8.1.9–8.1.12, 9.2.7", formula: "8.5, 8.8", checked: secondary}
  formula: x = (N_s - N_sc - R_b * A_fc) / (R_b * b)
  max: xi_R * h_0
  optional: [N_sc, A_fc]

prestressed_moment_capacity:
  source: {document: sp63, clause: "8.1.9, 8.1.10, 9.2.7", formula: "8.4, 8.7", checked: text}
  formula: >-
    M_ult = R_b * b * x * (h_0 - 0.5 * x) + R_b * A_fc * (h_0 - 0.5 * h_fc) + R_sc * A_sc * (h_0 - a_c)
    + sigma_sc * A_spc * (h_0 - a_pc)
  optional: [A_sc, A_fc, A_spc]

above_proof_factor:
  # The text allows up to 1.1·R_s and gives no formula. This is the Manual's to SP 52-102-2004, with the depth taken
  # at the full 1.1·R_s. It is used only if the job asks.
  source: {document: manual-prestress, checked: memory}
  formula: gamma_s3 = 1.25 - 0.25 * (1.1 * x / (xi_R * h_0))
  min: 1
  max: 1.1

tendon_stress_above_proof:
  source: *service
  title: {ru: Напряжение в напрягаемой арматуре выше условного предела текучести, en: Stress in the tendons above the proof stress}
  formula: R_sp = gamma_s3 * R_sp

tendons_are_near_face:
  # Further in, a row has less than half the face's strain, and may not reach its strength.
  source: {document: sp63, clause: "8.1.1, 9.2.2", checked: derived}
  title: {ru: Вся растянутая арматура расположена у грани, en: All the tension steel lies near the face}
  holds: a_i <= 0.5 * (h - x)

anchored_stress:
  source: {document: sp63, clause: 10.3.26, checked: derived}
  title: {ru: Наибольшее напряжение в арматуре по условию анкеровки, en: Largest stress that the anchorage allows}
  formula: R_s = N_s / A_s

anchored_bending_strength:
  source: {document: sp63, clause: "9.2.7, 10.3.26", checked: derived}
  title: {ru: Прочность нормального сечения в зоне анкеровки, en: Bending strength within the anchorage length}
  holds: M <= M_ult

prestrain:
  source: {document: sp63, clause: 9.2.14, checked: derived}
  formula: eps_sp = sigma_j / E_s

factored_prestress:
  source: *deviation
  formula: sigma_j = gamma_sp * sigma_sp_2

# At transfer the section is seen from its top: the primed tendons are the main ones.

dynamic_factor:
  source: {document: sp63, clause: 5.1.6, checked: text}
  result: k_dyn
  table: {by: [handling], rows: {lifting: 1.4, transport: 1.6}}

handling_load:
  source: {document: sp63, clause: 5.1.6, checked: text}
  title: {ru: Расчётная нагрузка от собственного веса при подъёме и транспортировании, en: Design self-weight in lifting and transport}
  formula: q = k_dyn * gamma_f * q

usual_lifting_point:
  # Further from the ends than the loops of standard slabs, which gives the larger moment over them.
  source: {checked: derived}
  formula: l_loop = l / 10

lifting_moment:
  source: {checked: derived}
  title: {ru: Момент от собственного веса в сечении у петли, en: Moment from self-weight at the lifting point}
  formula: M = q * l_loop**2 / 2

moment_between_loops:
  source: {checked: derived}
  title: {ru: Момент от собственного веса между петлями, en: Moment from self-weight between the lifting points}
  formula: M = q * l * (l - 4 * l_loop) / 8

main_tendon_force_at_transfer:
  # (9.17) is lost from the text. The tendons shorten with the concrete, and so shed the stress that 9.2.11 lets a bar
  # beside them gain.
  source: &force {document: sp63, clause: 9.2.10, formula: "9.17", checked: derived}
  formula: N_p = max(gamma_sp * sigma_spc_1 - 330*MPa, 0*MPa) * A_spc + gamma_sp * sigma_sp_1 * A_sp
  optional: [A_sp]

transfer_force_acts:
  source: *force
  title: {ru: К моменту разрушения бетона обжатие сохраняется, en: Prestress remains when the concrete fails}
  holds: N_p > 0

transfer_lever:
  source: {document: sp63, clause: "9.2.11, 9.2.12", formula: "9.19", checked: derived}
  formula: e_p = h_0 - a_pc - gamma_sp * sigma_sp_1 * A_sp * (h - a_p - a_pc) / N_p + M / N_p
  optional: [A_sp, M]

transfer_moment:
  source: {document: sp63, clause: 9.2.11, formula: "9.18", checked: text}
  title: {ru: Момент усилия обжатия, en: Moment of the prestressing force}
  formula: M = N_p * e_p

bars_at_transfer:
  source: {document: sp63, clause: 9.2.11, checked: text}
  title: {ru: Сопротивление арматуры сжатию в стадии обжатия, en: Compressive strength of bars at transfer}
  formula: R_sc = min(R_sc, 330*MPa)

bars_within_transfer_force:
  source: {document: sp63, clause: 9.2.11, checked: derived}
  title:
    ru: Напряжение в сжатой арматуре, не более уравновешивающего все усилия
    en: Stress in the compression bars, no more than balances all the forces
  formula: R_sc = min(R_sc, (N_p + R_s * A_s) / A_sc)
  optional: [A_s]

transfer_ultimate_strain:
  # The value is lost from the text. It lowers ξ_R against the usual 0.0035.
  source: {document: sp63, clause: 9.2.11, checked: memory}
  formula: eps_b2 = 0.003

transfer_zone_in_flange:
  source: {document: sp63, clause: 9.2.12, formula: "9.22", checked: text}
  title: *in_flange
  holds: N_p <= R_b * b_fc * h_fc - R_s * A_s + R_sc * A_sc
  optional: [A_s, A_sc]

transfer_depth:
  source: {document: sp63, clause: "9.2.11, 9.2.12", formula: "9.20, 9.24", checked: text}
  formula: x = (N_p + R_s * A_s - R_sc * A_sc - R_b * A_fc) / (R_b * b)
  min: 0*mm
  max: h_0
  optional: [A_s, A_sc, A_fc]

transfer_bars_yield:
  source: {document: sp63, clause: 9.2.11, checked: text}
  title: {ru: Высота сжатой зоны не превышает граничной, en: The compressed zone is within its limit}
  holds: x <= xi_R * h_0

transfer_depth_past_limit:
  source: {document: sp63, clause: "9.2.11, 9.2.12", formula: "9.21, 9.25", checked: text}
  formula: >-
    x = (N_p + R_s * A_s * (1 + xi_R) / (1 - xi_R) - R_sc * A_sc - R_b * A_fc)
    / (R_b * b + 2 * R_s * A_s / (h_0 * (1 - xi_R)))
  max: h_0
  optional: [A_sc, A_fc]

transfer_section_check:
  source: {document: sp63, clause: "9.2.11, 9.2.12", formula: "9.18, 9.23", checked: text}
  title: {ru: Прочность в стадии обжатия и подъёма, en: Strength at transfer and in lifting}
  holds: M <= M_ult

lifted_span_check:
  source: {document: sp63, clause: 5.1.6, checked: derived}
  title: {ru: Прочность между петлями при подъёме, en: Strength between the lifting points}
  holds: M <= M_ult

bare_top_tension:
  source: &bare {document: sp63, clause: 7.1.10, checked: derived}
  title: {ru: Растягивающее напряжение у верхней грани без арматуры, en: Tension at a top face that has no bars}
  formula: sigma_bt = (M - gamma_sp * P_p * e_0p) / W_red - gamma_sp * P_p / A_red

bare_top_check:
  source: *bare
  title: {ru: Прочность неармированной верхней зоны при подъёме, en: Strength of the plain top in lifting}
  holds: sigma_bt <= 0.9 * R_bt

prestressed_model_strength:
  source: {document: sp63, clause: 9.2.15, checked: text}
  title: {ru: Прочность по деформационной модели, en: Strength by the deformation model}
  holds: M <= M_ult
