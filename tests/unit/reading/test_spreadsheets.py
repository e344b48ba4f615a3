"""What spreadsheets and editors do to data."""

from random import Random

import pytest

from dropdigits.reading.errors import InputError
from dropdigits.reading.text import read

pytestmark = pytest.mark.full

TITLES = ["", "Term 2 results\n\n", "Export,,\n2031-04-05\n", "# Notes\n", '"Class 7, room 12"\n']
HEADERS = ["Score", "Größe (cm)", "点数", "Q1", "2031 marks", "1st try", "#", '"Mark, %"', "درجة"]


def test_a_column_is_found_under_any_title_and_header():
    draw = Random(3)
    for _ in range(1000):
        column = [
            str(draw.randint(-99, 999) / draw.choice([1, 4])) for _ in range(draw.randint(4, 30))
        ]
        cell, end = (
            draw.choice(["{}", '"{}"', '="{}"', "\t{}", "{};;"]),
            draw.choice(["\n", "\r\n", "\n\n"]),
        )
        lines = [draw.choice(TITLES) + draw.choice(HEADERS), *map(cell.format, column)]
        around = draw.choice(["{}", "\ufeff{}", "sep=;\n{}", "```csv\n{}\n```\n"])
        parsed = read(text := around.format(end.join(lines)))
        assert (parsed.labels, parsed.note.key) == (column, "notes.heading"), text


@pytest.mark.parametrize(
    "text, labels",
    [
        ("number\n0678", "0678"),
        ('number\n""\n0678', "0678"),
        ('mark\n""\n9\n""\n25', ["9", "25"]),
        ("| mark |\n|--:|\n| 9 |\n| 25 |", ["9", "25"]),
        ("Week 3\nnumber\n6782334", "6782334"),
        ("a,b,c\n9,25,4", ["9", "25", "4"]),
        ("Week 3\n9 25 4", ["9", "25", "4"]),
        ("My list:\n[9, 25,\n4, 7]", ["9", "25", "4", "7"]),
        ("sep=,\n6,782,334", ["6", "782", "334"]),
        ('\ufeff"sep=|"\r\npear|"a|b"', ["pear", "a|b"]),
        ("SEP=\t\n9\t25", ["9", "25"]),
        ('="0078"\r\n', "0078"),
        ('"=""0078"""', "0078"),
        ('="07",="012"', ["07", "012"]),
        ("~~~\n0678\n~~~", "0678"),
        ("```0678```", "0678"),
        ("```\nabzccd\n```", "abzccd"),
        ("Try this:\n```python\n[9, 25]\n```", ["9", "25"]),
        ("fruit\npear\nfig", ["fruit", "pear", "fig"]),
        ("[6.78233E+11, 1]", ["6.78233E+11", "1"]),
        ("6.02E+23 1.5e+11", ["6.02E+23", "1.5e+11"]),
    ],
)
def test_headers_fences_and_formulas_are_not_read_as_data(text, labels):
    assert read(text).labels == labels


@pytest.mark.parametrize(
    "text, message",
    [
        ("Title\n\nScore\n9\nabsent\n25\n4", "“absent” at line 5, character 1 is a word among"),
        ('sep=;\n="9";x;4', "“x” at line 2, character 6"),
        ("```\n67a2\n```", "“a” at line 2, character 3"),
        *((f"Score\n{gap}\n25\n4", "at line 2") for gap in ("NaN", "n/a", "#DIV/0!", "-")),
        ("1O\n25\n4", "“1O” at line 1"),
        ("$9\n25\n4", "“\\$9” at line 1"),
        ("9 25 fig\n4 7 1", "“fig” at line 1"),
        ("fig 9\n4 7", "“fig” at line 1"),
        ("[fig,\n9,\n25]", "“fig” at line 1"),
        ("pear\napple\nfig\n2031", "“2031” at line 4, character 1 is a number among words"),
        ("Score\n1,5\n2,5", "comma at line 2"),
    ],
)
def test_an_invalid_cell_is_refused_with_its_line_and_not_taken_for_a_header(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("mode", ["", "number"])
@pytest.mark.parametrize(
    "text",
    ["1.94234E+12", '"1.9E+12"\r\n', "1,94234E+12", "2E+15", "id\n1.94234e+12", "7;1.94234E+12"],
)
def test_a_number_that_a_spreadsheet_has_rounded_is_refused(text, mode):
    with pytest.raises(InputError, match=r"spreadsheet has rounded.*format the cell as text"):
        read(text, mode)


@pytest.mark.parametrize("text", ["7\n1.94234E+12", "a b\n1 2\n3 4", "a,b\n1,2\n3,4"])
def test_the_list_mode_that_a_refusal_offers_accepts_the_text(text):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert read(text, refusal.value.offers[-1]["read"]).kind == "numbers"
