kind/inertia: {ru: момент инерции, en: a second moment of area}
voids/two_ways:
  cause: {ru: пустоты заданы не полностью или двумя способами сразу, en: "the voids are described in part, or in two ways at once"}
  cure:
    ru: "Для круглых пустот задайте `count` и `d` (можно `spacing`, `axis`); по данным изготовителя — `web`, `area` и `inertia` (можно `centroid`, `h_f`, `h_f_bottom`)."
    en: "For round voids give `count` and `d` (and perhaps `spacing`, `axis`); for a maker's section, `web`, `area` and `inertia` (and perhaps `centroid`, `h_f`, `h_f_bottom`)."
voids/flanged:
  cause: {ru: пустоты возможны только в прямоугольном сечении, en: only a rectangle can have voids}
  cure: {ru: "Уберите полки; `b` — полная ширина плиты.", en: "Remove the flanges; `b` is the slab's whole width."}
voids/too_deep:
  cause: {ru: "над пустотами или под ними остаётся менее {least:g} мм бетона", en: "the voids leave less than {least:g} mm of concrete above or below them"}
  cure: {ru: "Сверьте `d` и `axis` с высотой сечения.", en: "Check `d` and `axis` against h."}
voids/too_wide:
  cause: {ru: "между пустотами или у боковой грани остаётся менее {least:g} мм бетона", en: "the voids leave less than {least:g} mm of concrete between them or at a side"}
  cure: {ru: "Сверьте `count`, `d` и `spacing` с полной шириной `b`.", en: "Check `count`, `d` and `spacing` against the whole width `b`."}
voids/area:
  cause: {ru: площадь должна быть больше площади рёбер и меньше площади сплошного сечения, en: the area must exceed that of the webs and be less than that of the solid section}
  cure: {ru: "Задайте площадь бетона за вычетом пустот; `b` — полная ширина плиты.", en: "Give the area of the concrete without the voids; `b` is the slab's whole width."}
voids/figures_disagree:
  cause: {ru: "сечения с такими шириной рёбер, площадью и моментом инерции не существует", en: "no section of this size has that web, area and inertia"}
  cure:
    ru: "Проверьте единицы и `centroid`. Нужны характеристики бетонного сечения без арматуры и замоноличенных швов."
    en: "Check the units and `centroid`. The figures are those of the concrete alone, without steel or grouted joints."
voids/thick_flange:
  cause: {ru: "при заданных площади и моменте инерции полка не может быть толще {most} мм", en: "with this area and inertia the flange cannot be thicker than {most} mm"}
  cure: {ru: Задайте наименьшую толщину полки над пустотой или под ней., en: Give the least thickness over or under a void.}
voids/flange_needed:
  cause: {ru: толщину полки нельзя надёжно найти по площади и моменту инерции, en: the flange's thickness cannot be found safely from the area and inertia}
  cure: {ru: "Задайте `{key}` по чертежу изготовителя.", en: "Give `{key}` from the maker's drawing."}
voids/bars_inside:
  cause: {ru: стержни попадают в пустоты, en: the bars lie in the voids}
  cure: {ru: Уменьшите число или диаметр стержней либо сдвиньте ряд к грани., en: "Use fewer or thinner bars, or move the row towards its face."}
voids/not_here:
  cause: {ru: элемент этого типа с пустотами не рассчитывается, en: a member of this type cannot be checked with voids}
  cure: {ru: "Пустоты допустимы в `slab`, `beam` и `section`.", en: "Voids are for a `slab`, a `beam` or a `section`."}
voids/upright:
  cause: {ru: колонны и стены с пустотами не рассчитываются, en: a column or a wall cannot be checked with voids}
  cure:
    ru: "Задайте сечение через `outline` и `holes`; для изгибаемого элемента укажите `element: slab` или `beam`."
    en: "Describe the section by `outline` and `holes`; or, for a member in bending, give `element: slab` or `beam`."
voids/block_bar:
  cause: {ru: блочно-стержневая модель не учитывает пустоты, en: the block-and-bar model cannot take voids}
  cure: {ru: "Уберите `block_bar`.", en: "Remove `block_bar`."}
voids/side_bars:
  cause: {ru: боковые стержни должны лежать в крайних рёбрах у круглых пустот, en: side bars must lie in the outer webs beside round voids}
  cure: {ru: "Сдвиньте их к грани или уберите `sides`.", en: "Move them towards the face, or remove `sides`."}
