# The local page: its results, plans, force tables and finished notes
page.go_on: {ru: "Продолжить расчёт", en: "Go on calculating"}
page.not_yet: {ru: "идёт расчёт", en: "being calculated"}
page.no_verdict_yet: {ru: "заключения пока нет", en: "no verdict yet"}
page.so_far_linear:
  ru: "Предварительно, по линейному расчёту. Прогибы ещё не проверены."
  en: "Preliminary, by the linear analysis. Deflection is not yet checked."
page.so_far_formulas:
  ru: "Предварительно, по формулам. Расчёт по деформационной модели не закончен."
  en: "Preliminary, by the formulas. The deformation model has not finished."
page.from_table: {ru: "проверяется по таблице усилий", en: "is checked against the force table"}
page.to_table: {ru: "Перейти к таблице усилий", en: "Go to the force table"}
page.cautions: {ru: "Предупреждения и допущения", en: "Warnings and assumptions"}
page.caution_count: {ru: "Предупреждений: {n}", en: "Warnings: {n}"}
page.notices: {ru: "Замечания перед выпуском", en: "Notices before issue"}
page.doing_linear: {ru: "Линейный расчёт", en: "Linear analysis"}
page.doing_drawing: {ru: "Чтение чертежа…", en: "Reading the drawing…"}
page.doing_groups: {ru: "Чтение таблицы", en: "Reading the table"}
page.doing_table_design: {ru: "Подбор арматуры по таблице", en: "Choosing bars for the table"}
page.doing_verify: {ru: "Пересчёт записки", en: "Recomputing the note"}
page.doing_sheet: {ru: "Оформление удостоверяющего листа", en: "Setting the certifying sheet"}
page.scope: {ru: "Состав записки", en: "What the note covers"}
page.scope_project: {ru: "Проект", en: "Project"}
page.scope_member: {ru: "Элемент", en: "Member"}
page.detail_full: {ru: "полная", en: "full"}
page.detail_brief: {ru: "краткая", en: "brief"}
page.detail_trace: {ru: "все шаги", en: "every step"}
page.in_ru: {ru: "рус.", en: "Russian"}
page.in_en: {ru: "англ.", en: "English"}
page.in_both: {ru: "рус. и англ.", en: "both"}
page.enlarge: {ru: "Крупнее", en: "Enlarge"}
page.shrink: {ru: "Свернуть", en: "Close"}
page.enlarge_hint:
  ru: "На всё окно. Колесо мыши меняет масштаб плана, перетаскивание сдвигает его."
  en: "Fills the window. The wheel zooms a plan, and dragging moves it."
page.tab_use: {ru: "Использование", en: "Utilisation"}
page.tab_moments: {ru: "Моменты", en: "Moments"}
page.tab_steel: {ru: "Арматура", en: "Steel"}
page.tab_cracks: {ru: "Трещины", en: "Cracks"}
page.tab_deflection: {ru: "Прогиб", en: "Deflection"}
page.tab_diagrams: {ru: "Эпюры", en: "Diagrams"}
page.tab_scheme: {ru: "Схема", en: "Scheme"}
page.tab_section: {ru: "Сечение", en: "Section"}
page.tab_contour: {ru: "Контур", en: "Contour"}
page.tab_chart: {ru: "График", en: "Chart"}
page.tab_mesh: {ru: "Сетка КЭ", en: "Mesh"}
page.tab_patterns: {ru: "Загружения", en: "Load patterns"}
page.tab_figure: {ru: "Рисунок", en: "Figure"}
page.face_bottom: {ru: "низ", en: "bottom"}
page.face_top: {ru: "верх", en: "top"}
page.tab_state: {ru: "Напряжения", en: "Stresses"}
page.tab_other: {ru: "Прочее", en: "More"}
page.tab_plan: {ru: "План", en: "Plan"}
page.tab_issue: {ru: "Выпуск", en: "Issue"}
page.by_model: {ru: "по деформационной модели", en: "by the deformation model"}
page.by_linear: {ru: "по линейному расчёту", en: "by the linear analysis"}
page.linear_moments:
  ru: "Огибающая крутящих моментов от полной расчётной нагрузки"
  en: "Envelope of twisting moments under the total design load"
page.linear_deflection:
  ru: "Прогиб по линейному расчёту от нормативной нагрузки"
  en: "The linear deflection under the service load"
