"""What the round and the square concrete silo share: bars, section checks, detailing and sizing."""

from xlcalc.core import Text
from xlcalc.norms import silos
from xlcalc.norms.silos import cracks, detailing, fatigue, sections
from xlcalc.templates import Record, Reference, Template, curve, line

STRUCTURE = Text("Structure", "Конструкция", "Конструкція")
MATERIAL = Text("Stored material and climate", "Сыпучий материал и климат", "Сипкий матеріал і клімат")
CONCRETE = Text("Concrete", "Бетон", "Бетон")
BARS = Text("Reinforcement", "Армирование", "Армування")
HOOPS = Text(
    "Horizontal bars on each face",
    "Горизонтальная арматура у каждой грани",
    "Горизонтальна арматура біля кожної грані",
)
SUPPORT = Text("Support and block", "Опирание и корпус", "Обпирання та корпус")
PRESSURES = Text("Pressures", "Давление сыпучего материала", "Тиск сипкого матеріалу")
FORCES = Text("Forces in the wall", "Усилия в стене", "Зусилля в стіні")
SUMMARY = Text("Summary by zone", "Сводка по зонам", "Зведення за зонами")
COMPRESSION = Text("Compression of the wall", "Сжатие стены", "Стиск стіни")
DETAILING = Text("Detailing", "Конструктивные требования", "Конструктивні вимоги")
LEVEL = Text("Below the top of the wall, m", "От верха стены, м", "Від верху стіни, м")
ZONE_NAMES = {
    "top": Text("top zone", "верхняя зона", "верхня зона"),
    "second": Text("second zone", "вторая зона", "друга зона"),
    "middle": Text("middle zone", "средняя зона", "середня зона"),
    "bottom": Text("bottom zone", "нижняя зона", "нижня зона"),
}

# Diameter and spacing, from the least steel; 3.54 allows spacings of 70 to 200 mm.
HOOP_SIZES = sorted(
    (
        (bar, spacing)
        for bar in (8, 10, 12, 14, 16, 18, 20, 22, 25)
        for spacing in (200, 175, 150, 125, 100, 70)
    ),
    key=lambda size: (size[0] ** 2 / size[1], -size[1]),
)


def output_by_zone(t: Template, column: Reference, name: str) -> None:
    for row, (zone, words) in enumerate(ZONE_NAMES.items()):
        t.output(column[row], f"{zone}_{name}", column.label + ", " + words)


def pressure_chart(t: Template, points: Record) -> None:
    t.chart(
        PRESSURES,
        curve(points.pressure_kpa, points.level_m, points.pressure_kpa.label),
        curve(points.friction_kpa, points.level_m, points.friction_kpa.label, "dashed"),
        x=Text("Pressure, kPa", "Давление, кПа", "Тиск, кПа"),
        y=LEVEL,
        y_down=True,
    )


def section_checks(t: Template, wall: tuple[Record, Record, Record, Record], rows: int) -> Record:
    """Strength, cracks and fatigue for the forces, hoops, concrete and conditions; gives the first."""
    t.section(Text("Strength", "Расчёт по прочности", "Розрахунок за міцністю"))
    steel = t.table(silos.hoop_steel_table, *wall, name="steel", rows=rows)
    t.check(steel.steel_utilisation, by=sections.area_utilisation, name="check_steel")

    t.section(Text("Crack width", "Расчёт по раскрытию трещин", "Розрахунок за розкриттям тріщин"))
    widths = t.table(silos.crack_table, *wall, name="cracks", rows=rows)
    t.check(widths.long_crack_utilisation, by=cracks.long_crack_utilisation, name="check_long_crack")
    t.check(widths.short_crack_utilisation, by=cracks.short_crack_utilisation, name="check_short_crack")

    t.section(Text("Fatigue", "Расчёт на выносливость", "Розрахунок на витривалість"))
    cycles = t.table(silos.fatigue_table, *wall, name="fatigue", rows=rows)
    t.check(cycles.bar_fatigue_utilisation, by=fatigue.bar_fatigue_utilisation, name="check_bar_fatigue")
    t.check(
        cycles.concrete_fatigue_utilisation,
        by=fatigue.concrete_fatigue_utilisation,
        name="check_concrete_fatigue",
    )
    return steel


