"""A steel silo of plain sheet. Opens with example 5, two lowest courses thickened for the wind's moment."""

from xlcalc.core import Text
from xlcalc.norms import silos
from xlcalc.norms.silos import buckling, steel_walls
from xlcalc.templates import Template, dimension, label, line, or_zero, tan_deg

from . import _silo as shared

MOST_COURSES = 16
PLATES_MM = (2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 25)
HOPPER = silos.NORM.term("hopper").description
COURSES = silos.NORM.term("courses").description
BUCKLING = Text("Buckling", "Устойчивость", "Стійкість")

TEMPLATE = t = Template(silos.NORM, Text("Steel silo", "Стальной силос", "Сталевий силос"))

t.group(shared.STRUCTURE)
silo = t.inputs(
    "silo", silos.SteelSilo, diameter_m=18, ry_mpa=230, heaped=True, relief=False, fill_support=True
)
courses = t.block("courses", silos.Course, COURSES, [(1.48, 4)] * 6 + [(1.48, 5)] * 2, rows=MOST_COURSES)

t.group(shared.MATERIAL)
material = t.input("material", "grain")
exact_lambda = t.input("exact_lambda", True)
amplitude = t.input("amplitude_deg_c", 16)

t.group(Text("Roof, snow and wind", "Покрытие, снег и ветер", "Покриття, сніг і вітер"))
roof = t.inputs(
    "roof",
    silos.Roof,
    roof_diameter_m=18.5,
    roof_weight_kpa=0.24,
    snow_kpa=1,
    snow_load_factor=1.6,
    cables_kn=120,
)
wind = t.inputs("wind", silos.Wind, wind_pressure_kpa=0.38, height_factor=1.05, drag_factor=0.9)

t.group(HOPPER)
hopper = t.inputs("hopper", silos.Hopper)

t.section(Text("Loads", "Нагрузки", "Навантаження"))
height = t.step(silos.courses_height_m, courses, name="height_m")
fill = t.record(silos.fill_properties, material, "steel", height, exact_lambda, name="fill")
t.record(silos.local_coefficients, height, silo.diameter_m, name="local")
top = t.record(silos.roof_forces, silo.diameter_m, roof, name="top")
loads = t.table(
    silos.course_load_table, silo, courses, fill, wind, amplitude, name="loads", rows=MOST_COURSES
)
wall = silo, fill, loads, top

t.section(Text("Strength", "Прочность", "Міцність"))
strength = t.table(silos.course_strength_table, *wall, name="strength", rows=MOST_COURSES)
t.check(strength.yield_utilisation, by=steel_walls.yield_utilisation, name="check_strength")

t.section(BUCKLING)
shell = t.table(silos.course_buckling_table, *wall, wind, name="shell", rows=MOST_COURSES)
for name, column, by in (
    ("full", shell.full_utilisation, buckling.axial_buckling_utilisation),
    ("bunker", shell.bunker_utilisation, silos.bunker_friction_force_kn_m),
    ("empty", shell.empty_utilisation, buckling.axial_buckling_utilisation),
    ("wind", shell.wind_buckling_utilisation, buckling.wind_buckling_utilisation),
):
    t.check(column, by=by, name=f"check_{name}_buckling")

t.section(Text("Summary by course", "Сводка по поясам", "Зведення за поясами"))
summary = t.table(silos.course_summary, *wall, wind, name="summary", rows=MOST_COURSES)
upper, lower = summary.course_top_m, summary.course_foot_m
yielding, buckled = summary.yield_utilisation, summary.buckling_utilisation
t.chart(
    Text("Utilisation of the courses", "Использование поясов", "Використання поясів"),
    line((yielding, upper), (yielding, lower), label=yielding.label, style="solid"),
    line((buckled, upper), (buckled, lower), label=buckled.label, style="dashed"),
    x=summary.utilisation.label,
    y=shared.LEVEL,
    y_down=True,
)
t.chart(
    shared.PRESSURES,
    line((loads.pressure_kpa, loads.level_m), style="solid"),
    y=shared.LEVEL,
    y_down=True,
)

