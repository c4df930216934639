"""The phrases of a note, outside the working."""

from xlcalc.core.words import Text

NOTE = Text("Calculation note", "Расчётно-пояснительная записка", "Розрахунково-пояснювальна записка")
PROJECT = Text("Project", "Объект", "Об'єкт")
AUTHOR = Text("Author", "Разработал", "Розробив")
CHECKER = Text("Checker", "Проверил", "Перевірив")
NORM = Text("Norm", "Нормативный документ", "Нормативний документ")
STATUS = Text("Status", "Статус документа", "Статус документа")

QUANTITY = Text("Quantity", "Величина", "Величина")
SYMBOL = Text("Symbol", "Обозначение", "Позначення")
VALUE = Text("Value", "Значение", "Значення")
UNIT = Text("Unit", "Ед. изм.", "Од. вим.")
REMARK = Text("Remark", "Примечание", "Примітка")
CELL = Text("Cell", "Ячейка", "Клітинка")
CELLS = Text("Cells", "Ячейки", "Клітинки")
IN_CELL = Text("cell {cell}", "ячейка {cell}", "клітинка {cell}")
IN_ROW = Text("row {row}", "строка {row}", "рядок {row}")
ROW = Text("Row", "Строка", "Рядок")
CELL_VALUES = Text(
    "Values entered in the cells", "Значения, заданные в ячейках", "Значення, задані у клітинках"
)
RESULTS = Text("Results", "Результаты", "Результати")
FIGURE = Text("Figure {number} – ", "Рисунок {number} – ", "Рисунок {number} – ")
PANEL_LETTERS = Text("ab", "аб", "аб")
FILLED_DOWN = Text(
    "One formula fills cells {cells}; {cell} is worked in full",
    "Ячейки {cells} вычисляются по одной формуле; приводится расчёт для {cell}",
    "Клітинки {cells} обчислюються за однією формулою; наведено розрахунок для {cell}",
)
WITH_NUMBERS = Text("With the numbers: ", "С подстановкой чисел: ", "З підстановкою чисел: ")
RESULT = Text("Result: ", "Результат: ", "Результат: ")

CHECKS = Text("Summary of the checks", "Сводка проверок", "Зведення перевірок")
UTILISATIONS = Text("Utilisations", "Коэффициенты использования", "Коефіцієнти використання")
NOT_APPLICABLE = Text("not applicable", "не проводится", "не проводиться")
NOT_CALCULATED = Text("not calculated", "не вычислена", "не обчислено")

CONCLUSION = Text("Conclusion", "Вывод", "Висновок")
SOME_FAIL = Text("These checks FAIL:", "НЕ ВЫПОЛНЯЮТСЯ проверки:", "НЕ ВИКОНУЮТЬСЯ перевірки:")
GOVERNING = Text(
    "The greatest utilisation is {value}: {check}.",
    "Наибольший коэффициент использования равен {value}: {check}.",
    "Найбільший коефіцієнт використання дорівнює {value}: {check}.",
)
RULES_APART = Text(
    " Detailing and planning rules, all of which are met, are not counted in it.",
    " Конструктивные и планировочные требования, которые выполнены, здесь не учтены.",
    " Конструктивні та планувальні вимоги, які виконано, тут не враховано.",
)
NO_CHECKS = Text(
    "No check of strength or serviceability was made.",
    "Проверки прочности и пригодности к эксплуатации не выполнялись.",
    "Перевірки міцності та експлуатаційної придатності не виконувалися.",
)
INCOMPLETE = Text(
    "The calculation is incomplete: it holds errors, and nothing is concluded about the structure.",
    "Расчёт не завершён: в нём есть ошибки, и вывод о пригодности конструкции сделать нельзя.",
    "Розрахунок не завершено: у ньому є помилки, і висновок про придатність конструкції зробити не можна.",
)
ALSO_INCOMPLETE = Text(
    "The calculation is incomplete as well: it holds errors, so other checks may fail too.",
    "Кроме того, расчёт не завершён: в нём есть ошибки, поэтому могут не выполняться и другие проверки.",
    "Крім того, розрахунок не завершено: у ньому є помилки, тому можуть не виконуватися й інші перевірки.",
)
AFTER_ERROR = Text(
    "not calculated, because a value that it needs is in error.",
    "не вычисляется из-за ошибки в предшествующих данных.",
    "не обчислюється через помилку в попередніх даних.",
)
FOLLOWS_ERROR = Text(
    "It comes from an earlier step.",
    "Она возникла в одном из предыдущих шагов.",
    "Вона виникла в одному з попередніх кроків.",
)
WARNINGS = Text("Warnings:", "Предупреждения:", "Попередження:")
NOT_CHECKED = Text(
    "Not checked in this note", "Что в записке не проверяется", "Що в записці не перевіряється"
)

OUTSIDE_VERDICT = Text(
    "The workbook's own verdict passes only because it leaves out the calculations added to the template. "
    "To have one counted, add a row for it among the checks on the first sheet.",
    "Вывод в самой книге положителен лишь потому, что не учитывает расчёты, добавленные к шаблону. "
    "Чтобы расчёт учитывался, добавьте для него строку среди проверок на первом листе.",
    "Висновок у самій книзі позитивний лише тому, що не враховує розрахунки, додані до шаблону. "
    "Щоб розрахунок враховувався, додайте для нього рядок серед перевірок на першому аркуші.",
)
STORED = Text(
    "These cells were not recalculated; their values are those stored in the file: {cells}.",
    "Эти ячейки не пересчитывались, их значения взяты из файла: {cells}.",
    "Ці клітинки не перераховувалися, їхні значення взято з файлу: {cells}.",
)
ADDITIONS = Text(
    "Calculations added to the template", "Расчёты, добавленные к шаблону", "Розрахунки, додані до шаблону"
)

# The captions of the title block, between bars.
CHANGES = Text(
    "Rev.|Sheet|Document|Signed|Date", "Изм.|Лист|№ докум.|Подп.|Дата", "Зм.|Арк.|№ докум.|Підпис|Дата"
)
ROLES = Text(
    "Author|Checker||Standards|Approved", "Разраб.|Пров.||Н. контр.|Утв.", "Розроб.|Перевір.||Н. контр.|Затв."
)
SHEETS = Text("Stage|Sheet|Sheets", "Стадия|Лист|Листов", "Стадія|Аркуш|Аркушів")

NO_CALLS = Text(
    "The workbook calls no xlcalc function, so there is nothing to put in a note.",
    "В книге нет вызовов функций xlcalc, поэтому составить записку не из чего.",
    "У книзі немає викликів функцій xlcalc, тому скласти записку немає з чого.",
)
UNKNOWN_FORMAT = Text(
    'Cannot write "{path}": the name of a note ends in .docx or .pdf.',
    "Не удаётся записать «{path}»: имя записки должно оканчиваться на .docx или .pdf.",
    "Не вдається записати «{path}»: ім'я записки має закінчуватися на .docx або .pdf.",
)
NO_PDF_EXTRA = Text(
    "A PDF needs the extra package typst. Write a .docx, or install it: {command}",
    "Для PDF нужен дополнительный пакет typst. Запишите .docx или установите его: {command}",
    "Для PDF потрібен додатковий пакет typst. Запишіть .docx або встановіть його: {command}",
)
