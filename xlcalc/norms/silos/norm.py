"""The document."""

from xlcalc.core import Norm, Text

SILOS = Norm(
    "silos",
    designation=Text("Manual to SNiP 2.10.05-85", "Пособие к СНиП 2.10.05-85", "Посібник до СНиП 2.10.05-85"),
    title=Text(
        "Design of plants, buildings and structures for storing and processing grain",
        "Пособие по проектированию предприятий, зданий и сооружений по хранению и переработке зерна",
        "Посібник з проєктування підприємств, будівель і споруд зі зберігання та перероблення зерна",
    ),
    edition=Text("Moscow, 1989", "Москва, 1989", "Москва, 1989"),
    status=Text(
        "Historical. The parent norm is replaced by SP 108.13330.2012 in Russia and DBN V.2.2-8-98 in "
        "Ukraine; results are not checked against either.",
        "Исторический документ. СНиП заменён на СП 108.13330.2012 в России и ДБН В.2.2-8-98 в Украине; "
        "соответствие им не проверяется.",
        "Історичний документ. СНиП замінено на СП 108.13330.2012 у Росії та ДБН В.2.2-8-98 в Україні; "
        "відповідність їм не перевіряється.",
    ),
)
