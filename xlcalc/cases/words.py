"""What case files, batches and sizing say."""

from xlcalc.core.words import Text, same

NAMED = same("{name}: {reason}")
AND_MORE = Text("… and {count} more.", "… и ещё {count}.", "… і ще {count}.")
TITLE_BLOCK = {
    "project": Text("Project", "Объект", "Об'єкт"),
    "author": Text("Author", "Разработал", "Розробив"),
    "checker": Text("Checker", "Проверил", "Перевірив"),
}

# Files
NOT_A_BOOK = Text(
    "A workbook is a path, a file, bytes, a writable openpyxl workbook or a template's name, not {kind}.",
    "Книга — это путь, файл, его байты, изменяемая книга openpyxl или имя шаблона, а не {kind}.",
    "Книга — це шлях, файл, його байти, змінювана книга openpyxl або ім'я шаблону, а не {kind}.",
)
NO_TEMPLATE = Text(
    'There is no file or template "{name}". Did you mean {nearest}?',
    "Нет ни файла, ни шаблона «{name}». Возможно, нужно {nearest}?",
    "Немає ні файлу, ні шаблону «{name}». Можливо, потрібно {nearest}?",
)
TEMPLATE_SUFFIX = Text(
    "A template is an .xlsx file; Excel would not open it as {path}.",
    "Шаблон — файл .xlsx; под именем {path} Excel его не откроет.",
    "Шаблон — файл .xlsx; під іменем {path} Excel його не відкриє.",
)
NO_CASE_FILE = Text("There is no file {path}.", "Нет файла {path}.", "Немає файлу {path}.")
CANNOT_READ = Text(
    "{path} cannot be read: {reason}.",
    "Не удалось прочитать {path}: {reason}.",
    "Не вдалося прочитати {path}: {reason}.",
)
NOT_A_TABLE = Text(
    "{path} is not a table of cases; save it as CSV or .xlsx.",
    "{path} — не таблица вариантов; сохраните её как CSV или .xlsx.",
    "{path} — не таблиця варіантів; збережіть її як CSV або .xlsx.",
)
NOT_XLSX = Text(
    "{path} is damaged, has a password, or is not an .xlsx (an old .xls, perhaps); "
    "save it as CSV or .xlsx with no password.",
    "Файл {path} повреждён, защищён паролем или имеет другой формат (например, старый .xls); "
    "сохраните его как CSV или .xlsx без пароля.",
    "Файл {path} пошкоджений, захищений паролем або має інший формат (наприклад, старий .xls); "
    "збережіть його як CSV або .xlsx без пароля.",
)
TOO_LARGE = Text(
    "A part of {path} unpacks to more than the limit of {limit} MB; save the cases as CSV.",
    "Часть файла {path} после распаковки больше предела в {limit} МБ; сохраните варианты как CSV.",
    "Частина файлу {path} після розпакування більша за межу {limit} МБ; збережіть варіанти як CSV.",
)
BROKEN_ENCODING = Text(
    "{path} is not all in one encoding ({encoding}); save it again as CSV UTF-8.",
    "Файл {path} не весь в одной кодировке ({encoding}); сохраните его заново как CSV UTF-8.",
    "Файл {path} не весь в одному кодуванні ({encoding}); збережіть його знову як CSV UTF-8.",
)
OPEN_QUOTE = Text(
    "{path}, line {line}: a quotation mark is not closed, or a cell is too long.",
    "{path}, строка {line}: не закрыта кавычка или ячейка слишком длинная.",
    "{path}, рядок {line}: не закрито лапки або клітинка задовга.",
)
NO_CASES = Text(
    "{path} holds no cases: it needs a header, then one case a row.",
    "В {path} нет вариантов: нужна строка заголовков, а под ней по варианту в строке.",
    "У {path} немає варіантів: потрібен рядок заголовків, а під ним по варіанту в рядку.",
)
TOO_MANY_CASES = Text(
    "{path} holds more than the limit of {limit} cases; split it.",
    "В {path} вариантов больше предела ({limit}); разделите файл.",
    "У {path} варіантів більше за межу ({limit}); розділіть файл.",
)
TOO_MANY_COLUMNS = Text(
    "The cases and their results pass the limit of {limit} columns.",
    "Столбцов у вариантов с результатами больше предела ({limit}).",
    "Стовпців у варіантів із результатами більше за межу ({limit}).",
)
TRANSPOSED = Text(
    "The names run down a column; put them in the first row, with one case in each row below.",
    "Имена идут по столбцу; поместите их в первую строку, а ниже — по варианту в строке.",
    "Імена йдуть стовпцем; розмістіть їх у першому рядку, а нижче — по варіанту в рядку.",
)
CODE_PAGE = Text(
    "The cases are not in UTF-8 and were read as {encoding}.",
    "Файл вариантов не в UTF-8; он прочитан в кодировке {encoding}.",
    "Файл варіантів не в UTF-8; його прочитано в кодуванні {encoding}.",
)
SHEET_READ = Text(
    'The cases were read from the sheet "{sheet}" alone.',
    "Варианты прочитаны только с листа «{sheet}».",
    "Варіанти прочитано лише з аркуша «{sheet}».",
)
NOTHING_FILLED = Text(
    "These rows fill no input, so they give the workbook's own results: {rows}.",
    "В этих строках не заданы исходные данные, поэтому в них результаты самой книги: {rows}.",
    "У цих рядках не задано вихідних даних, тому в них результати самої книги: {rows}.",
)
LIKE_TOTALS = Text(
    "These rows look like totals, but are run as cases: {rows}.",
    "Эти строки похожи на итоговые, но рассчитаны как варианты: {rows}.",
    "Ці рядки схожі на підсумкові, але розраховані як варіанти: {rows}.",
)
SECOND_HEADER = Text(
    "Row {line} holds other headings or units than the header; keep one table, with its units in its header.",
    "В строке {line} другие заголовки или единицы, чем в шапке; оставьте одну таблицу с единицами в шапке.",
    "У рядку {line} інші заголовки чи одиниці, ніж у шапці; залиште одну таблицю з одиницями в шапці.",
)
TITLE_NOT_READ = Text(
    "These rows above the header name inputs, but are not read: {rows}.",
    "В этих строках над шапкой названы исходные данные, но они не прочитаны: {rows}.",
    "У цих рядках над шапкою названо вихідні дані, але їх не прочитано: {rows}.",
)

