# The audit of a hand calculation.
audit.errors:
  ru: "найдено ошибок – {n}, первая в строке {line}. Проверено значений: {checked}, не проверено: {unchecked}."
  en: "errors found: {n}, the first on line {line}. Checked: {checked}; unchecked: {unchecked}."
audit.clean:
  ru: "ошибок не найдено. Проверено значений: {checked}, не проверено: {unchecked}."
  en: "no error found. Checked: {checked}; unchecked: {unchecked}."
audit.nothing:
  ru: ни одно значение проверить не удалось (всего {unchecked}).
  en: "nothing could be checked. Unchecked: {unchecked}."
audit.summary.errors:
  ru: "найдено ошибок – {n}, первая в строке {line}."
  en: "errors found: {n}, the first on line {line}."
audit.summary.clean: {ru: ошибок не найдено., en: no error found.}
audit.summary.unproven: {ru: доказанных ошибок нет., en: no error is proven.}
audit.summary.nothing: {ru: ничего проверить не удалось., en: nothing could be checked.}
audit.summary.questions: {ru: "Вопросов к автору – {n}.", en: "Questions for the author: {n}."}
audit.summary.checked:
  ru: "Проверено вычислений: {checked} из {calculations}."
  en: "Calculations checked: {checked} of {calculations}."
audit.question: {ru: "Требует пояснения: {cause}.", en: "To be explained: {cause}."}
audit.would_be: {ru: "Если это ошибка, должно быть {right}.", en: "If it is a slip, the result should be {right}."}
audit.constant:
  ru: "подставлено {put}, тогда как в формуле стоит {value}"
  en: "{put} is put in where the formula has {value}"
audit.dropped:
  ru: "в подстановке нет числа {factor}, стоящего в формуле при {symbol}: записано только {put}"
  en: "the formula has {factor} beside {symbol}, but only {put} is put in for both"
audit.term:
  ru: "слагаемое {put} по предыдущей строке равно {value}"
  en: "the term {put} is {value} by the line above"
audit.lost_square:
  ru: результат получается, если один из множителей возвести в квадрат
  en: the result follows if one of the factors is squared
audit.misprint:
  ru: по формуле и указанным выше значениям результат верен, поэтому вероятна опечатка в подстановке
  en: the formula and the values above do give the result, so the working is likely misprinted
audit.hyphen: {ru: дефис прочитан как знак умножения, en: a hyphen is read as a multiplication sign}
audit.fallen_power:
  ru: "показатель степени набран в строку; запись прочитана как {working}"
  en: "an exponent has lost its superscript, and the working is read as {working}"
audit.strength:
  ru: "принято {symbol} = {put}, тогда как для класса {grade} – {value} ({source})"
  en: "{symbol} is taken as {put}, but class {grade} has {value} ({source})"
audit.bar_area: {ru: "площадь {bars} равна {value}", en: "the area of {bars} is {value}"}
audit.formula:
  ru: "формула отличается от нормативной {symbol} = {formula} ({source})"
  en: "the formula is not the code's {symbol} = {formula} ({source})"
audit.other_section:
  ru: "размеры или арматура здесь не те, что в исходных данных; по-видимому, это другое сечение, и с контрольным расчётом оно не сопоставлялось"
  en: the sizes or bars here are not the job's, so this seems to be another section, and is not compared with ours
document.snip84: {ru: СНиП 2.03.01-84, en: SNiP 2.03.01-84}
audit.should_be: {ru: "Указано {claimed}, должно быть {right}.", en: "It is given as {claimed}, and should be {right}."}
audit.should_follow:
  ru: "Указано {claimed}; по предшествующим числам автора получается {redone}, по контрольному расчёту – {right}."
  en: "It is given as {claimed}; the author's earlier numbers give {redone}, and our calculation {right}."
