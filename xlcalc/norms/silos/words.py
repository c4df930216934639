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
    "Требование относится к монолитным наружным силосам размером от 6 м.",
    "Вимога стосується монолітних зовнішніх силосів розміром від 6 м.",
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
TAKEN_AS_PELLETS = Text(
    "The name does not say whether the feed is pelleted, so the heavier pellets are taken: 8 kN/m³, as "
    'grain (app. 4, 5.5). If the silo will hold only the loose product, enter "loose feed".',
    "Из названия не ясно, гранулирован ли комбикорм, поэтому приняты более тяжёлые гранулы: 8 кН/м³, как "
    "зерно (прил. 4, п. 5.5). Если в силосе будет только рассыпной продукт, укажите «комбикорм рассыпной».",
    "З назви не зрозуміло, чи комбікорм гранульований, тому прийнято важчі гранули: 8 кН/м³, як зерно "
    "(дод. 4, п. 5.5). Якщо в силосі буде лише розсипний продукт, укажіть «комбікорм розсипний».",
)
TAKEN_AS_LOOSE = Text(
    "These values are for the loose product. Pelleted (granulated) feed and bran are heavier, 8 kN/m³: if "
    'the silo may hold them, enter "pelleted feed or bran".',
    "Эти значения относятся к рассыпному продукту. Гранулированные комбикорм и отруби тяжелее, 8 кН/м³: если "
    "они возможны в силосе, укажите «гранулированные комбикорм и отруби».",
    "Ці значення стосуються розсипного продукту. Гранульовані комбікорм і висівки важчі, 8 кН/м³: якщо вони "
    "можливі в силосі, укажіть «гранульовані комбікорм і висівки».",
)
LOOSE_IN_STEEL = Text(
    "A steel silo that may hold the loose product must be checked with no support from the fill "
    "(fill_support).",
    "Стальной силос, в котором возможен рассыпной продукт, проверяют без поддерживающего влияния "
    "заполнения (fill_support).",
    "Сталевий силос, у якому можливий розсипний продукт, перевіряють без підтримувального впливу "
    "заповнення (fill_support).",
)
ABOVE_CLASS = Text(
    "{name} = {value} MPa contradicts concrete_class = {grade}, for which SP 63.13330.2018 gives {limit} "
    "MPa.",
    "{name} = {value} МПа противоречит классу бетона concrete_class = {grade}, для которого СП "
    "63.13330.2018 даёт {limit} МПа.",
    "{name} = {value} МПа суперечить класу бетону concrete_class = {grade}, для якого СП 63.13330.2018 "
    "дає {limit} МПа.",
)
BELOW_CLASS = Text(
    "rb_mpa = {value} MPa is far below the {limit} MPa of class B{grade}. The class does not set the "
    "strengths: those that you typed are used.",
    "rb_mpa = {value} МПа намного ниже {limit} МПа для класса B{grade}. Класс не задаёт сопротивлений: "
    "приняты введённые вами.",
    "rb_mpa = {value} МПа набагато нижче за {limit} МПа для класу B{grade}. Клас не задає опорів: "
    "прийнято введені вами.",
)
RB_ABOVE_SERVICE = Text(
    "The design strength rb_mpa = {rb} MPa cannot exceed the service strength rb_ser_mpa = {rb_ser} MPa.",
    "Расчётное сопротивление rb_mpa = {rb} МПа не может превышать сопротивление для второй группы "
    "rb_ser_mpa = {rb_ser} МПа.",
    "Розрахунковий опір rb_mpa = {rb} МПа не може перевищувати опір для другої групи rb_ser_mpa = "
    "{rb_ser} МПа.",
)
ABOVE_PLAIN_BARS = Text(
    "Horizontal bars, {row}: rs_mpa = {value} MPa contradicts the plain bar_surface, as plain bars (A-I) "
    "have at most {limit} MPa.",
    "Горизонтальная арматура, {row}: rs_mpa = {value} МПа противоречит гладкому профилю bar_surface: у "
    "гладких стержней (A-I) не более {limit} МПа.",
    "Горизонтальна арматура, {row}: rs_mpa = {value} МПа суперечить гладкому профілю bar_surface: у "
    "гладких стрижнів (A-I) не більше ніж {limit} МПа.",
)
ABOVE_RIBBED_BARS = Text(
    "Horizontal bars, {row}: rs_mpa = {value} MPa is above the design strength of any class used without "
    "prestress, {limit} MPa for A500.",
    "Горизонтальная арматура, {row}: rs_mpa = {value} МПа выше расчётного сопротивления любого класса "
    "ненапрягаемой арматуры: {limit} МПа для A500.",
    "Горизонтальна арматура, {row}: rs_mpa = {value} МПа вище за розрахунковий опір будь-якого класу "
    "ненапружуваної арматури: {limit} МПа для A500.",
)
STRONGER_THAN_A_III = Text(
    "Bars with Rs above 375 MPa are not A-III, to which γs3 = 0.81 belongs: give the fatigue factor of "
    "their own class.",
    "Арматура с Rs выше 375 МПа — не A-III, к которой относится γs3 = 0,81: задайте коэффициент "
    "выносливости для её класса.",
    "Арматура з Rs понад 375 МПа — не A-III, якої стосується γs3 = 0,81: задайте коефіцієнт витривалості "
    "для її класу.",
)
LEAST_C_VAR = Text(
    "Above 270 MPa in the bars the manual gives no c_var. The wall fails even with its last value, 1.2, "
    "which is taken.",
    "При напряжении в арматуре выше 270 МПа Пособие не даёт c_var. Стена не проходит проверку даже при "
    "последнем значении 1,2, которое и принято.",
    "За напруження в арматурі понад 270 МПа Посібник не дає c_var. Стіна не проходить перевірку навіть за "
    "останнього значення 1,2, яке й прийнято.",
)
SILO_WIDER_THAN_BLOCK = Text(
    "A silo {size} m across does not fit in the block: block_length_m = {length} m, block_width_m = "
    "{width} m.",
    "Силос размером {size} м не помещается в корпусе: block_length_m = {length} м, block_width_m = "
    "{width} м.",
    "Силос розміром {size} м не вміщується в корпусі: block_length_m = {length} м, block_width_m = "
    "{width} м.",
)
NOT_ONE_ROW = Text(
    "A block {width} m wide holds more than one row of {size} m silos, so the allowance for one row "
    "(3.24) is not taken.",
    "В корпусе шириной {width} м больше одного ряда силосов размером {size} м, поэтому допущение для "
    "одного ряда (п. 3.24) не применено.",
    "У корпусі завширшки {width} м більше ніж один ряд силосів розміром {size} м, тому допущення для "
    "одного ряду (п. 3.24) не застосовано.",
)
NOT_ROCK = Text(
    "The base is given as rock, but the soil as sand or clay, so the allowance for rock (3.24) is not taken.",
    "Основание указано скальным, а грунт — песчаным или глинистым, поэтому допущение для скалы (п. 3.24) "
    "не применено.",
    "Основу вказано скельною, а ґрунт — піщаним або глинистим, тому допущення для скелі (п. 3.24) не "
    "застосовано.",
)
VOLUME_JUSTIFIED = Text(
    "A greater volume of 12 m silos is justified in the design.",
    "Больший объём силосов диаметром 12 м обоснован в проекте.",
    "Більший об'єм силосів діаметром 12 м обґрунтовано в проєкті.",
)
JUSTIFIED_AT_12_M_ONLY = Text(
    "Clause 3.23 allows a greater volume only in silos 12 m across.",
    "П. 3.23 допускает больший объём только для силосов диаметром 12 м.",
    "П. 3.23 допускає більший об'єм лише для силосів діаметром 12 м.",
)
THIN_HAUNCH = Text(
    "A haunch cannot be thinner than its wall: support_thickness_m = {haunch} m, thickness_m = {wall} m.",
    "Вут не может быть тоньше стены: support_thickness_m = {haunch} м, thickness_m = {wall} м.",
    "Вут не може бути тоншим за стіну: support_thickness_m = {haunch} м, thickness_m = {wall} м.",
)
HOPPER_WITHOUT_SLOPE = Text(
    "Data of a hopper are given without its slope, hopper_slope_deg, so the bottom is taken as flat.",
    "Данные воронки заданы без угла наклона hopper_slope_deg, поэтому днище принято плоским.",
    "Дані воронки задано без кута нахилу hopper_slope_deg, тому днище прийнято плоским.",
)
RING_NOT_COUNTED = Text(
    "The hopper compresses its junction with the wall by {force} kN, and the sheets alone take {capacity} "
    "kN (5.40). No ring is counted here, so the hopper's utilisation is that of the junction. Check a "
    "ring with SILO_HOPPER_RING or the current silo-steel template.",
    "Воронка сжимает сопряжение со стеной силой {force} кН, а одни листы воспринимают {capacity} кН (п. "
    "5.40). Кольцо здесь не учитывается, поэтому коэффициент использования воронки дан по сопряжению. "
    "Кольцо проверяют функция SILO_HOPPER_RING и текущий шаблон silo-steel.",
    "Воронка стискає сполучення зі стіною силою {force} кН, а самі листи сприймають {capacity} кН (п. "
    "5.40). Кільце тут не враховується, тому коефіцієнт використання воронки дано за сполученням. Кільце "
    "перевіряють функція SILO_HOPPER_RING і поточний шаблон silo-steel.",
)
SUPPORT_FROM_GRAIN_ONLY = Text(
    "Support from the fill is not counted: example 5 gives it for grain only, and this material may be "
    "softer.",
    "Поддерживающее влияние заполнения не учтено: в примере 5 оно дано только для зерна, а этот материал "
    "может быть податливее.",
    "Підтримувальний вплив заповнення не враховано: у прикладі 5 його дано лише для зерна, а цей матеріал "
    "може бути піддатливішим.",
)
RING_REQUIRED = Text(
    "The hopper compresses its junction with the wall by {force} kN. No ring is given, and the sheets "
    "alone, taken as hinged there, carry {capacity} kN (3.68, 5.40). Give a ring: ring_width_mm and "
    "ring_plate_mm.",
    "Воронка сжимает сопряжение со стеной силой {force} кН. Кольцо не задано, а одни листы при шарнирном "
    "сопряжении воспринимают {capacity} кН (пп. 3.68, 5.40). Задайте кольцо: ring_width_mm и "
    "ring_plate_mm.",
    "Воронка стискає сполучення зі стіною силою {force} кН. Кільце не задано, а самі листи за шарнірного "
    "сполучення сприймають {capacity} кН (пп. 3.68, 5.40). Задайте кільце: ring_width_mm і ring_plate_mm.",
)
NO_RING = Text(
    "No ring is given: the sheets alone take the force.",
    "Кольцо не задано: усилие воспринимают одни листы.",
    "Кільце не задано: зусилля сприймають самі листи.",
)
RING_SIZES_REQUIRED = Text(
    "A ring needs both its width, ring_width_mm, and its thickness, ring_plate_mm.",
    "Для кольца нужно задать и ширину ring_width_mm, и толщину ring_plate_mm.",
    "Для кільця потрібно задати і ширину ring_width_mm, і товщину ring_plate_mm.",
)
NO_LIQUIDITY = Text(
    "With no liquidity index, liquidity_index, the modulus of a clay soil is not raised for tilt (5.63).",
    "Без показателя текучести liquidity_index модуль глинистого грунта для расчёта крена не повышается "
    "(п. 5.63).",
    "Без показника текучості liquidity_index модуль глинистого ґрунту для розрахунку крену не "
    "підвищується (п. 5.63).",
)
VOLUME_ABOVE_BLOCK = Text(
    "The stored volume volume_m3 = {volume} m³ does not fit in the block, whose block_length_m × "
    "block_width_m × height_m is {outline} m³.",
    "Объём материала volume_m3 = {volume} м³ не помещается в корпусе: block_length_m × block_width_m × "
    "height_m = {outline} м³.",
    "Об'єм матеріалу volume_m3 = {volume} м³ не вміщується в корпусі: block_length_m × block_width_m × "
    "height_m = {outline} м³.",
)
LITTLE_VOLUME = Text(
    "The stored volume, {volume} m³, is under a quarter of the block, {outline} m³. Is it that of one "
    "silo? Give that of them all.",
    "Объём материала {volume} м³ меньше четверти объёма корпуса {outline} м³. Не задан ли объём одного "
    "силоса? Нужен объём всех.",
    "Об'єм матеріалу {volume} м³ менший за чверть об'єму корпусу {outline} м³. Чи не задано об'єм одного "
    "силосу? Потрібен об'єм усіх.",
)
LIGHT_BLOCK = Text(
    "A weight of {weight} kN is light for concrete silos that store {volume} m³. If it is in tf, multiply "
    "it by 9.81.",
    "Вес {weight} кН мал для железобетонных силосов вместимостью {volume} м³. Если он задан в тс, "
    "умножьте его на 9,81.",
    "Вага {weight} кН мала для залізобетонних силосів місткістю {volume} м³. Якщо її задано в тс, "
    "помножте її на 9,81.",
)
ZONES_OUT_OF_ORDER = Text(
    "The rows of bars are not in order from the top. The checks follow the zones' names, but sizing needs "
    "the order top, second, middle, bottom.",
    "Строки арматуры идут не по порядку сверху вниз. Проверки учитывают названия зон, но для подбора "
    "нужен порядок: верхняя, вторая, средняя, нижняя.",
    "Рядки арматури йдуть не за порядком згори вниз. Перевірки враховують назви зон, але для добору "
    "потрібен порядок: верхня, друга, середня, нижня.",
)
TOO_THIN = Text(
    "A sheet of {plate} mm has r/t = {ratio}, beyond the 2500 at which the steel norm's buckling factors "
    "end. It fails in buckling when empty, and its true utilisation may be greater than shown (5.35).",
    "У листа {plate} мм r/t = {ratio}, больше 2500, где кончаются коэффициенты устойчивости норм стальных "
    "конструкций. Он не проходит проверку устойчивости пустого силоса, а коэффициент использования может "
    "быть больше показанного (п. 5.35).",
    "У листа {plate} мм r/t = {ratio}, більше за 2500, де закінчуються коефіцієнти стійкості норм "
    "сталевих конструкцій. Він не проходить перевірку стійкості порожнього силосу, а коефіцієнт "
    "використання може бути більшим за показаний (п. 5.35).",
)
