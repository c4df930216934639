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
    "The compressed zone gains {gain} times in strength; later norms allow at most 1.45.",
    "Сопротивление сжатой части повышено в {gain} раза; более поздние нормы допускают не более 1,45.",
    "Опір стиснутої частини підвищено в {gain} раза; пізніші норми допускають не більше 1,45.",
)
HIGH_MESH_GAIN = Text(
    "The meshes more than double the strength; later norms allow at most 2R.",
    "Сетки повышают сопротивление более чем вдвое; более поздние нормы допускают не более 2R.",
    "Сітки підвищують опір більш ніж удвічі; пізніші норми допускають не більше 2R.",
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
    "The steel breaks a limit on its use and cannot be counted: change it, or check the pillar as plain.",
    "Арматура не отвечает условиям применения: измените её или проверьте столб как неармированный.",
    "Арматура не відповідає умовам застосування: змініть її або перевірте стовп як неармований.",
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
    "Storey {number} carries no more than the one above it: each force must include all the storeys above.",
    "Сила на этаже {number} не больше, чем на вышележащем: она должна включать нагрузку от всех этажей выше.",
    "Сила на поверсі {number} не більша, ніж на наступному: вона має включати навантаження від усіх вищих "
    "поверхів.",
)
STOREY_OVERHANGS = Text(
    "Storey {number} is thicker than the one below it; the overhang is not checked.",
    "Стена этажа {number} толще нижележащей; свес кладки не проверяется.",
    "Стіна поверху {number} товща за нижчу; звис кладки не перевіряється.",
)
WALL_OVERHANGS = Text(
    "The wall is thicker than its foundation; the overhang is not checked.",
    "Стена толще фундамента; свес кладки не проверяется.",
    "Стіна товща за фундамент; звис кладки не перевіряється.",
)
