"""The headings and statements that the wall templates share."""

from xlcalc.core import Text
from xlcalc.core.words import same

P = same("p =")
MOMENT = same("M")
SHEAR = same("Q")
WALL = Text(
    "Wall",
    "Стена",
    "Стіна",
)
FILL = Text(
    "Soil of the backfill, in its natural state",
    "Грунт засыпки в природном сложении",
    "Ґрунт засипки в природному стані",
)
BASE = Text("Base", "Основание", "Основа")
BASE_SOIL = Text(
    "Soil of the base",
    "Грунт основания",
    "Ґрунт основи",
)
SURCHARGE = Text(
    "Load on the backfill",
    "Нагрузка на поверхности засыпки",
    "Навантаження на поверхні засипки",
)
SURCHARGE_OR_TRAFFIC = Text(
    "Load on the backfill: q, or traffic in its place",
    "Нагрузка на поверхности засыпки: q или транспорт взамен неё",
    "Навантаження на поверхні засипки: q або транспорт замість нього",
)
SITE = Text(
    "Groundwater and seismicity",
    "Подземные воды и сейсмичность",
    "Підземні води та сейсмічність",
)
FACTORS = Text(
    "Partial factors",
    "Коэффициенты надёжности",
    "Коефіцієнти надійності",
)
MATERIALS = Text(
    "Concrete and steel",
    "Бетон и арматура",
    "Бетон і арматура",
)
BARS = Text(
    "Bars on the face in tension",
    "Арматура у растянутой грани",
    "Арматура біля розтягнутої грані",
)
GEOMETRY = Text(
    "Sizes and soils",
    "Размеры и грунты",
    "Розміри та ґрунти",
)
BACKFILL_I = Text(
    "Backfill, group I",
    "Засыпка, I группа",
    "Засипка, I група",
)
BACKFILL_II = Text(
    "Backfill, group II",
    "Засыпка, II группа",
    "Засипка, II група",
)
LOADS = Text(
    "Earth pressure and forces on the base",
    "Давление грунта и усилия по подошве",
    "Тиск ґрунту та зусилля по підошві",
)
THRUST = Text(
    "Pressure on the calculation plane, group I",
    "Давление на расчётную плоскость, I группа",
    "Тиск на розрахункову площину, I група",
)
CASES_I = Text(
    "Forces on the base, group I",
    "Усилия по подошве, I группа",
    "Зусилля по підошві, I група",
)
CASES_II = Text(
    "Forces on the base, group II",
    "Усилия по подошве, II группа",
    "Зусилля по підошві, II група",
)
SLIDING = Text(
    "Stability against sliding",
    "Устойчивость против сдвига",
    "Стійкість проти зрушення",
)
BEARING = Text(
    "Bearing capacity of the base",
    "Несущая способность основания",
    "Несуча здатність основи",
)
BASE_PRESSURE = Text(
    "Pressure under the base, group II",
    "Давление под подошвой, II группа",
    "Тиск під підошвою, II група",
)
OVERALL = Text(
    "Overall stability",
    "Общая устойчивость",
    "Загальна стійкість",
)
SLIP_CIRCLE = Text(
    "The worst slip circle",
    "Наиболее опасная поверхность скольжения",
    "Найнебезпечніша поверхня ковзання",
)
MEMBERS = Text(
    "Forces and reinforcement",
    "Усилия и армирование",
    "Зусилля та армування",
)
MOVEMENT = Text(
    "Thickness and movement of the stem",
    "Толщина и перемещения стенки",
    "Товщина та переміщення стінки",
)
STEM_DIAGRAMS = Text(
    "Moments and shears in the stem",
    "Эпюры моментов и поперечных сил в стенке",
    "Епюри моментів і поперечних сил у стінці",
)
SLAB_DIAGRAMS = Text(
    "Base slab: moments, on the face in tension, and shears",
    "Плита: моменты (со стороны растянутой грани) и поперечные силы",
    "Плита: моменти (з боку розтягнутої грані) і поперечні сили",
)
FORCES_AXIS = Text(
    "M, kN·m; Q, kN",
    "M, кН·м; Q, кН",
    "M, кН·м; Q, кН",
)
SECTION = Text(
    "Section; earth pressure (group I), base pressure (group II)",
    "Сечение; давление грунта (I группа) и под подошвой (II группа)",
    "Переріз; тиск ґрунту (I група) та під підошвою (II група)",
)
BASE_WIDTH = Text(
    "Width of the base",
    "Ширина подошвы",
    "Ширина підошви",
)
STEM_BARS = Text(
    "Bars of the stem",
    "Арматура стенки",
    "Арматура стінки",
)
TOE_BARS = Text(
    "Bars of the toe",
    "Арматура передней консоли",
    "Арматура передньої консолі",
)
HEEL_BARS = Text(
    "Bars of the heel",
    "Арматура задней консоли",
    "Арматура задньої консолі",
)
PER_METRE = Text(
    "Forces are for a metre of wall. The backfill is compacted to 0.95.",
    "Усилия даны на метр стены. Засыпка уплотнена с коэффициентом 0,95.",
    "Зусилля наведено на метр стіни. Засипку ущільнено з коефіцієнтом 0,95.",
)
CONCRETE_AS_SOIL = Text(
    "The backfill is level. As in (8.15), the wall's concrete weighs as backfill.",
    "Засыпка горизонтальна. Как в формуле (8.15), вес бетона принят равным весу засыпки.",
    "Засипка горизонтальна. Як у формулі (8.15), вагу бетону прийнято такою, що дорівнює вазі засипки.",
)
ACTIVE_STATE = Text(
    "The wall is free to move about 0.002 h, so the pressure is active (7.21, 7.25).",
    "Стена может сместиться примерно на 0,002 h, поэтому давление активное (пп. 7.21, 7.25).",
    "Стіна може зміститися приблизно на 0,002 h, тому тиск активний (пп. 7.21, 7.25).",
)
TENSION_FACE = Text(
    "Slabs have no links. In the table of forces a negative moment stretches the bottom of the toe and "
    "the top of the heel; a positive one, the other face.",
    "Поперечной арматуры нет. В таблице усилий отрицательный момент растягивает низ передней консоли и "
    "верх задней, положительный — противоположную грань.",
    "Поперечної арматури немає. У таблиці зусиль від'ємний момент розтягує низ передньої консолі та верх "
    "задньої, додатний — протилежну грань.",
)
SETTLEMENT = Text(
    "Settlement: 8.13 accepts the limits on base pressure in its place unless a process sets tighter ones.",
    "Осадка: по п. 8.13 её заменяет ограничение давления под подошвой, если нет технологических требований.",
    "Осідання: за п. 8.13 його замінює обмеження тиску під підошвою, якщо немає технологічних вимог.",
)
WEAK_LAYERS = Text(
    "Weak layers under the base, and the stability of the slope as a whole.",
    "Слабые подстилающие слои и устойчивость склона в целом.",
    "Слабкі підстильні шари та стійкість схилу в цілому.",
)
COMBINATIONS = Text("Other combinations", "Остальные сочетания", "Інші сполучення")
WORST_COMBINATION = Text(
    "The wall without surcharge, water or earthquake",
    "Стена без нагрузки, воды или сейсмики",
    "Стіна без навантаження, води або сейсмічного впливу",
)
EVERY_COMBINATION = Text(
    "The wall is also checked without the surcharge, the water and the earthquake, singly and together. "
    "Drawings and diagrams show the combination entered.",
    "Стена проверена также без нагрузки на засыпке, без воды и без сейсмики, порознь и вместе. "
    "Схемы и эпюры даны для заданного сочетания.",
    "Стіну перевірено також без навантаження на засипці, без води та без сейсмічного впливу, окремо й "
    "разом. Схеми та епюри наведено для заданого сполучення.",
)
ROCK = Text(
    "On rock only",
    "Только для скального основания",
    "Лише для скельної основи",
)
POSITION = Text(
    "The least weight",
    "Наименьший вес",
    "Найменша вага",
)
SLOPE_PART = Text(
    "weak layers and the whole slope",
    "слабые слои и склон в целом",
    "слабкі шари та схил у цілому",
)
SETTLEMENT_PART = Text(
    "settlement",
    "осадка",
    "осідання",
)
WAIVED_PART = Text(
    "bearing capacity",
    "несущая способность основания",
    "несуча здатність основи",
)
DETAILING_PART = Text(
    "anchorage and laps",
    "анкеровка и стыки арматуры",
    "анкерування та стики арматури",
)
DETAILING = Text(
    "Anchorage, laps, distribution bars and joints.",
    "Анкеровка и стыки стержней, распределительная арматура, швы.",
    "Анкерування та стики стрижнів, розподільна арматура, шви.",
)
SEEPAGE_PART = Text(
    "seepage and frost",
    "фильтрация и пучение",
    "фільтрація та здимання",
)
SEEPAGE = Text(
    "Seepage, drainage, scour in front of the wall and frost heave; waves, ice and impact.",
    "Фильтрация, дренаж, размыв перед стеной и морозное пучение; волновые, ледовые и ударные нагрузки.",
    "Фільтрація, дренаж, розмив перед стіною та морозне здимання; хвильові, льодові й ударні навантаження.",
)
STAGES_PART = Text(
    "stages of building",
    "стадии возведения",
    "стадії зведення",
)
STAGES = Text(
    "Stages of building: the pressure of compaction, and the wall with no soil in front of it.",
    "Стадии возведения: давление при уплотнении засыпки и стена без грунта с лицевой стороны.",
    "Стадії зведення: тиск під час ущільнення засипки та стіна без ґрунту з лицьового боку.",
)
