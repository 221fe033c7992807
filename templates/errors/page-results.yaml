page/no_note:
  cause: {ru: файл не выбран или пуст, en: "no file was chosen, or it is empty"}
  cure: {ru: Перетащите готовую записку., en: Drop a finished note.}
page/no_project:
  cause: {ru: "в этом файле нет задания, а значит, обозначения и фамилий", en: "this file carries no job, and so no designation or signers"}
  cure: {ru: Откройте его проект на вкладке «Расчёт»., en: Open its project under Calculation.}

# The page's own wording of a fault whose cure is a command.
page/missing:
  cause: {ru: значение не задано, en: this is not given}
  cure: {ru: Заполните поле., en: Fill it in.}
page/no_plan:
  cause: {ru: у плиты не заданы план и нагрузки, en: the plate has no plan or loads}
  cure:
    ru: Задайте их или назначьте плите элементы на вкладке «Таблица усилий».
    en: Give them, or assign it elements under Force table.
page/no_forces:
  cause: {ru: не заданы усилия, en: the forces are missing}
  cure:
    ru: Задайте их. Записка по таблице усилий скачивается на вкладке «Таблица усилий».
    en: Give them. The note on a force table is under Force table.
page/loose_rows:
  cause: {ru: "строк с ошибками или без элемента проекта: {n}", en: "rows that are bad or have no member: {n}"}
  cure:
    ru: Назначьте элемент каждой группе; ошибочные строки перечислит проверка таблицы.
    en: Give every group a member; checking the table lists the bad rows.
page/note_without_job:
  cause: {ru: в этом PDF нет задания, en: this PDF carries no job}
  cure: &as_downloaded {ru: "Нужен файл в том виде, в каком он скачан с этой страницы.", en: Give the file as it was downloaded from this page.}
page/damaged_note:
  cause: {ru: файл не читается как записка в PDF, en: this is not a readable PDF note}
  cure: *as_downloaded
