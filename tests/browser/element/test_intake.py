"""Files, and pasted test cases."""

from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.support.shared import shared_files

DROP = """(e, {bytes, size}) => {
    const dataTransfer = new DataTransfer();
    const file = new File([new Uint8Array(bytes ?? size)], "input.txt");
    dataTransfer.items.add(file);
    const drop = new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true});
    return !e.shadowRoot.querySelector(".stage").dispatchEvent(drop);
}"""


def choose_file(figure, data):
    with figure.page.expect_file_chooser() as chooser:
        figure.button("Open file").click()
    chooser.value.set_files({"name": "input.txt", "mimeType": "text/plain", "buffer": data})
    return figure


@pytest.mark.full
def test_files_are_read_as_the_command_reads_them_and_a_bad_one_costs_nothing(live):
    figure = choose_file(live(), "6 2\r\n271828\r\n".encode("utf-16")).until("e.result === '7828'")
    figure.says("Read line 1 as the length and k").button("Read as a list").click()
    assert figure.ready().result == "[271828]"

    assert figure.js(DROP, {"bytes": list("né à été".encode("cp1252"))})
    figure.until("e.result === '[été]'").says("Read as Windows-1252")
    figure.js(DROP, {"bytes": list(b"%PDF-1.7")})
    figure.says("input.txt was not opened. That file is a PDF")
    figure.js(DROP, {"size": 64_000_001})
    assert figure.says("larger than the limit of 64 MB").result == "[été]"
    assert not figure.set(locked="").js(DROP, {"bytes": [49]})


@pytest.mark.full
def test_a_pasted_case_brings_its_k_and_several_are_offered_to_choose_from(live):
    figure = live().type('k = 1, num = "2718"')
    assert (figure.error, figure.k, figure.result) == (None, "1", "718")

    figure.type("2\n2718 2\n314 1").says("That holds 2 puzzles")
    puzzles = figure.element.get_by_role("combobox", name="Puzzle")
    for label, result in [("2: 314, k = 1", "34"), ("1: 2718, k = 2", "78")]:
        puzzles.select_option(label=label)
        assert figure.ready().result == result

    figure.type("27182818284\n31415926535", 9)
    expect(puzzles).to_have_count(0)
    figure.button("Read a puzzle on each line").click()
    puzzles.select_option(label="2: 31415926535")
    assert figure.ready().result == "96"


def test_a_clicker_steps_the_chosen_puzzle_and_does_not_choose_another(live):
    figure = live().type("3\n2718 2\n314 1\n905 1")
    puzzles = figure.element.get_by_role("combobox", name="Puzzle")
    puzzles.select_option(label="2: 314, k = 1")
    figure.ready()
    for key in ("PageUp", "PageDown"):
        puzzles.press(key)
    assert figure.until("e.frame === 1").result == "34"


def test_a_file_that_replaces_a_typed_example_offers_the_way_back(live):
    figure = choose_file(live().type("27182", 2), b"Number,k\n314159,1\n905,1")
    figure.element.get_by_role("combobox", name="Puzzle").select_option(index=1)
    figure.until("e.result === '34159'")
    figure.button("Back to your input").click()
    assert figure.ready().result == "782"


def test_a_sheet_of_puzzles_is_no_error_and_says_how_it_was_read(live):
    figure = live().type("Number,keep,Goal\n5820917,3,largest\n4412903,2,smallest")
    figure.says("Choose a puzzle above").says("column 2 as how many to keep")
    expect(figure.field("Digits")).to_have_attribute("aria-invalid", "false")
    figure.element.get_by_role("combobox", name="Puzzle").select_option(index=2)
    assert figure.ready().says("it does not set the goal").result == "93"


def test_a_table_an_object_and_a_call_bring_their_k(live):
    figure = live()
    for text, result in [
        ('note,k,number\n"a, b",1,2718', "718"),
        ("| k | number |\n|---|---|\n| 2 | 2718 |", "78"),
        ('"2718"\t3\t"8"', "8"),
        ('{"num": "3141", "k": 1}', "341"),
        ('solve(2, "3141")', "41"),
        ("solve 3 3141", "4"),
    ]:
        figure.type(text).until(f"e.result === '{result}'")
        expect(figure.field("Digits")).to_have_value(text)
    figure.type("name,mark\nAda,9\nBo,absent").says("“absent” at line 3, column 2")
    assert "la línea 3, columna 2" in figure.set(lang="es").error


@pytest.mark.full
def test_a_number_above_k_is_also_offered_as_one_number_and_as_a_list(live):
    figure = live().type("27182\n2").until("e.result === '782'")
    for button, result in [("Read as one number", "7822"), ("Read as a list", "[]")]:
        figure.button(button).click()
        assert figure.ready().result == result
        figure.button("Undo").click()
        assert figure.ready().result == "782"


@pytest.mark.full
def test_a_list_that_may_hold_its_k_offers_that_reading_and_the_way_back(live):
    figure = live().type("2718\n2\n314\n1", 3)
    assert figure.result == "[2718]"
    puzzles = figure.element.get_by_role("combobox", name="Puzzle")
    for label, result in [("2: 314, k = 1", "34"), ("Back to the whole text", "[2718]")]:
        puzzles.select_option(label=label)
        assert figure.ready().result == result
    expect(figure.field("Digits")).to_have_value("2718\n2\n314\n1")

    choose_file(figure, b"a,b\n2718,3\n314,2").says("numbers in column 1 and in column 2")
    puzzles.select_option(label="1: 2718, k = 3")
    assert figure.ready().result == "8"


@pytest.mark.full
@pytest.mark.parametrize("name", ["files", "tables"])
def test_every_shared_file_gives_its_result(live, name):
    cases, figure = shared_files(name), live()
    for case in cases:
        figure.set(digits="1", k=1, goal="smallest" if "--smallest" in case["args"] else None)
        choose_file(figure, case["text"].encode(case["encoding"])).until("e.digits !== '1'")
        flags = dict(pairwise(case["args"]))
        figure.set(read=flags.get("--read"), k=flags.get("-k", figure.k))
        if "refused_with" in case:
            assert case["refused_with"] in figure.error
            continue
        answers = case["prints"].split("\n")
        for i, answer in enumerate(answers, 1):
            if len(answers) > 1:
                figure.element.get_by_role("combobox", name="Puzzle").select_option(index=i)
            if "--keep" in flags:
                figure.set(k=len(figure.digits) - int(flags["--keep"]))
            assert figure.ready().result == answer, case["note"]


@pytest.mark.full
def test_a_column_beside_an_index_is_offered_alone_and_with_the_index(live):
    figure = live().type("id,mark\n1,67\n2,82\n3,45", 1)
    expect(figure.button("Keep only this column")).to_be_visible()
    figure.button("Read as a list").click()
    assert figure.ready().result == "[67, 2, 82, 3, 45]"
