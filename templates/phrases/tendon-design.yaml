# What design says of a pretensioned member
remedy.tendons.bottom: {ru: "напрягаемая арматура {steel}", en: "{steel} tendons"}
remedy.tendons.top: {ru: "верхняя напрягаемая арматура {steel}", en: "top {steel} tendons"}
remedy.squeezed:
  ru: По проверке «{more}» напрягаемой арматуры нужно больше, а по проверке «{fewer}» — меньше.
  en: The check "{more}" asks for more tendons, and "{fewer}" for fewer.