t.section(HOPPER)
cone = t.record(silos.steel_hopper, silo, fill, loads, hopper, name="cone")
hopper_check = t.check(cone.hopper_utilisation, name="check_hopper")

radius, eaves = silo.diameter_m / 2, roof.roof_diameter_m / 2
outlet = -radius * tan_deg(or_zero(hopper.hopper_slope_deg))
t.drawing(
    Text("Section and courses", "Разрез и пояса", "Розріз і пояси"),
    line((-radius, height), (-radius, 0), (0, outlet), (radius, 0), (radius, height)),
    line((-eaves, height), (0, height + eaves * tan_deg(fill.phi_deg)), (eaves, height)),
    line((-radius, height - upper), (radius, height - upper), (-radius, height - upper), style="thin"),
    [
        label(eaves, height - (upper[row] + lower[row]) / 2, value=summary.plate_mm[row], side="right")
        for row in range(MOST_COURSES)
    ],
    dimension((-eaves - 1, 0), (-eaves - 1, height), height, "left"),
    dimension((-radius, outlet - 1), (radius, outlet - 1), silo.diameter_m, "below"),
)

for row in range(MOST_COURSES):
    title = summary.course.label + f" {row + 1}"
    t.stage(
        title, courses.plate_mm[row], PLATES_MM, summary.utilisation[row], when=courses.course_height_m[row]
    )
t.stage(HOPPER, hopper.hopper_plate_mm, PLATES_MM, hopper_check, when=hopper.hopper_slope_deg)

t.section(Text("The lowest course", "Нижний пояс", "Нижній пояс"))
foot = t.record(silos.lowest_course, *wall, name="foot")
t.output(height)
for part in foot.parts.values():
    t.output(part)

t.assumptions += [
    Text(
        "Plain welded sheet with no ribs; filling and discharge are central (4.10). Plates are net of any "
        "corrosion allowance.",
        "Гладкие сварные листы без рёбер; загрузка и выпуск центральные (п. 4.10). Толщины — без припуска "
        "на коррозию.",
        "Гладкі зварні листи без ребер; завантаження й випуск центральні (п. 4.10). Товщини — без припуску "
        "на корозію.",
    ),
    Text(
        "The drag factor is an input; SILO_DRAG_FACTOR gives it for silos under two diameters high. "
        "The roof is drawn at the slope of the grain.",
        "Аэродинамический коэффициент задаётся; при высоте менее двух диаметров его даёт SILO_DRAG_FACTOR. "
        "Покрытие показано с уклоном зерна.",
        "Аеродинамічний коефіцієнт задається; за висоти, меншої за два діаметри, його дає SILO_DRAG_FACTOR. "
        "Покриття показано з ухилом зерна.",
    ),
]
t.not_checked += [
    Text(
        "Buckling with shear (5.37), whose formula is lost; eccentric filling or discharge (5.38).",
        "Устойчивость при сдвиге (п. 5.37), формула утрачена; внецентренные загрузка и выпуск (п. 5.38).",
        "Стійкість за зсуву (п. 5.37), формулу втрачено; позацентрові завантаження й випуск (п. 5.38).",
    ),
    Text(
        "The edge effect and the ring at the hopper or bottom (5.40); welds and bolts; openings.",
        "Краевой эффект и кольцо у воронки или днища (п. 5.40); сварные швы и болты; отверстия.",
        "Крайовий ефект і кільце біля воронки чи днища (п. 5.40); зварні шви та болти; отвори.",
    ),
    Text(
        "The roof, wind on it, snow on half of it, vacuum; supports, anchors and the foundation.",
        "Покрытие, ветер на него, снег на его половине, разрежение; опоры, анкеры и фундамент.",
        "Покриття, вітер на нього, сніг на його половині, розрідження; опори, анкери та фундамент.",
    ),
]
