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
    "Only the mean wind is counted (ζν = 0). To add its pulsating part, the gusts, enter ζν by SP 20.13330; "
    "it may double the load.",
    "Учтена только средняя составляющая ветра (ζν = 0). Чтобы учесть пульсацию, задайте ζν по СП 20.13330: "
    "она может удвоить нагрузку.",
    "Враховано лише середню складову вітру (ζν = 0). Щоб урахувати пульсацію, задайте ζν за СП 20.13330: "
    "вона може подвоїти навантаження.",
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
    "Layers of {layer} mm follow the manual (app. 1.3.4). SP 64.13330.2017 (8.7) allows curved layers over "
    "33 mm only in structures of its classes 2b and 3.",
    "Слои {layer} мм приняты по пособию (прил. 1.3.4). СП 64.13330.2017 (п. 8.7) допускает гнутые слои толще "
    "33 мм только в конструкциях классов 2б и 3.",
    "Шари {layer} мм прийнято за посібником (дод. 1.3.4). СП 64.13330.2017 (п. 8.7) допускає гнуті шари, "
    "товщі за 33 мм, лише в конструкціях класів 2б і 3.",
)
NARROW_FOR_ROW = Text(
    "The chosen row of app. 1.1 is for sections over {least} m wide, and this one is {width} m.",
    "Выбранная строка прил. 1.1 относится к сечениям шире {least} м, а здесь ширина {width} м.",
    "Обраний рядок дод. 1.1 стосується перерізів, ширших за {least} м, а тут ширина {width} м.",
)
ENTERED_BY_HAND = Text(
    "The resistance in compression and bending was entered by hand, not taken from SP 64.13330.2011. It must "
    "already include the factors for service class, depth, layers and curvature, and the further ones.",
    "Расчётное сопротивление сжатию и изгибу введено вручную, а не принято по СП 64.13330.2011. В нём уже "
    "должны быть учтены коэффициенты условий эксплуатации, высоты, слоёв, гнутья и прочие.",
    "Розрахунковий опір стиску та згину введено вручну, а не прийнято за СП 64.13330.2011. У ньому вже мають "
    "бути враховані коефіцієнти умов експлуатації, висоти, шарів, гнуття та інші.",
)
LEVEL_TOO_LOW = Text(
    "importance_level = {level} contradicts span_m = {span} m: a span over 60 m has level 1b or 1a, and one "
    "over 100 m has level 1a.",
    "Уровень ответственности importance_level = {level} противоречит пролёту span_m = {span} м: при пролёте "
    "свыше 60 м нужен уровень 1б или 1а, свыше 100 м — 1а.",
    "Рівень відповідальності importance_level = {level} суперечить прольоту span_m = {span} м: за прольоту "
    "понад 60 м потрібен рівень 1б або 1а, понад 100 м — 1а.",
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
    " is in tension, N = {n} kN under {combination}. Enter this force in arch-hinges or arch-butt-joints, "
    "which check the bolts for it.",
    " растянут: N = {n} кН при сочетании {combination}. Задайте это усилие в шаблоне arch-hinges или arch-"
    "butt-joints: там на него проверяются болты.",
    " розтягнутий: N = {n} кН за сполучення {combination}. Задайте це зусилля в шаблоні arch-hinges або arch-"
    "butt-joints: там на нього перевіряють болти.",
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
    "The roof slope for snow, snow_slope_deg = {slope}°, is steeper than the chord of the half-arch, "
    "{chord}°, which the span and the rise give. Enter no more than that, or leave it blank.",
    "Уклон кровли для снега snow_slope_deg = {slope}° круче хорды полуарки ({chord}°), которую дают пролёт и "
    "стрела подъёма. Задайте не больше или оставьте пустым.",
    "Ухил покрівлі для снігу snow_slope_deg = {slope}° крутіший за хорду піварки ({chord}°), яку дають "
    "проліт і стріла підйому. Задайте не більше або залиште порожнім.",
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
    "h/b = {ratio}, above the usual 5 to 6. That is advice: the checks of stability decide.",
    "h/b = {ratio}, больше обычных 5–6. Это рекомендация: решают проверки устойчивости.",
    "h/b = {ratio}, більше за звичайні 5–6. Це рекомендація: вирішують перевірки стійкості.",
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
    "ARCH_LOAD_CASES; P(1;3) is those of rows 1 and 3 alone.",
    " Принимает результаты ARCH_LINE_LOADS и перебирает все сочетания в 42 и более сечениях. G — расчётный "
    "вес, Gn — нормативный, S — снег, W — ветер, P — временные сосредоточенные силы; номера как в "
    "ARCH_LOAD_CASES; P(1;3) — только силы из строк 1 и 3.",
    " Приймає результати ARCH_LINE_LOADS і перебирає всі сполучення у 42 і більше перерізах. G — "
    "розрахункова вага, Gn — нормативна, S — сніг, W — вітер, P — тимчасові зосереджені сили; номери як в "
    "ARCH_LOAD_CASES; P(1;3) — лише сили з рядків 1 і 3.",
)
MAP_HELP = Text(
    " The region is from Russia's map in SP 20.13330. Ukraine's regions in DBN V.1.2-2 are other ones, with "
    "other loads.",
    " Район — по карте России из СП 20.13330. Районы Украины по ДБН В.1.2-2 другие, и нагрузки в них иные.",
    " Район — за картою Росії зі СП 20.13330. Райони України за ДБН В.1.2-2 інші, і навантаження в них інші.",
)
BENDING_ONLY_HELP = Text(
    " It concerns bending only: a compressed member still buckles between its braces.",
    " Относится только к изгибу: сжатый элемент всё равно проверяют на устойчивость между связями.",
    " Стосується лише згину: стиснутий елемент однаково перевіряють на стійкість між в'язями.",
)
BUCKLED = Text(
    "The arch buckles in its plane: ξ is below {least}. The checks take ξ = {least}, so their size says only "
    "that they fail. Deepen the section.",
    "Арка теряет устойчивость в своей плоскости: ξ меньше {least}. В проверках принято ξ = {least}, поэтому "
    "их значения говорят лишь о том, что они не выполнены. Увеличьте высоту сечения.",
    "Арка втрачає стійкість у своїй площині: ξ менше за {least}. У перевірках прийнято ξ = {least}, тому "
    "їхні значення свідчать лише про те, що їх не виконано. Збільште висоту перерізу.",
)
NO_BRACE_SPACING = Text(
    "No spacing of braces is given.",
    "Шаг связей не задан.",
    "Крок в'язей не задано.",
)
NO_MOMENT = Text(
    "This check takes no moment.",
    "В этой проверке момент не участвует.",
    "У цій перевірці момент не бере участі.",
)
ABOVE_GRADE = Text(
    "{name} = {given} MPa contradicts grade = {grade}: this species has at most {most} MPa in that grade. "
    "Enter no more, or clear the cell.",
    "{name} = {given} МПа противоречит сорту grade = {grade}: у этой породы такого сорта не более {most} "
    "МПа. Задайте не больше или очистите ячейку.",
    "{name} = {given} МПа суперечить сорту grade = {grade}: ця порода такого сорту має не більше {most} МПа. "
    "Задайте не більше або очистьте клітинку.",
)
DESIGN_WEIGHT_LESS = Text(
    "The design weight, {design} kN/m, is less than the characteristic one, {characteristic} kN/m, which "
    "comes first.",
    "Расчётный вес {design} кН/м меньше нормативного {characteristic} кН/м, который задают первым.",
    "Розрахункова вага {design} кН/м менша за нормативну {characteristic} кН/м, яку задають першою.",
)
NO_SPLITTING = Text(
    "The bolts reach 0.7 of the depth or more from the loaded edge, so they do not split the timber.",
    "Болты отстоят от нагруженной кромки на 0,7 высоты и более, поэтому раскалывание не проверяют.",
    "Болти віддалені від навантаженої кромки на 0,7 висоти й більше, тому розколювання не перевіряють.",
)
ROW_OUTSIDE = Text(
    "A row of {bolts} bolts, {gap} m apart, does not fit in both the cover plate, {plate} m deep, and the "
    "arch, {height} m deep.",
    "Ряд из {bolts} болтов с шагом {gap} м не помещается в накладке высотой {plate} м или в арке высотой "
    "{height} м.",
    "Ряд із {bolts} болтів із кроком {gap} м не вміщується в накладці заввишки {plate} м або в арці заввишки "
    "{height} м.",
)
HOLES_TAKE_ALL = Text(
    "The holes of {bolts} bolts take the whole depth of the cover plate, {plate} m.",
    "Отверстия под {bolts} болтов занимают всю высоту накладки {plate} м.",
    "Отвори під {bolts} болтів займають усю висоту накладки {plate} м.",
)
NO_SHEAR_RESISTANCE = Text(
    "No resistance in shear is given.",
    "Сопротивление скалыванию не задано.",
    "Опір сколюванню не задано.",
)
SQUARE_TO_GRAIN = Text(
    "The crown is level, so the force is along the grain.",
    "Конёк горизонтален, поэтому усилие направлено вдоль волокон.",
    "Гребінь горизонтальний, тому зусилля спрямоване вздовж волокон.",
)
SLOPE_NEEDS_ACROSS = Text(
    "A sloping crown needs the resistance across the grain, r_across_mpa.",
    "При уклоне в коньке нужно задать сопротивление смятию поперёк волокон r_across_mpa.",
    "За ухилу в гребені потрібно задати опір зминанню поперек волокон r_across_mpa.",
)
SMALL_FORCE = Text(
    "The force at the support, {n} kN, is very small for a section of {width} by {height} m. If it is in tf, "
    "enter {meant} kN.",
    "Усилие на опоре {n} кН очень мало для сечения {width} × {height} м. Если оно задано в тс, введите "
    "{meant} кН.",
    "Зусилля на опорі {n} кН дуже мале для перерізу {width} × {height} м. Якщо його задано в тс, введіть "
    "{meant} кН.",
)
BEARING_ABOVE_YIELD = Text(
    "r_lp_mpa = {r_lp} MPa contradicts ry_mpa = {ry} MPa: a steel's resistance in local bearing is below its "
    "design resistance.",
    "r_lp_mpa = {r_lp} МПа противоречит ry_mpa = {ry} МПа: сопротивление стали местному смятию ниже её "
    "расчётного сопротивления.",
    "r_lp_mpa = {r_lp} МПа суперечить ry_mpa = {ry} МПа: опір сталі місцевому зминанню нижчий за її "
    "розрахунковий опір.",
)
PIN_WIDER_THAN_PLATE = Text(
    "The shear pin, {pin} m wide, is wider than the crown plate, {plate} m.",
    "Упорный штырь шириной {pin} м шире коньковой пластины ({plate} м).",
    "Упорний штир завширшки {pin} м ширший за гребеневу пластину ({plate} м).",
)
BOLTS_BEFORE_END = Text(
    "The first bolts, {first} m from the hinge, are not in the timber, which starts {end} m from it.",
    "Первые болты в {first} м от шарнира не попадают в древесину, которая начинается в {end} м от него.",
    "Перші болти за {first} м від шарніра не потрапляють у деревину, що починається за {end} м від нього.",
)
VERTICAL_TOO_SMALL = Text(
    "The vertical force at the crown, {vertical} kN, contradicts the shear force there, {q} kN: at a slope "
    "of {slope}° it is at least {least} kN. Correct it, or clear the cell.",
    "Вертикальная сила в коньке {vertical} кН противоречит поперечной силе {q} кН: при уклоне {slope}° она "
    "не меньше {least} кН. Исправьте её или очистите ячейку.",
    "Вертикальна сила в гребені {vertical} кН суперечить поперечній силі {q} кН: за ухилу {slope}° вона не "
    "менша за {least} кН. Виправте її або очистьте клітинку.",
)
