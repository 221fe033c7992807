stock/strand_area:
  cause:
    ru: "площадь не соответствует диаметру каната"
    en: "the area does not suit the strand's diameter"
  cure:
    ru: "Задайте площадь сечения одного каната по сортаменту изготовителя."
    en: "Give the area of one strand, as its maker lists it."
