# The comments of templates/jobs in Russian, sentence by sentence, for `codecheck new`. One that is not here stays English.
"Every dimensional value carries its unit":
  "Все размерные величины записываются с единицами"
"Every dimensional value carries its unit; \"5,6 м\" reads as well as \"5.6 m\"":
  "Все размерные величины записываются с единицами; можно писать и \"5,6 м\", и \"5.6 m\""
"A beam of any number of spans":
  "Балка с любым числом пролётов"
"pinned, fixed, or free at the tip of a cantilever":
  "pinned – шарнир, fixed – заделка, free – свободный конец консоли"
"add b_f and h_f for a top flange":
  "для тавра с полкой вверху добавьте b_f и h_f"
"or a list of rows":
  "или список рядов"
"bars that replace those above; a zone ends where its bars do":
  "арматура участков заменяет основную; участок кончается там же, где его стержни"
"turns loads per area into loads per metre":
  "ширина грузовой полосы"
"characteristic values; the self-weight is added":
  "нормативные значения; собственный вес добавляется автоматически"
"live loads are placed span by span for the worst effect":
  "временная нагрузка расставляется по пролётам невыгодно"
"add the block-and-bar model to the comparison: research, never a verdict":
  "добавить в сравнение блочно-стержневую модель; на заключение она не влияет"
"A force on a small area of concrete":
  "Местное сжатие"
"clear distances to the nearest edges; leave out those that are far":
  "расстояния в свету до ближайших граней; далёкие можно не указывать"
"or uneven":
  "равномерное; или uneven – неравномерное"
"A column under first-order forces; its slenderness is added here":
  "Колонна; усилия задаются по недеформированной схеме, влияние прогиба учитывает программа"
"or give l_0, and l_0_side if it differs in the plane of the width":
  "или задайте l_0, а если в плоскости ширины длина другая, то и l_0_side"
"or a circle {d: 500 mm} with ring: {bars: 8d20, a: 50 mm}":
  "или круг {d: 500 mm} с арматурой ring: {bars: 8d20, a: 50 mm}"
"in lifts over 1.5 m, which lowers R_b; the default unless precast":
  "бетонирование слоями выше 1,5 м снижает R_b; для монолитной колонны принято по умолчанию"
"at each side face, between the corners":
  "у каждой боковой грани, между угловыми стержнями"
"compression is negative":
  "сжатие – со знаком минус"
"A column's corbel, by appendix Ж":
  "Короткая консоль колонны по приложению Ж"
"at the column's face":
  "у грани колонны"
"add fixed_by_plate: true if a plate fixes where the load stands":
  "добавьте fixed_by_plate: true, если площадка опирания зафиксирована закладной деталью"
"horizontal":
  "горизонтальные хомуты"
"or bend, hook, loop, cross-bars":
  "plate – пластина, bend – лапка, hook – крюк, loop – петля, cross-bars – поперечные стержни"
"the bars in the column":
  "заделка стержней в колонне"
"A slab of any outline, by finite elements":
  "Плита произвольного очертания, расчёт методом конечных элементов"
"or `outline: [[0 m, 0 m], [6 m, 0 m], ...]`, with `edges` as a list":
  "или контур `outline: [[0 m, 0 m], [6 m, 0 m], ...]` со списком `edges`"
"or a disc, {d: 6 m}; or a drawing, `plan: floor.dxf`":
  "или круг {d: 6 m}; или чертёж `plan: floor.dxf`"
"or a taper: {x0: 200 mm, x1: 120 mm}":
  "или переменная толщина: {x0: 200 mm, x1: 120 mm}"
"x0 is the edge x = 0; pinned, fixed or free":
  "x0 – край x = 0; pinned – шарнир, fixed – заделка, free – свободный край"
"by the direction the bars run in; `a` is the distance to their axis":
  "по направлениям стержней; `a` – расстояние до их оси"
"corners held down on pinned edges need top bars too":
  "в углах шарнирно опёртой плиты, закреплённых от подъёма, нужна и верхняя арматура"
"replaces the bars it names":
  "заменяет указанную в ней арматуру"
"characteristic values; the self-weight is added unless `self_weight: false`":
  "нормативные значения; собственный вес добавляется, если не задано `self_weight: false`"
"A slab at a column":
  "Продавливание плиты колонной"
"or {d: 400 mm}":
  "или {d: 400 mm}"
"clear distances to free edges, towards -x and -y; leave out for an inner column":
  "расстояния в свету до свободных краёв в сторону -x и -y; для средней колонны не указываются"
"its centre, from the column's":
  "центр отверстия относительно центра колонны"
"the mean of the two directions":
  "среднее по двум направлениям"
"`bars` lie within h_0/2 of the contour, for each `spacing` along it":
  "`bars` – стержни в пределах h_0/2 от расчётного контура, `spacing` – их шаг вдоль него"
"joint moments, before halving; M_x acts along x":
  "моменты в узле, до деления пополам; M_x действует в направлении оси x"
"One section under forces from your own analysis":
  "Сечение под заданными усилиями"
"or with b_f, h_f; a circle {d: 500 mm}; a polygon {outline: [[0 mm, 0 mm], ...]}":
  "или тавр с b_f, h_f; круг {d: 500 mm}; многоугольник {outline: [[0 mm, 0 mm], ...]}"
