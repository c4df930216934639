"""The words of the arch templates."""

from xlcalc.core import Text

ARCH = Text("Arch", "Арка", "Арка")
SECTION = Text("Section", "Сечение", "Переріз")
TIMBER = Text("Timber", "Древесина", "Деревина")
WEIGHT = Text("Roof and suspended loads", "Покрытие и подвесные нагрузки", "Покриття й підвісні навантаження")
POINT_LOADS = Text(
    "Characteristic point loads on one arch",
    "Нормативные сосредоточенные силы на одну арку",
    "Нормативні зосереджені сили на одну арку",
)
SNOW = Text("Snow", "Снег", "Сніг")
SNOW_SLOPE = Text(
    "Roof slope for snow (blank: the chord of the covered part)",
    "Уклон кровли для снега (пусто: хорда заснеженной части)",
    "Ухил покрівлі для снігу (порожньо: хорда засніженої частини)",
)
SNOW_AT_MU_1 = Text(
    "Design snow load at μ = 1",
    "Расчётная снеговая нагрузка при μ = 1",
    "Розрахункове снігове навантаження за μ = 1",
)
WIND = Text("Wind", "Ветер", "Вітер")
GEOMETRY = Text("Geometry", "Геометрия", "Геометрія")
RESISTANCES = Text("Design resistances", "Расчётные сопротивления", "Розрахункові опори")
LOADS = Text("Loads", "Нагрузки", "Навантаження")
FORCES = Text("Forces", "Усилия", "Зусилля")
CHECKS = Text(
    "Checks in their governing combinations",
    "Проверки при расчётных сочетаниях",
    "Перевірки за розрахункових сполучень",
)
ALONG_ARCH = Text("Utilisation along the arch", "Использование по длине арки", "Використання по довжині арки")
DEFLECTION = Text(
    "Deflection (an addition: not in the manual)",
    "Прогиб (дополнение: в пособии нет)",
    "Прогин (доповнення: у посібнику немає)",
)
STRENGTH_CALM = Text(
    "Strength, combinations without wind",
    "Прочность при сочетаниях без ветра",
    "Міцність за сполучень без вітру",
)
STRENGTH_WIND = Text(
    "Strength, combinations with wind", "Прочность при сочетаниях с ветром", "Міцність за сполучень із вітром"
)
IN_PLANE = Text(
    "Stability in the plane of the arch", "Устойчивость в плоскости арки", "Стійкість у площині арки"
)
LATERAL_NEGATIVE = Text(
    "Lateral stability, negative moment",
    "Устойчивость плоской формы, отрицательный момент",
    "Стійкість плоскої форми, від'ємний момент",
)
LATERAL_POSITIVE = Text(
    "Lateral stability, positive moment",
    "Устойчивость плоской формы, положительный момент",
    "Стійкість плоскої форми, додатний момент",
)
SHEAR = Text("Shear", "Скалывание", "Сколювання")
RADIAL = Text(
    "Tension across the grain (an addition: not in the manual)",
    "Растяжение поперёк волокон (дополнение: в пособии нет)",
    "Розтяг поперек волокон (доповнення: у посібнику немає)",
)
TENSION = Text(
    "Tension with bending (an addition: not in the manual)",
    "Растяжение с изгибом (дополнение: в пособии нет)",
    "Розтяг зі згином (доповнення: у посібнику немає)",
)
LAYERS = Text("Number of layers", "Число слоёв", "Кількість шарів")
CALM_COMBINATION = Text(
    "Governing combination without wind", "Расчётное сочетание без ветра", "Розрахункове сполучення без вітру"
)
CALM_SNOW = Text("Its snow case", "Его схема снега", "Його схема снігу")
DRAWING = Text(
    "The arch, the governing snow, wind from the left (arrows) and point loads",
    "Арка, расчётная схема снега, ветер слева (стрелки) и сосредоточенные силы",
    "Арка, розрахункова схема снігу, вітер зліва (стрілки) і зосереджені сили",
)
GOVERNING_SNOW = Text("Governing snow", "Расчётная схема снега", "Розрахункова схема снігу")
MOMENT_ENVELOPE = Text("Envelope of moments", "Огибающая моментов", "Обвідна моментів")
MOMENT_AXIS = Text("Bending moment, kN·m", "Изгибающий момент, кН·м", "Згинальний момент, кН·м")
UTILISATION_AXIS = Text("Utilisation", "Коэффициент использования", "Коефіцієнт використання")
GREATEST = Text("Greatest of all checks", "Наибольший по всем проверкам", "Найбільший за всіма перевірками")
LIMIT = Text("Limit", "Предел", "Межа")
DEFLECTED_SHAPE = Text(
    "Deflected axis, exaggerated",
    "Деформированная ось (перемещения увеличены)",
    "Деформована вісь (переміщення збільшено)",
)
SECTION_AND_FORCES = Text(
    "Section and design forces (compression is negative)",
    "Сечение и расчётные усилия (сжатие со знаком минус)",
    "Переріз і розрахункові зусилля (стиск зі знаком мінус)",
)
RADIUS = Text(
    "Radius of the axis (blank: straight)", "Радиус оси (пусто: прямая)", "Радіус осі (порожньо: пряма)"
)
SUPPORT = Text("Support", "Опорный узел", "Опорний вузол")
CROWN = Text("Crown", "Коньковый узел", "Гребеневий вузол")
ALONG_GRAIN = Text(
    "Resistance in bearing along the grain",
    "Сопротивление смятию вдоль волокон",
    "Опір зминанню вздовж волокон",
)
ACROSS_GRAIN = Text(
    "Resistance in local bearing across the grain",
    "Сопротивление местному смятию поперёк волокон",
    "Опір місцевому зминанню поперек волокон",
)

