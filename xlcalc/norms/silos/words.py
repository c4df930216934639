"""Refusals, warnings, and the reasons why a check does not apply."""

from xlcalc.core import Text

HEIGHT_REQUIRED = Text(
    "Flour and bran need the wall height, height_m.",
    "Для муки и отрубей нужно задать высоту стены height_m.",
    "Для борошна й висівок потрібно задати висоту стіни height_m.",
)
A3_REQUIRED = Text(
    "A cell wider than 4 m needs a3 from tests, at least 0.2.",
    "Для силоса со стороной более 4 м нужно задать a3 по опытным данным, не менее 0,2.",
    "Для силосу зі стороною понад 4 м потрібно задати a3 за дослідними даними, не менше ніж 0,2.",
)
BEYOND_GRAPHS = Text(
    "t/t_nom lies outside 0.33 to 1.1, the span of figures 12 and 13; their formulas are extended.",
    "t/t_nom вне пределов 0,33–1,1, охваченных черт. 12 и 13; формулы применены за этими пределами.",
    "t/t_nom поза межами 0,33–1,1, охопленими рис. 12 і 13; формули застосовано за цими межами.",
)
SHELL_ANALYSIS_DUE = Text(
    "Clause 5.8 covers diameters of 6 to 12 m. The end zones are checked by both [12] and [10], [11]; "
    "a shell analysis (5.6) is still due.",
    "П. 5.8 относится к диаметрам 6–12 м. Крайние зоны проверены и по [12], и по [10], [11]; "
    "требуется также расчёт оболочки (п. 5.6).",
    "П. 5.8 стосується діаметрів 6–12 м. Крайні зони перевірено і за [12], і за [10], [11]; "
    "потрібен також розрахунок оболонки (п. 5.6).",
)
JOINT_WIDTH_REQUIRED = Text(
    "Filled star cells need the width of the joint between silos, joint_width_m.",
    "Для загружаемых звёздочек нужно задать ширину стыка между силосами joint_width_m.",
    "Для завантажуваних зірочок потрібно задати ширину стику між силосами joint_width_m.",
)
C_VAR_REQUIRED = Text(
    "The bar stress {stress} MPa is above 270 MPa, where the manual gives no c_var: add steel, "
    "or give high_stress_c_var.",
    "Напряжение в арматуре {stress} МПа выше 270 МПа, где Пособие не даёт c_var: увеличьте "
    "армирование или задайте high_stress_c_var.",
    "Напруження в арматурі {stress} МПа вище за 270 МПа, де Посібник не дає c_var: збільште "
    "армування або задайте high_stress_c_var.",
)
FOUR_ZONES = Text(
    "Give one row for each zone, in order from the top: top, second, middle, bottom.",
    "Задайте по одной строке на зону, сверху вниз: верхняя, вторая, средняя, нижняя.",
    "Задайте по одному рядку на зону, згори вниз: верхня, друга, середня, нижня.",
)
NO_CRACK_CHECK_IN_STARS = Text(
    "Star cells need no crack check (5.10).",
    "Раскрытие трещин от загрузки звёздочек не проверяется (п. 5.10).",
    "Розкриття тріщин від завантаження зірочок не перевіряється (п. 5.10).",
)
SQUAT_CELL = Text(
    "A cell no higher than 1.5 times its side is a bunker; use SILO_BUNKER_PRESSURE.",
    "Ячейка высотой не более 1,5 стороны является бункером; используйте SILO_BUNKER_PRESSURE.",
    "Комірка заввишки не більше ніж 1,5 сторони є бункером; скористайтеся SILO_BUNKER_PRESSURE.",
)
ONLY_MONOLITHIC = Text(
    "The rule is for monolithic walls.",
    "Требование относится к монолитным стенам.",
    "Вимога стосується монолітних стін.",
)
ONLY_SLIPFORMED = Text(
    "The rule is for slipformed walls.",
    "Требование относится к стенам в скользящей опалубке.",
    "Вимога стосується стін у ковзній опалубці.",
)
ONLY_LARGE_OUTER = Text(
    "The rule is for monolithic outer silos from 6 m across.",
    "Требование относится к монолитным наружным силосам диаметром от 6 м.",
    "Вимога стосується монолітних зовнішніх силосів діаметром від 6 м.",
)
ONLY_BLOCKS = Text("The silo stands alone.", "Силос отдельно стоящий.", "Силос стоїть окремо.")
ON_ROCK = Text("The base is rock.", "Основание скальное.", "Основа скельна.")
BLOCK_SIZE_REQUIRED = Text(
    "A silo in a block needs block_length_m and block_width_m.",
    "Для силоса в корпусе нужно задать block_length_m и block_width_m.",
    "Для силосу в корпусі потрібно задати block_length_m і block_width_m.",
)
NO_BOLTS = Text(
    "Monolithic walls have no bolted joints.",
    "В монолитных стенах нет болтовых стыков.",
    "У монолітних стінах немає болтових стиків.",
)
JOINT_REQUIRED = Text(
    "Precast cells need the course height and all the data of the bolted joint.",
    "Для сборных силосов нужно задать высоту ряда и все данные болтового стыка.",
    "Для збірних силосів потрібно задати висоту ряду й усі дані болтового стику.",
)
NOT_A_BUNKER = Text(
    "The wall is higher than 1.5·√A.", "Высота стены более 1,5·√A.", "Висота стіни понад 1,5·√A."
)
NO_HOPPER = Text(
    "No hopper slope is given: the bottom is flat.",
    "Угол воронки не задан: днище плоское.",
    "Кут воронки не задано: днище плоске.",
)
HOPPER_REQUIRED = Text(
    "A hopper needs its thickness, a4 and γc. Appendix 8 is lost in the scan: take a4 and γc from "
    "appendix 3 of SNiP 2.10.05-85 or from the norm in force.",
    "Для воронки нужно задать толщину, a4 и γc. Прил. 8 утрачено в скане: возьмите a4 и γc из "
    "прил. 3 СНиП 2.10.05-85 или из действующих норм.",
    "Для воронки потрібно задати товщину, a4 і γc. Дод. 8 втрачено у скані: візьміть a4 і γc з "
    "дод. 3 СНиП 2.10.05-85 або з чинних норм.",
)
NO_TILT_LIMIT = Text(
    "A steel silo is limited by the relative difference of settlements.",
    "Для стального силоса ограничена относительная разность осадок.",
    "Для сталевого силосу обмежено відносну різницю осідань.",
)
LIQUIDITY_REQUIRED = Text(
    "A clay soil needs its liquidity index, liquidity_index.",
    "Для глинистого грунта нужно задать показатель текучести liquidity_index.",
    "Для глинистого ґрунту потрібно задати показник текучості liquidity_index.",
)
NO_LAYER_SCHEME = Text(
    "Formula (34) is for rafts over 10 m wide on sand or clay with E above 10 MPa, at 100 to 600 kPa.",
    "Формула (34) дана для плит шире 10 м на песках и глинах с E более 10 МПа при давлении 100–600 кПа.",
    "Формулу (34) дано для плит, ширших за 10 м, на пісках і глинах з E понад 10 МПа за тиску 100–600 кПа.",
)
OTHER_CELL_SIZE = Text(
    "Appendix 10 is given for cells of 3 × 3 m; this cell has another size.",
    "Прил. 10 дано для силосов 3 × 3 м; размер этого силоса иной.",
    "Дод. 10 дано для силосів 3 × 3 м; розмір цього силосу інший.",
)
NO_SLOPE_DIFFERENCE = Text(
    "The relative difference of settlements is limited for steel silos only.",
    "Относительная разность осадок ограничена только для стальных силосов.",
    "Відносну різницю осідань обмежено лише для сталевих силосів.",
)
DIFFERENCE_REQUIRED = Text(
    "A steel silo needs the relative difference of settlements, settlement_difference.",
    "Для стального силоса нужно задать относительную разность осадок settlement_difference.",
    "Для сталевого силосу потрібно задати відносну різницю осідань settlement_difference.",
)
NO_ROOMS = Text("No room is listed.", "Помещения не заданы.", "Приміщення не задано.")
