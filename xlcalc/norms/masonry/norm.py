"""The document."""

from xlcalc.core import Norm, Text

MASONRY = Norm(
    "masonry",
    designation=Text("SNiP II-B.2 (1954)", "СНиП II-Б.2 (1954)", "СНиП II-Б.2 (1954)"),
    title=Text(
        "Plain and reinforced masonry of buildings and industrial structures",
        "Каменные и армокаменные конструкции зданий и промышленных сооружений",
        "Кам'яні та армокам'яні конструкції будівель і промислових споруд",
    ),
    edition=Text("Moscow, 1954", "Москва, 1954", "Москва, 1954"),
    status=Text(
        "Superseded, not in force. It shows what a designer of the 1950s would have found, not compliance "
        "with SP 15.13330 (Russia) or DBN V.2.6-162 (Ukraine).",
        "Норма заменена и не действует. Расчёт показывает, что получил бы проектировщик 1950-х годов, а не "
        "соответствие СП 15.13330 (Россия) или ДБН В.2.6-162 (Украина).",
        "Норму замінено, вона не чинна. Розрахунок показує, що отримав би проєктувальник 1950-х років, а не "
        "відповідність СП 15.13330 (Росія) чи ДБН В.2.6-162 (Україна).",
    ),
)
