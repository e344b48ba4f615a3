"""Tables of several columns, in CSV, TSV and Markdown."""

import contextlib
import csv
import io
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dropdigits import solve
from dropdigits.reading.errors import InputError
from dropdigits.reading.text import read, read_case, split

pytestmark = pytest.mark.full

REMARKS = ["", "late", "see p. 3, line 2", 'said "no"', "a;b", "好，对", "“ok”, then", "two\nlines"]


def delimited(**dialect):
    def write(rows):
        csv.writer(file := io.StringIO(), **dialect).writerows(rows)
        return file.getvalue()

    return write


def markdown(rows):
    head, *body = (" | ".join(str(cell).replace("\n", "<br>") for cell in row) for row in rows)
    rule = "|".join([":--"] * len(rows[0]))
    return "".join(f"| {line} |\n" for line in (head, rule, *body)) + "\nThat is all.\n"


FORMATS = {
    "commas": delimited(),
    "semicolons": delimited(delimiter=";"),
    "tabs": delimited(delimiter="\t"),
    "quoted": delimited(quoting=csv.QUOTE_ALL),
    "double-spaced": delimited(lineterminator="\r\r\n"),
    "markdown": markdown,
}


def saved(columns, write, draw):
    """The columns in any order, perhaps under a title."""
    shuffled = draw.sample(list(columns.items()), len(columns))
    rows = list(zip(*([name, *cells] for name, cells in shuffled), strict=True))
    return draw.choice(["", "", "Week 3\n", "Exported,2031-04-05\n\n\n"]) + write(rows)


def puzzles(text, mode="", guess=False):
    return [(read_case(case).labels, case.k) for case in split(text, mode, guess).cases]


@pytest.mark.parametrize("format", FORMATS)
def test_the_number_and_k_are_found_in_any_order_beside_other_columns(format):
    draw = Random(format)
    for _ in range(300):
        height = draw.choice([1, 2, 3, 40])
        numbers = [
            "".join(draw.choices("0123456789", k=draw.randint(4, 12))) for _ in range(height)
        ]
        ks = [draw.randint(1, 3) for _ in numbers]
        others = {
            draw.choice(["#", "Nr"]): range(1, height + 1),
            "Bemerkung": draw.choices(REMARKS, k=height),
            draw.choice(["expected", "Ergebnis"]): list(map(solve, ks, numbers)),
            "n": list(map(len, numbers)),
        }
        columns = dict(draw.sample(list(others.items()), draw.randint(0, 4)))
        columns |= {draw.choice(["number", "Zahl", "数字"]): numbers, draw.choice("kK"): ks}
        text = saved(columns, FORMATS[format], draw)
        assert puzzles(text) == list(zip(numbers, map(str, ks), strict=True)), text


@pytest.mark.parametrize("format", FORMATS)
def test_a_lone_column_of_numbers_is_taken_from_among_words(format):
    draw = Random(format)
    for _ in range(300):
        height = draw.choice([2, 3, 40])
        marks = [str(draw.randint(-99, 999) / 4) for _ in range(height)]
        others = {
            "Name": draw.choices(["Ada", "Li, Bo", "José"], k=height),
            "Remarks": draw.choices(REMARKS, k=height),
            "Date": ["2031-04-05"] * height,
            "Student ID": draw.sample(range(20000, 30000), height),
        }
        columns = dict(draw.sample(list(others.items()), draw.randint(1, 4))) | {"Mark": marks}
        assert read(text := saved(columns, FORMATS[format], draw)).labels == marks, text


@pytest.mark.parametrize(
    "text",
    [
        "2718\t1\t718\n314\t2\t4",
        "Zahl,Anzahl,Ergebnis\n2718,1,218\n314,2,1",
        "digits to drop;value\n1;2718\n2;314",
        "number,keep\n2718,3\n314,1",
        "number,k\n2718.0,1.0\n314.0,2.0",
        "   number  k\n0    2718  1\n1     314  2",
        '"number","k"\n"1","2718",1\n"2","314",2',
        "Input,\nk,number\n(count),(text)\n1,2718\n,\n2,314\nTotal,3032",
        'k,number\n"",""\n1,="2718"\n2,="314"',
        "number | k\n--- | ---\n`2718` | 1\n**314** | 2",
        "k，number\n１，２７１８\n2，314",
        "number,k,note\n2718,1,one, two\n314,2",
    ],
)
def test_k_is_known_by_its_name_or_by_the_answers(text):
    assert puzzles(text) == [("2718", "1"), ("314", "2")]