audit.cause: {ru: "Вероятная причина: {cause}.", en: "Likely cause: {cause}."}
audit.no_cause: {ru: Причину установить не удалось., en: No cause was found.}
audit.remark: {ru: "Примечание – {remark}.", en: "Note: {remark}."}
audit.heirs: {ru: "Ошибка переходит в строки: {lines}.", en: "It is carried into lines: {lines}."}
audit.side.safe: {ru: Ошибка идёт в запас., en: The error is on the safe side.}
audit.side.unsafe: {ru: Ошибка идёт не в запас., en: The error is on the unsafe side.}
audit.side.none: {ru: Влияние ошибки на проверки не прослеживается., en: The error is not seen to move any check.}
audit.false_pass:
  ru: >-
    {check} ({source}): по числам автора условие выполнено (коэффициент использования {claimed}), после исправления –
    нет ({right}).
  en: >-
    {check} ({source}) holds by the author's numbers, with a utilisation of {claimed}, but fails once they are corrected, with {right}.
audit.false_failure:
  ru: >-
    {check} ({source}): по числам автора условие не выполнено (коэффициент использования {claimed}), после исправления
    – выполнено ({right}).
  en: >-
    {check} ({source}) fails by the author's numbers, with a utilisation of {claimed}, but holds once they are corrected, with {right}.
audit.same_verdicts:
  ru: Выводы по проверкам, выполненным автором, не меняются.
  en: No verdict of the author's checks changes.
audit.ours.passes:
  ru: По контрольному расчёту все выполненные проверки удовлетворяются.
  en: By our own calculation the member passes every check that was made.
audit.ours.fails:
  ru: "По контрольному расчёту требования норм не выполнены: {checks}."
  en: "By our own calculation the member does not meet the code: {checks}."
audit.ours.incomplete:
  ru: В контрольном расчёте часть обязательных проверок выполнить не удалось.
  en: Our own calculation could not make every required check.
audit.restated:
  ru: "в строке {line} для {symbol} указано другое значение: {value}"
  en: "{symbol} was given as {value} on line {line}"
audit.copied:
  ru: вместо {symbol} подставлено {put}, тогда как в строке {line} указано {value}
  en: "{put} is put in for {symbol}, which line {line} gives as {value}"
audit.not_the_jobs:
  ru: вместо {symbol} подставлено {put}, тогда как по исходным данным – {value}
  en: "{put} is put in for {symbol}, which the job gives as {value}"
audit.unbracketed:
  ru: знаменатель записан без скобок; результат получается, если делить на всё произведение
  en: the denominator has no brackets; the result is that of dividing by the whole product
audit.ten_for_g: {ru: при переводе единиц принято 1 кгс = 10 Н, en: 1 kgf is taken as 10 N}
audit.unit_slip:
  ru: "подставленные числа дают {value}: единицы не согласованы или потерян порядок"
  en: "the numbers as written give {value}: their units are mixed, or a power of ten is lost"
audit.odd_units:
  ru: "не в Н и мм подставлено: {symbols}"
  en: "not in N and mm: {symbols}"
audit.before_limit: {ru: это значение получено до учёта ограничения, en: this is the value before its limit is applied}

status.ok: {ru: верно, en: ok}
status.rounding: {ru: округление, en: rounding}
status.inherited: {ru: "следствие ошибки в строке {lines}", en: "inherited from line {lines}"}
status.question: {ru: вопрос, en: question}
status.error: {ru: ошибка, en: error}
status.unchecked: {ru: "не проверено: {why}", en: "unchecked: {why}"}

unread.long: {ru: "строка длиннее {n} знаков", en: "the line is longer than {n} characters"}
unread.prose: {ru: в строке нет равенства, en: the line has no equation}
unread.result: {ru: не удалось прочитать результат или его единицу, en: the result or its unit cannot be read}
unread.comma: {ru: "запятая может отделять и дробную часть, и тысячи", en: the comma may mark decimals or thousands}
unread.formula: {ru: не удалось прочитать формулу, en: the formula cannot be read}
unread.part: {ru: часть выкладки прочитать не удалось, en: part of the working cannot be read}
unread.no_numbers: {ru: числа в формулу не подставлены, en: no numbers are put into the formula}
unread.given: {ru: значение дано без вычисления, en: the value is given with no working}
unread.no_unit: {ru: не указана единица, en: the unit is missing}
unread.comparison:
  ru: не удалось прочитать или сопоставить части неравенства
  en: the sides of the inequality cannot be read or compared
