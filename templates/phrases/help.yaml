# `--help`. cli/help.py says how a command and its parameters find their keys.

help.usage: {ru: "Вызов: {command} [ПАРАМЕТРЫ] {arguments}", en: "Usage: {command} [OPTIONS] {arguments}"}
help.command: {ru: "КОМАНДА ...", en: "COMMAND ..."}
help.commands: {ru: "Команды", en: "Commands"}
help.arguments: {ru: "Аргументы", en: "Arguments"}
help.options: {ru: "Параметры", en: "Options"}
help.required: {ru: "Обязательный параметр.", en: "Required."}
help.default: {ru: "По умолчанию: {value}.", en: "Default: {value}."}

help.option.help: {ru: "Показать эту справку.", en: "Show this help."}
help.option.version: {ru: "Показать номер версии.", en: "Print the version."}
help.option.lang:
  ru: "Язык сообщений: ru или en. По умолчанию в терминале – язык системы."
  en: "The messages' language: ru or en. Default on a terminal: the system's."
help.option.job: {ru: "Файл задания в формате YAML или JSON.", en: "A YAML or JSON job file."}
help.option.jobs:
  ru: "Файлы заданий в формате YAML или JSON либо папки с ними."
  en: "YAML or JSON job files, or folders of them."
help.option.processes: {ru: "Сколько заданий считать одновременно.", en: "How many jobs to run at once."}
help.option.as_json: {ru: "Вывести результат в формате JSON.", en: "Print the result as JSON."}
help.option.output: {ru: "Новый файл. Без него задание выводится на экран.", en: "A new file. Default: print the job."}
help.option.member: {ru: "Марка элемента, если в задании их несколько.", en: "The member's id, if the job has several."}
help.option.code: {ru: "Редакция норм, как в поле code задания.", en: "The edition, as a job's `code` names it."}
help.option.kind:
  ru: "Вид сочетаний, если он не указан в таблице усилий: design (расчётные), design_long (их длительная часть), service (нормативные) или service_long."
  en: "Where the force table does not say: design, design_long, service or service_long."
help.option.units:
  ru: "Единицы для столбцов таблицы усилий, в которых они не указаны, например kN,m."
  en: "For the force table's columns that have none, such as kN,m."
help.option.flip:
  ru: "Усилия, знак которых нужно изменить, например Mx,My."
  en: "Forces whose sign to reverse, such as Mx,My."
help.option.ignore:
  ru: "Усилия, которые считать нулевыми, например \"Qy,Mk<2 kN*m\"."
  en: "Forces to take as zero, such as \"Qy,Mk<2 kN*m\"."

help.codecheck:
  ru: "Расчёт железобетонных конструкций по СП 63.13330 и выпуск расчётных записок."
  en: "Check reinforced concrete to SP 63.13330 and write calculation notes."

help.serve:
  ru: "Открыть страницу в браузере, чтобы работать без командной строки."
  en: "Open the local page, for working without a terminal."
help.serve.exit: {ru: "Остановка: Ctrl+C.", en: "Ctrl-C stops it."}
help.serve.port: {ru: "Порт на 127.0.0.1; 0 – любой свободный.", en: "On 127.0.0.1; 0 takes any free one."}
help.serve.browser: {ru: "Открывать ли страницу в браузере.", en: "Open the page in the browser."}

help.new: {ru: "Создать заготовку задания.", en: "Print a commented job to start from."}
help.new.member_type: {ru: "Тип элемента: {types}.", en: "One of: {types}."}

help.check: {ru: "Проверить элементы задания.", en: "Check jobs."}
help.check.exit:
  ru: "Код возврата: 0 – все проверки пройдены; 1 – проверка не пройдена или её не удалось выполнить; 2 – ошибка в исходных данных."
  en: "Exits 0 if every check holds, 1 if one fails or could not be made, 2 on bad input."
help.check.as_json:
  ru: "Вывести результат в формате JSON; для нескольких заданий – списком."
  en: "Print the result as JSON; a list for several jobs."

help.design:
  ru: "Подобрать арматуру, записать задание с ней и показать расход стали."
  en: "Write the job with bars that pass and can be built, and print their mass."
help.design.exit: {ru: "Код возврата 1, если подобрать арматуру не удалось.", en: "Exits 1 if none pass."}
help.design.table: {ru: "Таблица усилий, по которой подбирается арматура.", en: "A force table to choose the bars for."}

help.capacity:
  ru: "Найти наибольшую допустимую временную нагрузку и проверку, которая её ограничивает."
  en: "Find the greatest live load, and the check that stops it."
help.capacity.exit:
  ru: "Код возврата 1, если такой нагрузки нет или она найдена с оговорками."
  en: "Exits 1 if there is none, or only a conditional one."
help.capacity.member:
  ru: "Марка элемента. По умолчанию – все плиты, балки и перекрытия."
  en: "One member's id. Default: every slab, beam and floor."

help.forces:
  ru: "Проверить каждую строку таблицы усилий из ЛИРА-САПР или SCAD."
  en: "Check every row of a LIRA-SAPR or SCAD force table."
help.forces.exit:
  ru: "Код возврата – как у check; строка с ошибкой считается ошибкой в исходных данных."
  en: "Exits as check does; a bad row is bad input."
help.forces.table: {ru: "Таблица усилий в формате xls, xlsx или CSV.", en: "An xls, xlsx or CSV table of forces."}
help.forces.job: {ru: "Задание с сечениями, колоннами и плитами.", en: "The job with the sections, columns and plates."}
help.forces.outputs:
  ru: "Записка либо результаты всех строк в .xlsx или .csv. Можно указать несколько раз."
  en: "A note, or every row as .xlsx or .csv. May repeat."
