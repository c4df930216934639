"""The words that a template's sheet and its note share."""

from collections.abc import Sequence

from xlcalc.core.words import Text, join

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

ALL_PASS = Text("All checks pass", "Все проверки выполняются", "Усі перевірки виконуються")
NOT_CHECKED_ARE = Text(". Not checked: ", ". Не проверяются: ", ". Не перевіряються: ")
READ_MESSAGES = Text(" Read the messages.", " Прочтите сообщения.", " Прочитайте повідомлення.")
SOME_FAIL = Text("A check FAILS", "Проверка НЕ ВЫПОЛНЯЕТСЯ", "Перевірка НЕ ВИКОНУЄТЬСЯ")
INCOMPLETE = Text(
    "The calculation is incomplete: there is an error",
    "Расчёт не завершён: есть ошибка",
    "Розрахунок не завершено: є помилка",
)
ALTERED = Text(
    "No verdict: the template's working was overwritten",
    "Вывода нет: формулы шаблона изменены",
    "Висновку немає: формули шаблону змінено",
)
FAILS_AND_INCOMPLETE = SOME_FAIL + Text(
    ", and part of the calculation is in error",
    ", а в части расчёта есть ошибка",
    ", а в частині розрахунку є помилка",
)
FAILS_AND_ALTERED = SOME_FAIL + Text(
    ", and the template's working was overwritten",
    ", а формулы шаблона изменены",
    ", а формули шаблону змінено",
)
MARGINS = Text("Checks by calculation", "Проверки по расчёту", "Перевірки за розрахунком")
OVERALL = Text("All the checks above", "По всем проверкам выше", "За всіма перевірками вище")
RULES = Text(
    "Limits and rules of detailing: they govern only when broken",
    "Ограничения и конструктивные требования: определяют результат, только если нарушены",
    "Обмеження та конструктивні вимоги: визначають результат, лише якщо їх порушено",
)
COLUMNS_CHANGED = Text(
    'A column was inserted into the table "{label}", or deleted from it.',
    "В таблице «{label}» вставлен или удалён столбец.",
    "У таблиці «{label}» вставлено або вилучено стовпець.",
)


def pass_with(unchecked: Sequence[Text]) -> Text:
    """The verdict on a design that passes, with the parts that no check covers."""
    return ALL_PASS + (NOT_CHECKED_ARE + join("; ", unchecked) if unchecked else "") + "."
