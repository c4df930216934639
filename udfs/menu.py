"""What the ribbon tab and the Calc menu offer, and their words."""

from typing import NamedTuple

from xlcalc.core.words import Text
from xlcalc.workbooks import load_template, template_names


class Item(NamedTuple):
    """`action` is one that `actions.perform` knows; `icon` is one of Office's own."""

    action: str
    label: Text
    icon: str = ""


NEW = Item("new", Text("New from a template", "Создать по шаблону", "Створити за шаблоном"), "FileNew")
ITEMS = (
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


def templates() -> dict[Text, list[Item]]:
    """The items of "New from a template", under each norm's designation."""
    groups: dict[Text, list[Item]] = {}
    for template in map(load_template, template_names()):
        groups.setdefault(template.norm.designation, []).append(Item(f"new:{template.name}", template.title))
    return groups
