"""What carrying inputs over says."""

from xlcalc.core.words import Text

BLANK = Text("blank", "пусто", "порожньо")
NOTHING_MATCHES = Text(
    "No defined name of the old workbook is an input of {template}. Give its cells the names that stand "
    "beside the template's inputs.",
    "Ни одно имя в прежней книге не совпадает с исходными данными шаблона {template}. Присвойте её ячейкам "
    "имена, указанные в шаблоне рядом с исходными данными.",
    "Жодне ім'я в попередній книзі не збігається з вихідними даними шаблону {template}. Надайте її клітинкам "
    "імена, вказані в шаблоні поруч із вихідними даними.",
)
OTHER_TEMPLATE = Text(
    "The old workbook is the template {old}, not {new}. Its inputs were matched by name alone; review all.",
    "Прежняя книга — шаблон {old}, а не {new}. Данные сопоставлены только по именам; проверьте их все.",
    "Попередня книга — шаблон {old}, а не {new}. Дані зіставлено лише за іменами; перевірте їх усі.",
)
OWN_SHEETS = Text(
    "Your own sheets stay in the old workbook only: {sheets}.",
    "Ваши собственные листы остаются только в прежней книге: {sheets}.",
    "Ваші власні аркуші лишаються тільки в попередній книзі: {sheets}.",
)

# Each heads a list.
ROWS_LEFT_OUT = Text(
    "These rows do not fit their table and are LEFT OUT, so the verdict is not that of your structure:",
    "Эти строки не поместились в таблицу и НЕ ПЕРЕНЕСЕНЫ, поэтому вывод не относится к вашей конструкции:",
    "Ці рядки не вмістилися в таблицю й НЕ ПЕРЕНЕСЕНІ, тому висновок не стосується вашої конструкції:",
)
NO_PLACE = Text(
    "These inputs have no place in the new workbook:",
    "Для этих исходных данных в новой книге нет места:",
    "Для цих вихідних даних у новій книзі немає місця:",
)
NOT_A_CHOICE = Text(
    "These values are not in the new workbook's lists; choose them again:",
    "Этих значений нет в списках новой книги; выберите их заново:",
    "Цих значень немає в списках нової книги; оберіть їх наново:",
)
DEFAULTS_KEPT = Text(
    "The old workbook lacks these inputs. They hold the template's defaults, not your values; review each:",
    "Этих исходных данных в прежней книге нет. В них значения шаблона, а не ваши; проверьте каждое:",
    "Цих вихідних даних у попередній книзі немає. У них значення шаблону, а не ваші; перевірте кожне:",
)
COLUMNS_BLANK = Text(
    "The old workbook lacks these columns. They are left blank; review each:",
    "Этих столбцов в прежней книге нет. Они оставлены пустыми; проверьте каждый:",
    "Цих стовпців у попередній книзі немає. Їх залишено порожніми; перевірте кожен:",
)
OTHER_MEANING = Text(
    "These inputs were carried over by name, but the two templates describe them differently:",
    "Эти данные перенесены по имени, но в двух шаблонах они описаны по-разному:",
    "Ці дані перенесено за іменем, але у двох шаблонах їх описано по-різному:",
)
FORMULAS = Text(
    "These inputs held your formulas. The values were carried over, and the formulas were not:",
    "В этих ячейках были ваши формулы. Перенесены значения, а не формулы:",
    "У цих клітинках були ваші формули. Перенесено значення, а не формули:",
)
