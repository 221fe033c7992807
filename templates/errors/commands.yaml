# Faults in what a command, the page or the API is asked to do.

audit/no_claims:
  cause: {ru: ни у одного элемента нет ручного расчёта, en: no member has claims to audit}
  cure:
    ru: "Добавьте ручной расчёт: значения или файл."
    en: Add `claims` with the hand calculation's `values` or its `file`.

command/which_member:
  ru: "выберите один элемент параметром --member: {choices}."
  en: "choose one member with --member: {choices}."
command/no_formulas:
  cause: {ru: "по методу '{method}' у элемента нет формул", en: "the member has no formulas by the method '{method}'"}
  cure: {ru: Не указывайте --method., en: Leave --method out.}
command/unreadable_folder:
  cause: {ru: "не удалось прочитать файл ({reason})", en: "cannot be read ({reason})"}
  cure: {ru: Проверьте права доступа., en: Check its permissions.}
command/no_jobs:
  cause: {ru: в папке нет заданий, en: "cannot be read, as it holds no job"}
  cure: {ru: "Расширения файлов заданий: {choices}.", en: "Jobs end with {choices}."}
command/not_vtu: {ru: имя должно иметь расширение .vtu., en: the name must end with .vtu.}
command/no_plate:
  ru: "в задании нет плит, а поля есть только у них."
  en: "the job has no plate, and only plates have fields."
command/several_notes:
  cause: {ru: для нескольких заданий выпускается несколько записок, en: several jobs make several notes}
  cure: {ru: Укажите папку в -o и формат в --format., en: "Give -o a folder, and --format."}
command/same_note:
  cause:
    ru: "записки по заданиям {path} и {value} попали бы в один файл {target}"
    en: "{path} and {value} would both write {target}"
  cure: {ru: Переименуйте одно из них., en: Rename one of them.}
command/member_type:
  cause: {ru: "типа элемента '{member_type}' нет", en: "there is no member type '{member_type}'"}
command/exists:
  cause: {ru: такой файл уже есть, en: this file exists}
  cure: {ru: Выберите другое имя или удалите его., en: "Choose another name, or remove it."}
command/format:
  cause: {ru: формат неизвестен, en: the format is not known}
  cure: {ru: "Укажите имя с одним из расширений: {choices}.", en: "End the name with one of: {choices}."}
command/language:
  cause: {ru: "язык '{lang}' неизвестен", en: "the language '{lang}' is not known"}

output/checksum:
  cause: {ru: "контрольная сумма '{checksum}' неизвестна", en: "the checksum '{checksum}' is not known"}
  cure: {ru: "Допустимые значения: crc32, md5, sha256.", en: "Use one of: crc32, md5, sha256."}
output/sheet_format:
  cause: {ru: информационно-удостоверяющий лист выпускается в PDF, en: the certifying sheet is a PDF}
  cure: {ru: Укажите имя с расширением .pdf., en: End the name with .pdf.}
output/no_job:
  cause: {ru: задание вложено только в записку в формате PDF, en: only a PDF note carries its job}
  cure: {ru: Укажите задание параметром --job., en: Name the job with --job.}
