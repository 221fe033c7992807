page.type.plate:
  ru: Плита на стенах или любого очертания
  en: Slab on walls, or of any outline
page.type.flat-slab:
  ru: Безбалочное перекрытие по осям
  en: Flat slab on a grid of axes
page.about.slab:
  ru: Полоса плиты в один или несколько пролётов, консоль
  en: A strip of one or more spans, or a cantilever
page.about.beam:
  ru: Разрезная или неразрезная, прямоугольная или тавровая
  en: Simple or continuous, rectangular or T
page.about.flat-slab:
  ru: Шаги осей, колонны, нагрузки; арматура подбирается
  en: Spacings, columns and loads; the bars are chosen
page.about.plate:
  ru: Отверстия, балки, фундаментная плита
  en: Openings, beams, rafts
page.about.waffle:
  ru: Рёбра в двух направлениях и контурная балка
  en: Ribs both ways, and an edge beam
page.about.column:
  ru: По заданным усилиям, с учётом гибкости
  en: Under given forces, with its slenderness
page.about.wall:
  ru: Метр стены по заданным усилиям
  en: A metre of it, under given forces
page.about.section:
  ru: Прочность и трещины по усилиям из вашего расчёта
  en: Strength and cracks, under your own forces
page.about.punching:
  ru: Плита у средней, крайней или угловой колонны
  en: A slab at an inner, edge or corner column
page.about.bearing:
  ru: Смятие под опорой, косвенные сетки
  en: A force on a small area, with or without meshes
page.about.corbel:
  ru: Консоль колонны по приложению Ж
  en: A column's corbel, by appendix Ж
page.about.hollow-core:
  ru: Сборная, предварительно напряжённая
  en: Precast and pretensioned
page.undo:
  ru: Отменить
  en: Undo
page.project:
  ru: Проект
  en: Project
page.members:
  ru: Элементы
  en: Members
page.add_member:
  ru: Добавить элемент
  en: Add a member
page.remove_member:
  ru: Удалить элемент
  en: Remove the member
page.duplicate:
  ru: Копировать элемент
  en: Duplicate the member
page.move_up:
  ru: Выше
  en: Move up
page.removed:
  ru: "Элемент {id} удалён. Его вернёт кнопка «Отменить»."
  en: "{id} is removed. Undo brings it back."
page.same_mark:
  ru: Такая марка уже есть в проекте.
  en: Another member has this mark.
page.head:
  ru: Титульный лист, подписи и нормы
  en: Title page, signatures and code
page.overview:
  ru: Сводка по элементам
  en: The members at a glance
page.tally:
  ru: "Элементов: {all}. Проходят: {passes}. Не проходят: {fails}. Без заключения: {open}."
  en: "Members: {all}. Pass: {passes}. Fail: {fails}. Without a verdict: {open}."
page.overview.type:
  ru: Вид
  en: Type
page.overview.verdict:
  ru: Заключение
  en: Verdict
page.overview.utilization:
  ru: Использование
  en: Utilisation
page.overview.check:
  ru: Определяющая проверка
  en: Governing check
page.status.passes:
  ru: проходит
  en: passes
page.status.fails:
  ru: не проходит
  en: fails
page.status.incomplete:
  ru: не подтверждено
  en: incomplete
page.status.waiting:
  ru: идёт расчёт…
  en: checking…
page.status.stopped:
  ru: остановлен
  en: stopped
page.status.refused:
  ru: исправьте данные
  en: correct the inputs
page.status.table:
  ru: по таблице усилий
  en: by a force table
page.search:
  ru: Найти параметр
  en: Find a field
page.search_example:
  ru: Найти параметр…
  en: Find a field…
page.nothing_found:
  ru: Ничего не найдено
  en: Nothing is found
page.add_key:
  ru: Другие параметры
  en: Other fields
page.other_choice:
  ru: другое…
  en: other…
page.unit_of:
  ru: единица
  en: unit
page.group.scheme:
  ru: Схема
  en: Scheme
page.group.section:
  ru: Сечение
  en: Section
page.group.materials:
  ru: Материалы
  en: Materials
page.group.loads:
  ru: Нагрузки, нормативные значения
  en: Loads, characteristic values
page.group.forces:
  ru: Усилия
  en: Forces
page.group.prestress:
  ru: Предварительное напряжение
  en: Prestress
page.group.bars:
  ru: Армирование
  en: Bars
page.group.conditions:
  ru: Условия работы
  en: Conditions
page.group.method:
  ru: Метод расчёта
  en: Method
page.group.other:
  ru: Прочее
  en: Other
page.span:
  ru: "Пролёт {n}"
  en: "Span {n}"
page.support:
  ru: "Опора {n}"
  en: "Support {n}"
