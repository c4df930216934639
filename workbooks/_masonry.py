"""What the masonry templates share."""

from collections.abc import Iterable
from typing import Any

from xlcalc.core import Text
from xlcalc.core.clause import Clause
from xlcalc.norms import masonry
from xlcalc.norms.masonry import (
    assessment,
    compression,
    cracks,
    foundations,
    members,
    panels,
    pillar_steel,
    slenderness,
    thaw,
)
from xlcalc.templates import Record, Reference, Template

MASONRY = Text("Masonry", "Кладка", "Кладка")
DESIGN_LOADS = Text("Design forces", "Расчётные усилия", "Розрахункові зусилля")
PROPERTIES = Text("Properties of the masonry", "Характеристики кладки", "Характеристики кладки")
FORCE = Text("Force, kN", "Сила, кН", "Сила, кН")
CHECKS = Text("Checks", "Проверки", "Перевірки")

AT_THAW = Text("thaw", "оттаивание", "відтавання")
THAW_STAGE = Text("The thaw of winter masonry", "Оттаивание зимней кладки", "Відтавання зимової кладки")

_ASSUMPTIONS = (
    Text(
        "A section too thick for table 32 (reduced slenderness below 4) takes its first row, φ = "
        "0.99, which is on the safe side.",
        "Для толстых сечений вне табл. 32 (приведённая гибкость меньше 4) в запас принята её первая строка, "
        "φ = 0,99.",
        "Для товстих перерізів поза табл. 32 (зведена гнучкість менша за 4) у запас прийнято її "
        "перший рядок, φ = 0,99.",
    ),
    Text(
        "The forces are taken to be design forces by chapter II-B.1 of 1954. Today's loads with "
        "these capacities follow neither norm: if you use them, say so in the project line.",
        "Усилия считаются расчётными по главе II-Б.1 1954 года. Современные нагрузки с этой несущей "
        "способностью не отвечают ни одной из норм: если приняты они, укажите это в строке объекта.",
        "Зусилля вважаються розрахунковими за главою II-Б.1 1954 року. Сучасні навантаження з цією несучою "
        "здатністю не відповідають жодній із норм: якщо прийнято їх, зазначте це в рядку об'єкта.",
    ),
    Text(
        "Self-weight is part of the forces entered and does not follow the sizes: correct the forces after "
        "sizing. Where a smaller force is worse, enter self-weight with the factor 0.9 (§5.2).",
        "Собственный вес входит в заданные усилия и при изменении размеров не пересчитывается: после подбора "
        "уточните усилия. Если меньшая сила невыгоднее, задайте вес с коэффициентом 0,9 (§5.2).",
        "Власна вага входить у задані зусилля й у разі зміни розмірів не перераховується: після добору "
        "уточніть зусилля. Якщо менша сила невигідніша, задайте вагу з коефіцієнтом 0,9 (§5.2).",
    ),
)
_CHECKED_BY: dict[str, Clause[..., Any]] = {
    "strength_utilisation": assessment.strength_utilisation,
    "eccentricity_utilisation": cracks.largest_eccentricity_m,
    "crack_utilisation": cracks.cracking_force_kn,
    "slenderness_utilisation": slenderness.limit_slenderness,
    "bearing_utilisation": compression.bearing_force_kn,
    "mesh_spacing_utilisation": pillar_steel.mesh_spacing_utilisation,
    "bar_gap_utilisation": pillar_steel.bar_gap_utilisation,
    "overhang_utilisation": members.overhang_utilisation,
    "gain_utilisation": assessment.capped_zone_utilisation,
    "panel_utilisation": slenderness.limit_slenderness,
    "flange_utilisation": panels.flange_utilisation,
    "ledge_utilisation": foundations.ledge_utilisation,
    "thaw_eccentricity_utilisation": thaw.thaw_eccentricity_utilisation,
    "lateral_utilisation": thaw.lateral_utilisation,
}
# The other checks are plain limits, which govern only when they are broken.
_MARGINS = (
    "strength_utilisation",
    "crack_utilisation",
    "slenderness_utilisation",
    "bearing_utilisation",
    "panel_utilisation",
    "seat_utilisation",
)
_ONLY_AT_THAW = ("thaw_eccentricity_utilisation", "lateral_utilisation")
_FULL_LABELS = {
    "gain_utilisation": Text(
        "Strength with the gain capped as in later norms",
        "Прочность при повышении R в пределах более поздних норм",
        "Міцність за підвищення R у межах пізніших норм",
    ),
    "eccentricity_utilisation": Text(
        "Largest eccentricity", "Наибольший эксцентриситет", "Найбільший ексцентриситет"
    ),
}


def masonry_template(title: Text) -> Template:
    template = Template(masonry.NORM, title)
    template.assumptions += _ASSUMPTIONS
    return template


def brick_inputs(
    t: Template, title: Text = MASONRY, owner: Text | None = None, *, laid_by_freezing: bool = False
) -> Record:
    t.group(title, owner)
    return t.inputs(
        "masonry", masonry.Masonry, masonry_type="brick", durability="II", laid_by_freezing=laid_by_freezing
    )


def grade_inputs(t: Template, stone: float, mortar: float, prefix: str = "") -> tuple[Reference, Reference]:
    return t.input(f"{prefix}stone_grade", stone), t.input(f"{prefix}mortar_grade", mortar)


