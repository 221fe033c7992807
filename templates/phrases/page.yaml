page.heading:
  ru: Расчёт железобетонных конструкций по СП 63.13330
  en: Reinforced concrete to SP 63.13330
page.types:
  ru: Новый элемент
  en: A new member
page.samples:
  ru: Примеры
  en: Samples
page.type.slab:
  ru: Балочная плита
  en: One-way slab
page.type.beam:
  ru: Балка
  en: Beam
page.type.waffle:
  ru: Кессонное перекрытие
  en: Waffle slab
page.type.section:
  ru: Сечение по заданным усилиям
  en: Section under given forces
page.type.column:
  ru: Колонна
  en: Column
page.type.punching:
  ru: Продавливание
  en: Punching
page.type.bearing:
  ru: Местное сжатие
  en: Bearing
page.tab_job:
  ru: Расчёт
  en: Calculation
page.tab_audit:
  ru: Проверка ручного расчёта
  en: Audit
page.tab_forces:
  ru: Таблица усилий
  en: Force table
page.new:
  ru: Создать
  en: New
page.open:
  ru: Открыть
  en: Open
page.save:
  ru: Сохранить
  en: Save
page.other_language:
  ru: English
  en: Russian
page.note_lang:
  ru: Язык записки
  en: The note's language
page.note_ru:
  ru: Записка на русском
  en: Note in Russian
page.note_en:
  ru: Записка на английском
  en: Note in English
page.note_both:
  ru: Записка на двух языках
  en: Note in both languages
page.detail:
  ru: Подробность записки
  en: The note's detail
page.full:
  ru: полная
  en: full
page.brief:
  ru: краткая
  en: brief
page.pdf:
  ru: Скачать PDF
  en: Download PDF
page.word:
  ru: Скачать Word
  en: Download Word
page.excel:
  ru: Скачать Excel
  en: Download Excel
page.design:
  ru: Подобрать арматуру
  en: Choose bars
page.no_design:
  ru: Для элементов этого вида арматура не подбирается.
  en: Bars are not chosen for this kind of member.
page.run:
  ru: Рассчитать методом конечных элементов
  en: Run the finite elements
page.cancel:
  ru: Остановить
  en: Cancel
page.close:
  ru: Закрыть
  en: Close
page.doing_run:
  ru: Расчёт методом конечных элементов
  en: Running the finite elements
page.doing_note:
  ru: Расчёт для записки
  en: Calculating for the note
page.doing_design:
  ru: Подбор арматуры
  en: Choosing bars
page.doing_audit:
  ru: Проверка расчёта
  en: Auditing
page.doing_forces:
  ru: Проверка таблицы
  en: Checking the table
page.typesetting:
  ru: Оформление записки
  en: Setting the note
page.attach:
  ru: Приложить логотип и другие файлы
  en: Attach the logo and other files
page.add:
  ru: Добавить
  en: Add
page.remove:
  ru: Удалить
  en: Remove
page.expand:
  ru: Подробнее
  en: More keys
page.two_languages:
  ru: Задать на двух языках
  en: Give it in both languages
page.kept:
  ru: Сохраняется без изменений
  en: Kept as it is
page.given_as:
  ru: способ задания
  en: given as
page.as.value:
  ru: одно значение
  en: one value
page.as.list:
  ru: списком
  en: as a list
page.as.shapes.Profile:
  ru: прямоугольное или с полками
  en: rectangle, T or I
page.as.shapes.Circle:
  ru: круглое или кольцевое
  en: circle or ring
page.as.shapes.Outline:
  ru: произвольное
  en: any outline
page.as.plate_parts.Taper:
  ru: переменная
  en: tapered
page.as.plate_parts.Sides:
  ru: по сторонам прямоугольника
  en: by a rectangle's sides
page.as.plate_parts.Counts:
  ru: числом элементов
  en: by counts
page.passes:
  ru: выполненные проверки удовлетворяются
  en: passes the checks made
page.fails:
  ru: требования норм не выполнены
  en: does not meet the code
page.incomplete:
  ru: соответствие нормам не подтверждено
  en: is not shown to meet the code
page.preliminary:
  ru: (предварительно, только по формулам)
  en: (so far, by the formulas alone)
page.mend:
  ru: "Расчёт не выполнен: исправьте исходные данные"
  en: "Not checked: correct the inputs"
page.click_number:
  ru: Щёлкните по числу, чтобы увидеть, откуда оно взято.
  en: Click a number to see where it came from.
page.untraced:
  ru: Значение взято из исходных данных или из статического расчёта.
  en: It comes from the inputs or from the analysis.
page.no_server:
  ru: Программа не отвечает. Запустите её снова (start.cmd или codecheck serve); введённые данные сохранены.
  en: The program does not answer. Start it again (start.cmd or codecheck serve); your work is kept.
page.failed:
  ru: Произошла внутренняя ошибка; подробности выведены в окне программы.
  en: codecheck failed; its terminal has the details.
page.too_large:
  ru: Файл слишком велик для этой страницы. Воспользуйтесь командной строкой.
  en: The file is too large for this page. Use the command line.
