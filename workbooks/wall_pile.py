"""A row of bored piles, anchored or in a landslide: the embedment is sized, then the spacing and steel."""

from xlcalc.core import Text
from xlcalc.core.words import same
from xlcalc.norms import walls
from xlcalc.norms.walls import pile_beam, pile_design, round_sections, sections
from xlcalc.templates import (
    Template,
    cos_deg,
    curve,
    dimension,
    greatest,
    label,
    ladder,
    line,
    rectangle,
    sin_deg,
)
from xlcalc.workbooks import _wall
from xlcalc.workbooks import _wall_words as words

TEMPLATE = t = Template(
    walls.NORM, Text("Pile retaining wall", "Свайная подпорная стена", "Пальова підпірна стіна")
)
ANCHORED = Text("Anchored wall", "Заанкеренная стена", "Заанкерена стіна")
LANDSLIDE = Text("Row in a landslide", "Противооползневой ряд", "Протизсувний ряд")

t.group(Text("Piles", "Сваи", "Палі"))
piles = t.inputs(
    "piles",
    walls.PileRow,
    scheme="anchored",
    retained_height_m=6,
    embedment_m=6,
    diameter_m=0.8,
    spacing_m=1.6,
)
t.group(
    Text(
        "Soil above the excavation, or the sliding mass (group I)",
        "Грунт выше дна котлована или оползневая масса (I группа)",
        "Ґрунт вище дна котловану або зсувна маса (I група)",
    ),
    Text("Upper soil", "Верхний грунт", "Верхній ґрунт"),
)
upper = t.inputs("upper", walls.Soil, prefix="upper_", unit_weight_kn_m3=18, phi_deg=20, cohesion_kpa=12)
t.group(
    Text(
        "Soil of the embedment (group I)",
        "Грунт в пределах заглубления (I группа)",
        "Ґрунт у межах заглиблення (I група)",
    ),
    Text("Lower soil", "Нижний грунт", "Нижній ґрунт"),
)
lower = t.inputs("lower", walls.Soil, prefix="lower_", unit_weight_kn_m3=19, phi_deg=26, cohesion_kpa=10)
t.group(ANCHORED)
anchor = t.inputs("anchor", walls.Anchor, anchor_depth_m=1.2, anchor_spacing_m=3.2, anchor_angle_deg=20)
t.group(LANDSLIDE)
slide = t.inputs(
    "slide",
    walls.Landslide,
    driving_kn=520,
    resisting_kn=655,
    required_factor=1.35,
    bed_gradient_kn_m4=6000,
    displacement_limit_mm=30,
)
slices = t.block(
    "slices",
    walls.Slice,
    Text("Slices, in place of F and R", "Отсеки взамен сил F и R", "Відсіки замість сил F і R"),
    [],
    rows=15,
)
materials = _wall.materials_inputs(t)
cage = t.inputs(
    "cage",
    walls.Cage,
    bar_count=12,
    bar_diameter_mm=25,
    link_diameter_mm=10,
    link_spacing_mm=150,
    link_strength_mpa=300,
)
gamma_n = t.input("gamma_n", 1.1)

ground = (piles, upper, lower)
t.section(ANCHORED)
anchored = t.record(walls.anchored_design, *ground, anchor, name="anchored")
balance = t.check(
    anchored.embedment_utilisation, by=pile_design.embedment_utilisation, name="check_embedment"
)

t.section(LANDSLIDE)
row = t.record(walls.landslide_design, *ground, slide, materials.eb_mpa, slices, name="landslide")
t.check(row.spacing_utilisation, by=pile_design.spacing_utilisation, name="check_spacing")
shift = t.check(
    row.displacement_utilisation, by=pile_design.displacement_utilisation, name="check_displacement"
)
soil = t.check(row.soil_utilisation, by=pile_beam.soil_check_at, name="check_soil")
embedment_utilisation = t.step(
    walls.sizing_criterion, balance, shift, soil, name="embedment_criterion", hidden=True
)
spacing_utilisation = t.step(
    walls.sizing_criterion,
    balance,
    shift,
    soil,
    row.spacing_utilisation,
    name="spacing_criterion",
    hidden=True,
)