unread.requirement:
  ru: "неравенство не выполняется и, по-видимому, записано как требование"
  en: the inequality does not hold, and seems to be written as a requirement
unread.rounded_size: {ru: размер принят с округлением, en: the size is adopted by rounding}
unread.range: {ru: "в скобках, по-видимому, указан диапазон", en: the brackets seem to hold a range}
unread.trial: {ru: значение предварительное и далее уточняется, en: this is a trial value and another is adopted}
unread.symbol: {ru: такой величины в контрольном расчёте нет, en: our calculation has no such quantity}

route.psi_one:
  ru: Принято $ψ_s$ = 1, что допускается ({source}).
  en: $ψ_s$ is taken as 1, which is allowed ({source}).
route.no_bars:
  ru: Характеристики сечения найдены без учёта арматуры, что допускается ({source}).
  en: The section's properties leave the bars out, which is allowed ({source}).
route.long_term_strength:
  ru: Коэффициент $γ_b1$ для длительной нагрузки принят и при полной, что идёт в запас.
  en: The factor $γ_b1$ for a sustained load is taken under the total load too, which is on the safe side.
route.lever_arm:
  ru: Напряжение найдено через плечо внутренней пары, что допускается ({source}).
  en: The stress is found from the lever arm, which is allowed ({source}).
route.triangle:
  ru: Плечо найдено по высоте сжатой зоны ({source}).
  en: The lever arm is found from the compressed depth ({source}).
route.peak_curvature:
  ru: Прогиб найден по наибольшей кривизне, что идёт в запас.
  en: The deflection is found from the largest curvature, which is on the safe side.

cause.power_of_ten: {ru: "порядок числа изменён на {power}", en: "the power of ten is out by {power}"}
cause.input_power:
  ru: у величины {symbol} порядок изменён на {power}
  en: the power of ten of {symbol} is out by {power}
cause.tonnes:
  ru: в величине {symbol} перепутаны тонна-сила и килоньютон (или килограмм-сила и ньютон)
  en: tf and kN, or kgf and N, are mixed up in {symbol}
cause.mistaken: {ru: "вместо {symbol} взято {other}", en: "{other} is used for {symbol}"}
cause.class: {ru: "взят класс {taken} вместо {right}", en: "class {taken} is used for {right}"}
cause.humidity: {ru: "принята влажность {taken} вместо {right}", en: "the humidity is taken as {taken}, not {right}"}
cause.duration:
  ru: взято значение для другого случая – {taken}, а не {right}
  en: the {taken} value is used, not the {right} one
cause.duration_value:
  ru: значение {symbol} взято для другой длительности действия нагрузки
  en: "{symbol} is taken for the other duration of load"
cause.load:
  ru: в величине {symbol} перепутаны расчётная и нормативная нагрузки
  en: design and service loads are mixed up in {symbol}
cause.edition: {ru: "значение {symbol} взято по {edition}", en: "{symbol} is taken from {edition}"}
cause.factor:
  ru: при вычислении {symbol} пропущен коэффициент {factor}
  en: the factor {factor} is dropped from {symbol}
cause.upper: {ru: "не учтено ограничение {symbol} ≤ {bound}", en: "the limit {symbol} ≤ {bound} is not applied"}
cause.lower: {ru: "не учтено ограничение {symbol} ≥ {bound}", en: "the limit {symbol} ≥ {bound} is not applied"}
cause.digits: {ru: переставлены цифры, en: two digits are swapped}
cause.arithmetic:
  ru: ошибка в арифметике, подставленные числа дают {value}
  en: the arithmetic, since the numbers as written give {value}
cause.substitution:
  ru: "подстановка или единица результата не соответствует формуле: по указанным выше значениям она даёт {value}"
  en: the numbers put in, or the result's unit, do not follow the formula, which gives {value} from the values above
cause.comparison:
  ru: "Неравенство {left} {sign} {right} неверно."
  en: "The inequality {left} {sign} {right} is false."
