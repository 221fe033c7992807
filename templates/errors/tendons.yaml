material/light:
  cause:
    ru: "лёгкие и ячеистые бетоны не рассматриваются"
    en: "light concrete is not covered"
  cure:
    ru: "Программа рассчитывает только тяжёлый бетон; задайте один его класс, например B25."
    en: "Only normal-weight concrete is checked; give its class alone, such as B25."
tendon/post_tensioned:
  cause:
    ru: "натяжение на бетон и арматура без сцепления не рассматриваются"
    en: "post-tensioning and unbonded tendons are not covered"
  cure:
    ru: "Программа рассчитывает только арматуру, натягиваемую на упоры: electrothermal или mechanical."
    en: "Only pretensioned members are checked: `method` is electrothermal or mechanical."
tendon/edition:
  cause:
    ru: "выбранные нормы не распространяются на предварительно напряжённые конструкции"
    en: "this code does not cover prestress"
  cure:
    ru: "Выберите СП 63.13330."
    en: "Set `code` to an edition of SP 63.13330."
tendon/class:
  cause:
    ru: "{value} — не класс напрягаемой арматуры"
    en: "{value} is no class of tendon"
  cure:
    ru: "Выберите один из классов: {choices}."
    en: "Use one of {choices}."
tendon/relaxation:
  cause:
    ru: "{value} — не показатель релаксации"
    en: "{value} is no relaxation"
  cure:
    ru: "Задайте его в процентах, например 2.5%."
    en: "Give it in per cent, such as 2.5%."
tendon/strand_area:
  cause:
    ru: "не задана площадь каната: она меньше площади круга того же диаметра"
    en: "the strand has no area, which is less than that of its diameter's circle"
  cure:
    ru: "Задайте площадь одного каната по стандарту или сертификату."
    en: "Add `area`, that of one strand, from its standard or the maker's certificate."
tendon/area:
  cause:
    ru: "площадь не соответствует ни одному стержню, ни всему ряду"
    en: "the area is neither that of one tendon nor that of the row"
  cure:
    ru: "Проверьте её; все стержни ряда с заданной площадью должны быть одного диаметра."
    en: "Check it; a row with an `area` has tendons of one diameter."
tendon/diameters:
  cause:
    ru: "напрягаемую арматуру {name} выпускают диаметром от {least} до {most} мм"
    en: "{name} is made from {least} to {most} mm"
  cure:
    ru: "Измените диаметр или класс (таблица 6.13 СП 63)."
    en: "Change the diameter or the class (SP 63, table 6.13)."
tendon/mechanical_only:
  cause:
    ru: "при электротермическом натяжении эти потери не учитывают"
    en: "electrothermal tensioning has no such loss"
  cure:
    ru: "Уберите это значение или выберите механическое натяжение."
    en: "Remove the key, or set `method: mechanical`."
tendon/member:
  cause:
    ru: "напрягаемая арматура допустима только в изгибаемых элементах прямоугольного, таврового, двутаврового или пустотного сечения"
    en: "tendons are covered only in slabs and beams of rectangular, flanged or hollow-core section"
  cure:
    ru: "Задайте плиту, балку или их сечение шириной и высотой."
    en: "Give a `slab`, a `beam`, or their `section` by `b` and `h`."
tendon/no_main:
  cause:
    ru: "в нижней половине сечения нет напрягаемой арматуры"
    en: "no tendons lie in the lower half of the section"
  cure:
    ru: "Расстояние a отсчитывают от нижней грани."
    en: "`a` is measured from the soffit."
tendon/one_class:
  cause:
    ru: "ряды напрягаемой арматуры у одной грани имеют разные классы"
    en: "rows of tendons at one face are of different classes"
  cure:
    ru: "Задайте один класс для нижних рядов и один для верхних."
    en: "Give one class for the bottom rows, and one for the top rows."
tendon/one_stress:
  cause:
    ru: "ряды у одной грани имеют разные напряжения"
    en: "rows at one face have different stresses"
  cure:
    ru: "Задайте одно напряжение для нижних рядов и одно для верхних."
    en: "Give one stress for the bottom rows, and one for the top rows."
tendon/needs_both:
  cause:
    ru: "напрягаемая арматура и условия натяжения задаются только вместе"
    en: "`tendons` and `prestress` go together"
  cure:
    ru: "Задайте и арматуру, и способ натяжения с передаточной прочностью."
    en: "Give both; `prestress` needs `method` and `transfer_strength`."
tendon/wire_method:
  cause:
    ru: "потери в проволоке и канатах СП 63 даёт только для механического натяжения"
    en: "SP 63 gives the losses of wire and strand only for mechanical tensioning"
  cure:
    ru: "Выберите механическое натяжение."
    en: "Set `method: mechanical`."
tendon/strand_only:
  cause:
    ru: "показатель релаксации задают только для стабилизированных канатов"
    en: "only stabilised strand has a figure for relaxation"
  cure:
    ru: "Уберите это значение."
    en: "Remove the key."
tendon/transfer_strength:
  cause:
    ru: "передаточная прочность выше класса бетона"
    en: "the strength at transfer exceeds the class of the concrete"
  cure:
    ru: "Обычно она составляет 70–80 % класса."
    en: "It is usually 70-80 % of the class."
tendon/lifting_point:
  cause:
    ru: "строповочная петля дальше середины элемента"
    en: "the lifting point lies past the member's middle"
  cure:
    ru: "Задайте расстояние от ближайшего торца."
    en: "Give its distance from the nearer end."
tendon/simple_span:
  cause:
    ru: "предварительно напряжённый элемент рассчитывается только как один шарнирно опёртый пролёт"
    en: "a prestressed member is covered only as one simply supported span"
  cure:
    ru: "Задайте один пролёт на двух шарнирных опорах; консоли и неразрезность не рассматриваются."
    en: "Give one span with `supports: [pinned, pinned]`; overhangs and continuity are not covered."
tendon/zones:
  cause:
    ru: "в предварительно напряжённом элементе по зонам могут меняться только хомуты"
    en: "in a prestressed member only the stirrups may change by zones"
  cure:
    ru: "Задайте продольную арматуру, идущую по всей длине, для всего элемента."
    en: "Give the bars that run the whole length for the member itself."
tendon/not_with:
  cause:
    ru: "это не рассматривается для предварительно напряжённого элемента"
    en: "this is not covered in a prestressed member"
  cure:
    ru: "Уберите это значение."
    en: "Remove the key."
tendon/forces:
  cause:
    ru: "предварительно напряжённое сечение рассчитывается только на поперечную силу и момент, растягивающий низ"
    en: "a prestressed section is covered only under shear and a moment that stretches the bottom"
  cure:
    ru: "Оставьте M не меньше нуля и Q."
    en: "Give only `M`, zero or more, and `Q`."
tendon/no_length:
  cause:
    ru: "для потерь от деформации анкеров нужна длина арматуры между упорами"
    en: "the loss at the anchors needs the length between the abutments"
  cure:
    ru: "Задайте её или пролёт."
    en: "Add `length` here, or the `span`."
