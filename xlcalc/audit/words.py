"""What an audit says."""

from xlcalc.core.words import Text

ALTERED = Text(
    "The template has been altered, so its working and its checks may not agree:",
    "Шаблон изменён, поэтому ход расчёта и проверки могут не соответствовать друг другу:",
    "Шаблон змінено, тому хід розрахунку та перевірки можуть не відповідати одне одному:",
)
OVERWRITTEN = Text(
    "{label}: in cell {cell} the template's formula is replaced by the value {value}.",
    "{label}: в ячейке {cell} формула шаблона заменена значением {value}.",
    "{label}: у клітинці {cell} формулу шаблону замінено значенням {value}.",
)
CLEARED = Text(
    "{label}: cell {cell} has been cleared.",
    "{label}: ячейка {cell} очищена.",
    "{label}: клітинку {cell} очищено.",
)
EDITED = Text(
    "{label}: in cell {cell} the template's formula is changed to {formula}.",
    "{label}: в ячейке {cell} формула шаблона заменена на {formula}.",
    "{label}: у клітинці {cell} формулу шаблону замінено на {formula}.",
)
REMOVED = Text(
    "{label}: the cell named {name} has been deleted.",
    "{label}: ячейка с именем {name} удалена.",
    "{label}: клітинку з ім'ям {name} видалено.",
)
MORE_CELLS = Text(
    " More cells of this column are altered: {count}.",
    " В этом столбце изменены и другие ячейки: {count}.",
    " У цьому стовпці змінено й інші клітинки: {count}.",
)
ROW_INSERTED = Text(
    'Row {row} of the sheet "{sheet}" lies inside the group {name} and shifts its values; delete that row.',
    "Строка {row} листа «{sheet}» оказалась внутри группы {name} и сдвигает её значения; удалите эту строку.",
    "Рядок {row} аркуша «{sheet}» опинився всередині групи {name} і зсуває її значення; вилучіть цей рядок.",
)
VERDICT_CELLS = Text("The verdict's own cells", "Ячейки вывода", "Клітинки висновку")
HIDDEN_CELLS = Text("The hidden sheet", "Скрытый лист", "Прихований аркуш")
STEP_MESSAGE = Text("A step's message", "Сообщение шага расчёта", "Повідомлення кроку розрахунку")
MISSING_CHECKS = Text(
    "This workbook was made by an earlier xlcalc and lacks these checks: {checks}.",
    "Эта книга создана прежней версией xlcalc, и в ней нет проверок: {checks}.",
    "Цю книгу створено попередньою версією xlcalc, і в ній немає перевірок: {checks}.",
)
EARLIER = Text(
    "This workbook was made by an earlier xlcalc, and its verdict does not say what is left unchecked.",
    "Эта книга создана прежней версией xlcalc, и её вывод не называет того, что не проверяется.",
    "Цю книгу створено попередньою версією xlcalc, і її висновок не називає того, що не перевіряється.",
)
MOVE = Text(
    " To carry its inputs into today's template, run: xlcalc new {name} --from OLD.xlsx -o NEW.xlsx",
    " Чтобы перенести исходные данные в нынешний шаблон, выполните: "
    "xlcalc new {name} --from OLD.xlsx -o NEW.xlsx",
    " Щоб перенести вихідні дані в теперішній шаблон, виконайте: "
    "xlcalc new {name} --from OLD.xlsx -o NEW.xlsx",
)
LACKS = Text(
    " This earlier workbook lacks checks that today's template has: {count}.",
    " В этой прежней книге нет проверок, которые есть в нынешнем шаблоне: {count}.",
    " У цій попередній книзі немає перевірок, які є в теперішньому шаблоні: {count}.",
)
OWN_CHECK = Text(
    "Own check in cell {cell}", "Своя проверка в ячейке {cell}", "Власна перевірка в клітинці {cell}"
)
LEFT_OUT = Text(
    "Cell {cell} stands among the checks, but this workbook's utilisation leaves it out.",
    "Ячейка {cell} стоит среди проверок, но в коэффициент использования этой книги не входит.",
    "Клітинка {cell} стоїть серед перевірок, але до коефіцієнта використання цієї книги не входить.",
)
CALLS_LEFT_OUT = Text(
    "The verdict leaves out your own checks in these cells, even if they fail: {cells}. To have one counted, "
    "add a row for it among the checks on the first sheet.",
    "Вывод не учитывает ваши проверки в этих ячейках, даже если они не выполняются: {cells}. Чтобы проверка "
    "учитывалась, добавьте для неё строку среди проверок на первом листе.",
    "Висновок не враховує ваші перевірки в цих клітинках, навіть якщо вони не виконуються: {cells}. Щоб "
    "перевірка враховувалася, додайте для неї рядок серед перевірок на першому аркуші.",
)
ERRORS_APART = Text(
    "These cells are in error, though no check rests on them:",
    "В этих ячейках есть ошибки, хотя проверки от них не зависят:",
    "У цих клітинках є помилки, хоча перевірки від них не залежать:",
)
FROZEN = Text(
    "This copy holds values in place of its working: the verdict is that of the inputs it was saved with.",
    "В этой копии вместо формул значения: вывод относится к тем исходным данным, с которыми она сохранена.",
    "У цій копії замість формул значення: висновок стосується тих вихідних даних, з якими її збережено.",
)
COPIED_SHEET = Text(
    'The sheet "{sheet}" is a copy of the first sheet: its inputs are not calculated, and no verdict applies '
    "to them.",
    "Лист «{sheet}» — копия первого листа: его исходные данные не рассчитываются, вывода для них нет.",
    "Аркуш «{sheet}» — копія першого аркуша: його вихідні дані не розраховуються, висновку для них немає.",
)
