"""What does not come straight from the print."""

from xlcalc.core import corrected, external, inferred, project_rule, supplied

BEARING = external(
    "bearing capacity by DBN V.2.1-10-2009, with the table of factors of SNiP 2.02.01-83 "
    "interpolated linearly.",
    "несущая способность по ДБН В.2.1-10-2009; коэффициенты по таблице СНиП 2.02.01-83 с линейной"
    " интерполяцией.",
    "несуча здатність за ДБН В.2.1-10-2009; коефіцієнти за таблицею СНиП 2.02.01-83 з лінійною "
    "інтерполяцією.",
)
RESISTANCE = external(
    "design resistance R by appendix Е of DBN V.2.1-10-2009.",
    "расчётное сопротивление R по приложению Е ДБН В.2.1-10-2009.",
    "розрахунковий опір R за додатком Е ДБН В.2.1-10-2009.",
)
LOAD_FACTORS = external(
    "the factors on surcharge and own weight and γn are usual values; confirm them by DBN "
    "V.1.2-2 and V.1.2-14.",
    "коэффициенты к временной нагрузке, собственному весу и γn приняты обычными; уточните их по "
    "ДБН В.1.2-2 и В.1.2-14.",
    "коефіцієнти до тимчасового навантаження, власної ваги та γn прийнято звичайними; уточніть "
    "їх за ДБН В.1.2-2 і В.1.2-14.",
)
TRAFFIC = external(
    "traffic as a strip load, as in the manual to SNiP 2.09.03-85; not checked against its text.",
    "транспорт как полосовая нагрузка по Пособию к СНиП 2.09.03-85; с его текстом не сверено.",
    "транспорт як смугове навантаження за Посібником до СНиП 2.09.03-85; з його текстом не звірено.",
)
SECTIONS = external(
    "sections in the simplified form of Eurocode 2, standing in for DBN V.2.6-98.",
    "расчёт сечений в упрощённой форме Еврокода 2 взамен ДБН В.2.6-98.",
    "розрахунок перерізів у спрощеній формі Єврокоду 2 замість ДБН В.2.6-98.",
)
PLAIN_SECTIONS = external(
    "plain concrete or masonry takes no tension and is uniformly compressed over t − 2e.",
    "бетон или кладка не работают на растяжение и равномерно сжаты на ширине t − 2e.",
    "бетон або мурування не працюють на розтяг і рівномірно стиснуті на ширині t − 2e.",
)
SPRINGS = external(
    "the usual method of the pile norms: linear springs that stiffen with depth, and a "
    "triangular landslide load.",
    "обычный метод свайных норм: коэффициент постели линейно растёт с глубиной, эпюра оползневого"
    " давления треугольная.",
    "звичайний метод пальових норм: коефіцієнт постелі лінійно зростає з глибиною, епюра "
    "зсувного тиску трикутна.",
)
CIRCLE_SEARCH = project_rule(
    "circles pass under the whole base, with backfill above its level and one soil below; a "
    "circle with cos α + sin α·tan φ/k < 0.2 in any slice is discarded.",
    "окружности проходят под всей подошвой; выше её уровня засыпка, ниже однородный грунт; "
    "окружность с cos α + sin α·tg φ/k < 0,2 в любом отсеке отбрасывается.",
    "кола проходять під усією підошвою; вище її рівня засипка, нижче однорідний ґрунт; коло з "
    "cos α + sin α·tg φ/k < 0,2 у будь-якому відсіку відкидають.",
)
COHESION_CAP = inferred(
    "in the note to 7.23 the height is the retained one, and zero cohesion holds for both groups.",
    "в примечании к п. 7.23 высота понимается как высота подпора, а нулевое сцепление относится к обеим "
    "группам.",
    "у примітці до п. 7.23 під висотою прийнято висоту підпору, а нульове зчеплення стосується обох груп.",
)
REDUCED_COEFFICIENTS = inferred(
    "the divisor of (7.28) and the indices of (7.30) are damaged in the scan.",
    "делитель в (7.28) и индексы в (7.30) в скане повреждены.",
    "дільник у (7.28) та індекси в (7.30) у скані пошкоджені.",
)
NO_NEGATIVE_PRESSURE = project_rule(
    "where cohesion outweighs the soil's pressure, the pressure is zero.",
    "если сцепление превышает давление грунта, давление принято нулевым.",
    "якщо зчеплення перевищує тиск ґрунту, тиск прийнято нульовим.",
)
STATIC_WEDGE = project_rule(
    "in an earthquake λ* replaces λ for weight and surcharge only; θ0, K1 and K2 stay static.",
    "при сейсмике λ* заменяет λ только для веса грунта и нагрузки; θ0, K1 и K2 остаются статическими.",
    "за сейсмічного впливу λ* замінює λ лише для ваги ґрунту й навантаження; θ0, K1 і K2 залишаються "
    "статичними.",
)
SLOPE_FACTOR = project_rule(
    "Kβ is used only behind the wall at 0 ≤ ρ ≤ 2φ/3 or at rest; elsewhere it is unsafe, and 1 or a plane"
    " wedge replaces it.",
    "Kβ применяется только за стеной при 0 ≤ ρ ≤ 2φ/3 или в покое; в иных случаях он не в запас и заменён"
    " единицей или решением для плоской призмы.",
    "Kβ застосовано лише за стіною за 0 ≤ ρ ≤ 2φ/3 або в стані спокою; в інших випадках він не в запас, "
    "тож його замінено одиницею або розв'язком для плоскої призми.",
)
AT_REST_COHESION = inferred(
    "cohesion is added in (7.16) as scanned; this has no basis in mechanics but errs on the safe side for"
    " a load.",
    "сцепление в (7.16) прибавляется, как в скане; механикой это не обосновано, но для нагрузки идёт в "
    "запас.",
    "зчеплення в (7.16) додається, як у скані; механікою це не обґрунтовано, проте для навантаження йде в"
    " запас.",
)
WATER = project_rule(
    "water has no friction on the wall; the full uplift acts over the whole base, and water in front is "
    "not counted.",
    "трение воды о стену не учитывается; полное противодавление действует по всей подошве, вода перед "
    "стеной не учитывается.",
    "тертя води по стіні не враховано; повний протитиск діє по всій підошві, воду перед стіною не враховано.",
)
BUOYANT_BASE = project_rule(
    "the base soil is buoyant if the water table is less than b below the base, and regains its weight "
    "evenly by 2b; the soil above the base is buoyant if the water is above the base.",
    "грунт основания взвешен, если уровень воды выше отметки на b ниже подошвы, а к глубине 2b его вес "
    "линейно возрастает до полного; грунт выше подошвы взвешен, если вода выше подошвы.",
    "ґрунт основи зважений, якщо рівень води вище позначки на b нижче підошви, а до глибини 2b його вага "
    "лінійно зростає до повної; ґрунт вище підошви зважений, якщо вода вище підошви.",
)
INERTIA = project_rule(
    "the norm gives no inertia of the wall itself; AK1 times the weight of the wall and the soil on it is"
    " added.",
    "инерция самой стены нормой не задана; добавлена сила AK1, умноженная на вес стены и грунта на ней.",
    "інерцію самої стіни норма не задає; додано силу, що дорівнює добутку AK1 на вагу стіни та ґрунту на "
    "ній.",
)
PLANE_MISPRINT = corrected(
    "(7.21) is printed as (b − b0)/t; (8.15) needs (b − t)/h.",
    "в (7.21) напечатано (b − b0)/t; формула (8.15) требует (b − t)/h.",
    "у (7.21) надруковано (b − b0)/t; формула (8.15) потребує (b − t)/h.",
)
MOMENT_MISPRINT = corrected(
    "(8.15) is printed with h/2 for b/2.",
    "в (8.15) напечатано h/2 вместо b/2.",
    "у (8.15) надруковано h/2 замість b/2.",
)
ECCENTRICITY_MISPRINT = corrected(
    "(8.12) is printed with Nu for N.",
    "в (8.12) напечатано Nu вместо N.",
    "у (8.12) надруковано Nu замість N.",
)
SLAB_MISPRINTS = corrected(
    "(8.23), (8.25), (8.29) and (8.37) are misprinted; the forces come from the equilibrium of each member.",
    "в (8.23), (8.25), (8.29) и (8.37) опечатки; усилия найдены из равновесия каждого элемента.",
    "у (8.23), (8.25), (8.29) і (8.37) є друкарські помилки; зусилля визначено з рівноваги кожного елемента.",
)
BASEMENT_MISPRINTS = corrected(
    "(8.81)-(8.83) are printed with stray divisions.",
    "в (8.81)–(8.83) напечатаны лишние знаки деления.",
    "у (8.81)–(8.83) надруковано зайві знаки ділення.",
)
APPENDIX_MISPRINTS = corrected(
    "the scan drops tan φ in (А.7) and has a minus before c in (А.9).",
    "в скане в (А.7) пропущен tg φ, а в (А.9) перед c стоит минус.",
    "у скані в (А.7) пропущено tg φ, а в (А.9) перед c стоїть мінус.",
)
LONG_HEEL = project_rule(
    "over a long heel the soil between the stem and the plane is added to (8.15).",
    "при длинной задней консоли к (8.15) добавлен грунт между стенкой и расчётной плоскостью.",
    "за довгої задньої консолі до (8.15) додано ґрунт між стінкою та розрахунковою площиною.",
)
LOAD_OVER_HEEL = project_rule(
    "a load over a long heel presses on the stem as on a smooth wall, and its weight is added to the heel.",
    "нагрузка над длинной задней консолью давит на стенку как на гладкую, а её вес добавлен к консоли.",
    "навантаження над довгою задньою консоллю тисне на стінку як на гладку, а його вагу додано до консолі.",
)
TWO_PART_SURFACE = inferred(
    "the two-part surface is restored from the words of 7.42; figure 7.10 is lost.",
    "ломаная поверхность восстановлена по тексту п. 7.42; рисунок 7.10 утрачен.",
    "ламану поверхню відновлено за текстом п. 7.42; рисунок 7.10 втрачено.",
)
DEFLECTION_LOADS = project_rule(
    "for the deflection, water and a strip load are spread over the whole height.",
    "при расчёте прогиба давление воды и полосовой нагрузки распространено на всю высоту.",
    "у розрахунку прогину тиск води та смугового навантаження поширено на всю висоту.",
)
GRAVITY_PLANE = project_rule(
    "the plane joins the back edges of the base and the top; at δ = φ its slope is at most 45° − φ/2.",
    "расчётная плоскость соединяет тыльные рёбра подошвы и верха стены; при δ = φ её наклон не более 45° "
    "− φ/2.",
    "розрахункова площина сполучає тильні ребра підошви та верху стіни; за δ = φ її нахил не перевищує "
    "45° − φ/2.",
)
PASSIVE_FACTOR = project_rule(
    "the factor on passive pressure multiplies only its weight term.",
    "коэффициент надёжности к пассивному давлению относится только к слагаемому от веса грунта.",
    "коефіцієнт надійності до пасивного тиску стосується лише доданка від ваги ґрунту.",
)
NEAR_LIMIT_ANGLE = project_rule(
    "near the limit angle the factors are interpolated from the line δ = atan(sin φ).",
    "вблизи предельного угла коэффициенты интерполируются от линии δ = arctg(sin φ).",
    "поблизу граничного кута коефіцієнти інтерпольовано від лінії δ = arctg(sin φ).",
)
IMPORTANCE_ON_SECTIONS = project_rule(
    "γn multiplies the forces in the strength checks of sections too.",
    "на γn умножаются усилия и в проверках прочности сечений.",
    "на γn помножено зусилля і в перевірках міцності перерізів.",
)
ROUND_SHEAR = external(
    "shear of a round pile by the 45° truss of Eurocode 2 on a width of 0.8 d, with hoops at π/4 of their"
    " area.",
    "поперечная сила в круглой свае — по ферменной модели Еврокода 2 (45°) при ширине 0,8 d; площадь "
    "кольцевых хомутов с коэффициентом π/4.",
    "поперечна сила в круглій палі — за фермовою моделлю Єврокоду 2 (45°) за ширини 0,8 d; площа "
    "кільцевих хомутів із коефіцієнтом π/4.",
)
TIED_WALL = inferred(
    "the formulas of the tied wall are damaged in the scan and restored by statics.",
    "формулы стены с анкерной тягой в скане повреждены и восстановлены по статике.",
    "формули стіни з анкерною тягою у скані пошкоджені; їх відновлено за статикою.",
)
SLOT = inferred(
    "the formulas of the slot are damaged in the scan, and figure 8.5 is lost.",
    "формулы щелевого паза в скане повреждены, рисунок 8.5 утрачен.",
    "формули щілинного паза у скані пошкоджені, рисунок 8.5 втрачено.",
)
LOST_FIGURE = supplied(
    "this size is shown only on a figure that the scan has lost.",
    "этот размер показан только на рисунке, утраченном в скане.",
    "цей розмір показано лише на рисунку, втраченому у скані.",
)
COUNTERFORTS = external(
    "the norm has no formulas for counterforts; these are a continuous beam and a cantilever.",
    "формул для контрфорсов в норме нет; приняты неразрезная балка и консоль.",
    "формул для контрфорсів у нормі немає; прийнято нерозрізну балку та консоль.",
)
TILT = inferred(
    "the square of b in (8.59) is lost in the scan and restored from an elastic strip.",
    "квадрат b в (8.59) в скане утрачен и восстановлен по решению для упругой полосы.",
    "квадрат b у (8.59) у скані втрачено; його відновлено за розв'язком для пружної смуги.",
)
SWAY = inferred(
    "the cube of h2 in (8.74) is absent from the scan and restored by dimensions.",
    "куб h2 в (8.74) в скане отсутствует и восстановлен по размерности.",
    "куба h2 у (8.74) у скані немає; його відновлено за розмірністю.",
)
RISING_WALL = corrected(
    "(8.84) is scanned with 1.6 where beam theory gives 1.5.",
    "в (8.84) в скане 1,6, а теория балок даёт 1,5.",
    "у (8.84) у скані 1,6, а теорія балок дає 1,5.",
)
BASEMENT_PRESSURE = project_rule(
    "the wall is smooth; its pressures are (7.1) for the full depth, or K0 with no cohesion at rest.",
    "стена гладкая; давление принято по (7.1) для полной глубины, а в покое — по K0 без сцепления.",
    "стіна гладка; тиск прийнято за (7.1) для повної глибини, а в стані спокою — за K0 без зчеплення.",
)
BASEMENT_RUNS = project_rule(
    "the span takes the surcharge as symmetric (k1 = 0) and the foot as one-sided, whichever is worse for"
    " each.",
    "для пролёта временная нагрузка принята симметричной (k1 = 0), для нижнего сечения — односторонней, "
    "как более невыгодная.",
    "для прольоту тимчасове навантаження прийнято симетричним (k1 = 0), для нижнього перерізу — "
    "однобічним, як більш невигідне.",
)
BASEMENT_CIRCLE = project_rule(
    "soil above the prop is a surcharge with no strength; of the structure only the permanent load "
    "presses on the circle.",
    "грунт выше опоры принят пригрузкой без прочности; от сооружения учтена только постоянная нагрузка.",
    "ґрунт вище опори прийнято привантаженням без міцності; від споруди враховано лише постійне "
    "навантаження.",
)
FREE_EARTH = project_rule(
    "8.29 gives the method in words only; the diagrams are those of (7.14) and (7.15), with load factors.",
    "в п. 8.29 метод описан только словами; эпюры приняты по (7.14) и (7.15) с коэффициентами надёжности.",
    "у п. 8.29 метод описано лише словами; епюри прийнято за (7.14) і (7.15) з коефіцієнтами надійності.",
)
SPACED_PILES = project_rule(
    "the thrust acts on the spacing down to the tip, and the resistance on the design width of a pile.",
    "активное давление собирается с шага свай до их низа, а отпор — с условной ширины сваи.",
    "активний тиск зібрано з кроку паль до їх низу, а відпір — з умовної ширини палі.",
)
SLOPE_FORCES = external(
    "the forces of a slope are summed along the bases of its slices, with no forces between them.",
    "силы суммируются вдоль оснований отсеков без учёта их взаимодействия.",
    "сили підсумовано вздовж основ відсіків без урахування їх взаємодії.",
)
MEAN_SLIDE_PRESSURE = project_rule(
    "the landslide pressure is its force over the thickness of the slide.",
    "интенсивность оползневого давления равна его силе, делённой на мощность оползня.",
    "інтенсивність зсувного тиску дорівнює його силі, поділеній на потужність зсуву.",
)
PILE_STIFFNESS = project_rule(
    "cracking is allowed for by one factor on the pile's stiffness, as in (8.57), with no iteration.",
    "трещины учтены одним коэффициентом к жёсткости сваи, как в (8.57), без итераций.",
    "тріщини враховано одним коефіцієнтом до жорсткості палі, як у (8.57), без ітерацій.",
)
LOST_EXPONENT = supplied(
    "the exponent of (8.63) is lost in the scan; 1 gives a linear spring.",
    "показатель степени в (8.63) в скане утрачен; 1 отвечает линейной работе грунта.",
    "показник степеня в (8.63) у скані втрачено; 1 відповідає лінійній роботі ґрунту.",
)
LOST_DISPLACEMENT = supplied(
    "the limit (8.66) on a pile's displacement is lost in the scan.",
    "предельное перемещение сваи (8.66) в скане утрачено.",
    "граничне переміщення палі (8.66) у скані втрачено.",
)
COMPACTION = inferred(
    "(8.101)-(8.103) are damaged in the scan.",
    "формулы (8.101)–(8.103) в скане повреждены.",
    "формули (8.101)–(8.103) у скані пошкоджені.",
)
NEXT_ROW = inferred(
    "the thickness of the slide is absent from the scan of (8.107) and restored by dimensions.",
    "мощность оползня в (8.107) в скане отсутствует и восстановлена по размерности.",
    "потужності зсуву в (8.107) у скані немає; її відновлено за розмірністю.",
)
SURVEY = inferred(
    "the places of the slope i in (А.1) are a guess from damaged text.",
    "положение уклона i в (А.1) восстановлено предположительно.",
    "положення ухилу i в (А.1) відновлено за припущенням.",
)
BEYOND_LIMIT_ANGLE = project_rule(
    "beyond the limit angle the bearing factors keep their values at that angle; below φ = 5° they are "
    "those of a fully sheared base at φ = 0.",
    "за предельным углом коэффициенты несущей способности сохраняют значения для этого угла; при φ < 5°"
    " они приняты для φ = 0 и предельного сдвига по подошве.",
    "за межами граничного кута коефіцієнти несучої здатності зберігають значення для цього кута; за φ <"
    " 5° їх прийнято для φ = 0 і граничного зрушення по підошві.",
)
COMBINATIONS = project_rule(
    "the surcharge, the groundwater and the earthquake are each taken as present and as absent, with no"
    " combination factors.",
    "нагрузка на засыпке, подземные воды и сейсмика учтены и как действующие, и как отсутствующие, без "
    "коэффициентов сочетаний.",
    "розглянуто як наявність, так і відсутність навантаження на засипці, підземних вод і сейсмічного "
    "впливу, без коефіцієнтів сполучень.",
)
BASEMENT_WATER = project_rule(
    "the formulas of a basement wall need a straight diagram, so the water's triangle is stretched up "
    "to the prop, on the safe side.",
    "формулы стены подвала требуют линейной эпюры, поэтому треугольная эпюра воды в запас продлена до "
    "верхней опоры.",
    "формули стіни підвалу потребують лінійної епюри, тому трикутну епюру води в запас подовжено до "
    "верхньої опори.",
)
WALL_COMPRESSION = external(
    "compression with bending in the form of Eurocode 2: nominal curvature over the wall's "
    "height, the floor's load on its axis, no compression steel.",
    "внецентренное сжатие в форме Еврокода 2: номинальная кривизна при расчётной длине, равной "
    "высоте стены; нагрузка приложена по оси; сжатая арматура не учтена.",
    "позацентровий стиск у формі Єврокоду 2: номінальна кривина за розрахункової довжини, що "
    "дорівнює висоті стіни; навантаження прикладено по осі; стиснуту арматуру не враховано.",
)
RIGID_LEDGE = project_rule(
    "an unreinforced ledge is not calculated in bending but kept short for its height; confirm the "
    "ratio for your material and base pressure.",
    "неармированный уступ на изгиб не рассчитывается, а ограничен по вылету; уточните отношение для "
    "своего материала и давления на грунт.",
    "неармований уступ на згин не розраховано, натомість обмежено його виліт; уточніть відношення для "
    "свого матеріалу й тиску на ґрунт.",
)
BEYOND_ECCENTRICITY = project_rule(
    "past its limit on e a section has failed; its other checks go on with the width b − 2e, but not "
    "under 0.01 b, only to show by how much.",
    "за предельным эксцентриситетом сечение уже не проходит; остальные проверки продолжены с шириной b − "
    "2e, но не менее 0,01 b, только чтобы показать перегрузку.",
    "за граничним ексцентриситетом переріз уже не проходить; решту перевірок продовжено з шириною b − 2e, "
    "але не менше ніж 0,01 b, лише щоб показати перевантаження.",
)
UNDRAINED = project_rule(
    "on unstabilised clay, bearing capacity takes φ = 0 with cI as the undrained strength, and R takes "
    "the working factor of soft clay.",
    "для нестабилизированного глинистого грунта несущая способность найдена при φ = 0 и cI как прочности "
    "без дренирования, а R — с коэффициентом условий работы глинистого грунта с IL > 0,5.",
    "для нестабілізованого глинистого ґрунту несучу здатність визначено за φ = 0 і cI як міцності без "
    "дренування, а R — з коефіцієнтом умов роботи глинистого ґрунту з IL > 0,5.",
)
TWO_PART_LOAD = project_rule(
    "on the two-part surface a load spreads at 45° − φ/2 down to the stem or to the slip plane, whichever "
    "it meets first.",
    "при ломаной поверхности нагрузка распределяется под углом 45° − φ/2 до стенки или до плоскости "
    "скольжения, смотря что ближе.",
    "за ламаної поверхні навантаження розподіляється під кутом 45° − φ/2 до стінки або до площини "
    "ковзання, залежно від того, що ближче.",
)
SHORT_HEEL = project_rule(
    "a short heel is checked both on the two-part surface of 7.41, which is the main case, and on the one "
    "plane of section 8.",
    "при короткой задней консоли стена проверена и по ломаной поверхности п. 7.41 (основной случай), и по "
    "одной плоскости раздела 8.",
    "за короткої задньої консолі стіну перевірено і за ламаною поверхнею п. 7.41 (основний випадок), і за "
    "однією площиною розділу 8.",
)
LEAST_WEIGHT = project_rule(
    "8.6 puts 1.2 on all backfill and 7.16 puts 0.9 on weight that holds; sliding is checked with each, "
    "and flotation with 0.9.",
    "п. 8.6 вводит 1,2 ко всей засыпке, а п. 7.16 — 0,9 к удерживающему весу; сдвиг проверен с каждым из "
    "коэффициентов, всплытие — с 0,9.",
    "п. 8.6 вводить 1,2 до всієї засипки, а п. 7.16 — 0,9 до утримувальної ваги; зрушення перевірено з "
    "кожним із коефіцієнтів, спливання — з 0,9.",
)
BAR_SPACING = external(
    "the least gap and the greatest spacing of bars are those of SP 63.13330.2018, 10.3.5 and 10.3.8.",
    "наименьший зазор и наибольший шаг стержней приняты по СП 63.13330.2018, пп. 10.3.5 и 10.3.8.",
    "найменший зазор і найбільший крок стрижнів прийнято за СП 63.13330.2018, пп. 10.3.5 і 10.3.8.",
)
MOST_STEEL = external(
    "at most 4 % of steel, as in Eurocode 2, 9.2.1.1.",
    "не более 4 % арматуры, как в Еврокоде 2, п. 9.2.1.1.",
    "не більше ніж 4 % арматури, як у Єврокоді 2, п. 9.2.1.1.",
)
PILE_DETAILING = external(
    "the least steel of a bored pile and the least gap between its bars are those of SP 381.1325800.2018, "
    "8.4.7 and 8.3.12.",
    "наименьшее армирование буровой сваи и наименьший зазор между её стержнями приняты по "
    "СП 381.1325800.2018, пп. 8.4.7 и 8.3.12.",
    "найменше армування бурової палі та найменший зазор між її стрижнями прийнято за СП 381.1325800.2018, "
    "пп. 8.4.7 і 8.3.12.",
)
FIRST_STAGE = project_rule(
    "before the anchor is set the wall is a cantilever in the ground, dug to the anchor's level and the "
    "allowance below it, under the full surcharge and with the coefficients of 7.50.",
    "до установки анкера стена работает как консоль, защемлённая в грунте; котлован открыт до уровня "
    "анкера с перебором, нагрузка полная, коэффициенты по п. 7.50.",
    "до встановлення анкера стіна працює як консоль, защемлена в ґрунті; котлован відкрито до рівня "
    "анкера з перебором, навантаження повне, коефіцієнти за п. 7.50.",
)
LEAST_LANDSLIDE = project_rule(
    "a row in a landslide carries at least the active pressure of the sliding mass on level ground, with "
    "the factor 1.2 of 8.6.",
    "нагрузка на противооползневой ряд принята не менее активного давления оползневой массы при "
    "горизонтальной поверхности, с коэффициентом 1,2 по п. 8.6.",
    "навантаження на протизсувний ряд прийнято не меншим за активний тиск зсувної маси за горизонтальної "
    "поверхні, з коефіцієнтом 1,2 за п. 8.6.",
)
CONTINUOUS_ROW = project_rule(
    "piles less than 0.1 m apart in the clear count as a continuous wall.",
    "сваи с зазором в свету менее 0,1 м считаются сплошной стеной.",
    "палі із зазором у просвіті менше ніж 0,1 м вважають суцільною стіною.",
)
LEAST_BUOYANT = project_rule(
    "with no void ratio, soil under water deeper than b weighs γ − 10 kN/m³, which is the least it can.",
    "если коэффициент пористости не задан, вес грунта под водой глубже b принят наименьшим: γ − 10 кН/м³.",
    "якщо коефіцієнт пористості не задано, вагу ґрунту під водою глибше за b прийнято найменшою: "
    "γ − 10 кН/м³.",
)
HOOP_SPACING = external(
    "the spacing of hoops is that of SP 63.13330.2018, 10.3.13, and their least gap that of 10.3.5.",
    "шаг хомутов принят по СП 63.13330.2018, п. 10.3.13, наименьший зазор между ними — по п. 10.3.5.",
    "крок хомутів прийнято за СП 63.13330.2018, п. 10.3.13, найменший зазор між ними — за п. 10.3.5.",
)
