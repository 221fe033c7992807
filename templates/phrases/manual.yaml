heading.required_steel: {ru: Требуемая арматура, en: Steel required}
table.required_steel:
  ru: Растянутая арматура, требуемая по прочности (без учёта заданной сжатой арматуры)
  en: Tension bars required for strength, the given compression bars left out
manual.section: {ru: Сечение, en: Section}
manual.required: {ru: "Требуется $A_s$, мм²", en: "$A_s$ required, mm²"}
manual.required_compression: {ru: "Требуется $A′_s$, мм²", en: "$A′_s$ required, mm²"}
manual.provided: {ru: "Принято $A_s$, мм²", en: "$A_s$ provided, mm²"}
manual.bars:
  ru: "По прочности требуется $A_s$ = {required} ($α_m$ = {alpha}, $ξ$ = {xi}), принято {provided}."
  en: "Strength requires $A_s$ = {required} ($α_m$ = {alpha}, $ξ$ = {xi}); {provided} is provided."
manual.stirrups:
  ru: "У опор по расчёту требуются хомуты с $q_sw$ не менее {q}."
  en: "At the supports, strength requires stirrups with $q_sw$ of at least {q}."
manual.derived:
  ru: >-
    Формулы Пособия к СП 52-101-2003 приведены по статье Марковича и др. (2018), DOI
    10.22363/1815-5235-2018-14-3-233-241. Коэффициенты кривизны вычислены по сечению с трещиной, а не взяты из таблиц.
  en: >-
    The formulas of the Manual to SP 52-101-2003 follow Markovich et al. (2018), DOI
    10.22363/1815-5235-2018-14-3-233-241. The curvature coefficients are derived from the cracked section, not read from tables.
manual.by_scheme:
  ru: >-
    Для сравнения: полная нормативная нагрузка во всех пролётах, моменты из упругого расчёта. Коэффициенты Пособия,
    которых нет в исходных данных, вычислены по сечению с трещиной.
  en: >-
    For comparison: the total service load on all spans, with elastic moments. The Manual's coefficients that the job does
    not give are derived from the cracked section.
manual.shortcuts:
  ru: "По наибольшей кривизне прогиб от длительных нагрузок равен {f}; предельное $l/h_0$ = {limit} при фактическом {ratio}."
  en: "From the largest curvature the sustained deflection is {f}; the limit of $l/h_0$ is {limit}, against an actual {ratio}."
manual.by_factor:
  ru: >-
    Прогиб найден по наибольшей кривизне и коэффициенту $S$ схемы нагружения. Коэффициенты Пособия, которых нет в исходных
    данных, вычислены по сечению с трещиной.
  en: >-
    Deflection is found from the largest curvature and the factor $S$ of the loading scheme. The Manual's coefficients that
    the job does not give are derived from the cracked section.
manual.long_governs:
  ru: "Доля длительных нагрузок в раскрытии трещин $A$ = {share} не меньше $t$ = {least}, поэтому определяющим является продолжительное раскрытие."
  en: "The sustained load's share of the crack width, $A$ = {share}, is at least $t$ = {least}, so the long-term width governs."
manual.short_governs:
  ru: "Доля длительных нагрузок в раскрытии трещин $A$ = {share} меньше $t$ = {least}, поэтому определяющим является непродолжительное раскрытие."
  en: "The sustained load's share of the crack width, $A$ = {share}, is below $t$ = {least}, so the short-term width governs."
manual.short_span:
  ru: "Деформации сдвига оценены для короткого пролёта ({place})."
  en: "Shear deformation is estimated for a short span ({place})."
manual.shear_deflection:
  ru: "Так как $l/h$ < 10, найден прогиб от деформаций сдвига (п. 8.2.21); он равен {f} и в проверки не включён."
  en: "As $l/h$ < 10, the deflection from shear is found (clause 8.2.21). It is {f}, and the checks leave it out."
manual.with_shear:
  ru: "Прогиб от изгиба по формулам СП 63 равен {f}, вместе со сдвигом – {total}."
  en: "Bending by the SP 63 formulas gives {f}, and with shear {total}."
manual.shear_may_fail:
  ru: "С учётом деформаций сдвига ({f}, п. 8.2.21) прогиб может превысить предельный."
  en: "With shear deformation ({f}, clause 8.2.21) the deflection may exceed its limit."
origin.moment_diagram: {ru: по эпюре моментов, en: from the moment diagram}
origin.cracked_section: {ru: по сечению с трещиной, en: from the cracked section}
origin.manual: {ru: по Пособию, en: by the Manual}
why.manual_scheme:
  ru: >-
    Пособие считает кривизну пропорциональной моменту и даёт прогиб {f}; интегрирование тех же кривизн даёт
    {integrated}, а формулы СП 63 – {general}.
  en: >-
    The Manual takes curvature as proportional to moment and gives {f}; integrating the same curvatures gives
    {integrated}, and the SP 63 formulas give {general}.
origin.trials: {ru: "последовательными приближениями по формулам (8.12), (8.13)", en: "by successive trials of (8.12) and (8.13)"}
manual.compression_bars:
  ru: "Требуется также сжатая арматура $A′_s$ = {required}."
  en: "Compression bars of $A′_s$ = {required} are also required."
manual.symmetric_bars:
  ru: "При симметричном армировании ({place}) по прочности требуется $A_s$ = $A′_s$ = {required}; у растянутой грани принято {tension}, у противоположной – {other}."
  en: "With equal bars at both faces ({place}), strength requires $A_s$ = $A′_s$ = {required}; the tension face has {tension} and the other {other}."
manual.axial_bars:
  ru: "По прочности ({place}) требуется $A_s,tot$ = {required}, принято {provided}."
  en: "Strength ({place}) requires $A_s,tot$ = {required}; {provided} is provided."
manual.no_bars:
  ru: "По прочности ({place}) арматура не требуется и назначается по конструктивным требованиям."
  en: "Strength ({place}) requires no bars, so the detailing rules set them."
manual.column_basis:
  ru: Коэффициент $η$ принят при заданной арматуре; если уменьшить её, он возрастёт.
  en: $η$ is that of the bars provided, and grows if they are reduced.
manual.section_stirrups:
  ru: "По поперечной силе требуются хомуты с $q_sw$ не менее {q}."
  en: "Shear requires stirrups with $q_sw$ of at least {q}."