help.forces.lang:
  ru: "Язык файлов и сообщений: ru, en или both (файлы на двух языках)."
  en: "The language of the outputs and messages: ru, en or both."
help.forces.detail:
  ru: "Подробность записки: full – каждая формула один раз; trace – все шаги."
  en: "The note's: full for each formula once, or trace."
help.forces.worst: {ru: "Сколько наиболее невыгодных строк показать.", en: "How many of the worst rows to print."}

help.audit: {ru: "Проверить ручной расчёт.", en: "Audit a hand calculation."}
help.audit.exit:
  ru: "Код возврата: 1 – в расчёте найдена ошибка; 2 – ошибка в исходных данных."
  en: "Exits 1 if an error is found, 2 on bad input."
help.audit.path:
  ru: "Задание с ручным расчётом либо документ: Word, PDF, Excel, текст."
  en: "A job with claims, or a document: Word, PDF, Excel, text."
help.audit.output: {ru: "Файл заключения по проверке.", en: "A review note to write."}
help.audit.lang:
  ru: "Язык заключения и сообщений: ru, en или both (заключение на двух языках)."
  en: "The language of the review note and messages: ru, en or both."
help.audit.comments:
  ru: "Копия файла Word с замечаниями в примечаниях."
  en: "A copy of the Word file, with the remarks as comments."
help.audit.strict:
  ru: "Код возврата 1 и в том случае, если ничего не удалось проверить."
  en: "Also exit 1 if nothing could be checked."

help.report: {ru: "Выпустить расчётную записку.", en: "Write calculation notes."}
help.report.exit:
  ru: "Код возврата: 0 – записки выпущены, каков бы ни был результат проверок; 2 – задание не принято."
  en: "Exits 0 once they are written, whatever the verdict; 2 if a job is refused."
help.report.output:
  ru: "Файл .pdf, .docx или .html либо папка. По умолчанию: JOB.pdf."
  en: "A .pdf, .docx or .html file, or a folder. Default: JOB.pdf."
help.report.lang:
  ru: "Язык записки и сообщений: ru, en или both (записка на двух языках)."
  en: "The language of the note and messages: ru, en or both."
help.report.detail:
  ru: "Подробность: full – каждая формула один раз; trace – все шаги; brief – определяющая проверка."
  en: "full: each formula once; trace: every step; brief: the worst check."
help.report.suffix:
  ru: "pdf, docx или html, если в -o не указан файл."
  en: "pdf, docx or html, unless -o names a file."

help.sheet:
  ru: "Выпустить информационно-удостоверяющий лист (ИУЛ) к готовой записке."
  en: "Write the certifying sheet (ИУЛ) of a finished note, with its checksum."
help.sheet.note: {ru: "Готовый файл.", en: "The finished file."}
help.sheet.output: {ru: "Файл .pdf. По умолчанию: NOTE-УЛ.pdf.", en: "A .pdf file. Default: NOTE-УЛ.pdf."}
help.sheet.checksum: {ru: "Контрольная сумма: crc32, md5 или sha256.", en: "crc32, md5 or sha256."}
help.sheet.job: {ru: "Задание, если оно не вложено в файл.", en: "The job, for a file that does not carry one."}
help.sheet.lang:
  ru: "Язык листа и сообщений: ru, en или both (лист на двух языках)."
  en: "The language of the sheet and messages: ru, en or both."

help.verify:
  ru: "Пересчитать записку по вложенному в неё заданию и сверить результаты."
  en: "Recompute a note from the job inside it."
help.verify.exit: {ru: "Код возврата 1, если есть расхождения.", en: "Exits 1 if it differs."}
help.verify.note:
  ru: "Записка, выпущенная командой report, audit или forces."
  en: "A note that `report`, `audit` or `forces` wrote."

help.claims:
  ru: "Выгрузить все шаги расчёта элемента в CSV, в формате для команды audit."
  en: "Write every step of a member's calculation as claims, in CSV."
help.claims.output:
  ru: "Новый файл .csv. Без него таблица выводится на экран."
  en: "A new .csv file. Default: print it."
help.claims.method: {ru: "sp63 (формулы СП 63) или manual (Пособие).", en: "sp63 or manual."}

help.export:
  ru: "Выгрузить поля усилий и перемещений плит в VTU для ParaView."
  en: "Write the fields of the job's plates as VTU, for ParaView."
help.export.output: {ru: "Файл .vtu. По умолчанию – по имени задания.", en: "A .vtu file. Default: the job's name."}

help.rules: {ru: "Найти, показать и проверить формулы норм.", en: "List, show and verify the rules."}
help.rules.list:
  ru: "Показать все правила или те, в которых есть все указанные слова."
  en: "Every rule, or those that match all the words, with its source and evidence."
help.rules.list.exit: {ru: "Код возврата 1, если ничего не найдено.", en: "Exits 1 if none does."}
help.rules.list.words:
  ru: "Части идентификатора, названия на любом из двух языков, ссылки или обозначения результата."
  en: "Parts of an id, a title in either language, a source or a result's symbol."
help.rules.show:
  ru: "Показать правило: формулу или таблицу, область применения и обозначения."
  en: "One rule: its formula or table, its limits and its symbols."
help.rules.show.rule_id: {ru: "Идентификатор из списка rules list.", en: "An id from `rules list`."}
help.rules.verify:
  ru: "Проверить обозначения и размерности всех правил во всех редакциях."
  en: "Check the symbols and dimensions of every rule in every edition."
help.rules.verify.exit: {ru: "Код возврата 1, если есть ошибки.", en: "Exits 1 on a fault."}
