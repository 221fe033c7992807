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

# The system's own reasons, by their English words.
system/No such file or directory: {ru: нет такого файла или папки, en: No such file or directory}
system/Permission denied: {ru: нет доступа, en: Permission denied}
system/Is a directory: {ru: это папка, en: Is a directory}
system/Not a directory: {ru: это не папка, en: Not a directory}
system/No space left on device: {ru: на диске нет места, en: No space left on device}
system/Read-only file system: {ru: диск доступен только для чтения, en: Read-only file system}
system/File name too long: {ru: слишком длинное имя, en: File name too long}
system/Invalid argument: {ru: недопустимое имя, en: Invalid argument}
