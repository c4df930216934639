import pytest

from tests.cases.books import read_sheet, write_footing, xlcalc


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")


@pytest.fixture(scope="session")
def footing(tmp_path_factory):
    return write_footing(tmp_path_factory.mktemp("book") / "footing.xlsx")


@pytest.fixture
def cases(tmp_path):
    """Write a case file from text or bytes."""

    def write(content, name="cases.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return write


@pytest.fixture
def run(footing, cases, tmp_path):
    """The rows that `batch` gives for a case file's content or path."""

    def batch(content, *options, book=footing, status=0):
        path = cases(content) if isinstance(content, str | bytes) else content
        ran = xlcalc("batch", book, path, "-o", tmp_path / "results.xlsx", *options)
        assert ran.status == status, ran.err
        batch.said = ran.err
        return read_sheet(tmp_path / "results.xlsx")

    return batch