@pytest.mark.parametrize(
    "text, labels",
    [
        (",mark\n0,9\n1,25\n2,4", ["9", "25", "4"]),
        ("Ada,9\nBo,25", ["9", "25"]),
        ('name,mark\nAda,""\nBo,9\nCy,\nDee,25', ["9", "25"]),
        ("mark,note\n9,late\n25,\n4,", ["9", "25", "4"]),
        ("mark,note\n" + "9,\n" * 50 + "25,late", ["9"] * 50 + ["25"]),
        ("Export\nRows,2\n\nname,mark\nAda,9\nBo,25", ["9", "25"]),
        ("name,mark\nAda,9\nBo,25\nTotal,34\nMean,17", ["9", "25"]),
        ("name,number\nAda,0678", "0678"),
        ("name,mark\nAda,6\nBo,782\nCy,334", ["6", "782", "334"]),
        ("i,j,k\n1,20,1", ["1", "20", "1"]),
        ("Marks, week one\n[9, 25, 4]", ["9", "25", "4"]),
        ("Week 3\n9, 25, 4", ["9", "25", "4"]),
        ('k,pear\nfig,"open', ["k", "pear", "fig", '"open']),
    ],
)
def test_a_table_without_k_is_one_list(text, labels):
    assert (read(text).labels, read(text).k) == (labels, None)


def test_a_cell_may_hold_a_list_letters_or_a_million_digits():
    text = 'k,xs\n1,"[9, 25]"\n2,' + "7" * 10**6
    assert puzzles(text) == [(["9", "25"], "1"), ("7" * 10**6, "2")]
    assert puzzles("word,k,out\nabzccd,3,zcd") == [("abzccd", "3")]


def test_each_reading_of_a_table_can_be_had():
    text = "a,b\n2718,3\n314,2"
    assert puzzles(text, guess=True) == [("2718", "3"), ("314", "2")]
    assert read(text, "list").labels == ["2718", "3", "314", "2"]
    assert puzzles("name,a\nAda,2718\nBo,314", "lines") == [("2718", None), ("314", None)]


@pytest.mark.parametrize(
    "text, message",
    [
        ("number,k\n2718,\n314,2", "line 2, column 2: k is empty"),
        (
            "k,number\n1,2718\n\n4,314",
            "line 4, column 1: k, the number to remove, is “4”, but there",
        ),
        ("id,number,k\n1,2718,1\n2,,1", "cell at line 3, column 2 is empty"),
        ('note,number,k\n"a\nb",2718,1\nc,3x4,1', "“x” at line 4, column 2"),
        ("number,k\n2718,1\nNaN,1", "“NaN” at line 3, column 1 is not a number"),
        ("k;number\n1;2.71828E+12", "line 2, column 2 is a number that a spreadsheet"),
        ("number,k\n2,718,1", "cell at line 2, column 3 is outside"),
        ('number,k,note\n2718,1,"oops\n314,2,x', "at line 2, column 3 is never closed"),
        ("a,k,b\n2718,1,3141\n1618,1,1414", "column 1 or in column 3, from line 2"),
        ("k,number,K\n1,2718,2\n1,314,2", "k could be in column 1 or in column 3"),
        ("Title\nx\ty\n5\t9\n2\t25", "column 1 and in column 2, from line 3"),
        ("My marks\nx y\n5 9\n2 25", "column 1 and in column 2, from line 3"),
        ("name,x,y\nAda,5,9\nBo,2,25", "column 2 and in column 3, from line 2"),
        ("name,mark\nAda,absent\nBo,9\nCy,25", "“absent” at line 2, column 2"),
        ("name,mark\nAda,4\n\nBo,absent\nCy,25", "“absent” at line 4, column 2"),
        ("name,mark\nAda,4\nBo,absent\nCy,25", "“absent” at line 3, column 2"),
        ("name,mark\n" + "Ada,4\n" * 50 + "Bo,about 9", "“about 9” at line 52, column 2"),
        ("id;mark\n1;2,5\n2;3,5", "comma at line 2, column 2"),
        ("| a | mark |\n|-|-|\n| x | 9 |\n| y | n/a |", "“n/a” at line 4, column 2"),
        ("id,number,k\n1,,\n2,,", "nothing"),
        ("number,2718\nk,3", "“number” at line 1"),
    ],
)
def test_a_refusal_names_the_row_and_the_column(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


PIECES = [
    "1",
    "0",
    "271",
    "k",
    "number",
    "keep",
    "Total",
    "solve",
    *"，“\0,,;\t\n\n\n \"'|-[]{}:()",
]


@given(st.lists(st.sampled_from(PIECES), max_size=25), st.sampled_from(["", "list", "lines"]))
def test_any_text_is_read_or_refused_with_a_message(pieces, mode):
    with contextlib.suppress(InputError):
        assert all(labels for labels, _ in puzzles("".join(pieces), mode, guess=True))
