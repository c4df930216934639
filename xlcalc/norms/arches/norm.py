"""The document, and the editions of the codes that it applies."""

from xlcalc.core import Norm, Text

ARCHES = Norm(
    "arches",
    designation=Text(
        "Teaching manual on glulam arches",
        "Учебное пособие по клеёным аркам",
        "Навчальний посібник з клеєних арок",
    ),
    title=Text(
        "Three-hinged glulam arches, circular and pointed",
        "Трёхшарнирные клеёные деревянные арки, круговые и стрельчатые",
        "Тришарнірні клеєні дерев'яні арки, кругові та стрілчасті",
    ),
    edition=Text(
        "To SP 64.13330.2011, SP 20.13330.2011, SP 16.13330.2011 and GOST R 54257-2010",
        "По СП 64.13330.2011, СП 20.13330.2011, СП 16.13330.2011 и ГОСТ Р 54257-2010",
        "За СП 64.13330.2011, СП 20.13330.2011, СП 16.13330.2011 і ГОСТ Р 54257-2010",
    ),
    status=Text(
        "A teaching manual with no legal force. Its codes are replaced by SP 64.13330.2017, SP "
        "20.13330.2016, SP 16.13330.2017 and GOST 27751-2014; results are not checked against those or "
        "against the Ukrainian DBN.",
        "Учебное пособие, не норма. Его нормы заменены на СП 64.13330.2017, СП 20.13330.2016, СП "
        "16.13330.2017 и ГОСТ 27751-2014; соответствие им и украинским ДБН не проверяется.",
        "Навчальний посібник, не норма. Його норми замінено на СП 64.13330.2017, СП 20.13330.2016, СП "
        "16.13330.2017 і ГОСТ 27751-2014; відповідність їм та українським ДБН не перевіряється.",
    ),
)

_FOLLOWS = Text("Follows {code}, now superseded.", "По {code} (заменён).", "За {code} (замінено).")
SP_64 = _FOLLOWS.format(code=Text("SP 64.13330.2011", "СП 64.13330.2011", "СП 64.13330.2011"))
SP_20 = _FOLLOWS.format(code=Text("SP 20.13330.2011", "СП 20.13330.2011", "СП 20.13330.2011"))
SP_16 = _FOLLOWS.format(code=Text("SP 16.13330.2011", "СП 16.13330.2011", "СП 16.13330.2011"))
GOST_54257 = _FOLLOWS.format(code=Text("GOST R 54257-2010", "ГОСТ Р 54257-2010", "ГОСТ Р 54257-2010"))
SP_64_AND_20 = SP_64 + " " + SP_20
SP_64_AND_16 = SP_64 + " " + SP_16
MANUAL = Text(
    "Follows the manual, which is written to the codes of 2011.",
    "По пособию, составленному по нормам 2011 года.",
    "За посібником, складеним за нормами 2011 року.",
)
