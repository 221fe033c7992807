# What was not checked, and why.
range.rule: {ru: "{rule} ({source}): {why}.", en: "{rule} ({source}): {why}."}
range.table: {ru: "в нормах нет значения для {key}", en: "the code gives no value for {key}"}
range.limits:
  ru: "формула применима, только если выполнено условие: {limits}"
  en: the formula applies only if {limits}
range.no_value: {ru: при этих данных формула не имеет решения, en: the formula has no value for these inputs}
range.no_case: {ru: ни один из случаев формулы не подходит, en: none of the formula's cases applies}

skip.capacity:
  ru: "Расчёт ({method}): несущая способность исчерпана при {load} нормативной нагрузки."
  en: The analysis ({method}) ran out of capacity at {load} of the service load.
skip.convergence:
  ru: Расчёт ({method}) не сошёлся; достигнуто {load} нормативной нагрузки.
  en: The analysis ({method}) did not converge; it reached {load} of the service load.
skip.section:
  ru: "Расчёт ({method}): равновесие сечения не найдено."
  en: The analysis ({method}) found no equilibrium of the section.
skip.run: {ru: "Расчёт ({method}) не выполнен. {why}", en: "The analysis ({method}) was not made. {why}"}
skip.manual:
  ru: >-
    Проверка по Пособию: она выполняется только для свободно опёртого пролёта или консоли постоянного сечения без
    растянутой полки при одной схеме нагрузки, направленной вниз.
  en: "The check by the Manual: it is made only for a simple span or a cantilever of one section, with no tension flange, under one pattern of downward load."
skip.cracked_section_fails:
  ru: "Раскрытие трещин ({place}): сечение с трещиной не воспринимает нормативный момент."
  en: "Crack width ({place}): the cracked section cannot carry the service moment."
skip.no_depth:
  ru: "Поперечная сила: у растянутой грани нет арматуры, и рабочая высота не определена."
  en: "Shear: the tension face has no bars, so there is no effective depth."
skip.end_support:
  ru: "Наклонные сечения по моменту у крайних свободных опор (п. 8.1.35): не заданы длина опирания и запуск стержней."
  en: >-
    Moment on inclined sections at the simple end supports (clause 8.1.35): the job gives no bearing length and
    embedment.
skip.anchorage:
  ru: Анкеровка стержней на опорах, для которых длина заделки не задана. Требуемая длина приведена в расчёте.
  en: Anchorage at supports for which the job gives no embedded length. The calculation gives the length required.
skip.lap: {ru: "Стыки стержней: длина нахлёстки не задана.", en: "Laps: the job gives no lap length."}
skip.cover_mesh:
  ru: Сетка в толстом защитном слое, требуемая п. 10.3.2.
  en: The mesh that clause 10.3.2 requires in a thick cover.
skip.side_bars:
  ru: Продольные стержни у боковых граней, требуемые п. 10.4.13.
  en: The bars along the side faces that clause 10.4.13 requires.
skip.distribution:
  ru: Распределительная арматура и армирование краёв плиты.
  en: Distribution bars and the reinforcement of the slab's edges.
skip.uplift:
  ru: "Отрыв от опоры: при одном из сочетаний реакция направлена вниз, и элемент должен быть заанкерен."
  en: "Uplift: in one combination a support must pull down, so the member needs holding down."
skip.point_loads:
  ru: Местное сжатие, продавливание и отрыв под сосредоточенными нагрузками.
  en: Bearing, punching and hanger bars under the point loads.
skip.vibration:
  ru: >-
    Прогибы по физиологическим, технологическим и конструктивным требованиям СП 20 (колебания, перегородки,
    оборудование).
  en: The deflection limits of SP 20 for comfort, partitions and equipment.
skip.durability:
  ru: Огнестойкость, защита от коррозии, выносливость, особые и сейсмические воздействия.
  en: Fire, aggressive environments, fatigue, accidental and seismic actions.
skip.construction:
  ru: Стадии изготовления, перевозки и монтажа; температурные и усадочные воздействия.
  en: Casting, transport and erection; temperature and shrinkage.
skip.no_design: {ru: "Прочность: расчётные усилия не заданы.", en: "Strength: the job gives no design forces."}
skip.no_design_long:
  ru: "Прочность при действии только постоянных и длительных нагрузок: эти усилия не заданы."
  en: "Strength under the sustained load alone: the job does not give those forces."
skip.no_service:
  ru: "Образование и раскрытие трещин: нормативные усилия не заданы."
  en: "Cracks: the job gives no service forces."
skip.no_shear: {ru: "Прочность по поперечной силе: она не задана.", en: "Shear: the job gives no shear force."}
skip.no_stirrups:
  ru: "Поперечная арматура и закрепление сжатых стержней: хомуты не заданы."
  en: "Stirrups and the restraint of compression bars: the job gives no stirrups."
skip.embedment:
  ru: "Анкеровка и наклонные сечения по моменту: длина заделки не задана."
  en: "Anchorage and the moment on inclined sections: the job gives no embedded length."
skip.least_embedment:
  ru: Наименьшая длина анкеровки (пп. 10.3.25, 10.3.27) и анкеровка стержней у противоположной грани.
  en: The least anchorage length (clauses 10.3.25 and 10.3.27), and the anchorage of the bars at the other face.
skip.tip_anchorage:
  ru: >-
    Анкеровка верхних стержней на свободном конце при $x$ = {x}. Прямой анкеровки недостаточно (коэффициент использования
    {use}); задайте отгибы или анкеры на конце консоли.
  en: >-
    Anchorage of the top bars at the free end at $x$ = {x}. Straight bars are not enough, with a utilisation of {use};
    give the bends or anchors at the tip.
skip.slenderness:
  ru: >-
    Гибкость, прочность из плоскости изгиба и зависящее от гибкости минимальное армирование: длина элемента неизвестна.
  en: >-
    Slenderness, strength out of the plane of bending, and the minimum steel that depends on slenderness: the member's
    length is not known.
skip.flange_span:
  ru: "Ограничение ширины полки по пролёту (п. 8.1.11): пролёт не задан."
  en: "The limit that the span puts on the flange's width (clause 8.1.11): the job gives no span."
skip.section_deflection: {ru: Прогибы и перемещения., en: Deflection and sway.}
skip.inclined_shape:
  ru: "Наклонные и пространственные сечения: формулы норм не охватывают сечение такой формы."
  en: "Shear and torsion: the code's formulas do not cover a section of this shape."
skip.torsion_shape:
  ru: "Кручение: формулы п. 8.1.36 относятся только к прямоугольным сечениям."
  en: "Torsion: the formulas of clause 8.1.36 cover rectangles only."
skip.torsion_combined:
  ru: "Кручение совместно с продольной силой или косым изгибом: в нормах нет условия взаимодействия."
  en: "Torsion together with an axial force or biaxial bending: the code has no interaction for it."
skip.closed_stirrups:
  ru: "Замкнутость хомутов (п. 10.3.16): в расчёте на кручение они приняты замкнутыми."
  en: "That the stirrups are closed (clause 10.3.16): the torsion check takes them to be."
skip.crack_shape:
  ru: >-
    Раскрытие трещин: расчёт возможен только для прямоугольных, тавровых и двутавровых сечений при изгибе в одной
    плоскости.
  en: "Crack width: it is covered only for rectangles, T- and I-sections bent in one plane."
skip.crack_one_layer:
  ru: "Раскрытие трещин при растяжении: расчёт возможен только при арматуре у обеих граней."
  en: "Crack width in tension: it is covered only with bars at both faces."
skip.outline_spacing:
  ru: Наибольший шаг стержней по контуру сечения (п. 10.3.8).
  en: The largest spacing of the bars round the outline (clause 10.3.8).
skip.ties:
  ru: "Форма хомутов: расположение стержней в местах перегибов (п. 10.3.15)."
  en: "The shape of the ties: that bars lie in their corners (clause 10.3.15)."
skip.no_contour:
  ru: "Продавливание: отверстия перекрывают весь расчётный контур."
  en: "Punching: the openings leave no contour."
skip.punching_bending:
  ru: Изгиб плиты у колонны, включая вторую половину узлового момента (п. 8.1.46), и трещины.
  en: Bending of the slab at the column, including the other half of the joint moment (clause 8.1.46), and cracks.
skip.links:
  ru: Анкеровка поперечной арматуры (п. 10.3.19). Арматура принята равномерной по контуру.
  en: Anchorage of the links (clause 10.3.19). They are taken as even round the contour.
skip.link_rows:
  ru: >-
    Расположение рядов поперечной арматуры, в той части, в какой оно не задано, и её анкеровка (пп. 10.3.17, 10.3.19).
    Арматура принята равномерной по контуру.
  en: >-
    The rows of links, so far as the job does not give them, and their anchorage (clauses 10.3.17 and 10.3.19). They
    are taken as even round the contour.
skip.meshes:
  ru: Расположение сеток по глубине и в плане (п. 10.3.18).
  en: The position of the meshes in depth and in plan (clause 10.3.18).
skip.bearing_member:
  ru: Прочность элемента в целом, раскалывание и продавливание.
  en: The strength of the member as a whole, splitting and punching.
skip.plate_no_bars:
  ru: "Прочность, трещины и прогибы: арматура не задана, найдены только усилия и упругие перемещения."
  en: "Strength, cracks and deflection: the job gives no bars, so only forces and elastic displacements were found."
skip.plate_deflection:
  ru: "Прогибы: для заключения нужен завершённый расчёт по деформационной модели."
  en: "Deflection: a verdict needs a completed run of the deformation model."
skip.coarse_mesh:
  ru: "Сетка слишком крупная для заключения: нужны элементы не крупнее {size}."
  en: "The mesh is too coarse for a verdict: its elements must be at most {size}."
skip.plate_collision:
  ru: Стержни двух направлений заданы на одном уровне. Положите один ряд на другой, увеличив его `a` или `cover`.
  en: The bars of the two directions are given at one level. Lay one on the other by raising its `a` or `cover`.
skip.link_count:
  ru: >-
    Задано больше поперечных стержней ({legs}), чем рядов в пределах $h_0$ от грани колонны ({rows}). Если в ряду на один
    шаг приходится несколько ветвей, укажите шаг ветвей.
  en: >-
    More links are given ({legs}) than there are rows within $h_0$ of the column's face ({rows}). If a row has several legs
    to a spacing, give the spacing of the legs.
skip.wall_ends:
  ru: Продавливание у торцов и углов стен внутри плиты.
  en: Punching at the ends and corners of walls inside the slab.
skip.thickening:
  ru: Продавливание вокруг утолщения, которое в плане не является прямоугольником.
  en: Punching round a thickening that is not a rectangle in plan.
skip.membrane:
  ru: Распор на опорах и влияние мембранных усилий на прочность.
  en: The thrust on the supports, and the effect of membrane forces on strength.
skip.plate_anchorage:
  ru: Анкеровка и стыки стержней. Стержни каждой зоны должны быть заведены за её границу на длину анкеровки.
  en: Anchorage and laps. The bars of each zone must run an anchorage length beyond it.
skip.plate_edges:
  ru: "Армирование краёв и отверстий (п. 10.4.9) и отрыв углов: опоры приняты двусторонними."
  en: >-
    The bars at edges and openings (clause 10.4.9), and lifting of the corners: the supports are taken to hold both
    ways.
skip.brittle_shape:
  ru: "Запас 15 % для слабоармированных сечений (п. 8.1.3): для сечения такой формы не проверяется."
  en: "The 15 % reserve of a lightly reinforced section (clause 8.1.3): it is not checked for this shape."
