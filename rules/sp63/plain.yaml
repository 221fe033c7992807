# Plain concrete: a section with no bars, and a solid slab where its tension face has none (10.3.6).

plain_modulus:
  source: {document: sp63, clause: 7.1.12, formula: "7.10", checked: text}
  formula: W = b * h**2 / 6

plain_moment_capacity:
  source: {document: sp63, clause: 7.1.12, formula: "7.9", checked: text}
  title: {ru: Предельный момент бетонного сечения, en: Moment capacity of the plain section}
  formula: M_ult = R_bt * W

plain_bending_strength:
  source: {document: sp63, clause: 7.1.12, formula: "7.8", checked: text}
  title: {ru: Прочность бетонного сечения при изгибе, en: Bending strength as plain concrete}
  holds: M <= M_ult

plain_normal_stress:
  source: &elastic {document: sp63, clause: 7.1.4, checked: derived}
  formula: sigma_y = M / W * (2 * y_fibre / h)

plain_shear_stress:
  source: *elastic
  formula: tau_y = 1.5 * Q / (b * h) * (1 - (2 * y_fibre / h)**2)

principal_tension:
  source: *elastic
  formula: sigma_mt = sqrt(sigma_y**2 / 4 + tau_y**2) + sigma_y / 2

principal_compression:
  source: *elastic
  formula: sigma_mc = sigma_mt - sigma_y

plain_shear_strength:
  source: {document: sp63, clause: 7.1.4, checked: text}
  title: {ru: Прочность бетонного сечения по главным напряжениям, en: Principal stresses in plain concrete}
  holds: sigma_mt / R_bt + sigma_mc / R_b <= 1
  compares: k_use

plain_strength_factor:
  source: {document: sp63, clause: 6.1.12, checked: secondary}
  title:
    ru: Сопротивление бетона сжатию в бетонной конструкции, с коэффициентом $γ_b2$
    en: Compressive strength in plain concrete, with $γ_b2$
  formula: R_b = 0.9 * R_b

plain_slenderness_check:
  source: {document: sp63, clause: 10.2.2, checked: text}
  title: {ru: Гибкость бетонного элемента, en: Slenderness of the plain member}
  holds: lambda_i <= 90

moment_about_face:
  # 8.1.15 takes it about a bar. The Manual's example of a wall panel takes the face.
  source: {document: sp63, clause: 7.1.11, checked: secondary}
  title: {ru: Момент относительно растянутой или наименее сжатой грани, en: Moment about the stretched or least compressed face}
  formula: M_1 = M + N_c * y_0

plain_stiffness:
  source: {document: sp63, clause: 7.1.11, checked: text}
  formula: D = k_b * E_b * I

# Which concrete counts.

force_offset:
  source: {document: sp63, clause: 7.1.8, checked: text}
  formula: e_eta = e_0 * eta

resultant_offset:
  source: {checked: derived}
  formula: e_eta = sqrt(M**2 + M_b**2) / N_c

force_is_inside:
  source: {document: sp63, clause: 7.1.3, checked: text}
  title: {ru: Сила приложена в пределах сечения, en: The force lies inside the section}
  holds: e_eta < y_edge

tension_may_be_ignored:
  source: &zones {document: sp63, clause: 5.2.4, checked: text}
  title: &ignored {ru: Допускается расчёт без учёта растянутой зоны, en: The tensile zone may be left out}
  holds: e_eta <= 0.9 * y_edge

tension_may_be_ignored_if_massive:
  source: *zones
  title: *ignored
  holds: e_eta <= 0.65 * y_edge

is_massive:
  # The term's definition, with every side face taken as open to drying.
  source: {document: sp63, clause: 5.2.4, checked: derived}
  title: {ru: Конструкция массивная, en: The member is massive}
  holds: A / u_b >= 500*mm
  compares: h

# Without the tensile zone.

