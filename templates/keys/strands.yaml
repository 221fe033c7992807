# The strand that `design` chooses from
stock.Stock.strands:
  ru: Арматурные канаты. Если не заданы, сохраняется канат, указанный в элементе
  en: Strands. With none listed, a member keeps its own strand
stock.Strand.d:
  ru: Диаметр каната. Число без единицы — в мм
  en: Diameter of the strand. A bare number is in mm
stock.Strand.area:
  ru: Площадь сечения одного каната. По сортаменту изготовителя
  en: Area of one strand. As its maker gives it
