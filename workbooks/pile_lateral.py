"""One pile under a horizontal force. It opens with appendix 1, example B; N and the two limits are ours."""

from xlcalc.core import Text
from xlcalc.core.units import MM_PER_M
from xlcalc.norms import piles
from xlcalc.templates import Shape, Template, curve, dimension, label, ladder, line
from xlcalc.workbooks import _pile

DOCUMENT = Text("document", "по документу", "за документом")
EXACT = Text("exact", "точный", "точний")
LAYERED = Text("layered", "по слоям", "за шарами")

TEMPLATE = t = Template(
    piles.NORM,
    Text(
        "Tubular pile: horizontal load",
        "Трубчатая свая: горизонтальная нагрузка",
        "Трубчаста паля: горизонтальне навантаження",
    ),
)

t.group(_pile.PILE)
outer = t.input("outer_diameter_m", 1.2)
inner = t.input("inner_diameter_m", 1.0)
embedment = t.input("embedment_m", 9.25)
modulus = t.input("modulus_mpa", 26478)
moment_capacity = t.input("moment_capacity_knm", 400)
allowed = t.input("allowed_displacement_mm", 10)
method = t.input("method", "table", Text("The document's method", "Метод документа", "Метод документа"))
t.group(_pile.SHELL)
shell = t.inputs("shell", piles.Shell)
t.group(_pile.DRIVING)
driving = (t.input("installation", "hammer"), t.input("jetted", False), t.input("core_left", True))
t.group(_pile.LOADS)
force = t.input("force_kn", 89.24)
height = t.input("load_height_m", 1.5)
axial = t.input("axial_kn", 600)
t.group(_pile.GROUND)
unit_weight = t.input("unit_weight_kn_m3", 9.807)
phi = t.input("phi_deg", 24)
margin = t.input("boundary_margin_m", 1)
layers = _pile.layers_block(
    t,
    Text(
        "Layers from the surface to below the tip, with any water and the whole of any fill",
        "Слои от поверхности и ниже конца сваи, включая воду и всю подсыпку",
        "Шари від поверхні й нижче кінця палі, разом із водою та всім підсипанням",
    ),
    [(20, "loam", 0.4)],
)
t.group(Text("Own values (optional)", "Свои значения (необязательно)", "Власні значення (необов'язково)"))
passive = t.input("passive_coefficient", None)
active = t.input("active_coefficient", None)
own_stress = t.input("own_stress_kpa", None)
own_resistance = t.input("own_resistance_kpa", None)
alpha_tip = t.input("alpha_tip", None, piles.NORM.term("alpha_tip", "Driving").description)

t.section(Text("Pile and bed", "Свая и основание", "Паля й основа"))
stiffness = t.step(piles.bending_stiffness_knm2, outer, inner, modulus, name="stiffness_knm2")
bed = t.step(piles.bed_coefficient_at_tip_kn_m3, embedment, layers, name="bed_kn_m3")
pile = (force, height, outer, embedment, stiffness, bed)
in_layers = (*pile[:-1], layers)
flexibility = t.record(piles.flexibility, *pile[1:], name="flexibility")
t.record(piles.lateral_coefficients, *pile[1:], method, name="axis")
limit = t.record(piles.limit_pressure, outer, unit_weight, phi, passive, active, name="earth")

t.section(Text("Displacements and forces", "Перемещения и усилия", "Переміщення та зусилля"))
response = t.table(piles.lateral_comparison, *in_layers, method, name="response", rows=3)
t.table(piles.lateral_profile, *pile, method, 6, name="profile", rows=6)
document = t.table(piles.lateral_profile, *pile, method, 31, name="document_curve", rows=31, hidden=True)
exact = t.table(piles.lateral_profile, *pile, "exact", 31, name="exact_curve", rows=31, hidden=True)
layered = t.table(piles.layered_profile, *in_layers, 61, name="layered_curve", rows=61, hidden=True)


def diagram(title: Text, axis: Text, column: str, *more: Shape, scale: float | None = None) -> None:
    ways = ((document, DOCUMENT), (exact, EXACT), (layered, LAYERED))
    curves = [
        curve(
            table.parts[column] * scale if scale else table.parts[column],
            table.depth_m,
            words,
            "dashed" if table is exact else "solid",
        )
        for table, words in ways
    ]
    t.chart(title, curves, *more, x=axis, y=_pile.DEPTH_AXIS, y_down=True)


