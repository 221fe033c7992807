# SP 63, 9.3. A section is seen from its tension face, and e_0p is positive towards that face.

prestressed_cracking_moment:
  source: {document: sp63, clause: 9.3.8, formula: "9.36", checked: text}
  formula: M_crc = R_bt_ser * W_pl + P_p * (e_0p + e_x)

top_stress_at_transfer:
  # (9.36) for the top, divided through by W_pl.
  source: &top {document: sp63, clause: 9.3.8, formula: "9.36", checked: derived}
  title: {ru: Условное растягивающее напряжение у верхней грани, en: Notional tension at the top face}
  formula: sigma_bt = (M - P_p * (e_0p + e_x)) / W_pl
  optional: [M]

top_stays_whole:
  source: *top
  title: {ru: Отсутствие трещин у верхней грани при обжатии, en: No cracks at the top at transfer}
  holds: sigma_bt <= R_bt_ser

top_crack_check:
  source: {document: sp63, clause: "8.2.6, 9.3.5", formula: "8.118", checked: text}
  title: {ru: Раскрытие трещин у верхней грани при обжатии, en: Crack width at the top at transfer}
  holds: a_crc <= a_crc_ult

force_from_far_face:
  source: {checked: derived}
  formula: y_p = h - y_p

cracked_eccentricity:
  source: {document: sp63, clause: 9.3.11, checked: derived}
  title:
    ru: Эксцентриситет усилия обжатия относительно центра тяжести сечения с трещиной
    en: Eccentricity of the prestress about the centroid of the cracked section
  formula: e_0p = h - y_p - y_c

moment_with_prestress:
  source: {document: sp63, clause: 9.3.11, formula: "9.39", checked: text}
  formula: M_p = M - P_p * e_0p

prestressed_zone_edge:
  source: {document: sp63, clause: "8.2.28, 9.3.11", checked: derived}
  title: {ru: Напряжение на границе сжатой зоны, en: Stress at the edge of the compressed zone}
  formula: sigma_b = M_p * (x_m - y_c) / I_red - P_p / A_red

tendon_stress_increase:
  source: {document: sp63, clause: 9.3.11, formula: "9.38", checked: text}
  title: {ru: Приращение напряжения в растянутой арматуре, en: Rise of the stress in the tension steel}
  formula: sigma_s = (M_p * (h_0 - y_c) / I_red - P_p / A_red) * alpha_s1
  min: 0*MPa

tendon_stress_reserve:
  # The limit is lost from the text. This one keeps the tendon's whole stress within that of 8.2.16.
  source: &reserve {document: sp63, clause: 9.3.11, checked: derived}
  formula: sigma_s_ult = R_sp_n - sigma_sp_2

tendon_stress_check:
  source: *reserve
  title: {ru: Приращение напряжения в напрягаемой арматуре, en: Rise of the stress in the tendons at a crack}
  holds: sigma_s <= sigma_s_ult

prestressed_tension_depth:
  source: {document: sp63, clause: 8.2.17, checked: derived}
  formula: x_t = y_t / (1 + P_p / (A_red * R_bt_ser))
  min: 2 * a
  max: 0.5 * h

stiffened_steel_area:
  # The same as E_s,red of (8.159) with the true area.
  source: {document: sp63, clause: 8.2.30, formula: "8.159", checked: derived}
  title: {ru: Площадь арматуры с учётом работы бетона между трещинами, en: Area of steel with the concrete between cracks counted}
  formula: A_s = A_s / psi_s

prestressed_curvature:
  source: &curvature {document: sp63, clause: 9.3.14, formula: "9.42", checked: text}
  formula: kappa = (M - P_p * e_0p) / D

cracked_prestressed_curvature:
  # A crack never stiffens a section (8.2.27).
  source: *curvature
  title: {ru: Кривизна участка с трещинами, en: Curvature where cracked}
  formula: kappa = M_p / D
  min: kappa_el

curvature_of_prestress:
  source: *curvature
  formula: kappa_p = P_p * e_0p / D_el

camber_of_prestress:
  source: &straight {document: sp63, clause: 8.2.21, checked: derived}
  formula: f_p = kappa_p * x_f_p * (l - x_f_p) / 2

deflection_less_prestress:
  source: *straight
  title: {ru: Прогиб с учётом выгиба от обжатия, en: Deflection less the camber from prestress}
  formula: f = f - f_p

net_camber:
  source: *straight
  title: {ru: Выгиб с учётом веса элемента и пола, en: Camber less the deflection under the permanent load}
  formula: f = f_p - f

stiffened_prestressed_strain:
  # (9.44) and (9.45): the diagram is read at this strain plus the prestrain.
  source: {document: sp63, clause: 9.3.16, formula: "9.44–9.46", checked: text}
  title: {ru: Деформация арматуры в сечении с трещиной, en: Strain of the steel at a crack}
  formula: eps_s = eps_s / psi_s
