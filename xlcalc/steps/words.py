"""The phrases of the working."""

from xlcalc.core.words import Text

YES = Text("yes", "да", "так")
NO = Text("no", "нет", "ні")
SINCE = Text("Since ", "Так как ", "Оскільки ")
APPLIES = Text("Condition of use: ", "Условие применимости: ", "Умова застосовності: ")
WHERE = Text("where ", "где ", "де ")
DEGREES = Text("degrees", "град", "град")
NOT_GIVEN = Text("not given", "не задано", "не задано")
HOLDS = Text("The condition is met.", "Условие выполняется.", "Умова виконується.")
FAILS = Text("The condition is not met.", "Условие не выполняется.", "Умова не виконується.")
NOT_APPLICABLE = Text("not applicable. ", "не требуется. ", "не потрібно. ")
ERROR = Text("Error. ", "Ошибка. ", "Помилка. ")
ERROR_CELL = Text("error", "ошибка", "помилка")
WARNING = Text("Warning. ", "Предупреждение. ", "Попередження. ")
AND_MORE = Text("… and {count} more.", "… и ещё {count}.", "… і ще {count}.")
FOUND_ABOVE = Text("found above", "определено выше", "визначено вище")
FROM_TABLE = Text("tab", "табл", "табл")
INTERPOLATED = Text("by interpolation", "по интерполяции", "за інтерполяцією")
IN_RADIANS = Text("angles in radians", "углы в радианах", "кути в радіанах")
ARCS_IN_DEGREES = Text(
    "inverse functions give degrees", "обратные функции дают градусы", "обернені функції дають градуси"
)
NOT_USED = Text("has no effect here", "здесь не влияет", "тут не впливає")

TABLE = Text("Table {number} – ", "Таблица {number} – ", "Таблиця {number} – ")
ROW_NUMBER = Text("No.", "№", "№")
ROW = Text("Row {row}: ", "Строка {row}: ", "Рядок {row}: ")
NO_ROWS = Text("no rows", "нет строк", "немає рядків")
SOME_ROWS = Text(
    " ({shown} rows of {count})", " (строк: {shown} из {count})", " (рядків: {shown} із {count})"
)
GOVERNING_ROW = Text(
    "Row {row} of table {table} governs and is worked in full",
    "В таблице {table} определяющей является строка {row}; приводится её расчёт",
    "У таблиці {table} визначальним є рядок {row}; наведено його розрахунок",
)
SAMPLE_ROW = Text(
    "Row {row} of table {table} is worked in full; the others are found alike",
    "Приводится расчёт строки {row} таблицы {table}; остальные вычислены так же",
    "Наведено розрахунок рядка {row} таблиці {table}; решту обчислено так само",
)
OTHER_ROW = Text(
    "In what follows row {row} of table {table} governs",
    "Далее определяющей является строка {row} таблицы {table}",
    "Далі визначальним є рядок {row} таблиці {table}",
)
UNLIKE_ROW = Text(
    "Row {row} of table {table} takes other formulas",
    "Строка {row} таблицы {table} вычисляется по другим формулам",
    "Рядок {row} таблиці {table} обчислюється за іншими формулами",
)
EACH_PASS = Text("Row by row", "Расчёт по строкам", "Розрахунок за рядками")

METHOD = Text("Method: ", "Метод: ", "Метод: ")
GIVEN_INPUTS = Text("Given: ", "Дано: ", "Дано: ")
FOUND = Text("Found: ", "Получено: ", "Отримано: ")
RESIDUAL = Text("Residual: ", "Невязка: ", "Нев'язка: ")
ROWS_GIVEN = Text("rows: {count}", "строк: {count}", "рядків: {count}")
INPUTS = Text("Inputs", "Исходные данные", "Вихідні дані")
WORKING = Text("Calculation", "Расчёт", "Розрахунок")