output/format:
  cause: {ru: формат записки неизвестен, en: the note's format is not known}
  cure: {ru: "Укажите имя с одним из расширений: {choices}.", en: "End the name with one of: {choices}."}
output/language:
  cause: {ru: "язык '{lang}' неизвестен", en: "the language '{lang}' is not known"}
  cure: {ru: "Допустимые значения: {choices}.", en: "Use one of: {choices}."}
output/detail:
  cause: {ru: "степень подробности '{detail}' неизвестна", en: "the detail '{detail}' is not known"}
  cure: {ru: "Допустимые значения: {choices}.", en: "Use one of: {choices}."}
output/no_folder:
  cause: {ru: "папки {parent} нет", en: "the folder {parent} does not exist"}
  cure: {ru: Создайте её или выберите другую., en: "Create it, or choose another."}
output/is_input:
  cause: {ru: это файл исходных данных, en: this is an input file}
  cure: {ru: Выберите другое имя для результата., en: Choose another name for the output.}
output/unwritable:
  cause: {ru: "не удалось записать файл ({reason})", en: "cannot be written ({reason})"}
  cure:
    ru: "Проверьте, что папка существует, а файл не открыт в другой программе."
    en: Check that its folder exists and that no other program has the file open.

page/port_in_use:
  cause: {ru: "порт {port} занят", en: "port {port} is in use"}
  cure: {ru: Выберите другой параметром --port., en: Choose another with --port.}
page/port_reserved:
  cause: {ru: "порт {port} зарезервирован Windows или другой программой", en: "port {port} is reserved by Windows or by another program"}
  cure: {ru: Выберите другой параметром --port., en: Choose another with --port.}
page/port:
  cause: {ru: "не удалось открыть порт {port} ({reason})", en: "port {port} cannot be opened ({reason})"}
  cure: {ru: Выберите другой параметром --port., en: Choose another with --port.}
page/expired:
  cause: {ru: результат устарел, en: this result is no longer kept}
  cure: {ru: Обновите страницу., en: Reload the page.}
page/malformed:
  cause: {ru: запрос не распознан, en: the request is not understood}
  cure: {ru: Обновите страницу., en: Reload the page.}
page/large:
  cause: {ru: "страница принимает файлы до {most} МБ", en: "the page takes files of up to {most} MB"}
  cure: {ru: Для больших файлов используйте командную строку., en: Use the command line for larger ones.}
page/no_job:
  cause: {ru: в файле нет задания, en: the file holds no job}
  cure: {ru: Откройте задание со списком элементов `members`., en: Open a job with a list of `members`.}
page/stopped:
  cause: {ru: расчёт прерван, en: the calculation stopped before it finished}
  cure: {ru: Запустите его снова., en: Start it again.}
page/failed:
  cause: {ru: произошла внутренняя ошибка, en: "codecheck failed, which is a fault of its own"}
  cure: {ru: Подробности выведены в окне программы., en: Its terminal has the details.}
page/no_member:
  cause: {ru: в задании нет такого элемента, en: the job has no such member}
  cure: {ru: Обновите страницу., en: Reload the page.}
page/no_table:
  cause: {ru: таблица не выбрана, en: there is no table yet}
  cure: {ru: Выберите файл или перетащите его сюда., en: "Choose its file, or drop it here."}

proof/no_job:
  cause: {ru: в этот PDF не вложено задание, en: this PDF carries no job}
  cure:
    ru: "Укажите PDF в том виде, в каком его выпустила команда `codecheck report`; с параметром --job команда `sheet` принимает любой файл."
    en: Give a PDF as `codecheck report` wrote it; `sheet` also takes any file with --job.
proof/many_pages:
  cause: {ru: "в этом PDF больше {most:,} страниц", en: "this PDF has more than {most:,} pages"}
  cure:
    ru: "Укажите PDF в том виде, в каком его выпустила команда `codecheck report`; с параметром --job команда `sheet` принимает любой файл."
    en: Give a PDF as `codecheck report` wrote it; `sheet` also takes any file with --job.
proof/later:
  cause: {ru: записка выпущена более поздней версией codecheck, en: a later codecheck wrote this note}
  cure: {ru: Обновите codecheck., en: Upgrade codecheck.}
proof/damaged:
  cause: {ru: не удалось прочитать файл как записку в формате PDF, en: this is not a readable PDF note}
  cure:
    ru: "Укажите PDF в том виде, в каком его выпустила команда `codecheck report`; с параметром --job команда `sheet` принимает любой файл."
    en: Give a PDF as `codecheck report` wrote it; `sheet` also takes any file with --job.
proof/unreadable:
  cause: {ru: "не удалось прочитать файл ({reason})", en: "cannot be read ({reason})"}
  cure: {ru: Укажите путь к записке., en: Give the path of a note.}
proof/large:
  cause: {ru: "файл больше {most:,} байт", en: "the file is larger than {most:,} bytes"}
  cure: {ru: Разделите задание., en: Split the job.}

rule/unknown:
  cause: {ru: "правила '{rule_id}' нет", en: "there is no rule '{rule_id}'"}
rule/edition:
  cause: {ru: "редакции '{edition}' нет", en: "there is no edition '{edition}'"}
rule/undeclared: {ru: "не объявлены обозначения: {choices}", en: "undeclared symbols: {choices}"}
rule/compares:
  ru: "ни одна из частей не является одним обозначением, поэтому в 'compares' нужно назвать величину той же размерности"
  en: "neither side is a lone symbol, so 'compares' must name one with their unit"
rule/exponent:
  ru: показатель степени размерной величины должен быть безразмерной постоянной
  en: "a dimensional value needs a constant, plain exponent"
rule/dimensions: {ru: "размерности не совпадают: {first} и {other}", en: "dimensions differ: {first} and {other}"}
rule/no_input:
  cause: {ru: "у правила '{id}' нет исходной величины '{name}'", en: "the rule '{id}' has no input '{name}'"}
rule/not_summed:
  cause: {ru: "величина {name} в правиле '{id}' не суммируется", en: "{name} is not summed in '{id}'"}
  cure: {ru: Передайте одну величину или массив numpy., en: "Pass one quantity, or a numpy array."}
rule/wrong_unit:
  ru: "величина {name} задана в {units}, что не переводится в '{id}'"
  en: "{name} is in {units}, which does not convert to '{id}'"
rule/not_quantity:
  ru: "величина {name} должна быть задана с единицей pint, например 1 {id}"
  en: "{name} must be a pint quantity, such as 1 {id}"
rule/not_number: {ru: "величина {name} должна быть числом", en: "{name} must be a number"}
rule/needs: {ru: "для правила '{id}' нужна величина {missing}", en: "the rule '{id}' needs {missing}"}
rule/unreadable:
  ru: "не удалось прочитать формулу '{text}': {reason}"
  en: "cannot read the formula '{text}': {reason}"
rule/not_allowed: {ru: "запись '{value}' в формуле недопустима", en: "'{value}' is not allowed in a formula"}