# Headings
UNIT_IN_TITLE = Text(
    '"{title}" stands above the column "{heading}"; give that its own unit, as in "{heading} ({unit})".',
    "Над столбцом «{heading}» стоит «{title}»; укажите единицу у самого столбца: «{heading} ({unit})».",
    "Над стовпцем «{heading}» стоїть «{title}»; вкажіть одиницю в самого стовпця: «{heading} ({unit})».",
)
SYMBOL_OR_UNIT = Text(
    'In the column "{heading}", {text} may be a symbol or a unit; remove it, or put the unit in the heading.',
    "В столбце «{heading}» {text} — то ли обозначение, то ли единица; уберите или перенесите в заголовок.",
    "У стовпці «{heading}» {text} — чи то позначення, чи то одиниця; приберіть або перенесіть у заголовок.",
)
NOT_ITS_COLUMN = Text(
    'The column "{heading}" names no column of {name}, while others do.',
    "Столбца «{heading}» нет в таблице {name}, хотя остальные в ней есть.",
    "Стовпця «{heading}» немає в таблиці {name}, хоча решта в ній є.",
)
INPUT_IN_INDEX = Text(
    "The index {name} names an input; make it a column with reset_index().",
    "Индекс {name} назван по исходному данному; сделайте его столбцом: reset_index().",
    "Індекс {name} названо за вихідним даним; зробіть його стовпцем: reset_index().",
)
IN_COLUMN = Text(
    'Column "{heading}": {reason}', "Столбец «{heading}»: {reason}", "Стовпець «{heading}»: {reason}"
)
NO_INPUT_COLUMN = Text(
    "No column of the cases names an input of the workbook.",
    "Ни один столбец вариантов не назван по исходным данным книги.",
    "Жоден стовпець варіантів не названо за вихідними даними книги.",
)
INPUTS_ARE = Text(" Its inputs: {names}.", " Её исходные данные: {names}.", " Її вихідні дані: {names}.")
USE_ADDRESSES = Text(
    " Head each column with a cell's address, such as Sheet1!B2, or give the cells names.",
    " Озаглавьте столбцы адресами ячеек, например Лист1!B2, или присвойте ячейкам имена.",
    " Назвіть стовпці адресами клітинок, наприклад Аркуш1!B2, або надайте клітинкам імена.",
)
NEARLY_AN_INPUT = Text(
    'The column "{heading}" nearly names an input. Did you mean {name}? If not, rename the column.',
    "Столбец «{heading}» похож на исходное данное. Возможно, нужно {name}? Если нет, переименуйте столбец.",
    "Стовпець «{heading}» схожий на вихідне дане. Можливо, потрібно {name}? Якщо ні, перейменуйте стовпець.",
)
UNKNOWN_TABLE = Text(
    'The column "{heading}" has a row number, but the workbook has no such table of inputs.',
    "У столбца «{heading}» указан номер строки, но такой таблицы исходных данных в книге нет.",
    "У стовпця «{heading}» вказано номер рядка, але такої таблиці вихідних даних у книзі немає.",
)
SHARED_LABEL = Text(
    'The column "{heading}" fits several inputs; use one of their names: {names}.',
    "Столбец «{heading}» подходит к нескольким исходным данным; укажите одно из имён: {names}.",
    "Стовпець «{heading}» підходить до кількох вихідних даних; вкажіть одне з імен: {names}.",
)
NAME_WITHOUT_UNIT = Text(
    'The column "{heading}" has a unit, but {name} does not end in one, so nothing can be converted; '
    "remove the unit and give the values as the workbook takes them.",
    "У столбца «{heading}» указана единица, а имя {name} единицей не оканчивается, и пересчёт невозможен; "
    "уберите единицу и задайте значения так, как их принимает книга.",
    "У стовпця «{heading}» вказано одиницю, а ім'я {name} одиницею не закінчується, тож перерахунок "
    "неможливий; приберіть одиницю й задайте значення так, як їх приймає книга.",
)
TWO_UNITS = Text(
    'The header gives the column "{heading}" another unit as well: {unit}.',
    "В шапке у столбца «{heading}» указана и другая единица: {unit}.",
    "У шапці в стовпця «{heading}» вказано й іншу одиницю: {unit}.",
)
SPLIT_UNIT = Text(
    'The unit {unit} stands in a column of its own; head one column "{heading} ({unit})".',
    "Единица {unit} попала в отдельный столбец; озаглавьте один столбец «{heading} ({unit})».",
    "Одиниця {unit} потрапила в окремий стовпець; назвіть один стовпець «{heading} ({unit})».",
)
REPEATED_INPUT = Text(
    '"{first}" and "{second}" fill the same cell; leave one.',
    "«{first}» и «{second}» заполняют одну и ту же ячейку; оставьте что-то одно.",
    "«{first}» і «{second}» заповнюють ту саму клітинку; залиште щось одне.",
)
CARRIED = Text(
    "Copied to the results as they are, and not used in the calculation: {headings}.",
    "Переносятся в результаты как есть и в расчёте не участвуют: {headings}.",
    "Переносяться в результати як є й у розрахунку участі не беруть: {headings}.",
)
RESULTS_REPLACED = Text(
    "The cases hold the outputs and errors of an earlier run; those columns are left out.",
    "В вариантах есть результаты и ошибки прежнего расчёта; эти столбцы пропущены.",
    "У варіантах є результати й помилки попереднього розрахунку; ці стовпці пропущено.",
)
BLOCK_ROWS_KEPT = Text(
    "{table}: where a case does not give rows {rows}, the workbook's own are used. To leave a row out, put "
    "dashes (-) in it.",
    "{table}: если в варианте не заданы строки {rows}, они берутся из книги. Чтобы исключить строку, "
    "поставьте в ней прочерки (-).",
    "{table}: якщо у варіанті не задано рядки {rows}, їх узято з книги. Щоб вилучити рядок, поставте в ньому "
    "прочерки (-).",
)

