"""The input files of online judges."""

from random import Random

import pytest

from dropdigits.reading.errors import InputError
from dropdigits.reading.settings import read_puzzle
from dropdigits.reading.text import read, split
from tests.support.lists import best

pytestmark = pytest.mark.full

ONE_PUZZLE = [
    "{n} {k}\n{digits}",
    "{n};{k}\n{digits};",
    "1\n{digits} {k}",
    '"{digits}"\n{k}',
    'num = "{digits}", k = {k}',
    "K={k}\nN={digits}",
    "Input: k = {k}, s = '{digits}'",
    'num =\n"{digits}"\nk =\n{k}',
    'string s = "{digits}"; int k = {k};',
    '输入：num = "{digits}", k = {k}\n输出："12"',
    'Example 1:\n\nInput: num = "{digits}", k = {k}\nOutput:\n"0"\nExplanation: Drop 1, 2.',
    'n = {n}, k = {k}, number = "{digits}"',
    'digits = "{digits}" and keep = {keep}',
    "Sample input\n{n} {k}\n{digits}",
    "number,k\n{digits},{k}",
    "{n} {k}\n{digits}\n0 0",
    '"{digits}", {k}',
    '{{"k": {k}, "num": "{digits}"}}',
    "{{'id': 1, 'input': {{'s': '{digits}',\n'keep': {keep}}}, 'output': '0'}}",
    'solve({k}, "{digits}")',
    'solve {k} "{digits}" = "1"',
    'assert solve(xs="{digits}", k={k}) == "1"',
    "```text\n{n} {k}\n{digits}\n```",
]
SEVERAL = [  # The first line's format, then each puzzle's.
    ("{count}\n", "{digits} {k}\n"),
    ("{count}\n", "{n} {k}\n{digits}\n"),
    ("", '"{digits}"\n{k}\n'),
    ("", 'Example:\nInput: num = "{digits}", k = {k}\nOutput: "1"\n'),
    ("num;K\n", "{digits};{k}\n"),
    ("", "{n} {k}\n{digits}\n"),
    ("", '"{digits}"\t{k}\t"0"\n'),
    ("", '{{"digits": "{digits}", "k": {k}}}\n'),
    ("", '>>> solve({k}, "{digits}")\n"1"\n'),
]
SAVING_QUIRKS = [
    lambda text: "\ufeff" + text,
    lambda text: text.replace(" ", "\t"),
    lambda text: text.replace("\n", " \n"),
    lambda text: "\n" + text.replace("\n", "\n\n") + "\n\n",
    lambda text: text.replace("\n", "\r\n"),
]


def puzzle(draw):
    digits = "".join(draw.choices("0179", k=(n := draw.randint(1, 9))))
    return {"digits": digits, "n": n, "k": (k := draw.randint(0, n)), "keep": n - k}


def saved(text, draw):
    for quirk in reversed(SAVING_QUIRKS):
        text = quirk(text) if draw.random() < 0.4 else text
    return text


@pytest.mark.parametrize("layout", ONE_PUZZLE)
def test_a_layout_gives_the_answer_of_exhaustive_search_however_it_is_saved(layout):
    draw = Random(layout)
    for _ in range(100):
        given = puzzle(draw)
        read_back = read_puzzle({"digits": (text := saved(layout.format(**given), draw))})
        assert read_back.answer() == "".join(best(given["k"], given["digits"])), text
        assert read_back.parsed.note and not read_back.parsed.ambiguous


@pytest.mark.parametrize("mode", ["", "number"])
@pytest.mark.parametrize("first, each", SEVERAL)
def test_several_puzzles_are_told_apart_and_never_read_as_one(first, each, mode):
    draw = Random(each)
    for _ in range(50):
        given = [puzzle(draw) for _ in range(draw.randint(2, 5))]
        text = first.format(count=len(given)) + "".join(each.format(**one) for one in given)
        found = split(text := saved(text, draw), mode)
        assert [(read(case.text).labels, case.k) for case in found.cases] == [
            (one["digits"], str(one["k"])) for one in given
        ], text
        with pytest.raises(InputError) as refusal:
            read(text, mode)
        assert refusal.value.phrase == ("input.several", {"n": len(given)})


@pytest.mark.parametrize(
    "text, answer",
    [
        ("nums = [9, 25, 4, 7], k = 1", "[25, 4, 7]"),
        ("k = 1\nxs = [\n  9,\n  25\n]", "[25]"),
        ("[9,25,4,7]\n1", "[25, 4, 7]"),
        ("4 1\n9 25 4 7", "[25, 4, 7]"),
        ("3 1\n9\n25\n4", "[25, 4]"),
        ("3 1\n6 782 334", "[782, 334]"),
        ("6 3\nabzccd", "zcd"),
        ('s = "abzccd", remove = 3', "zcd"),
        ("d = 3, n = 6782334", "8334"),
        ("13 10\n1234567890\n123", "923"),
    ],
)
def test_a_layout_may_hold_other_elements_and_other_names(text, answer):
    assert read_puzzle({"digits": text, "k": ""}).answer() == answer


