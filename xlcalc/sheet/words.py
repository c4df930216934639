"""What the evaluator says, in three languages."""

from xlcalc.core.words import Text

# Files
WORKBOOK = Text("(in memory)", "(в памяти)", "(у пам’яті)")
MISSING_FILE = Text(
    'The workbook "{path}" does not exist.', "Книга «{path}» не найдена.", "Книгу «{path}» не знайдено."
)
NOT_A_FILE = Text(
    '"{path}" is a folder or a device, not a workbook.',
    "«{path}» — папка или устройство, а не книга.",
    "«{path}» — тека або пристрій, а не книга.",
)
CANNOT_READ = Text(
    'Cannot read the workbook "{path}": {cause}.',
    "Не удаётся прочитать книгу «{path}»: {cause}.",
    "Не вдається прочитати книгу «{path}»: {cause}.",
)
NOT_A_WORKBOOK = Text(
    '"{path}" is not an Excel workbook (.xlsx or .xlsm).',
    "«{path}» — не книга Excel (.xlsx или .xlsm).",
    "«{path}» — не книга Excel (.xlsx або .xlsm).",
)
DAMAGED = Text(
    'The workbook "{path}" is damaged; open it in Excel and save it again.',
    "Книга «{path}» повреждена; откройте её в Excel и сохраните заново.",
    "Книгу «{path}» пошкоджено; відкрийте її в Excel і збережіть знову.",
)
ENCRYPTED = Text(
    'The workbook "{path}" is protected by a password; save a copy without one.',
    "Книга «{path}» защищена паролем; сохраните копию без пароля.",
    "Книгу «{path}» захищено паролем; збережіть копію без пароля.",
)
OTHER_FORMAT = Text(
    'The workbook "{path}" is in the {format} format; save it as .xlsx or .xlsm.',
    "Книга «{path}» записана в формате {format}; сохраните её как .xlsx или .xlsm.",
    "Книгу «{path}» записано у форматі {format}; збережіть її як .xlsx або .xlsm.",
)
DOCUMENT_TYPE = Text(
    'The workbook "{path}" declares XML entities, which Excel never writes, so it is not read.',
    "В книге «{path}» объявлены сущности XML, которых Excel не записывает, поэтому она не читается.",
    "У книзі «{path}» оголошено сутності XML, яких Excel не записує, тому вона не читається.",
)
TOO_MANY_BYTES = Text(
    'The workbook "{path}" is too large: unpacked, it passes the limit of {limit} MB.',
    "Книга «{path}» слишком велика: в распакованном виде она превышает предел {limit} МБ.",
    "Книга «{path}» завелика: у розпакованому вигляді вона перевищує межу {limit} МБ.",
)
PART_TOO_LARGE = Text(
    'The workbook "{path}" is too large: its part {part} passes the limit of {limit} MB.',
    "Книга «{path}» слишком велика: её часть {part} превышает предел {limit} МБ.",
    "Книга «{path}» завелика: її частина {part} перевищує межу {limit} МБ.",
)
TOO_MANY_CELLS = Text(
    'The workbook "{path}" is too large: it passes the limit of {limit} filled cells.',
    "Книга «{path}» слишком велика: превышен предел в {limit} заполненных ячеек.",
    "Книга «{path}» завелика: перевищено межу в {limit} заповнених клітинок.",
)
TOO_MANY_FORMULAS = Text(
    'The workbook "{path}" is too large: it passes the limit of {limit} formulas.',
    "Книга «{path}» слишком велика: превышен предел в {limit} формул.",
    "Книга «{path}» завелика: перевищено межу в {limit} формул.",
)
WRONG_SUFFIX = Text(
    'Excel would not open "{path}": this workbook must be saved as {suffix}.',
    "Excel не откроет «{path}»: эту книгу нужно сохранить как {suffix}.",
    "Excel не відкриє «{path}»: цю книгу потрібно зберегти як {suffix}.",
)

