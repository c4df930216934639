"""The words that a template's sheet and its note share."""

from xlcalc.core.words import Text

PROGRAM = Text("Program", "Программа", "Програма")
ASSUMPTIONS = Text("Assumptions", "Принятые допущения", "Прийняті припущення")
CHECK = Text("Check", "Проверка", "Перевірка")
CLAUSE = Text("Clause", "Пункт нормы", "Пункт норми")
UTILISATION_SHORT = Text("Utilisation", "Коэф. использ.", "Коеф. викор.")
RESULT = Text("Result", "Результат", "Результат")
PASSES = Text("passes", "выполняется", "виконується")
FAILS = Text("FAILS", "НЕ ВЫПОЛНЯЕТСЯ", "НЕ ВИКОНУЄТЬСЯ")
MARKS = Text(
    "What does not come straight from the print",
    "Что взято не прямо из текста нормы",
    "Що взято не прямо з тексту норми",
)
RESTORED = Text(
    "The norm was restored from a scan by a language model; no engineer has checked it against the print.",
    "Текст нормы восстановлен по скану языковой моделью; инженер не сверял его с печатным изданием.",
    "Текст норми відновлено зі скану мовною моделлю; інженер не звіряв його з друкованим виданням.",
)
