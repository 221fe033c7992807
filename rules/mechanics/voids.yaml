# A section with voids, and the I sections that stand for it. Heights are above the soffit.

round_voids_area:
  source: {checked: derived}
  formula: A_v = n_v * pi * d_v**2 / 4

round_voids_inertia:
  source: {checked: derived}
  formula: I_v = n_v * pi * d_v**4 / 64

voided_area:
  source: {checked: derived}
  formula: A = b_tot * h - A_v

voids_area:
  source: {checked: derived}
  formula: A_v = b_tot * h - A

voids_centroid:
  source: {checked: derived}
  formula: y_v = (b_tot * h**2 / 2 - A * y_b) / A_v

voids_inertia:
  source: {checked: derived}
  formula: I_v = b_tot * h**3 / 3 - I - A * y_b**2 - A_v * y_v**2

voids_least_web:
  source: {checked: derived}
  title: {ru: Наименьшая суммарная ширина рёбер, en: Least width of all the webs}
  formula: b = b_tot - n_v * d_v

voids_ellipse_depth:
  source: {checked: derived}
  title: {ru: Высота эллиптических пустот с теми же площадью и моментом инерции, en: Depth of elliptical voids of the same area and inertia}
  formula: h_v = 4 * sqrt(I_v / A_v)

voids_block_depth:
  source: {checked: derived}
  title: {ru: Высота прямоугольных пустот с теми же площадью и моментом инерции, en: Depth of rectangular voids of the same area and inertia}
  formula: h_v = sqrt(12 * I_v / A_v)

voids_equivalent_web:
  source: {checked: derived}
  title: {ru: Ширина ребра эквивалентного двутавра, en: Web of the equivalent I section}
  formula: b = b_tot - A_v / h_v

voids_top_flange:
  source: {checked: derived}
  formula: h_f_top = h - y_v - h_v / 2

voids_bottom_flange:
  source: {checked: derived}
  formula: h_f_bottom = y_v - h_v / 2

void_to_bar:
  source: {checked: derived}
  formula: x_v = s_v / 2

void_to_grouped_bar:
  source: {checked: derived}
  formula: x_v = (s_v - (n_web - 1) * (d_s + max(s_0, d_s))) / 2
  min: 0*mm

cover_at_void:
  source: {checked: derived}
  title: {ru: Защитный слой со стороны пустоты, en: Cover to a void}
  formula: c = sqrt(x_v**2 + (a_v - a)**2) - (d_v + d_s) / 2

plastic_modulus_with_voids:
  # Our own bound. An I gains less from inelastic tension than a rectangle, to which (8.122) gives 1.3.
  source: {checked: derived}
  title: {ru: "Упругопластический момент сопротивления сечения с пустотами, ограниченный в запас", en: "Elastoplastic modulus of a section with voids, bounded on the safe side"}
  formula: W_pl = min(W_pl, 1.25 * W_red)
