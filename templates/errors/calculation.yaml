# Faults that show only once a member is calculated or its note is set.

beam/zones_bare:
  cause: {ru: на участке наложения зон нет продольной арматуры, en: where zones overlap there are no main bars}
  cure: {ru: Оставьте арматуру хотя бы у одной грани., en: Keep bars at one face at least.}

design/rows:
  cause:
    ru: "строк, которые не прочитаны или не относятся ни к одному элементу задания: {n}"
    en: "rows that are bad or belong to no member of the job: {n}"
  cure:
    ru: Исправьте их или дополните `elements`; команда `codecheck forces` перечисляет такие строки.
    en: Mend them, or add to `elements`; `codecheck forces` lists them.

output/no_pango:
  cause:
    ru: "для PDF нужна библиотека Pango, а она не загрузилась"
    en: "PDF needs the Pango library, which did not load"
  cure:
    ru: "Установите её (Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0`; macOS: `brew install pango`; Windows: запустите start.cmd) или сохраните записку в формате Word."
    en: "Install it (Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0`; macOS: `brew install pango`; Windows: run start.cmd), or write a .docx or .html."

plate/no_plan:
  cause: {ru: у плиты нет размеров в плане и нагрузок, en: the plate has no plan or loads}
  cure:
    ru: Задайте их или перейдите на вкладку «Таблица усилий».
    en: "Add `size` and `loads`, or run `codecheck forces TABLE`."
plate/no_bending:
  cause: {ru: ни одна нагрузка не изгибает плиту, en: no load bends the slab}
  cure: {ru: "Задайте нагрузку, приложенную вне опор.", en: Add a load that stands clear of the supports.}
plate/quadrilaterals:
  cause: {ru: для четырёхугольников все линии должны идти вдоль осей, en: quadrilaterals need every line along x or y}
  cure: {ru: "Удалите параметр, чтобы получить треугольники.", en: Remove this key to get triangles.}

section/forces_missing:
  cause: {ru: усилия не заданы, en: the forces are missing}
  cure:
    ru: Задайте их или перейдите на вкладку «Таблица усилий».
    en: "Give them as design: {M: 70 kN*m}, or run `codecheck forces TABLE`."

template/failed:
  cause: {ru: "ошибка в шаблоне: {reason}", en: "the template failed: {reason}"}
  cure:
    ru: Исправьте его; встроенные шаблоны доступны как codecheck/ИМЯ.
    en: Correct it; the built-in templates are there to extend as codecheck/NAME.
template/recursion: {ru: шаблон включает или расширяет сам себя, en: it includes or extends itself}
