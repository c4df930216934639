"""The butt joints of the manual's pointed arch (3.2, 3.3), with its support force corrected."""

from xlcalc.core import Positive, Text
from xlcalc.norms import arches
from xlcalc.templates import Template, cos_deg, dimension, least, line, rectangle, tan_deg
from xlcalc.workbooks import _arch_words as words
from xlcalc.workbooks._arch_joint import joint_timber

DRAWN_IN_ROW = 3

TEMPLATE = t = Template(
    arches.NORM,
    Text("Butt joints of a glulam arch", "Лобовые упоры клеёной арки", "Лобові упори клеєної арки"),
)

t.group(words.SECTION_AND_FORCES)
span, slope = t.input("span_m", 24), t.input("crown_slope_deg", 37)
width, height = t.input("width_m", 0.16), t.input("height_m", 0.8, kind=Positive)
support_n = t.input("support_n_kn", -104.9)
thrust, vertical = t.input("crown_thrust_kn", 107.48), t.input("crown_vertical_kn", 5.55)
timber = joint_timber(t, height, grade=2, layer_mm=40, radius_m=36.4)
t.group(Text("Bearing areas", "Площадки смятия", "Площадки зминання"))
support_length = t.input(
    "support_bearing_length_m", 0.4, Text("Length at the support", "Длина на опоре", "Довжина на опорі")
)
crown_length = t.input(
    "crown_bearing_length_m", 0.8, Text("Height at the crown", "Высота в коньке", "Висота в гребені")
)
t.group(
    Text("Timber cover plates at the crown", "Деревянные накладки в коньке", "Дерев'яні накладки в гребені")
)
plates = t.inputs(
    "cover_plates",
    arches.CoverPlates,
    diameter_mm=20,
    outer_m=0.05,
    inner_row_m=0.12,
    between_rows_m=0.3,
    inner_bolts=2,
    outer_bolts=1,
)

t.section(words.SUPPORT)
support = t.record(
    arches.butt_support,
    support_n,
    span,
    width,
    height,
    support_length,
    timber.along_mpa,
    timber.gamma_n,
    name="support",
)
t.section(words.CROWN)
crown = t.record(
    arches.butt_crown,
    thrust,
    slope,
    width,
    height,
    crown_length,
    timber.along_mpa,
    timber.across_mpa,
    timber.gamma_n,
    name="crown",
)
bolts = t.record(
    arches.cover_plate_bolts, vertical, slope, width, plates, timber.m_factor, timber.gamma_n, name="bolts"
)

t.check(support.utilisation, Text("Bearing at the support", "Смятие на опоре", "Зминання на опорі"))
t.check(crown.utilisation, Text("Bearing at the crown", "Смятие в коньке", "Зминання в гребені"))
t.check(bolts.inner_utilisation)
t.check(bolts.outer_utilisation)
t.stage(plates.diameter_mm.label, plates.diameter_mm, [12, 14, 16, 18, 20, 22, 24], bolts.utilisation)
t.output(bolts.capacity_kn)
t.output(bolts.inner_row_kn)
t.not_checked.append(
    Text(
        "The shear force at the support: the shoe and bolts that carry it.",
        "Поперечная сила на опоре: воспринимающие её башмак и болты.",
        "Поперечна сила на опорі: башмак і болти, що її сприймають.",
    )
)

# The plates' own size is no input: they are drawn round the bolts, 4 d apart.
face, pitch, outer_row = (
    height / cos_deg(slope) / 2,
    plates.diameter_mm / 250,
    plates.inner_row_m + plates.between_rows_m,
)
reach, level = outer_row + pitch * 5, -outer_row * tan_deg(slope) / 2
drop, half_plate = reach * tan_deg(slope), pitch * (plates.inner_bolts + 1) / 2
t.drawing(
    words.CROWN,
    line((-reach, face - drop), (0, face), (reach, face - drop)),
    line((-reach, -face - drop), (0, -face), (reach, -face - drop)),
    line((0, face), (0, -face)),
    rectangle(-outer_row - pitch * 2, level - half_plate, outer_row + pitch * 2, level + half_plate, "solid"),
    line(
        *(
            (place * side, level + pitch * (least(n, count - 1) - (count - 1) / 2))
            for place, count in ((plates.inner_row_m, plates.inner_bolts), (outer_row, plates.outer_bolts))
            for side in (-1, 1)
            for n in range(DRAWN_IN_ROW)
        ),
        style="points",
    ),
    dimension((plates.inner_row_m, face + pitch), (outer_row, face + pitch), plates.between_rows_m, "above"),
    dimension((0, -face - drop), (plates.inner_row_m, -face - drop), plates.inner_row_m, "below"),
)
