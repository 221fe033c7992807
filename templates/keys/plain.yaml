failure_harmless:
  ru: Разрушение не опасно. Для людей и оборудования; иначе бетонный элемент не допускается при изгибе и силе вне сечения
  en: Failure is harmless. To people and equipment; otherwise plain concrete may not be bent, or loaded outside its section
cracks_allowed:
  ru: Трещины допускаются. В элементе без арматуры. По умолчанию – да, если не ограничена проницаемость
  en: Cracks are allowed. In a member with no bars. By default, yes unless it is `watertight`
