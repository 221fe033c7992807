# Sections with voids.
origin.mid_depth: {ru: принято по середине высоты, en: taken at mid-depth}
voids.strength:
  ru: >-
    В расчёте по прочности сечение с пустотами заменено двутавровым с наименьшей суммарной шириной рёбер и наименьшей
    толщиной полок. Полки опираются на часто расположенные рёбра и учтены на всю ширину.
  en: >-
    For strength, the voided section is replaced by an I section with the least total width of the webs and the least
    thickness of the flanges. The flanges rest on closely spaced webs, and their whole width counts.
voids.service:
  ru: >-
    В расчёте по второй группе предельных состояний сечение с пустотами заменено двутавровым с теми же площадью,
    положением центра тяжести и моментом инерции.
  en: >-
    In service, the voided section is replaced by an I section of the same area, centroid and second moment of area.
voids.ellipses:
  ru: >-
    Незаданная толщина полки найдена как при эллиптических пустотах с теми же площадью и моментом инерции. Для круглых
    пустот это точное значение, для овальных и прямоугольных — в запас.
  en: >-
    A flange thickness that is not given is found as for elliptical voids of the same area and inertia. This is exact for
    round voids, and on the safe side for oval and rectangular ones.
sketch.tendons: {ru: "{bars} {steel}", en: "{bars} {steel}"}
sketch.round_voids: {ru: "пустоты {n}Ø{d}", en: "{n} voids Ø{d}"}
sketch.true: {ru: Действительное сечение, en: True section}
sketch.by_maker: {ru: "Эквивалентное сечение: вторая группа и деформационная модель", en: "Equivalent section: in service and in the deformation model"}
sketch.for_strength: {ru: "Эквивалентное сечение: прочность", en: "Equivalent section: for strength"}
sketch.for_service: {ru: "Эквивалентное сечение: трещины и прогибы", en: "Equivalent section: for cracks and deflection"}
figure.equivalent_sections: {ru: Эквивалентные сечения, en: Equivalent sections}
input.round_voids: {ru: "круглые пустоты {n}Ø{d} с шагом {s}, ось на {axis} от низа", en: "{n} round voids Ø{d} at {s}, their axis {axis} above the soffit"}
input.makers_voids:
  ru: "с пустотами, по данным изготовителя: ширина рёбер {web}, площадь {area}, момент инерции {inertia}"
  en: "with voids, by the maker's figures: webs {web}, area {area}, second moment {inertia}"