# Names and inputs
UNKNOWN_NAME = Text(
    'The workbook has no name "{name}".', "В книге нет имени «{name}».", "У книзі немає імені «{name}»."
)
UNKNOWN_SHEET = Text(
    'The workbook has no sheet "{name}".', "В книге нет листа «{name}».", "У книзі немає аркуша «{name}»."
)
NEEDS_SHEET = Text(
    '"{name}" needs its sheet: write {example}.',
    "Для «{name}» нужно указать лист: напишите {example}.",
    "Для «{name}» потрібно вказати аркуш: напишіть {example}.",
)
NOT_CELLS = Text(
    'The name "{name}" does not stand for a cell or a range: it is ={formula}.',
    "Имя «{name}» не обозначает ячейку или диапазон: оно равно ={formula}.",
    "Ім’я «{name}» не позначає клітинку чи діапазон: воно дорівнює ={formula}.",
)
OUTSIDE_RANGE = Text(
    '"{name}" is outside its range, which has {rows} × {columns} cells.',
    "«{name}» выходит за свой диапазон, в котором {rows} × {columns} ячеек.",
    "«{name}» виходить за свій діапазон, у якому {rows} × {columns} клітинок.",
)
NOT_AN_INPUT = Text(
    '"{name}" is not an input: the cell {cell} is calculated by a formula.',
    "«{name}» — не исходное данное: ячейка {cell} вычисляется по формуле.",
    "«{name}» — не вихідне дане: клітинка {cell} обчислюється за формулою.",
)
DOES_NOT_FIT = Text(
    '{given_rows} × {given_columns} values do not fit "{name}", which has {rows} × {columns} cells.',
    "{given_rows} × {given_columns} значений не помещаются в «{name}», где {rows} × {columns} ячеек.",
    "{given_rows} × {given_columns} значень не вміщуються в «{name}», де {rows} × {columns} клітинок.",
)
NOT_A_CELL_VALUE = Text(
    'A cell cannot hold the value {value} given for "{name}".',
    "Ячейка не может хранить значение {value}, заданное для «{name}».",
    "Клітинка не може зберігати значення {value}, задане для «{name}».",
)

# Cells that cannot be calculated
UNKNOWN_FUNCTION = Text(
    "The function {name} is not available: it is a macro, needs Excel or another add-in, or is misspelt.",
    "Функция {name} недоступна: это макрос, опечатка либо ей нужен Excel или другая надстройка.",
    "Функція {name} недоступна: це макрос, помилка в назві або їй потрібен Excel чи інша надбудова.",
)
UNSUPPORTED = Text(
    "{feature} is not supported without Excel.",
    "{feature} не поддерживается без Excel.",
    "{feature} не підтримується без Excel.",
)
ARRAY_OF_RANGES = Text(
    "An array of references from OFFSET, INDEX or INDIRECT",
    "Массив ссылок из СМЕЩ, ИНДЕКС или ДВССЫЛ",
    "Масив посилань з OFFSET, INDEX або INDIRECT",
)
UNSORTED_SEARCH = Text(
    "A binary search of values that are not in strict order",
    "Двоичный поиск среди строго не упорядоченных значений",
    "Двійковий пошук серед строго не впорядкованих значень",
)
ARGUMENT_COUNT = Text(
    "The function {name} has a wrong number of arguments.",
    "У функции {name} неверное число аргументов.",
    "Функція {name} має хибну кількість аргументів.",
)
EXTERNAL_LINK = Text(
    "{link} is a link to another file, which is never opened.",
    "{link} — ссылка на другой файл, а другие файлы не открываются.",
    "{link} — посилання на інший файл, а інші файли не відкриваються.",
)
DATA_TABLE = Text(
    "A data table (what-if analysis) is not calculated without Excel.",
    "Таблица данных (анализ «что если») не вычисляется без Excel.",
    "Таблиця даних (аналіз «що, якщо») не обчислюється без Excel.",
)
UNREADABLE = Text(
    "The formula ={formula} cannot be read at character {position}.",
    "Формулу ={formula} не удаётся прочесть на знаке {position}.",
    "Формулу ={formula} не вдається прочитати на знаку {position}.",
)
TOO_COMPLEX = Text(
    "The formula passes the limit of {characters} characters or {levels} levels of nesting.",
    "Формула превышает предел в {characters} знаков или {levels} уровней вложенности.",
    "Формула перевищує межу в {characters} знаків або {levels} рівнів вкладеності.",
)
TOO_RECURSIVE = Text(
    "A LAMBDA calls itself more than {limit} times over.",
    "Глубина вызовов LAMBDA превышает {limit}.",
    "Глибина викликів LAMBDA перевищує {limit}.",
)
ARRAY_TOO_LARGE = Text(
    "An array of {rows} × {columns} passes the limit of {limit} cells.",
    "Массив {rows} × {columns} превышает предел в {limit} ячеек.",
    "Масив {rows} × {columns} перевищує межу в {limit} клітинок.",
)
ARGUMENT_TOO_LARGE = Text(
    "An argument of {name} passes the limit of {limit}.",
    "Аргумент функции {name} превышает предел {limit}.",
    "Аргумент функції {name} перевищує межу {limit}.",
)
AMBIGUOUS_TEXT = Text(
    'Excel reads the text "{text}" differently under different regional settings; enter it as a number.',
    "Текст «{text}» Excel читает по-разному при разных региональных настройках; введите его как число.",
    "Текст «{text}» Excel читає по-різному за різних регіональних налаштувань; введіть його як число.",
)
AMBIGUOUS_FORMAT = Text(
    'Excel reads the format "{text}" differently under different regional settings; use ROUND or FIXED.',
    "Формат «{text}» Excel читает по-разному при разных региональных настройках; используйте ОКРУГЛ.",
    "Формат «{text}» Excel читає по-різному за різних регіональних налаштувань; уживайте ROUND.",
)
CYCLE = Text("Circular reference: {cells}.", "Циклическая ссылка: {cells}.", "Циклічне посилання: {cells}.")
NOT_CONVERGED = Text(
    "The circular calculation of {cells} still changes by {change} after {count} iterations.",
    "Циклический расчёт {cells} после {count} итераций всё ещё меняется на {change}.",
    "Циклічний розрахунок {cells} після {count} ітерацій усе ще змінюється на {change}.",
)
UNSTABLE_SPILL = Text(
    "The size of the array in {cell} depends on the array itself.",
    "Размер массива в {cell} зависит от самого массива.",
    "Розмір масиву в {cell} залежить від самого масиву.",
)

