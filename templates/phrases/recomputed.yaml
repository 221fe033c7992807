# What `verify` finds. The English is also in its JSON.

recomputed.bad_job:
  ru: "Вложенное задание не удалось рассчитать: {problem}"
  en: "The job inside cannot be checked: {problem}"
recomputed.templates:
  ru: "Задание использует свои шаблоны ({names}), а они могут изменить на страницах что угодно."
  en: "The job brings its own {names}, which can change anything on the pages."
recomputed.draft: {ru: "Записка является черновиком.", en: "The note is a draft."}
recomputed.redrawn:
  ru: "Текст этих страниц совпадает, но здесь они выглядят иначе; просмотрите их: {pages}."
  en: "These pages have the same text but are drawn otherwise here, so look at them: {pages}."
recomputed.more: {ru: "И ещё {n}.", en: "And {n} more."}
recomputed.file_changed: {ru: "Вложенный файл {name} изменён.", en: "The embedded {name} was changed."}
recomputed.file_removed: {ru: "Вложенный файл {name} удалён.", en: "The embedded {name} was removed."}
recomputed.page_count:
  ru: "Страниц в записке: {n}, а при выпуске было {written}."
  en: "The note has {n} pages, and was written with {written}."
recomputed.pages:
  ru: "После выпуска изменены страницы: {pages}."
  en: "Pages changed since the note was written: {pages}."
recomputed.annotation:
  ru: "На странице {n} есть аннотация, которая может закрывать текст."
  en: "Page {n} has an annotation, which can cover its text."
recomputed.rule_book:
  ru: "База правил записки – {theirs}, текущая – {ours}. Из применённых правил изменились: {rules}."
  en: "The note's rule book is {theirs} and this one is {ours}. Changed among the rules that it applied: {rules}."
recomputed.none: {ru: "нет", en: "none"}
recomputed.program:
  ru: "Записка выпущена в codecheck {theirs}, а установлена версия {ours}."
  en: "The note was written by codecheck {theirs}, and this is {ours}."
recomputed.items:
  ru: "{at}: в записке записей – {stored}, при пересчёте – {fresh}"
  en: "{at}: the note has {stored} items, recomputed {fresh}"
recomputed.value:
  ru: "{at}: в записке {stored}, при пересчёте {fresh}"
  en: "{at}: the note has {stored}, recomputed {fresh}"
recomputed.place: {ru: "страница {n}, после {after}", en: "page {n}, after {after}"}
