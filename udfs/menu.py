"""What the ribbon tab and the Calc menu offer, and their words."""

from typing import NamedTuple

from xlcalc.core.words import Text
from xlcalc.workbooks import load_template, template_names

from .wizard import subject


class Item(NamedTuple):
    """`action` is one that `actions.perform` knows; `icon` is one of Office's own."""

    action: str
    label: Text
    icon: str = ""


NEW = Item("new", Text("New from a template", "Создать по шаблону", "Створити за шаблоном"), "FileNew")
FROM = Item(
    "from",
    Text("New with this workbook's inputs", "Создать с данными этой книги", "Створити з даними цієї книги"),
    "Copy",
)
SUBMENUS = (NEW, FROM)
UPDATE = Item("from:", Text("Update the template", "Обновить шаблон", "Оновити шаблон"), "RefreshAll")
ITEMS = (
    UPDATE,
    Item("size", Text("Size", "Подобрать размеры", "Підібрати розміри"), "GoalSeek"),
    Item("note", Text("Calculation note", "Расчётная записка", "Розрахункова записка"), "FileSaveAsWordDocx"),
    Item("why", Text("Why this error?", "Причина ошибки", "Причина помилки"), "ErrorChecking"),
    Item("self-test", Text("Self-test", "Самопроверка", "Самоперевірка"), "AcceptInvitation"),
    Item("restart", Text("Restart xlcalc", "Перезапустить xlcalc", "Перезапустити xlcalc"), "Refresh"),
)

# Said by a host itself, when Python cannot.
MESSAGES = {
    "failed": Text(
        'xlcalc could not do this. The command "xlcalc doctor" names the cure. The cause:',
        "xlcalc не смог это выполнить. Что делать, подскажет команда «xlcalc doctor». Причина:",
        "xlcalc не зміг це виконати. Що робити, підкаже команда «xlcalc doctor». Причина:",
    ),
    "no_workbook": Text("Open a workbook first.", "Сначала откройте книгу.", "Спочатку відкрийте книгу."),
    "working": Text("xlcalc is working…", "xlcalc считает…", "xlcalc рахує…"),
    "restarted": Text("xlcalc is running.", "xlcalc работает.", "xlcalc працює."),
}


def templates(submenu: Item) -> dict[Text, list[Item]]:
    """The items of one of `SUBMENUS`, under each norm's subject and designation."""
    groups: dict[Text, list[Item]] = {}
    for template in map(load_template, template_names()):
        heading = subject(template.norm) + " — " + template.norm.designation
        groups.setdefault(heading, []).append(Item(f"{submenu.action}:{template.name}", template.title))
    return groups
