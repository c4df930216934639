"""What the pile templates share."""

from collections.abc import Iterable
from typing import Any

from xlcalc.core import Text
from xlcalc.norms import piles
from xlcalc.templates import (
    Expression,
    Record,
    Reference,
    Shape,
    Template,
    label,
    line,
    rectangle,
    total,
)

LAYER_ROWS = 10
BERTH_LAYERS = ((4.44, "water"), (5.56, "loam", 0.4), (4.3, "loam", 0.3), (6, "loam", 0.2))

PILE = Text("Pile", "Свая", "Паля")
LOADS = Text("Loads", "Нагрузки", "Навантаження")
GROUND = Text("Ground", "Грунтовые условия", "Ґрунтові умови")
DRIVING = Text("Driving", "Погружение", "Занурення")
IN_THE_GROUND = Text("The pile in the ground", "Свая в грунте", "Паля в ґрунті")
DEPTH_AXIS = Text("Depth, m", "Глубина, м", "Глибина, м")
LOAD_AXIS = Text("Load, kN", "Нагрузка, кН", "Навантаження, кН")
FROM_REFERENCE_LEVEL = Text(
    "Layers from the reference level to below the tip, water included",
    "Слои от уровня отсчёта и ниже конца сваи, включая воду",
    "Шари від рівня відліку й нижче кінця палі, разом із водою",
)
_LAYER = Text("layer {number}:", "слой {number}:", "шар {number}:")

REFERENCE_LEVEL = Text(
    "Depths run from the natural ground or the lowest water level; fill or cut beyond 3 m moves that level "
    "by the excess. List soil cut away below it as the soil “none”.",
    "Глубины отсчитываются от природного рельефа или наинизшего уровня воды; подсыпка или срезка сверх 3 м "
    "смещает этот уровень на величину превышения. Срезанный грунт ниже него указывайте как грунт «нет».",
    "Глибини відлічують від природного рельєфу або найнижчого рівня води; підсипання або зрізання понад 3 м "
    "зміщує цей рівень на величину перевищення. Зрізаний ґрунт нижче нього вказуйте як ґрунт «немає».",
)
SAND_UNDER_TIP = Text(
    "Sand under the tip needs its state: moist or saturated means medium density; loose sand is refused.",
    "Для песка под концом сваи нужно состояние: «влажный» и «водонасыщенный» означают среднюю плотность; "
    "рыхлый песок не допускается.",
    "Для піску під кінцем палі потрібен стан: «вологий» і «водонасичений» означають середню щільність; "
    "пухкий пісок не допускається.",
)
DENSE_SAND = Text(
    "The increase of R acts only in a layer marked dense, from a depth of 4 m.",
    "Повышение R действует только в слое, отмеченном как плотный, с глубины 4 м.",
    "Підвищення R діє лише в шарі, позначеному як щільний, з глибини 4 м.",
)
FREE_HEAD = Text(
    "Under a horizontal force the head is free, the soil elastic and the section an uncracked concrete "
    "ring. Cracks count only in buckling.",
    "При горизонтальной силе голова сваи свободна, грунт упругий, сечение — бетонное кольцо без трещин. "
    "Трещины учтены только в продольном изгибе.",
    "За горизонтальної сили голова палі вільна, ґрунт пружний, переріз — бетонне кільце без тріщин. "
    "Тріщини враховано лише в поздовжньому згині.",
)
SHELL = Text("The shell as a column", "Оболочка как сжатый стержень", "Оболонка як стиснутий стрижень")

