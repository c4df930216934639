"""One pile under a vertical load. It opens with the berth of appendix 1, example A; the load is ours."""

from xlcalc.core import Text
from xlcalc.norms import piles
from xlcalc.templates import Template, curve, dimension, greatest, label, ladder, line, or_zero
from xlcalc.workbooks import _pile

TEMPLATE = t = Template(
    piles.NORM,
    Text(
        "Tubular pile: vertical load",
        "Трубчатая свая: вертикальная нагрузка",
        "Трубчаста паля: вертикальне навантаження",
    ),
)

t.group(_pile.PILE)
outer = t.input("outer_diameter_m", 1.6)
inner = t.input("inner_diameter_m", 1.36)
tip_depth = t.input("tip_depth_m", 17.6)
axial = t.input("axial_kn", 4500)
loaded_piles = t.input("loaded_piles", 120)
t.group(_pile.SHELL)
modulus = t.input("modulus_mpa", 26478)
shell = t.inputs("shell", piles.Shell)
head = t.input("head", "free")
t.group(_pile.DRIVING)
driving = t.inputs("driving", piles.Driving, installation="vibro", jetted=True, boundary_margin_m=1)
t.group(_pile.GROUND)
ground_level = t.input("ground_level_m", -4.44)
grading = t.input("grading_m", 0)
water_level = t.input("water_level_m", 0)
layers = _pile.layers_block(t, _pile.FROM_REFERENCE_LEVEL, _pile.BERTH_LAYERS)

t.section(Text("Levels and friction", "Отметки и трение", "Позначки й тертя"))
levels = t.record(piles.pile_levels, tip_depth, layers, ground_level, grading, water_level, name="levels")
t.table(
    piles.friction_slices,
    outer,
    tip_depth,
    layers,
    driving.installation,
    driving.core_left,
    name="slices",
    rows=40,
)

t.section(Text("Capacity", "Несущая способность", "Несуча здатність"))
capacity = t.record(piles.driven_capacity, outer, inner, levels.tip_depth_m, layers, driving, name="capacity")
utilisation = t.step(piles.axial_utilisation, axial, capacity.design_kn)
bearing = t.record(piles.bearing_checks, axial, outer, inner, tip_depth, layers, driving, name="bearing")
profile = t.table(
    piles.capacity_profile, outer, inner, layers, driving, name="profile", rows=101, hidden=True
)
borders = _pile.layer_borders(layers, 0, greatest(profile.ultimate_kn, axial), sign=1)
t.chart(
    Text("Capacity against tip depth", "Несущая способность по глубине", "Несуча здатність за глибиною"),
    curve(or_zero(profile.design_kn), profile.tip_depth_m, Text("design", "расчётная", "розрахункова")),
    curve(
        or_zero(profile.ultimate_kn),
        profile.tip_depth_m,
        Text("ultimate", "предельная", "гранична"),
        "dashed",
    ),
    line((axial, tip_depth), label=Text("load", "нагрузка", "навантаження"), style="points"),
    borders,
    x=_pile.LOAD_AXIS,
    y=_pile.DEPTH_AXIS,
    y_down=True,
)
t.chart(
    Text(
        "Parts of the ultimate capacity",
        "Составляющие предельной нагрузки",
        "Складові граничного навантаження",
    ),
    curve(or_zero(profile.shaft_kn), profile.tip_depth_m, Text("shaft", "боковая", "бічна")),
    curve(or_zero(profile.core_kn), profile.tip_depth_m, Text("core", "сердечник", "осердя")),
    curve(or_zero(profile.ring_kn), profile.tip_depth_m, Text("ring", "кольцо", "кільце")),
    _pile.layer_borders(layers, 0, greatest(profile.shaft_kn, profile.ring_kn), sign=1),
    x=_pile.LOAD_AXIS,
    y=_pile.DEPTH_AXIS,
    y_down=True,
)

t.section(_pile.SHELL)
column = t.record(
    piles.shell_check, axial, outer, inner, levels.embedment_m, layers, modulus, shell, head, name="column"
)

t.section(Text("Load tests", "Испытания свай", "Випробування паль"))
tests = t.record(piles.required_tests, loaded_piles, outer, name="tests")

t.check(utilisation)
_pile.bearing_checks(t, bearing)
t.check(column.shell_utilisation, name="check_shell")
reach, ground = tip_depth * 0.45, -levels.ground_depth_m
t.drawing(
    _pile.IN_THE_GROUND,
    _pile.soil_column(layers, -reach, reach),
    line((-reach, ground), (reach, ground), style="ground"),
    _pile.tube(outer, inner, shell.head_height_m, -tip_depth),
    _pile.downward_load(axial, shell.head_height_m, tip_depth / 7),
    dimension((-reach * 1.1, 0), (-reach * 1.1, -tip_depth), tip_depth, "left"),
    label(outer / 2, ground - levels.embedment_m / 2, value=outer, side="right"),
)
t.stage(Text("Tip depth", "Глубина конца сваи", "Глибина кінця палі"), tip_depth, ladder(3, 35, 0.1))
for result in (capacity.design_kn, capacity.ultimate_kn, levels.embedment_m, tests.tested_piles):
    t.output(result)

t.assumptions += [
    _pile.REFERENCE_LEVEL,
    _pile.SAND_UNDER_TIP,
    _pile.DENSE_SAND,
    Text(
        "On the charts, thin lines are the boundaries of the layers, and a curve falls to zero where the "
        "tables give no value.",
        "На графиках тонкие линии — границы слоёв; там, где таблицы не дают значения, кривая падает до нуля.",
        "На графіках тонкі лінії — межі шарів; там, де таблиці не дають значення, крива спадає до нуля.",
    ),
]
t.unchecked(
    Text("horizontal load", "горизонтальная нагрузка", "горизонтальне навантаження"),
    Text(
        "A horizontal force or a moment, and the bars that they need: use the template pile-lateral.",
        "Горизонтальная сила или момент и нужная для них арматура: см. шаблон pile-lateral.",
        "Горизонтальна сила або момент і потрібна для них арматура: див. шаблон pile-lateral.",
    ),
)
t.unchecked(*_pile.ABOVE_WATER, when=column.head_at_water)
t.unchecked(*_pile.UNEXPLORED, when=bearing.unexplored_m)
t.unchecked(*_pile.SETTLEMENT)
t.unchecked(*_pile.HANDLING)