diagram(
    Text("Displacement", "Перемещения", "Переміщення"),
    Text("x, mm", "x, мм", "x, мм"),
    "displacement_m",
    scale=MM_PER_M,
)
diagram(
    Text("Bending moment", "Изгибающие моменты", "Згинальні моменти"),
    Text("M, kN·m", "M, кН·м", "M, кН·м"),
    "moment_knm",
)
diagram(Text("Shear force", "Поперечные силы", "Поперечні сили"), Text("Q, kN", "Q, кН", "Q, кН"), "shear_kn")
diagram(
    Text("Soil pressure", "Давление на грунт", "Тиск на ґрунт"),
    Text("σ, kPa", "σ, кПа", "σ, кПа"),
    "pressure_kpa",
    line(
        (0, 0),
        (limit.limit_gradient_kn_m3 * embedment / 6, embedment / 6),
        label=Text("limit", "предельное", "граничний"),
    ),
)

t.section(Text("Checks", "Проверки", "Перевірки"))
t.step(piles.resistance_at_tip_kpa, embedment, layers, own_resistance, margin, name="tip_resistance_kpa")
stress = t.record(piles.mean_tip_stress, axial, outer, embedment, own_stress, name="tip")
checks = t.table(
    piles.lateral_design_checks,
    *in_layers,
    unit_weight,
    phi,
    stress.mean_stress_kpa,
    allowed,
    moment_capacity,
    method,
    passive,
    active,
    own_resistance,
    margin,
    name="checks",
    rows=3,
)

t.section(Text("Vertical load", "Вертикальная нагрузка", "Вертикальне навантаження"))
loaded = (axial, outer, inner, embedment, layers)
vertical = t.record(
    piles.vertical_checks, *loaded, *driving, alpha_tip, own_resistance, margin, name="vertical"
)

t.section(_pile.SHELL)
column = t.record(
    piles.shell_check, *loaded, modulus, shell, "free", height, response.max_moment_knm, name="column"
)
second_order = t.step(
    piles.second_order_utilisation,
    axial,
    column.critical_kn,
    column.elastic_critical_kn,
    column.moment_factor,
    checks.moment_utilisation,
    checks.displacement_utilisation,
    checks.embedment_utilisation,
)

_pile.lateral_checks(t, checks)
t.check(second_order)
t.check(column.shell_utilisation, name="check_shell")
t.check(vertical.axial_utilisation, by=piles.axial_utilisation, name="check_axial")
_pile.bearing_checks(t, vertical)

reach, size = embedment * 0.45, embedment / 4
tail, head = -outer / 2 - size, -outer / 2
barbs = ((head - size / 4, height + size / 8), (head, height), (head - size / 4, height - size / 8))
t.drawing(
    _pile.IN_THE_GROUND,
    line((-reach, 0), (reach, 0), style="ground"),
    _pile.tube(outer, inner, height, -embedment),
    line((tail, height), (head, height), *barbs, style="load"),
    label(tail, height, value=force, side="left"),
    dimension((reach, 0), (reach, height), height, "right"),
    dimension((reach, 0), (reach, -embedment), embedment, "right"),
    label(-outer / 2, -embedment / 2, value=outer, side="left"),
)
t.stage(Text("Embedment", "Глубина погружения", "Глибина занурення"), embedment, ladder(1, 45, 0.1))

t.output(flexibility.reduced_length)
for row, (way, words) in enumerate((("document", DOCUMENT), ("exact", EXACT), ("layered", LAYERED))):
    for results, name in (
        (response.load_displacement_mm, "displacement_mm"),
        (response.max_moment_knm, "moment_knm"),
    ):
        t.output(results[row], f"{way}_{name}", results.label + " (" + words + ")")

t.assumptions += [_pile.FREE_HEAD, _pile.SAND_UNDER_TIP]
t.unchecked(
    Text(
        "vertical capacity",
        "несущая способность на вертикальную нагрузку",
        "несуча здатність на вертикальне навантаження",
    ),
    Text(
        "The soil's capacity under the vertical load: formula (1.1) holds only up to a diameter of 1.6 m.",
        "Несущая способность грунта на вертикальную нагрузку: формула (1.1) действительна только при "
        "диаметре до 1,6 м.",
        "Несуча здатність ґрунту на вертикальне навантаження: формула (1.1) чинна лише за діаметра до 1,6 м.",
    ),
    when=vertical.too_wide,
)
t.unchecked(*_pile.REINFORCEMENT)
t.unchecked(*_pile.ABOVE_WATER, when=column.head_at_water)
t.unchecked(*_pile.UNEXPLORED, when=vertical.unexplored_m)
t.unchecked(*_pile.LATERAL_OMISSIONS)
t.unchecked(*_pile.SETTLEMENT)
t.unchecked(*_pile.HANDLING)
