# Deep beams and corbels.
heading.short_span: {ru: "Короткий пролёт {n}", en: "Short span {n}"}
heading.corbel: {ru: "Короткая консоль (пролёт {n})", en: "Corbel (span {n})"}
origin.own_moment:
  ru: "{place}; без момента, постоянного по длине пролёта"
  en: "{place}; less any moment that is constant along the span"
short.light:
  ru: Пролёт короткий, но нагружен слабо, поэтому его расчёт как балки допустим.
  en: The span is short but lightly loaded, so it may be checked as a beam.
skip.deep_beam:
  ru: >-
    Прочность пролёта {n} как балки-стенки: он слишком короток для своей высоты, и расчёт по нормальным и наклонным
    сечениям к нему неприменим. Нужен расчёт по каркасно-стержневой модели (п. 5.2.1).
  en: >-
    The strength of span {n} as a deep beam: it is too short for its depth, so the checks of normal and inclined sections
    do not hold. It needs a strut-and-tie model (clause 5.2.1).
skip.corbel:
  ru: >-
    Прочность короткой консоли (пролёт {n}) по наклонной сжатой полосе: проверен только верхний предел условия (Ж.1).
    Расчёт по наклонным сечениям к ней неприменим, вертикальные хомуты не учитываются. Задайте её элементом
    «Короткая консоль» с площадкой опирания и хомутами: он рассчитывается по приложению Ж.
  en: >-
    The strength of the inclined strut of the corbel (span {n}): only the upper limit of (Ж.1) is checked. The check of
    inclined sections does not hold for it, and vertical stirrups do not count. Type it as a corbel, with its seat and
    links, to have it checked to appendix Ж.
cure.corbel:
  ru: Увеличить высоту или ширину консоли либо повысить класс бетона; до верхнего предела помогают и более длинная площадка опирания, и горизонтальные хомуты.
  en: Make the corbel deeper or wider, or use stronger concrete; below the upper limit, a longer seat and horizontal links help too.

# Plain concrete beyond the top bars of a slab.
plain.beyond_bars:
  ru: >-
    За обрывом верхней арматуры ({place}) отрицательный момент воспринимается бетоном, и сечение рассчитано как бетонное
    (пп. 10.3.6, 7.1.12). Рабочие швы бетонирования на этом участке не допускаются.
  en: >-
    Beyond the ends of the top bars ({place}) the concrete carries the hogging moment, and is checked as plain concrete
    (clauses 10.3.6 and 7.1.12). There must be no construction joint in this stretch.
plain.uncracked:
  ru: На длине {distance} от конца стержней момент воспринимается бетоном (п. 7.1.12), и трещины здесь не начинаются.
  en: For {distance} from the bars' end plain concrete carries the moment (clause 7.1.12), so no crack starts there.
cure.shear_plain:
  ru: Увеличьте сечение или класс бетона; в плите можно удлинить верхние стержни.
  en: Use a larger section or stronger concrete; in a slab, longer top bars also help.
