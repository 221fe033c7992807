# Sections and bars
section:
  ru: Сечение
  en: Section
b:
  ru: Ширина b. Для таврового сечения – ребра
  en: Width b. Of the web, in a T or an I
h:
  ru: Высота h
  en: Depth h
b_f:
  ru: Ширина верхней полки
  en: Top flange's width
h_f:
  ru: Толщина верхней полки
  en: Top flange's thickness
b_f_bottom:
  ru: Ширина нижней полки
  en: Bottom flange's width
h_f_bottom:
  ru: Толщина нижней полки
  en: Bottom flange's thickness
flange:
  ru: Вид полки. Для п. 8.1.11
  en: Kind of flange. For 8.1.11
d:
  ru: Диаметр
  en: Diameter
d_inner:
  ru: Внутренний диаметр
  en: Inner diameter
outline:
  ru: Контур. Вершины x, y по порядку обхода
  en: Outline. Its corners [x, y], in order
holes:
  ru: Пустоты. Вершины каждой
  en: Holes. The corners of each
bottom:
  ru: Нижняя арматура
  en: Bottom bars
top:
  ru: Верхняя арматура
  en: Top bars
bars:
  ru: Стержни. Например, 5ф14, ф12 шаг 200 или 2ф20+1ф16
  en: Bars. 5d14, d12@200 or 2d20+1d16. A spacing refers to the width b
bars.Row.area:
  ru: Площадь. Вместо стержней, вместе с диаметром
  en: Area. Instead of `bars`, together with `d`
a:
  ru: До оси стержней a. От грани; либо защитный слой
  en: To the bars' axis, a. From the face. Give this or `cover`
cover:
  ru: Защитный слой. До этих стержней
  en: Cover. To these bars
spread:
  ru: Ширина размещения в полке. Без неё стержни стоят в пределах ребра
  en: Spread over the flange. The width that the row stands in; without it the bars stand in the web
stirrups:
  ru: Хомуты
  en: Stirrups
bars.Stirrups.bars:
  ru: Ветви. В одном сечении, например 2d8
  en: Legs. In one section, such as 2d8
spacing:
  ru: Шаг
  en: Spacing
bars.Stirrups.steel:
  ru: Арматура. По умолчанию как у элемента
  en: "Steel. Default: the member's"
sides:
  ru: Боковая арматура. У каждой боковой грани, между угловыми стержнями. Обязательна в балке выше 700 мм; в прочности учитывается только у сечений и колонн
  en: Side bars. At each side face, between the corners. A beam deeper than 700 mm needs them; only a section's or a column's strength counts them
ring:
  ru: Арматура по окружности. Для круглого сечения
  en: Ring of bars. Of a circle
section.Section.bars:
  ru: Стержни. Для сечения, заданного контуром
  en: Bars. Of an outline, one by one
x:
  ru: x
  en: x
y:
  ru: y
  en: y
element:
  ru: Вид элемента. По умолчанию плита при b > 2h, колонна при сжатии (если h > b – свыше 0,05·Rb·b·h), иначе балка
  en: "Detailed as. Default: `slab` if b > 2h, else `column` if compressed (where h > b, by over 0.05·Rb·b·h), else `beam`"
section.Section.horizontal:
  ru: Горизонтальная арматура стены. У каждой грани, задаётся шагом, например d10@200
  en: Horizontal bars. At each face of a wall, by spacing, such as d10@200
section.Section.ties:
  ru: Поперечные связи стены. Шпильки между арматурой противоположных граней
  en: Cross-ties. They join the bars at a wall's two faces
section.Ties.spacing:
  ru: Шаг по вертикали
  en: Vertical spacing
spacing_along:
  ru: Шаг по горизонтали. По умолчанию как по вертикали
  en: "Horizontal spacing. Default: the vertical one"
section.Section.span:
  ru: Пролёт. Ограничивает ширину полки
  en: Span. Limits the flange's width
section.Section.embedment:
  ru: Длина заделки. Растянутых стержней за сечение; для наклонного сечения по моменту
  en: Embedment. Of the tension bars beyond the section. The moment on an inclined section is not checked without it
cast_upright:
  ru: "Бетонирование в вертикальном положении. Слоями выше 1,5 м: γb3. По умолчанию – да для монолитной колонны выше 1,5 м"
  en: "Cast upright. In lifts over 1.5 m: γb3. By default, yes for a column over 1.5 m that is not precast"
forces:
  ru: Усилия. Что не задано, то не проверяется
  en: Forces. What is not given is listed as not checked
section.Combinations.name:
  ru: Название сочетания
  en: Name of the combination
section.Section.forces:
  ru: Усилия. Одно сочетание или список; что не задано, то не проверяется
  en: Forces. One combination or a list of them. What is not given is listed as not checked
design:
  ru: Расчётные
  en: Design
design_long:
  ru: Расчётные длительные
  en: Design, sustained part
service:
  ru: Нормативные. Без длительной части целиком считаются длительными
  en: Service. Without `service_long` all of it counts as sustained
service_long:
  ru: Нормативные длительные
  en: Service, sustained part
N:
  ru: N. Растяжение положительно
  en: N. Positive in tension
M:
  ru: M. Растягивает нижнюю грань; для полосы можно задать на метр
  en: M. Stretches the bottom. A strip's forces may be per metre
M_side:
  ru: M из плоскости. Растягивает левую грань
  en: M sideways. Stretches the left side
Q:
  ru: Q
  en: Q
Q_side:
  ru: Q из плоскости. Вдоль ширины сечения
  en: Q sideways. Along the width
T:
  ru: Крутящий момент T
  en: Torque T
ends:
  ru: Закрепление концов. Либо расчётная длина
  en: End conditions. Give this or `l_0`
l_0:
  ru: Расчётная длина
  en: Effective length
l_0_side:
  ru: Расчётная длина из плоскости. В плоскости ширины сечения
  en: Effective length sideways. In the plane of the width
determinate:
  ru: Статически определимая. Случайный эксцентриситет добавляется; по умолчанию да, если расчётная длина не меньше двух длин
  en: "Statically determinate. Adds the accidental eccentricity instead of taking it as a minimum. Default: true if `l_0` is at least twice `length`"
elements:
  ru: Номера конечных элементов. В таблице усилий; единственному элементу задания достаются все строки
  en: Elements. Their numbers in a force table. A job's only member takes all rows
