# A section or a column of plain concrete.
about.plain_section:
  ru: >-
    Проверяется сечение бетонного (неармированного) элемента из тяжёлого бетона на заданные усилия. Сила $N$
    отрицательна при сжатии; положительный момент $M$ растягивает нижнюю грань, $M_b$ – левую. Моменты заданы
    относительно центра тяжести сечения.
  en: >-
    A section of plain, normal-weight concrete is checked under given forces. $N$ is negative in compression; a positive
    $M$ stretches the bottom face, and $M_b$ the left one. Moments are about the centroid.
about.plain_column:
  ru: >-
    Проверяется бетонный (неармированный) сжатый элемент постоянного сечения из тяжёлого бетона на усилия, найденные по
    недеформированной схеме. Сила $N$ отрицательна при сжатии; положительный момент $M$ растягивает нижнюю грань
    сечения, $M_b$ – левую. Случайный эксцентриситет и коэффициент $η$ (пп. 7.1.7, 7.1.11) найдены по тем же формулам,
    что и для железобетонных элементов, без учёта арматуры.
  en: >-
    A compressed member of one section, of plain, normal-weight concrete, is checked under first-order forces. $N$ is
    negative in compression; a positive $M$ stretches the section's bottom face, and $M_b$ its left one. The
    accidental eccentricity and $η$ (clauses 7.1.7 and 7.1.11) follow the formulas for reinforced members, with no steel.
plain.no_bars:
  ru: Арматура не задана, поэтому элемент рассчитан как бетонный (раздел 7 СП 63).
  en: The job gives no bars, so the member is checked as plain concrete (section 7 of SP 63).
input.plain_element: {ru: Вид элемента, en: Kind of member}
input.plain_length: {ru: Длина элемента, en: Length of the member}
input.cracks_allowed: {ru: Трещины допускаются по условиям эксплуатации, en: Cracks are allowed in service}
input.failure_harmless:
  ru: Разрушение не опасно для людей и оборудования
  en: Failure endangers neither people nor equipment
assumed.cracks_allowed: {ru: трещины в бетоне допускаются, en: cracks are allowed}

plain.service_unused:
  ru: "Нормативные усилия не используются: бетонный элемент проверяется на расчётные, в том числе по образованию трещин."
  en: "The service forces are not used: plain concrete is checked under design forces, for cracking too."
plain.resultant:
  ru: Круглое сечение рассчитывается на равнодействующую моментов.
  en: A round section is checked under the resultant of the moments.
plain.both_planes: {ru: "При совместном действии моментов в двух плоскостях:", en: "With both moments together:"}
plain.short_method_fails:
  ru: Упрощённое условие (7.3) не выполняется, поэтому расчёт ведётся по общему условию (7.1).
  en: The short method (7.3) does not hold, so the general one (7.1) decides.
plain.massive:
  ru: >-
    Отношение боковой поверхности к объёму не более 2 м²/м³, поэтому конструкция рассчитывается как массивная, с
    треугольной эпюрой напряжений в сжатой зоне (п. 5.2.4).
  en: >-
    Its side faces are at most 2 m² to each m³, so the member is checked as massive, with a triangular stress block
    (clause 5.2.4).
plain.model_only:
  ru: >-
    Расчёт по предельным усилиям для такого сечения или направления силы не допускается (п. 7.1.2); прочность проверена
    по деформационной модели ({method}).
  en: >-
    Limit forces do not cover this section, or this direction of the force (clause 7.1.2), so the deformation model
    checks it ({method}).
plain.harmless:
  ru: >-
    Прочность обеспечена работой бетона на растяжение. Это допустимо только потому, что по заданию разрушение элемента
    не представляет непосредственной опасности для жизни людей и сохранности оборудования (раздел 7).
  en: >-
    The member relies on concrete in tension. That is allowed only because the job states that its failure is no direct
    danger to people or equipment (section 7).
plain.nominal_bars:
  ru: >-
    В сечении возникает растяжение, поэтому у растянутой грани необходима конструктивная арматура площадью не менее
    {area} на заданное сечение (п. 10.3.7).
  en: >-
    Part of the section is in tension, so that face needs nominal bars of at least {area} in the section as given
    (clause 10.3.7).
plain.stresses:
  ru: >-
    Напряжения найдены как для упругого тела, касательные – по формуле Журавского. Растяжение положительно. Наиболее
    невыгодная точка смещена от центра тяжести сечения на {x} по ширине и на {y} по высоте.
  en: >-
    The stresses are elastic, with shear by $τ$ = $Q$·$S$/($I$·$b$). Tension is positive. The worst point lies {x} across
    and {y} up from the centroid.
plain.stresses_cracked:
  ru: Растянутая зона не учитывается, и поперечную силу воспринимает только сжатая часть сечения.
  en: The tensile zone is left out, so the compressed part alone carries the shear.
