# The greatest live load that a member carries.
rating.heading: {ru: Предельная временная нагрузка, en: The greatest live load}
rating.rated:
  ru: "{member}: предельная временная нагрузка{name} – нормативная {characteristic}, расчётная {design}."
  en: "{member}: the greatest live load{name} is {characteristic} characteristic, {design} design."
rating.conditional:
  ru: >-
    {member}: соответствие нормам не подтверждено по причинам, указанным ниже. Условно, по остальным проверкам,
    предельная временная нагрузка{name} – нормативная {characteristic}, расчётная {design}.
  en: >-
    {member} does not pass, for the reasons below. Conditionally, by the remaining checks, the greatest live load{name}
    is {characteristic} characteristic, {design} design.
rating.none:
  ru: "{member}: допустимая временная нагрузка не установлена."
  en: "{member}: no live load is shown to be carried."
rating.several: {ru: " «{name}»", en: " “{name}”"}
rating.with_kgf: {ru: "{load} ({kgf} кгс/м²)", en: "{load} ({kgf} kgf/m²)"}
rating.check: {ru: "«{title}»", en: "“{title}”"}
rating.check_at: {ru: "{check} ({about})", en: "{check} ({about})"}
rating.fails:
  ru: "Не пройдена проверка {check}: коэффициент использования {ratio}."
  en: "The check {check} fails: utilisation {ratio}."
rating.fails_unloaded:
  ru: "Уже при наименьшей временной нагрузке не пройдена проверка {check}: коэффициент использования {ratio}."
  en: "The check {check} fails under even the least live load: utilisation {ratio}."
rating.stopped: {ru: "Нагрузку ограничивает проверка {check}.", en: "The load is limited by the check {check}."}
rating.stopped_unchecked:
  ru: "При большей нагрузке не удаётся выполнить обязательную проверку. {why}"
  en: "Under a greater load a required check cannot be made. {why}"
rating.unstopped:
  ru: Ни одна из выполняемых проверок эту нагрузку не ограничивает.
  en: None of the checks that are made limits this load.
rating.refused: {ru: "Расчёт невозможен: {why}.", en: "The analysis cannot be made: {why}."}
rating.above_self_weight:
  ru: "Полная расчётная нагрузка без учёта собственного веса при этом – {load}."
  en: "The total design load above self-weight is then {load}."

rating.table.loads: {ru: Предельные значения временной нагрузки, en: The live load at its limit}
rating.table.limits: {ru: Предельная нагрузка по группам предельных состояний, en: The greatest load by limit state}
rating.column.state: {ru: Группа предельных состояний, en: Limit state}
rating.column.limit: {ru: Нормативная нагрузка, en: Characteristic load}
rating.column.conditional: {ru: "Нормативная нагрузка, условно", en: "Characteristic load, conditional"}
rating.column.stop: {ru: Определяющая проверка, en: Limited by}
rating.by.strength: {ru: Первая (прочность), en: Strength}
rating.by.service: {ru: "Вторая (трещины, прогибы)", en: "Service (cracks, deflection)"}
rating.added_load: {ru: равномерно распределённая, en: uniform}

rating.method:
  ru: >-
    Нагрузка найдена подбором: все проверки элемента повторены при других значениях временной нагрузки и неизменных
    постоянных. Результат округлён в меньшую сторону. Остальные расчёты раздела выполнены на заданные нагрузки.
  en: >-
    The load was found by trial: all of the member's checks were repeated under other live loads, with the permanent
    loads unchanged. It is rounded down. The rest of this section is calculated for the loads as given.
rating.placed:
  ru: Значение относится только к заданному расположению нагрузок.
  en: The figure holds only for the loads where the job places them.
rating.alone:
  ru: Несущая способность опорных конструкций и основания не оценивалась.
  en: The supporting structure and the soil are not rated.
rating.less:
  ru: Предельная нагрузка меньше заданной.
  en: The greatest load is less than the one given.
rating.less_yet_passes:
  ru: >-
    На заданные нагрузки проверки выполняются. Предельная нагрузка получилась меньше заданной, так как она найдена
    в запас.
  en: >-
    The member passes under the loads as given. The greatest load comes out less, as it is found on the safe side.
rating.gap:
  ru: >-
    При нагрузке более {low}, но менее {high} коэффициент надёжности по нагрузке выше (СП 20, п. 8.2.7), и проверки
    не выполняются.
  en: Above {low} and below {high} the load factor is greater (SP 20, 8.2.7), and the member does not pass.
rating.added:
  ru: >-
    Распределённая временная нагрузка на перекрытие не задана, поэтому добавлена кратковременная, равномерно
    распределённая по всему элементу.
  en: The job has no distributed live load, so a short-term one was added, uniform over the whole member.
rating.in_proportion:
  ru: Временные нагрузки изменялись совместно, в заданном соотношении.
  en: The live loads were varied together, in the proportion given.
rating.held:
  ru: "Временные нагрузки, оставленные без изменения: {loads}."
  en: "Variable loads held as given: {loads}."
rating.together:
  ru: Взаимоисключающие нагрузки по таблице 8.3 СП 20 приняты действующими одновременно, в запас.
  en: Loads that SP 20, Table 8.3 keeps apart were taken together, on the safe side.
rating.no_self_weight:
  ru: "Собственный вес отдельно не учитывался: он должен входить в заданные нагрузки."
  en: "The self-weight was not added: the given loads must include it."
rating.below_least:
  ru: "Для нагрузки «{name}» СП 20 требует не менее {least}; предельная нагрузка меньше."
  en: "For “{name}” SP 20 asks for at least {least}; the greatest load is less."
rating.without_force:
  ru: Сосредоточенная нагрузка по таблице 8.1 или 8.4 СП 20 в этом значении не учтена.
  en: This figure leaves out the concentrated load of SP 20, Table 8.1 or 8.4.
rating.with_force:
  ru: "При любой временной нагрузке учитывается и сосредоточенная, {force} (СП 20, п. 8.3)."
  en: "Any live load brings with it the concentrated load of {force} (SP 20, 8.3)."
rating.unreduced:
  ru: "Для нагрузки «{name}» указано значение, приходящееся на элемент, то есть уже с учётом снижения по п. 6.7 СП 20."
  en: "“{name}” is stated as it acts on the member, that is, after the reduction of SP 20, 6.7."
rating.balcony:
  ru: >-
    Для балкона найдена сплошная равномерная нагрузка. Полосовая нагрузка вдоль ограждения (СП 20, таблица 8.3,
    позиция 10а) проверена только при её табличном значении.
  en: >-
    A balcony's greatest load is uniform over all of it. The strip along the railing (SP 20, Table 8.3, item 10a) was
    checked at the table's value only.
rating.low_factor:
  ru: "Для нагрузки «{name}» сохранён заданный $γ_f$ = {typed}; при таком её значении СП 20 требует {least}."
  en: "“{name}” keeps the given $γ_f$ = {typed}; for a load of this size SP 20 asks for {least}."