# Why a cell shows one of Excel's own errors
ERROR_REASONS = {
    "#NULL!": Text(
        "The ranges in {cell} do not intersect.",
        "Диапазоны в {cell} не пересекаются.",
        "Діапазони в {cell} не перетинаються.",
    ),
    "#DIV/0!": Text("Division by zero in {cell}.", "Деление на ноль в {cell}.", "Ділення на нуль у {cell}."),
    "#VALUE!": Text(
        "A value of the wrong kind, such as text for a number, in {cell}.",
        "Значение не того типа, например текст вместо числа, в {cell}.",
        "Значення не того типу, наприклад текст замість числа, у {cell}.",
    ),
    "#REF!": Text(
        "A reference to a cell that does not exist in {cell}.",
        "Ссылка на несуществующую ячейку в {cell}.",
        "Посилання на клітинку, якої не існує, у {cell}.",
    ),
    "#NAME?": Text("An unknown name in {cell}.", "Неизвестное имя в {cell}.", "Невідоме ім’я в {cell}."),
    "#NUM!": Text(
        "A number out of range in {cell}.", "Недопустимое число в {cell}.", "Неприпустиме число в {cell}."
    ),
    "#N/A": Text(
        "No value is found in {cell}.", "Значение не найдено в {cell}.", "Значення не знайдено в {cell}."
    ),
    "#SPILL!": Text(
        "The array in {cell} has no room to spill.",
        "Массиву в {cell} не хватает свободных ячеек.",
        "Масиву в {cell} бракує вільних клітинок.",
    ),
}
OTHER_ERROR = Text("The error {code} in {cell}.", "Ошибка {code} в {cell}.", "Помилка {code} у {cell}.")
AS_DISPLAYED = Text(
    'The workbook option "Set precision as displayed" is not supported; turn it off and use ROUND.',
    "Параметр книги «Задать указанную точность» не поддерживается; отключите его и используйте ОКРУГЛ.",
    "Параметр книги «Установити точність як на екрані» не підтримується; вимкніть його й уживайте ROUND.",
)