page.crack_map: {ru: "Ширина непродолжительного раскрытия трещин", en: "Short-term crack width"}
page.part_columns: {ru: "Колонна", en: "Column"}
page.part_walls: {ru: "Стена", en: "Wall"}
page.part_beams: {ru: "Балка", en: "Beam"}
page.part_openings: {ru: "Отверстие", en: "Opening"}
page.mark_columns: {ru: "К", en: "C"}
page.mark_walls: {ru: "Ст", en: "W"}
page.mark_beams: {ru: "Б", en: "B"}
page.mark_openings: {ru: "Отв. ", en: "Opening "}
page.mark_zones: {ru: "Зона ", en: "Zone "}
page.mark_thickenings: {ru: "Утолщение ", en: "Thickening "}
page.take_back: {ru: "Отменить", en: "Undo"}
page.from_dxf: {ru: "Из DXF", en: "From DXF"}
page.plan_hint:
  ru: "Щёлкните колонну, стену, балку или отверстие, чтобы изменить их. При перетаскивании действует привязка к осям; Alt её отключает."
  en: "Click a column, wall, beam or opening to change it. Dragging snaps to the axes; Alt turns that off."
page.no_outline:
  ru: "Задайте размеры плиты или перетащите сюда чертёж DXF."
  en: "Give the slab's size, or drop a DXF drawing here."
page.place_columns: {ru: "Укажите место колонны. Esc – отмена.", en: "Click where the column stands. Esc cancels."}
page.place_walls:
  ru: "Укажите начало и конец оси стены. Esc – отмена."
  en: "Click each end of the wall's axis. Esc cancels."
page.place_beams:
  ru: "Укажите начало и конец оси балки. Esc – отмена."
  en: "Click each end of the beam's axis. Esc cancels."
page.place_openings:
  ru: "Укажите два противоположных угла отверстия. Esc – отмена."
  en: "Click two opposite corners of the opening. Esc cancels."
page.size_along_x: {ru: "размер по x", en: "size in x"}
page.size_along_y: {ru: "размер по y", en: "size in y"}
page.size_d: {ru: "диаметр", en: "diameter"}
page.size_thickness: {ru: "толщина", en: "thickness"}
page.type_mm: {ru: "Введите число в миллиметрах.", en: "Type a number of millimetres."}
page.layer: {ru: "Слой", en: "Layer"}
page.layer_role: {ru: "Прочитан как", en: "Read as"}
page.layer_taken: {ru: "Учтено / всего", en: "Taken / all"}
page.role_none: {ru: "не учитывать", en: "passed over"}
page.role_outline: {ru: "контур плиты", en: "slab's outline"}
page.role_openings: {ru: "отверстия", en: "openings"}
page.role_walls: {ru: "стены", en: "walls"}
page.role_columns: {ru: "колонны", en: "columns"}
page.role_beams: {ru: "балки", en: "beams"}
page.role_axes: {ru: "оси", en: "axes"}
page.drawing_units: {ru: "Единицы чертежа", en: "The drawing's units"}
page.as_in_drawing: {ru: "определить по чертежу", en: "find from the drawing"}
page.import_storey: {ru: "Высота этажа, мм", en: "Storey height, mm"}
page.import_beam_h: {ru: "Высота балок с плитой, мм", en: "Beams' depth with the slab, mm"}
page.import_beam_b: {ru: "Ширина балок, заданных осью, мм", en: "Width of beams drawn as lines, mm"}
page.import_new: {ru: "Создать плиту", en: "Make a slab"}
page.import_into: {ru: "Заменить план в", en: "Replace the plan of"}
page.mend_layers:
  ru: "Укажите в списке, что начерчено на каждом слое, и проверьте единицы чертежа."
  en: "Say in the list what each layer holds, and check the drawing's units."
page.save_as_dxf: {ru: "Сохраните чертёж в формате DXF любой версии.", en: "Save the drawing as a DXF of any version."}
page.table_about:
  ru: "Перетащите таблицу усилий из ЛИРА-САПР или SCAD. Программа предложит группы конечных элементов; назначьте каждой сечение, и все строки будут проверены."
  en: "Drop a force table from LIRA-SAPR or SCAD. Its elements are put into groups; give each group a member, and every row is checked."
