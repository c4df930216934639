"""What does not come straight from the print."""

from xlcalc.core import corrected, external, inferred, project_rule, supplied

TABLE_1_LOST = supplied(
    "the body of table 1 is lost in the scan; take the base grade from a printed copy.",
    "значения табл. 1 в скане утрачены; возьмите исходную степень из печатного издания.",
    "значення табл. 1 у скані втрачено; візьміть вихідний ступінь із друкованого видання.",
)
FROST_STEPS_ORDER = project_rule(
    "the steps down are taken before the steps up, which gives the higher grade.",
    "снижения учтены раньше повышений, что даёт более высокую степень.",
    "зниження враховано раніше за підвищення, що дає вищий ступінь.",
)
TABLE_16_SHIFTED = corrected(
    "table 16 prints the 7 of stone 25 under mortar 75; its twin, table 4, puts it under mortar 50.",
    "в табл. 16 число 7 для камня 25 стоит под раствором 75; по табл. 4 оно относится к раствору 50.",
    "у табл. 16 число 7 для каменю 25 стоїть під розчином 75; за табл. 4 воно належить до розчину 50.",
)
RUBBLE_FACTORS_ORDER = project_rule(
    "for rubble, the factors of shape and age act before the gain from the soil is added, and the class "
    "after.",
    "для бута коэффициенты формы и возраста учтены до надбавки за грунт, а класс работы — после.",
    "для буту коефіцієнти форми й віку враховано до надбавки за ґрунт, а клас роботи — після.",
)
BEARING_CUBE_ROOT = inferred(
    "the index of the root in (2.13) is illegible; it is a cube root, as in later norms.",
    "показатель корня в (2.13) не читается; принят кубический, как в более поздних нормах.",
    "показник кореня в (2.13) не читається; прийнято кубічний, як у пізніших нормах.",
)
BEARING_CHECK = project_rule(
    "the chapter gives no check of bearing; the peak pressure is kept within R_sm, with ψ = 0.5 under a "
    "beam's end and 1 under a centring pad.",
    "проверки смятия в главе нет; наибольшее давление ограничено R_см при ψ = 0,5 под концом балки и 1 "
    "под центрирующей прокладкой.",
    "перевірки зминання в главі немає; найбільший тиск обмежено R_см за ψ = 0,5 під кінцем балки та 1 під"
    " центрувальною прокладкою.",
)
GROUP_OF_FRESH_MASONRY = project_rule(
    "table 27 has no group for mortar 2 or 0; group IV is taken.",
    "в табл. 27 нет группы для растворов 2 и 0; принята группа IV.",
    "у табл. 27 немає групи для розчинів 2 і 0; прийнято групу IV.",
)
BUCKLING_INTERPOLATED = project_rule(
    "table 32 is interpolated linearly.",
    "табл. 32 интерполируется линейно.",
    "табл. 32 інтерполюється лінійно.",
)
STOCKY = project_rule(
    "the slenderness is below the first row of table 32, whose φ = 0.99 is taken (on the safe side).",
    "гибкость меньше первой строки табл. 32; в запас принято её значение φ = 0,99.",
    "гнучкість менша за перший рядок табл. 32; у запас прийнято його значення φ = 0,99.",
)
MEAN_BUCKLING_FACTOR = inferred(
    "the formula for φ_i in §7.12 is damaged; it is the mean of φ and φ_c.",
    "формула для φ_и в §7.12 повреждена; принято среднее между φ и φ_с.",
    "формулу для φ_и в §7.12 пошкоджено; прийнято середнє між φ і φ_с.",
)
MOMENT_HEIGHT = project_rule(
    "the moment keeps its sign over the whole effective height (h' = l0, on the safe side).",
    "эпюра моментов принята однозначной на всей расчётной высоте (h' = l0, в запас).",
    "епюру моментів прийнято одного знака на всій розрахунковій висоті (h' = l0, у запас).",
)
WEAK_AXIS = project_rule(
    "φ is taken in the plane of bending, and the narrower side is checked for axial compression.",
    "φ принят в плоскости изгиба, а по меньшей стороне проверено центральное сжатие.",
    "φ прийнято в площині згину, а за меншою стороною перевірено центральний стиск.",
)
MESH_BUCKLING_RESTORED = inferred(
    "the scan has lost φ from (2.15); (2.25) at e0 = 0 restores it.",
    "в скане из (2.15) выпал φ; он восстановлен по (2.25) при e0 = 0.",
    "у скані з (2.15) випав φ; його відновлено за (2.25) при e0 = 0.",
)
BARS_IN_COMPRESSION = inferred(
    "with compressed bars m_k is 0.85. The scan reads 0.80, but it often turns 5 into 0, and no other factor "
    "of §5.9 ends in a zero. With 0.80 the capacity would be up to 6 % less.",
    "при сжатой арматуре m_к = 0,85. В скане 0,80, но в нём 5 часто распознано как 0, а другие коэффициенты "
    "§5.9 даны без нуля в конце. При 0,80 несущая способность была бы ниже на величину до 6 %.",
    "за стиснутої арматури m_к = 0,85. У скані 0,80, але в ньому 5 часто розпізнано як 0, а інші коефіцієнти "
    "§5.9 подано без нуля в кінці. За 0,80 несуча здатність була б нижчою на величину до 6 %.",
)
MESH_SPACING = external(
    "the chapter does not limit the spacing of meshes; they count only up to 400 mm apart and with cells up "
    "to 120 mm, as in later norms.",
    "шаг сеток в главе не ограничен; они учитываются только при шаге до 400 мм и ячейке до 120 мм, как в "
    "более поздних нормах.",
    "крок сіток у главі не обмежено; їх враховано лише за кроку до 400 мм і чарунки до 120 мм, як у пізніших "
    "нормах.",
)
MOMENTS_ABOUT_STEEL = project_rule(
    "with bars, S0 is taken about the tension steel, not the face: only then does (2.26) meet (2.28).",
    "при продольной арматуре S0 взят относительно растянутой арматуры, а не грани: только тогда (2.26) "
    "смыкается с (2.28).",
    "за поздовжньої арматури S0 взято відносно розтягнутої арматури, а не грані: лише тоді (2.26) "
    "змикається з (2.28).",
)
STEEL_MODULUS = external(
    "the modulus of steel, 2 100 000 kgf/cm², is not in this chapter.",
    "модуль упругости стали 2 100 000 кгс/см² в этой главе не приведён.",
    "модуль пружності сталі 2 100 000 кгс/см² у цій главі не наведено.",
)
EDGE_STRESS_WITH_BARS = project_rule(
    "§9.4 cites table 24 without a formula; the edge stress is compared with m_tr·R_tb.",
    "§9.4 ссылается на табл. 24 без формулы; краевое напряжение сравнивается с m_тр·R_р.и.",
    "§9.4 посилається на табл. 24 без формули; крайове напруження порівнюється з m_тр·R_р.и.",
)
THAW_MORTAR_LOST = supplied(
    "tables 37 and 38 (mortar grade at thaw) are lost in the scan; grade 0 is the safe choice.",
    "табл. 37 и 38 (марка раствора при оттаивании) в скане утрачены; марка 0 идёт в запас.",
    "табл. 37 і 38 (марка розчину під час відтавання) у скані втрачено; марка 0 йде в запас.",
)
UNBRACED_FRACTION_LOST = supplied(
    "the fraction of the limit β allowed to an unbraced member at thaw (§10.7) is lost in the scan.",
    "доля предельного β для нераскреплённых конструкций при оттаивании (§10.7) в скане утрачена.",
    "частку граничного β для нерозкріплених конструкцій під час відтавання (§10.7) у скані втрачено.",
)
WINTER_CRACKS = project_rule(
    "in winter masonry the 0.5 of table 36 also acts on joint opening (on the safe side).",
    "для зимней кладки коэффициент 0,5 по табл. 36 учтён и в расчёте по раскрытию швов (в запас).",
    "для зимової кладки коефіцієнт 0,5 за табл. 36 враховано й у розрахунку за розкриттям швів (у запас).",
)
FROZEN_RUBBLE = project_rule(
    "rubble laid by freezing takes the age of 28 days (§10.3) and the 0.8 of table 36 at both stages (on "
    "the safe side).",
    "для зимней бутовой кладки возраст 28 дней (§10.3) и коэффициент 0,8 по табл. 36 приняты в обеих "
    "стадиях (в запас).",
    "для зимової бутової кладки вік 28 днів (§10.3) і коефіцієнт 0,8 за табл. 36 прийнято в обох стадіях "
    "(у запас).",
)
GIVEN_FACTORS = supplied(
    "an α or m_k that is entered replaces table 12 or 23.",
    "заданное значение α или m_к заменяет табл. 12 или 23.",
    "задане значення α або m_к замінює табл. 12 або 23.",
)
THAW_ECCENTRICITY = inferred(
    "the limit of e0 at thaw is 0.25y. The scan of §10.1 reads 0.20y, but it often turns 5 into 0, and SP "
    "15.13330.2020, 10.10 has 0.25y. With 0.20y this utilisation would be 1.25 times greater.",
    "предел e0 при оттаивании равен 0,25y. В скане §10.1 стоит 0,20y, но в нём 5 часто распознано как 0, "
    "а в СП 15.13330.2020, п. 10.10 дано 0,25y. При 0,20y коэффициент использования был бы в 1,25 раза "
    "больше.",
    "межа e0 під час відтавання дорівнює 0,25y. У скані §10.1 стоїть 0,20y, але в ньому 5 часто "
    "розпізнано як 0, а в СП 15.13330.2020, п. 10.10 подано 0,25y. За 0,20y коефіцієнт використання був "
    "би в 1,25 раза більшим.",
)
ONE_SPAN_HEIGHT = inferred(
    "l0 = 1.5H in a building of one span, as in later norms; the scan of §7.3 reads 1.60H.",
    "для однопролётного здания l0 = 1,5H, как в более поздних нормах; в скане §7.3 стоит 1,60H.",
    "для однопрогонової будівлі l0 = 1,5H, як у пізніших нормах; у скані §7.3 стоїть 1,60H.",
)
EQUIVALENT_THICKNESS = inferred(
    "the equivalent thickness is 3.5r, as table 32 implies; the scan of §6.5 reads 3.0r.",
    "условная толщина равна 3,5r, что следует из табл. 32; в скане §6.5 стоит 3,0r.",
    "умовна товщина дорівнює 3,5r, що випливає з табл. 32; у скані §6.5 стоїть 3,0r.",
)
LENGTH_NEEDS_BOND = project_rule(
    "the free length replaces the height (note to §6.5) only between stable, bonded cross walls (§6.7); "
    "here the height is checked.",
    "свободная длина заменяет высоту (прим. к §6.5) только между устойчивыми перевязанными поперечными "
    "стенами (§6.7); здесь проверена высота.",
    "вільна довжина замінює висоту (прим. до §6.5) лише між стійкими перев'язаними поперечними стінами "
    "(§6.7); тут перевірено висоту.",
)
CAPACITY_AT_THE_LIMIT = project_rule(
    "beyond the largest e0, strength is checked with the capacity at that limit, so the true utilisation "
    "is greater.",
    "за пределом e0 прочность проверена по несущей способности на этом пределе, поэтому действительный "
    "коэффициент использования больше.",
    "за межею e0 міцність перевірено за несучою здатністю на цій межі, тому дійсний коефіцієнт "
    "використання більший.",
)
PAST_TABLE_32 = project_rule(
    "past the end of table 32 there is no capacity, and strength fails by the greater of two ratios: the "
    "slenderness to the last row, and the force to the capacity at that row.",
    "за пределами табл. 32 несущей способности нет, и прочность не обеспечена; показано большее из "
    "отношений: гибкости к последней строке и силы к несущей способности по этой строке.",
    "за межами табл. 32 несучої здатності немає, і міцність не забезпечено; показано більше з відношень: "
    "гнучкості до останнього рядка та сили до несучої здатності за цим рядком.",
)
LATER_CAP_ON_ZONE = external(
    "the chapter does not cap the gain of the compressed zone; an optional check has at most 1.45R, as SP "
    "15.13330.2020 does.",
    "повышение сопротивления сжатой части в главе не ограничено; в дополнительной проверке учтено не "
    "более 1,45R, как в СП 15.13330.2020.",
    "підвищення опору стиснутої частини в главі не обмежено; у додатковій перевірці враховано не більше "
    "1,45R, як у СП 15.13330.2020.",
)
LATER_CAP_ON_MESHES = external(
    "the chapter does not cap the strength with meshes; an optional check has at most 2R, as SP "
    "15.13330.2020 does.",
    "сопротивление кладки с сетками в главе не ограничено; в дополнительной проверке учтено не более 2R, "
    "как в СП 15.13330.2020.",
    "опір кладки із сітками в главі не обмежено; у додатковій перевірці враховано не більше 2R, як у СП "
    "15.13330.2020.",
)
NO_OVERHANG = project_rule(
    "masonry may not overhang what carries it, as the chapter gives no calculation of an overhang.",
    "кладка не должна свисать с того, на что опирается: расчёта свеса в главе нет.",
    "кладка не повинна звисати з того, на що спирається: розрахунку звису в главі немає.",
)
MOST_BAR_STEEL = project_rule(
    "the chapter sets no greatest amount of bars; both faces together may hold 3 % of the section.",
    "наибольшее количество продольной арматуры в главе не задано; у обеих граней вместе допускается 3 % "
    "сечения.",
    "найбільшу кількість поздовжньої арматури в главі не задано; біля обох граней разом допускається 3 % "
    "перерізу.",
)
BAR_GAP = external(
    "the clear gap between bars is at least their diameter and 25 mm, the least of SP 63.13330.2018, 10.3.5.",
    "расстояние между стержнями в свету не меньше их диаметра и 25 мм — наименьшего по СП 63.13330.2018, "
    "п. 10.3.5.",
    "відстань між стрижнями у просвіті не менша за їхній діаметр і 25 мм — найменшу за СП 63.13330.2018, "
    "п. 10.3.5.",
)
MOMENT_MAY_BE_ABSENT = project_rule(
    "with more steel at the compression face, the pillar is also checked with no moment, which may be worse.",
    "если у сжатой грани арматуры больше, столб проверен и без момента, что может быть невыгоднее.",
    "якщо біля стиснутої грані арматури більше, стовп перевірено й без моменту, що може бути невигідніше.",
)
BARS_AT_THAW = project_rule(
    "longitudinal bars are not counted at thaw, when the mortar does not hold them.",
    "при оттаивании продольная арматура не учитывается: раствор её не удерживает.",
    "під час відтавання поздовжню арматуру не враховано: розчин її не утримує.",
)
FLANGE_WIDTH = external(
    "the wall works with a pilaster for at most H/3 and six thicknesses on each side (SP 15.13330.2020, "
    "9.13).",
    "стена работает с пилястрой на ширине не более H/3 и шести толщин в каждую сторону (СП 15.13330.2020, "
    "п. 9.13).",
    "стіна працює з пілястрою на ширині не більше H/3 і шести товщин у кожен бік (СП 15.13330.2020, п. "
    "9.13).",
)
LOAD_SPREAD = project_rule(
    "the force of a pier or pillar spreads downwards at 45°, and no further than halfway to the next pier.",
    "сила от простенка или столба распределяется вниз под углом 45°, но не далее середины соседнего проёма.",
    "сила від простінка або стовпа розподіляється вниз під кутом 45°, але не далі середини сусіднього "
    "прорізу.",
)
SEAT_AREA = project_rule(
    "a wall bears evenly on the part of its seat that is centred under its force; F in (2.13) is the like "
    "part of the foundation.",
    "стена давит равномерно на ту часть опорной площади, центр которой лежит под силой; за F в (2.13) "
    "принята такая же часть фундамента.",
    "стіна тисне рівномірно на ту частину опорної площі, центр якої лежить під силою; за F у (2.13) "
    "прийнято таку саму частину фундаменту.",
)
LEDGE = external(
    "a rubble foundation is at least 1.5, 1.75 or 2 times as high as its ledge is wide, by its mortar (SP "
    "15.13330.2020, table 9.6, the greater values).",
    "высота бутового фундамента не меньше 1,5, 1,75 или 2 выносов уступа в зависимости от раствора (СП "
    "15.13330.2020, табл. 9.6, большие значения).",
    "висота бутового фундаменту не менша за 1,5, 1,75 або 2 виноси уступу залежно від розчину (СП "
    "15.13330.2020, табл. 9.6, більші значення).",
)
NO_RISE_AT_THE_STEP = project_rule(
    "for this section (2.24) gives more than (2.23) does at e0 = 0.45y; the lesser is taken.",
    "для этого сечения (2.24) даёт больше, чем (2.23) при e0 = 0,45y; принято меньшее значение.",
    "для цього перерізу (2.24) дає більше, ніж (2.23) за e0 = 0,45y; прийнято менше значення.",
)
WHOLE_LOAD_AT_THAW = project_rule(
    "the whole design forces act at thaw. If fewer storeys stand then, enter the shares that act; for an "
    "existing building, declare the thaw to be past.",
    "при оттаивании приняты полные расчётные усилия. Если к этому времени возведены не все этажи, задайте "
    "доли усилий; для существующего здания укажите, что оттаивание уже прошло.",
    "під час відтавання прийнято повні розрахункові зусилля. Якщо на той час зведено не всі поверхи, "
    "задайте частки зусиль; для наявної будівлі зазначте, що відтавання вже минуло.",
)
NO_SILL_HEIGHT = project_rule(
    "the height of solid wall under the openings is not given, so a pier's force is spread over the whole "
    "spacing of the piers. Right under the pier the pressure may be greater: enter that height, or 0 if "
    "there is no such wall.",
    "высота сплошной стены под проёмами не задана, поэтому сила от простенка распределена на весь шаг "
    "простенков. Непосредственно под простенком давление может быть больше: задайте эту высоту или 0, "
    "если такой стены нет.",
    "висоту суцільної стіни під прорізами не задано, тому силу від простінка розподілено на весь крок "
    "простінків. Безпосередньо під простінком тиск може бути більшим: задайте цю висоту або 0, якщо такої "
    "стіни немає.",
)
