"""What the help adds about the use of a function."""

from xlcalc.core import Text

REFERENCE = Text(
    "Levels are elevations. Fill is a positive grading, cut a negative one. Give the lowest water level "
    "only for a pile in open water.",
    "Уровни задаются отметками. Подсыпка — положительная планировка, срезка — отрицательная. Наинизший "
    "уровень воды задавайте только для сваи на водоёме.",
    "Рівні задають позначками. Підсипання — додатне планування, зрізання — від'ємне. Найнижчий рівень "
    "води задавайте лише для палі на водоймі.",
)
MOISTURE = Text(
    "Give all three as fractions, or all three in per cent.",
    "Задайте все три влажности в долях единицы либо все три в процентах.",
    "Задайте всі три вологості в частках одиниці або всі три у відсотках.",
)
TIP = Text(
    "The table is for sand of medium density: loose sand has no R, and the function cannot tell it by the "
    "soil's name.",
    "Таблица дана для песков средней плотности: для рыхлого песка R нет, а по названию грунта функция "
    "плотность не узнаёт.",
    "Таблицю подано для пісків середньої щільності: для пухкого піску R немає, а за назвою ґрунту функція "
    "щільності не знає.",
)
LAYERS = Text(
    "List the layers, water included, from the reference level (cl. 1.2) to below the tip. A tip on a "
    "boundary bears on the lower layer.",
    "Слои, включая воду, перечисляются от уровня отсчёта (п. 1.2) и ниже конца сваи. На границе слоёв "
    "свая опирается на нижний слой.",
    "Шари, разом із водою, перелічують від рівня відліку (п. 1.2) і нижче кінця палі. На межі шарів паля "
    "спирається на нижній шар.",
)
DRIVING = Text(
    "Layers run from the reference level; sand under the tip needs its state. The increase acts only in a "
    "layer marked dense, from 4 m down, and your α2 only where table 1.3 has none.",
    "Слои идут от уровня отсчёта; для песка под концом сваи нужно состояние. Повышение действует только в "
    "слое, отмеченном как плотный, с глубины 4 м, а ваш α2 — только там, где его нет в табл. 1.3.",
    "Шари йдуть від рівня відліку; для піску під кінцем палі потрібен стан. Підвищення діє лише в шарі, "
    "позначеному як щільний, з глибини 4 м, а ваш α2 — лише там, де його немає в табл. 1.3.",
)
BED = Text(
    "The embedment runs from the top of the first layer that is not water or none. On filled ground list "
    "the whole fill.",
    "Глубина погружения отсчитывается от верха первого слоя, кроме воды и «нет». На подсыпке укажите всю "
    "её толщину.",
    "Глибину занурення відлічують від верху першого шару, крім води й «немає». На підсипанні вкажіть усю "
    "його товщину.",
)
METHOD = Text(
    "Methods: table (the nearest row of table 2.1), formula (the same at the actual h/D), rigid (cl. "
    "2.14, h/D ≤ 4), exact (not in the document). When αh > 4 all but exact understate the displacement.",
    "Методы: таблица (ближайшая строка табл. 2.1), формула (то же при фактическом h/D), жёсткая свая (п. "
    "2.14, h/D ≤ 4), точный (в документе его нет). При αh > 4 все, кроме точного, занижают перемещение.",
    "Методи: таблиця (найближчий рядок табл. 2.1), формула (те саме за фактичного h/D), жорстка паля (п. "
    "2.14, h/D ≤ 4), точний (у документі його немає). За αh > 4 усі, крім точного, занижують переміщення.",
)
QUICK = Text(
    "An estimate only: for a force at ground level it is too low. Check the section by PILE_MAX_MOMENT.",
    "Только оценка: при силе на уровне грунта она занижена. Сечение проверяйте по PILE_MAX_MOMENT.",
    "Лише оцінка: за сили на рівні ґрунту вона занижена. Переріз перевіряйте за PILE_MAX_MOMENT.",
)
EMBEDMENT = Text(
    "The first result is the right side of (2.1) at this depth, not the least depth: PILE_MIN_EMBEDMENT "
    "finds that.",
    "Первый результат — правая часть (2.1) при данной глубине, а не наименьшая глубина: её находит "
    "PILE_MIN_EMBEDMENT.",
    "Перший результат — права частина (2.1) за цієї глибини, а не найменша глибина: її знаходить "
    "PILE_MIN_EMBEDMENT.",
)
SCHEDULE = Text(
    "Tip depths run from the reference level, the height of the force from the top of the first soil. "
    "Each lateral result is the worst of the methods formula, exact and layered.",
    "Глубина конца сваи отсчитывается от уровня отсчёта, высота силы — от верха первого грунта. По "
    "горизонтальной силе берётся худший из результатов методов «формула», «точный» и «по слоям».",
    "Глибину кінця палі відлічують від рівня відліку, висоту сили — від верху першого ґрунту. За "
    "горизонтальною силою береться найгірший із результатів методів «формула», «точний» і «за шарами».",
)
DIAMETERS = Text(
    "For D = 0.8, 1.0, 1.2 and 1.6 m. The moment is reported, not checked. A dash for a depth means that "
    "none passes; the check that stands in the way is named.",
    "Для D = 0,8; 1,0; 1,2 и 1,6 м. Момент выводится, но не проверяется. Прочерк вместо глубины: ни одна "
    "не проходит; указана мешающая проверка.",
    "Для D = 0,8; 1,0; 1,2 і 1,6 м. Момент виводиться, але не перевіряється. Прочерк замість глибини: "
    "жодна не проходить; указано перевірку, що заважає.",
)
STABILISATION = Text(
    "A step has stabilised when it moves at most 0.1 mm in its last hour in sand, or its last two hours "
    "in clayey soil.",
    "Перемещение затухло, если оно не больше 0,1 мм за последний час в песках или за последние два часа в "
    "глинистых грунтах.",
    "Переміщення згасло, якщо воно не більше за 0,1 мм за останню годину в пісках або за останні дві "
    "години в глинистих ґрунтах.",
)
SPLIT = Text(
    "Loads are added at equal movement. The bearing area is the ring or the full circle: the document "
    "allows both.",
    "Нагрузки суммируются при одинаковых перемещениях. Площадь опирания — кольцо или полный круг: "
    "документ допускает оба варианта.",
    "Навантаження додають за однакових переміщень. Площа спирання — кільце або повний круг: документ "
    "дозволяє обидва варіанти.",
)
SHELL = Text(
    "The section is checked in compression, with buckling; the bars that the moment needs are not. The "
    "free length is the water and air in the layers plus the head's height, or the height of the force if "
    "that is more.",
    "Проверяется сжатие сечения с учётом продольного изгиба; арматура на момент не проверяется. Свободная "
    "длина — вода и воздух в слоях плюс высота головы либо высота силы, если она больше.",
    "Перевіряється стиск перерізу з урахуванням поздовжнього згину; арматура на момент не перевіряється. "
    "Вільна довжина — вода й повітря в шарах плюс висота голови або висота сили, якщо вона більша.",
)
SECOND_ORDER = Text(
    "Take the critical loads and the moment's factor from PILE_SHELL_CHECK, and the three utilisations, "
    "as numbers or columns, from PILE_LATERAL_CHECKS.",
    "Критические силы и коэффициент к моменту возьмите из PILE_SHELL_CHECK, а три коэффициента "
    "использования (числа или столбцы) — из PILE_LATERAL_CHECKS.",
    "Критичні сили й коефіцієнт до моменту візьміть із PILE_SHELL_CHECK, а три коефіцієнти використання "
    "(числа або стовпці) — з PILE_LATERAL_CHECKS.",
)
LATERAL_DESIGN = Text(
    "As PILE_LATERAL_CHECKS, with R taken from the layers.",
    "То же, что PILE_LATERAL_CHECKS, но R определяется по слоям.",
    "Те саме, що PILE_LATERAL_CHECKS, але R визначається за шарами.",
)
RIG = Text(
    "The column is a steel tube under the full capacity of the jacks. With no diameter and wall it is not "
    "checked.",
    "Колонна — стальная труба под полным усилием домкратов. Без диаметра и толщины стенки она не "
    "проверяется.",
    "Колона — сталева труба під повним зусиллям домкратів. Без діаметра й товщини стінки вона не "
    "перевіряється.",
)
WITH_SHELL = Text(
    "Buckling, the shell, a weak layer and the least embedment are checked only with shell or all_checks.",
    "Продольный изгиб, оболочка, слабый слой и наименьшее заглубление проверяются только при заданном "
    "shell или all_checks.",
    "Поздовжній згин, оболонка, слабкий шар і найменше заглиблення перевіряються лише за заданого shell "
    "або all_checks.",
)
