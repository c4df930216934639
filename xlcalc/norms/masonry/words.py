"""Refusals, warnings, and the reasons why a check does not apply."""

from xlcalc.core import Text

STOREY = Text(
    "Storey {number}",
    "Этаж {number}",
    "Поверх {number}",
)
LOAD_CASE = Text(
    "Load case {number}",
    "Загружение {number}",
    "Завантаження {number}",
)
COMPRESSED_ZONE = Text(
    "Compressed zone",
    "Сжатая часть сечения",
    "Стиснута частина перерізу",
)
MILD_WINTER = Text(
    "Above −10 °C no test of frost resistance is required.",
    "При температуре выше −10 °C испытание на морозостойкость не требуется.",
    "За температури вище −10 °C випробування на морозостійкість не потрібне.",
)
COURSE_HEIGHT_REQUIRED = Text(
    "Solid and weak stones need the course height, course_height_m.",
    "Для сплошных и грунтовых камней нужна высота ряда course_height_m.",
    "Для суцільних і ґрунтових каменів потрібна висота ряду course_height_m.",
)
WEAK_STONE_COURSE = Text(
    "course_height_m = {height}: weak stones are tabulated for courses up to 0.15 m and from 0.18 m.",
    "course_height_m = {height}: для камней низкой прочности даны ряды до 0,15 м и от 0,18 м.",
    "course_height_m = {height}: для каменів низької міцності наведено ряди до 0,15 м і від 0,18 м.",
)
DRESSING_OF_SOLID_STONE = Text(
    "A dressing other than fine belongs to solid natural stone only.",
    "Теска, кроме чистой, задаётся только для сплошного природного камня.",
    "Тесання, крім чистого, задають лише для суцільного природного каменю.",
)
STONE_GRADE_REQUIRED = Text(
    "This case needs the stone grade, stone_grade.",
    "В этом случае нужна марка камня stone_grade.",
    "У цьому випадку потрібна марка каменю stone_grade.",
)
ALPHA_REQUIRED = Text(
    "The limit in compression needs the elastic characteristic, alpha.",
    "Для сжатия нужна упругая характеристика alpha.",
    "Для стиску потрібна пружна характеристика alpha.",
)
NO_BOND_OF_LIGHT_MORTAR = Text(
    "The norm gives no bond strength for light mortar.",
    "Для лёгких растворов норма не даёт сопротивления по швам.",
    "Для легких розчинів норма не дає опору по швах.",
)
NO_BOND_STRENGTH = Text(
    "Joint opening must be checked, but table 20 has no value for light mortar or for grades 0, 150 and 200.",
    "Нужен расчёт по раскрытию швов, но в табл. 20 нет значений для лёгких растворов и марок 0, 150 и 200.",
    "Потрібен розрахунок за розкриттям швів, але в табл. 20 немає значень для легких розчинів і марок 0, "
    "150 та 200.",
)
PERFORATED_RUBBLE = Text(
    "The increase for perforated brick does not apply to rubble.",
    "Повышение для дырчатого кирпича не относится к буту.",
    "Підвищення для дірчастої цегли не стосується буту.",
)
NO_MASONRY_FACTOR = Text(
    "The chapter gives no m_k for gypsum concrete or soil blocks: enter your own.",
    "Для гипсобетона и грунтоматериалов глава не даёт m_к: задайте своё значение.",
    "Для гіпсобетону та ґрунтоматеріалів глава не дає m_к: задайте своє значення.",
)
NO_ROW_OF_ALPHA = Text(
    "Table 12 has no row for ceramic stones, soil blocks, or heavy stones on light mortar: enter your own α.",
    "В табл. 12 нет керамических и грунтовых камней и тяжёлых камней на лёгком растворе: задайте своё "
    "значение α.",
    "У табл. 12 немає керамічних і ґрунтових каменів та важких каменів на легкому розчині: задайте своє "
    "значення α.",
)
MATERIAL_OF_OTHER_TYPE = Text(
    "With this type of masonry, stone_material is one of: {valid}.",
    "При этом виде кладки материал камня (stone_material) может быть таким: {valid}.",
    "За цього виду кладки матеріал каменю (stone_material) може бути таким: {valid}.",
)
NOMINAL_STEEL_IN_PILLAR = Text(
    "Nominal steel raises the limit of walls only: for a pillar reinforced_directions must be 0.",
    "Конструктивная арматура повышает предел только для стен: для столба reinforced_directions = 0.",
    "Конструктивна арматура підвищує межу лише для стін: для стовпа reinforced_directions = 0.",
)
TOO_STOCKY = Text(
    "{name} = {value} is below {first}, the first row of table 32. Set allow_stocky to TRUE to take φ = "
    "0.99, which is on the safe side.",
    "{name} = {value} меньше {first} — первой строки табл. 32. Задайте allow_stocky = ИСТИНА, чтобы "
    "принять в запас φ = 0,99.",
    "{name} = {value} менше за {first} — перший рядок табл. 32. Задайте allow_stocky = ІСТИНА, щоб "
    "прийняти в запас φ = 0,99.",
)
HIGH_ZONE_GAIN = Text(
    "The capacity counts a gain of {gain} times in the compressed zone, as printed; later norms count at "
    "most 1.45.",
    "В несущей способности учтено повышение сопротивления сжатой части в {gain} раза, как в норме; более "
    "поздние нормы учитывают не более 1,45.",
    "У несучій здатності враховано підвищення опору стиснутої частини в {gain} раза, як у нормі; пізніші "
    "норми враховують не більше 1,45.",
)
HIGH_MESH_GAIN = Text(
    "The capacity counts a strength with meshes above 2R, as printed; later norms count at most 2R.",
    "В несущей способности учтено сопротивление кладки с сетками выше 2R, как в норме; более поздние "
    "нормы учитывают не более 2R.",
    "У несучій здатності враховано опір кладки із сітками понад 2R, як у нормі; пізніші норми враховують "
    "не більше 2R.",
)
COMPRESSION_STEEL_IDLE = Text(
    "The compressed zone is shallower than 2a', so the compression steel cannot be counted: enter 0 for it.",
    "Высота сжатой зоны меньше 2a', и сжатую арматуру учитывать нельзя: задайте её равной 0.",
    "Висота стиснутої зони менша за 2a', тож стиснуту арматуру враховувати не можна: задайте її рівною 0.",
)
OVER_REINFORCED = Text(
    "The section is over-reinforced (Sc > 0.8·S0): count less tension steel, or add compression steel.",
    "Сечение переармировано (Sс > 0,8·S0): учтите меньше растянутой арматуры или добавьте сжатую.",
    "Переріз переармовано (Sс > 0,8·S0): врахуйте менше розтягнутої арматури або додайте стиснуту.",
)
NO_TENSION = Text(
    "The force lies within the core (F·e0/W ≤ 1), so no joint is in tension.",
    "Сила лежит в ядре сечения (F·e0/W ≤ 1), и растяжения нет.",
    "Сила лежить у ядрі перерізу (F·e0/W ≤ 1), і розтягу немає.",
)
SPECIAL_COMBINATION = Text(
    "The combination is a special one (note to §9.1).",
    "Сочетание особое (прим. к §9.1).",
    "Сполучення особливе (прим. до §9.1).",
)
SMALL_FOR_CRACKS = Text(
    "e0 is within the limit of table 35.",
    "e0 не превышает предела по табл. 35.",
    "e0 не перевищує межі за табл. 35.",
)
BEYOND_LARGEST_ECCENTRICITY = Text(
    "The eccentricity is beyond its limit, where the norm gives no capacity.",
    "Эксцентриситет больше предельного, и норма не даёт несущей способности.",
    "Ексцентриситет більший за граничний, і норма не дає несучої здатності.",
)
NO_BEAM = Text(
    "No beam is given.",
    "Балка не задана.",
    "Балку не задано.",
)
BEARING_AREA_REQUIRED = Text(
    "A beam needs its bearing area, bearing_area_m2.",
    "Для балки нужна площадь смятия bearing_area_m2.",
    "Для балки потрібна площа зминання bearing_area_m2.",
)
NO_REINFORCEMENT = Text(
    "The pillar is not reinforced.",
    "Столб не армирован.",
    "Стовп не армовано.",
)
NO_MESHES = Text(
    "There are no meshes.",
    "Сеток нет.",
    "Сіток немає.",
)
PLAIN_MASONRY_ONLY = Text(
    "This check belongs to plain masonry.",
    "Эта проверка относится к неармированной кладке.",
    "Ця перевірка стосується неармованої кладки.",
)
STEEL_NOT_COUNTED = Text(
    "The steel breaks a limit on its use and is not counted: the strength is that of a plain pillar.",
    "Арматура не отвечает условиям применения и не учтена: прочность найдена как для неармированного столба.",
    "Арматура не відповідає умовам застосування й не врахована: міцність знайдено як для неармованого "
    "стовпа.",
)
NOT_FROZEN = Text(
    "The masonry is not laid by freezing.",
    "Кладка выполнена не методом замораживания.",
    "Кладку виконано не методом заморожування.",
)
RAGGED_RUBBLE_FROZEN = Text(
    "§10.1 allows ragged rubble to be laid by freezing only in foundations and basement walls, on mortar "
    "with chemical additives.",
    "По §10.1 кладка из рваного бута методом замораживания допускается только в фундаментах и стенах "
    "подвалов на растворах с химическими добавками.",
    "За §10.1 кладка з рваного буту методом заморожування допускається лише у фундаментах і стінах "
    "підвалів на розчинах із хімічними добавками.",
)
VIBRATION_AT_THAW = Text(
    "§10.1 forbids laying by freezing where the thaw meets vibration or heavy dynamic loads.",
    "По §10.1 метод замораживания не допускается при вибрации или значительных динамических нагрузках в "
    "стадии оттаивания.",
    "За §10.1 метод заморожування не допускається за вібрації чи значних динамічних навантажень у стадії "
    "відтавання.",
)
UNBRACED_FRACTION_REQUIRED = Text(
    "A member with a free top needs unbraced_fraction: it is lost in the scan, so take it from note 1 to "
    "§10.7 in a printed copy.",
    "Для свободно стоящей конструкции нужна доля unbraced_fraction: в скане она утрачена, возьмите её из "
    "прим. 1 к §10.7 печатного издания.",
    "Для конструкції з вільним верхом потрібна частка unbraced_fraction: у скані її втрачено, візьміть її"
    " з прим. 1 до §10.7 друкованого видання.",
)
UNBRACED_OFF_CENTRE = Text(
    "Note 1 to §10.7 covers only central loads on a member with a free top: brace this one for the thaw.",
    "Прим. 1 к §10.7 относится только к центрально нагруженным свободно стоящим конструкциям: на период "
    "оттаивания предусмотрите временное крепление.",
    "Прим. 1 до §10.7 стосується лише центрально навантажених конструкцій із вільним верхом: на період "
    "відтавання передбачте тимчасове кріплення.",
)
THAW_MORTAR_REQUIRED = Text(
    "Masonry laid by freezing needs the mortar grade at thaw, thaw_mortar_grade; 0 is the safe choice.",
    "Для зимней кладки нужна марка раствора при оттаивании thaw_mortar_grade; марка 0 идёт в запас.",
    "Для зимової кладки потрібна марка розчину під час відтавання thaw_mortar_grade; марка 0 йде в запас.",
)
WEAK_WINTER_MORTAR = Text(
    "By §10.2 this member may be laid by freezing only on mortar of summer grade {least} or more.",
    "По §10.2 для кладки этого элемента методом замораживания нужен раствор летней марки не ниже {least}.",
    "За §10.2 для кладки цього елемента методом заморожування потрібен розчин літньої марки не нижче "
    "{least}.",
)
MESH_COURSE_REQUIRED = Text(
    "Meshes in masonry other than brickwork need the course height, course_height_m.",
    "Для сеток в кладке не из кирпича нужна высота ряда course_height_m.",
    "Для сіток у кладці не з цегли потрібна висота ряду course_height_m.",
)
BARS_DO_NOT_FIT = Text(
    "The bars of one face ({count}) do not fit in one row in a width of {width} m.",
    "Стержни одной грани ({count} шт.) не помещаются в один ряд при ширине {width} м.",
    "Стрижні однієї грані ({count} шт.) не вміщуються в один ряд за ширини {width} м.",
)
FORCE_NOT_SUMMED = Text(
    "The force of {force} kN is too small to hold the {above} kN of the storey above, a beam of {beam} kN "
    "and the wall's weight: each force must include all that stands above.",
    "Сила {force} кН не может включать {above} кН от вышележащего этажа, реакцию балки {beam} кН и вес "
    "стены: задайте полную силу с учётом всех этажей выше.",
    "Сила {force} кН не може включати {above} кН від вищого поверху, реакцію балки {beam} кН і вагу "
    "стіни: задайте повну силу з урахуванням усіх вищих поверхів.",
)
STOREY_OVERHANGS = Text(
    "Storey {number} is thicker or wider than the one below it; an overhang is not calculated, so it does "
    "not pass.",
    "Кладка этажа {number} толще или шире нижележащей; свес кладки не рассчитывается, поэтому проверка не "
    "выполняется.",
    "Кладка поверху {number} товща або ширша за нижчу; звис кладки не розраховується, тому перевірка не "
    "виконується.",
)
WALL_OVERHANGS = Text(
    "The wall is thicker than its foundation, or wider; an overhang is not calculated, so it does not pass.",
    "Стена толще или шире фундамента; свес кладки не рассчитывается, поэтому проверка не выполняется.",
    "Стіна товща або ширша за фундамент; звис кладки не розраховується, тому перевірка не виконується.",
)
GAIN_WITHIN_CAP = Text(
    "The gain in strength is within the cap.",
    "Повышение сопротивления не превышает предела.",
    "Підвищення опору не перевищує межі.",
)
COMPRESSION_STEEL_LEFT_OUT = Text(
    "The compressed zone is shallower than 2a', so the compression steel is not counted (§7.15).",
    "Высота сжатой зоны меньше 2a', поэтому сжатая арматура не учтена (§7.15).",
    "Висота стиснутої зони менша за 2a', тому стиснуту арматуру не враховано (§7.15).",
)
NO_BAR_GAP = Text(
    "No face has two bars.",
    "Ни у одной грани нет двух стержней.",
    "Біля жодної грані немає двох стрижнів.",
)
BARS_PAST_THE_MIDDLE = Text(
    "steel_offset_m = {offset} m puts the bars at or past the middle of a section whose depth_m is "
    "{depth} m.",
    "При steel_offset_m = {offset} м стержни оказываются в середине сечения высотой depth_m = {depth} м "
    "или за ней.",
    "За steel_offset_m = {offset} м стрижні опиняються посередині перерізу заввишки depth_m = {depth} м "
    "або за його серединою.",
)
BEAM_ABOVE_FORCE = Text(
    "The beam's reaction, beam_kn = {beam} kN, exceeds the whole force in the storey, axial_kn = {force} "
    "kN, which must include it.",
    "Реакция балки beam_kn = {beam} кН больше полной силы на этаже axial_kn = {force} кН, в которую она "
    "входит.",
    "Реакція балки beam_kn = {beam} кН більша за повну силу на поверсі axial_kn = {force} кН, до якої "
    "вона входить.",
)
BEARING_ABOVE_SECTION = Text(
    "The bearing area, bearing_area_m2 = {bearing} m², exceeds the whole section, {area} m².",
    "Площадь смятия bearing_area_m2 = {bearing} м² больше всего сечения, {area} м².",
    "Площа зминання bearing_area_m2 = {bearing} м² більша за весь переріз, {area} м².",
)
FREE_TOP_UNDER_STOREY = Text(
    "Only the top storey can have no top support: enter a wall that no floor holds as one storey of its "
    "whole height.",
    "Без верхней опоры может быть только верхний этаж: стену, не раскреплённую перекрытием, задайте одним "
    "этажом на всю её высоту.",
    "Без верхньої опори може бути лише верхній поверх: стіну, не розкріплену перекриттям, задайте одним "
    "поверхом на всю її висоту.",
)
LOWEST_STOREY = Text(
    "There is no storey below.",
    "Нижележащего этажа нет.",
    "Нижчого поверху немає.",
)
FOOTING_LIGHTER = Text(
    "The foundation carries less than the wall on it: footing_axial_kn = {footing} kN, but wall_axial_kn "
    "= {wall} kN alone puts {carried} kN on its width.",
    "Сила на фундаменте меньше нагрузки от стены: footing_axial_kn = {footing} кН, а одна только стена "
    "при wall_axial_kn = {wall} кН передаёт на его ширину {carried} кН.",
    "Сила на фундаменті менша за навантаження від стіни: footing_axial_kn = {footing} кН, а сама лише "
    "стіна за wall_axial_kn = {wall} кН передає на його ширину {carried} кН.",
)
FOOTING_LIGHTER_AT_THAW = Text(
    "At thaw the foundation carries less than the wall on it: its loads come to {footing} kN, but the "
    "wall's {wall} kN alone put {carried} kN on its width.",
    "При оттаивании сила на фундаменте меньше нагрузки от стены: его нагрузки дают {footing} кН, а одна "
    "только стена при силе {wall} кН передаёт на его ширину {carried} кН.",
    "Під час відтавання сила на фундаменті менша за навантаження від стіни: його навантаження дають "
    "{footing} кН, а сама лише стіна за сили {wall} кН передає на його ширину {carried} кН.",
)
OPENING_ABOVE_STOREY = Text(
    "The openings, opening_height_m = {opening} m, are higher than the storey, height_m = {height} m.",
    "Высота проёмов opening_height_m = {opening} м больше высоты этажа height_m = {height} м.",
    "Висота прорізів opening_height_m = {opening} м більша за висоту поверху height_m = {height} м.",
)
WIDER_THAN_WALL = Text(
    "The section, width_m = {width} m, is wider than the whole wall between cross walls, free_length_m = "
    "{length} m.",
    "Ширина сечения width_m = {width} м больше всей длины стены между поперечными стенами free_length_m = "
    "{length} м.",
    "Ширина перерізу width_m = {width} м більша за всю довжину стіни між поперечними стінами "
    "free_length_m = {length} м.",
)
PANEL_ABOVE_WALL = Text(
    "The wall between pilasters, panel_length_m = {panel} m, is longer than the whole wall, free_length_m "
    "= {length} m.",
    "Участок между пилястрами panel_length_m = {panel} м длиннее всей стены free_length_m = {length} м.",
    "Ділянка між пілястрами panel_length_m = {panel} м довша за всю стіну free_length_m = {length} м.",
)
FLANGE_ABOVE_BAY = Text(
    "A section {width} m wide counts more wall than there is between the pilasters, panel_length_m = "
    "{panel} m.",
    "В сечение шириной {width} м включено больше стены, чем есть между пилястрами: panel_length_m = "
    "{panel} м.",
    "До перерізу завширшки {width} м включено більше стіни, ніж є між пілястрами: panel_length_m = "
    "{panel} м.",
)
NO_RIB = Text(
    "The section has no rib.",
    "В сечении нет пилястры.",
    "У перерізі немає пілястри.",
)
FAILS_AT = Text(
    "{place} governs, by the check of {check}.",
    "{place}: определяющая проверка — {check}.",
    "{place}: визначальна перевірка — {check}.",
)
FORCE_BELOW_OWN_WEIGHT = Text(
    "N = {force} kN is less than the member's own weight, at least {weight} kN: if the force is in tf, "
    "multiply it by 9.81.",
    "N = {force} кН меньше собственного веса элемента (не менее {weight} кН): если сила задана в тс, "
    "умножьте её на 9,81.",
    "N = {force} кН менша за власну вагу елемента (щонайменше {weight} кН): якщо силу задано в тс, "
    "помножте її на 9,81.",
)
GIVEN_ABOVE_TABLE = Text(
    "The {symbol} = {given} entered exceeds the norm's {tabulated} for this masonry: it needs tests to "
    "justify it.",
    "Заданное значение {symbol} = {given} больше табличного {tabulated} для этой кладки: его нужно "
    "обосновать испытаниями.",
    "Задане значення {symbol} = {given} більше за табличне {tabulated} для цієї кладки: його треба "
    "обґрунтувати випробуваннями.",
)
STRONG_THAW_MORTAR = Text(
    "Mortar of grade {grade} at thaw needs chemical additives, and none are declared: ordinary mortar "
    "thaws at grade 0 or 2 (§2.1, notes 4 and 5).",
    "Марка раствора {grade} при оттаивании возможна только с химическими добавками, а они не заданы: "
    "обыкновенный раствор оттаивает с маркой 0 или 2 (§2.1, прим. 4 и 5).",
    "Марка розчину {grade} під час відтавання можлива лише з хімічними добавками, а їх не задано: "
    "звичайний розчин відтає з маркою 0 або 2 (§2.1, прим. 4 і 5).",
)
THAW_MORTAR_ABOVE_HARDENED = Text(
    "thaw_mortar_grade = {thawing} exceeds grade {hardened}, which mortar of summer grade {summer} "
    "reaches only after hardening.",
    "thaw_mortar_grade = {thawing} больше марки {hardened}, которую раствор летней марки {summer} "
    "набирает лишь после твердения.",
    "thaw_mortar_grade = {thawing} більша за марку {hardened}, якої розчин літньої марки {summer} набуває "
    "лише після тверднення.",
)
THAW_ALPHA_ABOVE_HARDENED = Text(
    "thaw_alpha = {thawing} exceeds given_alpha = {hardened}: thawing masonry is not stiffer than hardened.",
    "thaw_alpha = {thawing} больше given_alpha = {hardened}: оттаивающая кладка не может быть жёстче "
    "отвердевшей.",
    "thaw_alpha = {thawing} більша за given_alpha = {hardened}: кладка, що відтає, не може бути "
    "жорсткішою за затверділу.",
)
THAW_ALPHA_REQUIRED = Text(
    "Table 12 has no row for ceramic stones: enter your own α at thaw, thaw_alpha.",
    "В табл. 12 нет керамических камней: задайте своё значение α при оттаивании, thaw_alpha.",
    "У табл. 12 немає керамічних каменів: задайте своє значення α під час відтавання, thaw_alpha.",
)
THAW_IS_PAST = Text(
    "The masonry has already thawed and hardened.",
    "Кладка уже оттаяла и отвердела.",
    "Кладка вже відтала й затверділа.",
)
HEAVIER_AT_THAW = Text(
    "The force at thaw, {thawing} kN, exceeds that in the finished building, {finished} kN: review both, "
    "and the number of storeys.",
    "Сила при оттаивании, {thawing} кН, больше силы в законченном здании, {finished} кН: проверьте обе "
    "силы и число этажей.",
    "Сила під час відтавання, {thawing} кН, більша за силу в закінченій будівлі, {finished} кН: перевірте "
    "обидві сили й кількість поверхів.",
)
LATER_LIMITS_OFF = Text(
    "The limits of later norms are not asked for.",
    "Проверка по пределам более поздних норм не включена.",
    "Перевірку за межами пізніших норм не ввімкнено.",
)
RELIES_ON_GAIN = Text(
    "The strength relies on a gain that this norm allows and later norms cap. To check it with the cap, "
    "set “Also check the stricter limits of later norms” (later_limits) to yes.",
    "Прочность обеспечена за счёт повышения сопротивления, которое эта норма допускает, а более поздние "
    "ограничивают. Для проверки с ограничением задайте «да» в строке «Проверять и более строгие пределы "
    "поздних норм» (later_limits).",
    "Міцність забезпечено завдяки підвищенню опору, яке ця норма допускає, а пізніші обмежують. Для "
    "перевірки з обмеженням задайте «так» у рядку «Перевіряти й суворіші межі пізніших норм» "
    "(later_limits).",
)
RELIES_ON_FLANGE = Text(
    "The section counts more wall than works with a pilaster under a truss by later norms: H/3 and six "
    "thicknesses on each side. To check that limit, set “Also check the stricter limits of later norms” "
    "(later_limits) to yes.",
    "В сечение включено больше стены, чем по более поздним нормам работает с пилястрой под фермой: H/3 и "
    "шесть толщин в каждую сторону. Для проверки этого предела задайте «да» в строке «Проверять и более "
    "строгие пределы поздних норм» (later_limits).",
    "До перерізу включено більше стіни, ніж за пізнішими нормами працює з пілястрою під фермою: H/3 і "
    "шість товщин у кожен бік. Для перевірки цієї межі задайте «так» у рядку «Перевіряти й суворіші межі "
    "пізніших норм» (later_limits).",
)
NO_PANEL_LENGTH = Text(
    "The length of wall between pilasters is not given.",
    "Длина стены между пилястрами не задана.",
    "Довжину стіни між пілястрами не задано.",
)
FORCE_BARELY_SUMMED = Text(
    "Storey {number}: the force of {force} kN is less than the {above} kN of the storey above and its own "
    "beam of {beam} kN together. That is right only if the live load is reduced for the number of "
    "storeys.",
    "Этаж {number}: сила {force} кН меньше суммы {above} кН от вышележащего этажа и реакции балки {beam} "
    "кН. Это верно только при снижении временной нагрузки по числу этажей.",
    "Поверх {number}: сила {force} кН менша за суму {above} кН від вищого поверху та реакції балки {beam} "
    "кН. Це правильно лише в разі зниження тимчасового навантаження за кількістю поверхів.",
)
