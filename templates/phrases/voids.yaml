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
figure.equivalent_sections: {ru: Поперечное сечение и эквивалентные сечения, en: The cross-section and its equivalents}
input.round_voids: {ru: "круглые пустоты {n}Ø{d}", en: "{n} round voids Ø{d}"}
input.voids_spacing: {ru: "шаг пустот {size}", en: "their spacing {size}"}
input.voids_axis: {ru: "ось пустот на {size} от нижней грани", en: "their axis {size} above the soffit"}
input.makers_voids:
  ru: "с пустотами, по данным изготовителя: ширина рёбер {web}, площадь {area}, момент инерции {inertia}"
  en: "with voids, by the maker's figures: webs {web}, area {area}, second moment {inertia}"
place.voids: {ru: у пустот, en: at the voids}
assumed.voids_level: {ru: пустоты расположены по середине высоты, en: the voids are at mid-depth}
assumed.voids_spacing: {ru: все рёбра у пустот одной ширины, en: all the webs beside the voids are alike}
voids.plain_webs: {ru: В запас учтены только рёбра между пустотами., en: "On the safe side, only the webs between the voids count."}
voids.for_strength: {ru: "Сечение для расчёта по прочности:", en: "The section for strength:"}
voids.for_service: {ru: "Сечение для расчёта по трещинам и прогибам:", en: "The section for cracks and deflection:"}
voids.model_true: {ru: В деформационной модели принята действительная форма сечения., en: The deformation model takes the true shape.}
voids.model_equivalent:
  ru: Форма пустот не задана, поэтому то же сечение принято и в деформационной модели.
  en: The voids' shape is not given, so the deformation model takes this section too.
voids.bars:
  ru: Принято, что стержни равномерно распределены по рёбрам между пустотами; их шаг проверен как средний по ширине.
  en: The bars are taken as shared evenly among the webs; their spacing is checked as the mean over the width.
voids.as_ribbed:
  ru: Плита с пустотами отнесена в п. 10.3.13 к часторебристым.
  en: For clause 10.3.13 a slab with voids is taken as a closely ribbed one.
skip.cover_at_voids:
  ru: "Защитный слой со стороны пустот: нужны их форма и расположение."
  en: "The cover to the voids: their shape and places are needed."
skip.flange_over_voids:
  ru: Местный изгиб и продавливание полки над пустотами под сосредоточенной нагрузкой.
  en: Local bending and punching of the flange over the voids under a concentrated load.
skip.voids_torsion:
  ru: "Кручение: для сечения с пустотами не рассчитывается."
  en: "Torsion: it is not computed for a section with voids."
skip.voids_side_shear:
  ru: "Поперечная сила вдоль ширины: для сечения с пустотами не рассчитывается."
  en: "Shear along the width: it is not computed for a section with voids."
voids.brittle:
  ru: В условии п. 8.1.3 опаснее больший момент образования трещин, поэтому для него $W_pl$ принят без ограничения.
  en: For clause 8.1.3 a larger cracking moment is worse, so there $W_pl$ is taken without the bound.
origin.voids_bound: {ru: принято в запас для сечения с пустотами, en: taken on the safe side for a section with voids}
