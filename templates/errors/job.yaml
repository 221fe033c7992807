# Faults in a job. Each has its cause and its cure; one with no cure is given it by the raise.

bars/unreadable:
  cause: {ru: "не удалось прочитать стержни {value}", en: "cannot read the bars {value}"}
  cure: {ru: "Запишите их как 5d14, d12@200 или 2d20+1d16.", en: "Write them as 5d14, d12@200 or 2d20+1d16."}
bars/impossible:
  cause: {ru: "стержни {value} невозможны", en: "the bars {value} are impossible"}
  cure:
    ru: Задайте хотя бы один стержень диаметром от 3 до 80 мм с шагом в мм больше диаметра.
    en: "Give at least one bar of 3 to 80 mm, at a spacing in mm larger than its diameter."
bars/one_diameter:
  cause: {ru: здесь задаётся число стержней одного диаметра, en: these bars take a count of one diameter}
  cure: {ru: Запишите их как 2d8., en: Write them as 2d8.}
bars/two_ways:
  cause: {ru: арматура не задана или задана двумя способами, en: the bars are not given in one way}
  cure:
    ru: "Укажите либо стержни, либо площадь вместе с диаметром."
    en: "Give either `bars`, or `area` together with `d`."
bars/position:
  cause: {ru: положение стержней не задано или задано двумя способами, en: the position is not given in one way}
  cure: {ru: "Укажите либо расстояние до оси, либо защитный слой.", en: Give either `a` (face to bar axis) or `cover`.}
bars/stick_out:
  cause: {ru: стержни выступают за грань, en: the bars stick out of the face}
  cure: {ru: Расстояние до оси должно быть больше половины диаметра., en: Make `a` larger than half the diameter.}
bars/stirrups_overlap:
  cause: {ru: хомуты перекрывают друг друга, en: the stirrups overlap}
  cure: {ru: Шаг должен быть больше диаметра., en: Make the spacing larger than their diameter.}
bars/diameters:
  cause:
    ru: "арматура {name} выпускается диаметром от {least:g} до {most:g} мм"
    en: "{name} is made in diameters of {least:g} to {most:g} mm"
  cure:
    ru: Измените диаметр или класс либо задайте Rs вручную.
    en: "Change the bars or the class, or set R_s by hand."
bars/no_class:
  cause: {ru: не задан класс арматуры, en: the bars have no class}
  cure: {ru: "Добавьте параметр «Арматура», например А500.", en: "Add `steel`, such as A500."}

beam/block_bar_empty:
  cause: {ru: значение не задано, en: the value is missing}
  cure:
    ru: "Запишите `block_bar: {}` или удалите параметр."
    en: "Write `block_bar: {}` for the defaults, or remove the key."
beam/block_bar_verdict:
  cause:
    ru: блочно-стержневая модель – исследовательский метод и заключения не даёт
    en: the block-and-bar model is a research method and gives no verdict
  cure: {ru: Удалите параметр «Метод проверки»., en: Remove `verdict_by`.}
beam/supports:
  cause: {ru: "требуемое число опор – {wanted}", en: "{wanted} supports are expected"}
  cure:
    ru: "Опор на одну больше, чем пролётов; конец консоли задаётся без закрепления."
    en: Give one more than spans; a cantilever's tip is `free`.
beam/free_inside:
  cause: {ru: свободным может быть только конец, en: only an end can be free}
  cure: {ru: Объедините два соседних пролёта в один., en: Join the two spans beside it into one.}
beam/mechanism:
  cause: {ru: при таких опорах схема геометрически изменяема, en: on these supports the member is a mechanism}
  cure: {ru: Задайте одну заделку или две шарнирные опоры., en: "Fix one support, or pin two."}
