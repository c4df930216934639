"""What the command line says about itself. A command keeps its own words in its module."""

from xlcalc.core.words import Text

ABOUT = Text(
    "Structural design norms as spreadsheet functions: fill, recalculate and size workbooks with no Excel.",
    "Строительные нормы как функции электронных таблиц: заполнение, пересчёт книг и подбор без Excel.",
    "Будівельні норми як функції електронних таблиць: заповнення, перерахунок книг і підбір без Excel.",
)
EXIT_CODES = Text(
    "Exit code 0: done. 1: written, but a cell or case holds an error, the template is altered, or no size "
    "passes. 2: not done.",
    "Код выхода 0: готово. 1: записано, но в ячейке или варианте ошибка, шаблон изменён либо подбор не "
    "удался. 2: не выполнено.",
    "Код виходу 0: готово. 1: записано, але в клітинці чи варіанті помилка, шаблон змінено або підбір не "
    "вдався. 2: не виконано.",
)
USAGE = Text("usage:", "вызов:", "запис:")  # of one length, so that the lines below stay aligned
COMMANDS = Text("commands", "команды", "команди")
ARGUMENTS = Text("arguments", "аргументы", "аргументи")
OPTIONS = Text("options", "параметры", "параметри")
HELP = Text("show this help", "показать эту справку", "показати цю довідку")
VERSION = Text("show the version", "показать версию", "показати версію")
LANGUAGE = Text(
    "language; by default the workbook's, else the system's",
    "язык; по умолчанию язык книги, иначе язык системы",
    "мова; типово мова книги, інакше мова системи",
)
JSON = Text("print JSON, for programs", "вывести JSON для программ", "вивести JSON для програм")
BOOK = Text(
    "the workbook, .xlsx or .xlsm, or a template's name",
    "книга .xlsx или .xlsm либо имя шаблона",
    "книга .xlsx чи .xlsm або ім'я шаблону",
)
OUTPUT_BOOK = Text("the workbook to write", "книга, которую нужно записать", "книга, яку треба записати")
USE_STORED = Text(
    "take the stored value of each cell that xlcalc cannot calculate, such as a macro's",
    "брать сохранённое значение ячеек, которые xlcalc не может вычислить, например с макросами",
    "брати збережене значення клітинок, які xlcalc не може обчислити, наприклад із макросами",
)

MISSING_ARGUMENT = Text("Missing: {name}.", "Не указано: {name}.", "Не вказано: {name}.")
UNKNOWN_ARGUMENT = Text("Not understood: {name}.", "Не распознано: {name}.", "Не розпізнано: {name}.")
MISSING_VALUE = Text(
    "{name} needs a value.", "После {name} нужно значение.", "Після {name} потрібне значення."
)
TAKES_NO_VALUE = Text(
    "{name} takes no value.", "{name} пишется без значения.", "{name} пишеться без значення."
)
BAD_CHOICE = Text(
    '{name} cannot be "{value}"; choose from {valid}.',
    "{name} не может быть «{value}»; допустимы: {valid}.",
    "{name} не може бути «{value}»; допустимі: {valid}.",
)
BAD_VALUE = Text(
    '{name} cannot be "{value}".', "{name} не может быть «{value}».", "{name} не може бути «{value}»."
)
SEE_HELP = Text(" Help: {command} --help", " Справка: {command} --help", " Довідка: {command} --help")

WRITTEN = Text("Written: {path}", "Записано: {path}", "Записано: {path}")
FOLLOWING_ERRORS = Text(
    "Cells in error because of these ({count}): {cells}",
    "Ячейки с ошибкой из-за перечисленных ({count}): {cells}",
    "Клітинки з помилкою через перелічені ({count}): {cells}",
)
TRY_USE_STORED = Text(
    "--use-stored takes the stored value of each cell that xlcalc cannot calculate.",
    "С параметром --use-stored для ячеек, которые xlcalc не вычисляет, берутся сохранённые значения.",
    "З параметром --use-stored для клітинок, яких xlcalc не обчислює, беруться збережені значення.",
)
NOTHING_STORED = Text(
    "The file stores no result of what xlcalc cannot calculate here; calculate and save it in Excel.",
    "Для невычисляемых ячеек в файле нет сохранённого результата; пересчитайте и сохраните его в Excel.",
    "Для необчислюваних клітинок у файлі немає збереженого результату; перерахуйте й збережіть його в Excel.",
)
INTERRUPTED = Text("Interrupted.", "Прервано.", "Перервано.")
SYSTEM_FAULT = Text(
    "The system refused: {reason}", "Система отказала: {reason}", "Система відмовила: {reason}"
)
OWN_FAULT = Text(
    "xlcalc met a fault of its own ({reason}). Please report it; XLCALC_DEBUG=1 shows the details.",
    "Внутренняя ошибка xlcalc ({reason}). Сообщите о ней; подробности покажет XLCALC_DEBUG=1.",
    "Внутрішня помилка xlcalc ({reason}). Повідомте про неї; подробиці покаже XLCALC_DEBUG=1.",
)
NOT_AN_ASSIGNMENT = Text(
    '{flag} takes NAME=VALUE, not "{text}".',
    "После {flag} нужно ИМЯ=ЗНАЧЕНИЕ, а не «{text}».",
    "Після {flag} потрібно ІМ'Я=ЗНАЧЕННЯ, а не «{text}».",
)
UTILISATION = Text(
    "Utilisation: {value}.", "Коэффициент использования: {value}.", "Коефіцієнт використання: {value}."
)