"N is positive in tension; M stretches the bottom, M_side the left side":
  "N > 0 – растяжение; M > 0 растягивает нижнюю грань, M_side > 0 – левую"
"A one-way slab, checked as a strip":
  "Балочная плита, рассчитывается полоса"
"or SP63.13330.2012, SP52-101-2003":
  "или SP63.13330.2012, SP52-101-2003"
"one more than spans: pinned, fixed, or free at the tip of a cantilever":
  "на одну больше, чем пролётов: pinned – шарнир, fixed – заделка, free – конец консоли"
"or {class: B25, R_b: 13.05 MPa} to set a value by hand":
  "или {class: B25, R_b: 13.05 MPa}, чтобы задать значение вручную"
"or \">75%\", \"<40%\", or a figure such as 60%":
  "или \">75%\", \"<40%\", или число, например 60%"
"for the cover: indoor, indoor-humid, outdoor, soil, no-blinding":
  "для защитного слоя: indoor, indoor-humid, outdoor, soil, no-blinding"
"or 5d12; `a` instead of `cover` is the distance to the bars' axis":
  "или 5d12; вместо защитного слоя `cover` можно задать `a` – расстояние до оси стержней"
"needed over fixed and inner supports":
  "нужна в заделках и над промежуточными опорами"
"the bearing, and the bars' length past its face":
  "длина опирания и запуск стержней за грань опоры"
"SP 20, Table 8.3; or give `value` and `factor`":
  "по табл. 8.3 СП 20; или задайте `value` и `factor`"
"a layer":
  "слой"
"long-term, and at least 0.5 kPa":
  "длительная, не менее 0,5 кПа"
"loads of one `exclusive` group never act together":
  "нагрузки одной группы `exclusive` не действуют одновременно"
"or any `moment`":
  "или произвольный `moment`"
"or a length; under the total load, unless `deflection_load: sustained`":
  "или длина; от полной нагрузки, если не задано `deflection_load: sustained`"
"counts for appearance only":
  "строительный подъём; учитывается только для эстетико-психологических требований"
"leave the finite elements out":
  "не выполнять расчёт методом конечных элементов"
"A waffle slab of one bay":
  "Кессонное перекрытие одной ячейки"
"Leave the bars out to get only the forces, or to have `codecheck design` choose them":
  "Не указывайте арматуру, если нужны только усилия или её подберёт `codecheck design`"
"to the axes of the contour beam":
  "по осям контурной балки"
"the ribs with the flange":
  "высота рёбер вместе с полкой"
"the ribs along x; their spacing must divide size.y":
  "рёбра вдоль x; размер size.y должен быть кратен их шагу"
"their bars cross those above, so they lie at other levels":
  "их стержни пересекают стержни рёбер x и поэтому лежат на других уровнях"
"one mesh; `a` runs from the underside to its lower bars":
  "одна сетка; `a` – от низа полки до оси нижних стержней"
"or columns: at the corners, or at `column_spacing: {x: 3.6 m, y: 3.6 m}`":
  "или columns – колонны в углах либо с шагом `column_spacing: {x: 3.6 m, y: 3.6 m}`"
"or grillage-no-torsion, or formula":
  "или grillage-no-torsion, или formula"
"characteristic values per area; the self-weight is added":
  "нормативные значения на единицу площади; собственный вес добавляется автоматически"
"live loads are placed panel by panel for the worst effect":
  "временная нагрузка расставляется по панелям невыгодно"
"A metre of a wall under first-order forces; its slenderness is added here":
  "Погонный метр стены; усилия задаются по недеформированной схеме, влияние прогиба учитывает программа"
"the height between floors":
  "высота между перекрытиями"
"out of the wall's plane; or give `ends`":
  "из плоскости стены; или задайте `ends`"
"the strip's width and the wall's thickness":
  "ширина полосы и толщина стены"
"vertical bars, at the face that a positive M stretches":
  "вертикальная арматура у грани, которую растягивает положительный M"
"at each face":
  "у каждой грани"
"`factor` or `material` sets its load factor":
  "коэффициент надёжности задаётся через `factor` или `material`"
"add N, M_side, Q_side or T":
  "можно добавить N, M_side, Q_side или T"
"add M_side for bending both ways":
  "при косом внецентренном сжатии добавьте M_side"
"A pretensioned hollow-core slab":
  "Многопустотная плита с натяжением арматуры на упоры"
"between the middles of the bearings":
  "между серединами площадок опирания"
"or a maker's {web, area, inertia}":
  "или по данным изготовителя: {web, area, inertia}"
"a list for several rows; strand takes `area`":
  "для нескольких рядов – список; для канатов задаётся `area`"
"or mechanical":
  "электротермический; или mechanical – механический"
"°C between tendons and abutments; 65 if not given":
  "перепад температур между арматурой и упорами, °C; по умолчанию 65"
"without them clause 10.3.3 asks 40 mm of cover at the ends":
  "без опорных закладных деталей п. 10.3.3 требует у концов защитный слой 40 мм"
"of the ordinary bars":
  "класс ненапрягаемой арматуры"
"welded cages in the webs, at each end":
  "сварные каркасы в рёбрах у каждого конца"
