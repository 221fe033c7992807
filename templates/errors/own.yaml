# A calculation of one's own, made from Python.
own/missing:
  cause: {ru: "для правила '{id}' не хватает величин: {missing}", en: "the rule '{id}' needs {missing}"}
  cure:
    ru: Задайте их через given() или сначала примените правило, которое их даёт.
    en: Set each with given(), or first apply a rule that gives it.
own/input: {ru: "{name} ({meaning})", en: "{name} ({meaning})"}
own/from_rules: {ru: "{name} ({meaning}), из правил {rules}", en: "{name} ({meaning}), which comes from {rules}"}
own/give: {ru: "Сначала задайте её: given({name}=...).", en: "Set it first, with given({name}=...)."}
own/stale:
  cause: {ru: "величина {name} найдена до изменения {changed}", en: "{name} was found before {changed} changed"}
  cure: {ru: Найдите её заново., en: Find it again.}
own/not_one_number:
  cause: {ru: "величина {name} должна быть одним конечным числом", en: "{name} must be one finite number"}
  cure: {ru: Для массивов служит codecheck.rule()., en: "For arrays, use codecheck.rule()."}
own/unknown_word:
  cause: {ru: "{name} не может принимать значение {value}", en: "{name} cannot be {value}"}
own/no_unit:
  cause: {ru: "для величины {name} размерности {dimension} нет единицы", en: "there is no unit for {name}, which is {dimension}"}
  cure: {ru: Проверьте единицы и формулу., en: Check the units and the formula.}
own/taken:
  cause: {ru: "обозначение {name} занято: {meaning}", en: "{name} is taken, for {meaning}"}
  cure: {ru: Выберите другое., en: Choose another name.}
own/not_formula:
  cause: {ru: "запись {text} не является формулой", en: "{text} is not a formula"}
  cure: {ru: Запишите `имя = выражение`., en: Write `name = expression`.}
own/is_check:
  cause: {ru: "правило '{id}' – условие, оно не даёт величины", en: "the rule '{id}' is a condition and gives no value"}
  cure: {ru: Вызовите check()., en: Use check().}
own/not_check:
  cause: {ru: "правило '{id}' не является одним неравенством", en: "the rule '{id}' is not a single inequality"}
  cure:
    ru: Для формулы вызовите apply(), для составного условия – codecheck.rule().
    en: Use apply() for a formula, and codecheck.rule() for a compound condition.
own/absent:
  cause: {ru: "величина {name} не задана и не найдена", en: "there is no value for {name}"}
  cure:
    ru: Задайте её через given() или примените правило, которое её даёт.
    en: Set it with given(), or apply a rule that gives it.
own/by_number:
  cause: {ru: "правило выбирают по имени, а не по номеру {number}", en: "a rule goes by its id, not by the number {number}"}
  cure: {ru: "Этот номер у правил: {rules}.", en: "These have that number: {rules}."}
own/no_value:
  cause: {ru: "формула {text} не имеет значения при этих величинах", en: "{text} has no value for these inputs"}
  cure: {ru: "Проверьте, нет ли деления на нуль или корня из отрицательного числа.", en: Look for a division by zero or the root of a negative number.}
own/negative:
  cause: {ru: "величина {name} не может быть отрицательной", en: "{name} cannot be negative"}
  cure: {ru: Задайте её без знака., en: Give its magnitude.}
own/bad_name:
  cause: {ru: "{name} не может быть обозначением", en: "{name} cannot be a symbol"}
  cure:
    ru: "Пишите латиницей и не используйте названия единиц; gamma_f печатается как γ с индексом f."
    en: "Use Latin letters, and no unit's name; gamma_f is printed as γ with the index f."
own/constant:
  cause: {ru: "в формуле нельзя записать постоянную в {unit}", en: "a formula takes no constant in {unit}"}
  cure:
    ru: Запишите её в mm, MPa или kPa, например 20 mm, либо задайте через given().
    en: Write it in mm, MPa or kPa, such as 20 mm, or set it with given().
own/note:
  cause:
    ru: записка составлена из Python (Calculation), задания в ней нет, и пересчитать её нельзя; её страницы совпадают с записанными при выпуске
    en: this note was made from Python by a Calculation, so it has no job to recompute; its pages are as they were written
  cure: &again
    ru: "Чтобы проверить числа, запустите сценарий автора заново. Команде `sheet` укажите задание параметром --job."
    en: "To check its numbers, run the author's script again. `sheet` takes it with --job."
own/changed_note:
  cause:
    ru: "записка составлена из Python (Calculation), и после выпуска в ней изменены страницы: {pages}"
    en: "this note was made from Python by a Calculation, and pages were changed after it was written: {pages}"
  cure: *again