page.needs_job:
  ru: Сначала задайте элемент на вкладке «Расчёт».
  en: First set up a member under Calculation.
page.changed_meanwhile:
  ru: Во время расчёта данные изменились. Запустите его снова.
  en: The inputs changed meanwhile. Run it again.
page.choose_file:
  ru: Выбрать файл
  en: Choose a file
page.calculation_drop:
  ru: или перетащите сюда файл Word, Excel, PDF, HTML, Markdown, блокнот Jupyter или текст
  en: or drop a Word, Excel, PDF, HTML, Markdown, Jupyter or text file here
page.table_drop:
  ru: или перетащите сюда .xls, .xlsx, .csv
  en: or drop an .xls, .xlsx or .csv here
page.audit_about:
  ru: Вставьте расчёт, по одной формуле в строке. Программа найдёт первую неверную строку и вероятную причину ошибки.
  en: Paste a calculation, one formula to a line, to find the first wrong line and its likely cause.
page.audit_example:
  ru: σs = M/(zs·As) = 25,5·10^6/(138,4·769) = 239,6 МПа
  en: σs = M/(zs·As) = 25.5·10^6/(138.4·769) = 239.6 MPa
page.against:
  ru: С чем сравнивать
  en: Compare with
page.against_nothing:
  ru: Только арифметика и единицы
  en: Arithmetic and units alone
page.against_sp63:
  ru: Сравнить с текущим элементом по СП 63
  en: Compare with the current member, by SP 63
page.against_manual:
  ru: Сравнить с текущим элементом по Пособию
  en: Compare with the current member, by the Manual
page.audit:
  ru: Проверить расчёт
  en: Audit it
page.review_name:
  ru: замечания
  en: review
page.forces_about:
  ru: Каждая строка таблицы усилий ЛИРА-САПР или SCAD проверяется по сечениям и плитам, заданным на вкладке «Расчёт».
  en: Every row of a LIRA-SAPR or SCAD force table is checked against the sections and slabs set up under Calculation.
page.forces:
  ru: Проверить таблицу
  en: Check the table
page.checks_name:
  ru: проверки
  en: checks
option.permanent:
  ru: постоянная
  en: permanent
option.long:
  ru: длительная
  en: long-term
option.short:
  ru: кратковременная
  en: short-term
option.free:
  ru: без закрепления
  en: free
option.sp63:
  ru: по СП 63
  en: to SP 63
option.manual:
  ru: по Пособию
  en: to the Manual
option.plateau:
  ru: с площадкой после трещин
  en: plateau after cracking
option.none:
  ru: не учитывается
  en: none
option.steel:
  ru: металл
  en: steel
option.concrete:
  ru: бетон, железобетон
  en: concrete
option.masonry:
  ru: каменная кладка
  en: masonry
option.timber:
  ru: древесина
  en: timber
option.factory-layer:
  ru: слои заводского изготовления
  en: factory-made layers
option.site-layer:
  ru: слои, выполняемые на площадке
  en: layers made on site
option.natural-soil:
  ru: грунт природный
  en: natural soil
option.placed-soil:
  ru: грунт насыпной
  en: placed soil
option.quadrilaterals:
  ru: четырёхугольники
  en: quadrilaterals
option.triangles:
  ru: треугольники
  en: triangles
option.consistent:
  ru: согласованное
  en: consistent
option.published:
  ru: как в статье
  en: as published
option.constant:
  ru: постоянная
  en: constant
option.kinematic:
  ru: по кинематическим коэффициентам
  en: by the kinematic factors
option.walls:
  ru: на стены
  en: walls
option.columns:
  ru: на колонны
  en: columns
option.formula:
  ru: по формулам
  en: formula
option.grillage:
  ru: перекрёстные балки
  en: grillage
option.grillage-no-torsion:
  ru: перекрёстные балки без кручения
  en: grillage without torsion
page.kind:
  ru: Вид усилий – по таблице
  en: "Kind of forces: as the table says"
page.units:
  ru: Единицы
  en: Units
page.units_example:
  ru: кН,м
  en: kN,m
page.flip:
  ru: Сменить знак
  en: Reverse
page.flip_example:
  ru: Mx,My
  en: Mx,My
page.ignore:
  ru: Не учитывать
  en: Neglect
page.ignore_example:
  ru: Mk<2 кН·м
  en: Mk<2 kN*m
page.unit.mm:
  ru: мм
  en: mm
page.unit.mm2:
  ru: мм2
  en: mm2
page.unit.cm2/m:
  ru: см2/м
  en: cm2/m
page.unit.kN:
  ru: кН
  en: kN
page.unit.kN*m:
  ru: кН·м
  en: kN·m
page.unit.kN*m/m:
  ru: кН·м/м
  en: kN·m/m
page.unit.kN/m:
  ru: кН/м
  en: kN/m
page.unit.kPa:
  ru: кПа
  en: kPa
page.unit.MPa:
  ru: МПа
  en: MPa
page.unit.kN/m3:
  ru: кН/м3
  en: kN/m3
