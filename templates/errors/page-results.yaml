page/no_note:
  cause: {ru: файл не выбран или пуст, en: "no file was chosen, or it is empty"}
  cure: {ru: Перетащите готовую записку., en: Drop a finished note.}
page/no_project:
  cause: {ru: "в этом файле нет задания, а значит, обозначения и фамилий", en: "this file carries no job, and so no designation or signers"}
  cure: {ru: Откройте его проект на вкладке «Расчёт»., en: Open its project under Calculation.}