ASSUMPTIONS = [
    Text(
        "Symmetric three-hinged arch of constant section, with no tie and with rigid supports at one level. "
        "The effective length is 0.58 of the whole arc.",
        "Симметричная трёхшарнирная арка постоянного сечения без затяжки, на жёстких опорах в одном уровне. "
        "Расчётная длина равна 0,58 длины всей дуги.",
        "Симетрична тришарнірна арка сталого перерізу без затяжки, на жорстких опорах в одному рівні. "
        "Розрахункова довжина дорівнює 0,58 довжини всієї дуги.",
    ),
    Text(
        "The roof and the arch weigh on each metre of arc, snow on each metre of plan. Every valid snow "
        "scheme and the wind act from both sides. G is the design weight and Gn the characteristic one; S, "
        "W and P are listed with the load cases.",
        "Вес покрытия и арки приложен по дуге, снег — по проекции. Все применимые схемы снега и ветер "
        "действуют с обеих сторон. G — расчётный вес, Gn — нормативный; S, W и P перечислены в таблице "
        "загружений.",
        "Вагу покриття й арки прикладено по дузі, сніг — по проєкції. Усі застосовні схеми снігу та вітер "
        "діють з обох боків. G — розрахункова вага, Gn — нормативна; S, W і P перелічено в таблиці "
        "завантажень.",
    ),
    Text(
        "The outer edge is tied into the bracing at the given spacing; the inner edge is held only at the "
        "hinges.",
        "Наружная кромка раскреплена связями с заданным шагом; внутренняя закреплена только в шарнирах.",
        "Зовнішню кромку розкріплено в'язями із заданим кроком; внутрішню закріплено лише в шарнірах.",
    ),
]

NOT_CHECKED = [
    Text(
        "Hinges in tension; bracing; hangers and cut-down ends; foundations. Joints have their own "
        "templates, arch-hinges and arch-butt-joints.",
        "Шарниры на растяжение; связи; подвески и подрезки торцов; фундаменты. Для узлов есть шаблоны "
        "arch-hinges и arch-butt-joints.",
        "Шарніри на розтяг; в'язі; підвіски та підрізки торців; фундаменти. Для вузлів є шаблони arch-hinges "
        "і arch-butt-joints.",
    ),
    Text(
        "Fire, earthquake, wind along the building and wind dynamics; the lower resistance under mostly "
        "permanent load, unless entered among the further factors.",
        "Пожар, сейсмика, ветер вдоль здания и динамика ветра; снижение сопротивления при преобладании "
        "постоянной нагрузки, если оно не задано в прочих коэффициентах.",
        "Пожежа, сейсміка, вітер уздовж будівлі та динаміка вітру; зниження опору за переважання постійного "
        "навантаження, якщо його не задано в інших коефіцієнтах.",
    ),
]

JOINT_ASSUMPTIONS = [
    Text(
        "The forces are the greatest from arch-circular or arch-pointed, without γn, which is applied here. "
        "No resistance is raised for wind.",
        "Усилия — наибольшие из шаблона arch-circular или arch-pointed, без γn, который вводится здесь. "
        "Сопротивления не повышены на ветер.",
        "Зусилля — найбільші з шаблону arch-circular або arch-pointed, без γn, який уводять тут. Опори не "
        "підвищено на вітер.",
    ),
]

JOINTS_NOT_CHECKED = [
    Text(
        "Spacing and edge distances of bolts; splitting at bolts and cut-down ends; joints in tension.",
        "Расстановка болтов; раскалывание у болтов и подрезок; растянутые узлы.",
        "Розставлення болтів; розколювання біля болтів і підрізок; розтягнуті вузли.",
    ),
    Text(
        "Cover and side plates themselves, steel in bolt holes, welds, anchor bolts, foundations, fire and "
        "earthquake.",
        "Сами накладки, смятие стали в отверстиях, сварные швы, анкерные болты, фундаменты, пожар и "
        "сейсмика.",
        "Самі накладки, зминання сталі в отворах, зварні шви, анкерні болти, фундаменти, пожежа та сейсміка.",
    ),
]
