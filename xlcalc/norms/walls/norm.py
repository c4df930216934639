"""The document."""

from xlcalc.core import Norm, Text

WALLS = Norm(
    "walls",
    designation=Text("DSTU-N B V.2.1-31:2014", "ДСТУ-Н Б В.2.1-31:2014", "ДСТУ-Н Б В.2.1-31:2014"),
    title=Text(
        "Guidance on the design of retaining walls",
        "Руководство по проектированию подпорных стен",
        "Настанова з проектування підпірних стін",
    ),
    edition=Text(
        "In force from 1 October 2015; with DBN V.2.1-10-2009",
        "Введён с 01.10.2015; совместно с ДБН В.2.1-10-2009",
        "Чинний від 01.10.2015; разом із ДБН В.2.1-10-2009",
    ),
    status=Text(
        "No withdrawal is known, but the present status is not verified. Several norms that it cites have "
        "newer editions; results are not checked against those.",
        "Сведений об отмене нет, но действующий статус не подтверждён. У ряда норм, на которые он ссылается, "
        "есть новые редакции; соответствие им не проверяется.",
        "Відомостей про скасування немає, проте чинність не підтверджено. Низка норм, на які він "
        "посилається, має нові редакції; відповідність їм не перевіряється.",
    ),
)
