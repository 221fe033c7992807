# Faults in asking for the greatest live load.

rating/no_member:
  cause:
    ru: в задании нет плит, балок или перекрытий с нагрузками
    en: the job has no slab, beam or floor with loads
  cure:
    ru: Предельная нагрузка определяется для типов slab, beam, plate и waffle.
    en: The greatest live load is found for the types slab, beam, plate and waffle.
rating/other_member:
  cause:
    ru: "среди плит, балок и перекрытий с нагрузками нет элемента '{member}'"
    en: "no slab, beam or floor with loads is named '{member}'"
  cure: {ru: "Выберите один из них: {choices}.", en: "Choose one of: {choices}."}
rating/not_rated:
  cause:
    ru: подобрать можно только нагрузку, направленную вниз и заданную значением или назначением помещения
    en: only a downward load given by its value or its occupancy can be rated
  cure: {ru: Удалите этот параметр., en: Remove this key.}
