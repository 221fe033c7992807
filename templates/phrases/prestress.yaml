# Pretensioned members.
about.prestressed:
  ru: >-
    Рассчитывается изгибаемый элемент из тяжёлого бетона с прямолинейной арматурой, натягиваемой на упоры и имеющей
    сцепление с бетоном (раздел 9 СП 63).
  en: >-
    A member of normal-weight concrete is checked in bending. Its tendons are straight, pretensioned and bonded (SP
    63, section 9).
heading.first_losses: {ru: "Предварительное напряжение и первые потери", en: "Prestress and its first losses"}
heading.second_losses: {ru: "Вторые потери и усилие обжатия", en: "Second losses and the prestressing force"}
heading.transfer: {ru: "Стадия обжатия, подъёма и транспортирования", en: "Transfer, lifting and transport"}
heading.strength_compared:
  ru: "Прочность по предельным усилиям и по деформационной модели"
  en: "Strength by limit forces and by the deformation model"
table.capacities: {ru: "Предельный момент по разным методам", en: "Moment capacity by each method"}
input.tendons: {ru: "Напрягаемая арматура", en: "Tendons"}
input.tendon_row.bottom:
  ru: "{bars} {steel}, $a$ = {a}, $σ_sp$ = {stress}"
  en: "{bars} {steel}, $a$ = {a}, $σ_sp$ = {stress}"
input.tendon_row.top:
  ru: "верхняя {bars} {steel}, $a′$ = {a}, $σ′_sp$ = {stress}"
  en: "top {bars} {steel}, $a′$ = {a}, $σ′_sp$ = {stress}"
input.strands: {ru: "{bars} по {area}", en: "{bars} of {area} each,"}
input.tensioning: {ru: "Способ натяжения", en: "Tensioning"}
input.transfer_strength: {ru: "Передаточная прочность бетона", en: "Strength of the concrete at transfer"}
input.heat_cured: {ru: "Тепловая обработка бетона", en: "Heat-cured"}
input.end_zone: {ru: "Дополнительная арматура у торцов", en: "Extra bars at the ends"}
input.end_zone_value: {ru: "на длине {l} с шагом {s}", en: "over {l}, at {s}"}
input.end_plates: {ru: "Стальные опорные детали", en: "Steel bearing plates"}
input.above_proof:
  ru: "Учёт работы арматуры выше условного предела текучести"
  en: "Tendons may pass their proof stress"
input.zone_stirrups: {ru: "Хомуты в зоне {n} ({extent})", en: "Stirrups in zone {n} ({extent})"}
choice.electrothermal: {ru: "электротермический", en: "electrothermal"}
choice.mechanical: {ru: "механический", en: "mechanical"}
choice.bar: {ru: "стержневая", en: "bars"}
choice.wire: {ru: "проволока", en: "wire"}
choice.strand: {ru: "канаты", en: "strand"}
choice.transport: {ru: "транспортирование", en: "transport"}
choice.lifting: {ru: "подъём", en: "lifting"}
option.electrothermal: {ru: "электротермический", en: "electrothermal"}
option.mechanical: {ru: "механический", en: "mechanical"}
page.type.hollow-core: {ru: "Пустотная плита", en: "Hollow-core slab"}
tendons.bottom: {ru: "нижняя напрягаемая арматура", en: "bottom tendons"}
tendons.top: {ru: "верхняя напрягаемая арматура", en: "top tendons"}
origin.at_transfer:
  ru: "по таблице {table} СП 63 для класса, равного $R_bp$, с интерполяцией"
  en: "from table {table} of SP 63, interpolated for a class equal to $R_bp$"
origin.as_span: {ru: "принято равным пролёту", en: "taken as the span"}
origin.no_top_bars:
  ru: "до верхней грани, так как ненапрягаемой арматуры у неё нет"
  en: "to the top face, which has no ordinary bars"
origin.at_transfer_strength:
  ru: "по п. 9.2.7 при передаточной прочности бетона"
  en: "by clause 9.2.7, with the concrete as at transfer"
prestress.group: {ru: "Рассматривается {place}:", en: "For the {place}:"}
prestress.transformed:
  ru: "Приведённое сечение со всей продольной арматурой:"
  en: "The transformed section, with all the longitudinal steel:"
prestress.electrothermal:
  ru: "Потери от деформации формы и анкеров при электротермическом натяжении не учитывают (пп. 9.1.5, 9.1.6)."
  en: "Electrothermal tensioning has no losses at the form or the anchors (clauses 9.1.5, 9.1.6)."