page.add_span:
  ru: Добавить пролёт
  en: Add a span
page.remove_span:
  ru: Убрать последний пролёт
  en: Remove the last span
page.spacings_x:
  ru: Шаги осей по x
  en: Spacings along x
page.spacings_y:
  ru: Шаги осей по y
  en: Spacings along y
page.spacings_hint:
  ru: "Через пробел: 6 7,2 6. Равные шаги: 3×6 или 3*6."
  en: "With spaces between: 6 7.2 6. Equal ones: 3×6 or 3*6."
page.overhang:
  ru: Свес за оси
  en: Overhang
page.overhang_hint:
  ru: От крайних осей до края плиты, не меньше половины колонны.
  en: From the outer axes to the slab's edge; at least half a column.
page.uneven:
  ru: разный
  en: varies
page.add_row:
  ru: Строка
  en: Row
page.add_combination:
  ru: Сочетание
  en: Combination
page.copy_row:
  ru: Копировать строку
  en: Copy the row
page.remove_row:
  ru: Удалить строку
  en: Remove the row
page.paste:
  ru: Вставить из Excel
  en: Paste from a spreadsheet
page.paste_about:
  ru: "Скопируйте ячейки, с заголовками или без, и вставьте их сюда. Единицы можно указать в заголовках. Без заголовков порядок столбцов такой: {columns}."
  en: "Copy the cells, with their header or without, and paste them here. A header may give units. Without one, the columns are: {columns}."
page.paste_replace:
  ru: Заменить строки
  en: Replace the rows
page.paste_append:
  ru: Добавить к строкам
  en: Add to the rows
page.pasted:
  ru: "Вставлено строк: {n}."
  en: "Rows pasted: {n}."
page.pasted_without:
  ru: "Пропущены столбцы: {names}."
  en: "Columns left out: {names}."
page.pasted_skipping:
  ru: "Пропущены строки: {names}."
  en: "Rows left out: {names}."
page.pasted_too_many:
  ru: "Ничего не вставлено: в строках больше столбцов, чем в таблице. Скопируйте их вместе с заголовками."
  en: "Nothing is pasted: the rows have more columns than the table. Copy them with their header."
page.pasted_unknown_set:
  ru: "Ничего не вставлено: вид усилий «{name}» неизвестен. Укажите: {names}."
  en: "Nothing is pasted: “{name}” is not a kind of forces. Write one of: {names}."
page.pasted_one_set:
  ru: "Ничего не вставлено: для этого элемента задаётся одно сочетание."
  en: "Nothing is pasted: this member takes one combination."
page.column.by_code:
  ru: По СП 20
  en: By SP 20
page.column.set:
  ru: Вид усилий
  en: Kind of forces
page.column.on_axes:
  ru: По всем осям
  en: On all axes
page.column.at.0:
  ru: Центр x
  en: Centre x
page.column.at.1:
  ru: Центр y
  en: Centre y
page.column.0:
  ru: x
  en: x
page.column.1:
  ru: y
  en: y
page.column.x.0:
  ru: x от
  en: x from
page.column.x.1:
  ru: x до
  en: x to
page.column.y.0:
  ru: y от
  en: y from
page.column.y.1:
  ru: y до
  en: y to
page.column.line.0.0:
  ru: Начало x
  en: Start x
page.column.line.0.1:
  ru: Начало y
  en: Start y
page.column.line.1.0:
  ru: Конец x
  en: End x
page.column.line.1.1:
  ru: Конец y
  en: End y
page.column.bottom.x.bars:
  ru: Низ, вдоль x
  en: Bottom, along x
page.column.bottom.y.bars:
  ru: Низ, вдоль y
  en: Bottom, along y
page.column.top.x.bars:
  ru: Верх, вдоль x
  en: Top, along x
page.column.top.y.bars:
  ru: Верх, вдоль y
  en: Top, along y
page.example.bars:
  ru: "3Ø16"
  en: "3Ø16"
page.example.mesh:
  ru: Ø12 шаг 200
  en: Ø12@200
page.example.stirrups:
  ru: "2Ø8"
  en: "2Ø8"
page.by_default:
  ru: авто
  en: auto
page.design_more:
  ru: Дополнить заданную
  en: Add to the given bars
page.design_more_hint:
  ru: Оставить заданные сетки и подобрать недостающие, зоны усиления и поперечную арматуру
  en: Keep the given meshes, and choose the missing ones, the zones of extra bars and the links
page.choice.supports.free:
  ru: свободный конец
  en: free end
page.choice.edges.free:
  ru: свободный
  en: free
page.choice.flush.top:
  ru: верхняя
  en: top
page.choice.flush.bottom:
  ru: нижняя
  en: bottom
page.choice.flush.none:
  ru: нет
  en: neither
