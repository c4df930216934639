"""Refusals, warnings and marks."""

from xlcalc.core import Text, project_rule

HEIGHT_REQUIRED = Text(
    "Flour and bran need the wall height, height_m.",
    "Для муки и отрубей нужно задать высоту стены height_m.",
    "Для борошна й висівок потрібно задати висоту стіни height_m.",
)
NOMINAL_DIAMETER_IN_TABLE_1 = project_rule(
    "table 1 is entered with the nominal diameter, as in the manual's examples.",
    "в табл. 1 принят номинальный диаметр, как в примерах Пособия.",
    "у табл. 1 прийнято номінальний діаметр, як у прикладах Посібника.",
)
