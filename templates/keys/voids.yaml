voids:
  ru: Пустоты. Круглые — числом и диаметром; иные — шириной рёбер, площадью и моментом инерции по данным изготовителя. Ширина b остаётся полной
  en: Voids. Round ones by count and diameter; others by the maker's web, area and inertia. b stays the whole width
voids.Voids.count:
  ru: Число пустот
  en: Number of voids
voids.Voids.d:
  ru: Диаметр пустот
  en: Voids' diameter
voids.Voids.spacing:
  ru: Шаг пустот. По умолчанию все рёбра одинаковы
  en: "Voids' spacing. Default: all the webs are alike"
voids.Voids.axis:
  ru: Высота оси пустот. От нижней грани; по умолчанию середина высоты
  en: "Height of the voids' axis. Above the soffit. Default: mid-depth"
voids.Voids.web:
  ru: Суммарная ширина рёбер. Наименьшая, по данным изготовителя
  en: Width of all the webs. The least, from the maker
voids.Voids.area:
  ru: Площадь бетона. За вычетом пустот
  en: Concrete's area. Without the voids
voids.Voids.inertia:
  ru: Момент инерции. Бетонного сечения, без арматуры
  en: Second moment of area. Of the concrete, without steel
voids.Voids.centroid:
  ru: Высота центра тяжести. От нижней грани; по умолчанию середина высоты
  en: "Height of the centroid. Above the soffit. Default: mid-depth"
voids.Voids.h_f:
  ru: Толщина верхней полки. Наименьшая; по умолчанию как при эллиптических пустотах
  en: "Top flange's thickness. The least. Default: as for elliptical voids"
voids.Voids.h_f_bottom:
  ru: Толщина нижней полки. Наименьшая; по умолчанию как при эллиптических пустотах
  en: "Bottom flange's thickness. The least. Default: as for elliptical voids"
