# The greatest live load
capacity:
  ru: Найти предельную временную нагрузку. Приводится в записке
  en: Find the greatest live load. The note states it
rated:
  ru: Подбирать эту нагрузку. При поиске предельной; по умолчанию подбираются все распределённые полезные нагрузки
  en: "Rate this load. In the search for the greatest live load. Default: every distributed live load"
