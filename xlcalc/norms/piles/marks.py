"""What does not come straight from the print."""

from xlcalc.core import external, inferred, project_rule, supplied

GRADING_SIGN = inferred(
    "fill or cut moves the reference level only beyond 3 m; the scan has “<” in both branches.",
    "подсыпка или срезка смещает уровень отсчёта только сверх 3 м; в скане в обоих случаях стоит «<».",
    "підсипання або зрізання зміщує рівень відліку лише понад 3 м; у скані в обох випадках стоїть «<».",
)
CLASS_BORDERS = inferred(
    "the upper limit of B belongs to its class; the scan does not tell < from ≤.",
    "верхняя граница B относится к своему классу; в скане < и ≤ неразличимы.",
    "верхня межа B належить до свого класу; у скані < і ≤ не розрізнити.",
)
DENSE_INCREASE = supplied(
    "the increase of R in dense sand is lost in the scan (30 % is recalled from the parent norm, "
    "unverified).",
    "повышение R в плотных песках утрачено в скане (30 % из основного СНиП — по памяти, не проверено).",
    "підвищення R у щільних пісках втрачено у скані (30 % з основного СНиП — з пам'яті, не перевірено).",
)
GRAVELLY_SHAFT = project_rule(
    "gravelly sand, which table 1.2 omits, takes the column of coarse sand.",
    "для гравелистого песка, которого нет в табл. 1.2, принята графа крупного песка.",
    "для гравелистого піску, якого немає в табл. 1.2, прийнято графу крупного піску.",
)
SHORT_CORE = project_rule(
    "a soil core lower than 2D is not counted at all.",
    "грунтовый сердечник высотой менее 2D не учитывается вовсе.",
    "ґрунтове осердя заввишки менш ніж 2D не враховується зовсім.",
)
CORE_FACTOR = project_rule(
    "the core's factor is taken slice by slice, and is 0 in mud.",
    "коэффициент трения сердечника принимается послойно, а в иле равен 0.",
    "коефіцієнт тертя осердя приймається пошарово, а в мулі дорівнює 0.",
)
HAMMER = inferred(
    "both factors are 1 for hammer driving; the digit is lost in the scan.",
    "при ударном погружении оба коэффициента равны 1; цифра в скане утрачена.",
    "за ударного занурення обидва коефіцієнти дорівнюють 1; цифру у скані втрачено.",
)
SLICING = project_rule(
    "each layer is cut from its top into 2 m slices with the remainder last, as in the document's example.",
    "каждый слой делится сверху на участки по 2 м с остатком внизу, как в примере документа.",
    "кожен шар ділиться згори на ділянки по 2 м із залишком унизу, як у прикладі документа.",
)
OWN_FRICTION = supplied(
    "a layer's f replaces table 1.2.",
    "значение f слоя заменяет табл. 1.2.",
    "значення f шару замінює табл. 1.2.",
)
OWN_FACTOR = supplied(
    "a factor α replaces table 1.3.",
    "коэффициент α заменяет табл. 1.3.",
    "коефіцієнт α замінює табл. 1.3.",
)
OWN_BED = supplied(
    "a layer's K1 replaces table 2.2.",
    "значение K1 слоя заменяет табл. 2.2.",
    "значення K1 шару замінює табл. 2.2.",
)
OWN_RESISTANCE = supplied(
    "R replaces table 1.1.",
    "значение R заменяет табл. 1.1.",
    "значення R замінює табл. 1.1.",
)
DEPTH_SCAN = project_rule(
    "the least tip depth is sought in steps of 0.1 m, passing over depths that the tables do not cover.",
    "наименьшая глубина подбирается с шагом 0,1 м; глубины, не охваченные таблицами, пропускаются.",
    "найменша глибина підбирається з кроком 0,1 м; глибини, не охоплені таблицями, пропускаються.",
)
REDUCED_LENGTH = external(
    "the reduced length αh, from the theory of beams on springs, shows where the document's method holds: "
    "up to 4.",
    "приведённая длина αh из теории балок на упругом основании показывает, где метод документа верен: до 4.",
    "зведена довжина αh з теорії балок на пружній основі показує, де метод документа правильний: до 4.",
)
CLOSED_FORMS = inferred(
    "the method “formula” uses the equations that regenerate table 2.1; the document does not print them.",
    "метод «формула» использует уравнения, воспроизводящие табл. 2.1; в документе они не приведены.",
    "метод «формула» використовує рівняння, що відтворюють табл. 2.1; у документі їх не наведено.",
)
NEAREST_ROW = project_rule(
    "table 2.1 is read in the row nearest to h/D, as in the document's example.",
    "в табл. 2.1 принята строка, ближайшая к h/D, как в примере документа.",
    "у табл. 2.1 прийнято рядок, найближчий до h/D, як у прикладі документа.",
)
EXACT = external(
    "the exact method solves the beam on the reactions of cl. 2.7 with no assumed shape; it is not in the "
    "document.",
    "точный метод решает задачу о балке с реакциями по п. 2.7, не задаваясь формой изгиба; в документе "
    "его нет.",
    "точний метод розв'язує задачу про балку з реакціями за п. 2.7, не задаючи форми згину; у документі "
    "його немає.",
)
ALL_METHODS = project_rule(
    "every lateral check must pass by the document's method, the exact one and the layered one, since the "
    "first errs on the unsafe side for flexible piles, short piles and weak top soil.",
    "каждая проверка на горизонтальную силу должна выполняться по методу документа, по точному и по "
    "слоям, так как первый ошибается не в запас для гибких и коротких свай и при слабом верхнем грунте.",
    "кожна перевірка на горизонтальну силу має виконуватися за методом документа, за точним і за шарами, "
    "бо перший помиляється не в запас для гнучких і коротких паль та за слабкого верхнього ґрунту.",
)
LAYERED = project_rule(
    "the method “layered” is the exact one with each layer's own K1, or 0 where table 2.2 has none. Above "
    "the lowest third K1 is capped at the document's mean; the moment is the greater with and without the "
    "cap.",
    "метод «по слоям» — точный метод со своим K1 в каждом слое (0 для грунтов вне табл. 2.2). Выше нижней "
    "трети K1 ограничен средним по документу; момент — больший из найденных с этим ограничением и без "
    "него.",
    "метод «за шарами» — точний метод із власним K1 у кожному шарі (0 для ґрунтів поза табл. 2.2). Вище "
    "нижньої третини K1 обмежено середнім за документом; момент — більший зі знайдених із цим обмеженням "
    "і без нього.",
)
LAYERED_EMBEDMENT = project_rule(
    "in the method “layered”, condition (2.1) limits σ/z at every depth, not only at the surface.",
    "в методе «по слоям» условие (2.1) ограничивает σ/z на любой глубине, а не только у поверхности.",
    "у методі «за шарами» умова (2.1) обмежує σ/z на будь-якій глибині, а не лише біля поверхні.",
)
BOUNDARY_MARGIN = project_rule(
    "R is the least among the layers within the given margin above and below the tip. The document sets "
    "no least penetration into the bearing layer, so the margin is yours to choose.",
    "принято наименьшее R из слоёв в пределах заданного расстояния выше и ниже конца сваи. Наименьшего "
    "заглубления в несущий слой документ не устанавливает, поэтому расстояние задаёте вы.",
    "прийнято найменше R із шарів у межах заданої відстані вище й нижче кінця палі. Найменшого "
    "заглиблення в несучий шар документ не встановлює, тому відстань задаєте ви.",
)
RIGID_CANTILEVER = project_rule(
    "the part of a rigid pile above the ground still bends.",
    "изгиб части жёсткой сваи над грунтом учитывается.",
    "згин частини жорсткої палі над ґрунтом враховується.",
)
SHEAR_ANGLE = project_rule(
    "the shear angle is at most 45°; cohesion enters through it, as in the document's example, or through "
    "your λp and λa.",
    "угол сдвига не более 45°; сцепление учитывается в нём, как в примере документа, либо в ваших λp и λa.",
    "кут зсуву не більший за 45°; зчеплення враховується в ньому, як у прикладі документа, або у ваших λp "
    "і λa.",
)
PLACE_OF_BETA = inferred(
    "in formula (2.1) β multiplies λp alone; the formula is damaged, so this is read from the brackets of "
    "example B.",
    "в формуле (2.1) β умножается только на λp; формула повреждена, поэтому это прочитано по скобкам в "
    "примере Б.",
    "у формулі (2.1) β множиться лише на λp; формулу пошкоджено, тому це прочитано за дужками в прикладі Б.",
)
EMBEDMENT_SCAN = project_rule(
    "the least multiple of 0.01 m that passes by the method “formula” and, where αh > 4, by the exact one "
    "too.",
    "наименьшая глубина, кратная 0,01 м, проходящая по методу «формула», а при αh > 4 — и по точному.",
    "найменша глибина, кратна 0,01 м, що проходить за методом «формула», а за αh > 4 — і за точним.",
)
MEAN_STRESS = supplied(
    "formula (2.5) for the mean stress under the tip is lost in the scan.",
    "формула (2.5) для среднего напряжения под подошвой утрачена в скане.",
    "формулу (2.5) для середнього напруження під підошвою втрачено у скані.",
)
STRESS_AIDS = project_rule(
    "unless you give the mean stress under the tip, the whole vertical load acts on the full circle, with "
    "no help from the shaft.",
    "если среднее напряжение под подошвой не задано, вся вертикальная нагрузка передаётся на полный круг "
    "без учёта трения.",
    "якщо середнє напруження під підошвою не задано, усе вертикальне навантаження передається на повний "
    "круг без урахування тертя.",
)
EDGE_STRESS = inferred(
    "formula (2.6) is unreadable; it is derived from the rotation of the tip.",
    "формула (2.6) не читается; она выведена из поворота подошвы.",
    "формула (2.6) не читається; її виведено з повороту підошви.",
)
DESIGN_LIMITS = supplied(
    "the document gives neither the section's moment capacity nor an allowed displacement.",
    "документ не даёт ни несущей способности сечения по моменту, ни допустимого перемещения.",
    "документ не дає ні несучої здатності перерізу за моментом, ні допустимого переміщення.",
)
STRAIGHT_CURVES = project_rule(
    "test curves are straight between readings, start from the origin and are never extrapolated.",
    "графики испытания линейны между отсчётами, начинаются из нуля и не экстраполируются.",
    "графіки випробування лінійні між відліками, починаються з нуля й не екстраполюються.",
)
CRITERION = supplied(
    "the settlement at which the ultimate load is read; the document leaves it to SNiP II-B.5-67.",
    "осадка, при которой определяется предельная нагрузка; документ отсылает к СНиП II-Б.5-67.",
    "осідання, за якого визначають граничне навантаження; документ відсилає до СНиП II-Б.5-67.",
)
STEPS_THAT_COUNT = project_rule(
    "only the steps needed to read a curve at the criterion settlement must have stabilised.",
    "затухание требуется только на ступенях, нужных для отсчёта по графику при заданной осадке.",
    "згасання потрібне лише на ступенях, потрібних для відліку за графіком за заданого осідання.",
)
JACK = project_rule(
    "the jacks must reach the calculated shaft resistance, R over the plate's area and every load in the "
    "readings.",
    "домкраты должны развивать расчётное трение по боковой поверхности, R по площади штампа и любую "
    "нагрузку из отсчётов.",
    "домкрати мають розвивати розрахункове тертя по бічній поверхні, R по площі штампа та будь-яке "
    "навантаження з відліків.",
)
BUCKLING = project_rule(
    "the critical load is that of the pile on the springs of cl. 2.7, with the whole load down to the "
    "tip. Silty sand takes the least K1 of table 2.2; other soil that the table lacks gives no support.",
    "критическая сила найдена для сваи на упругом основании по п. 2.7 при полной нагрузке до подошвы. Для "
    "пылеватого песка принят наименьший K1 табл. 2.2; прочие грунты вне таблицы отпора не дают.",
    "критичну силу знайдено для палі на пружній основі за п. 2.7 за повного навантаження до підошви. Для "
    "пилуватого піску прийнято найменший K1 табл. 2.2; інші ґрунти поза таблицею відпору не дають.",
)
CONCRETE = supplied(
    "the design strength of the concrete, less any prestress. If blank it is 14.5 MPa, class B25.",
    "расчётное сопротивление бетона за вычетом обжатия. Если не задано — 14,5 МПа, класс B25.",
    "розрахунковий опір бетону за вирахуванням обтиснення. Якщо не задано — 14,5 МПа, клас B25.",
)
ACCIDENTAL_ECCENTRICITY = external(
    "the accidental eccentricity, D/30 or 1/600 of the length (SP 63.13330.2018, cl. 8.1.7).",
    "случайный эксцентриситет D/30 или 1/600 длины (СП 63.13330.2018, п. 8.1.7).",
    "випадковий ексцентриситет D/30 або 1/600 довжини (СП 63.13330.2018, п. 8.1.7).",
)
CRACKED_STIFFNESS = external(
    "the stiffness at failure follows SP 63.13330.2018, cl. 8.1.15, with the whole load taken as long-term.",
    "жёсткость в предельной стадии принята по СП 63.13330.2018, п. 8.1.15; вся нагрузка считается "
    "длительной.",
    "жорсткість у граничній стадії прийнято за СП 63.13330.2018, п. 8.1.15; усе навантаження вважається "
    "тривалим.",
)
SHELL_STRENGTH = project_rule(
    "the compressed side must carry N + π·η·M/(2r) ≤ Nb, where r is the ring's mean radius and η = k/(1 − "
    "N/Ncr). From N = Nb/2 up this is the chord of the curve for a ring in SP 63.13330.2018, app. Д. The "
    "utilisation is the loads over those that just meet it.",
    "сжатая сторона должна выдерживать N + π·η·M/(2r) ≤ Nb, где r — средний радиус кольца, η = k/(1 − "
    "N/Ncr). При N ≥ Nb/2 это хорда кривой для кольцевого сечения по СП 63.13330.2018, прил. Д. "
    "Коэффициент использования — отношение нагрузок к предельным по этому условию.",
    "стиснутий бік має витримувати N + π·η·M/(2r) ≤ Nb, де r — середній радіус кільця, η = k/(1 − N/Ncr). "
    "За N ≥ Nb/2 це хорда кривої для кільцевого перерізу за СП 63.13330.2018, дод. Д. Коефіцієнт "
    "використання — відношення навантажень до граничних за цією умовою.",
)
SECOND_ORDER = external(
    "the vertical load raises the displacement and the soil pressure by 1/(1 − N/Ncr), and the moment by "
    "k times that, where k ≥ 1 follows from the buckled shape. Each check is written as k·u + N/Ncr ≤ 1, "
    "which is the same condition.",
    "вертикальная нагрузка увеличивает перемещение и давление на грунт в 1/(1 − N/Ncr) раз, а момент — "
    "ещё в k ≥ 1 раз по форме потери устойчивости. Каждая проверка записана в равносильном виде k·u + "
    "N/Ncr ≤ 1.",
    "вертикальне навантаження збільшує переміщення й тиск на ґрунт у 1/(1 − N/Ncr) разів, а момент — ще в "
    "k ≥ 1 разів за формою втрати стійкості. Кожну перевірку записано в рівносильному вигляді k·u + "
    "N/Ncr ≤ 1.",
)
LEAST_EMBEDMENT = external(
    "tabulated R needs at least 3 m in the ground, and 4 m in open water (as in SP 24.13330.2021, table "
    "7.2, note 5).",
    "табличные R применимы при заглублении в грунт не менее 3 м, а на водоёме 4 м (как в СП "
    "24.13330.2021, табл. 7.2, прим. 5).",
    "табличні R застосовні за заглиблення в ґрунт не менше ніж 3 м, а на водоймі 4 м (як у СП "
    "24.13330.2021, табл. 7.2, прим. 5).",
)
WEAK_LAYER = project_rule(
    "over the last 4D above a weaker layer, the resistance of the ring and the core falls linearly to "
    "what that layer bears: its R over the ring spread at 1 in 2, at most the full circle, or 0 for soil "
    "with no R. SP 24.13330.2021, cl. 7.3.10 averages over the same 4D.",
    "на последних 4D над более слабым слоем сопротивление кольца и сердечника линейно снижается до "
    "воспринимаемого этим слоем: его R по площади кольца, уширенного с уклоном 1:2, но не более полного "
    "круга, а для грунта без R — до 0. На тех же 4D ведётся осреднение в СП 24.13330.2021, п. 7.3.10.",
    "на останніх 4D над слабшим шаром опір кільця й осердя лінійно знижується до того, що сприймає цей "
    "шар: його R по площі кільця, розширеного з ухилом 1:2, але не більше за повний круг, а для ґрунту "
    "без R — до 0. На тих самих 4D усереднюють у СП 24.13330.2021, п. 7.3.10.",
)
UNKNOWN_FRICTION = project_rule(
    "under the vertical load, a layer that tables 1.2 and 1.3 do not cover gives no friction unless you "
    "give its values.",
    "при расчёте на вертикальную нагрузку слой, не охваченный табл. 1.2 и 1.3, трения не даёт, если не "
    "заданы свои значения.",
    "у розрахунку на вертикальне навантаження шар, не охоплений табл. 1.2 і 1.3, тертя не дає, якщо не "
    "задано власних значень.",
)
PLATE_CLEARANCE = project_rule(
    "a plate more than 0.2 m narrower than the bore counts as small, and its effect is left unchecked. "
    "The clearance that the document recommends is lost in the scan.",
    "штамп, который уже полости более чем на 0,2 м, считается малым, и его влияние остаётся "
    "непроверенным. Рекомендуемый документом зазор утрачен в скане.",
    "штамп, вужчий за порожнину більш ніж на 0,2 м, вважається малим, і його вплив лишається "
    "неперевіреним. Рекомендований документом зазор втрачено у скані.",
)
COLUMN = external(
    "the column is a steel tube pinned at both ends; its buckling factor follows SP 16.13330.2017, cl. "
    "7.1.3.",
    "колонна — стальная труба с шарнирными концами; коэффициент устойчивости принят по СП 16.13330.2017, "
    "п. 7.1.3.",
    "колона — сталева труба з шарнірними кінцями; коефіцієнт стійкості прийнято за СП 16.13330.2017, п. "
    "7.1.3.",
)
SHELL_WEIGHT = project_rule(
    "the jacks lift the shell's own weight too, so the test must exceed the calculated capacity by that "
    "weight: yours, or 25 kN/m³ over the tip depth.",
    "домкраты поднимают и саму оболочку, поэтому опытная нагрузка должна превышать расчётную на её вес: "
    "заданный вами либо 25 кН/м³ на глубину конца сваи.",
    "домкрати підіймають і саму оболонку, тому дослідне навантаження має перевищувати розрахункове на її "
    "вагу: задану вами або 25 кН/м³ на глибину кінця палі.",
)
BARS = supplied(
    "the design strength of the bars in compression. If blank it is 340 MPa, class A400 (SP "
    "63.13330.2018, table 6.14).",
    "расчётное сопротивление арматуры сжатию. Если не задано — 340 МПа, класс A400 (СП 63.13330.2018, "
    "табл. 6.14).",
    "розрахунковий опір арматури стиску. Якщо не задано — 340 МПа, клас A400 (СП 63.13330.2018, табл. 6.14).",
)