@pytest.mark.parametrize(
    "text",
    [
        "6 3\n6782334",
        "7 8\n6782334",
        "7 3\n6782334\n1",
        "7 3 6782334",
        "7\n3\n6782334",
        "2 1\n3 4",
        "4 1\n3 4\n5 6",
        "3, 1,\n4, 1, 5",
        "2\n67\n1",
        "3\n678 1\n194 2",
        "2\n678 1\n194 4",
        '"678"\n"1"',
        '"678"\n4',
        "678\n1",
        "6782,\n1",
        "x=1, y=20",
        "pear\nx=1\nfig",
    ],
)
def test_a_text_whose_counts_disagree_stays_a_list(text):
    parsed = read(text)
    assert parsed[:4] == read(text, "list")[:4] and (parsed.k, parsed.listable) == (None, False)
    assert parsed.note == (("notes.everyLine", {}) if text.startswith("pear\n") else None)


def test_no_column_and_no_grid_is_taken_for_a_layout():
    draw = Random(2)
    for _ in range(3000):
        width, height = draw.randint(1, 3), draw.randint(1, 5)
        grid = [draw.choices(["0", "1", "2", "3", "4", "12"], k=width) for _ in range(height + 1)]
        if width == 2 and height > 1 and "".join(row[0] for row in grid) in "012345":
            continue  # Its first column could be an index, so it is refused.
        parsed = read("\n".join(map(" ".join, grid)))
        assert (parsed.labels, parsed.k) == ([cell for row in grid for cell in row], None)


@pytest.mark.parametrize("text", ["7 3\n6782334", '"6782334"\n3', "2\n678 1\n194 2"])
def test_list_mode_reads_a_layout_as_a_plain_list(text):
    assert split(text).listable
    assert read(text, "list").labels == text.replace('"', "").split()


def test_a_k_beside_the_text_wins_over_the_one_in_it():
    assert [read_puzzle({"digits": "7 3\n6782334", "k": k}).k for k in ("", "0", "5")] == [3, 0, 5]


@pytest.mark.parametrize(
    "text, message",
    [
        ('num = "678", k = 4', "only 3 elements"),
        ('num = "678", k = -1', "negative"),
        ('num = "678"', "k is empty"),
        ('k = 1\nnum = "6a8"', "“a” at line 2, character 9"),
        ("4 1\n67x2", "“x” at line 2, character 3"),
        ("3 1\n5 fig 7", "“fig” at line 2, character 3"),
        ("num = 6.78233E+11, k = 1", "spreadsheet"),
    ],
)
def test_an_error_in_a_layout_gives_its_position_in_the_whole_text(text, message):
    with pytest.raises(InputError, match=message):
        read_puzzle({"digits": text})


@pytest.mark.parametrize(
    "text, cases",
    [
        ("678\n\n194\r\n", [("678", None), ("194", None)]),
        ("abz\n678\n3 15 2", [("abz", None), ("678", None), ("3 15 2", None)]),
        ("bank\n678\n194", [("678", None), ("194", None)]),
        ("678 1\n194 2", [("678", "1"), ("194", "2")]),
        ("2\n678 1\n194 2", [("678", "1"), ("194", "2")]),
        ("3 15\n2 6", [("3 15", None), ("2 6", None)]),
        ("Rows\n3 15\n2 6 1", [("3 15", None), ("2 6 1", None)]),
        ("678", [("678", None)]),
    ],
)
def test_lines_mode_reads_each_line_as_a_puzzle(text, cases):
    assert [case[:2] for case in split(text, "lines").cases] == cases


def cases(found):
    return [(case.text, case.k) for case in found.cases]


@pytest.mark.parametrize("number", ["2718", "0027182", "27182818284590452353"])
def test_a_long_number_above_k_keeps_its_other_readings(number):
    found = split(text := f"{number}\r\n3\r\n")
    assert (cases(found), found.listable, found.joinable) == ([(number, "3")], True, True)
    assert read(text, "number").labels == f"{number}3"
    assert read(text, "list").labels == [number, "3"]


@pytest.mark.parametrize("text", ["27182\n6", "27182\n03", "27182\n81828\n4"])
def test_a_last_line_that_cannot_be_k_is_part_of_a_wrapped_number(text):
    assert read(text).ambiguous


def test_zeros_end_repeated_pairs_only_at_the_end():
    assert cases(split("4 1\n2718\n3 2\n314\n0 0\n\n")) == [("2718", "1"), ("314", "2")]
    assert read("4 1\n2718\n0 0\n3 2\n314").kind == "numbers"


@pytest.mark.parametrize(
    "text, guessed",
    [
        ("271\n1", [("271", "1")]),
        ("2718 1", [("2718", "1")]),
        ("2718\t1\t718", [("2718", "1")]),
        ("27182\n1\n314\n2", [("27182", "1"), ("314", "2")]),
        ("2\n27182\n1\n314\n2", [("27182", "1"), ("314", "2")]),
        ("3 27182\n2 314", [("27182", "3"), ("314", "2")]),
    ],
)
def test_a_list_that_may_hold_its_k_stays_a_list_and_has_a_second_reading(text, guessed):
    assert read(text).labels == text.split()
    assert cases(found := split(text, guess=True)) == guessed and found.guessed


@pytest.mark.parametrize("text", ["3 15 2", "12 1", "100 2 50", "271\n4", "3\n271\n1", "271,001"])
def test_an_ordinary_list_has_no_second_reading(text):
    assert not split(text, guess=True).guessed