prestress.first_force:
  ru: "Усилие обжатия с учётом первых потерь и длина зоны передачи напряжений:"
  en: "The force after the first losses, and the transfer length:"
prestress.own_weight:
  ru: "Ползучесть определяем в середине пролёта, с учётом момента от собственного веса:"
  en: "Creep is found at mid-span, with the moment from self-weight:"
prestress.no_span:
  ru: "Пролёт не задан, поэтому разгружающий момент от собственного веса при обжатии не учитывается."
  en: "The job gives no span, so no moment from self-weight relieves the section at transfer."
prestress.last_force:
  ru: "Усилие обжатия с учётом всех потерь и момент образования трещин:"
  en: "The force after all losses, and the cracking moment:"
prestress.at_cracking:
  ru: "Напряжение в арматуре сразу после образования трещин:"
  en: "Stress in the steel just after cracking:"
prestress.shear:
  ru: >-
    Обжатие учитываем коэффициентом $φ_n$ (п. 8.1.34). В зоне передачи напряжений усилие растёт линейно и принимается
    на расстоянии $h_0$ от грани опоры.
  en: >-
    The prestress enters through $φ_n$ (clause 8.1.34). It grows linearly over the transfer length, and is taken at
    $h_0$ from the support's face.
prestress.deflection_parts:
  ru: >-
    Прогиб от нагрузки и выгиб от обжатия вычисляем раздельно: в таблицах к кривизне прибавлена $(1/r)_p$, постоянная
    по длине. Выгиб от усадки и ползучести в стадии обжатия (п. 9.3.13) не учитываем, в запас.
  en: >-
    The sag from the load and the camber from prestress are found apart: the tables add $(1/r)_p$, which is constant
    along the span, to the curvature. Camber from shrinkage and creep before loading (clause 9.3.13) is left out,
    which is safe.
prestress.camber:
  ru: "Выгиб при одних постоянных нагрузках, с учётом ползучести:"
  en: "Camber under the permanent loads alone, with creep:"
prestress.large_camber:
  ru: "Выгиб {camber} превышает {limit}, рекомендуемые для перекрытий (СП 20, п. Л.4)."
  en: "The camber of {camber} exceeds the {limit} recommended for floors (SP 20, clause Л.4)."
prestress.end_plates:
  ru: >-
    Защитный слой у концов принят таким же, как в пролёте: заданы стальные опорные детали с косвенной арматурой (п.
    10.3.3).
  en: >-
    The cover at the ends may be that of the span, since there are steel bearing plates with confining bars (clause
    10.3.3).
prestress.thin_end_cover:
  ru: >-
    Защитный слой напрягаемой арматуры {cover} меньше {least}, требуемых у концов элемента (п. 10.3.3). Это
    допускается только при стальных опорных деталях и косвенной арматуре; в исходных данных о них не сказано, и
    принято, что они есть.
  en: >-
    The tendons' cover of {cover} is less than the {least} asked at the ends (clause 10.3.3). That is allowed only
    with steel bearing plates and confining bars; the job does not say, and they are taken to be there.
prestress.no_manual:
  ru: "Пособие не распространяется на предварительно напряжённые элементы; заключение дано по формулам СП 63."
  en: "The Manual does not cover prestress, so the verdict is by the formulas of SP 63."
prestress.model_too:
  ru: "Часть арматуры удалена от грани, поэтому прочность проверяем и по деформационной модели."
  en: "Some of the steel lies far from the face, so the deformation model must hold too."
prestress.model:
  ru: >-
    В деформационной модели (пп. 9.2.13–9.2.15) принята действительная форма сечения, а к деформации напрягаемой
    арматуры прибавлена деформация от предварительного напряжения с учётом всех потерь и $γ_sp$. Сравнение дано для
    случая: {place}.
  en: >-
    The deformation model (clauses 9.2.13–9.2.15) takes the true shape, and adds to each tendon's strain its prestrain
    after all losses, with $γ_sp$. The methods are compared for this case: {place}.
prestress.model_in_service:
  ru: >-
    Кривизну каждого сечения действительной формы находим по диаграммам с учётом начальной деформации арматуры (п.
    9.3.16) и интегрируем по пролёту. Потери напряжения те же, что в расчёте по формулам.
  en: >-
    The curvature of each section, with its true shape, is found from the diagrams with the steel's prestrain (clause
    9.3.16), and integrated along the span. The losses are those of the formulas.