# Names and values
FROZEN = Text(
    "This copy was saved with --values, so its results do not follow its inputs; use the original workbook.",
    "Эта копия сохранена с --values, и её результаты не зависят от исходных данных; возьмите исходную книгу.",
    "Цю копію збережено з --values, і її результати не залежать від вихідних даних; візьміть оригінал.",
)
UNREAD = Text(
    "Warning: no formula reads these cells, so the results do not follow them: {names}.",
    "Внимание: на эти ячейки не ссылается ни одна формула, и результаты от них не зависят: {names}.",
    "Увага: на ці клітинки не посилається жодна формула, і результати від них не залежать: {names}.",
)
PER_CENT_OR_FRACTION = Text(
    "the cell may take {number}% as {number} or as {fraction}; write the one that it needs, with no %.",
    "в ячейке {number}% может означать и {number}, и {fraction}; напишите нужное число без знака %.",
    "у клітинці {number}% може означати і {number}, і {fraction}; напишіть потрібне число без знака %.",
)
SHOWN_IN_PER_CENT = Text(
    "the cell is formatted in per cent; write {number}% or {hundredfold}%.",
    "у ячейки процентный формат; напишите {number}% или {hundredfold}%.",
    "клітинка має відсотковий формат; напишіть {number}% або {hundredfold}%.",
)
NOT_A_DATE = Text(
    "{text} cannot be read as a date; write it as 31.12.2025 or 2025-12-31.",
    "{text} не удаётся прочесть как дату; напишите в виде 31.12.2025.",
    "{text} не вдається прочитати як дату; напишіть у вигляді 31.12.2025.",
)
FORMULA_CELL = Text(
    "{name} holds a formula, so it cannot be an input.",
    "В {name} стоит формула, поэтому задать туда значение нельзя.",
    "У {name} стоїть формула, тому задати туди значення не можна.",
)
SEVERAL_CELLS = Text(
    "{name} is {count} cells; name one of them, such as {example}.",
    "{name} — несколько ячеек ({count}); укажите одну из них, например {example}.",
    "{name} — кілька клітинок ({count}); вкажіть одну з них, наприклад {example}.",
)
NO_OUTPUTS = Text(
    "The workbook has no named results; name the cells that you want, as in --output Sheet1!C5.",
    "В книге нет именованных результатов; укажите нужные ячейки, например --output Лист1!C5.",
    "У книзі немає іменованих результатів; вкажіть потрібні клітинки, наприклад --output Аркуш1!C5.",
)
TOO_MANY_OUTPUTS = Text(
    "The outputs are more than the limit of {limit} cells.",
    "Ячеек результатов больше предела ({limit}).",
    "Клітинок результатів більше за межу ({limit}).",
)
TOO_MANY_INPUTS = Text(
    "{name} is more than the limit of {limit} cells; name only the cells to fill.",
    "В {name} ячеек больше предела ({limit}); укажите только заполняемые.",
    "У {name} клітинок більше за межу ({limit}); вкажіть лише заповнювані.",
)
DOES_NOT_FIT = Text(
    "The values do not fit {name}, which has {rows} × {columns} cells.",
    "Значения не помещаются в {name}: там {rows} × {columns} ячеек.",
    "Значення не вміщуються в {name}: там {rows} × {columns} клітинок.",
)
DATE_FOR_NUMBER = Text(
    "{text} is a date or a time; Excel may have made it of a number typed with the wrong decimal mark.",
    "{text} — дата или время; возможно, Excel так понял число с другим десятичным знаком.",
    "{text} — дата або час; можливо, Excel так зрозумів число з іншим десятковим знаком.",
)
ERROR_FOR_VALUE = Text(
    "the case holds the error {text}.", "в варианте стоит ошибка {text}.", "у варіанті стоїть помилка {text}."
)
UNCALCULATED_FORMULA = Text(
    "the case's formula has no stored value; open the case file in a spreadsheet and save it.",
    "у формулы в варианте нет сохранённого значения; откройте файл вариантов в Excel и сохраните.",
    "формула у варіанті не має збереженого значення; відкрийте файл варіантів в Excel і збережіть.",
)
NOT_A_FLAG = Text(
    '"{text}" is neither yes nor no.', "«{text}» — не «да» и не «нет».", "«{text}» — не «так» і не «ні»."
)
LONG_ROW = Text(
    "the row has {cells} cells and the header {width}; put a value that holds a separator in quotes.",
    "ячеек в строке {cells}, а в заголовке {width}; значение, содержащее разделитель, возьмите в кавычки.",
    "клітинок у рядку {cells}, а в заголовку {width}; значення, що містить роздільник, візьміть у лапки.",
)

