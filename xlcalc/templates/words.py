"""The words that every template shares."""

from xlcalc.core.words import Text

SUMMARY_SHEET = Text("Summary", "Расчёт", "Розрахунок")
WORKING_SHEET = Text("Working", "Ход расчёта", "Хід розрахунку")
HEADER = {
    "project": Text("Project", "Объект", "Об'єкт"),
    "author": Text("Author", "Разработал", "Розробив"),
    "checker": Text("Checker", "Проверил", "Перевірив"),
}
NORM = Text("Norm", "Норма", "Норма")
STATUS = Text("Status", "Статус", "Статус")
INPUTS = Text("Inputs (yellow cells)", "Исходные данные (жёлтые ячейки)", "Вихідні дані (жовті клітинки)")
BLOCK_ROWS = Text("{label} (up to {rows} rows)", "{label} (строк: до {rows})", "{label} (рядків: до {rows})")
CHECKS = Text("Checks", "Проверки", "Перевірки")
UTILISATION = Text(
    "Governing utilisation", "Наибольший коэффициент использования", "Найбільший коефіцієнт використання"
)
GOVERNS = Text(" ◄ governs", " ◄ определяющая", " ◄ визначальна")
IN_ERROR = Text("error: see the messages", "ошибка: см. сообщения", "помилка: див. повідомлення")
NOT_APPLICABLE = Text("Not applicable. ", "Не проводится. ", "Не проводиться. ")
VERDICT = Text("Verdict", "Вывод", "Висновок")
COPY = Text(
    "No verdict: this sheet is a copy, and its inputs are not calculated. Copy the whole file instead.",
    "Вывода нет: этот лист — копия, и его исходные данные не рассчитываются. Скопируйте файл целиком.",
    "Висновку немає: цей аркуш — копія, і його вихідні дані не розраховуються. Скопіюйте файл повністю.",
)
STEP_ALTERED = Text(
    "{label} ({name}): a formula was typed over, cleared or moved apart by an inserted row.",
    "{label} ({name}): формула заменена значением, стёрта или сдвинута вставленной строкой.",
    "{label} ({name}): формулу замінено значенням, стерто або зсунуто вставленим рядком.",
)
INPUT_DELETED = Text(
    'An input of the group "{label}" was deleted; to leave one out, clear its cell.',
    "В группе «{label}» удалена ячейка исходных данных; ненужное значение достаточно стереть.",
    "У групі «{label}» вилучено клітинку вихідних даних; непотрібне значення досить стерти.",
)
MESSAGES = Text("Messages", "Сообщения", "Повідомлення")
NO_MESSAGES = Text("None.", "Нет.", "Немає.")
NOT_CHECKED = Text("Not checked here", "Здесь не проверяется", "Тут не перевіряється")
TOO_MANY_ROWS = Text(
    "The result has more than the {rows} rows of its table.",
    "В результате больше строк, чем в таблице ({rows}).",
    "У результаті більше рядків, ніж у таблиці ({rows}).",
)
CELL_NAME = Text("Cell name", "Имя ячейки", "Ім'я клітинки")
PAGE = Text("Page &P of &N", "Лист &P из &N", "Аркуш &P з &N")
HIDDEN_SHEET = Text(
    "xlcalc reads this sheet; do not change it.",
    "Этот лист читает xlcalc; не изменяйте его.",
    "Цей аркуш читає xlcalc; не змінюйте його.",
)