# What the verdict names as not checked, each with its sentence for the list below.
REINFORCEMENT = (
    Text("bars, shear and cracks", "арматура, срез и трещины", "арматура, зріз і тріщини"),
    Text(
        "The reinforcement, shear strength and cracking of the shell. The moment capacity is an input.",
        "Армирование, прочность на поперечную силу и трещиностойкость оболочки. Несущую способность по "
        "моменту задаёт пользователь.",
        "Армування, міцність на поперечну силу й тріщиностійкість оболонки. Несучу здатність за моментом "
        "задає користувач.",
    ),
)
HANDLING = (
    Text("lifting, driving and joints", "подъём, погружение и стыки", "підіймання, занурення й стики"),
    Text(
        "Stresses in lifting and driving, the joints of the sections and the connection to the cap.",
        "Напряжения при подъёме и погружении, стыки секций и сопряжение с ростверком.",
        "Напруження під час підіймання й занурення, стики секцій і з'єднання з ростверком.",
    ),
)
SETTLEMENT = (
    Text(
        "settlement, downdrag, uplift and groups",
        "осадка, отрицательное трение, выдёргивание и куст",
        "осідання, від'ємне тертя, висмикування й кущ",
    ),
    Text(
        "Settlement, downdrag from fill or peat (add it to the load), uplift and the action of a pile group. "
        "The document covers none of them.",
        "Осадка, отрицательное трение от подсыпки или торфа (добавьте его к нагрузке), выдёргивание и работа "
        "куста свай. Документ их не рассматривает.",
        "Осідання, від'ємне тертя від підсипання чи торфу (додайте його до навантаження), висмикування й "
        "робота куща паль. Документ їх не розглядає.",
    ),
)
LATERAL_OMISSIONS = (
    Text(
        "a fixed head, cyclic load and scour",
        "защемление головы, повторные нагрузки и размыв",
        "защемлення голови, повторні навантаження й розмив",
    ),
    Text(
        "The moment in a head that is fixed in the cap, repeated loading, and scour (list scoured soil as "
        "water).",
        "Момент в голове, защемлённой в ростверке, повторные нагрузки и размыв дна (размываемый грунт "
        "указывайте как воду).",
        "Момент у голові, защемленій у ростверку, повторні навантаження й розмив дна (ґрунт, що "
        "розмивається, вказуйте як воду).",
    ),
)
ABOVE_WATER = (
    Text("the length above the water", "длина над водой", "довжина над водою"),
    Text(
        "The head is taken at the water level. Enter its height, since a longer pile buckles sooner.",
        "Голова сваи принята на уровне воды. Задайте её высоту: более длинная свая раньше теряет "
        "устойчивость.",
        "Голову палі прийнято на рівні води. Задайте її висоту: довша паля раніше втрачає стійкість.",
    ),
)
UNEXPLORED = (
    Text("soil below the last layer", "грунт ниже последнего слоя", "ґрунт нижче останнього шару"),
    Text(
        "The layers end less than 4D below the tip, so a weak layer within its reach would be missed.",
        "Слои заканчиваются ближе 4D под концом сваи, поэтому слабый подстилающий слой может быть пропущен.",
        "Шари закінчуються ближче ніж 4D під кінцем палі, тому слабкий підстильний шар може бути пропущено.",
    ),
)


def layers_block(t: Template, title: Text, values: Iterable[Any]) -> Record:
    return t.block("layers", piles.Layer, title, values, rows=LAYER_ROWS)


def layer_borders(layers: Record, left: Expression | float, right: Expression, sign: int = -1) -> Shape:
    """The foot of each layer. Depth is drawn downwards, or with `sign=1` plotted as it is."""
    feet = (sign * total(layers.thickness_m, row + 1) for row in range(LAYER_ROWS))
    return [
        line((left, foot), (right, foot), style="thin", when=layers.thickness_m[row])
        for row, foot in enumerate(feet)
    ]


def soil_column(layers: Record, left: Expression, right: Expression) -> Shape:
    """The layers down from y = 0, each with its thickness at the right."""
    names = [
        label(
            right,
            -total(layers.thickness_m, row) - layers.thickness_m[row] / 2,
            _LAYER.format(number=row + 1),
            layers.thickness_m[row],
            "right",
        )
        for row in range(LAYER_ROWS)
    ]
    return line((left, 0), (right, 0), style="thin"), layer_borders(layers, left, right), names


def tube(
    outer_m: Reference,
    inner_m: Reference,
    top: Expression | float,
    foot: Expression,
    x: Expression | float = 0,
) -> Shape:
    return (
        rectangle(x - outer_m / 2, foot, x + outer_m / 2, top),
        rectangle(x - inner_m / 2, foot, x + inner_m / 2, top, style="thin"),
    )


def downward_load(load: Reference, head: Expression | float, size: Expression) -> Shape:
    barbs = ((-size / 5, head + size / 3), (0, head), (size / 5, head + size / 3))
    return (
        line((0, head + size), (0, head), *barbs, style="load"),
        label(size / 5, head + size * 0.7, value=load, side="right"),
    )


def lateral_checks(t: Template, table: Record) -> None:
    """The four checks, each the greatest of its column."""
    for name, clause in (
        ("embedment", piles.embedment_check),
        ("tip_stress", piles.tip_edge_stress),
        ("displacement", piles.lateral_displacement),
        ("moment", piles.max_moment),
    ):
        t.check(table.parts[f"{name}_utilisation"], by=clause, name=f"check_{name}")


def bearing_checks(t: Template, results: Record) -> None:
    t.check(results.weak_layer_utilisation, by=piles.axial_utilisation, name="check_weak_layer")
    t.check(
        results.least_embedment_utilisation,
        by=piles.tip_resistance_kpa,
        name="check_least_embedment",
        rule=True,
    )