page.table_units: {ru: "Единицы силы и длины", en: "Units of force and length"}
page.table_kind: {ru: "Вид усилий", en: "Kind of forces"}
page.as_in_table: {ru: "как указано в таблице", en: "as the table says"}
page.units_kN_m: {ru: "кН, м", en: "kN, m"}
page.units_tf_m: {ru: "тс, м", en: "tf, m"}
page.units_N_mm: {ru: "Н, мм", en: "N, mm"}
page.units_kgf_cm: {ru: "кгс, см", en: "kgf, cm"}
page.units_kgf_m: {ru: "кгс, м", en: "kgf, m"}
page.kind_design: {ru: "расчётные сочетания", en: "design combinations"}
page.kind_design_long: {ru: "расчётные длительные", en: "design, sustained"}
page.kind_service: {ru: "нормативные сочетания", en: "service combinations"}
page.kind_service_long: {ru: "нормативные длительные", en: "service, sustained"}
page.ask_units:
  ru: "В таблице не указаны единицы. Выберите их в списке выше."
  en: "The table gives no units. Choose them in the list above."
page.ask_kind:
  ru: "В таблице отдельные загружения, а для заключения нужны сочетания. Если это всё же сочетания, укажите выше их вид."
  en: "The table holds single load cases, and a verdict needs combinations. If these are combinations after all, choose their kind above."
page.way: {ru: "Группировать", en: "Group by"}
page.way_stiffness: {ru: "по типам жёсткости", en: "stiffness type"}
page.way_name: {ru: "по маркам", en: "name"}
page.way_work: {ru: "по характеру работы", en: "how they work"}
page.way_range: {ru: "по диапазонам номеров", en: "ranges of numbers"}
page.way_element: {ru: "каждый элемент отдельно", en: "each element"}
page.groups_elements: {ru: "Номера КЭ", en: "Elements"}
page.groups_member: {ru: "Элемент проекта", en: "Member"}
page.group_count: {ru: "КЭ:", en: "elements:"}
page.group_rows: {ru: "строк:", en: "rows:"}
page.work_column: {ru: "сжатые стержни", en: "bars in compression"}
page.work_beam: {ru: "изгибаемые стержни", en: "bars in bending"}
page.work_tie: {ru: "растянутые стержни", en: "bars in tension"}
page.work_slab: {ru: "изгибаемые пластины", en: "plates in bending"}
page.work_wall: {ru: "пластины стен", en: "plates of walls"}
page.new_column: {ru: "новая колонна", en: "a new column"}
page.new_beam: {ru: "новое сечение балки", en: "a new beam section"}
page.new_mark_column: {ru: "К", en: "C"}
page.new_mark_beam: {ru: "Б", en: "B"}
page.new_mark_slab: {ru: "П", en: "S"}
page.leave_out: {ru: "не назначать", en: "leave out"}
page.open_member: {ru: "Открыть сечение и армирование", en: "Open its section and bars"}
page.assign_and_check: {ru: "Назначить и проверить", en: "Assign and check"}
page.assign_first: {ru: "Назначьте элемент проекта хотя бы одной группе.", en: "Give at least one group a member."}
page.design_table: {ru: "Подобрать арматуру по таблице", en: "Choose bars for the table"}
page.review_files: {ru: "Замечания:", en: "The review:"}
page.issue_about:
  ru: "Перетащите сюда готовую записку: программа сверит её с исходными данными и оформит удостоверяющий лист."
  en: "Drop a finished note here, to compare it with its inputs and to get its certifying sheet."
page.issue_needs_pdf:
  ru: "Для сверки записки и удостоверяющего листа нужен вывод в PDF."
  en: "Verifying a note and its certifying sheet need PDF."
page.finished_drop: {ru: "или перетащите сюда записку в PDF или Word", en: "or drop a PDF or Word note here"}
page.verify_heading: {ru: "Сверка записки", en: "Verify the note"}
page.verify_about:
  ru: "Записка в PDF пересчитывается по вложенному в неё заданию; сравниваются результаты и текст каждой страницы."
  en: "A PDF note is recomputed from the job inside it; the results and the text of every page are compared."
page.verify: {ru: "Сверить", en: "Verify"}
page.verified_same:
  ru: "Записка соответствует вложенному заданию: совпадают результаты и текст всех страниц."
  en: "The note matches the job inside it: the results and the text on every page."
page.verified_note:
  ru: "Не соответствует: записку изменили после её создания."
  en: "It differs: the note was changed after it was written."
page.verified_rule_book:
  ru: "Не соответствует: после создания записки изменились формулы программы. Следов правки в файле нет."
  en: "It differs: the rule book has changed since the note was written. The file shows no sign of editing."