transfer.fibre.bottom: {ru: "нижняя грань", en: "soffit"}
transfer.fibre.top: {ru: "верхняя грань", en: "top face"}
transfer.stress.bottom:
  ru: "Напряжение у нижней грани в конце зоны передачи, без разгружающего момента от веса:"
  en: "Stress at the soffit at the end of the transfer length, with no relief from self-weight:"
transfer.stress.top: {ru: "Напряжение у верхней грани в середине пролёта:", en: "Stress at the top at mid-span:"}
transfer.lifting:
  ru: >-
    Элемент поднимают за петли и перевозят на прокладках под ними. Принимаем больший коэффициент динамичности, а
    прочность бетона – передаточную:
  en: >-
    The member is lifted by its loops and carried on bearers under them. The larger dynamic factor is taken, with the
    concrete as at transfer:
transfer.top:
  ru: "Трещины у верхней грани; сечение рассматриваем перевёрнутым:"
  en: "Cracks at the top, with the section seen upside down:"
transfer.top_cracks:
  ru: >-
    При обжатии у верхней грани образуются трещины. Их ширина проверена; на трещиностойкость и жёсткость при
    эксплуатации они по СП 63 не влияют, но могут их снизить.
  en: >-
    The top cracks at transfer. The width is checked. SP 63 takes no account of such cracks in service, but they can
    lower the cracking moment and the stiffness.
transfer.strength:
  ru: "Прочность как внецентренно сжатого элемента; сжата нижняя грань:"
  en: "Strength as of a column, whose compressed face is the soffit:"
transfer.between_loops:
  ru: "Сечение в середине между петлями:"
  en: "The section midway between the lifting points:"
why.above_proof:
  ru: >-
    В модели напрягаемая арматура к моменту разрушения достигает {stress}: её трёхлинейная диаграмма идёт выше расчётного
    сопротивления {strength}, до $1,1 R_s$. Метод предельных усилий без $γ_s3$ этого запаса не учитывает.
  en: >-
    In the model the tendons reach {stress} at failure, since their three-line diagram rises past the design strength of
    {strength}, up to $1.1 R_s$. Limit forces leave that reserve out unless $γ_s3$ is asked for.
why.below_proof:
  ru: >-
    В модели бетон разрушается при напряжении в напрягаемой арматуре {stress}, ниже расчётного сопротивления
    {strength}. Метод предельных усилий учитывает это, ограничивая высоту сжатой зоны.
  en: >-
    In the model the concrete fails with the tendons at {stress}, below their design strength of {strength}. Limit
    forces allow for that by capping the compressed depth.
why.net_deflection:
  ru: >-
    Прогиб – разность двух близких величин, прогиба от нагрузки и выгиба от обжатия, поэтому расхождение в процентах
    может быть большим.
  en: >-
    The deflection is the difference of two similar figures, the sag from the load and the camber from prestress, so
    the percentages can be large.
why.prestressed:
  ru: Вариант «{name}» даёт прогиб {f} и выгиб от обжатия {camber}, а формулы – {general} и {camber_general}.
  en: >-
    The run "{name}" gives a deflection of {f} and a camber of {camber}, against {general} and {camber_general} by the
    formulas.
why.prestressed_modulus.two-line:
  ru: >-
    Двухлинейная диаграмма имеет приведённый модуль, меньший принятого в формулах, и увеличивает обе величины.
  en: "The two-line diagram has a reduced modulus, lower than that of the formulas, and raises both."
why.prestressed_modulus.three-line:
  ru: >-
    Трёхлинейная диаграмма начинается с тех же модулей, что и формулы, но без множителя 0,85 при непродолжительном
    действии нагрузки.
  en: >-
    The three-line diagram starts with the moduli of the formulas, but without their factor of 0.85 for short-term
    load.
why.prestressed_cracks:
  ru: >-
    Кроме того, трещины образуются в модели при {M_crc}, а по формулам при {M_general}, и от этого зависит длина
    участка с трещинами.
  en: >-
    Also, the model cracks at {M_crc} and the formulas at {M_general}, which sets how much of the span is cracked.
skip.prestressed_hogging:
  ru: "Прочность при моменте, растягивающем верх: для предварительно напряжённого элемента не рассматривается."
  en: "Strength under a hogging moment: it is not covered in a prestressed member."
