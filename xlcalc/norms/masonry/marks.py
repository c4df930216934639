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
