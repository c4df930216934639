"""What does not come straight from the print."""

from xlcalc.core import corrected, external, inferred, project_rule, supplied

PURLIN_SPACING = inferred(
    "the formula for the purlin spacing is damaged, and the depth ratios beside it are lost.",
    "формула шага прогонов повреждена, а относительные высоты при ней утрачены.",
    "формулу кроку прогонів пошкоджено, а відносні висоти при ній утрачено.",
)
DENSITY = supplied(
    "the table of timber densities is lost in the scan.",
    "таблица плотности древесины утрачена в скане.",
    "таблицю густини деревини втрачено у скані.",
)
SNOW_TABLE = external(
    "snow weights by region are not in the manual: those of 2011 are recalled from SP 20.13330.",
    "вес снегового покрова по районам в пособии не приведён: значения 2011 года взяты из СП 20.13330 по "
    "памяти.",
    "вагу снігового покриву за районами в посібнику не наведено: значення 2011 року взято зі СП 20.13330 з "
    "пам'яті.",
)
HALF_SPAN_SNOW = external(
    "the curved snow schemes are also laid on one half alone, as SP 20.13330 is recalled to require.",
    "криволинейные схемы снега приложены и на одной половине пролёта, как требует СП 20.13330 (по памяти).",
    "криволінійні схеми снігу прикладено й на одній половині прольоту, як вимагає СП 20.13330 (з пам'яті).",
)
PITCHED_SNOW = inferred(
    "on a pointed arch, μ falls from 1 at 30° to 0 at 60°, snow lies where the slope is at most 60°, and "
    "the vault's schemes are added for a crown slope up to 15°; the figure is lost.",
    "на стрельчатой арке μ убывает от 1 при 30° до 0 при 60°, снег лежит при уклоне до 60°, а при уклоне в "
    "коньке до 15° добавлены схемы для свода; рисунок утрачен.",
    "на стрілчастій арці μ спадає від 1 за 30° до 0 за 60°, сніг лежить за ухилу до 60°, а за ухилу в "
    "гребені до 15° додано схеми для склепіння; рисунок утрачено.",
)
COVERED_CHORD = project_rule(
    "unless entered, the roof slope for snow is that of the chord of the snow-covered part, which gives "
    "more snow than the manual's whole chord.",
    "если уклон для снега не задан, принят уклон хорды заснеженной части: он даёт больше снега, чем вся "
    "хорда в пособии.",
    "якщо ухил для снігу не задано, прийнято ухил хорди засніженої частини: він дає більше снігу, ніж уся "
    "хорда в посібнику.",
)
WIND_TABLES = external(
    "w0 and k(ze) are not in the manual and are recalled from SP 20.13330.",
    "таблиц w0 и k(ze) в пособии нет, они взяты из СП 20.13330 по памяти.",
    "таблиць w0 і k(ze) у посібнику немає, їх узято зі СП 20.13330 з пам'яті.",
)
WIND_COEFFICIENTS = supplied(
    "the graph of aerodynamic coefficients is lost, and the manual has no data on pulsation.",
    "график аэродинамических коэффициентов утрачен, а данных о пульсации в пособии нет.",
    "графік аеродинамічних коефіцієнтів утрачено, а даних про пульсацію в посібнику немає.",
)
STATICS = corrected(
    "forces come from equilibrium; the manual's hand formulas for wind and for N are wrong.",
    "усилия найдены из равновесия; ручные формулы пособия для ветра и для N ошибочны.",
    "зусилля знайдено з рівноваги; ручні формули посібника для вітру та для N помилкові.",
)
EVERY_COMBINATION = project_rule(
    "every order of the factors 1, 0.9 and 0.7 is tried, each live point load may be absent, and the weight "
    "is also taken with a load factor of 0.9.",
    "перебраны все порядки коэффициентов 1; 0,9 и 0,7, каждая временная сила может отсутствовать, а вес "
    "учтён также с коэффициентом надёжности 0,9.",
    "перебрано всі порядки коефіцієнтів 1; 0,9 і 0,7, кожна тимчасова сила може бути відсутня, а вагу "
    "враховано також із коефіцієнтом надійності 0,9.",
)
CROWN_FORCE = project_rule(
    "ξ takes the compression at the crown; on a pointed arch, the greatest at the crown and the quarter "
    "spans.",
    "в ξ принято сжатие в коньке, а для стрельчатой арки наибольшее в коньке и четвертях пролёта.",
    "у ξ прийнято стиск у гребені, а для стрілчастої арки найбільший у гребені та чвертях прольоту.",
)
FACTOR_SCOPE = external(
    "which resistances take the factors for depth, layers and curvature is recalled from SP 64.13330.2011.",
    "к каким сопротивлениям вводятся коэффициенты высоты, слоёв и гнутья, принято по СП 64.13330.2011 по "
    "памяти.",
    "до яких опорів уводять коефіцієнти висоти, шарів і гнуття, прийнято за СП 64.13330.2011 з пам'яті.",
)
LAST_DEPTH = inferred(
    "the last heading of the table of depth factors is lost and is taken as 120 cm.",
    "последний заголовок таблицы коэффициентов высоты утрачен и принят равным 120 см.",
    "останній заголовок таблиці коефіцієнтів висоти втрачено, його прийнято рівним 120 см.",
)
WIND_DURATION = inferred(
    "the factor 1.2 on resistance, which the manual uses without a reason, is given only to combinations "
    "with wind.",
    "коэффициент 1,2 к сопротивлению, применённый в пособии без пояснения, введён только в сочетаниях с "
    "ветром.",
    "коефіцієнт 1,2 до опору, застосований у посібнику без пояснення, уведено лише у сполученнях із вітром.",
)
IN_PLANE = inferred(
    "the formula for stability in the plane is a scrap in the scan; it is kept in the manual's stricter "
    "form, with the greater of N and N0.",
    "от формулы устойчивости в плоскости в скане остался обрывок; сохранён более строгий вид из пособия с "
    "большей из сил N и N0.",
    "від формули стійкості у площині у скані лишився уривок; збережено суворіший вигляд із посібника з "
    "більшою із сил N і N0.",
)
SHEAR = inferred(
    "the manual names the shear check but does not print its formula.",
    "пособие называет проверку на скалывание, но не приводит её формулу.",
    "посібник називає перевірку на сколювання, але не наводить її формули.",
)
UNBRACED_EXPONENT = external(
    "n = 2 for a tension edge with no braces is from SP 64.13330, not from the manual.",
    "n = 2 при нераскреплённой растянутой кромке принято по СП 64.13330, а не по пособию.",
    "n = 2 за нерозкріпленої розтягнутої кромки прийнято за СП 64.13330, а не за посібником.",
)
DEFLECTION = external(
    "deflection is an addition, not in the manual: virtual work, with E = 10000 MPa and G = 500 MPa as "
    "recalled from SP 64.13330.2011.",
    "прогиб — дополнение, в пособии его нет: интеграл Мора при E = 10000 МПа и G = 500 МПа по СП "
    "64.13330.2011 (по памяти).",
    "прогин — доповнення, у посібнику його немає: інтеграл Мора за E = 10000 МПа і G = 500 МПа за СП "
    "64.13330.2011 (з пам'яті).",
)
DEFLECTION_LIMIT = project_rule(
    "no table names arches, so the deflection is limited by span as for beams, under the weight and each "
    "snow case.",
    "арки в таблицах не названы, поэтому прогиб от веса и каждой схемы снега ограничен по пролёту, как для "
    "балок.",
    "арки в таблицях не названо, тому прогин від ваги та кожної схеми снігу обмежено за прольотом, як для "
    "балок.",
)
RADIAL_TENSION = external(
    "tension across the grain is an addition, not in the manual: the curved-bar formula as recalled from SP "
    "64.13330.2011.",
    "растяжение поперёк волокон — дополнение, в пособии его нет: формула кривого бруса по СП 64.13330.2011 "
    "(по памяти).",
    "розтяг поперек волокон — доповнення, у посібнику його немає: формула кривого бруса за СП 64.13330.2011 "
    "(з пам'яті).",
)
ACROSS_TENSION = external(
    "the resistance to tension across the grain is lost in the scan. Unless entered, it is 0.15, 0.10 and "
    "0.08 MPa for grades 1, 2 and 3, as recalled from SP 64.13330.2011, times the least factor of a species "
    "weaker than pine. SP 64.13330.2017 gives about 10 % less under snow.",
    "сопротивление растяжению поперёк волокон утрачено в скане. Если оно не задано, приняты 0,15; 0,10 и "
    "0,08 МПа для 1, 2 и 3 сорта по СП 64.13330.2011 (по памяти), а для пород слабее сосны — с наименьшим из "
    "их коэффициентов. СП 64.13330.2017 при снеге даёт примерно на 10 % меньше.",
    "опір розтягу поперек волокон утрачено у скані. Якщо його не задано, прийнято 0,15; 0,10 і 0,08 МПа для "
    "1, 2 і 3 сорту за СП 64.13330.2011 (з пам'яті), а для порід, слабших за сосну, — з найменшим із їхніх "
    "коефіцієнтів. СП 64.13330.2017 за снігу дає приблизно на 10 % менше.",
)
SLENDERNESS_LIMIT = project_rule(
    "the slenderness of an arch, in its plane and between braces, is limited to 120, as for compression "
    "chords.",
    "гибкость арки в плоскости и между связями ограничена значением 120, как для сжатых поясов.",
    "гнучкість арки у площині та між в'язями обмежено значенням 120, як для стиснутих поясів.",
)
ROCKER = inferred(
    "the formula for a rocker hinge is damaged in the scan.",
    "формула плиточного шарнира повреждена в скане.",
    "формулу плиткового шарніра пошкоджено у скані.",
)
WORST_BOLT = inferred(
    "the formula for the worst bolt of a shoe is damaged, and no example checks it.",
    "формула усилия в крайнем болте башмака повреждена и не проверена примером.",
    "формулу зусилля в крайньому болті башмака пошкоджено й не перевірено прикладом.",
)
DOWEL_FACTORS = external(
    "the factor m on dowels, and the rise of the angle factor to 1 at 0°, are recalled from SP "
    "64.13330.2011.",
    "коэффициент m для нагелей и рост коэффициента угла до 1 при 0° приняты по СП 64.13330.2011 по памяти.",
    "коефіцієнт m для нагелів і зростання коефіцієнта кута до 1 за 0° прийнято за СП 64.13330.2011 з "
    "пам'яті.",
)
STEEL_SIDE_PLATES = external(
    "between steel plates a bolt has its greatest bending capacity, as recalled from SP 64.13330.2011; its "
    "force is taken across the grain.",
    "при стальных накладках принята наибольшая несущая способность болта по изгибу (СП 64.13330.2011, по "
    "памяти); усилие считается направленным поперёк волокон.",
    "за сталевих накладок прийнято найбільшу несучу здатність болта за згином (СП 64.13330.2011, з "
    "пам'яті); зусилля вважається спрямованим поперек волокон.",
)
SHOE_LAYOUT = inferred(
    "the drawing of the shoe is lost: a middle rib is taken to halve the bearing length, as the example's "
    "numbers suggest, and the plate to be a cantilever outside the two side ribs.",
    "чертёж башмака утрачен: принято, что среднее ребро делит длину опирания пополам, как следует из чисел "
    "примера, а за двумя боковыми рёбрами плита работает как консоль.",
    "креслення башмака втрачено: прийнято, що середнє ребро ділить довжину спирання навпіл, як випливає з "
    "чисел прикладу, а за двома бічними ребрами плита працює як консоль.",
)
TRAPEZOID = corrected(
    "the divisors are recalculated by statics; the printed 12.4 should be 12.21.",
    "делители пересчитаны по статике; вместо напечатанного 12,4 должно быть 12,21.",
    "дільники перераховано за статикою; замість надрукованого 12,4 має бути 12,21.",
)
TENSION_BENDING = external(
    "tension with bending is an addition, not in the manual: the formula as recalled from SP 64.13330.2011, "
    "on the gross section.",
    "растяжение с изгибом — дополнение, в пособии его нет: формула по СП 64.13330.2011 (по памяти), для "
    "сечения без ослаблений.",
    "розтяг зі згином — доповнення, у посібнику його немає: формула за СП 64.13330.2011 (з пам'яті), для "
    "перерізу без ослаблень.",
)
CONTACT_WIDTH = corrected(
    "the timber bears only on the width of the crown plate; the manual's example takes the whole section.",
    "древесина сминается только по ширине коньковой пластины; в примере пособия взята вся ширина сечения.",
    "деревина зминається лише по ширині гребеневої пластини; у прикладі посібника взято всю ширину перерізу.",
)
BETWEEN_ROWS = project_rule(
    "in double shear with 0.5c < a < c the table has no row for the thicker member, so the lower of its "
    "neighbours is taken.",
    "для двухсрезного соединения при 0,5c < a < c в таблице нет строки для толстого элемента, поэтому "
    "принята меньшая из соседних.",
    "для двозрізного з'єднання за 0,5c < a < c у таблиці немає рядка для товстого елемента, тому прийнято "
    "менший із сусідніх.",
)
BETWEEN_BRACES = external(
    "between braces the arch is checked as a strut and in lateral stability however close they are (SP "
    "64.13330.2017, 7.2 and 7.20); the manual excuses close braces.",
    "между связями арка проверяется как сжатый стержень и на устойчивость плоской формы при любом их шаге "
    "(СП 64.13330.2017, пп. 7.2 и 7.20); пособие при частых связях этого не требует.",
    "між в'язями арку перевіряють як стиснутий стрижень і на стійкість плоскої форми за будь-якого їх кроку "
    "(СП 64.13330.2017, пп. 7.2 і 7.20); посібник за частих в'язей цього не вимагає.",
)
LONG_TERM = external(
    "while the weight gives over 80 % of the stress, every resistance is multiplied by 0.8 and none is "
    "raised for wind (SP 64.13330.2017, table 4: 0.53/0.66). Snow, wind and live loads may be less than "
    "full, so they count up to a total of 1.25·G.",
    "пока вес даёт более 80 % напряжения, все сопротивления умножены на 0,8 и не повышены на ветер (СП "
    "64.13330.2017, таблица 4, режимы Б и Г: 0,53/0,66). Снег, ветер и временные силы могут быть неполными, "
    "поэтому они учтены до суммы 1,25·G.",
    "поки вага дає понад 80 % напруження, усі опори помножено на 0,8 і не підвищено на вітер (СП "
    "64.13330.2017, таблиця 4, режими Б і Г: 0,53/0,66). Сніг, вітер і тимчасові сили можуть бути неповними, "
    "тому їх ураховано до суми 1,25·G.",
)
BOLT_SPACING = external(
    "steel bolts stand at least 7d apart and from an end along the grain, 3.5d apart across it and 3d from "
    "an edge (SP 64.13330.2017, 8.20); the closer spacing of thin packs is not used.",
    "стальные болты ставят не ближе 7d друг от друга и от торца вдоль волокон, 3,5d поперёк волокон и 3d от "
    "кромки (СП 64.13330.2017, п. 8.20); уменьшенные расстояния для тонких пакетов не используются.",
    "сталеві болти ставлять не ближче за 7d один від одного й від торця вздовж волокон, 3,5d поперек волокон "
    "і 3d від кромки (СП 64.13330.2017, п. 8.20); зменшені відстані для тонких пакетів не використано.",
)
SPLITTING = external(
    "splitting at bolts is not in the manual: it follows SP 64.13330.2017, 8.15, with w = 1 and the factors "
    "of tension across the grain under snow, 0.66 × 0.9/1.4. Bolts near an end take the 0.5 of a "
    "cantilever's edge.",
    "раскалывания у болтов в пособии нет: оно проверено по п. 8.15 СП 64.13330.2017 при w = 1 с "
    "коэффициентами растяжения поперёк волокон при снеге 0,66 × 0,9/1,4. Для болтов у торца принят "
    "коэффициент 0,5, как на краю консоли.",
    "розколювання біля болтів у посібнику немає: його перевірено за п. 8.15 СП 64.13330.2017 за w = 1 з "
    "коефіцієнтами розтягу поперек волокон за снігу 0,66 × 0,9/1,4. Для болтів біля торця прийнято "
    "коефіцієнт 0,5, як на краю консолі.",
)
COVER_LAYOUT = project_rule(
    "the cover plates are horizontal, cross the axis of the arch midway between the rows of bolts, end 7d "
    "beyond the outer row, and work as beams on those rows.",
    "накладки горизонтальны, пересекают ось арки посередине между рядами болтов, выступают за дальний ряд на "
    "7d и работают как балки на этих рядах.",
    "накладки горизонтальні, перетинають вісь арки посередині між рядами болтів, виступають за дальній ряд "
    "на 7d і працюють як балки на цих рядах.",
)
END_SHEAR = project_rule(
    "at a joint the timber carries the shear force on no more depth than bears on the steel, as if its end "
    "were cut down to that.",
    "в узле древесина воспринимает поперечную силу только на высоте, опёртой на сталь, как если бы торец был "
    "подрезан до неё.",
    "у вузлі деревина сприймає поперечну силу лише на висоті, обпертій на сталь, так ніби торець підрізано "
    "до неї.",
)
PIN_RESULTANT = corrected(
    "the hinge pin bears the resultant of N and Q; the manual's example takes N alone.",
    "валик шарнира сминается равнодействующей N и Q; в примере пособия взята только N.",
    "валик шарніра зминається рівнодійною N і Q; у прикладі посібника взято лише N.",
)
PIN_SHEAR = external(
    "the shear pin is also checked in shear, against 0.58 Ry (SP 16.13330.2017, table 2).",
    "упорный штырь проверен также на срез по 0,58 Ry (СП 16.13330.2017, таблица 2).",
    "упорний штир перевірено також на зріз за 0,58 Ry (СП 16.13330.2017, таблиця 2).",
)
SLOPING_CROWN = project_rule(
    "the plates of a sloping crown are vertical; the horizontal force on them, and the vertical one unless "
    "entered, are the greatest that N and Q allow.",
    "пластины конька с уклоном вертикальны; горизонтальная сила на них, а также вертикальная, если она не "
    "задана, приняты наибольшими возможными при данных N и Q.",
    "пластини гребеня з ухилом вертикальні; горизонтальну силу на них, а також вертикальну, якщо її не "
    "задано, прийнято найбільшими можливими за даних N і Q.",
)
CURVED_BAR = external(
    "a section deeper than 1/7 of its radius is checked for strength as a curved bar (SP 64.13330.2017, "
    "7.19); the 1/7 is recalled from the edition of 2011.",
    "сечение высотой более 1/7 радиуса проверено на прочность как кривой брус (СП 64.13330.2017, п. 7.19); "
    "граница 1/7 принята по редакции 2011 года по памяти.",
    "переріз заввишки понад 1/7 радіуса перевірено на міцність як кривий брус (СП 64.13330.2017, п. 7.19); "
    "межу 1/7 прийнято за редакцією 2011 року з пам'яті.",
)

OF_FORCES = (STATICS, EVERY_COMBINATION, HALF_SPAN_SNOW)
OF_CHECKS = (*OF_FORCES, CROWN_FORCE, BETWEEN_BRACES, UNBRACED_EXPONENT, TENSION_BENDING)