# Stored values
DIFFERENCE = Text(
    "{address}: stored {stored}, xlcalc gives {ours}",
    "{address}: сохранено {stored}, у xlcalc {ours}",
    "{address}: збережено {stored}, у xlcalc {ours}",
)
DIFFERS_FROM_EXCEL = Text(
    "Warning: with the workbook's own inputs, xlcalc differs from Excel in cells that reach the outputs "
    "({count}), so the results may be wrong; see xlcalc check.",
    "Внимание: при исходных данных самой книги xlcalc расходится с Excel в ячейках, влияющих на результаты "
    "({count}), поэтому результаты могут быть неверны; см. xlcalc check.",
    "Увага: за вихідних даних самої книги xlcalc розходиться з Excel у клітинках, що впливають на результати "
    "({count}), тому результати можуть бути хибні; див. xlcalc check.",
)
TAKEN_FROM_FILE = Text(
    "These cells keep their stored values, whatever the inputs: {cells}.",
    "В этих ячейках остаются сохранённые значения при любых исходных данных: {cells}.",
    "У цих клітинках лишаються збережені значення за будь-яких вихідних даних: {cells}.",
)

# Writing results
RESULTS_FORMAT = Text(
    "The results go in a .csv or .xlsx file, not in {path}.",
    "Результаты записываются в файл .csv или .xlsx, а не в {path}.",
    "Результати записуються у файл .csv або .xlsx, а не в {path}.",
)
WOULD_OVERWRITE = Text(
    "A kept workbook would replace {path}; keep them in another folder.",
    "Сохраняемая книга заменила бы {path}; выберите другую папку.",
    "Збережена книга замінила б {path}; оберіть іншу папку.",
)
RESULTS_OVER_BOOK = Text(
    "The results would replace the workbook {path}; give them another name.",
    "Таблица результатов заменила бы книгу {path}; укажите другое имя файла.",
    "Таблиця результатів замінила б книгу {path}; вкажіть інше ім'я файлу.",
)
RESULTS_OVER_SHEETS = Text(
    "The results would replace the case file {path} with all its other sheets; give them another name.",
    "Таблица результатов заменила бы файл вариантов {path} со всеми его листами; укажите другое имя файла.",
    "Таблиця результатів замінила б файл варіантів {path} з усіма його аркушами; вкажіть інше ім'я файлу.",
)
KEPT_REPLACED = Text(
    "{folder} holds workbooks of an earlier run that this run replaces ({count}): {names}.",
    "В папке {folder} есть книги прежнего расчёта, которые этот расчёт заменяет ({count}): {names}.",
    "У теці {folder} є книги попереднього розрахунку, які цей розрахунок замінює ({count}): {names}.",
)
KEPT_LEFT = Text(
    "Warning: {folder} holds workbooks of an earlier run that stay there but are not of these cases "
    "({count}): {names}.",
    "Внимание: в папке {folder} остаются книги прежнего расчёта, не относящиеся к этим вариантам "
    "({count}): {names}.",
    "Увага: у теці {folder} лишаються книги попереднього розрахунку, що не стосуються цих варіантів "
    "({count}): {names}.",
)
NO_JOBS = Text("jobs must be 1 or more.", "jobs должно быть не меньше 1.", "jobs має бути не менше 1.")
INTERRUPTED = Text("Interrupted.", "Прервано.", "Перервано.")
WORKER_DIED = Text(
    "A worker process died, perhaps for lack of memory; try fewer jobs.",
    "Рабочий процесс аварийно завершился, возможно, из-за нехватки памяти; уменьшите число процессов.",
    "Робочий процес аварійно завершився, можливо, через брак пам'яті; зменште кількість процесів.",
)
FINISHED_KEPT = Text(
    " The first {finished} of {count} cases are kept in {path}; {results} is unchanged.",
    " Готовые варианты (первые {finished} из {count}) сохранены в {path}; файл {results} не изменён.",
    " Готові варіанти (перші {finished} з {count}) збережено в {path}; файл {results} не змінено.",
)
NONE_KEPT = Text(
    " No case was kept; {results} is unchanged.",
    " Ни один вариант не сохранён; файл {results} не изменён.",
    " Жодного варіанта не збережено; файл {results} не змінено.",
)

