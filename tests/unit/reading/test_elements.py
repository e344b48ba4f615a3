"""Parsing one puzzle's elements and its k."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dropdigits.reading.counts import read_count
from dropdigits.reading.errors import MAX_ELEMENTS, InputError
from dropdigits.reading.puzzle import Puzzle
from dropdigits.reading.text import ParsedInput, read

WRAPPED = "31415926535897932384\n62643383279502884197\n169"


@pytest.mark.parametrize(
    "text",
    [
        "  6782334\n\n",
        '"6782334"',
        "'6782334'",
        "“6782334”",
        "‘6782334’",
        "６７８２３３４",
        "٦٧٨٢٣٣٤",
        "۶۷۸۲۳۳۴",
        "\ufeff678\u200b2334\u200e\r\n",
        "\u00a06782334\u3000",
        "6782334,\r\n",
        ';;\r\n;"6782334";\r\n',
    ],
)
def test_quotes_spaces_and_other_scripts_do_not_change_the_digits(text):
    assert read(text) == ParsedInput("digits", "6782334", "6782334", False)


@pytest.mark.parametrize(
    "text",
    [
        "[3, 15, 2, 6]",
        "3 15 2 6",
        "3;15;2;6",
        "3,15,2,6",
        "3\t15\t2\t6\r\n",
        "3\r\n15\r\n2\r\n6\r\n",
        '"3","15","","2","6"',
        "['3', '15', '2', '6']",
        "(3,15,\n 2,6)",
        "３，１５，２，６",
    ],
)
def test_numbers_are_compared_by_value(text):
    assert read(text) == ParsedInput("numbers", ["3", "15", "2", "6"], [3, 15, 2, 6])


def test_numbers_are_compared_exactly_and_shown_as_typed():
    huge = "9" * 5000
    parsed = read(f"[−1, 2.50, 2.5, 1e2, {huge}, {huge}.1, 007]")
    ranks = [sorted(set(parsed.keys)).index(key) for key in parsed.keys]
    assert (ranks, parsed.labels[1]) == ([0, 1, 1, 3, 4, 5, 2], "2.50")


@pytest.mark.parametrize(
    "text, kind, labels",
    [
        ("abzccd", "letters", "abzccd"),
        ("e\u0301a", "letters", "éa"),
        ("pear apple fig", "words", ["pear", "apple", "fig"]),
        ('"ice cream", fig, don\'t', "words", ["ice cream", "fig", "don't"]),
        ("0045", "digits", "0045"),
        ("[6,782,334]", "numbers", ["6", "782", "334"]),
        ("[678]", "numbers", ["678"]),
        ("1999\n2000\n2001", "numbers", ["1999", "2000", "2001"]),
        ("10\n200\n300", "numbers", ["10", "200", "300"]),
    ],
)
def test_each_kind_of_input_is_told_apart(text, kind, labels):
    parsed = read(text)
    assert (parsed.kind, parsed.labels, parsed.ambiguous) == (kind, labels, False)


@pytest.mark.parametrize(
    "text", ["6,782,334", "6 782 334", "6.782.334", "6\u202f782\u202f334", "6,782,\n334", WRAPPED]
)
def test_a_grouped_or_wrapped_number_can_be_read_as_a_number_or_a_list(text):
    digits = "".join(filter(str.isdigit, text))
    assert read(text) == ParsedInput("digits", digits, digits, True)
    assert read(text, "number") == ParsedInput("digits", digits, digits, False)
    items = read(text, "list").labels
    assert (len(items), "".join(items)) == (3, digits)


@pytest.mark.parametrize(
    "text, message",
    [
        ("-123", "minus sign at character 1"),
        ("3.14", "decimal point at character 2"),
        ("3.141", "decimal point at character 2"),
        (' "12a4"', "“a” at character 5"),
        ("12²", "“²” at character 3"),
        ("3 15 fig", "“fig” at character 6 is a word among numbers"),
        ("fig\n3\npear", "“3” at line 2, character 1 is a number among words"),
        ("3\nScore\n15", "“Score” at line 2, character 1 is a word among numbers"),
        *((f"1 2 {odd}", "is not a number") for odd in ("1_000", "-inf", "--1", "1e", "1.2.3")),
        ("1.5 2 NaN", "word among numbers"),
        ("1 2..3", "“2..3” at character 3 is not a number"),
        ("[1, 2", "never closed"),
        ("1,5;2,5", "comma at character 2"),
        ("1,5\n2,5", "comma at line 1, character 2"),
        ('"1,500"\n"2,500"', "comma at line 1, character 3"),
        ("1 1e99999999999999999999", "exponent"),
        ("1\x002", "U\\+0000"),
        *((empty, "nothing") for empty in ("", " \n", "[]", '""', ",;")),
    ],
)
def test_bad_input_is_refused_with_its_cause_and_position(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("unit", ["7", "x", "7 "])
def test_the_limit_is_a_million_elements(unit):
    assert len(read(unit * MAX_ELEMENTS).labels) == MAX_ELEMENTS
    with pytest.raises(InputError, match="limit of 1,000,000"):
        read(unit * (MAX_ELEMENTS + 1))


def test_long_numbers_that_are_too_many_digits_for_one_are_offered_as_a_list():
    text = "1234567890\n" * (MAX_ELEMENTS // 10 + 1)
    with pytest.raises(InputError, match="As one number") as refusal:
        read(text)
    assert len(read(text, refusal.value.offers[0]["read"]).labels) == MAX_ELEMENTS // 10 + 1


@pytest.mark.parametrize(
    "text, message",
    [
        ("-1", "negative"),
        ("1.5", "whole number"),
        ("two", "whole number"),
        ("8", "only 7 elements"),
        ("9" * 5000, "only 7 elements"),
        ("", "empty"),
    ],
)
def test_a_bad_k_is_refused_with_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        read_count(text, 7)


def test_k_may_have_spaces_wide_digits_leading_zeros_or_thousands_separators():
    assert [read_count(k, 5000) for k in (" ３ ", "003", "1,000", "0")] == [3, 3, 1000, 0]


@given(st.text("019ab ,;.-\n\"'[]“٣\u200b", max_size=12), st.sampled_from(["", "number", "list"]))
def test_any_text_is_refused_or_reads_back_from_how_it_is_shown(text, mode):
    with contextlib.suppress(InputError):
        parsed = read(text, mode)
        shown = Puzzle(parsed, 0, False).answer()
        assert parsed.labels and read(shown).labels == parsed.labels