def steel_chart(t: Template, levels: Record, summary: Record) -> None:
    provided, required = summary.area_cm2_m, summary.required_area_cm2_m
    top, foot = levels.zone_top_m, levels.zone_foot_m
    t.chart(
        HOOPS,
        line((provided, top), (provided, foot), label=provided.label, style="solid"),
        line((required, top), (required, foot), label=required.label, style="dashed"),
        x=Text("Area, cm²/m", "Площадь, см²/м", "Площа, см²/м"),
        y=LEVEL,
        y_down=True,
    )


def detailing_checks(t: Template, wall: Record, block: Record) -> None:
    for field, cell in wall.parts.items():
        t.check(
            cell, by=getattr(detailing, field), name="check_" + field.removesuffix("_utilisation"), rule=True
        )
    t.check(block.length_utilisation, name="check_length", rule=True)
    t.check(block.proportions_utilisation, name="check_proportions", rule=True)


def size_hoops(t: Template, hoops: Record, summary: Record) -> None:
    for row, words in enumerate(ZONE_NAMES.values()):
        varied = hoops.bar_diameter_mm[row], hoops.bar_spacing_mm[row]
        t.stage(HOOPS + ", " + words, varied, HOOP_SIZES, summary.utilisation[row])


CONCRETE_ASSUMPTIONS = [
    Text(
        "Both faces carry the same horizontal bars, without prestress. Each zone is checked at its foot.",
        "Горизонтальная арматура у обеих граней одинакова и не напрягается. Зоны проверены по их низу.",
        "Горизонтальна арматура біля обох граней однакова й не напружується. Зони перевірено по їх низу.",
    ),
    Text(
        "Strengths and moduli are inputs: the concrete class does not set them. Enter Rs and Rb without the "
        "slipform factors, which are applied here. Es is 200 000 MPa.",
        "Сопротивления и модули задаются отдельно: класс бетона их не определяет. Rs и Rb вводят без "
        "коэффициентов для скользящей опалубки: они учитываются здесь. Es = 200 000 МПа.",
        "Опори й модулі задаються окремо: клас бетону їх не визначає. Rs і Rb вводять без коефіцієнтів "
        "для ковзної опалубки: їх ураховано тут. Es = 200 000 МПа.",
    ),
]
CONCRETE_NOT_CHECKED = [
    Text(
        "Bottom, hopper, columns and foundation; openings; laps and anchorage of bars.",
        "Днище, воронка, колонны и фундамент; проёмы; стыки и анкеровка арматуры.",
        "Днище, воронка, колони та фундамент; прорізи; стики й анкерування арматури.",
    ),
    Text(
        "Cover in precast walls, and the spacing of bars outside slipforms: see SNiP 2.03.01-84.",
        "Защитный слой в сборных стенах и шаг стержней вне скользящей опалубки: см. СНиП 2.03.01-84.",
        "Захисний шар у збірних стінах і крок стрижнів поза ковзною опалубкою: див. СНиП 2.03.01-84.",
    ),
    Text(
        "Slenderness of the compressed wall, and local crushing over its supports.",
        "Гибкость сжатой стены и местное смятие над опорами.",
        "Гнучкість стиснутої стіни та місцеве зминання над опорами.",
    ),
    Text(
        "Blown air, dust explosion, earthquake, transport and erection.",
        "Давление нагнетаемого воздуха, взрыв пыли, сейсмика, перевозка и монтаж.",
        "Тиск повітря, що нагнітається, вибух пилу, сейсміка, перевезення й монтаж.",
    ),
]