plain.stresses_capped:
  ru: Сжимающее напряжение принято не более напряжения в условной сжатой зоне.
  en: The compression is taken as no more than the stress in the notional compressed zone.
plain.model:
  ru: >-
    Сечение рассчитано по п. 8.1.29 с кратковременными диаграммами, без арматуры, {zone}. Ниже показан худший случай
    ({place}; {method}): $N$ = {N}, $M$ = {M}, $M_b$ = {side}; случайный эксцентриситет и прогиб, если они учитываются,
    входят в моменты.
  en: >-
    The section is analysed to clause 8.1.29 with short-term diagrams and no steel, {zone}. The worst case is shown below
    ({place}; {method}): $N$ = {N}, $M$ = {M}, $M_b$ = {side}; the moments include any accidental eccentricity and
    second-order effects.
plain.zone.counted: {ru: с учётом растянутого бетона, en: counting the concrete in tension}
plain.zone.ignored: {ru: без учёта растянутого бетона, en: with no concrete in tension}
plain.comparison:
  ru: >-
    Для того же случая сравнивается несущая способность при неизменном эксцентриситете. Расхождения Δ отнесены к первой
    строке таблицы.
  en: >-
    For the same case, the table compares the capacity with the eccentricity held. Each difference Δ is relative to its
    first row.
why.plain.counted:
  ru: >-
    По предельным усилиям бетон работает упруго, пока напряжение на растянутой грани не достигнет $R_bt$. Модель
    учитывает неупругие деформации растянутого бетона и поэтому даёт большую несущую способность.
  en: >-
    Limit forces keep the concrete elastic until its stretched face reaches $R_bt$. The model counts the inelastic strain
    of concrete in tension, and so gives more.
why.plain.ignored:
  ru: >-
    По предельным усилиям форма эпюры напряжений в сжатой зоне задана заранее. Модель находит её по диаграмме
    состояния бетона из условия плоских сечений.
  en: >-
    Limit forces fix the shape of the stress block beforehand. The model finds it from the concrete's diagram and plane
    sections.
unit.kN: {ru: кН, en: kN}
heading.plain_shear: {ru: Прочность при действии поперечных сил, en: Shear strength}
origin.elastic_body: {ru: как для упругого тела, en: as for an elastic body}
origin.triangular: {ru: при треугольной эпюре без растянутой зоны, en: with a triangular block and no tension}
origin.centred_zone: {ru: центр тяжести зоны совпадает с точкой приложения силы, en: the zone's centroid lies on the force}
origin.no_plain_tension:
  ru: раздел 7 не допускает растянутых бетонных элементов
  en: section 7 allows no plain member in axial tension

skip.plain_use:
  ru: >-
    Допустимость элемента без арматуры: при изгибе или при силе за пределами сечения раздел 7 допускает его, только если
    разрушение не представляет непосредственной опасности для жизни людей и сохранности оборудования. Задайте арматуру
    или подтвердите это условие (failure_harmless).
  en: >-
    Whether the member may be left without bars: in bending, or with the force outside the section, section 7 allows it
    only if failure is no direct danger to people or equipment. Give it bars, or state that this is so
    (failure_harmless).
skip.plain_torsion:
  ru: "Кручение: раздел 7 не даёт расчёта бетонных элементов на кручение."
  en: "Torsion: section 7 has no method for it in plain concrete."
skip.plain_stresses:
  ru: Напряжения в сечении без растянутой зоны найти не удалось.
  en: The stresses in the section without its tensile zone could not be found.
skip.plain_slenderness:
  ru: "Гибкость и влияние прогиба на несущую способность: длина элемента неизвестна."
  en: "Slenderness and second-order effects: the member's length is not known."
skip.plain_bearing:
  ru: Местное сжатие под сосредоточенными нагрузками (п. 7.1.5).
  en: Bearing under concentrated loads (clause 7.1.5).
skip.nominal_bars:
  ru: Конструктивная арматура в местах резкого изменения сечения, в стенах – под и над проёмами (п. 10.3.7).
  en: Nominal bars at abrupt changes of section, and above and below a wall's openings (clause 10.3.7).
skip.nominal_face_bars:
  ru: "Конструктивная арматура у растянутой грани (п. 10.3.7): найдена только её требуемая площадь."
  en: "Nominal bars at the face in tension (clause 10.3.7): only the area that they need is found."
cure.crack_plain:
  ru: Уменьшите эксцентриситет, увеличьте сечение или класс бетона.
  en: Reduce the eccentricity, or use a larger section or stronger concrete.
forces.check.crack_plain: {ru: образование трещин, en: cracking}
forces.check.shear_plain: {ru: главные напряжения, en: principal stresses}
plain.other_face:
  ru: "Сечение несимметрично, поэтому случайный эксцентриситет учитывается и в сторону противоположной грани:"
  en: "The section is not symmetric, so the accidental eccentricity is also taken towards the other face:"