page.verified_program:
  ru: "Не соответствует: записка создана другой версией программы. Следов правки в файле нет."
  en: "It differs: another version of codecheck wrote the note. The file shows no sign of editing."
page.verified_installation:
  ru: "Не соответствует своему заданию: записка подделана или оформлена другими версиями библиотек."
  en: "It differs from what its job gives: it was forged, or set by other versions of the libraries."
page.sheet_heading: {ru: "Удостоверяющий лист", en: "Certifying sheet"}
page.sheet_about:
  ru: "С именем, датой, размером и контрольной суммой файла. Фамилии берутся из записки, а для файла Word – из открытого проекта."
  en: "With the file's name, date, size and checksum. The signers are the note's own; for a Word file, those of the open project."
page.checksum: {ru: "Контрольная сумма", en: "Checksum"}
page.sheet: {ru: "Скачать лист", en: "Download the sheet"}
page.sheet_name: {ru: "УЛ", en: "УЛ"}
page.checks_hint: {ru: "Щёлкните проверку: её место и формулы", en: "Click a check for its place and formulas"}
page.capacity: {ru: "Допустимая нагрузка", en: "Load capacity"}
page.capacity_in_note: {ru: "Привести в записке", en: "State it in the note"}
page.doing_capacity: {ru: "Поиск наибольшей временной нагрузки", en: "Searching for the greatest live load"}
page.new_slab: {ru: "новая плита", en: "a new slab"}
page.new_wall: {ru: "новая стена", en: "a new wall"}
page.new_mark_wall: {ru: "Ст", en: "W"}
page.field_section_b: {ru: "b", en: "b"}
page.field_section_h: {ru: "h", en: "h"}
page.field_section_d: {ru: "d", en: "d"}
page.field_h: {ru: "h", en: "h"}
page.field_length: {ru: "l", en: "l"}
page.field_l_0: {ru: "l₀", en: "l₀"}
page.field_concrete: {ru: "Бетон", en: "Concrete"}
page.field_steel: {ru: "Сталь", en: "Steel"}
page.field_bottom_bars: {ru: "Низ", en: "Bottom"}
page.field_top_bars: {ru: "Верх", en: "Top"}
page.field_bottom_x_bars: {ru: "Низ по x", en: "Bottom, x"}
page.field_bottom_y_bars: {ru: "Низ по y", en: "Bottom, y"}
page.field_top_x_bars: {ru: "Верх по x", en: "Top, x"}
page.field_top_y_bars: {ru: "Верх по y", en: "Top, y"}
page.field_sides_bars: {ru: "Бока", en: "Sides"}
page.field_ring_bars: {ru: "Стержни", en: "Bars"}
page.field_stirrups_bars: {ru: "Хомуты", en: "Stirrups"}
page.field_stirrups_spacing: {ru: "Шаг", en: "Spacing"}
page.import_walls: {ru: "Стены", en: "Walls"}
page.walls_concrete: {ru: "монолитные", en: "monolithic concrete"}
page.walls_masonry: {ru: "каменные, плита опирается", en: "masonry, the slab rests on them"}
page.along: {ru: "по {axis}", en: "along {axis}"}
page.no_verdict: {ru: "Расчёт не выполнен", en: "Not checked"}
page.project_note: {ru: "Записка по проекту", en: "The project's note"}
page.issue_first:
  ru: "Сначала заполните титульный лист, отметьте «Документ выпущен» и скачайте записку."
  en: "First fill in the title page, tick “Issued” and download the note."
page.to_title_page: {ru: "Перейти к титульному листу", en: "Go to the title page"}
page.notice_changes:
  ru: "По п. 7.1.2 ГОСТ Р 21.101-2026 изменения в расчёты не вносят. Удалите «Изменения», дайте расчёту новое обозначение, а прежнее укажите в поле «Взамен расчёта»."
  en: "GOST R 21.101-2026, 7.1.2, forbids changes to a calculation. Remove “Changes”, give it a new designation, and name the old one under “Replaces”."
page.notice_no_names:
  ru: "Документ отмечен как выпущенный, но не указаны фамилии: {roles}. Укажите их в строке «Исполнители» или впишите от руки."
  en: "The note is marked as issued, but these have no name: {roles}. Give them under “Signers”, or write them in."
page.notice_no_designation:
  ru: "Документ отмечен как выпущенный, но не имеет обозначения. Заполните поле «Обозначение документа»."
  en: "The note is marked as issued, but has no designation. Fill in “Designation”."