cause.no_value: {ru: выражение не имеет значения, en: the expression has no value}
cause.unit: {ru: "единица «{unit}» не подходит этой величине", en: "the unit \"{unit}\" does not suit this quantity"}

review.kind: {ru: Замечания к расчёту, en: Review of a calculation}
review.title: {ru: Проверка ручного расчёта, en: Audit of a hand calculation}
review.basis:
  ru: >-
    Проверка выполнена в программе codecheck {version} по {code}. Каждое значение сопоставлено с контрольным расчётом и
    пересчитано по предшествующим числам автора, поэтому следствия ошибки отдельными ошибками не считаются. Причина
    названа только тогда, когда она воспроизводит число автора.
  en: >-
    The audit was made with codecheck {version} to {code}. Each value is compared with our own calculation and redone
    from the author's earlier numbers, so what follows from an error is not counted again. A cause is named only if it
    reproduces the author's number.
review.basis_alone:
  ru: >-
    В программе codecheck {version} проверены арифметика, единицы и постоянство значений. С нормами сопоставлены
    только распознанные формулы и сопротивления названных классов; исходные данные и полнота расчёта не проверялись.
  en: >-
    codecheck {version} checked the arithmetic, the units, and that symbols keep their values. Only the formulas that it
    recognised and the strengths of the classes named were checked against the code; the data and the calculation's
    completeness were not.
review.member: {ru: "Расчёт {id}", en: "Calculation {id}"}
review.remarks: {ru: Замечания, en: Remarks}
review.remark: {ru: "Замечание {n}. Строка {line}: {subject}", en: "Remark {n}. Line {line}: {subject}"}
review.redone: {ru: "Этот шаг по предшествующим числам автора:", en: "This step from the author's earlier numbers:"}
review.checks: {ru: Влияние на выводы, en: Effect on the verdicts}
review.utilizations: {ru: Коэффициенты использования, en: Utilisations}
review.by_author: {ru: По числам автора, en: By the author's numbers}
review.by_us: {ru: После исправления, en: Corrected}
review.omitted: {ru: "Проверки, которых нет в расчёте", en: Checks left out}
review.omitted_table: {ru: Результаты контрольного расчёта, en: Our results for them}
review.lines: {ru: Проверка по строкам, en: Line by line}
review.line: {ru: Строка, en: Line}
review.symbol: {ru: Величина, en: Quantity}
review.claimed: {ru: У автора, en: Claimed}
review.expected: {ru: Контрольное значение, en: Expected}
review.status: {ru: Результат, en: Status}
audit.other_route:
  ru: "Там, где по методике автора условие выполнено, а по контрольному расчёту – нет, причина в различии методик, а не в ошибке."
  en: "Where a check holds by the author's method and fails by ours, the methods differ; it is no slip."
review.cited:
  ru: "{subject} ({source})"
  en: "{subject} ({source})"
route.normal_section:
  ru: Расчёт выполнен по усилию в нормальном сечении, что допускается ({source}).
  en: The force is taken at a normal section, which is allowed ({source}).
route.zeta:
  ru: Напряжение найдено через коэффициент $ζ$, как в Пособии.
  en: The stress is found from the factor $ζ$, as in the Manual.
route.depth:
  ru: Высота сжатой зоны найдена по упрощённой формуле, что допускается ({source}).
  en: The compressed depth is found by the short formula, which is allowed ({source}).
route.equal_bars:
  ru: Усилия в симметричной арматуре приняты равными, как в Пособии.
  en: The forces in the equal bars are taken to cancel, as in the Manual.
route.stiffness:
  ru: Жёсткость найдена через плечо внутренней пары, что допускается ({source}).
  en: The stiffness is found from the lever arm, which is allowed ({source}).
audit.own_choice:
  ru: значение зависит от выбранного автором сечения или нагрузки; далее оно принято как есть
  en: the value depends on the section or the load that the author chose, and is taken as written
audit.sized_otherwise:
  ru: "прямой подбор в контрольном расчёте даёт {value}; возможно, арматура подобрана другим способом"
  en: "our direct sizing gives {value}; the steel may have been sized in another way"
