"""Refusals and warnings."""

from xlcalc.core import Text

LAYER = Text(
    "Layer {number}",
    "Слой {number}",
    "Шар {number}",
)
PILE = Text(
    "Pile {mark}",
    "Свая {mark}",
    "Паля {mark}",
)
STEP = Text(
    "Step {number}",
    "Ступень {number}",
    "Ступінь {number}",
)
SUPPLY = Text(
    " Give your own value in {name}.",
    " Задайте своё значение в {name}.",
    " Задайте власне значення в {name}.",
)
NO_ROWS = Text(
    "No rows are given.",
    "Не задано ни одной строки.",
    "Не задано жодного рядка.",
)
NO_SOIL = Text(
    "The layers hold no soil.",
    "Среди слоёв нет грунта.",
    "Серед шарів немає ґрунту.",
)
LAYERS_END = Text(
    "The layers end at a depth of {bottom} m, above the tip at {tip} m; add the soil below.",
    "Слои заканчиваются на глубине {bottom} м, выше нижнего конца сваи ({tip} м); добавьте нижележащий "
    "грунт.",
    "Шари закінчуються на глибині {bottom} м, вище нижнього кінця палі ({tip} м); додайте ґрунт, що "
    "лежить нижче.",
)
NOTHING_UNDER_TIP = Text(
    "The layers end at a depth of {bottom} m and must go below the tip at {tip} m.",
    "Слои заканчиваются на глубине {bottom} м, а должны продолжаться ниже конца сваи ({tip} м).",
    "Шари закінчуються на глибині {bottom} м, а мають тривати нижче кінця палі ({tip} м).",
)
TIP_ABOVE_GROUND = Text(
    "The tip at a depth of {tip} m is not in the ground, which starts at {ground} m.",
    "Нижний конец сваи на глубине {tip} м не погружён в грунт, который начинается с {ground} м.",
    "Нижній кінець палі на глибині {tip} м не занурений у ґрунт, що починається з {ground} м.",
)
LEVELS_DISAGREE = Text(
    "By the levels the soil starts {levels} m below the reference level, but by the layers {layers} m.",
    "По отметкам грунт начинается на {levels} м ниже уровня отсчёта, а по слоям — на {layers} м.",
    "За позначками ґрунт починається на {levels} м нижче рівня відліку, а за шарами — на {layers} м.",
)
SOIL_NOT_THERE = Text(
    " Correct the levels, or start the layers with the water or the soil cut away (“none”).",
    " Исправьте отметки либо начните слои со строки воды или срезки (грунт «нет»).",
    " Виправте позначки або почніть шари з рядка води чи зрізання (ґрунт «немає»).",
)
LAYERS_GOVERN = Text(
    " The layers are used.",
    " Расчёт ведётся по слоям.",
    " Розрахунок ведеться за шарами.",
)
INDEX_REQUIRED = Text(
    "Sandy loam, loam and clay need the liquidity index, liquidity_index.",
    "Для супеси, суглинка и глины нужно задать показатель консистенции liquidity_index.",
    "Для супіску, суглинку й глини потрібно задати показник консистенції liquidity_index.",
)
STATE_REQUIRED = Text(
    "Sand under vibro driving needs its state, sand_state: moist or saturated.",
    "Для песка при вибропогружении нужно задать состояние sand_state: влажный или водонасыщенный.",
    "Для піску в разі віброзанурення потрібно задати стан sand_state: вологий або водонасичений.",
)
DENSITY_REQUIRED = Text(
    "the sand under the tip needs its state, sand_state: loose, dense or, at medium density, moist or "
    "saturated.",
    "для песка под нижним концом сваи нужно задать состояние sand_state: рыхлый, плотный либо, при "
    "средней плотности, влажный или водонасыщенный.",
    "для піску під нижнім кінцем палі потрібно задати стан sand_state: пухкий, щільний або, за середньої "
    "щільності, вологий чи водонасичений.",
)
LOOSE_SAND = Text(
    "Table 1.1 gives no resistance for loose sand: the tip may not bear on it.",
    "Для рыхлого песка табл. 1.1 не даёт сопротивления: опирать на него сваю нельзя.",
    "Для пухкого піску табл. 1.1 не дає опору: спирати на нього палю не можна.",
)
NOT_IN_TABLE = Text(
    "The table has no value for this soil: {soil}.",
    "В таблице нет значения для этого грунта: {soil}.",
    "У таблиці немає значення для цього ґрунту: {soil}.",
)
NO_VIBRO_FACTOR = Text(
    "The table has no factor for dense sand, or for loam and clay with B < 0.",
    "В таблице нет коэффициента для плотного песка, а также для суглинка и глины с B < 0.",
    "У таблиці немає коефіцієнта для щільного піску, а також для суглинку й глини з B < 0.",
)
INCREASE_NOT_ALLOWED = Text(
    "The increase dense_increase_pct is only for dense sand at a depth of 4 m or more.",
    "Повышение dense_increase_pct допускается только для плотного песка на глубине не менее 4 м.",
    "Підвищення dense_increase_pct дозволено лише для щільного піску на глибині не менше ніж 4 м.",
)
NOT_USED = Text(
    "This value does not enter the friction of this slice.",
    "Эта величина не входит в трение данного слоя.",
    "Ця величина не входить у тертя цього шару.",
)
FRICTION_IN_VOID = Text(
    "water and air give no friction; clear f_kpa.",
    "вода и воздух не дают трения; очистите f_kpa.",
    "вода й повітря не дають тертя; очистіть f_kpa.",
)
FRICTION_IN_FILL = Text(
    "Layer {number}: the document allows no friction in peat, and in fill only if it has no organic "
    "matter and pull-out tests confirm the value.",
    "Слой {number}: трение в торфе по документу не учитывается, а в насыпном грунте — только без "
    "органических включений и по данным испытаний на выдёргивание.",
    "Шар {number}: тертя в торфі за документом не враховують, а в насипному ґрунті — лише без органічних "
    "домішок і за даними випробувань на висмикування.",
)
DEEP_WATER = Text(
    "The water is deeper than the embedment. The tables are entered with the depth from the water level, "
    "which may overstate the capacity.",
    "Глубина воды больше глубины погружения в грунт. Глубина для таблиц отсчитывается от уровня воды, что "
    "может завысить несущую способность.",
    "Глибина води більша за глибину занурення в ґрунт. Глибину для таблиць відлічують від рівня води, що "
    "може завищити несучу здатність.",
)
WEAKER_NEARBY = Text(
    "The tip is in layer {bearing} but close to the weaker layer {number}, whose R is used.",
    "Конец сваи находится в слое {bearing}, но вблизи более слабого слоя {number}; принято его R.",
    "Кінець палі розташований у шарі {bearing}, але поблизу слабшого шару {number}; прийнято його R.",
)
NO_BEARING_NEARBY = Text(
    "Layer {number} has no R in table 1.1, and the tip is too close to it (boundary_margin_m = {margin} "
    "m); change the depth.",
    "Для слоя {number} нет R в табл. 1.1, а конец сваи слишком близко к нему (boundary_margin_m = "
    "{margin} м); измените глубину погружения.",
    "Для шару {number} немає R у табл. 1.1, а кінець палі надто близько до нього (boundary_margin_m = "
    "{margin} м); змініть глибину занурення.",
)
AIR_IN_DEPTH = Text(
    "The layers start with {depth} m of the soil “none”, but the reference level lies at the water level, "
    "or on land at most 3 m above the ground (cl. 1.2). Start the layers there.",
    "Слои начинаются с {depth} м грунта «нет», но уровень отсчёта совпадает с уровнем воды, а на суше "
    "лежит не выше 3 м над грунтом (п. 1.2). Начните слои с него.",
    "Шари починаються з {depth} м ґрунту «немає», але рівень відліку збігається з рівнем води, а на "
    "суходолі лежить не вище ніж 3 м над ґрунтом (п. 1.2). Почніть шари з нього.",
)
NO_TIP_DEPTH = Text(
    "No tip depth from 3 to 35 m within these layers carries the load; take a wider pile or list deeper "
    "layers.",
    "Ни при какой глубине от 3 до 35 м в пределах заданных слоёв свая не несёт нагрузку; увеличьте "
    "диаметр или задайте более глубокие слои.",
    "За жодної глибини від 3 до 35 м у межах заданих шарів паля не несе навантаження; збільште діаметр "
    "або задайте глибші шари.",
)
DEPTHS_SKIPPED = Text(
    " Some depths could not be calculated. {reason}",
    " Часть глубин рассчитать не удалось. {reason}",
    " Частину глибин розрахувати не вдалося. {reason}",
)
WEAK_TOP = Text(
    "The upper third of the embedment has K1 = {upper} kN/m⁴, less than the lowest third, so this K "
    "understates the displacement and the moment. The method “layered” allows for it.",
    "В верхней трети глубины K1 = {upper} кН/м⁴, меньше, чем в нижней, поэтому это K занижает перемещение "
    "и момент. Слабый верх учитывает метод «по слоям».",
    "У верхній третині глибини K1 = {upper} кН/м⁴, менше, ніж у нижній, тому це K занижує переміщення й "
    "момент. Слабкий верх ураховує метод «за шарами».",
)
UNKNOWN_TOP = Text(
    "The upper third of the embedment has soil with no K1 in table 2.2, so this K may understate the "
    "displacement and the moment. The method “layered” allows for it.",
    "В верхней трети глубины есть грунт, для которого нет K1 в табл. 2.2, поэтому это K может занижать "
    "перемещение и момент. Это учитывает метод «по слоям».",
    "У верхній третині глибини є ґрунт, для якого немає K1 у табл. 2.2, тому це K може занижувати "
    "переміщення й момент. Це враховує метод «за шарами».",
)
NO_SUPPORT = Text(
    "Layer {number} has no K1 in table 2.2, so the method “layered” takes no support from it. If you have "
    "a value, give it in k1_kn_m4.",
    "Для слоя {number} нет K1 в табл. 2.2, поэтому в методе «по слоям» его отпор не учитывается. Если "
    "значение известно, задайте его в k1_kn_m4.",
    "Для шару {number} немає K1 у табл. 2.2, тому в методі «за шарами» його відпір не враховано. Якщо "
    "значення відоме, задайте його в k1_kn_m4.",
)
BED_IN_VOID = Text(
    "water and air give no support; clear k1_kn_m4.",
    "вода и воздух не дают отпора; очистите k1_kn_m4.",
    "вода й повітря не дають відпору; очистіть k1_kn_m4.",
)
BED_TOO_STIFF = Text(
    "K1 = {k1} kN/m⁴ is too great beside the stiffness of the pile; check both.",
    "K1 = {k1} кН/м⁴ слишком велик по сравнению с жёсткостью сваи; проверьте оба значения.",
    "K1 = {k1} кН/м⁴ завеликий порівняно з жорсткістю палі; перевірте обидва значення.",
)
TOO_FLEXIBLE = Text(
    "The pile is flexible (αh > 4): the document's method understates its displacement and the embedment "
    "check, by more than half at worst. Rely on the exact method.",
    "Свая гибкая (αh > 4): метод документа занижает перемещение и проверку глубины погружения, в худшем "
    "случае более чем вдвое. Ориентируйтесь на точный метод.",
    "Паля гнучка (αh > 4): метод документа занижує переміщення й перевірку глибини занурення, у "
    "найгіршому разі більш ніж удвічі. Орієнтуйтеся на точний метод.",
)
SHORT_PILE = Text(
    "The pile is short (h/D < 4): table 2.1 understates its moment, and rounding h/D to a row shifts the "
    "displacement by up to 30 %. Compare with the exact method.",
    "Свая короткая (h/D < 4): табл. 2.1 занижает момент, а округление h/D до строки меняет перемещение на "
    "величину до 30 %. Сравните с точным методом.",
    "Паля коротка (h/D < 4): табл. 2.1 занижує момент, а округлення h/D до рядка змінює переміщення на "
    "величину до 30 %. Порівняйте з точним методом.",
)
NO_EMBEDMENT = Text(
    "No embedment from D to 15D passes; take a wider or stiffer pile.",
    "Ни одна глубина погружения от D до 15D не проходит; увеличьте диаметр или жёсткость сваи.",
    "Жодна глибина занурення від D до 15D не проходить; збільште діаметр або жорсткість палі.",
)
TIP_LIFTS = Text(
    "Formula (2.6) gives tension at one edge of the tip: that edge lifts off the soil as the tip turns.",
    "Формула (2.6) даёт растяжение у края подошвы: подошва поворачивается с отрывом этого края от грунта.",
    "Формула (2.6) дає розтяг біля краю підошви: підошва повертається з відривом цього краю від ґрунту.",
)
NO_FORCE = Text(
    "There is no horizontal force.",
    "Горизонтальной силы нет.",
    "Горизонтальної сили немає.",
)
LATERAL_INPUTS_REQUIRED = Text(
    "a horizontal force needs its height, load_height_m, and the section's moment_capacity_knm.",
    "при горизонтальной силе нужно задать её высоту load_height_m и несущую способность сечения "
    "moment_capacity_knm.",
    "за горизонтальної сили потрібно задати її висоту load_height_m і несучу здатність перерізу "
    "moment_capacity_knm.",
)
SAND_OR_CLAY = Text(
    "The time of observation is set only for sands and for clayey soils.",
    "Время наблюдения установлено только для песчаных и глинистых грунтов.",
    "Час спостереження встановлено лише для піщаних і глинистих ґрунтів.",
)
SHAFT_CURVE = Text(
    "Shaft curve",
    "График сваи",
    "Графік палі",
)
PLATE_CURVE = Text(
    "Plate curve",
    "График штампа",
    "Графік штампа",
)
CURVE_MUST_RISE = Text(
    "{curve}: corrected movements must be positive and rise from row to row; the one at {load} kN does not.",
    "{curve}: исправленные перемещения должны быть положительными и возрастать; при нагрузке {load} кН "
    "это не так.",
    "{curve}: виправлені переміщення мають бути додатними й зростати; за навантаження {load} кН це не так.",
)
BEYOND_CURVE = Text(
    "{curve} ends at {end} m, before the settlement {settlement} m; it is never extrapolated.",
    "{curve} заканчивается на {end} м, не доходя до осадки {settlement} м; экстраполяция не выполняется.",
    "{curve} закінчується на {end} м, не доходячи до осідання {settlement} м; екстраполяція не виконується.",
)
STEPS_OUT_OF_ORDER = Text(
    "time must rise from step to step and loads may not fall; leave unloading out.",
    "время должно возрастать от ступени к ступени, а нагрузки не убывать; разгрузку не вносите.",
    "час має зростати від ступеня до ступеня, а навантаження не спадати; розвантаження не вносьте.",
)
PAST_CRITERION = Text(
    "The curve has already passed the criterion settlement.",
    "График уже прошёл заданную осадку.",
    "Графік уже пройшов задане осідання.",
)
STEP_TOO_LARGE = Text(
    "A load step on the plate exceeds 196 kPa, the greatest for dense soil (app. 2, cl. 9).",
    "Ступень нагрузки на штамп больше 196 кПа — наибольшей для плотных грунтов (прил. 2, п. 9).",
    "Ступінь навантаження на штамп більший за 196 кПа — найбільший для щільних ґрунтів (дод. 2, п. 9).",
)
ORDINARY_TEST = Text(
    "For a diameter up to 1.2 m the document prescribes an ordinary static test (cl. 1.4).",
    "При диаметре до 1,2 м документ предписывает обычное статическое испытание (п. 1.4).",
    "За діаметра до 1,2 м документ вимагає звичайного статичного випробування (п. 1.4).",
)
DETERMINANTS = Text(
    "Determinants of the three conditions from which table 2.1 follows, at the actual h/D",
    "Определители трёх условий, из которых получена табл. 2.1, при фактическом h/D",
    "Визначники трьох умов, з яких отримано табл. 2.1, за фактичного h/D",
)
PEAK_SEARCH = Text(
    "The greatest of formula (2.10) over 1001 even points",
    "Наибольшее значение формулы (2.10) по 1001 равноотстоящей точке",
    "Найбільше значення формули (2.10) за 1001 рівновіддаленою точкою",
)
STEPWISE = Text(
    "Runge-Kutta integration of the beam's equation from the tip upwards, layer by layer",
    "Интегрирование уравнения изгиба методом Рунге — Кутты от подошвы вверх, по слоям",
    "Інтегрування рівняння згину методом Рунге — Кутти від підошви вгору, за шарами",
)
LEAST_EIGENVALUE = Text(
    "The least eigenvalue of the pile on springs, by 24 beam finite elements",
    "Наименьшее собственное значение для сваи на упругом основании, 24 балочных конечных элемента",
    "Найменше власне значення для палі на пружній основі, 24 балкові скінченні елементи",
)
NO_BED = Text(
    "No layer around the pile has a K1 in table 2.2, so nothing holds it against buckling. Give your own "
    "values in k1_kn_m4.",
    "Ни для одного слоя вокруг сваи нет K1 в табл. 2.2, поэтому её ничто не удерживает от потери "
    "устойчивости. Задайте свои значения в k1_kn_m4.",
    "Для жодного шару навколо палі немає K1 у табл. 2.2, тому її ніщо не утримує від втрати стійкості. "
    "Задайте власні значення в k1_kn_m4.",
)
LIGHTER_THAN_PILE = Text(
    "The vertical load of {load} kN is less than the pile's own weight, {weight} kN even under water. It "
    "must include that weight; check that it is in kN and not in tf.",
    "Вертикальная нагрузка {load} кН меньше собственного веса сваи ({weight} кН даже под водой). Она "
    "должна включать этот вес; проверьте, что она задана в кН, а не в тс.",
    "Вертикальне навантаження {load} кН менше за власну вагу палі ({weight} кН навіть під водою). Воно "
    "має включати цю вагу; перевірте, що його задано в кН, а не в тс.",
)
TAKEN_AS_LOOSE = Text(
    "Layer {number}, within 4D below the tip, is sand of no stated density, so it is taken as loose. Give "
    "its sand_state.",
    "Слой {number} в пределах 4D под концом сваи — песок без указания плотности, поэтому он принят "
    "рыхлым. Задайте его состояние sand_state.",
    "Шар {number} у межах 4D під кінцем палі — пісок без зазначеної щільності, тому його прийнято пухким. "
    "Задайте його стан sand_state.",
)
NO_WEAK_LAYER = Text(
    "No layer listed within 4D below the tip is weak enough to lower the capacity.",
    "В пределах 4D под концом сваи не задано слоёв, снижающих несущую способность.",
    "У межах 4D під кінцем палі не задано шарів, що знижують несучу здатність.",
)
OWN_RESISTANCE_USED = Text(
    "Your own R is used, not that of table 1.1.",
    "Принято ваше значение R, а не по табл. 1.1.",
    "Прийнято ваше значення R, а не за табл. 1.1.",
)
TOO_WIDE = Text(
    "Formula (1.1) holds only up to a diameter of 1.6 m.",
    "Формула (1.1) действительна только при диаметре до 1,6 м.",
    "Формула (1.1) чинна лише за діаметра до 1,6 м.",
)
NO_FRICTION_COUNTED = Text(
    "The tables of section 1 do not cover this depth, so only the ring under the tip carries the vertical "
    "load.",
    "Таблицы раздела 1 не охватывают эту глубину, поэтому вертикальную нагрузку несёт только кольцо подошвы.",
    "Таблиці розділу 1 не охоплюють цієї глибини, тому вертикальне навантаження несе лише кільце підошви.",
)
FRICTION_IN_PEAT = Text(
    "the soil is peat, in which table 1.2, note 4 allows no friction; clear f_kpa.",
    "грунт — торф, трение в котором по прим. 4 к табл. 1.2 не учитывается; очистите f_kpa.",
    "ґрунт — торф, тертя в якому за прим. 4 до табл. 1.2 не враховують; очистіть f_kpa.",
)
LOW_OWN_STRESS = Text(
    "Your mean stress under the tip is less than the vertical load gives even with the shaft's help; "
    "check that it is in kPa.",
    "Ваше среднее напряжение под подошвой меньше, чем даёт вертикальная нагрузка даже с учётом трения; "
    "проверьте, что оно задано в кПа.",
    "Ваше середнє напруження під підошвою менше, ніж дає вертикальне навантаження навіть з урахуванням "
    "тертя; перевірте, що його задано в кПа.",
)
EXACT_CHOSEN = Text(
    "The method “exact” is chosen, so it also stands in place of the document's method.",
    "Выбран метод «точный», поэтому он стоит и на месте метода документа.",
    "Вибрано метод «точний», тому він стоїть і на місці методу документа.",
)
NOT_BUOYANT = Text(
    "The layers include water, but unit_weight_kn_m3 = {weight} kN/m³ is not a buoyant weight, which is "
    "below {most} kN/m³. Subtract about 10 kN/m³.",
    "Среди слоёв есть вода, но unit_weight_kn_m3 = {weight} кН/м³ задан без взвешивания: под водой он "
    "меньше {most} кН/м³. Вычтите около 10 кН/м³.",
    "Серед шарів є вода, але unit_weight_kn_m3 = {weight} кН/м³ задано без зважувальної дії води: під "
    "водою це менше за {most} кН/м³. Відніміть близько 10 кН/м³.",
)
ONLY_IN_COMPARISON = Text(
    "In the comparison of diameters only, not in your piles. ",
    "Только в сравнении диаметров, а не в ваших сваях. ",
    "Лише в порівнянні діаметрів, а не у ваших палях. ",
)
SOIL_DISAGREES = Text(
    "The time of observation is set for {given}, but by the layers the plate stands on {soil} (layer "
    "{number}), so the 2 hours of clayey soil are required.",
    "Время наблюдения задано для грунта «{given}», но по слоям под штампом «{soil}» (слой {number}), "
    "поэтому приняты 2 часа, как для глинистых грунтов.",
    "Час спостереження задано для ґрунту «{given}», але за шарами під штампом «{soil}» (шар {number}), "
    "тому прийнято 2 години, як для глинистих ґрунтів.",
)
NO_COLUMN = Text(
    "The column's diameter and wall are not given.",
    "Диаметр и толщина стенки колонны не заданы.",
    "Діаметр і товщину стінки колони не задано.",
)
HALF_A_COLUMN = Text(
    "Give both column_diameter_mm and column_wall_mm, or neither.",
    "Задайте и column_diameter_mm, и column_wall_mm либо оставьте пустыми оба.",
    "Задайте і column_diameter_mm, і column_wall_mm або залиште порожніми обидва.",
)
COLUMN_TOO_WIDE = Text(
    "The column, column_diameter_mm = {column} mm, is wider than the plate, plate_diameter_m = {plate} m.",
    "Колонна (column_diameter_mm = {column} мм) шире штампа (plate_diameter_m = {plate} м).",
    "Колона (column_diameter_mm = {column} мм) ширша за штамп (plate_diameter_m = {plate} м).",
)
COLUMN_STIFFER = Text(
    "column_flexibility_mm_kn = {given} mm/kN is more than twice the {elastic} mm/kN that "
    "column_diameter_mm and column_wall_mm give.",
    "column_flexibility_mm_kn = {given} мм/кН более чем вдвое превышает {elastic} мм/кН, получаемые по "
    "column_diameter_mm и column_wall_mm.",
    "column_flexibility_mm_kn = {given} мм/кН більш ніж удвічі перевищує {elastic} мм/кН, що випливають "
    "із column_diameter_mm і column_wall_mm.",
)
ONE_FOR_EACH_PILE = Text(
    "Each pile needs one utilisation. Piles: {piles}; utilisations: {values}.",
    "Для каждой сваи нужен один коэффициент использования. Свай: {piles}; коэффициентов: {values}.",
    "Для кожної палі потрібен один коефіцієнт використання. Паль: {piles}; коефіцієнтів: {values}.",
)
NO_NET_PRESSURE = Text(
    "The passive coefficient does not exceed the active one, so this value for reference does not exist.",
    "Коэффициент пассивного давления не больше активного, поэтому эта справочная величина не существует.",
    "Коефіцієнт пасивного тиску не більший за активний, тому ця довідкова величина не існує.",
)
SATURATED_TOP = Text(
    "The top soil is saturated, but unit_weight_kn_m3 = {weight} kN/m³ is not a buoyant weight. Below the "
    "water table subtract about 10 kN/m³.",
    "Верхний грунт водонасыщен, но unit_weight_kn_m3 = {weight} кН/м³ задан без взвешивания. Ниже уровня "
    "подземных вод вычтите около 10 кН/м³.",
    "Верхній ґрунт водонасичений, але unit_weight_kn_m3 = {weight} кН/м³ задано без зважувальної дії "
    "води. Нижче рівня підземних вод відніміть близько 10 кН/м³.",
)
NO_SHELL = Text(
    "Without shell or all_checks only the document's own checks are made.",
    "Без shell или all_checks выполняются только проверки самого документа.",
    "Без shell або all_checks виконуються лише перевірки самого документа.",
)
THIN_WALL = Text(
    "The two diameters leave a wall of {wall} mm, which is unusual for a concrete shell. Check "
    "outer_diameter_m and inner_diameter_m; steel tubes are not covered.",
    "По двум диаметрам толщина стенки {wall} мм, что необычно для железобетонной оболочки. Проверьте "
    "outer_diameter_m и inner_diameter_m; стальные трубы не рассматриваются.",
    "За двома діаметрами товщина стінки {wall} мм, що незвично для залізобетонної оболонки. Перевірте "
    "outer_diameter_m та inner_diameter_m; сталеві труби не розглядаються.",
)
NO_BARS_COUNTED = Text(
    "The shell fails as plain concrete of {strength} MPa. If it has bars or stronger concrete, give "
    "steel_pct and concrete_strength_mpa.",
    "Оболочка не проходит как бетонная при сопротивлении {strength} МПа. Если в ней есть арматура или "
    "бетон прочнее, задайте steel_pct и concrete_strength_mpa.",
    "Оболонка не проходить як бетонна за опору {strength} МПа. Якщо в ній є арматура або бетон міцніший, "
    "задайте steel_pct і concrete_strength_mpa.",
)
SWAY_BREAKS_SECTION = Text(
    "The moment exceeds the capacity only with the sway of the vertical load. That sway is found on the "
    "cracked section, which the bars in steel_pct stiffen.",
    "Момент превышает несущую способность только с учётом продольного изгиба. Он найден по жёсткости "
    "сечения с трещинами, которую повышает арматура steel_pct.",
    "Момент перевищує несучу здатність лише з урахуванням поздовжнього згину. Його знайдено за жорсткістю "
    "перерізу з тріщинами, яку підвищує арматура steel_pct.",
)
NOT_RIGID = Text(
    "Clause 2.14 allows the method “rigid” only up to h/D = {most}, and this pile has h/D = {ratio}. "
    "Choose the method “table”.",
    "По п. 2.14 метод «жёсткая свая» допускается только при h/D ≤ {most}, а у этой сваи h/D = {ratio}. "
    "Выберите метод «таблица».",
    "За п. 2.14 метод «жорстка паля» дозволено лише за h/D ≤ {most}, а в цієї палі h/D = {ratio}. "
    "Виберіть метод «таблиця».",
)
