# What the commands print. Scripts read the English, so it stays as it is.

terminal.wrote: {ru: "Записан файл {path}", en: "Wrote {path}"}
terminal.serving:
  ru: "codecheck работает на {address} – не закрывайте это окно, пока работаете. Остановка: Ctrl+C."
  en: "codecheck is at {address} and stops on Ctrl-C."
terminal.jobs: {ru: "Задания", en: "Jobs"}
terminal.linear: {ru: "Линейный расчёт", en: "Linear analysis"}
terminal.tally:
  ru: "Заданий прошло проверку: {passed}; не прошло: {failed}; не принято: {refused}"
  en: "Jobs passed: {passed}; not passed: {failed}; refused: {refused}"

terminal.member: {ru: "{id} ({type}):", en: "{id} ({type})"}
terminal.passes: {ru: "все выполненные проверки пройдены", en: "passes the checks made"}
terminal.fails: {ru: "НЕ ПРОХОДИТ – {checks}", en: "FAILS: {checks}"}
terminal.incomplete:
  ru: "НЕ ПОДТВЕРЖДЕНО – обязательную проверку выполнить не удалось"
  en: "NOT PASSED: a required check could not be made"
terminal.failed_check: {ru: "{check} ({ratio})", en: "{check} {ratio}"}
terminal.ok: {ru: "да", en: "ok"}
terminal.not_ok: {ru: "НЕТ", en: "FAILS"}
terminal.not_checked: {ru: "Не проверялось:", en: "Not checked:"}
terminal.required: {ru: "ОБЯЗАТЕЛЬНАЯ ПРОВЕРКА. {why}", en: "REQUIRED. {why}"}

terminal.column.check: {ru: "Проверка", en: "Check"}
terminal.column.where: {ru: "Место", en: "Where"}
terminal.column.clause: {ru: "Пункт", en: "Clause"}
terminal.column.demand: {ru: "Требуется", en: "Demand"}
terminal.column.capacity: {ru: "Обеспечено", en: "Capacity"}
terminal.column.use: {ru: "Кисп", en: "Use"}
terminal.column.holds: {ru: "Вып.", en: ""}
terminal.column.method: {ru: "Метод", en: "Method"}
terminal.column.sheet: {ru: "Лист", en: "Sheet"}
terminal.column.row: {ru: "Строка", en: "Row"}
terminal.column.element: {ru: "Элемент", en: "Element"}
terminal.column.section: {ru: "Сеч.", en: "Section"}
terminal.column.combination: {ru: "Сочетание", en: "Combination"}
terminal.column.member: {ru: "Конструкция", en: "Member"}
terminal.column.line: {ru: "Строка", en: "Line"}
terminal.column.symbol: {ru: "Величина", en: "Symbol"}
terminal.column.claimed: {ru: "В расчёте", en: "Claimed"}
terminal.column.expected: {ru: "Должно быть", en: "Expected"}
terminal.column.status: {ru: "Результат", en: "Status"}
terminal.column.rule: {ru: "Правило", en: "Rule"}
terminal.column.title: {ru: "Название", en: "Title"}
terminal.column.source: {ru: "Источник", en: "Source"}
terminal.column.evidence: {ru: "Подтверждение", en: "Evidence"}
terminal.column.name: {ru: "Имя", en: "Name"}
terminal.column.printed: {ru: "Обозначение", en: "Printed"}
terminal.column.unit: {ru: "Ед. изм.", en: "Unit"}
terminal.column.meaning: {ru: "Величина", en: "Meaning"}

terminal.design.left:
  ru: "оставлен без изменений: для таких элементов арматура не подбирается"
  en: "left as it is: design does not choose the bars of such a member"
terminal.design.stopped: {ru: "подбор ограничивает проверка {stop}", en: "stopped by {stop}"}
terminal.design.at_best: {ru: "{check}, в лучшем случае {ratio}", en: "{check}, at best {ratio}"}
terminal.design.unmade: {ru: "{check}, которую не удалось выполнить", en: "{check}, which could not be checked"}

terminal.audit.line: {ru: "Строка {place}", en: "Line {place}"}
terminal.audit.omitted:
  ru: "В расчёте нет проверок (в скобках наш коэффициент использования): {checks}"
  en: "Checks left out, with our utilisation: {checks}"

terminal.forces.table: {ru: "{path}: строк – {n}, {code}", en: "{path}: {n} rows, {code}"}
terminal.forces.member: {ru: "{verdict}; строк – {n}", en: "{verdict} ({n} rows)"}
terminal.forces.worst: {ru: "Наиболее невыгодные строки", en: "The worst rows"}
terminal.forces.not_checked: {ru: "По таблице в целом не проверялось:", en: "Not checked in the table as a whole:"}
terminal.forces.counts: {ru: "Строки: {counts}", en: "Rows. {counts}"}
terminal.forces.more:
  ru: "Не проверено ещё строк: {n}; полный список даёт -o ФАЙЛ.csv."
  en: "{n} more rows were not checked; -o FILE.csv lists them all."

terminal.rules.none: {ru: "Таких правил нет.", en: "No rule matches."}
terminal.rules.source:
  ru: "Источник: {source}. Подтверждение: {evidence}"
  en: "Source: {source}. Evidence: {evidence}"
terminal.rules.mechanics: {ru: "строительная механика", en: "mechanics"}
terminal.rules.limits: {ru: "Область применения: {limits}.", en: "Applies only if {limits}."}
terminal.rules.optional: {ru: "{meaning} (можно не задавать)", en: "{meaning} (optional)"}
terminal.rules.sound:
  ru: "Правил: {rules}, редакций: {editions}; ошибок нет"
  en: "{rules} rules in {editions} editions: no faults"
terminal.rules.faults:
  ru: "Правил: {rules}, редакций: {editions}; ошибок: {n}"
  en: "{rules} rules in {editions} editions: {n} faults"
terminal.evidence.text: {ru: "текст норм", en: "text"}
terminal.evidence.secondary: {ru: "вторичный источник", en: "secondary"}
terminal.evidence.derived: {ru: "собственный вывод", en: "derived"}
terminal.evidence.memory: {ru: "не сверено", en: "memory"}

terminal.verify.matches:
  ru: "{note}: результаты и текст всех страниц соответствуют вложенному заданию."
  en: "{note} matches the job inside it: the results and the text on every page."
terminal.verify.note:
  ru: "{note}: РАСХОЖДЕНИЕ – записка изменена после выпуска."
  en: "{note} DIFFERS: the note was changed after it was written."
terminal.verify.rule_book:
  ru: "{note}: РАСХОЖДЕНИЕ – после выпуска записки изменилась база правил. Следов правки в файле нет."
  en: "{note} DIFFERS: the rule book has changed since the note was written. The file shows no sign of editing."
terminal.verify.program:
  ru: "{note}: РАСХОЖДЕНИЕ – записка выпущена другой версией codecheck. Следов правки в файле нет."
  en: "{note} DIFFERS: another version of codecheck wrote the note. The file shows no sign of editing."
terminal.verify.installation:
  ru: "{note}: РАСХОЖДЕНИЕ с результатом пересчёта – записка подделана или свёрстана другими версиями библиотек."
  en: "{note} DIFFERS from what its job gives: it was forged, or set by other versions of the libraries."
