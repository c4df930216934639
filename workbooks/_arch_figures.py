"""The drawings and charts of the two arch templates."""

from xlcalc.templates import (
    Record,
    Reference,
    Template,
    cos_deg,
    curve,
    dimension,
    greatest,
    label,
    line,
    sin_deg,
)
from xlcalc.workbooks import _arch_words as words

# As shares of the span.
_LOAD_HEIGHT = 0.07
_GAP = 0.04
_LIMIT_DRAWN_AS = 0.1


def arch_with_loads(
    t: Template,
    span: Reference,
    rise: Reference,
    height: Reference,
    line_loads: Record,
    points: Record,
    snow: Record,
    wind: Record,
) -> None:
    """Snow stands above the crown; wind is drawn off the axis, pressure outside and suction inside."""
    x, y, sin, cos = wind.x_m, wind.y_m, sin_deg(wind.slope_deg), cos_deg(wind.slope_deg)
    gap, base = span * _GAP, rise + span * _GAP * 2
    strongest = greatest(
        abs(line_loads.windward_kn_m), abs(line_loads.crown_kn_m), abs(line_loads.leeward_kn_m), 1e-9
    )
    gust = wind.load_kn_m * (span * _GAP / strongest)
    drift = snow.load_kn_m * (span * _LOAD_HEIGHT / greatest(snow.load_kn_m, 1e-9))
    places = [points.x_m[row] for row in range(points.x_m.length or 0)]
    t.drawing(
        words.DRAWING,
        curve(x - sin * height / 2, y + cos * height / 2, style="outline"),
        curve(x + sin * height / 2, y - cos * height / 2, style="outline"),
        line(
            (0, base),
            (snow.x_m, drift + base),
            (span, base),
            (0, base),
            label=words.GOVERNING_SNOW,
            style="load",
        ),
        curve(x - sin * gust, y + cos * gust, words.WIND_FROM_LEFT, "dashed"),
        [
            line((place, base - gap * 0.2), (place, base - gap * 1.4), style="load", when=place)
            for place in places
        ],
        line((0, 0), (span / 2, rise), (span, 0), style="points"),
        dimension((0, -gap), (span, -gap), span, "below"),
        dimension((span + gap * 1.5, 0), (span + gap * 1.5, rise), rise, "right"),
        label(span / 2, rise / 3, value=height),
    )


def moment_envelope(t: Template, envelope: Record) -> None:
    t.chart(
        words.MOMENT_ENVELOPE,
        curve(envelope.x_m, envelope.m_max_knm, envelope.m_max_knm.label),
        curve(envelope.x_m, envelope.m_min_knm, envelope.m_min_knm.label),
        y=words.MOMENT_AXIS,
        y_down=True,
    )


def utilisations(t: Template, sections: Record) -> None:
    columns = (
        sections.strength_utilisation,
        sections.in_plane_utilisation,
        sections.lateral_utilisation,
        sections.shear_utilisation,
        sections.radial_utilisation,
    )
    t.chart(
        words.ALONG_ARCH,
        [curve(sections.x_m, column, column.label) for column in columns],
        line((0, 1), (greatest(sections.x_m), 1), label=words.LIMIT, style="dashed"),
        y=words.UTILISATION_AXIS,
    )


def deflected_shape(t: Template, shape: Record, span: Reference, limit_mm: Reference) -> None:
    scale = span * _LIMIT_DRAWN_AS / limit_mm
    t.drawing(
        words.DEFLECTED_SHAPE,
        curve(shape.x_m, shape.y_m, style="outline"),
        curve(shape.x_m + shape.right_mm * scale, shape.y_m - shape.down_mm * scale, style="solid"),
        in_section=True,
    )