skip.no_cracks_allowed:
  ru: >-
    Отсутствие трещин в уникальных конструкциях и в сильноагрессивной среде (п. 9.3.2): принято, что оно не требуется.
  en: >-
    Freedom from cracks in unique structures and strongly aggressive surroundings (clause 9.3.2): it is taken not to
    be asked.
skip.end_cover:
  ru: "Защитный слой у концов (п. 10.3.3): не задано, есть ли стальные опорные детали."
  en: "Cover at the ends (clause 10.3.3): the job does not say whether there are steel bearing plates."
skip.end_zone:
  ru: "Сетки или хомуты у концов на длине не менее $0,6 l_p$ с шагом 50–100 мм (п. 10.3.20): не заданы."
  en: "Meshes or links at the ends, over at least $0.6 l_p$ at 50–100 mm (clause 10.3.20): the job gives none."
skip.welded_cage:
  ru: "Диаметр поперечных стержней сварного каркаса (п. 10.3.12): его назначают по условиям сварки."
  en: "Diameter of the cross bars of a welded cage (clause 10.3.12): the welding sets it."
assumed.temperature_difference:
  ru: "температурный перепад при тепловой обработке 65 °C"
  en: "a difference of temperature of 65 °C in curing"
assumed.lifting_point:
  ru: "строповочные петли на расстоянии 0,1 пролёта от торцов"
  en: "lifting points a tenth of the span from the ends"
assumed.bed: {ru: "расстояние между упорами равно пролёту", en: "abutments one span apart"}
cure.prestress_limit:
  ru: "Уменьшите начальное напряжение или примите арматуру более высокого класса."
  en: "Lower the initial stress, or use a higher class of tendon."
cure.transfer_stress:
  ru: "Повысьте передаточную прочность, уменьшите усилие обжатия или поднимите напрягаемую арматуру."
  en: "Raise the strength at transfer, lower the prestress, or move the tendons up."
cure.transfer_strength:
  ru: >-
    Повысьте передаточную прочность, добавьте верхнюю арматуру или уменьшите усилие обжатия; петли располагайте ближе
    к торцам.
  en: >-
    Raise the strength at transfer, add top bars or lower the prestress; keep the lifting points near the ends.
cure.transfer_cracks:
  ru: "Задайте или увеличьте верхнюю арматуру, повысьте передаточную прочность или уменьшите усилие обжатия."
  en: "Give or add top steel, raise the strength at transfer, or lower the prestress."
cure.detailing.transfer_strength:
  ru: "Повысьте передаточную прочность бетона."
  en: "Raise the strength at transfer."
cure.detailing.end_cover:
  ru: "Увеличьте защитный слой или поставьте стальные опорные детали с косвенной арматурой."
  en: "Thicken the cover, or provide steel bearing plates with confining bars."
cure.detailing.end_zone:
  ru: "Удлините участок с сетками или хомутами у торцов либо уменьшите их шаг."
  en: "Lengthen the meshes or links at the ends, or set them closer."
origin.own_weight: {ru: "СП 20, табл. 7.1", en: "SP 20, Table 7.1"}
document.manual-prestress: {ru: Пособие к СП 52-102-2004, en: Manual to SP 52-102-2004}
reference.manual-prestress:
  ru: Пособие по проектированию предварительно напряжённых железобетонных конструкций из тяжёлого бетона (к СП 52-102-2004)
  en: the Manual to SP 52-102-2004, for prestressed structures of normal-weight concrete
prestress.bare_ends:
  ru: >-
    У опоры арматура заанкерена лишь частично, а хомутов нет, и проверка по п. 8.1.35 не выполняется. Если у торцов стоят
    каркасы, задайте их как хомуты. Плиты без каркасов обычно обосновывают испытаниями, которых этот расчёт не заменяет.
  en: >-
    At the support the tendons are only partly anchored and there are no stirrups, so clause 8.1.35 is not met. If the
    ends have cages, give them as stirrups. Slabs without any are usually proved by load tests, which this check cannot
    stand in for.
prestress.one_modulus:
  ru: "Модуль упругости верхней напрягаемой арматуры принят тем же, что нижней: они различаются менее чем на 3 %."
  en: "The top tendons are given the modulus of the bottom ones, which is within 3 % of their own."
prestress.unheated:
  ru: >-
    Тепловой обработки нет, но потери от температурного перепада учтены, что занижает усилие при обжатии. Если бетон не
    прогревают, задайте перепад равным нулю.
  en: >-
    The concrete is not heat-cured, yet a loss by temperature is counted, which understates the force at transfer. If
    it is not warmed at all, give a difference of temperature of zero.
