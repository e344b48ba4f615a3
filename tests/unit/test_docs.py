"""The docs against the product. Their Python examples run as doctests."""

import re
import shlex
from pkgutil import resolve_name

import pytest

from dropdigits.cli import main
from dropdigits.scenes import VIEWS
from tests.support.server import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def read(*paths):
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


@pytest.mark.parametrize(
    "command, printed", re.findall(r"^\$ dropdigits (.*)\n((?:[^$`].*\n)*)", read(*PAGES), re.M)
)
def test_each_command_prints_what_the_docs_show(command, printed, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert (main(shlex.split(command)), capsys.readouterr().out) == (0, printed)


def test_every_link_between_pages_points_to_a_file_that_exists():
    links = [
        page.parent / target
        for page in PAGES
        for target in re.findall(r"\]\((?!http)([^)#]+(?:\.md|\.gif|LICENSE))", read(page))
    ]
    assert len(links) > 10 and [link for link in links if not link.exists()] == []


def test_every_function_test_and_proof_named_in_paper_md_exists():
    tests = read(*(ROOT / "tests" / "unit").rglob("*.py"))
    agda = read(*(ROOT / "tests" / "proof").glob("*.agda"))
    rows = re.findall(r"^\|(?: [^|]*\|){4}$", read(ROOT / "docs" / "paper.md"), re.M)
    assert len(rows) > 20
    for row in rows:
        _, code, test, proof = (re.findall(r"`(.+?)`", cell) for cell in row.split("|")[1:-1])
        assert all(resolve_name(f"dropdigits.{name}") for name in code)
        assert all(f"def {name}(" in tests for name in test)
        assert all(re.search(rf"^ *(data )?{re.escape(name)} ", agda, re.M) for name in proof)


def test_the_reference_names_every_view():
    (row,) = re.findall(r"^\| `view` \|.*", read(ROOT / "docs" / "reference.md"), re.M)
    assert set(re.findall(r"`(\w+)`", row)) == {"view", *VIEWS}