t.section(
    Text("Forces in a pile and its section", "Усилия в свае и её сечение", "Зусилля в палі та її переріз")
)
along = t.table(
    walls.pile_diagrams,
    *ground,
    anchor,
    slide,
    materials.eb_mpa,
    slices,
    name="diagrams",
    rows=42,
)
peaks = t.record(walls.pile_extremes, along, name="pile")
section = t.record(
    walls.round_section,
    peaks.greatest_moment_knm,
    peaks.greatest_shear_kn,
    piles.diameter_m,
    cage,
    materials,
    gamma_n,
    name="section",
)
bending = t.check(section.bending_utilisation, by=sections.bending_utilisation, name="check_bending")
shear = t.check(section.shear_utilisation, by=sections.shear_utilisation, name="check_shear")
rules = [
    t.check(
        section.least_steel_utilisation,
        by=round_sections.pile_least_steel_utilisation,
        name="check_least_steel",
        rule=True,
    ),
    t.check(
        section.most_steel_utilisation, by=sections.most_steel_utilisation, name="check_most_steel", rule=True
    ),
    t.check(
        section.placing_utilisation,
        by=round_sections.cage_placing_utilisation,
        name="check_bar_spacing",
        rule=True,
    ),
]
hoop_rule = t.check(
    section.hoop_spacing_utilisation,
    by=round_sections.hoop_spacing_utilisation,
    name="check_hoop_spacing",
    rule=True,
)
bar_utilisation = t.step(walls.sizing_criterion, bending, *rules, name="bar_criterion", hidden=True)
hoop_utilisation = t.step(walls.sizing_criterion, shear, hoop_rule, name="hoop_criterion", hidden=True)
t.chart(
    Text(
        "Moments and shears in a pile, at each stage",
        "Эпюры моментов и поперечных сил в свае по стадиям",
        "Епюри моментів і поперечних сил у палі за стадіями",
    ),
    curve(along.moment_knm, along.depth_m, words.MOMENT),
    curve(along.shear_kn, along.depth_m, words.SHEAR, "dashed"),
    x=words.FORCES_AXIS,
    y_down=True,
)
t.chart(
    Text(
        "Net load and, in a landslide, displacement",
        "Нагрузка на сваю и перемещения (на оползне)",
        "Навантаження на палю та переміщення (на зсуві)",
    ),
    curve(along.line_load_kn_m, along.depth_m, same("p")),
    curve(along.displacement_mm, along.depth_m, same("y"), "dashed"),
    x=Text("p, kN/m; y, mm", "p, кН/м; y, мм", "p, кН/м; y, мм"),
    y_down=True,
)

h, radius = piles.retained_height_m, piles.diameter_m / 2
tip = -h - piles.embedment_m
scale, axis = 0.4 * h / greatest(peaks.greatest_load_kn_m, 1), 1.1 * h
root = (
    radius + 0.55 * h * cos_deg(anchor.anchor_angle_deg),
    -anchor.anchor_depth_m - 0.55 * h * sin_deg(anchor.anchor_angle_deg),
)
t.drawing(
    Text(
        "Pile and the net load on it, at each stage",
        "Свая и результирующая нагрузка на неё по стадиям",
        "Паля та сумарне навантаження на неї за стадіями",
    ),
    rectangle(-radius, tip, radius, 0),
    line((radius, 0), (1.6 * h, 0), style="ground"),
    line((-0.7 * h, -h), (-radius, -h), style="ground", when=anchored.anchor_force_kn),
    line((-0.7 * h, 0), (-radius, 0), style="ground", when=row.displacement_mm),
    line((-0.7 * h, -h), (1.6 * h, -h), style="dashed", when=row.displacement_mm),
    line((radius, -anchor.anchor_depth_m), root, when=anchored.anchor_force_kn),
    line((axis, 0), (axis, tip), style="thin"),
    curve(axis + scale * along.line_load_kn_m, -along.depth_m, style="load"),
    label(axis, tip, value=peaks.greatest_load_kn_m, side="below"),
    dimension((-0.75 * h, -h), (-0.75 * h, 0), h, "left"),
    dimension((-0.75 * h, tip), (-0.75 * h, -h), piles.embedment_m, "left"),
)

