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
    "every order of the factors 1, 0.9 and 0.7 is tried, and the weight is also taken with a load factor of "
    "0.9.",
    "перебраны все порядки коэффициентов 1; 0,9 и 0,7, а вес учтён также с коэффициентом надёжности 0,9.",
    "перебрано всі порядки коефіцієнтів 1; 0,9 і 0,7, а вагу враховано також із коефіцієнтом надійності 0,9.",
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
ACROSS_TENSION = supplied(
    "the resistance to tension across the grain is lost in the scan; 0.15, 0.10 and 0.08 MPa for middle "
    "layers of pine of grades 1, 2 and 3 are recalled and unconfirmed.",
    "сопротивление растяжению поперёк волокон утрачено в скане; 0,15; 0,10 и 0,08 МПа для средних слоёв из "
    "сосны 1, 2 и 3 сорта приведены по памяти и не подтверждены.",
    "опір розтягу поперек волокон утрачено у скані; 0,15; 0,10 і 0,08 МПа для середніх шарів із сосни 1, 2 "
    "і 3 сорту наведено з пам'яті й не підтверджено.",
)
SLENDERNESS_LIMIT = project_rule(
    "the slenderness of an arch is limited to 120, as for compression chords.",
    "гибкость арки ограничена значением 120, как для сжатых поясов.",
    "гнучкість арки обмежено значенням 120, як для стиснутих поясів.",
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

OF_FORCES = (STATICS, EVERY_COMBINATION, HALF_SPAN_SNOW)
OF_CHECKS = (*OF_FORCES, CROWN_FORCE, UNBRACED_EXPONENT, TENSION_BENDING)
