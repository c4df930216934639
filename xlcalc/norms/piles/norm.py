"""The document."""

from xlcalc.core import Norm, Text

PILES = Norm(
    "piles",
    designation=Text("MSN 171-68", "МСН 171-68", "МСН 171-68"),
    title=Text(
        "Provisional rules for tubular reinforced concrete piles 0.8-1.6 m in diameter under vertical and "
        "horizontal loads",
        "Временные указания по расчёту трубчатых железобетонных свай диаметром 0,8-1,6 м на вертикальную и "
        "горизонтальную нагрузки",
        "Тимчасові вказівки з розрахунку трубчастих залізобетонних паль діаметром 0,8-1,6 м на вертикальне "
        "й горизонтальне навантаження",
    ),
    edition=Text("VNIIGS, 1968", "ВНИИГС, 1968", "ВНДІГС, 1968"),
    status=Text(
        "Historical. The subject is now covered by SP 24.13330 in Russia and DBN V.2.1-10 in Ukraine, whose "
        "tables and factors differ; results are not checked against either. The document requires field "
        "tests (cl. 1.4, 2.15).",
        "Исторический документ. Сейчас действуют СП 24.13330 в России и ДБН В.2.1-10 в Украине с другими "
        "таблицами и коэффициентами; соответствие им не проверяется. Документ требует натурных испытаний "
        "(пп. 1.4, 2.15).",
        "Історичний документ. Нині чинні СП 24.13330 у Росії та ДБН В.2.1-10 в Україні з іншими таблицями й "
        "коефіцієнтами; відповідність їм не перевіряється. Документ вимагає натурних випробувань "
        "(пп. 1.4, 2.15).",
    ),
)
