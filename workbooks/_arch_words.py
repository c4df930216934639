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
SNOW = Text(
    "Snow (regions of Russia's map in SP 20.13330)",
    "Снег (районы по карте России из СП 20.13330)",
    "Сніг (райони за картою Росії зі СП 20.13330, а не за ДБН)",
)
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
WIND = Text(
    "Wind (regions of Russia's map in SP 20.13330)",
    "Ветер (районы по карте России из СП 20.13330)",
    "Вітер (райони за картою Росії зі СП 20.13330, а не за ДБН)",
)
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
OUT_OF_PLANE = Text(
    "Buckling out of the plane between braces",
    "Устойчивость из плоскости между связями",
    "Стійкість із площини між в'язями",
)
LONG_TERM = Text(
    "Long-term load, with 0.8 of each resistance (SP 64.13330.2017, table 4)",
    "Длительная нагрузка при 0,8 от сопротивлений (СП 64.13330.2017, табл. 4)",
    "Тривале навантаження за 0,8 від опорів (СП 64.13330.2017, табл. 4)",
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
    Text(
        "The snow and wind regions are those of Russia's maps in SP 20.13330. Ukraine's regions in DBN "
        "V.1.2-2 are other ones, with other loads.",
        "Снеговой и ветровой районы — по картам России из СП 20.13330. Районы Украины по ДБН В.1.2-2 другие, "
        "и нагрузки в них иные.",
        "Сніговий і вітровий райони — за картами Росії зі СП 20.13330. Райони України за ДБН В.1.2-2 інші, і "
        "навантаження в них інші.",
    ),
    Text(
        "Each live point load may be absent: P is all of them, and P(1;3) the first and the third alone.",
        "Каждая временная сила может отсутствовать: P — все силы, P(1;3) — только первая и третья.",
        "Кожна тимчасова сила може бути відсутня: P — усі сили, P(1;3) — лише перша й третя.",
    ),
]