prestress.typed_camber:
  ru: >-
    Строительный подъём {camber} принят заданным формой и вычтен из прогиба сверх выгиба от обжатия. Сам выгиб от
    обжатия задавать как строительный подъём не следует.
  en: >-
    The camber of {camber} is taken as built into the form, and is subtracted on top of the camber from prestress,
    which should not be typed.
prestress.partly_anchored:
  ru: "Нормальное сечение в зоне анкеровки, где арматура не достигает расчётного сопротивления ({place}):"
  en: "A normal section within the anchorage length, where the steel cannot reach its strength ({place}):"
prestress.partly_transferred:
  ru: "В зоне передачи напряжений обжатие неполное, поэтому проверяем также {place}:"
  en: "The prestress is incomplete within the transfer length, so the {place} is checked too:"
place.near_end: {ru: "сечение при $x$ = {x}", en: "section at $x$ = {x}"}
origin.from_end: {ru: "от конца арматуры до сечения", en: "from the end of the steel to the section"}
origin.from_axis:
  ru: "от оси опоры, так как запуск за её грань не задан"
  en: "from the support's axis, since the job gives no embedment"
figure.prestressed_failure:
  ru: "Деформации от нагрузки и напряжения при разрушении ({method})"
  en: "Strains from the load, and stresses, at failure ({method})"
table.losses: {ru: "Предварительное напряжение и его потери, МПа", en: "Prestress and its losses, MPa"}
losses.quantity: {ru: "Величина", en: "Quantity"}
losses.bottom: {ru: "Нижняя арматура", en: "Bottom tendons"}
losses.top: {ru: "Верхняя арматура", en: "Top tendons"}
losses.sigma_sp: {ru: "Начальное напряжение $σ_sp$", en: "Initial prestress $σ_sp$"}
losses.d_sigma_1: {ru: "Релаксация $Δσ_sp1$", en: "Relaxation $Δσ_sp1$"}
losses.d_sigma_2: {ru: "Температурный перепад $Δσ_sp2$", en: "Difference of temperature $Δσ_sp2$"}
losses.d_sigma_3: {ru: "Деформация формы $Δσ_sp3$", en: "Deformation of the form $Δσ_sp3$"}
losses.d_sigma_4: {ru: "Деформация анкеров $Δσ_sp4$", en: "Slip at the anchors $Δσ_sp4$"}
losses.d_sigma_first: {ru: "Итого первые потери", en: "First losses"}
losses.d_sigma_5: {ru: "Усадка бетона $Δσ_sp5$", en: "Shrinkage $Δσ_sp5$"}
losses.d_sigma_6: {ru: "Ползучесть бетона $Δσ_sp6$", en: "Creep $Δσ_sp6$"}
losses.d_sigma_all:
  ru: "Полные потери, для нижней арматуры не менее наименьших по п. 9.1.10"
  en: "Total losses, at the bottom no less than the least of clause 9.1.10"
losses.sigma_sp_2: {ru: "Напряжение с учётом всех потерь", en: "Prestress after all losses"}
prestress.inclined_inside:
  ru: "Наиболее опасное наклонное сечение у опоры {n} начинается в зоне анкеровки, при $x$ = {x}."
  en: "The worst inclined section by support {n} starts within the anchorage length, at $x$ = {x}."
prestress.stirrups_in_moment:
  ru: "В расчёте на момент учитываем хомуты с шагом не более $0,75 h_0$ и 500 мм (п. 10.3.13)."
  en: "Against the moment, stirrups count if they are no more than $0.75 h_0$ and 500 mm apart (clause 10.3.13)."
input.ordinary_steel: {ru: "Класс ненапрягаемой арматуры", en: "Ordinary steel"}
input.judged_by: {ru: "Метод, по которому дано заключение", en: "Method that gives the verdict"}
prestress.bond_governs:
  ru: >-
    Прочность у опоры ограничена сцеплением арматуры с бетоном. Помогут стержни меньшего диаметра в большем числе или
    больший запуск за грань опоры.
  en: "Near the support the bond limits the strength. More tendons of a smaller size, or a longer embedment, will help."
skip.erection:
  ru: Хранение и монтаж с иным опиранием, чем на петли; температурные воздействия.
  en: Storage and erection on supports other than the lifting points; temperature.
