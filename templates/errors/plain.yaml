plain/low_class:
  cause:
    ru: "класс {name} допускается только для бетонных (неармированных) сечений и колонн"
    en: "{name} is only for a `section` or a `column` of plain concrete"
  cure: {ru: Для железобетона примите класс не ниже B15., en: Use B15 or higher for reinforced concrete.}
plain/only:
  cause: {ru: параметр относится только к элементу без арматуры, en: this key is for a member with no bars}
  cure: {ru: Удалите его., en: Remove it.}
plain/needs_bars:
  cause:
    ru: параметр относится к железобетонному элементу, а рабочая арматура не задана
    en: this key belongs to a reinforced member, and there are no main bars
  cure:
    ru: Задайте рабочую арматуру или удалите параметр, чтобы рассчитать элемент как бетонный.
    en: Give the main bars, or remove the key to have the member checked as plain concrete.
plain/angle:
  cause:
    ru: бетонное Г-образное сечение со свободной полкой работает на косой изгиб
    en: a plain L with a free flange bends about both axes
  cure: {ru: "Задайте его контуром (`outline`).", en: "Give it as an `outline`."}
plain/table:
  cause:
    ru: в элементе нет рабочей арматуры, а бетонные элементы по таблице усилий не проверяются
    en: the member has no main bars, and plain concrete is not checked from a force table
  cure:
    ru: "Задайте арматуру или перенесите расчётные сочетания в `forces` и выполните `codecheck check`."
    en: "Give its bars, or type the governing combinations under `forces` and run `codecheck check`."
