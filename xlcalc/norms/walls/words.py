"""Refusals, warnings, remarks and the names of methods."""

from xlcalc.core import Text

ALREADY_HORIZONTAL = Text(
    "This is the horizontal component: do not multiply it by cos(ε + δ) again.",
    "Это горизонтальная составляющая: повторно умножать на cos(ε + δ) не нужно.",
    "Це горизонтальна складова: повторно множити на cos(ε + δ) не треба.",
)
BACKFILL_VALUES = Text(
    "Give the backfill's values, already reduced by WALL_BACKFILL. For group II pass γf = 1.",
    "Задавайте характеристики засыпки, уже сниженные функцией WALL_BACKFILL. Для II группы γf = 1.",
    "Задавайте характеристики засипки, вже знижені функцією WALL_BACKFILL. Для II групи γf = 1.",
)
WATER_IS_ADDED = Text(
    "A triangle added to the dry diagram: do not also use buoyant weight behind the wall.",
    "Треугольная эпюра добавляется к эпюре сухого грунта: взвешивание за стеной повторно не учитывают.",
    "Трикутну епюру додають до епюри сухого ґрунту: зважування за стіною повторно не враховують.",
)
CANTILEVER_REMARK = Text(
    "For drained fill. N already includes the concrete. The offset runs from the top of the calculation "
    "plane.",
    "Для дренированной засыпки. Вес бетона уже входит в N. Расстояние до нагрузки отсчитывают от верха "
    "расчётной плоскости.",
    "Для дренованої засипки. Вага бетону вже входить до N. Відстань до навантаження відлічують від верху "
    "розрахункової площини.",
)
MEMBER_SIGNS = Text(
    "Rows: stem, toe, heel. A negative moment stretches the bottom of the toe and the top of the heel.",
    "Строки: стенка, передняя и задняя консоли. Отрицательный момент растягивает низ передней консоли и "
    "верх задней.",
    "Рядки: стінка, передня та задня консолі. Від'ємний момент розтягує низ передньої консолі та верх "
    "задньої.",
)
SLOT_STEEL = Text(
    "The steel of the slot's floor works at 0.7 of its design strength.",
    "Расчётное сопротивление арматуры днища паза принимают с коэффициентом 0,7.",
    "Розрахунковий опір арматури днища паза приймають із коефіцієнтом 0,7.",
)
RUN_TWICE = Text(
    "Use k at ω = 6 for the reaction and the span, and at ω = 3 for the foot and the base.",
    "Для реакции и пролёта берут k при ω = 6, для нижнего сечения и подошвы — при ω = 3.",
    "Для реакції та прольоту беруть k за ω = 6, для нижнього перерізу й підошви — за ω = 3.",
)
BUILD_DEEPER = Text(
    "The depth is that of equilibrium: build 1.2 to 1.5 times it (8.30).",
    "Глубина отвечает равновесию: её увеличивают в 1,2–1,5 раза (п. 8.30).",
    "Глибина відповідає рівновазі: її збільшують в 1,2–1,5 раза (п. 8.30).",
)
SPACING_IS_GENEROUS = Text(
    "The formula is generous: treat it as an upper limit only. Fluid soil needs panels (8.76).",
    "Формула даёт большой шаг: это только верхний предел. В текучих грунтах нужны панели (п. 8.76).",
    "Формула дає великий крок: це лише верхня межа. У текучих ґрунтах потрібні панелі (п. 8.76).",
)
SLICES_REMARK = Text(
    "α is positive where the base descends in the direction of movement. The soil's weight is buoyant "
    "below the water table.",
    "Угол α положителен на нисходящей ветви. Ниже уровня воды вес грунта принимают с учётом взвешивания.",
    "Кут α додатний на низхідній гілці. Нижче рівня води вагу ґрунту приймають з урахуванням зважування.",
)
FREE_EARTH_METHOD = Text(
    "Free earth support: the least depth at which the moments about the anchor balance",
    "Схема свободного опирания: наименьшая глубина, при которой уравновешены моменты относительно анкера",
    "Схема вільного обпирання: найменша глибина, за якої врівноважено моменти відносно анкера",
)
BISHOP_METHOD = Text(
    "Root of the condition of stability taken as an equality (Bishop's simplified method)",
    "Корень условия устойчивости, записанного как равенство (упрощённый метод Бишопа)",
    "Корінь умови стійкості, записаної як рівність (спрощений метод Бішопа)",
)
SEARCH_METHOD = Text(
    "Search over a grid of centres and radii, refined round the least factor, with 40 slices a circle",
    "Перебор центров и радиусов по сетке со сгущением у наименьшего коэффициента, по 40 отсеков на "
    "окружность",
    "Перебір центрів і радіусів за сіткою зі згущенням біля найменшого коефіцієнта, по 40 відсіків на коло",
)
PLANE_SECTIONS_METHOD = Text(
    "Plane sections with a rectangular stress block, bar by bar",
    "Гипотеза плоских сечений с прямоугольной эпюрой в бетоне и учётом каждого стержня",
    "Гіпотеза плоских перерізів із прямокутною епюрою в бетоні та врахуванням кожного стрижня",
)
PLANE_WEDGE_OVERESTIMATES = Text(
    "At δ > φ/3 a plane wedge overestimates the passive resistance.",
    "При δ > φ/3 плоская поверхность выпора завышает пассивное сопротивление.",
    "За δ > φ/3 плоска поверхня випору завищує пасивний опір.",
)
NO_WEDGE = Text(
    "No active wedge forms behind this plane (θ0 = {angle}°).",
    "За этой плоскостью призма обрушения не образуется (θ0 = {angle}°).",
    "За цією площиною призма обвалення не утворюється (θ0 = {angle}°).",
)
LAYERS_DIFFER = Text(
    "{name}: the layers differ by more than 20 % ({least} to {greatest}) and may not be averaged.",
    "{name}: слои различаются более чем на 20 % (от {least} до {greatest}); осреднять их нельзя.",
    "{name}: шари різняться більш ніж на 20 % (від {least} до {greatest}); осереднювати їх не можна.",
)
VOID_RATIO_REQUIRED = Text(
    "With groundwater, give the void ratios of the backfill and of the base soil.",
    "При наличии подземных вод задайте коэффициенты пористости засыпки и грунта основания.",
    "За наявності підземних вод задайте коефіцієнти пористості засипки та ґрунту основи.",
)
LOAD_CLASS_REQUIRED = Text(
    "The AK load needs its class K.",
    "Для нагрузки АК задайте класс K.",
    "Для навантаження АК задайте клас K.",
)
STRIP_ON_SLOPE = Text(
    "On sloping backfill the surcharge must cover the whole surface: no offset, strip or traffic.",
    "При наклонной засыпке нагрузка должна быть сплошной: без отступа, полосы и транспорта.",
    "За похилої засипки навантаження має бути суцільним: без відступу, смуги й транспорту.",
)
FLOATS = Text(
    "The uplift exceeds the weight (N = {force} kN): the wall floats.",
    "Взвешивающее давление превышает вес (N = {force} кН): стена всплывает.",
    "Зважувальний тиск перевищує вагу (N = {force} кН): стіна спливає.",
)
NOTHING_HOLDS = Text(
    "The holding force on this plane is zero.",
    "Удерживающая сила по этой плоскости равна нулю.",
    "Утримувальна сила по цій площині дорівнює нулю.",
)
TOO_INCLINED = Text(
    "The load is inclined at δI = {angle}°, so tan δI ≥ sin φI at φI = {phi}°: bearing capacity is not "
    "checked, and sliding decides.",
    "Равнодействующая наклонена под углом δI = {angle}°, и tg δI ≥ sin φI при φI = {phi}°: несущую "
    "способность не проверяют, решает расчёт на сдвиг.",
    "Рівнодійна нахилена під кутом δI = {angle}°, тож tg δI ≥ sin φI за φI = {phi}°: несучу здатність не "
    "перевіряють, визначальним є розрахунок на зрушення.",
)
RESTS_ON_R = Text(
    "As tan δI ≥ sin φI, bearing capacity is not checked: the base is judged by sliding and by R alone.",
    "Так как tg δI ≥ sin φI, несущая способность не проверена: основание оценено только по сдвигу и по R.",
    "Оскільки tg δI ≥ sin φI, несучу здатність не перевірено: основу оцінено лише за зрушенням і за R.",
)
NO_BEARING = Text(
    "The bearing capacity is zero.",
    "Несущая способность основания равна нулю.",
    "Несуча здатність основи дорівнює нулю.",
)
UNSTABILISED = Text(
    "The formula holds for stabilised soil only.",
    "Формула применима только к грунтам в стабилизированном состоянии.",
    "Формула застосовна лише до ґрунтів у стабілізованому стані.",
)
ON_ROCK = Text(
    "The base is rock.",
    "Основание скальное.",
    "Основа скельна.",
)
HEEL_IS_LONG = Text(
    "The heel is long: the slip plane reaches the surface without meeting the stem.",
    "Задняя консоль длинная: плоскость скольжения выходит на поверхность, не пересекая стенку.",
    "Задня консоль довга: площина ковзання виходить на поверхню, не перетинаючи стінки.",
)
SLIDES_IF_LIGHT = Text(
    "With the factor 0.9 of 7.16 on the holding soil, the wall would slide (utilisation {ratio}).",
    "С коэффициентом 0,9 по п. 7.16 к удерживающему грунту устойчивость против сдвига не обеспечена "
    "(коэффициент использования {ratio}).",
    "З коефіцієнтом 0,9 за п. 7.16 до утримувального ґрунту стійкість проти зрушення не забезпечено "
    "(коефіцієнт використання {ratio}).",
)
LEDGE_WITHOUT_FOOTING = Text(
    "Ledges need a footing: give its height, or set both ledges to 0.",
    "Уступы возможны только при фундаменте: задайте его высоту или нулевые уступы.",
    "Уступи можливі лише за наявності фундаменту: задайте його висоту або нульові уступи.",
)
CHEEK_ARM_REQUIRED = Text(
    "The back cheek needs the arm z of the vertical force.",
    "Для тыльной стенки паза задайте плечо z вертикальной силы.",
    "Для тильної стінки паза задайте плече z вертикальної сили.",
)
NO_SEISMIC_AT_REST = Text(
    "The norm gives no at-rest pressure in an earthquake.",
    "Давление покоя при сейсмическом воздействии нормой не установлено.",
    "Тиску в стані спокою за сейсмічного впливу норма не встановлює.",
)
STRUTTED = Text(
    "Struts or the floor stop the footing from sliding (8.47).",
    "Сдвигу фундамента препятствуют распорки или пол (п. 8.47).",
    "Зрушенню фундаменту перешкоджають розпірки або підлога (п. 8.47).",
)
NO_STRUTS = Text(
    "There are no struts.",
    "Распорок нет.",
    "Розпірок немає.",
)
FLEXIBLE_WALL = Text(
    "The ratio is under 0.06, so the wall counts as flexible; a pile or diaphragm wall is still designed "
    "by free earth support (8.27).",
    "Отношение меньше 0,06, стена считается гибкой; свайные и траншейные стены всё равно рассчитывают по "
    "схеме свободного опирания (п. 8.27).",
    "Відношення менше за 0,06, стіну вважають гнучкою; пальові й траншейні стіни однаково розраховують за"
    " схемою вільного обпирання (п. 8.27).",
)
STANDS_UNAIDED = Text(
    "There is no thrust at the level of the excavation: cohesion holds the soil.",
    "На уровне дна котлована активного давления нет: грунт удерживается сцеплением.",
    "На рівні дна котловану активного тиску немає: ґрунт утримується зчепленням.",
)
NO_EMBEDMENT = Text(
    "No embedment up to three times the retained height balances the wall.",
    "Равновесие не достигается при заглублении до трёх высот подпора.",
    "Рівновага не досягається за заглиблення до трьох висот підпору.",
)
NOT_ANCHORED = Text(
    "The piles hold a landslide and have no anchor.",
    "Сваи удерживают оползень и не имеют анкера.",
    "Палі утримують зсув і не мають анкера.",
)
NO_LANDSLIDE = Text(
    "The wall is anchored and holds no landslide.",
    "Стена заанкерена, оползневого давления нет.",
    "Стіна заанкерена, зсувного тиску немає.",
)
FORCES_OR_SLICES = Text(
    "Give either both the driving and the resisting force, or the slices, and leave the other blank.",
    "Задайте либо обе силы, сдвигающую и удерживающую, либо отсеки; остальное оставьте пустым.",
    "Задайте або обидві сили, зсувну й утримувальну, або відсіки; решту залиште порожньою.",
)
SLOPE_IS_STABLE = Text(
    "The slope already has the required factor: there is no landslide force.",
    "Склон уже имеет требуемый коэффициент устойчивости: оползневого давления нет.",
    "Схил уже має потрібний коефіцієнт стійкості: зсувного тиску немає.",
)
NOTHING_DRIVES = Text(
    "The sum of the driving forces is not positive; check the signs of α.",
    "Сумма сдвигающих сил не положительна; проверьте знаки углов α.",
    "Сума зсувних сил не є додатною; перевірте знаки кутів α.",
)
NO_SLIP_FACTOR = Text(
    "No factor of stability balances these slices.",
    "Для этих отсеков равновесие не достигается ни при каком коэффициенте устойчивости.",
    "Для цих відсіків рівновага не досягається за жодного коефіцієнта стійкості.",
)
NO_CIRCLE = Text(
    "No admissible slip circle is found; check the strength of the soils.",
    "Допустимая поверхность скольжения не найдена; проверьте прочностные характеристики грунтов.",
    "Допустимої поверхні ковзання не знайдено; перевірте характеристики міцності ґрунтів.",
)
CENTRE_TOO_LOW = Text(
    "The centre is too low: the arc must reach the ground below it on both sides of the wall.",
    "Центр расположен слишком низко: дуга должна выходить на поверхность ниже него по обе стороны стены.",
    "Центр розташовано надто низько: дуга має виходити на поверхню нижче за нього з обох боків стіни.",
)
CIRCLE_ON_BOUNDS = Text(
    "The worst circle lies on the bounds of the search: a larger one may be worse. Check the slope as a "
    "whole.",
    "Наиболее опасная окружность лежит на границе области поиска: большая может оказаться опаснее. "
    "Проверьте склон в целом.",
    "Найнебезпечніше коло лежить на межі області пошуку: більше коло може виявитися небезпечнішим. "
    "Перевірте схил у цілому.",
)
NO_HEIGHT_LIMIT = Text(
    "The height is limited only at seismic intensity 8 and 9.",
    "Высота ограничена только при сейсмичности 8 и 9 баллов.",
    "Висоту обмежено лише за сейсмічності 8 і 9 балів.",
)
TOO_THIN = Text(
    "The section is too thin for this moment without compression steel.",
    "Без сжатой арматуры сечение недостаточно для этого момента.",
    "Без стиснутої арматури переріз недостатній для цього моменту.",
)
ONE_ROW_OF_BARS = Text(
    "Give exactly one row of bars for: {member}.",
    "Задайте ровно одну строку арматуры для элемента: {member}.",
    "Задайте рівно один рядок арматури для елемента: {member}.",
)
BOTH_FACES = Text(
    "The moment changes sign between load cases ({member}): place these bars on both faces.",
    "Момент меняет знак в разных сочетаниях ({member}): эту арматуру ставят у обеих граней.",
    "Момент змінює знак у різних сполученнях ({member}): цю арматуру ставлять біля обох граней.",
)
BARS_DO_NOT_FIT = Text(
    "The bars do not fit in the pile with a clear gap of one diameter.",
    "Стержни не размещаются в свае с зазором в один диаметр.",
    "Стрижні не вміщуються в палі із зазором в один діаметр.",
)
SURVEY_TOO_COARSE = Text(
    "The errors of the survey already exceed 0.15 of the contour interval.",
    "Погрешности съёмки уже превышают 0,15 высоты сечения рельефа.",
    "Похибки знімання вже перевищують 0,15 висоти перерізу рельєфу.",
)
TESTS_ALIKE = Text(
    "At least two tests at different normal stresses are needed.",
    "Нужны хотя бы два испытания при разных нормальных напряжениях.",
    "Потрібні щонайменше два випробування за різних нормальних напружень.",
)
NEGATIVE_STRENGTH = Text(
    "φ or c comes out negative: check the data.",
    "Значение φ или c получилось отрицательным: проверьте данные.",
    "Значення φ або c вийшло від'ємним: перевірте дані.",
)
CHECKED_AT_LIMIT = Text(
    "The load is too inclined for the table of bearing factors, so those of the limit angle are used; "
    "where tan δI ≥ sin φI, 8.9 itself asks for no check.",
    "Наклон нагрузки выходит за таблицу коэффициентов несущей способности, поэтому приняты коэффициенты"
    " для предельного угла; при tg δI ≥ sin φI п. 8.9 этой проверки не требует.",
    "Нахил навантаження виходить за межі таблиці коефіцієнтів несучої здатності, тому прийнято "
    "коефіцієнти для граничного кута; за tg δI ≥ sin φI п. 8.9 цієї перевірки не вимагає.",
)
WATER_ABOVE_PROP = Text(
    "The water table ({depth} m deep) must lie below the underside of the floor ({cover} m).",
    "Уровень подземных вод (глубина {depth} м) должен быть ниже низа перекрытия ({cover} м).",
    "Рівень підземних вод (глибина {depth} м) має бути нижче за низ перекриття ({cover} м).",
)
NOTHING_TO_LEAVE_OUT = Text(
    "No surcharge, groundwater or earthquake is entered, so there is one combination.",
    "Нагрузка на засыпке, подземные воды и сейсмика не заданы: сочетание одно.",
    "Навантаження на засипці, підземні води та сейсмічний вплив не задано: сполучення одне.",
)
NO_LEDGES = Text(
    "The footing has no ledges.",
    "Уступов у фундамента нет.",
    "Фундамент не має уступів.",
)
ROCK_REQUIRED = Text(
    "A rock base needs its coefficient of friction, rock_friction, and its compressive strength, "
    "rock_strength_mpa.",
    "Для скального основания нужны коэффициент трения rock_friction и предел прочности на сжатие "
    "rock_strength_mpa.",
    "Для скельної основи потрібні коефіцієнт тертя rock_friction і границя міцності на стиск "
    "rock_strength_mpa.",
)
NO_STRENGTH = Text(
    "The soil round the pile has neither friction nor cohesion.",
    "У грунта вокруг сваи нет ни трения, ни сцепления.",
    "Ґрунт навколо палі не має ні тертя, ні зчеплення.",
)
BOND_OVER_STRENGTH = Text(
    "The shear strength of a joint, bond_strength_mpa = {bond}, cannot exceed the compressive strength, "
    "compressive_strength_mpa = {strength}.",
    "Сопротивление шва срезу bond_strength_mpa = {bond} не может превышать сопротивление сжатию "
    "compressive_strength_mpa = {strength}.",
    "Опір шва зрізу bond_strength_mpa = {bond} не може перевищувати опір стиску compressive_strength_mpa "
    "= {strength}.",
)
HEEL_IS_SHORT = Text(
    "The heel is short, so by 7.41 the soil also presses on the stem, and the forces may be greater than "
    "on this one plane: see WALL_SHORT_HEEL_LOADS and WALL_CANTILEVER_MEMBERS.",
    "Задняя консоль короткая: по п. 7.41 грунт давит и на стенку, поэтому усилия могут быть больше, чем "
    "при одной плоскости; см. WALL_SHORT_HEEL_LOADS и WALL_CANTILEVER_MEMBERS.",
    "Задня консоль коротка: за п. 7.41 ґрунт тисне й на стінку, тому зусилля можуть бути більшими, ніж за "
    "однієї площини; див. WALL_SHORT_HEEL_LOADS і WALL_CANTILEVER_MEMBERS.",
)
NO_UPLIFT = Text(
    "No groundwater stands above the base.",
    "Выше подошвы подземных вод нет.",
    "Вище підошви підземних вод немає.",
)
GROUPS_REVERSED = Text(
    "{soil}: φ or c of group I exceeds that of group II, although group I is the more cautious estimate. "
    "Check that both groups describe the same soil.",
    "{soil}: φ или c для I группы больше, чем для II, хотя I группа — более осторожная оценка. Проверьте, "
    "что обе группы описывают один грунт.",
    "{soil}: φ або c для I групи більше, ніж для II, хоча I група — обережніша оцінка. Перевірте, чи "
    "обидві групи описують один ґрунт.",
)
GROUPS_APART = Text(
    "{soil}: the values of groups I and II lie far apart (φ by more than 8°, c by more than 3 times and "
    "10 kPa, or γ by more than 15 %). Check that both groups describe the same soil.",
    "{soil}: характеристики I и II групп сильно расходятся (φ более чем на 8°, c более чем втрое и на 10 "
    "кПа или γ более чем на 15 %). Проверьте, что обе группы описывают один грунт.",
    "{soil}: характеристики I та II груп дуже різняться (φ більш ніж на 8°, c більш ніж утричі й на 10 "
    "кПа або γ більш ніж на 15 %). Перевірте, чи обидві групи описують один ґрунт.",
)
STRENGTHS_CONTRADICT = Text(
    "{name} = {value} contradicts {other} = {given}: with that, expect {low} to {high} MPa. Enter all the "
    "values of one class.",
    "{name} = {value} противоречит {other} = {given}: при нём ожидается от {low} до {high} МПа. Задайте "
    "все характеристики одного класса.",
    "{name} = {value} суперечить {other} = {given}: за нього очікується від {low} до {high} МПа. Задайте "
    "всі характеристики одного класу.",
)
FIXED_EARTH_METHOD = Text(
    "A cantilever in the ground: the least depth at which the moments of the pressures above it balance",
    "Консоль, защемлённая в грунте: наименьшая глубина, относительно которой уравновешены моменты давлений",
    "Консоль, защемлена в ґрунті: найменша глибина, відносно якої врівноважено моменти тисків",
)
NO_STAGE_EMBEDMENT = Text(
    "Before the anchor is set, no embedment up to three times the retained height balances the wall; set "
    "the anchor higher.",
    "До установки анкера равновесие не достигается при заглублении до трёх высот подпора; расположите "
    "анкер выше.",
    "До встановлення анкера рівновага не досягається за заглиблення до трьох висот підпору; розташуйте "
    "анкер вище.",
)
ACTIVE_GOVERNS = Text(
    "The active pressure of the sliding mass, {active} kN/m, exceeds the landslide force, {slide} kN/m, "
    "and is taken as the load.",
    "Активное давление оползневой массы, {active} кН/м, больше оползневого, {slide} кН/м, и принято в "
    "расчёт.",
    "Активний тиск зсувної маси, {active} кН/м, більший за зсувний, {slide} кН/м, і його прийнято в "
    "розрахунок.",
)
PART_TOO_LARGE = Text(
    "{part} = {size} must be less than {whole} = {limit}.",
    "{part} = {size} должно быть меньше, чем {whole} = {limit}.",
    "{part} = {size} має бути меншим, ніж {whole} = {limit}.",
)
PART_EXCEEDS = Text(
    "{part} = {size} cannot exceed {whole} = {limit}.",
    "{part} = {size} не может превышать {whole} = {limit}.",
    "{part} = {size} не може перевищувати {whole} = {limit}.",
)
SLIDE_TOO_LIGHT = Text(
    "The driving force of the whole slide, {force} kN, is less than its active pressure alone. If the "
    "forces are in tf, multiply them by 9.81.",
    "Сдвигающая сила всего оползня, {force} кН, меньше одного только активного давления. Если силы заданы "
    "в тс, умножьте их на 9,81.",
    "Зсувна сила всього зсуву, {force} кН, менша за сам лише активний тиск. Якщо сили задано в тс, "
    "помножте їх на 9,81.",
)
ROCK_IS_SAMPLE = Text(
    "rock_friction = {friction} and rock_strength_mpa = {strength} are the samples that a template opens "
    "with. Enter the values from your survey.",
    "rock_friction = {friction} и rock_strength_mpa = {strength} — значения из примера в шаблоне. Введите "
    "значения по данным изысканий.",
    "rock_friction = {friction} і rock_strength_mpa = {strength} — значення з прикладу в шаблоні. Введіть "
    "значення за даними вишукувань.",
)
ONLY_POSITION = Text(
    "The least weight is checked only for sliding and flotation.",
    "При наименьшем весе проверяются только сдвиг и всплытие.",
    "За найменшої ваги перевіряють лише зрушення та спливання.",
)