def list_checks(t: Template, results: Record, subject: Text | None = None, skip: Iterable[str] = ()) -> None:
    """Every utilisation among the results, but for their own greatest."""
    for field, source in results.parts.items():
        if field.endswith("_utilisation") and field not in skip:
            label = _FULL_LABELS.get(field, source.label)
            is_said = subject is AT_THAW and field in _ONLY_AT_THAW
            titled = label if subject is None or is_said else label + " (" + subject + ")"
            is_winter_mortar = field == "mortar_utilisation" and "lateral_utilisation" in results.parts
            clause = thaw.winter_mortar_utilisation if is_winter_mortar else _CHECKED_BY.get(field)
            t.check(source, titled, by=clause, rule=field not in _MARGINS)


def thaw_inputs(t: Template) -> Record:
    t.group(
        Text(
            "The thaw (counted only if laid by freezing)",
            "Оттаивание (учитывается при кладке замораживанием)",
            "Відтавання (враховується в разі кладки заморожуванням)",
        )
    )
    t.assumptions.append(
        Text(
            "At thaw the forces are the given shares of those in the finished building. With fewer storeys "
            "standing the eccentricity is greater, so check the least share of the axial forces as well as "
            "the greatest.",
            "При оттаивании усилия равны заданным долям усилий в законченном здании. При меньшем числе "
            "возведённых этажей эксцентриситет больше, поэтому проверьте и наименьшую, и наибольшую долю "
            "продольных сил.",
            "Під час відтавання зусилля дорівнюють заданим часткам зусиль у закінченій будівлі. За меншої "
            "кількості зведених поверхів ексцентриситет більший, тому перевірте і найменшу, і найбільшу "
            "частку поздовжніх сил.",
        )
    )
    return t.inputs("thaw", masonry.Thaw)


def name_later_cap(t: Template, relies_on_gain: Reference, subject: Text | None = None) -> None:
    part = Text(
        "the later norms' cap on strength",
        "предел повышения R по поздним нормам",
        "межа підвищення R за пізнішими нормами",
    )
    detail = Text(
        "Strength with the gain capped as in later norms, unless their limits are asked for",
        "Прочность при повышении R в пределах более поздних норм, если проверка по ним не включена",
        "Міцність за підвищення R у межах пізніших норм, якщо перевірку за ними не ввімкнено",
    )
    if subject:
        part, detail = part + " (" + subject + ")", detail + " (" + subject + ")"
    t.unchecked(part, detail + ".", when=relies_on_gain)


def name_shared_gaps(
    t: Template, stones: Record, combination: Reference | None = None, thawing: Record | None = None
) -> None:
    """What no masonry template checks; it follows each template's own in the verdict."""
    if combination:
        t.unchecked(
            Text("the basic combination", "основное сочетание", "основне сполучення"),
            Text(
                "Only the combination entered is checked; the basic one has stricter limits of eccentricity.",
                "Проверено только заданное сочетание; для основного пределы эксцентриситета строже.",
                "Перевірено лише задане сполучення; для основного межі ексцентриситету суворіші.",
            ),
            when=(combination, "additional", "special"),
        )
    t.unchecked(
        Text("the normal stage of loading", "обычная стадия загружения", "звичайна стадія завантаження"),
        Text(
            "The stage entered raises m (§5.7); the loads of the normal stage need a calculation without "
            "that increase.",
            "Заданная стадия повышает m (§5.7); нагрузки обычной стадии нужно проверить без этого повышения.",
            "Задана стадія підвищує m (§5.7); навантаження звичайної стадії треба перевірити без цього "
            "підвищення.",
        ),
        when=(stones.stage, "unfinished", "aged", "seismic"),
    )
    if thawing:
        t.unchecked(
            Text("the thaw", "оттаивание", "відтавання"),
            Text(
                "The thaw of winter masonry, if it is declared to be past.",
                "Оттаивание зимней кладки, если указано, что оно уже прошло.",
                "Відтавання зимової кладки, якщо зазначено, що воно вже минуло.",
            ),
            when=thawing.thaw_is_past,
        )
    t.unchecked(
        Text("shear and biaxial bending", "срез и косой изгиб", "зріз і косий згин"),
        Text(
            "Bending about both axes; shear; strains (§8).",
            "Изгиб в двух плоскостях; поперечная сила и срез; деформации (§8).",
            "Згин у двох площинах; поперечна сила та зріз; деформації (§8).",
        ),
    )
    t.unchecked(
        Text("anchors and temporary bracing", "анкеры и временные крепления", "анкери й тимчасові кріплення"),
        Text(
            "Anchors to the floors (§6.11); stability before the floors are in place (§6.10).",
            "Анкеровка к перекрытиям (§6.11); устойчивость до укладки перекрытий (§6.10).",
            "Анкерування до перекриттів (§6.11); стійкість до укладання перекриттів (§6.10).",
        ),
    )
    t.unchecked(
        Text(
            "damage, frost and earthquake",
            "повреждения, морозостойкость и сейсмика",
            "пошкодження, морозостійкість і сейсміка",
        ),
        Text(
            "Damage, cracks and weathering of existing masonry; frost resistance; seismic rules.",
            "Повреждения, трещины и выветривание существующей кладки; морозостойкость; сейсмические "
            "требования.",
            "Пошкодження, тріщини та вивітрювання наявної кладки; морозостійкість; сейсмічні вимоги.",
        ),
    )
