"""The two writers, the command and the API."""

import re
import sys
import zipfile

import pytest
from lxml import etree

import xlcalc
from tests.hosts.calc import Calc
from tests.note.notes import pdf_pages, word_text, workbook
from xlcalc.cli import main
from xlcalc.norms import silos

AWKWARD = '<b>&amp; #let $x$ "q" \\ *a* _b_ @c `d` [e] // f'
CALL = "=SILO_HORIZONTAL_PRESSURE(B1,1.41)"


@pytest.fixture
def book(tmp_path):
    path = tmp_path / "книга.xlsx"
    workbook(("Depth", 25), ("Pressure", CALL), ("Root", "=SQRT(ABS(B2-B1))^3/SIN(RADIANS(B1))")).save(path)
    return path


def text_of(path):
    data = path.read_bytes()
    return word_text(data) if path.suffix == ".docx" else "\n".join(pdf_pages(data))


@pytest.mark.parametrize("suffix", [".docx", ".pdf"])
def test_users_text_stays_text_in_the_body_and_the_title_block(tmp_path, suffix):
    rows = ((AWKWARD, 25), ("p", CALL), ("Project", AWKWARD + "\n"), ("By", "O'Brien & #1"))
    path = tmp_path / f"note{suffix}"
    xlcalc.report(workbook(*rows, project="B3", author="B4"), path, frame=True)
    text = re.sub(r"\s", "", text_of(path))
    assert text.count(AWKWARD.replace(" ", "")) >= 3
    assert text.count("O'Brien&#1") == 2


@pytest.mark.parametrize("suffix", [".docx", ".pdf"])
def test_control_characters_and_a_very_long_name_do_no_harm(tmp_path, suffix):
    book = workbook(("Depth", 25), ("p", CALL), ("Project", '=CHAR(7)&REPT("long ",300)'), project="B3")
    xlcalc.report(book, tmp_path / f"note{suffix}", frame=True)
    assert "long long" in text_of(tmp_path / f"note{suffix}")


def test_word_gets_real_equations_on_a4_in_the_notes_language(book, tmp_path):
    assert main(["report", str(book), "-o", str(tmp_path / "note.docx"), "--lang", "uk"]) == 0
    with zipfile.ZipFile(tmp_path / "note.docx") as package:
        document = etree.fromstring(package.read("word/document.xml"))
        assert b'w:lang w:val="uk-UA"' in package.read("word/styles.xml")

    def found(path):
        return document.xpath(path, namespaces={prefix: document.nsmap[prefix] for prefix in "mw"})

    assert found("//w:pgSz/@w:w") == ["11906"]
    assert len(found("//m:oMathPara")) == 3
    assert found("//m:f[m:den//m:t='0,4']/m:num//m:r[m:rPr/m:nor]/m:t/text()") == ["8", "1,41"]
    assert found("//m:rad[m:radPr/m:degHide]/m:e/m:d/m:dPr/m:begChr/@m:val") == ["|", "|"]


def test_the_pdf_has_the_working_and_the_frame_counts_its_sheets(book, tmp_path):
    assert main(["report", str(book), "-o", str(tmp_path / "note.PDF"), "--lang", "ru", "--frame"]) == 0
    pages = pdf_pages((tmp_path / "note.PDF").read_bytes())
    assert re.search(r"26,96\s*кПа", pages[0])
    assert re.search(rf"Стадия\s*Лист\s*Листов\s*Пров\.\s*1\s*{len(pages)}", pages[0])


@pytest.mark.libreoffice
def test_writer_reads_every_equation_even_a_broken_one(tmp_path):
    terms = "+".join(f"B1*B2*{n}.123/(1-B1)" for n in range(1, 9))
    book = workbook(("Depth", 25), ("p", CALL), ("Long", f"=-SQRT(ABS({terms}))*MAX(-B1,B2)^-2"))
    xlcalc.report(book, tmp_path / "note.docx", language="ru", frame=True)
    convert = ("soffice", "--headless", "--convert-to", "pdf", "--outdir", tmp_path, tmp_path / "note.docx")
    Calc(tmp_path).run(*convert).check_returncode()
    text = text_of(tmp_path / "note.pdf")
    assert "8,123" in text and "¿" not in text


def test_an_error_in_a_cell_still_gives_a_note_and_exit_code_1(tmp_path, capsys):
    workbook(("Depth", -1), ("p", CALL)).save(tmp_path / "book.xlsx")
    assert main(["report", str(tmp_path / "book.xlsx"), "-o", str(tmp_path / "n.docx"), "--lang", "en"]) == 1
    assert "S!B2: #NUM!" in capsys.readouterr().err
    assert "The calculation is incomplete" in text_of(tmp_path / "n.docx")


@pytest.mark.parametrize(
    ("name", "message"), [("книга.xlsx", "ends in .docx or .pdf"), ("absent/note.docx", "does not exist")]
)
def test_a_bad_output_is_refused_and_the_workbook_is_untouched(book, capsys, name, message):
    before = book.read_bytes()
    assert main(["report", str(book), "-o", str(book.parent / name), "--lang", "en"]) == 2
    assert message in capsys.readouterr().err
    assert book.read_bytes() == before and list(book.parent.iterdir()) == [book]


def test_a_missing_pdf_extra_gets_the_command_that_installs_it(book, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert main(["report", str(book), "-o", str(book.with_suffix(".pdf"))]) == 2
    assert '-m pip install "typst' in capsys.readouterr().err


def test_explain_takes_a_function_or_its_name_and_refuses_as_the_function_does():
    text = xlcalc.explain(silos.horizontal_pressure_kpa, 25, hydraulic_radius_m=1.41, language="uk")
    assert text.endswith("= 26,96 кПа")
    assert text == xlcalc.explain("SILO_HORIZONTAL_PRESSURE", 25, 1.41, language="uk")
    for function, depth_m, reason in [
        ("SILO_HORIZONTAL_PRESSURE", -1, "outside"),
        ("SILO_X", 1, "no function"),
    ]:
        with pytest.raises(xlcalc.XlcalcError, match=reason):
            xlcalc.explain(function, depth_m, 1.41)