# Sizing
NO_UTILISATION = Text(
    "Sizing needs a cell named utilisation, which passes at 1 or less.",
    "Для подбора нужна ячейка с именем utilisation: коэффициент использования, допустимый до 1.",
    "Для підбору потрібна клітинка з ім'ям utilisation: коефіцієнт використання, допустимий до 1.",
)
NO_PLAN = Text(
    "This workbook has no sizing plan of its own; say what to vary, as in --vary width_m=1:3:0.1.",
    "У этой книги нет своего плана подбора; укажите, что менять, например --vary width_m=1:3:0,1.",
    "Ця книга не має власного плану підбору; вкажіть, що змінювати, наприклад --vary width_m=1:3:0,1.",
)
VARY_FORM = Text(
    "give FROM:TO:STEP, with a step other than 0, or a list A,B,C.",
    "задайте ОТ:ДО:ШАГ с ненулевым шагом или список A,B,C.",
    "задайте ВІД:ДО:КРОК із ненульовим кроком або список A,B,C.",
)
DECIMAL_COMMAS_IN_LIST = Text(
    '"{text}" seems to have decimal commas; put semicolons between the values.',
    "в «{text}», похоже, есть десятичные запятые; разделите значения точкой с запятой.",
    "у «{text}», схоже, є десяткові коми; розділіть значення крапкою з комою.",
)
UNIT_ON_SOME = Text(
    "give the unit after every number, or after none.",
    "укажите единицу после каждого числа или не указывайте нигде.",
    "вкажіть одиницю після кожного числа або не вказуйте ніде.",
)
TOO_MANY_CANDIDATES = Text(
    "The candidates are more than the limit of {limit}; take a larger step.",
    "Вариантов для перебора больше предела ({limit}); увеличьте шаг.",
    "Варіантів для перебору більше за межу ({limit}); збільште крок.",
)
NOT_A_UTILISATION = Text(
    '{name} is "{value}", not a number.', "в {name} не число, а «{value}».", "у {name} не число, а «{value}»."
)

# An altered template
RESTORE = Text(
    "To carry its inputs into a whole template, run: xlcalc new {name} --from OLD.xlsx -o NEW.xlsx",
    "Чтобы перенести исходные данные в неизменённый шаблон, выполните: "
    "xlcalc new {name} --from OLD.xlsx -o NEW.xlsx",
    "Щоб перенести вихідні дані в незмінений шаблон, виконайте: "
    "xlcalc new {name} --from OLD.xlsx -o NEW.xlsx",
)
NOT_SIZED = Text("Nothing was sized.", "Подбор не выполнен.", "Підбір не виконано.")
