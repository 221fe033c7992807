# A calculation of one's own, made from Python.
own.calculation: {ru: Расчёт, en: Calculation}
own.quantity: {ru: "величина, введённая автором", en: the author's quantity}
own.condition: {ru: Условие, en: Condition}
own.marked: {ru: "{title} (формула автора расчёта)", en: "{title} (the author's formula)"}
own.stated: {ru: "Задано: {name} – {value}.", en: "Given {name}: {value}."}
own.passes: {ru: Все проверенные условия выполняются., en: Every condition that was checked holds.}
own.fails: {ru: "Не выполняются условия: {checks}.", en: "These conditions do not hold: {checks}."}
own.scope:
  ru: Состав проверок и применимость формул определены автором расчёта; полнота проверок программой не контролировалась.
  en: The author chose the formulas and the checks. The program has not judged whether they apply or are complete.
own.program:
  ru: Расчёт выполнен в программе codecheck {version} по {code}.
  en: The calculation was made with codecheck {version} to {code}.
own.inputs: {ru: Исходные данные, en: Inputs}