SUPPORT_TENSION = Text(
    "the support hinge in tension",
    "растянутый опорный шарнир",
    "розтягнутий опорний шарнір",
)
CROWN_TENSION = Text(
    "the crown hinge in tension",
    "растянутый коньковый шарнир",
    "розтягнутий гребеневий шарнір",
)
NOT_CHECKED = [
    (
        Text(
            "joints and hangers",
            "узлы и подвески",
            "вузли й підвіски",
        ),
        Text(
            "The joints, with their cut-down ends, have their own templates: arch-hinges and arch-butt-"
            "joints. Hangers, and the splitting of the arch at them, have none.",
            "Для узлов и подрезанных торцов есть шаблоны arch-hinges и arch-butt-joints. Для подвесок и "
            "раскалывания арки возле них шаблона нет.",
            "Для вузлів і підрізаних торців є шаблони arch-hinges і arch-butt-joints. Для підвісок і "
            "розколювання арки біля них шаблону немає.",
        ),
    ),
    (
        Text(
            "bracing and foundations",
            "связи и фундаменты",
            "в'язі та фундаменти",
        ),
        Text(
            "The purlins and bracing that hold the arch sideways, also under wind along the building; the "
            "foundations that take its thrust.",
            "Прогоны и связи, удерживающие арку из плоскости, в том числе при ветре вдоль здания; "
            "фундаменты, воспринимающие распор.",
            "Прогони та в'язі, що утримують арку з площини, зокрема за вітру вздовж будівлі; фундаменти, що "
            "сприймають розпір.",
        ),
    ),
    (
        Text(
            "long-term live loads",
            "длительные временные нагрузки",
            "тривалі тимчасові навантаження",
        ),
        Text(
            "Live point loads are short-term and stay out of the deflection: enter a lasting one as "
            "permanent.",
            "Временные силы считаются кратковременными и в прогиб не входят: длительную задайте как "
            "постоянную.",
            "Тимчасові сили вважаються короткочасними й до прогину не входять: тривалу задайте як постійну.",
        ),
    ),
    (
        Text(
            "erection, fire and earthquake",
            "монтаж, пожар и сейсмика",
            "монтаж, пожежа та сейсміка",
        ),
        Text(
            "Transport and lifting of the half-arches, and the arch before it is braced; fire; earthquake.",
            "Перевозка и подъём полуарок, работа арки до установки связей; пожар; сейсмика.",
            "Перевезення й підіймання піварок, робота арки до встановлення в'язей; пожежа; сейсміка.",
        ),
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
    Text(
        "Each group of bolts is centred on the axis, where the section has its full depth. The greatest "
        "tension is taken together with the greatest shear.",
        "Каждая группа болтов центрирована по оси там, где сечение имеет полную высоту. Наибольшее "
        "растяжение учтено вместе с наибольшей поперечной силой.",
        "Кожну групу болтів центровано по осі там, де переріз має повну висоту. Найбільший розтяг ураховано "
        "разом із найбільшою поперечною силою.",
    ),
]

IN_SHEAR = Text(
    "Resistance in shear",
    "Сопротивление скалыванию",
    "Опір сколюванню",
)
SUPPORT_PULL = Text(
    "Tension at the support (0: none)",
    "Растяжение на опоре (0: нет)",
    "Розтяг на опорі (0: немає)",
)
CROWN_PULL = Text(
    "Tension at the crown (0: none)",
    "Растяжение в коньке (0: нет)",
    "Розтяг у гребені (0: немає)",
)
SUPPORT_BOLTS = Text(
    "Bolts at the support",
    "Болты опорного узла",
    "Болти опорного вузла",
)
SUPPORT_STEEL_PULL = Text(
    "the support's steel in tension",
    "сталь опорного узла на растяжение",
    "сталь опорного вузла на розтяг",
)
JOINTS_NOT_CHECKED = [
    (
        Text(
            "the shoes' side plates and welds",
            "боковые листы и швы башмаков",
            "бічні листи та шви башмаків",
        ),
        Text(
            "The steel side plates and side walls, the bearing of bolts in their holes, and the welds.",
            "Стальные боковые накладки и стенки, их смятие под болтами и сварные швы.",
            "Сталеві бічні накладки та стінки, їх зминання під болтами та зварні шви.",
        ),
    ),
    (
        Text(
            "anchor bolts and foundations",
            "анкерные болты и фундаменты",
            "анкерні болти та фундаменти",
        ),
        Text(
            "The base plate, its anchor bolts, the concrete under it and the foundation.",
            "Опорная плита, её анкерные болты, бетон под ней и фундамент.",
            "Опорна плита, її анкерні болти, бетон під нею та фундамент.",
        ),
    ),
    (
        Text(
            "cracks at cut-down ends",
            "трещины у подрезок",
            "тріщини біля підрізок",
        ),
        Text(
            "Tension across the grain behind an end that bears on a part of its depth, and the reinforcement "
            "that it may need.",
            "Растяжение поперёк волокон за торцом, опёртым частью высоты, и усиление, которое может "
            "понадобиться.",
            "Розтяг поперек волокон за торцем, обпертим частиною висоти, та підсилення, яке може "
            "знадобитися.",
        ),
    ),
    (
        Text("long-term load", "длительная нагрузка", "тривале навантаження"),
        Text(
            "Where the weight gives over 80 % of a force, enter 0.8 among the further factors: the sheet "
            "does not know that share.",
            "Если вес даёт более 80 % усилия, задайте 0,8 в прочих коэффициентах: эта доля здесь неизвестна.",
            "Якщо вага дає понад 80 % зусилля, задайте 0,8 в інших коефіцієнтах: ця частка тут невідома.",
        ),
    ),
    (
        Text(
            "erection, fire and earthquake",
            "монтаж, пожар и сейсмика",
            "монтаж, пожежа та сейсміка",
        ),
        Text(
            "The joints during erection, in a fire and in an earthquake, and forces out of the plane of the "
            "arch.",
            "Работа узлов при монтаже, пожаре и землетрясении, а также на усилия из плоскости арки.",
            "Робота вузлів під час монтажу, пожежі та землетрусу, а також на зусилля з площини арки.",
        ),
    ),
]
GUSTS = (
    Text("gusts", "пульсация ветра", "пульсація вітру"),
    Text(
        "Gusts count only once ζν is entered.",
        "Пульсация ветра учитывается, только если задано ζν.",
        "Пульсацію вітру враховують, лише якщо задано ζν.",
    ),
)
WIND_LEFT_OUT = Text(
    "The wind load leaves out resonance and the pressure inside the building.",
    "В ветровой нагрузке не учтены резонанс и внутреннее давление.",
    "У вітровому навантаженні не враховано резонанс і внутрішній тиск.",
)
