"""What the masonry templates share."""

from collections.abc import Iterable
from typing import Any

from xlcalc.core import Text
from xlcalc.core.clause import Clause
from xlcalc.norms import masonry
from xlcalc.norms.masonry import compression, cracks, members, pillars, slenderness
from xlcalc.templates import Record, Reference, Template

MASONRY = Text("Masonry", "Кладка", "Кладка")
DESIGN_LOADS = Text("Design forces", "Расчётные усилия", "Розрахункові зусилля")
PROPERTIES = Text("Properties of the masonry", "Характеристики кладки", "Характеристики кладки")
FORCE = Text("Force, kN", "Сила, кН", "Сила, кН")
CHECKS = Text("Checks", "Проверки", "Перевірки")

THAW_ELSEWHERE = Text(
    "The thaw of masonry laid by freezing (§10.1, §10.5-7): here it has hardened. The template "
    "masonry-foundation checks the thaw of plain rectangular sections.",
    "Стадия оттаивания зимней кладки (§10.1, §10.5-7): здесь кладка считается отвердевшей. Неармированные "
    "прямоугольные сечения при оттаивании проверяет шаблон masonry-foundation.",
    "Стадія відтавання зимової кладки (§10.1, §10.5-7): тут кладку вважають затверділою. Неармовані "
    "прямокутні перерізи під час відтавання перевіряє шаблон masonry-foundation.",
)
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
_NOT_CHECKED = (
    Text(
        "Damage, cracks and weathering of existing masonry; frost resistance; seismic rules.",
        "Повреждения, трещины и выветривание существующей кладки; морозостойкость; сейсмические требования.",
        "Пошкодження, тріщини та вивітрювання наявної кладки; морозостійкість; сейсмічні вимоги.",
    ),
    Text(
        "Bending about both axes; shear; strains (§8); anchors to the floors.",
        "Изгиб в двух плоскостях; поперечная сила и срез; деформации (§8); анкеровка к перекрытиям.",
        "Згин у двох площинах; поперечна сила та зріз; деформації (§8); анкерування до перекриттів.",
    ),
)
_CHECKED_BY: dict[str, Clause[..., Any]] = {
    "strength_utilisation": members.strength_utilisation,
    "eccentricity_utilisation": cracks.largest_eccentricity_m,
    "crack_utilisation": cracks.cracking_force_kn,
    "slenderness_utilisation": slenderness.limit_slenderness,
    "bearing_utilisation": compression.bearing_force_kn,
    "mesh_spacing_utilisation": pillars.mesh_spacing_utilisation,
}
# The other checks are plain limits, which govern only when they are broken.
_MARGINS = ("strength_utilisation", "crack_utilisation", "slenderness_utilisation", "bearing_utilisation")
_FULL_LABELS = {
    "eccentricity_utilisation": Text(
        "Largest eccentricity", "Наибольший эксцентриситет", "Найбільший ексцентриситет"
    ),
}


def masonry_template(title: Text) -> Template:
    template = Template(masonry.NORM, title)
    template.assumptions += _ASSUMPTIONS
    template.not_checked += _NOT_CHECKED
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
            titled = label if subject is None else label + " (" + subject + ")"
            t.check(source, titled, by=_CHECKED_BY.get(field), rule=field not in _MARGINS)
