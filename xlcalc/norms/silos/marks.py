"""What does not come straight from the print."""

from xlcalc.core import corrected, external, inferred, project_rule, supplied

NOMINAL_DIAMETER_IN_TABLE_1 = project_rule(
    "table 1 is entered with the nominal diameter, as in the manual's examples.",
    "в табл. 1 принят номинальный диаметр, как в примерах Пособия.",
    "у табл. 1 прийнято номінальний діаметр, як у прикладах Посібника.",
)
TABLE_2_LINEAR = project_rule(
    "table 2 is interpolated linearly.",
    "табл. 2 интерполируется линейно.",
    "табл. 2 інтерполюється лінійно.",
)
TABLE_3_LINEAR = project_rule(
    "table 3 is interpolated in height and angle as well as in diameter.",
    "табл. 3 интерполируется не только по диаметру, но и по высоте и углу.",
    "табл. 3 інтерполюється не лише за діаметром, а й за висотою та кутом.",
)
LINEAR_BETWEEN_NODES = project_rule(
    "the tables of appendices 5 and 9 are interpolated linearly.",
    "таблицы прил. 5 и 9 интерполируются линейно.",
    "таблиці дод. 5 і 9 інтерполюються лінійно.",
)
SMALL_CELLS = project_rule(
    "the a3 of 3 to 4 m cells serves any clear side up to 4 m.",
    "a3 для силосов со стороной 3–4 м принят для любой стороны в свету до 4 м.",
    "a3 для силосів зі стороною 3–4 м прийнято для будь-якої сторони у просвіті до 4 м.",
)
PATCH_SIZE = inferred(
    "the side of a patch is read as πd/12.",
    "сторона площадки прочитана как πd/12.",
    "сторону ділянки прочитано як πd/12.",
)
APPENDIX_8 = supplied(
    "appendix 8 is lost in the scan; take a4 and γc from appendix 3 of SNiP 2.10.05-85 or the norm in force.",
    "прил. 8 утрачено в скане; a4 и γc принимают по прил. 3 СНиП 2.10.05-85 или действующим нормам.",
    "дод. 8 втрачено у скані; a4 і γc приймають за дод. 3 СНиП 2.10.05-85 або чинними нормами.",
)
CYCLE_RATIO_CAP = project_rule(
    "the cycle ratio is at most 1.",
    "коэффициент асимметрии цикла не более 1.",
    "коефіцієнт асиметрії циклу не більший за 1.",
)
PLUS_IN_10A = inferred(
    "the sign in [10a] is unclear; plus is taken.",
    "знак в [10а] неясен; принят плюс.",
    "знак у [10а] неясний; прийнято плюс.",
)
DIVISOR_128 = inferred(
    "the divisor 128 of formula (2) is lost and restored by integrating the pressure.",
    "делитель 128 в формуле (2) утрачен и восстановлен интегрированием давления.",
    "дільник 128 у формулі (2) втрачено й відновлено інтегруванням тиску.",
)
SHELL_THEORY = external(
    "figures 16 and 17 are replaced by the functions of shell theory that they plot.",
    "черт. 16 и 17 заменены функциями теории оболочек, по которым они построены.",
    "рис. 16 і 17 замінено функціями теорії оболонок, за якими їх побудовано.",
)
CONCRETE_NORM = external(
    "sections are designed to SNiP 2.03.01-84, as examples 1 to 4 apply it.",
    "сечения рассчитаны по СНиП 2.03.01-84, как в примерах 1–4.",
    "перерізи розраховано за СНиП 2.03.01-84, як у прикладах 1–4.",
)
STEEL_RATIO_CAP = inferred(
    "μ is at most 0.02 in the crack width.",
    "в ширине раскрытия трещин μ принимается не более 0,02.",
    "у ширині розкриття тріщин μ приймається не більшим за 0,02.",
)
LEVER_ARM_CAP = project_rule(
    "the lever arm of a cracked section is at most h0.",
    "плечо внутренней пары в сечении с трещиной не более h0.",
    "плече внутрішньої пари в перерізі з тріщиною не більше за h0.",
)
LEAST_COMPRESSED_ZONE = project_rule(
    "in the curvature ξ is at least half that of the elastic cracked section.",
    "при расчёте кривизны ξ принимается не менее половины значения для упругого сечения с трещиной.",
    "у розрахунку кривини ξ приймається не меншим за половину значення для пружного перерізу з тріщиною.",
)
CURVATURE_IN_TENSION = project_rule(
    "a section wholly in tension takes its curvature from the strains of its two layers of bars.",
    "кривизна полностью растянутого сечения найдена по деформациям двух рядов арматуры.",
    "кривину повністю розтягнутого перерізу знайдено за деформаціями двох рядів арматури.",
)
LOW_STRESS_C_VAR = project_rule(
    "c_var is 1.1 below 200 MPa.",
    "c_var равен 1,1 при напряжении ниже 200 МПа.",
    "c_var дорівнює 1,1 за напруження, нижчого за 200 МПа.",
)
FATIGUE_BY_STATICS = corrected(
    "fatigue stresses come from the equilibrium of the cracked section; examples 1 and 3 take the moment "
    "about the wrong axis and understate them.",
    "напряжения при расчёте на выносливость найдены из равновесия сечения с трещиной; в примерах 1 и 3 "
    "момент взят относительно другой оси, и напряжения занижены.",
    "напруження в розрахунку на витривалість знайдено з рівноваги перерізу з тріщиною; у прикладах 1 і 3 "
    "момент узято відносно іншої осі, і напруження занижено.",
)
FATIGUE_FACTOR = supplied(
    "γs3 is 0.81 for A-III bars at a cycle ratio of 0.7; otherwise see SNiP 2.03.01-84, table 25.",
    "γs3 равен 0,81 для арматуры A-III при ρ = 0,7; в иных случаях — по табл. 25 СНиП 2.03.01-84.",
    "γs3 дорівнює 0,81 для арматури A-III за ρ = 0,7; в інших випадках — за табл. 25 СНиП 2.03.01-84.",
)
FATIGUE_AT_ANY_SIZE = project_rule(
    "fatigue is checked at every size (5.4), not only at those that 4.13 names.",
    "выносливость проверяется при любых размерах (п. 5.4), а не только при названных в п. 4.13.",
    "витривалість перевіряється за будь-яких розмірів (п. 5.4), а не лише за названих у п. 4.13.",
)
STARS_IN_MIDDLE_ZONE = project_rule(
    "star cells are checked at their supports at the foot of the middle zone, as in example 3.",
    "звёздочки проверяются на опорах внизу средней зоны, как в примере 3.",
    "зірочки перевіряються на опорах унизу середньої зони, як у прикладі 3.",
)
STAR_FRICTION = project_rule(
    "a filled star cell loads the wall by [21] with 0.4 of the silo's hydraulic radius.",
    "трение в загруженной звёздочке найдено по [21] при 0,4 гидравлического радиуса силоса.",
    "тертя в завантаженій зірочці знайдено за [21] за 0,4 гідравлічного радіуса силосу.",
)
BUNKER_TEMPERATURE = project_rule(
    "the bunker case takes the temperature pressure but no local pressure.",
    "в расчёте как бункера учтено температурное давление, местные давления не учтены.",
    "у розрахунку як бункера враховано температурний тиск, місцеві тиски не враховано.",
)
SELF_WEIGHT = external(
    "self weight is 25 kN/m³ for concrete and 78.5 kN/m³ for steel, with a load factor of 1.1.",
    "собственный вес: железобетон 25 кН/м³, сталь 78,5 кН/м³, коэффициент надёжности 1,1.",
    "власна вага: залізобетон 25 кН/м³, сталь 78,5 кН/м³, коефіцієнт надійності 1,1.",
)
STEEL_NORM = external(
    "strength and buckling of the shell follow SNiP II-23-81, as example 5 applies it.",
    "прочность и устойчивость оболочки — по СНиП II-23-81, как в примере 5.",
    "міцність і стійкість оболонки — за СНиП II-23-81, як у прикладі 5.",
)
SIGNS_OF_STRESS = corrected(
    "hoop tension and vertical compression enter the combined stress with opposite signs; example 5 "
    "gives them one sign and understates it.",
    "кольцевое растяжение и вертикальное сжатие входят в приведённое напряжение с разными знаками; "
    "в примере 5 знаки одинаковы, и оно занижено.",
    "кільцевий розтяг і вертикальний стиск входять у зведене напруження з різними знаками; "
    "у прикладі 5 знаки однакові, і його занижено.",
)
FILL_SUPPORT = project_rule(
    "support from the fill rests on model tests and is allowed only in a full silo with r/t above 300; "
    "it can be several times the steel norm's value.",
    "учёт заполнения основан на испытаниях моделей и допущен лишь для полного силоса при r/t более 300; "
    "результат может в несколько раз превышать значение по нормам стальных конструкций.",
    "урахування заповнення спирається на випробування моделей і допущене лише для повного силосу за r/t "
    "понад 300; результат може в кілька разів перевищувати значення за нормами сталевих конструкцій.",
)
PANEL_RATIO = inferred(
    "the ratio b²/(r·t) is restored from the steel norm.",
    "отношение b²/(r·t) восстановлено по нормам стальных конструкций.",
    "відношення b²/(r·t) відновлено за нормами сталевих конструкцій.",
)
CRITICAL_SHEAR = supplied(
    "formula (33) for the critical shear stress is lost in the scan.",
    "формула (33) для критического касательного напряжения утрачена в скане.",
    "формулу (33) для критичного дотичного напруження втрачено у скані.",
)
OWN_THICKNESS = project_rule(
    "each course is checked at its foot, as if the whole shell had its thickness.",
    "каждый пояс проверен по низу так, как если бы вся оболочка имела его толщину.",
    "кожен пояс перевірено по низу так, ніби вся оболонка має його товщину.",
)
BUNKER_BUCKLING = project_rule(
    "in the bunker case the critical stress still takes the pressure of [1].",
    "в расчёте как бункера критическое напряжение определено при давлении по [1].",
    "у розрахунку як бункера критичне напруження визначено за тиску за [1].",
)
LOST_FIGURE = supplied(
    "this size was shown only in a figure that is lost in the scan.",
    "этот размер был показан только на чертеже, утраченном в скане.",
    "цей розмір було показано лише на кресленні, втраченому у скані.",
)
FORMULA_27 = inferred(
    "formula [27] is damaged and read as l1/2 + l_an.",
    "формула [27] повреждена и прочитана как l1/2 + l_an.",
    "формула [27] пошкоджена й прочитана як l1/2 + l_an.",
)
ONE_SIDED_OFFSET = supplied(
    "the eccentricity of one-sided filling is not printed; it is at least 1/6 of the block's size.",
    "эксцентриситет односторонней загрузки не указан; он не менее 1/6 размера корпуса.",
    "ексцентриситет однобічного завантаження не вказано; він не менший за 1/6 розміру корпусу.",
)
BASE_NORM = external(
    "the mean pressure is held to R and the edge pressure to 1.2R (SNiP 2.02.01-83), with no lift-off.",
    "среднее давление не более R, краевое — не более 1,2R (СНиП 2.02.01-83), без отрыва подошвы.",
    "середній тиск не більший за R, крайовий — за 1,2R (СНиП 2.02.01-83), без відриву підошви.",
)
LARGE_PSI = project_rule(
    "ψ = 0.75 and 0.5 are kept as printed; they look five times too large beside SNiP 2.02.01-83.",
    "ψ = 0,75 и 0,5 приняты как напечатано; по сравнению со СНиП 2.02.01-83 они кажутся завышенными впятеро.",
    "ψ = 0,75 і 0,5 прийнято як надруковано; порівняно зі СНиП 2.02.01-83 вони здаються завищеними вп'ятеро.",
)
BOLT_THREAD = external(
    "the net area of a bolt is the stress area of a coarse metric thread.",
    "площадь болта нетто — расчётная площадь метрической резьбы с крупным шагом.",
    "площа болта нетто — розрахункова площа метричної різьби з великим кроком.",
)
ROOF_COMBINATIONS = project_rule(
    "a full silo takes 0.9 of snow and cables and 0.8 of the wind's moment; an empty one takes snow alone, "
    "or wind with 0.8 of the snow. Example 5 leaves the wind's moment of (27) out.",
    "для полного силоса принято 0,9 снега и подвесок и 0,8 момента от ветра; для пустого — снег либо ветер "
    "с 0,8 снега. В примере 5 момент от ветра по (27) не учтён.",
    "для повного силосу прийнято 0,9 снігу й підвісок та 0,8 моменту від вітру; для порожнього — сніг або "
    "вітер з 0,8 снігу. У прикладі 5 момент від вітру за (27) не враховано.",
)
PRESTRESS_MANUAL = external(
    "prestressed sections follow the manual to SNiP 2.03.01-84 only as far as examples 2 and 4 trace it: "
    "strands at mid-thickness, tensioned on a bed, in heat-cured concrete.",
    "преднапряжённые сечения рассчитаны по Пособию к СНиП 2.03.01-84 лишь в объёме примеров 2 и 4: "
    "канаты посередине толщины, натяжение на упоры, бетон с тепловой обработкой.",
    "попередньо напружені перерізи розраховано за Посібником до СНиП 2.03.01-84 лише в обсязі прикладів 2 і "
    "4: канати посередині товщини, натяг на упори, бетон з тепловою обробкою.",
)
OWN_MATERIAL = supplied(
    "the stored material's own γ, φ or f takes the place of the value in appendix 4.",
    "собственное значение γ, φ или f сыпучего материала принято вместо значения по прил. 4.",
    "власне значення γ, φ або f сипкого матеріалу прийнято замість значення за дод. 4.",
)
NO_MODULUS = project_rule(
    "the manual gives the modulus of grain only. For this material the temperature pressure is the "
    "greater of [7] with the grain's modulus and [7a], unless you give its own modulus.",
    "Пособие даёт модуль деформации только для зерна. Для этого материала принято большее из "
    "температурных давлений по [7] с модулем зерна и по [7а], пока не задан свой модуль.",
    "Посібник дає модуль деформації лише для зерна. Для цього матеріалу прийнято більший із температурних "
    "тисків за [7] з модулем зерна та за [7а], доки не задано власний модуль.",
)
TENSILE_STRENGTH = external(
    "Rbt is that of the class by SP 63.13330.2018, table 6.8, lowered in the same ratio as the Rb that is "
    "given.",
    "Rbt принято по классу бетона (СП 63.13330.2018, табл. 6.8) и снижено в том же отношении, что и "
    "заданное Rb.",
    "Rbt прийнято за класом бетону (СП 63.13330.2018, табл. 6.8) і знижено в тому самому відношенні, що й "
    "задане Rb.",
)
BAR_GAPS = external(
    "by SP 63.13330.2018, 10.3.2 and 10.3.5, the cover and the clear gaps are at least a bar across; the "
    "cover is at least 10 mm and the gaps 25 mm, or 50 mm between the layers and between the vertical "
    "bars of a wall cast in place.",
    "по СП 63.13330.2018, пп. 10.3.2 и 10.3.5, защитный слой и расстояния в свету не менее диаметра "
    "стержня; слой не менее 10 мм, расстояния — 25 мм, а между рядами и между вертикальными стержнями "
    "монолитной стены — 50 мм.",
    "за СП 63.13330.2018, пп. 10.3.2 і 10.3.5, захисний шар і відстані у просвіті не менші за діаметр "
    "стрижня; шар не менший за 10 мм, відстані — 25 мм, а між рядами та між вертикальними стрижнями "
    "монолітної стіни — 50 мм.",
)
MOST_STEEL = project_rule(
    "the bars of one direction take at most 4 % of the section.",
    "арматура одного направления занимает не более 4 % сечения.",
    "арматура одного напрямку займає не більше ніж 4 % перерізу.",
)
WIDEST_SPACING = external(
    "outside slipforms the horizontal bars are spaced as in a slab, by SP 63.13330.2018, 10.3.8.",
    "вне скользящей опалубки шаг горизонтальных стержней ограничен как в плите, по СП 63.13330.2018, п. "
    "10.3.8.",
    "поза ковзною опалубкою крок горизонтальних стрижнів обмежено як у плиті, за СП 63.13330.2018, п. "
    "10.3.8.",
)
SHEAR = external(
    "shear follows SP 63.13330.2018, 8.1.33 and 8.1.34, for a member in tension with no links.",
    "поперечная сила проверена по СП 63.13330.2018, пп. 8.1.33 и 8.1.34, для растянутого элемента без "
    "хомутов.",
    "поперечну силу перевірено за СП 63.13330.2018, пп. 8.1.33 і 8.1.34, для розтягнутого елемента без "
    "хомутів.",
)
THINNEST_SHELL = project_rule(
    "a sheet with r/t above 2500, where the steel norm's buckling factors end, fails.",
    "лист с r/t более 2500, где кончаются коэффициенты устойчивости норм стальных конструкций, не "
    "проходит проверку.",
    "лист із r/t понад 2500, де закінчуються коефіцієнти стійкості норм сталевих конструкцій, не "
    "проходить перевірку.",
)
JUNCTION = project_rule(
    "the junction takes the whole inward pull of the hopper by [25], with the hopper's γc and no relief "
    "from the pressure beside it. Half a decay length of each sheet works with the ring.",
    "сопряжение воспринимает весь распор воронки по [25] с γc воронки, без разгружающего давления рядом с "
    "ним. С кольцом работает каждый лист на половине длины затухания краевого эффекта.",
    "сполучення сприймає весь розпір воронки за [25] з γc воронки, без розвантажувального тиску поруч із "
    "ним. З кільцем працює кожен лист на половині довжини згасання крайового ефекту.",
)
RING_STABILITY = project_rule(
    "the ring alone takes what the sheets cannot, with no support from the cone. It is a strut 1.8·r "
    "long, as the rib of a shell is in SP 16.13330.2017, 11.2.4, with φ for section type c (7.1.3).",
    "усилие сверх несущей способности листов воспринимает одно кольцо, без поддержки конусом. Это "
    "стержень длиной 1,8·r, как ребро оболочки в п. 11.2.4 СП 16.13330.2017, с φ для сечения типа c (п. "
    "7.1.3).",
    "зусилля понад несучу здатність листів сприймає саме кільце, без підтримки конусом. Це стрижень "
    "завдовжки 1,8·r, як ребро оболонки в п. 11.2.4 СП 16.13330.2017, з φ для перерізу типу c (п. 7.1.3).",
)
RING_WIDTH = project_rule(
    "the ring's width counts up to 0.5·t·√(E/Ry), at which a plate hinged along one edge buckles at 1.5·Ry.",
    "ширина кольца учтена до 0,5·t·√(E/Ry): при ней пластинка, шарнирно опёртая по одной кромке, теряет "
    "устойчивость при 1,5·Ry.",
    "ширину кільця враховано до 0,5·t·√(E/Ry): за неї пластинка, шарнірно обперта по одній крайці, "
    "втрачає стійкість за 1,5·Ry.",
)
LOOSE_ON_BOTTOM = project_rule(
    "the feed may be loose, and then presses harder than pellets on this hopper; that pressure is "
    "taken (5.5).",
    "комбикорм может быть рассыпным и тогда давит на эту воронку сильнее гранул; принято это "
    "давление (п. 5.5).",
    "комбікорм може бути розсипним і тоді тисне на цю воронку сильніше за гранули; "
    "прийнято цей тиск (п. 5.5).",
)
DIFFERENCE_FROM_TILT = project_rule(
    "with no relative difference of settlements given, it is the whole tilt of a rigid raft.",
    "относительная разность осадок не задана и принята равной полному крену жёсткой плиты.",
    "відносну різницю осідань не задано, і її прийнято рівною повному крену жорсткої плити.",
)
