"""What the help adds where a function is easy to misuse."""

from xlcalc.core import Text

LOAD_CASES = Text(
    "Pressures go in as characteristic values. The short-term case is only the increment on the long-term "
    "one; a crack width needs the total.",
    "Давления задаются нормативными. Кратковременная нагрузка — лишь добавка к длительной; для раскрытия "
    "трещин нужна полная.",
    "Тиски задаються нормативними. Короткочасне навантаження — лише додаток до тривалого; для розкриття "
    "тріщин потрібне повне.",
)
TEMPERATURE = Text(
    "For outer walls only. Give the pressure of the lower zone; the result serves the whole height.",
    "Только для наружных стен. Задайте давление нижней зоны; результат относится ко всей высоте.",
    "Лише для зовнішніх стін. Задайте тиск нижньої зони; результат стосується всієї висоти.",
)
RING_OR_PATCH = Text(
    "The ring pressure is for end zones and plain steel sheet, the patch for the middle zone: not both.",
    "Кольцевое давление — для крайних зон и гладких стальных стен, локальное — для средней зоны; их не "
    "складывают.",
    "Кільцевий тиск — для крайніх зон і гладких сталевих стін, локальний — для середньої; їх не додають.",
)
STAR_CELL = Text(
    "Design forces. The first pressure is the silo's; that of the star cell, if omitted, is 0.4 of it. "
    "γc divides the moments only.",
    "Расчётные усилия. Первое давление — в силосе; давление в звёздочке, если не задано, равно 0,4 от него. "
    "На γc делятся только моменты.",
    "Розрахункові зусилля. Перший тиск — у силосі; тиск у зірочці, якщо не задано, дорівнює 0,4 від нього. "
    "На γc діляться лише моменти.",
)
FRICTION_FORCE = Text(
    "Per metre of perimeter, without the factor 0.9 of 5.24 and without any neighbour's share.",
    "На метр периметра, без коэффициента 0,9 по п. 5.24 и без нагрузки от смежных силосов.",
    "На метр периметра, без коефіцієнта 0,9 за п. 5.24 і без навантаження від суміжних силосів.",
)
HOOP_STEEL = Text(
    "Give the strengths with their working factors applied: in slipforms 0.9·Rs and 0.75·Rb (5.21).",
    "Сопротивления задают с коэффициентами условий работы: в скользящей опалубке 0,9·Rs и 0,75·Rb (п. 5.21).",
    "Опори задають із коефіцієнтами умов роботи: у ковзній опалубці 0,9·Rs і 0,75·Rb (п. 5.21).",
)
CRACK_WIDTH = Text(
    "The steel ratio is a fraction, not a percentage. Compare the widths with 0.2/γn and 0.3/γn mm.",
    "Коэффициент армирования — в долях, не в процентах. Ширину сравнивают с 0,2/γn и 0,3/γn мм.",
    "Коефіцієнт армування — у частках, не у відсотках. Ширину порівнюють із 0,2/γn і 0,3/γn мм.",
)
STEEL_HOOP = Text(
    "For plain sheet and central discharge. The force is already divided by γc: do not reduce Ry again.",
    "Для гладких листов и центрального выпуска. Усилие уже разделено на γc: повторно снижать Ry не нужно.",
    "Для гладких листів і центрального випуску. Зусилля вже поділено на γc: повторно знижувати Ry не слід.",
)
BUCKLING = Text(
    "The pressure is that of formula [1] alone, with no factors; for an empty silo it is 0.",
    "Давление — только по формуле [1], без коэффициентов; для пустого силоса оно равно 0.",
    "Тиск — лише за формулою [1], без коефіцієнтів; для порожнього силосу він дорівнює 0.",
)
SIGNS = Text(
    "Tension is positive: give the vertical compression of a wall with a minus sign.",
    "Растяжение положительно: вертикальное сжатие стены задают со знаком минус.",
    "Розтяг додатний: вертикальний стиск стіни задають зі знаком мінус.",
)
HOPPER = Text(
    "The inputs and the two pressures are characteristic, the two forces design values. The vertical "
    "pressure must already hold a4.",
    "Исходные данные и оба давления — нормативные, оба усилия — расчётные. Вертикальное давление должно "
    "включать a4.",
    "Вихідні дані й обидва тиски — нормативні, обидва зусилля — розрахункові. Вертикальний тиск має "
    "містити a4.",
)
EDGE = Text(
    "Design forces. A positive moment stretches the inner face.",
    "Расчётные усилия. Положительный момент растягивает внутреннюю грань.",
    "Розрахункові зусилля. Додатний момент розтягує внутрішню грань.",
)
OVERLAP = Text(
    "Give the friction force of formula [21] with a load factor of 1.",
    "Силу трения задают по формуле [21] с коэффициентом надёжности 1.",
    "Силу тертя задають за формулою [21] з коефіцієнтом надійності 1.",
)
BOLTS = Text(
    "For 3 × 3 m cells of box blocks. Give the design pressure, as SILO_COMBINED_PRESSURE finds it.",
    "Для силосов 3 × 3 м из объёмных блоков. Давление — расчётное, по SILO_COMBINED_PRESSURE.",
    "Для силосів 3 × 3 м з об'ємних блоків. Тиск — розрахунковий, за SILO_COMBINED_PRESSURE.",
)
DEFLECTION = Text(
    "Give the tension and span moment from formula [1] alone, unfactored. c_var is not included.",
    "Силу и пролётный момент задают нормативными, только от давления по формуле [1]. c_var не учтён.",
    "Силу та прольотний момент задають нормативними, лише від тиску за формулою [1]. c_var не враховано.",
)
WAREHOUSE = Text(
    "Characteristic values, for grain with φ = 25° and f = 0.4 heaped at 25° up to a level top.",
    "Нормативные значения для зерна с φ = 25° и f = 0,4, насыпанного под углом 25° до горизонтального верха.",
    "Нормативні значення для зерна з φ = 25° і f = 0,4, насипаного під кутом 25° до горизонтального верху.",
)
MATERIAL = Text(
    "For a material that appendix 4 lacks, such as rapeseed, name the nearest one and give your own γ, φ "
    "and f.",
    "Для материала, которого нет в прил. 4, например рапса, укажите ближайший и задайте свои γ, φ и f.",
    "Для матеріалу, якого немає в дод. 4, наприклад ріпаку, укажіть найближчий і задайте власні γ, φ і f.",
)