plain_compressed_area:
  source: {document: sp63, clause: 7.1.9, formula: "7.2", checked: text}
  formula: A_b = b * h * (1 - 2 * e_0 * eta / h)

plain_compression_capacity:
  source: &inside {document: sp63, clause: 7.1.9, formula: "7.1", checked: text}
  formula: N_ult = R_b * A_b

plain_compression_strength:
  source: *inside
  title: &compression {ru: Прочность бетонного сечения при сжатии, en: Strength in compression as plain concrete}
  holds: N_c <= N_ult

plain_nearly_axial:
  source: &short {document: sp63, clause: 7.1.9, checked: text}
  title: {ru: Эксцентриситет достаточно мал для упрощённого расчёта, en: The eccentricity allows the short method}
  holds: e_0 <= h / 30

plain_depth_slenderness:
  source: *short
  formula: lambda_h = l_0 / h

plain_is_stocky:
  source: *short
  title: {ru: Гибкость достаточно мала для упрощённого расчёта, en: The slenderness allows the short method}
  holds: lambda_h <= 20

plain_buckling_factor_short:
  source: {document: sp63, clause: 7.1.9, checked: secondary}
  result: phi
  points: {over: lambda_h, at: [[10, 0.9], [20, 0.85]]}

plain_buckling_factor_long:
  source: {document: sp63, clause: 7.1.9, table: "7.1", checked: text}
  result: phi
  points: {over: lambda_h, at: [[6, 0.92], [10, 0.9], [15, 0.8], [20, 0.6]]}

plain_axial_capacity:
  source: &axial {document: sp63, clause: 7.1.9, formula: "7.3", checked: secondary}
  formula: N_ult = phi * R_b * A

plain_axial_strength:
  source: *axial
  title: *compression
  holds: N_c <= N_ult

plain_edge_strength:
  source: *zones
  title: {ru: Напряжение на сжатой грани бетонного сечения, en: Stress at the compressed face of the plain section}
  holds: sigma_b <= R_b

nominal_steel:
  source: {document: sp63, clause: 10.3.7, checked: derived}  # the clause does not say of which area
  formula: A_s_nom = 0.00025 * A

# With the tensile zone.

face_is_stretched:
  source: {document: sp63, clause: 7.1.9, checked: derived}
  title: {ru: В сечении возникает растяжение, en: Part of the section is in tension}
  holds: sigma_bt > 0

plain_section_modulus:
  source: {document: sp63, clause: 7.1.12, checked: text}
  formula: W = I / y_0

uncracked_capacity:
  source: {document: sp63, clause: 7.1.9, formula: "7.4", checked: text}
  formula: N_ult = R_bt * A / (A / I * e_0 * eta * y_0 - 1)

uncracked_rectangle_capacity:
  source: {document: sp63, clause: 7.1.9, formula: "7.5", checked: text}
  formula: N_ult = R_bt * b * h / (6 * e_0 * eta / h - 1)

uncracked_strength:
  source: {document: sp63, clause: 7.1.9, formula: "7.4", checked: text}
  title: &stretched {ru: Прочность растянутой зоны бетонного сечения, en: Strength of the plain section's tensile zone}
  holds: N_c <= N_ult

plain_tension_strength:
  source: {document: sp63, clause: 5.2.5, checked: text}
  title: *stretched
  holds: sigma_bt <= R_bt

plain_axial_tension:
  source: {document: sp63, clause: 7.1.1, checked: derived}
  title: {ru: Растяжение бетонного элемента, en: Axial tension in plain concrete}
  holds: N <= N_ult

plain_model_axial_strength:
  source: &model {document: sp63, clause: 8.1.29, checked: text}
  title: &by_model {ru: Прочность бетонного сечения по деформационной модели, en: Plain concrete by the deformation model}
  holds: abs(N) <= N_ult

plain_model_moment_strength:
  source: *model
  title: *by_model
  holds: M <= M_ult
