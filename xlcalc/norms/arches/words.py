"""Refusals, warnings, reasons and help."""

from xlcalc.core import Text

CAMBER_HELP = Text(
    " Omit camber_m for a circular arch; give it for a pointed one.",
    " Для круговой арки camber_m не задают, для стрельчатой задают.",
    " Для кругової арки camber_m не задають, для стрілчастої задають.",
)
LOADS_HELP = Text(
    " Loads: q in kN/m, linear in x, downwards on plan or along the arc, or normal to the outer face; a "
    "point row has its force in q1, kN, with x2 and q2 blank. M is positive with the inner face in tension, "
    "N negative in compression, H positive inwards. Forces are those just left of x.",
    " Нагрузки: q в кН/м, линейно по x, вниз на проекцию или по дуге либо по нормали к наружной грани; у "
    "сосредоточенной силы значение в q1, кН, а x2 и q2 пусты. M положителен при растянутой внутренней "
    "грани, сжатие N отрицательно, H положителен внутрь. Усилия даны слева от x.",
    " Навантаження: q у кН/м, лінійно за x, униз на проєкцію чи по дузі або по нормалі до зовнішньої грані; "
    "у зосередженої сили значення в q1, кН, а x2 і q2 порожні. M додатний за розтягнутої внутрішньої "
    "грані, стиск N від'ємний, H додатний усередину. Зусилля подано ліворуч від x.",
)
COMPRESSION_HELP = Text(
    " Compression is negative; tension is an error.",
    " Сжатие задают со знаком минус; растяжение даёт ошибку.",
    " Стиск задають зі знаком мінус; розтяг дає помилку.",
)
EDITION_HELP = Text(
    " With edition = 2016 it follows SP 20.13330.2016.",
    " При edition = 2016 расчёт идёт по СП 20.13330.2016.",
    " За edition = 2016 розрахунок іде за СП 20.13330.2016.",
)
COMBINATION_HELP = Text(
    " A short-term row is a group name, then its effects; cases of one group exclude one another.",
    " Строка кратковременной нагрузки: имя группы, затем усилия; загружения одной группы взаимно "
    "исключаются.",
    " Рядок короткочасного навантаження: ім'я групи, потім зусилля; завантаження однієї групи взаємно "
    "виключаються.",
)
STATICS_METHOD = Text(
    "equilibrium of the three-hinged arch, with the loads integrated along its arc by Gauss's rule",
    "равновесие трёхшарнирной арки с интегрированием нагрузок по дуге методом Гаусса",
    "рівновага тришарнірної арки з інтегруванням навантажень по дузі методом Гаусса",
)
VIRTUAL_WORK_METHOD = Text(
    "Mohr's integral of M, N and Q along the arc by Gauss's rule",
    "интеграл Мора от M, N и Q по дуге методом Гаусса",
    "інтеграл Мора від M, N і Q по дузі методом Гаусса",
)
CUBIC_METHOD = Text(
    "the positive root of h³ − βNh/R − 6βM/(ξR) = 0",
    "положительный корень уравнения h³ − βNh/R − 6βM/(ξR) = 0",
    "додатний корінь рівняння h³ − βNh/R − 6βM/(ξR) = 0",
)
POINT_ROW = Text(
    "a point load has its force in q1; leave x2_m and q2 blank.",
    "сосредоточенную силу задают в q1; x2_m и q2 оставьте пустыми.",
    "зосереджену силу задають у q1; x2_m і q2 залиште порожніми.",
)
END_REQUIRED = Text(
    "a distributed load needs its end, x2_m.",
    "для распределённой нагрузки нужно задать её конец x2_m.",
    "для розподіленого навантаження потрібно задати його кінець x2_m.",
)
TOO_FLAT = Text(
    "The straight-line snow schemes need f/L ≥ 0.134, and here f/L = {ratio}; use cosine, sine, cosine_half "
    "or sine_half.",
    "Спрямлённые схемы снега применимы при f/L ≥ 0,134, а здесь f/L = {ratio}; используйте схемы «косинус», "
    "«синус», «косинус полупролет» или «синус полупролет».",
    "Спрямлені схеми снігу застосовні за f/L ≥ 0,134, а тут f/L = {ratio}; використайте схеми «косинус», "
    "«синус», «косинус півпроліт» або «синус півпроліт».",
)
CIRCULAR_ONLY = Text(
    "The straight-line snow schemes are for circular arches only.",
    "Спрямлённые схемы снега применимы только к круговым аркам.",
    "Спрямлені схеми снігу застосовні лише до кругових арок.",
)
NO_SUCH_CASE = Text(
    'The load case "{load_case}" is not among those that fit here: {valid}.',
    "Загружения «{load_case}» нет среди подходящих здесь: {valid}.",
    "Завантаження «{load_case}» немає серед придатних тут: {valid}.",
)
NO_PULSATION = Text(
    "The pulsating part of the wind is left out (ζν = 0), although SP 20.13330 requires it.",
    "Пульсационная составляющая ветра не учтена (ζν = 0), хотя СП 20.13330 её требует.",
    "Пульсаційну складову вітру не враховано (ζν = 0), хоча СП 20.13330 її вимагає.",
)
BORROWED_COEFFICIENTS = Text(
    "The aerodynamic coefficients are those of the manual's example with f/L = {example}, but here f/L = "
    "{ratio}: take them from SP 20.13330 for this shape.",
    "Аэродинамические коэффициенты взяты из примера пособия с f/L = {example}, а здесь f/L = {ratio}: "
    "примите их по СП 20.13330 для этой формы.",
    "Аеродинамічні коефіцієнти взято з прикладу посібника з f/L = {example}, а тут f/L = {ratio}: прийміть "
    "їх за СП 20.13330 для цієї форми.",
)
ONE_PERMANENT_ROW = Text(
    "permanent must be one row of effects.",
    "permanent должен быть одной строкой усилий.",
    "permanent має бути одним рядком зусиль.",
)
SHORT_TERM_ROW = Text(
    "Each row of short_term needs a group name and then {count} effects, as many as permanent has.",
    "В каждой строке short_term нужны имя группы и затем усилия, столько же, сколько в permanent: {count}.",
    "У кожному рядку short_term потрібні ім'я групи й потім зусилля, стільки ж, скільки в permanent: "
    "{count}.",
)
EFFECT_REQUIRED = Text(
    "Every effect must be a number; type 0 where there is none.",
    "Каждое усилие должно быть числом; если усилия нет, введите 0.",
    "Кожне зусилля має бути числом; якщо зусилля немає, введіть 0.",
)
RADIUS_NEEDS_LAYER = Text(
    "A radius needs the layer thickness, layer_mm.",
    "Вместе с радиусом нужно задать толщину слоя layer_mm.",
    "Разом із радіусом потрібно задати товщину шару layer_mm.",
)
THICK_LAYER = Text(
    "Layers of {layer} mm exceed 33 mm, which SP 64.13330, as recalled, allows only in straight members.",
    "Слои {layer} мм толще 33 мм, что СП 64.13330 (по памяти) допускает только в прямолинейных элементах.",
    "Шари {layer} мм товщі за 33 мм, що СП 64.13330 (з пам'яті) допускає лише в прямолінійних елементах.",
)
NARROW_FOR_ROW = Text(
    "The chosen row of app. 1.1 is for sections over {least} m wide, and this one is {width} m.",
    "Выбранная строка прил. 1.1 относится к сечениям шире {least} м, а здесь ширина {width} м.",
    "Обраний рядок дод. 1.1 стосується перерізів, ширших за {least} м, а тут ширина {width} м.",
)
ENTERED_BY_HAND = Text(
    "The resistance in compression and bending was entered by hand, not taken from SP 64.13330.2011.",
    "Расчётное сопротивление сжатию и изгибу введено вручную, а не принято по СП 64.13330.2011.",
    "Розрахунковий опір стиску та згину введено вручну, а не прийнято за СП 64.13330.2011.",
)
HIGH_ACROSS_TENSION = Text(
    "The resistance to tension across the grain is above the {recalled} MPa recalled for pine of grade "
    "{grade}: check it in SP 64.13330.",
    "Сопротивление растяжению поперёк волокон выше {recalled} МПа, приведённых по памяти для сосны {grade} "
    "сорта: сверьте его с СП 64.13330.",
    "Опір розтягу поперек волокон вищий за {recalled} МПа, наведені з пам'яті для сосни {grade} сорту: "
    "звірте його зі СП 64.13330.",
)
LEVEL_TOO_LOW = Text(
    "A span of {span} m calls for a higher importance level: 1b over 60 m, 1a over 100 m.",
    "Пролёт {span} м требует более высокого уровня ответственности: 1б свыше 60 м, 1а свыше 100 м.",
    "Проліт {span} м вимагає вищого рівня відповідальності: 1б понад 60 м, 1а понад 100 м.",
)
NO_FORCES = Text(
    "N and M are both zero, so there is no depth to find.",
    "N и M равны нулю, поэтому высоту сечения найти нельзя.",
    "N і M дорівнюють нулю, тому висоту перерізу знайти не можна.",
)
BUCKLES = Text(
    "The arch buckles in its plane: ξ = {xi}, and ξ > 0 is required. Deepen the section.",
    "Арка теряет устойчивость в своей плоскости: ξ = {xi}, а требуется ξ > 0. Увеличьте высоту сечения.",
    "Арка втрачає стійкість у своїй площині: ξ = {xi}, а потрібно ξ > 0. Збільште висоту перерізу.",
)
NO_TENSION_RESISTANCE = Text(
    "The section at x = {x} m is in tension under {combination}, but there is no resistance in tension: "
    "app. 1.1 gives none for grade 3. Take grade 1 or 2.",
    "Сечение x = {x} м растянуто при сочетании {combination}, а сопротивления растяжению нет: прил. 1.1 не "
    "даёт его для 3 сорта. Примите 1 или 2 сорт.",
    "Переріз x = {x} м розтягнутий за сполучення {combination}, а опору розтягу немає: дод. 1.1 не дає його "
    "для 3 сорту. Прийміть 1 або 2 сорт.",
)
_HINGE_IN_TENSION = Text(
    " is in tension, N = {n} kN under {combination}. Hinges in tension are not checked: design a connection "
    "for this force.",
    " растянут: N = {n} кН при сочетании {combination}. Шарниры на растяжение не проверяются: "
    "рассчитайте крепление на это усилие.",
    " розтягнутий: N = {n} кН за сполучення {combination}. Шарніри на розтяг не перевіряються: розрахуйте "
    "кріплення на це зусилля.",
)
SUPPORT_IN_TENSION = Text("The support hinge", "Опорный шарнир", "Опорний шарнір") + _HINGE_IN_TENSION
CROWN_IN_TENSION = Text("The crown hinge", "Коньковый шарнир", "Гребеневий шарнір") + _HINGE_IN_TENSION
NO_TENSION = Text("No section is in tension.", "Растянутых сечений нет.", "Розтягнутих перерізів немає.")
NO_XI = Text(
    "The moment is not magnified in tension.",
    "При растяжении момент не увеличивают.",
    "За розтягу момент не збільшують.",
)
TENSION_HELP = Text(
    " Tension is positive.", " Растяжение задают со знаком плюс.", " Розтяг задають зі знаком плюс."
)
STEEP_FOR_SNOW = Text(
    "The roof slope for snow, {slope}°, is steeper than the chord of the half-arch, {chord}°, so the snow is "
    "less than in the manual.",
    "Уклон кровли для снега {slope}° круче хорды полуарки ({chord}°), поэтому снега меньше, чем по пособию.",
    "Ухил покрівлі для снігу {slope}° крутіший за хорду піварки ({chord}°), тому снігу менше, ніж за "
    "посібником.",
)
BRACED_CONTINUOUSLY = Text(
    "The compressed outer edge is braced continuously.",
    "Сжатая наружная кромка раскреплена непрерывно.",
    "Стиснуту зовнішню кромку розкріплено безперервно.",
)
NO_SUCH_FORCES = Text(
    "No combination gives the forces that this check is for.",
    "Ни одно сочетание не даёт усилий для этой проверки.",
    "Жодне сполучення не дає зусиль для цієї перевірки.",
)
NO_PROPORTION_LIMIT = Text(
    "No limit is entered; the manual only advises h/b of 5 to 6.",
    "Предел не задан; пособие лишь рекомендует h/b от 5 до 6.",
    "Межу не задано; посібник лише рекомендує h/b від 5 до 6.",
)
DEEP_SECTION = Text(
    "h/b = {ratio}, while the manual advises 5 to 6.",
    "h/b = {ratio}, а пособие рекомендует от 5 до 6.",
    "h/b = {ratio}, а посібник рекомендує від 5 до 6.",
)
NEEDS_TRUE_HINGES = Text(
    "Over 18 m of span the manual calls for true hinges, not butt joints.",
    "При пролёте более 18 м пособие требует классических шарниров, а не лобовых упоров.",
    "За прольоту понад 18 м посібник вимагає класичних шарнірів, а не лобових упорів.",
)
POINTED_ONLY = Text(
    "The pitched-roof snow schemes are for pointed arches: give camber_m.",
    "Схемы снега для двускатной кровли относятся к стрельчатым аркам: задайте camber_m.",
    "Схеми снігу для двосхилої покрівлі стосуються стрілчастих арок: задайте camber_m.",
)
WHOLE_ARCH_HELP = Text(
    " Takes the results of ARCH_LINE_LOADS and tries every combination at 42 or more sections. G is the "
    "design weight, Gn its characteristic value, S snow, W wind and P the live point loads, numbered as in "
    "ARCH_LOAD_CASES.",
    " Принимает результаты ARCH_LINE_LOADS и перебирает все сочетания в 42 и более сечениях. G — расчётный "
    "вес, Gn — нормативный, S — снег, W — ветер, P — временные сосредоточенные силы; номера как в "
    "ARCH_LOAD_CASES.",
    " Приймає результати ARCH_LINE_LOADS і перебирає всі сполучення у 42 і більше перерізах. G — "
    "розрахункова вага, Gn — нормативна, S — сніг, W — вітер, P — тимчасові зосереджені сили; номери як в "
    "ARCH_LOAD_CASES.",
)