page.choice.flange.free:
  ru: консольные свесы
  en: free overhangs
page.choice.deflection_load.total:
  ru: полная
  en: total
page.choice.deflection_load.sustained:
  ru: постоянная и длительная
  en: sustained
page.choice.joint.resting:
  ru: свободно опирается
  en: resting
page.choice.joint.monolithic:
  ru: монолитный
  en: monolithic
page.choice.units.mm:
  ru: мм
  en: mm
page.choice.units.cm:
  ru: см
  en: cm
page.choice.units.m:
  ru: м
  en: m
page.choice.edge.x0:
  ru: x = 0
  en: x = 0
page.choice.edge.x1:
  ru: противоположный по x
  en: opposite along x
page.choice.edge.y0:
  ru: y = 0
  en: y = 0
page.choice.edge.y1:
  ru: противоположный по y
  en: opposite along y
page.choice.code.SP63.13330.2018:
  ru: СП 63.13330.2018
  en: SP 63.13330.2018
page.choice.code.SP63.13330.2012:
  ru: СП 63.13330.2012
  en: SP 63.13330.2012
page.choice.code.SP52-101-2003:
  ru: СП 52-101-2003
  en: SP 52-101-2003
page.overview_link:
  ru: Сводка, титульный лист
  en: Overview and title page
page.noun.slab:
  ru: Плита
  en: Slab
page.noun.beam:
  ru: Балка
  en: Beam
page.noun.plate:
  ru: Плита
  en: Slab
page.noun.waffle:
  ru: Кессонная плита
  en: Waffle slab
page.noun.section:
  ru: Сечение
  en: Section
page.noun.column:
  ru: Колонна
  en: Column
page.noun.wall:
  ru: Стена
  en: Wall
page.noun.punching:
  ru: Продавливание
  en: Punching
page.noun.bearing:
  ru: Местное сжатие
  en: Bearing
page.noun.corbel:
  ru: Консоль
  en: Corbel
page.group.ribs:
  ru: Рёбра и контурная балка
  en: Ribs and the contour beam
page.as.h.value:
  ru: постоянная
  en: constant
page.as.edges.value:
  ru: у всех краёв
  en: at all edges
page.as.mesh.value:
  ru: размером элемента
  en: by an element's size
page.spacings_unread:
  ru: Шаги не прочитаны.
  en: The spacings cannot be read.
page.start_drawing:
  ru: Перекрытие из чертежа DXF
  en: Floor from a DXF drawing
page.about.drawing:
  ru: Контур, колонны и стены берутся со слоёв чертежа
  en: Its layers give the outline, columns and walls
page.start_table:
  ru: По таблице усилий
  en: From a force table
page.about.table:
  ru: Элементы из расчёта в ЛИРА-САПР или SCAD
  en: The elements of a LIRA-SAPR or SCAD model
page.tabulated:
  ru: по СП
  en: by SP
page.pasted_ask:
  ru: Не все столбцы распознаны. Укажите, что в них
  en: Not every column is known. Say what they hold
page.pasted_column:
  ru: "Столбец {n}"
  en: "Column {n}"
page.pasted_sustained:
  ru: "{name}, длительная часть"
  en: "{name}, sustained part"
page.pasted_twice:
  ru: Эта величина уже выбрана для другого столбца.
  en: Another column already holds this.
page.pasted_skip:
  ru: пропустить
  en: leave out
page.paste_go:
  ru: Вставить
  en: Paste
page.weight_twice:
  ru: "Похоже, собственный вес учтён дважды: в строке «{name}» и по размерам сечения. Удалите строку или снимите флажок ниже."
  en: "The self-weight seems to count twice: in the row “{name}” and from the section's sizes. Remove the row, or clear the tick below."
page.left_zones:
  ru: Опоры сдвинулись, а зоны армирования остались на прежних местах. Подберите арматуру заново или поправьте зоны.
  en: The supports have moved, but the zones of bars have not. Choose the bars again, or correct the zones.
page.keep_zones:
  ru: Оставить как есть
  en: Keep them
page.status.away:
  ru: нет связи
  en: no answer
page.closed:
  ru: Проект закрыт. Если он не был сохранён, его вернёт кнопка «Отменить».
  en: The project is closed. If it was not saved, Undo brings it back.
page.drop_elsewhere:
  ru: Сюда можно перетащить задание (.yaml, .json) или чертёж DXF. Для таблицы усилий, ручного расчёта и готовой записки есть свои вкладки.
  en: Drop a job (.yaml, .json) or a DXF drawing here. A force table, a hand calculation and a finished note have their own tabs.
page.other_kind:
  ru: "Файл такого вида здесь не читается. Подходят: {kinds}."
  en: "This kind of file is not read here. These are: {kinds}."
