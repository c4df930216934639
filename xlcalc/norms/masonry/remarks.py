"""What the help of a function adds to its arguments."""

from xlcalc.core import Text

FROST_GRADE = Text(
    "The regional steps and thin_facing (under 35 mm) act on walls and projecting parts, high_water "
    "(within 1 m) on foundations. protected is any case of note 2 to table 1.",
    "Район и thin_facing (тоньше 35 мм) влияют на стены и выступающие части, high_water (ближе 1 м) — на "
    "фундаменты. protected — любой случай из прим. 2 к табл. 1.",
    "Район і thin_facing (тонше 35 мм) впливають на стіни й виступні частини, high_water (ближче 1 м) — "
    "на фундаменти. protected — будь-який випадок із прим. 2 до табл. 1.",
)
NORMATIVE = Text(
    "About twice the design strength. It serves the modulus only: capacities take MASONRY_DESIGN_STRENGTH.",
    "Примерно вдвое больше расчётного. Нужно только для модуля упругости: несущая способность считается "
    "по MASONRY_DESIGN_STRENGTH.",
    "Приблизно вдвічі більший за розрахунковий. Потрібен лише для модуля пружності: несучу здатність "
    "рахують за MASONRY_DESIGN_STRENGTH.",
)
DESIGN = Text(
    "For a grade that the norm lacks (brick 125 or 250) enter the next lower one. Mortar 0 is fresh or "
    "thawed mortar. For rubble concrete, mortar_grade is the concrete grade. Latin B is the printed class"
    " Б.",
    "Вместо марки, которой нет в норме (кирпич 125 или 250), задайте ближайшую меньшую. Раствор 0 — "
    "свежий или оттаявший. Для бутобетона mortar_grade — марка бетона. Латинская B означает класс Б.",
    "Замість марки, якої немає в нормі (цегла 125 або 250), задайте найближчу меншу. Розчин 0 — свіжий "
    "або відталий. Для бутобетону mortar_grade — марка бетону. Латинська B означає клас Б.",
)
RUBBLE = Text(
    "confinement is for foundations with soil on all sides; trench also covers long-settled backfill when"
    " storeys are added.",
    "confinement — для фундаментов, засыпанных со всех сторон; «враспор» — также для давно уплотнившейся "
    "засыпки при надстройках.",
    "confinement — для фундаментів, засипаних з усіх боків; «врозпір» — також для давно ущільненої "
    "засипки в разі надбудов.",
)
NORMATIVE_TWIN = Text(
    "Given the normative strength, it gives the normative value: formulas (2.1)-(2.3).",
    "По нормативному сопротивлению даёт нормативное значение: формулы (2.1)–(2.3).",
    "За нормативним опором дає нормативне значення: формули (2.1)–(2.3).",
)
TENSILE = Text(
    "A bonded section needs stone_grade and takes the weaker of joints and stones. Its shear strength "
    "refers to the stones net of the vertical joints; all others to the gross section.",
    "Для перевязанного сечения нужна марка камня; принимается меньшее из сопротивлений по швам и по "
    "камню. Его сопротивление срезу отнесено к площади нетто, остальные — ко всему сечению.",
    "Для перев'язаного перерізу потрібна марка каменю; приймається менший з опорів по швах і по каменю. "
    "Його опір зрізу віднесено до площі нетто, решту — до всього перерізу.",
)
MODULUS = Text(
    "Give the normative strength, not the design one; for reinforced masonry, α_a and "
    "MASONRY_NORMATIVE_REINFORCED_STRENGTH.",
    "Задайте нормативное, а не расчётное сопротивление; для армированной кладки — α_а и "
    "MASONRY_NORMATIVE_REINFORCED_STRENGTH.",
    "Задайте нормативний, а не розрахунковий опір; для армованої кладки — α_а і "
    "MASONRY_NORMATIVE_REINFORCED_STRENGTH.",
)
ALPHA = Text(
    "mesh_percent is 0, or 0.1-1 in per cent. brick also covers light concrete and light natural stones; "
    "light_mortar is those stones on light mortar.",
    "mesh_percent — 0 либо 0,1–1 в процентах. «Кирпич» включает легкобетонные и лёгкие природные камни; "
    "«лёгкий раствор» — те же камни на лёгком растворе.",
    "mesh_percent — 0 або 0,1–1 у відсотках. «Цегла» охоплює легкобетонні й легкі природні камені; "
    "«легкий розчин» — ті самі камені на легкому розчині.",
)
LEAST_FORCE = Text(
    "For checks in which a smaller force is worse, as at large eccentricities.",
    "Для проверок, в которых меньшая сила невыгоднее, например при больших эксцентриситетах.",
    "Для перевірок, у яких менша сила невигідніша, наприклад за великих ексцентриситетів.",
)
WORK_FACTOR = Text(
    "aged is for loads applied after more than a year of hardening, not for every load on an old building.",
    "«Длительное твердение» относится к нагрузкам, приложенным после года твердения, а не ко всем "
    "нагрузкам старого здания.",
    "«Тривале тверднення» стосується навантажень, прикладених після року тверднення, а не всіх "
    "навантажень старої будівлі.",
)
JOINT_SPACING = Text(
    "A temperature between two printed bands takes the colder one. Rubble concrete ignores the grade. "
    "buried means within the depth of frost.",
    "Температура между интервалами таблицы отнесена к более холодному. Для бутобетона марка не "
    "учитывается. «Подземное» — в зоне промерзания.",
    "Температуру між інтервалами таблиці віднесено до холоднішого. Для бутобетону марка не враховується. "
    "«Підземна» — у зоні промерзання.",
)
GROUP = Text(
    "For lightweight masonry stone_grade is the grade of the concrete or inserts, 0 for loose fill. For "
    "rubble concrete mortar_grade is the concrete grade.",
    "Для облегчённой кладки stone_grade — марка бетона или вкладышей, 0 — засыпка. Для бутобетона "
    "mortar_grade — марка бетона.",
    "Для полегшеної кладки stone_grade — марка бетону або вкладишів, 0 — засипка. Для бутобетону "
    "mortar_grade — марка бетону.",
)
LIMIT_SLENDERNESS = Text(
    "The limit of H/a, not of l0/a. length_to_height omitted means 2.5 or less; with no cross walls enter"
    " any value above 3.5.",
    "Предел для H/a, а не для l0/a. Пустое length_to_height означает 2,5 и менее; без поперечных стен "
    "задайте любое значение больше 3,5.",
    "Межа для H/a, а не для l0/a. Порожнє length_to_height означає 2,5 і менше; без поперечних стін "
    "задайте будь-яке значення понад 3,5.",
)
SLENDERNESS_CHECK = Text(
    "free_length_m omitted means no cross walls. Only with bonded_walls may a short wall be checked by "
    "its length (§6.5, §6.7).",
    "Пустое free_length_m означает, что поперечных стен нет. Короткая стена проверяется по длине (§6.5, "
    "§6.7) только при bonded_walls.",
    "Порожнє free_length_m означає, що поперечних стін немає. Коротку стіну перевіряють за довжиною "
    "(§6.5, §6.7) лише за bonded_walls.",
)
BUCKLING = Text(
    "Table 32 covers reduced slenderness 4-52 by thickness and 14-180 by radius. Below that, allow_stocky"
    " gives 0.99.",
    "Табл. 32 охватывает приведённую гибкость 4–52 по толщине и 14–180 по радиусу. При меньшей "
    "allow_stocky даёт 0,99.",
    "Табл. 32 охоплює зведену гнучкість 4–52 за товщиною та 14–180 за радіусом. За меншої allow_stocky "
    "дає 0,99.",
)
SECTION = Text(
    "One rectangle a row, from one face to the other. y is measured from the first face, and W is that of"
    " the far face.",
    "По прямоугольнику в строке, от одной грани к другой. y отсчитывается от первой грани, W — для "
    "противоположной.",
    "По прямокутнику в рядку, від однієї грані до іншої. y відлічують від першої грані, W — для протилежної.",
)
CAPACITY = Text(
    "m omitted is 1, or 0.8 for a section of 0.3 m² or less: for a strip of a long wall enter 1.",
    "Если m не задан, он равен 1, а при сечении 0,3 м² и менее — 0,8: для полосы длинной стены задайте 1.",
    "Якщо m не задано, він дорівнює 1, а за перерізу 0,3 м² і менше — 0,8: для смуги довгої стіни задайте 1.",
)
ECCENTRIC = Text(
    "Capacity steps at e0 = 0.45y, as in the norm. Joint opening is a separate check. For a strip of a "
    "long wall enter m = 1.",
    "При e0 = 0,45y несущая способность меняется скачком, как в норме. Раскрытие швов проверяется "
    "отдельно. Для полосы длинной стены задайте m = 1.",
    "При e0 = 0,45y несуча здатність змінюється стрибком, як у нормі. Розкриття швів перевіряють окремо. "
    "Для смуги довгої стіни задайте m = 1.",
)
SECTION_CAPACITY = Text(
    "List the rectangles from the face that the force leans towards, and reverse them when the moment "
    "changes sign. Only the plane of bending is checked.",
    "Перечисляйте прямоугольники от грани, к которой смещена сила; при другом знаке момента измените "
    "порядок. Проверяется только плоскость изгиба.",
    "Перелічуйте прямокутники від грані, до якої зміщено силу; за іншого знака моменту змініть порядок. "
    "Перевіряється лише площина згину.",
)
MESH = Text(
    "Give R and α of the plain masonry, and p in per cent (0.25, not 0.0025). Valid for e0 ≤ h/6 and H/a "
    "≤ 14.",
    "Задайте R и α неармированной кладки, p — в процентах (0,25, а не 0,0025). Применимо при e0 ≤ h/6 и "
    "H/a ≤ 14.",
    "Задайте R і α неармованої кладки, p — у відсотках (0,25, а не 0,0025). Застосовно за e0 ≤ h/6 і H/a "
    "≤ 14.",
)
BARS = Text(
    "The factors 1.25 and 0.85 are applied inside. Least steel: 0.05 % in tension, and 0.2 % or none in "
    "compression.",
    "Коэффициенты 1,25 и 0,85 учитываются внутри. Наименьшее армирование: растянутое 0,05 %, сжатое 0,2 %"
    " или 0.",
    "Коефіцієнти 1,25 і 0,85 враховуються всередині. Найменше армування: розтягнуте 0,05 %, стиснуте 0,2 "
    "% або 0.",
)
SHEAR = Text(
    "lever_arm_m omitted is 2h/3, that of a plain rectangle. Stirrups are outside this chapter.",
    "Если lever_arm_m не задано, оно равно 2h/3, как в неармированном прямоугольнике. Хомуты в этой главе"
    " не рассчитываются.",
    "Якщо lever_arm_m не задано, воно дорівнює 2h/3, як у неармованому прямокутнику. Хомути в цій главі "
    "не розраховуються.",
)
EDGE_STRAIN = Text(
    "Normative forces on the whole elastic section. A positive axial force compresses; a positive moment,"
    " and a positive result, stretch the edge.",
    "Нормативные усилия, полное упругое сечение. Положительная сила сжимает; положительные момент и "
    "результат означают растяжение грани.",
    "Нормативні зусилля, повний пружний переріз. Додатна сила стискає; додатні момент і результат "
    "означають розтяг грані.",
)
LIMIT_STRAIN = Text(
    "For self-bearing walls and infill that cannot carry their lateral load without the frame (§8.1).",
    "Для самонесущих стен и заполнений, которые без каркаса не воспринимают поперечную нагрузку (§8.1).",
    "Для самонесучих стін і заповнень, які без каркаса не сприймають поперечного навантаження (§8.1).",
)
PLASTER_STRAIN = Text(
    "For plaster that must not crack, under the normative loads applied after plastering.",
    "Для штукатурки, в которой трещины недопустимы, при нормативных нагрузках, приложенных после её "
    "нанесения.",
    "Для штукатурки, у якій тріщини неприпустимі, за нормативних навантажень, прикладених після її "
    "нанесення.",
)
CRACKS = Text(
    "Design loads. Required only above MASONRY_CRACK_ECCENTRICITY. W is that of the stretched face.",
    "Расчётные нагрузки. Требуется только при эксцентриситете больше MASONRY_CRACK_ECCENTRICITY. W — для "
    "растянутой грани.",
    "Розрахункові навантаження. Потрібно лише за ексцентриситету, більшого за MASONRY_CRACK_ECCENTRICITY."
    " W — для розтягнутої грані.",
)
REINFORCED_CRACKS = Text(
    "For surroundings that attack the steel, and for tanks with a tight lining (§9.1). Normative forces "
    "about mid-depth; a positive axial force compresses.",
    "Для агрессивной к арматуре среды и ёмкостей с непроницаемым покрытием (§9.1). Нормативные усилия "
    "относительно середины сечения; положительная сила сжимает.",
    "Для агресивного до арматури середовища та ємностей із непроникним покриттям (§9.1). Нормативні "
    "зусилля відносно середини перерізу; додатна сила стискає.",
)
MEMBER = Text(
    "properties is the result of MASONRY_PROPERTIES or MASONRY_RUBBLE_PROPERTIES. A strip of wall is "
    "never a small member. A section too thick for table 32 takes φ = 0.99.",
    "properties — результат MASONRY_PROPERTIES или MASONRY_RUBBLE_PROPERTIES. Полоса стены не считается "
    "малым сечением. При гибкости ниже табл. 32 принимается φ = 0,99.",
    "properties — результат MASONRY_PROPERTIES або MASONRY_RUBBLE_PROPERTIES. Смуга стіни не вважається "
    "малим перерізом. За гнучкості нижче табл. 32 приймається φ = 0,99.",
)
STOREYS = Text(
    "The first row is the lowest storey. Each force is the whole design force in that storey, the storeys"
    " above included.",
    "Первая строка — нижний этаж. Сила — полная расчётная на этом этаже, с учётом вышележащих.",
    "Перший рядок — нижній поверх. Сила — повна розрахункова на цьому поверсі, з урахуванням вищих.",
)
SPARE_LOAD = Text(
    "The central design force that every storey can still take by strength; negative if one is overloaded.",
    "Центральная расчётная сила, которую по прочности ещё воспримут все этажи; при перегрузке отрицательна.",
    "Центральна розрахункова сила, яку за міцністю ще сприймуть усі поверхи; у разі перевантаження від'ємна.",
)
PILASTER = Text(
    "Moments are about the centroid; a positive one compresses the face at which the section starts.",
    "Моменты — относительно центра тяжести; положительный сжимает грань, с которой начинается сечение.",
    "Моменти — відносно центра ваги; додатний стискає грань, з якої починається переріз.",
)
PANEL = Text(
    "The widest rectangle is the wall. It is checked between pilasters only if panel_length_m is given.",
    "Стена — самый широкий прямоугольник. Между пилястрами она проверяется, только если задано "
    "panel_length_m.",
    "Стіна — найширший прямокутник. Між пілястрами її перевіряють, лише якщо задано panel_length_m.",
)
SEAT = Text(
    "The masonry is that of the foundation. Each force acts on its own member's width; a foundation that "
    "carries less than its wall is refused.",
    "Задаётся кладка фундамента. Каждая сила относится к ширине своего элемента; сила на фундаменте не "
    "может быть меньше нагрузки от стены.",
    "Задається кладка фундаменту. Кожна сила стосується ширини свого елемента; сила на фундаменті не може "
    "бути меншою за навантаження від стіни.",
)
