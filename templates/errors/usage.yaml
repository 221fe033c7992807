# A command line that cannot be read. In English, Click words these itself.

usage/command:
  cause: {ru: "команды '{name}' нет", en: "there is no command '{name}'"}
usage/option:
  cause: {ru: "параметра {name} нет", en: "there is no option {name}"}
usage/missing:
  cause: {ru: "не указан обязательный параметр {name}", en: "{name} is missing"}
usage/value:
  cause: {ru: "значение параметра {name} не указано или недопустимо", en: "the value of {name} is missing or not allowed"}
usage/extra:
  cause: {ru: "в команде есть лишние слова; путь с пробелами заключают в кавычки", en: "the command has extra words; a path with spaces needs quotes"}
usage/see_help: {ru: "Справка: {command} --help", en: "See {command} --help"}

command/failed:
  cause: {ru: "внутренняя ошибка codecheck ({reason})", en: "codecheck failed ({reason})"}
  cure: {ru: Запустите это задание отдельно и сообщите об ошибке., en: "Run this job alone, and report it."}
command/ended:
  ru: "процесс был завершён, возможно, из-за нехватки памяти"
  en: "its process was ended, perhaps for lack of memory"

# The system's own reasons.
system/missing: {ru: нет такого файла или папки, en: No such file or directory}
system/denied: {ru: нет доступа, en: Permission denied}
system/folder: {ru: это папка, en: Is a directory}
system/not_folder: {ru: это не папка, en: Not a directory}
system/full: {ru: на диске нет места, en: No space left on device}
system/read_only: {ru: диск доступен только для чтения, en: Read-only file system}
system/long_name: {ru: слишком длинное имя, en: File name too long}
system/invalid: {ru: недопустимое имя, en: Invalid argument}