t.stage(
    Text("Embedment", "Заглубление", "Заглиблення"),
    piles.embedment_m,
    ladder(1, 25, 0.1),
    embedment_utilisation,
)
t.stage(
    Text("Spacing of the piles", "Шаг свай", "Крок паль"),
    piles.spacing_m,
    ladder(0.4, 3, 0.1)[::-1],
    spacing_utilisation,
)
cages = [
    (count, diameter) for count in (8, 10, 12, 16, 20, 24, 28, 32) for diameter in (16, 20, 25, 28, 32, 36)
]
t.stage(
    Text("Main bars", "Рабочая арматура", "Робоча арматура"),
    (cage.bar_count, cage.bar_diameter_mm),
    sorted(cages, key=lambda bars: bars[0] * bars[1] ** 2),
    bar_utilisation,
)
hoops = [(diameter, spacing) for diameter in (8, 10, 12, 14, 16) for spacing in (200, 150, 100, 75)]
t.stage(
    Text("Hoops", "Хомуты", "Хомути"),
    (cage.link_diameter_mm, cage.link_spacing_mm),
    sorted(hoops, key=lambda links: links[0] ** 2 / links[1]),
    hoop_utilisation,
)

for result in (
    anchored.required_embedment_m,
    anchored.anchor_pull_kn,
    row.landslide_load_kn_m,
    row.displacement_mm,
    peaks.greatest_moment_knm,
    peaks.greatest_shear_kn,
):
    t.output(result)
t.assumptions += [
    Text(
        "Only the inputs of the chosen scheme count. There is one row of piles with free heads, and no "
        "groundwater or earthquake.",
        "Учитываются только данные выбранной схемы. Сваи стоят в один ряд, головы свободны; подземных "
        "вод и сейсмики нет.",
        "Враховано лише дані вибраної схеми. Палі стоять в один ряд, голови вільні; підземних вод і "
        "сейсмічного впливу немає.",
    )
]
t.unchecked(
    Text("the anchors and waling", "анкеры и распределительный пояс", "анкери й розподільний пояс"),
    Text(
        "The anchors, their roots and the stability of the block of soil that holds them; the waling.",
        "Анкеры, их корни и устойчивость массива грунта, в котором они закреплены; распределительный пояс.",
        "Анкери, їхні корені та стійкість масиву ґрунту, у якому їх закріплено; розподільний пояс.",
    ),
    when=(piles.scheme, "anchored"),
)
t.unchecked(
    Text("slips below the piles", "скольжение ниже свай", "ковзання нижче паль"),
    Text(
        "Slip surfaces below the piles' tips, and heave of the excavation's floor.",
        "Поверхности скольжения ниже острия свай и выпор дна котлована.",
        "Поверхні ковзання нижче підошви паль і випирання дна котловану.",
    ),
)
t.unchecked(
    Text("soil flowing over the row", "переползание грунта через ряд", "переповзання ґрунту через ряд"),
    when=(piles.scheme, "landslide"),
)
t.unchecked(Text("groundwater and earthquake", "подземные воды и сейсмика", "підземні води та сейсміка"))
t.unchecked(Text("the lagging and capping beam", "забирка и ростверк", "закладка й ростверк"))
t.unchecked(
    Text("cracks and axial force", "трещины и продольная сила", "тріщини та поздовжня сила"),
    Text(
        "Cracks and axial force in the piles; anchorage and laps of their bars.",
        "Трещины и продольная сила в сваях; анкеровка и стыки их арматуры.",
        "Тріщини та поздовжня сила в палях; анкерування та стики їхньої арматури.",
    ),
)
t.unchecked(
    Text("movement of the wall", "перемещения стены", "переміщення стіни"),
    when=(piles.scheme, "anchored"),
)
