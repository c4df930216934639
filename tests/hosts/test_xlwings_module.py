"""The ordinary route: UDF Modules, Import Functions."""

import re
from datetime import datetime
from decimal import Decimal

import pytest
from openpyxl.utils import FORMULAE
from pyvbaanalysis import analyze_module

from tests.hosts.excel_process import OMITTED, com_error, stock_call, stock_import
from xlcalc.core.words import LANGUAGES
from xlcalc.functions import all_functions, find
from xlcalc.functions.reading import as_grid
from xlcalc.udfs.wizard import argument_help, function_help

PRESSURE = "SILO_HORIZONTAL_PRESSURE"
RESERVED = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl
    cdec cdecl cint circle clng close const csng cstr currency cvar cverr date debug decimal declare dim do
    doevents double each else elseif empty end endif enum eqv erase event exit false fix for friend function
    get global gosub goto if imp implements in input inputb int integer is lbound len lenb let like local
    lock long loop lset me mod new next not nothing null on open option optional or paramarray preserve
    print private pset public put raiseevent redim rem resume return rset scale seek select set sgn shared
    single spc static stop string sub tab then to true type typeof ubound unlock until variant wend while
    with withevents write xor
"""
# xlwings fills `caller` itself; its wrappers use the others.
TAKEN = {*RESERVED.split(), "caller", "application", "thisworkbook", "activeworkbook", "xlpy", "err", "range"}


def test_names_keep_within_the_limits_of_vba_and_the_wizard():
    for function in all_functions():
        names = [field.name for field in function.arguments]
        assert re.fullmatch(r"[A-Z]{4,}(_[A-Z0-9]+)+", function.name) and function.name not in FORMULAE
        assert [name for name in names if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or name in TAKEN] == []
        assert function.name.lower() not in names
        assert len(names) <= 60 and len(",".join(names)) <= 254, function
        for language in LANGUAGES:
            texts = [
                function_help(function, language),
                *(argument_help(f, language) for f in function.arguments),
            ]
            assert all(0 < len(text) <= 255 for text in texts)


def test_import_functions_writes_a_sound_wrapper_and_help_for_each(windows):
    source, helps = windows(stock_import)
    assert set(re.findall(r"^Function (\w+)\(", source, re.M)) == {
        function.name for function in all_functions()
    }
    assert max(map(len, source.splitlines())) <= 1023
    assert source.isascii()
    faults = analyze_module('#Const App = "Microsoft Excel"\n' + source)
    assert [fault.message for fault in faults if fault.severity.value == "error"] == []
    assert "Optional unit_weight_kn_m3" in source and "ParamArray arguments()" in source
    assert not any("Positional argument" in text for texts in helps.values() for text in texts)
    assert "4.6" in helps[PRESSURE][0]


def test_every_example_passes_through_call_udf_unchanged(windows):
    for function in all_functions():
        omitted = 0 if function.variadic else len(function.arguments) - len(function.example)
        result = windows(stock_call, function.name, (*function.example, *[OMITTED] * omitted))
        rows = [list(row) for row in as_grid(function(function.example))]
        assert result == (rows if len(rows) > 1 else rows[0] if len(rows[0]) > 1 else rows[0][0]), function


@pytest.mark.parametrize(
    "args",
    [
        (25.0, 1.41),
        (25, Decimal("1.41"), None, "", OMITTED),
        ("25 м", ((1.41,),)),
        (datetime(1900, 1, 24), 1.41),
    ],
)
def test_blanks_omissions_and_formatted_cells(windows, args):
    assert windows(stock_call, PRESSURE, args) == pytest.approx(26.955, abs=5e-4)


def test_an_error_is_text_that_our_functions_pass_on(windows):
    text = windows(stock_call, PRESSURE, (-1.0, 1.41))
    assert text.startswith("#NUM! ") and "depth_m" in text
    assert windows(stock_call, PRESSURE, (25.0, 1.41, text)) == text
    assert windows(stock_call, "XLCALC_GOVERNING", (((0.5, text),),)) == text


@pytest.mark.parametrize(("number", "code"), [(2007, "#DIV/0!"), (2042, "#N/A"), (2045, "#SPILL!")])
def test_an_error_in_an_optional_argument_never_takes_the_default(windows, number, code):
    assert windows(stock_call, PRESSURE, (25.0, 1.41, com_error(number))).strip() == code


def test_long_lines_of_a_working_are_wrapped_for_vba():
    function = find("MASONRY_SPARE_LOAD")
    lines = [line for (line,) in find("XLCALC_STEPS")(("ru", function.name, *function.example))]
    assert 200 < max(map(len, lines)) <= 255