beam/zone_place:
  cause: {ru: положение участка не задано или задано двумя способами, en: the zone's place is not given in one way}
  cure:
    ru: "Укажите номер пролёта, либо «От» и «До», либо номер опоры и длину в каждую сторону."
    en: "Give `span`, or `from` and `to`, or `support` with `extent`."
beam/no_support:
  cause: {ru: такой опоры нет, en: there is no such support}
  cure: {ru: "Опоры нумеруются слева, начиная с 1.", en: "Count supports from 1, at the left."}
beam/zone_bare:
  cause: {ru: на участке нет рабочей арматуры, en: the zone has no main bars}
  cure: {ru: Оставьте арматуру хотя бы у одной грани., en: Keep bars at one face at least.}
beam/no_width:
  cause:
    ru: для нагрузки на площадь нужна грузовая ширина балки
    en: a load per area needs the width that the beam carries
  cure: {ru: Задайте грузовую ширину или нагрузку в кН/м., en: "Give the member a `loaded_width`, or the load in kN/m."}
beam/point_load:
  cause: {ru: сосредоточенная нагрузка на балку задаётся силой, en: a point load on a beam is a force}
  cure: {ru: Укажите её в кН., en: Give it in kN.}
beam/no_span:
  cause: {ru: такого пролёта нет, en: there is no such span}
  cure: {ru: "Пролёты нумеруются слева, начиная с 1.", en: "Count spans from 1, at the left."}
beam/beyond_end:
  cause: {ru: значение выходит за конец элемента, en: this lies beyond the end}
  cure: {ru: "Оно должно быть не больше {length:g} мм.", en: "Keep it within {length:g} mm."}
beam/no_length:
  cause: {ru: длина участка равна нулю, en: the stretch has no length}
  cure: {ru: "Значение «До» должно быть больше, чем «От».", en: Make `to` larger than `from`.}

claims/expected:
  cause: {ru: здесь ожидаются значения ручного расчёта, en: claims are expected here}
  cure:
    ru: "Укажите пары «обозначение: значение» или строки вида M = 25 кН·м."
    en: "Give `symbol: value` pairs, or a list of lines such as M = 25 kN*m."
claims/one_value:
  cause: {ru: здесь ожидается одно значение, en: one value is expected here}
  cure: {ru: "Запишите его с единицей, например 25,5 кН·м.", en: "Write it with its unit, such as 25.5 kN*m."}
claims/too_many:
  cause: {ru: "значений больше, чем {most:,}", en: "there are more than {most:,} claims"}
  cure: {ru: Проверьте расчёт по частям., en: Audit the calculation in parts.}
claims/two_ways:
  cause: {ru: ручной расчёт не задан или задан двумя способами, en: the claims are not given in one way}
  cure: {ru: "Укажите либо значения, либо файл.", en: Give either `values` or `file`.}

elements/unreadable:
  cause:
    ru: "{part} – это не номер элемента и не возрастающий диапазон"
    en: "{part} is no element number or rising range"
  cure: {ru: "Запишите их как 1-40, 57, 60-64.", en: "Write them as 1-40, 57, 60-64."}

folder/no_file:
  cause: {ru: "файл {value} не приложен к заданию", en: "there is no file {value} beside the job"}
  cure:
    ru: "Поместите его в папку задания и укажите путь от неё; на странице приложите его в разделе «Проект, подписи и нормы»."
    en: "Put it in the job's folder, and give its path from there."
folder/large_file:
  cause: {ru: "файл {value} больше {most:,} байт", en: "{value} is larger than {most:,} bytes"}
  cure: {ru: Уменьшите его., en: Make it smaller.}
folder/too_many:
  cause:
    ru: "к заданию можно приложить {most} файлов общим размером {total:,} байт"
    en: "a job takes {most} files of {total:,} bytes in all"
  cure: {ru: Уменьшите число файлов., en: Name fewer files.}
folder/no_folder:
  cause: {ru: "нет папки {value} с файлами {suffixes}", en: "there is no folder {value} with {suffixes} files"}
  cure:
    ru: "Поместите его в папку задания и укажите путь от неё; на странице приложите его в разделе «Проект, подписи и нормы»."
    en: "Put it in the job's folder, and give its path from there."
folder/dead_link:
  cause: {ru: "ссылка {name} никуда не ведёт", en: "{name} leads nowhere"}
  cure:
    ru: "Поместите его в папку задания и укажите путь от неё; на странице приложите его в разделе «Проект, подписи и нормы»."
    en: "Put it in the job's folder, and give its path from there."
folder/outer_link:
  cause: {ru: "ссылка {name} ведёт за пределы папки задания", en: "{name} is a link out of the job's folder"}
  cure:
    ru: "Поместите его в папку задания и укажите путь от неё; на странице приложите его в разделе «Проект, подписи и нормы»."
    en: "Put it in the job's folder, and give its path from there."
folder/unreadable:
  cause: {ru: "не удалось прочитать {name} ({reason})", en: "{name} cannot be read ({reason})"}
  cure: {ru: Проверьте права доступа., en: Check its permissions.}
folder/outside:
  cause: {ru: "путь {value} ведёт за пределы папки задания", en: "{value} is not a path inside the job's folder"}
  cure:
    ru: "Поместите его в папку задания и укажите путь от неё; на странице приложите его в разделе «Проект, подписи и нормы»."
    en: "Put it in the job's folder, and give its path from there."
folder/encoding:
  cause: {ru: "файл {name} записан не в UTF-8, UTF-16 или cp1251", en: "{name} is not in UTF-8, UTF-16 or cp1251"}
  cure: {ru: Сохраните его в UTF-8., en: Save it as UTF-8.}
folder/large_picture:
  cause: {ru: "в изображении {value} больше {most:,} точек", en: "{value} has more than {most:,} pixels"}
  cure: {ru: Уменьшите его., en: Scale it down.}
folder/bad_picture:
  cause:
    ru: "файл {value} не является изображением PNG или JPEG либо повреждён"
    en: "{value} is not a whole PNG or JPEG picture"
  cure: {ru: Сохраните его в одном из этих форматов., en: Save it as one.}

job/format:
  cause: {ru: "эта версия читает формат {format}, а не {value}", en: "this version reads format {format}, not {value}"}
  cure: {ru: Исправьте его или обновите codecheck., en: "Correct it, or upgrade codecheck."}
job/empty:
  cause: {ru: в файле нет задания, en: the file holds no job}
  cure: {ru: Начните с нового задания., en: "`codecheck new slab` prints one to start from."}
job/no_such_id:
  cause: {ru: элемента с такой маркой нет, en: no member has this id}

joint/size:
  cause: {ru: размер не задан или задан двумя способами, en: the size is not given in one way}
  cure: {ru: "Укажите либо x и y, либо диаметр.", en: "Give either `x` and `y`, or `d`."}
joint/opening:
  cause: {ru: отверстие накладывается на колонну, en: the opening overlaps the column}
  cure: {ru: Координаты его центра отсчитываются от центра колонны., en: Give its centre from the column's centre.}
joint/depth:
  cause: {ru: рабочая высота не меньше толщины, en: the effective depth is not less than the thickness}
  cure: {ru: Проверьте h и h0., en: Check h and h_0.}
joint/meshes:
  cause: {ru: сетки не охватывают площадку смятия, en: the meshes do not enclose the loaded area}
  cure: {ru: Увеличьте их или удалите., en: "Enlarge them, or leave them out."}

key/unknown:
  cause: {ru: неизвестный параметр, en: this key is not known here}
key/missing:
  cause: {ru: значение не задано, en: this key is missing}
  cure: {ru: Введите его., en: Add it; `codecheck new TYPE` prints an example.}
key/short_list:
  cause: {ru: список слишком короткий, en: the list is too short}
  cure: {ru: "Наименьшее число значений – {least}.", en: "Give at least {least}."}
key/empty_list:
  cause: {ru: список пуст, en: the list is empty}
  cure: {ru: "Наименьшее число значений – {least}.", en: "Give at least {least}."}
key/long_list:
  cause: {ru: "в списке больше {most} значений", en: "the list has more than {most} items"}
  cure: {ru: Разделите задание., en: Split the job.}
key/not_list:
  cause: {ru: здесь ожидается список, en: a list is expected here}
  cure:
    ru: "Запишите [a, b] или начните каждую строку с '- '."
    en: "Write [a, b], or start each item's line with '- '."
key/not_keys:
  cause: {ru: здесь ожидаются параметры, en: keys are expected here}
  cure: {ru: "Укажите пары «ключ: значение»: {keys}.", en: "Give `key: value` pairs: {keys}."}

load/two_ways:
  cause: {ru: величина нагрузки не задана или задана двумя способами, en: the load's size is not given in one way}
  cure:
    ru: "Укажите что-то одно: значение, назначение помещения, толщину с плотностью, снеговой район, момент или ограждение."
    en: "Give either `value` or `occupancy`, or one of `thickness` with `density`, `region`, `moment` and `railing`."
load/short_only:
  cause: {ru: параметр относится только к кратковременным нагрузкам, en: this key belongs to short-term loads}
  cure: {ru: Удалите его или измените вид нагрузки., en: "Remove it, or write `kind: short`."}
load/no_position:
  cause: {ru: не задано положение сосредоточенной нагрузки, en: a point load has no position}
  cure: {ru: Добавьте положение силы – расстояние от левого конца., en: "Add `at`, its distance from the left end."}
load/not_a_point:
  cause: {ru: распределённая нагрузка не может действовать в точке, en: a distributed load cannot act at a point}
  cure: {ru: Задайте «От» и «До» либо укажите силу., en: "Use `from` and `to`, or give a force."}
load/none:
  cause: {ru: на элемент не действует нагрузка, en: the member carries no load}
  cure: {ru: Добавьте нагрузку или учтите собственный вес., en: "Add a load, or remove `self_weight: false`."}

material/concrete:
  cause: {ru: "класса бетона {value} нет", en: "{value} is not a class of concrete"}
  cure: {ru: "Допустимые значения: {choices}.", en: "Use one of: {choices}."}
material/not_covered:
  cause: {ru: "эта редакция не распространяется на класс {name}", en: "this edition does not cover {name}"}
  cure: {ru: Выберите класс ниже или более позднюю редакцию., en: Choose a lower class or a later `code`.}
material/steel:
  cause: {ru: "класса арматуры {value} в этой редакции нет", en: "{value} is not a class of steel in this edition"}
  cure: {ru: "Допустимые значения: {choices}.", en: "Use one of: {choices}."}
material/humidity:
  cause: {ru: "значение {value} не является влажностью", en: "{value} is not a humidity"}
  cure:
    ru: "Допустимые значения: {choices} или число, например 60%."
    en: "Use one of: {choices}, or a figure such as 60%."

member/same_id:
  cause: {ru: "марка {name} уже занята другим элементом", en: "{name} already names another member"}
  cure: {ru: Марки не должны повторяться., en: Give each its own id.}
member/same_run:
  cause: {ru: "название {name} уже занято другим вариантом расчёта", en: "{name} already names another run"}
  cure: {ru: Названия не должны повторяться., en: Give each its own name.}
member/built_in_name:
  cause: {ru: "название '{method}' занято встроенным методом", en: "'{method}' names a built-in method"}
  cure: {ru: Выберите другое название., en: Choose another name.}
member/no_verdict:
  cause:
    ru: "по методу {method} нельзя дать заключение: он здесь не выполняется либо завышает жёсткость"
    en: "{method} cannot give the verdict: it is not run here, or is a plateau run, which flatters"
  cure: {ru: "Допустимые значения: {choices}.", en: "Use one of: {choices}."}
member/no_rows:
  cause: {ru: в этом сечении арматура не задаётся рядами, en: this section takes no rows of bars}
  cure:
    ru: "Для круга задайте арматуру по окружности, для контура – отдельные стержни."
    en: "Give a circle a `ring`, and an outline `bars`."
member/no_bars:
  cause: {ru: в элементе нет рабочей арматуры, en: the member has no main bars}
  cure: {ru: Добавьте нижнюю или верхнюю арматуру., en: "Give `bottom` or `top`, such as {bars: 5d14, a: 30 mm}."}
member/no_R_sw:
  cause: {ru: "нормы не дают Rsw для класса {name}", en: "the code gives no R_sw for {name}"}
  cure:
    ru: "Задайте для хомутов один из классов {choices} или укажите Rsw вручную."
    en: "Give the stirrups a `steel` of {choices}, or set R_sw by hand."
member/no_type:
  cause: {ru: не задан тип элемента, en: the member has no type}
  cure: {ru: "Добавьте `type`: {choices}.", en: "Add `type`, one of: {choices}."}

office/formula:
  cause: {ru: "{cause}", en: "{cause}"}
  cure:
    ru: Исправьте формулу; размерная константа записывается как 400*mm или 2*MPa.
    en: Correct it; a constant with a unit is written 400*mm or 2*MPa.
office/symbols:
  ru: Обозначения перечислены в `steps` вывода `codecheck check --json`.
  en: The `steps` of `codecheck check --json` name the symbols.
office/unknown_symbol:
  cause: {ru: "величина {name} неизвестна", en: "{name} is not a known number"}
office/not_arithmetic:
  cause:
    ru: "здесь допустимы только арифметические действия, sqrt, abs, min и max"
    en: "only arithmetic, sqrt, abs, min and max are allowed here"
  cure: {ru: Для каждого условия запишите отдельное правило., en: Write one rule for each condition.}
office/not_inequality:
  cause:
    ru: "это не неравенство, в одной из частей которого стоит одно обозначение"
    en: this is not an inequality with a lone symbol on one side
  cure: {ru: Запишите его по образцу h >= l / 30., en: Write it like h >= l / 30.}
office/long_formula:
  cause: {ru: "формула длиннее {most} знаков", en: "the formula is longer than {most} characters"}
  cure: {ru: Разделите её на несколько правил., en: Split it into several rules.}
office/comma:
  cause: {ru: в формуле недопустимы десятичная запятая и кавычки, en: a formula takes no decimal comma and no quotes}
  cure: {ru: "Пишите 0.5, а после запятой ставьте пробел.", en: "Write 0.5, and a space after a comma."}
office/two_ways:
  cause: {ru: правило – это одна формула или одно неравенство, en: a rule is one formula or one inequality}
  cure: {ru: "Укажите либо `formula`, либо `holds`.", en: Give either `formula` or `holds`.}
office/no_subject:
  cause: {ru: "не указано, к чему относится правило", en: the rule does not say what it checks}
  cure: {ru: Укажите `types` или `beside`., en: "Give `types`, `beside`, or both."}
office/stray_key:
  cause: {ru: у правила этого вида нет такого параметра, en: this kind of rule does not take this key}
  cure: {ru: Удалите его., en: Remove it.}
office/bad_name:
  cause: {ru: "имя {rule_id} не подходит для правила", en: "{rule_id} cannot name a rule"}
  cure:
    ru: "Дайте каждому правилу своё имя из букв, цифр и знака _."
    en: "Give each rule its own name of letters, digits and _."
office/bad_result:
  cause: {ru: "результат нельзя обозначить {name}", en: "{name} cannot take the result"}
  cure: {ru: Запишите `имя = ...` с новым латинским именем., en: Write `name = ...` with a new Latin name.}
office/count:
  cause: {ru: "здесь ожидается от 1 до {most} правил", en: "from 1 to {most} rules are expected here"}
  cure: {ru: Запишите каждое как `имя:` с параметрами ниже., en: Write each as `name:` with its keys below.}

plate/fine_mesh:
  cause: {ru: "в сетке было бы около {count:,.0f} элементов", en: "the mesh would have about {count:,.0f} elements"}
  cure: {ru: "Укрупните её: элементов должно быть не больше {most:,}.", en: "Coarsen it to at most {most:,}."}
plate/no_loads:
  cause: {ru: значение не задано, en: this key is missing}
  cure: {ru: Добавьте его., en: Add it; `codecheck new plate` prints an example.}
plate/plan:
  cause: {ru: план не задан или задан двумя способами, en: the plan is not given in one way}
  cure: {ru: "Укажите либо размеры в плане, либо контур.", en: "Give either `size: {x, y}` or `outline`."}
plate/side_names:
  cause: {ru: у сторон произвольного контура нет имён вроде x0, en: an outline's sides have no names such as x0}
  cure:
    ru: "Перечислите опирание всех сторон списком, а нагрузки задайте линиями."
    en: "List one of pinned, fixed or free for each side, and place loads by `line`."
plate/edges:
  cause: {ru: "требуемое число сторон – {count}", en: "{count} edges are expected"}
  cure:
    ru: Укажите опирание каждой стороны; первая идёт от первой вершины ко второй.
    en: Give one for each side; the first runs from the first corner to the second.
plate/mesh_counts:
  cause:
    ru: число элементов задаётся только для простого прямоугольника
    en: counts of elements suit a plain rectangle only
  cure: {ru: "Задайте их размер, например 300 мм.", en: "Give their size, as 300 mm."}
plate/cut_apart:
  cause:
    ru: отверстия разрезают плиту на части или занимают её целиком
    en: "the openings cut the slab apart, or leave none of it"
  cure: {ru: Рассчитайте каждую часть отдельно., en: Check each part on its own.}
plate/outside:
  cause: {ru: участок лежит вне плиты, en: this lies outside the slab}
  cure: {ru: Проверьте координаты., en: Check its coordinates.}
plate/reaches_outside:
  cause: {ru: выходит за пределы плиты, en: this reaches outside the slab}
  cure: {ru: Проверьте координаты и размеры., en: Check its coordinates and size.}
plate/load_in_opening:
  cause: {ru: нагрузка целиком попадает в отверстие, en: the load lies wholly in an opening}
  cure: {ru: Проверьте координаты., en: Check its coordinates.}
plate/no_length:
  cause: {ru: длина линии равна нулю, en: the line has no length}
  cure: {ru: Задайте две разные точки., en: Give two different points.}
plate/columns_touch:
  cause: {ru: колонна касается одной из предыдущих, en: the column touches an earlier one}
  cure: {ru: Сдвиньте её или объедините колонны., en: "Move it, or join the two."}
plate/mechanism:
  cause: {ru: при таких опорах плита геометрически изменяема, en: on these supports the slab is a mechanism}
  cure:
    ru: "Защемите край или задайте опоры, не лежащие на одной прямой."
    en: "Fix an edge, or give supports that do not lie on one line."
plate/past_middle:
  cause: {ru: стержни заходят за середину толщины плиты, en: the bars lie past the middle of the slab}
  cure: {ru: Сверьте расстояние до оси или защитный слой с высотой сечения., en: Check `a` or `cover` against h.}
plate/bare:
  cause: {ru: вне зон армирования в плите нет арматуры, en: outside its zones the slab has no bars}
  cure: {ru: Задайте нижнюю или верхнюю арматуру для всей плиты., en: Add `bottom` or `top` for the whole slab.}
plate/area_load:
  ru: Нагрузка на площадь действует на участке или на всей плите.
  en: "A load per area takes a `patch`, or covers the whole slab."
plate/line_load: {ru: Для погонной нагрузки задайте линию или край., en: A load per metre takes a `line` or an `edge`.}
plate/point_load: {ru: "Для силы задайте положение x, y.", en: "A force takes `at: [x, y]`."}
plate/taper:
  cause: {ru: толщина может меняться только вдоль одной оси, en: a taper runs along one axis}
  cure: {ru: Задайте её у двух противоположных краёв., en: "Give x0 and x1, or y0 and y1."}
plate/per_metre:
  cause: {ru: арматура плиты задаётся на метр, en: a plate's bars are given per metre}
  cure: {ru: Запишите её как d12@200 или площадью в см2/м., en: "Write them as d12@200, or an area in cm2/m."}
plate/joint:
  cause: {ru: узел не задан или задан двумя способами, en: the joint is not given in one way}
  cure:
    ru: "Укажите либо высоту этажа, либо шарнирное опирание."
    en: "Give the column's `height`, or write `pinned: true`."
plate/load_place:
  cause: {ru: место приложения нагрузки не соответствует её единице, en: the load's place does not suit its unit}

project/phrases_listed:
  ru: Фразы перечислены в папке templates/phrases пакета.
  en: The package's templates/phrases lists them.
project/no_blanks: {ru: нет, en: none}
project/date:
  cause: {ru: "значение {value} не является датой", en: "{value} is not a date"}
  cure: {ru: "Запишите день, месяц и год как 31.01.2027.", en: "Write day, month and year as 31.01.2027 or 2027-01-31."}
project/no_role:
  cause: {ru: не указана должность, en: this signer has no role}
  cure: {ru: Добавьте должность для основной надписи., en: "Add `role`, the post that the title block prints."}
project/empty_addition:
  cause: {ru: нечего добавить, en: there is nothing to add}
  cure: {ru: Задайте абзац или рисунок., en: Give `text` or `picture`.}
project/caption:
  cause: {ru: рисунок и подпись задаются вместе, en: a picture and its caption go together}
  cure: {ru: "Укажите и рисунок, и подрисуночную подпись.", en: Give both `picture` and `caption`.}
project/no_template:
  cause: {ru: "шаблона {name} нет", en: "{name} replaces no template"}
project/not_phrases:
  cause: {ru: здесь ожидаются фразы, en: phrases are expected here}
  cure: {ru: "Запишите `ключ: {ru: ...}`.", en: "Write `key: {ru: ...}`."}
project/no_phrase:
  cause: {ru: такой фразы нет, en: there is no such phrase}
project/phrase_languages:
  cause: {ru: у фразы могут быть только варианты ru и en, en: a phrase takes the keys ru and en}
  cure: {ru: "Запишите {ru: ..., en: ...}.", en: "Write {ru: ..., en: ...}."}
project/wording:
  cause: {ru: текст не подходит к фразе, en: the wording does not fit the phrase}
  cure:
    ru: "Запишите один текст без лишних фигурных скобок. Подстановки: {wanted}."
    en: "Write one text with these blanks and no other braces: {wanted}."
project/replaces:
  cause: {ru: у нового расчёта нет своего обозначения, en: the new calculation has no designation of its own}
  cure: {ru: "Укажите в designation обозначение, отличное от заменяемого.", en: Give a designation unlike the one replaced.}

project/changes:
  cause: {ru: номера изменений не возрастают, en: the changes do not count up}
  cure: {ru: Перечислите их начиная с первого., en: List them from the first.}

region/crossed:
  cause: {ru: контур пересекает сам себя или не имеет площади, en: the outline crosses itself or has no area}
  cure: {ru: Перечислите вершины по порядку обхода., en: List its corners in order round it.}
region/two_ways:
  cause: {ru: участок не задан или задан двумя способами, en: the region is not given in one way}
  cure:
    ru: "Укажите либо пределы по x и y, либо контур, либо центр и диаметр."
    en: "Give `x: [from, to]` and `y: [from, to]`; or `outline`; or `at` and `d`."

section/circle: {ru: круглое, en: circle}
section/profile: {ru: прямоугольное или с полками, en: "rectangle, T or I"}
section/no_total:
  cause: {ru: длительная часть задана без полных усилий, en: a sustained part needs its total}
  cure: {ru: "Добавьте `{total}`.", en: "Add `{total}`."}
section/no_forces:
  cause: {ru: усилия не заданы, en: there are no forces to check}
  cure: {ru: "Задайте расчётные усилия, например M = 70 кН·м.", en: "Give them as design: {M: 70 kN*m, Q: 90 kN}."}
section/other_shape:
  cause: {ru: "параметр относится к другому виду сечения ({shape})", en: "this key belongs to a {shape}"}
  cure: {ru: Удалите его., en: Remove it.}
section/ring:
  cause: {ru: здесь задаётся число стержней одного диаметра, en: these bars take a count of one diameter}
  cure: {ru: Запишите их как 8d20., en: Write them as 8d20.}
section/crowded:
  cause: {ru: стержни не помещаются в сечении, en: the bars do not fit in the section}
  cure: {ru: Проверьте их число и расстояние до оси., en: Check their number and `a`.}
section/outline_bars:
  cause: {ru: контур и отдельные стержни задаются вместе, en: "`outline` and `bars` go together"}
  cure:
    ru: "Для каждого стержня укажите x, y и диаметр."
    en: "List an outline's bars as {x: 50 mm, y: 50 mm, d: 20 mm}."
section/bar_outside:
  cause: {ru: стержень лежит вне бетона, en: the bar lies outside the concrete}
  cure: {ru: Проверьте координаты., en: Check its coordinates.}
section/bar_overlaps:
  cause: {ru: стержень накладывается на один из предыдущих, en: the bar overlaps an earlier one}
  cure: {ru: Проверьте координаты., en: Check its coordinates.}
section/per_metre:
  cause: {ru: усилие на метр задаётся только для полосы, en: a force per metre needs a strip's width}
  cure: {ru: Задайте полное усилие., en: Give the whole force.}
section/effective_length:
  cause: {ru: расчётная длина не задана или задана двумя способами, en: the effective length is not given in one way}
  cure: {ru: "Укажите либо расчётную длину, либо закрепление концов.", en: Give either `l_0` or `ends`.}
section/no_axial_force:
  cause: {ru: для колонны нужна расчётная продольная сила, en: a column needs a design axial force}
  cure:
    ru: "Задайте N, например −1500 кН; сжатие отрицательно."
    en: "Add design: {N: -1500 kN}; compression is negative."

shape/half_flange:
  cause: {ru: у полки должны быть ширина и толщина, en: a flange needs a width and a thickness}
  cure: {ru: "Задайте и {width}, и {depth}.", en: "Give both {width} and {depth}."}
shape/narrow_flange:
  cause: {ru: полка уже ребра, en: the flange is narrower than the web}
  cure: {ru: "Значение {width} должно быть не меньше b.", en: "Make {width} at least b."}
shape/no_web:
  cause: {ru: полки занимают всю высоту сечения, en: the flanges leave no web}
  cure: {ru: Их общая толщина должна быть меньше h., en: Make them thinner than h.}
shape/bars_outside:
  cause: {ru: стержни лежат вне сечения, en: the bars lie outside the section}
  cure: {ru: Сверьте расстояние до оси или защитный слой с высотой сечения., en: Check `a` or `cover` against h.}
shape/bars_cross:
  cause: {ru: верхняя и нижняя арматура пересекаются, en: the top and bottom bars cross}
  cure: {ru: Положение каждого ряда отсчитывается от своей грани., en: Measure each row from its own face.}
shape/bars_wide:
  cause: {ru: стержни не помещаются по ширине, en: the bars do not fit in the width}
  cure: {ru: Уменьшите их число или разместите в несколько рядов., en: "Use fewer, or a list of rows."}
shape/spread_outside:
  cause: {ru: "стержни разнесены шире, чем позволяет бетон на их уровне", en: the bars spread wider than the concrete at their level}
  cure: {ru: "Уменьшите `spread` или разместите ряд в полке.", en: "Reduce `spread`, or move the row into the flange."}
bars/spread_by_spacing:
  cause: {ru: "разнести по полке можно только стержни, заданные числом", en: only bars given by their count can be spread}
  cure: {ru: "Запишите их как 6d20 или уберите `spread`.", en: "Write them as 6d20, or remove `spread`."}
shape/rows_overlap:
  cause: {ru: два ряда стержней накладываются друг на друга, en: two rows of bars overlap}
  cure: {ru: "Сдвиньте один ряд или объедините их: 2d20+1d16.", en: "Move one, or join them as 2d20+1d16."}
shape/large_hole:
  cause: {ru: отверстие не меньше сечения, en: the hole is as large as the section}
  cure: {ru: Внутренний диаметр должен быть меньше наружного., en: Make d_inner less than d.}
shape/crossed:
  cause:
    ru: контур пересекает сам себя или пустоту либо не имеет площади
    en: "the outline crosses itself or a hole, or has no area"
  cure:
    ru: Перечислите вершины по порядку обхода; пустоты должны лежать внутри и не пересекаться.
    en: "List the corners in order round the section, and keep the holes inside it and apart."

source/unreadable:
  cause: {ru: "не удалось прочитать файл ({reason})", en: "cannot be read ({reason})"}
  cure: {ru: Укажите файл задания YAML или JSON., en: Give the path of a YAML or JSON job file.}
source/tabs: {ru: "Делайте отступы пробелами, а не табуляцией.", en: "Indent with spaces, not tabs."}
source/quotes:
  ru: "Значение, начинающееся с >, % или @, возьмите в кавычки: \">75%\"."
  en: "Put a value that starts with >, % or @ in quotes: \">75%\"."
source/punctuation:
  ru: "Проверьте отступы, скобки и пробел после каждого двоеточия; текст с двоеточием возьмите в кавычки."
  en: "Check the indent, the brackets and the space after each colon; put text with a colon in quotes."
source/control:
  cause: {ru: в строке есть управляющий символ, en: this line holds a control character}
  cure: {ru: Наберите её заново в текстовом редакторе., en: Retype it in a text editor.}
source/large:
  cause: {ru: "файл больше {most:,} байт", en: "the file is larger than {most:,} bytes"}
  cure: {ru: Распределите элементы по нескольким заданиям., en: Split the members among several jobs.}
source/binary:
  cause: {ru: это не текстовый файл, en: this is not a text file}
  cure:
    ru: Задание – это текстовый файл YAML или JSON.
    en: A job is plain YAML or JSON; `codecheck new slab` prints one.
source/encoding:
  cause: {ru: "кодировка файла не UTF-8, UTF-16 или cp1251", en: "the encoding is not UTF-8, UTF-16 or cp1251"}
  cure: {ru: Сохраните файл в UTF-8., en: Save the file as UTF-8.}
source/second_document:
  cause: {ru: здесь начинается второй документ, en: a second document starts here}
  cure: {ru: В файле должно быть одно задание., en: Keep one job in a file.}
source/many_values:
  cause: {ru: "в задании больше {most:,} значений", en: "the job holds more than {most:,} values"}
  cure: {ru: Разделите его., en: Split it.}
source/bad_key:
  cause: {ru: ключ должен быть словом, en: a key must be a word}
  cure: {ru: "Текст со знаками { или [ возьмите в кавычки.", en: "Put text with { or [ in quotes."}
source/repeated_key:
  cause:
    ru: "параметр повторяется (впервые – в строке {first_line})"
    en: "the key is repeated (first on line {first_line})"
  cure: {ru: Оставьте один из них., en: Keep one of them.}
source/cut_value:
  cause:
    ru: "запятая внутри фигурных скобок отделила {key} от предыдущего значения"
    en: "a comma inside braces cut {key} off the value before it"
  cure: {ru: Возьмите это значение в кавычки., en: Put that value in quotes.}
source/merge:
  cause: {ru: объединять можно только параметры, en: only keys can be merged}
  cure: {ru: "Запишите `<<: *якорь`.", en: "Write `<<: *anchor`."}
source/many_aliases:
  cause: {ru: "ссылок YAML больше, чем {most}", en: "there are more than {most} aliases"}
  cure: {ru: Запишите значения явно., en: Write the values out.}
source/no_anchor:
  cause: {ru: "якорь {anchor} выше не определён", en: "the anchor {anchor} is not defined above"}
  cure: {ru: Определите его., en: Define it.}
source/syntax:
  cause: {ru: "нарушен синтаксис YAML или JSON ({reason})", en: "this is not valid YAML or JSON ({reason})"}
source/deep:
  cause: {ru: "вложенность глубже {most} уровней", en: "nesting is deeper than {most} levels"}
  cure: {ru: Проверьте скобки., en: Check the brackets.}

value/whole_number: {ru: целое число, en: a whole number}
value/number: {ru: число, en: a number}
value/missing:
  cause: {ru: значение не задано, en: the value is missing}
  cure: {ru: Введите значение или удалите параметр., en: "Give a value, or remove the key."}
value/not_one:
  cause: {ru: "здесь ожидается одно значение, а не список", en: "one value is expected here, not a list or keys"}
  cure: {ru: Удалите скобки или вложенные строки., en: Remove the brackets or the nested lines.}
value/outside:
  cause: {ru: "значение {value} вне пределов от {least} до {most}", en: "{value} is outside {least} to {most}"}
  cure: {ru: Проверьте число и единицу., en: Check the number and its unit.}
value/negative:
  cause: {ru: "значение {value} отрицательно", en: "{value} is negative"}
  cure: {ru: Задайте положительное значение., en: Give a positive value.}
value/out_of_range:
  cause: {ru: "значение {value} вне допустимых пределов", en: "{value} is out of range"}
  cure: {ru: "Задайте {wanted} от {least:g} до {most:g}.", en: "Give {wanted} from {least:g} to {most:g}."}
value/unknown:
  cause: {ru: "значение {value} здесь недопустимо", en: "{value} is not known here"}
value/not_flag:
  cause: {ru: "значение {value} не означает ни «да», ни «нет»", en: "{value} is neither true nor false"}
  cure: {ru: Укажите «да» или «нет»., en: Write true or false.}
value/too_long:
  cause: {ru: "текст длиннее {longest} знаков", en: "the text is longer than {longest} characters"}
  cure: {ru: Сократите его., en: Shorten it.}
value/control:
  cause: {ru: в тексте есть управляющий символ, en: the text holds a control character}
  cure: {ru: Наберите его заново., en: Retype it.}
value/languages:
  cause: {ru: у текста могут быть только варианты ru и en, en: a text takes only the keys ru and en}
  cure:
    ru: "Запишите {ru: ..., en: ...}; текст с запятыми возьмите в кавычки."
    en: "Write {ru: ..., en: ...}; quote text with commas."

waffle/bays: {ru: "{spacing:.0f} мм (ячеек: {count})", en: "{spacing:.0f} mm ({count} bays)"}
waffle/uneven:
  cause:
    ru: "шаг {spacing:g} мм не делит без остатка размер {span:g} мм вдоль {axis}"
    en: "{spacing:g} mm does not divide the {span:g} mm along {axis}"
  cure: {ru: "Примите {nearest}.", en: "Use {nearest}."}
waffle/bay_count:
  cause:
    ru: "шаг {spacing:g} мм не делит без остатка размер {span:g} мм вдоль {axis} на число ячеек от 2 до {most}"
    en: "{spacing:g} mm does not divide the {span:g} mm along {axis} into 2 to {most} bays"
  cure: {ru: "Примите {nearest}.", en: "Use {nearest}."}
waffle/no_ribs:
  cause: {ru: полка занимает всю высоту, en: the flange leaves no ribs}
  cure: {ru: Толщина полки должна быть меньше полной высоты., en: "Make h_f less than h, the whole depth."}
waffle/shallow_contour:
  cause: {ru: контурная балка ниже рёбер, en: the contour beam is shallower than the ribs}
  cure: {ru: Её высота должна быть не меньше полной высоты перекрытия., en: Make it at least h deep.}
waffle/no_gap:
  cause: {ru: между рёбрами нет просвета, en: there is no gap between the ribs}
  cure:
    ru: Рёбра и контурная балка должны быть уже шага рёбер.
    en: Make the ribs and the contour beam narrower than the spacing.
waffle/on_walls:
  cause: {ru: контур опирается на стены, en: the contour rests on walls}
  cure: {ru: Задайте опирание на колонны или удалите параметр., en: "Add `support: columns`, or remove this."}
waffle/columns:
  cause: {ru: "колонны должны стоять равномерно, у концов рёбер", en: "columns must stand evenly, at the ends of ribs"}
  cure: {ru: "Допустимые значения: {choices} мм.", en: "Use one of: {choices} mm."}
waffle/area_loads:
  cause: {ru: на кессонное перекрытие задаются только нагрузки на площадь, en: a waffle slab takes loads per area only}
  cure:
    ru: Задайте её в кПа. Стена по краю задаётся нагрузкой на контурную балку.
    en: Give it in kPa. A wall along the edge goes in the `loads` of `contour_beam`.
waffle/line_loads:
  cause: {ru: на контурную балку задаются только погонные нагрузки, en: the contour beam takes loads per length only}
  cure: {ru: Задайте её в кН/м., en: Give it in kN/m.}
waffle/no_bottom_bars:
  cause: {ru: в балке нет нижней арматуры, en: the beam has no bottom bars}
  cure: {ru: Добавьте нижнюю арматуру., en: "Add `bottom`, such as {bars: 3d20, a: 50 mm}."}
waffle/mesh_spacing:
  cause: {ru: сетка задаётся шагом стержней, en: a mesh is given by its spacing}
  cure: {ru: Запишите её как d6@150 или площадью на метр., en: "Write it as d6@150, or its area per metre."}
waffle/mesh_outside:
  cause: {ru: сетка лежит вне полки, en: the mesh lies outside the flange}
  cure: {ru: Положение сетки отсчитывается от низа полки., en: Measure `a` from the flange's underside.}
