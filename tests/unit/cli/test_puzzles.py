"""How the command reads puzzles from a file, and the notes that it prints."""

import io
import re
import sys
from types import SimpleNamespace

import pytest

from dropdigits.cli import main
from dropdigits.reading.files import MAX_FILE_BYTES
from tests.support.shared import shared_files

WRAPPED = "314159265358\n271828182845\n"


@pytest.fixture
def command(tmp_path, capsys):
    def run(arguments, text):
        (tmp_path / "in.txt").write_bytes(text.encode("cp1252"))
        status = main([*arguments.split(), "--file", str(tmp_path / "in.txt")])
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    "arguments, text, printed, note",
    [
        ("solve", "7 3\n6782334", "8334", "line 1 as the length and k.*--read list"),
        ("solve -k 1", "7 3\n6782334", "782334", "length and k"),
        ("solve --keep 1", "7 3\n6782334", "8", "length and k"),
        ("solve -k 1 --read list", "7 3\n6782334", "[7, 6782334]", "^$"),
        ("solve --smallest --strip-zeros", "2\n10200 1\n10 2", "200\n0", "2 puzzles"),
        ("solve --keep 2 --read lines", WRAPPED, "98\n88", "^$"),
        ("solve", "27182\n2", "782", "k on the line below.*--read list.*--read number"),
        ("solve", "271\n1", "71", "k.*on the line below.*--read list"),
        ("solve -k 1", "271\n1", "[271]", "may hold its own k.*leave out -k"),
        ("solve", "2718,3\n314,2", "8\n4", "column 1 as the elements, and column 2"),
        ("solve -k 1", "name,mark\nA,9\nB,25\nSum,34", "[25]", "totals from line 4.*only column 2"),
        ("solve -k 1", "Größe\r\n9\r\n25", "[25]", "(?s)Windows-1252.*“Größe” for a heading"),
    ],
)
def test_results_go_to_standard_output_and_notes_to_standard_error(
    command, arguments, text, printed, note
):
    status, output, error = command(arguments, text)
    assert (status, output) == (0, printed + "\n") and re.search(note, error)


@pytest.mark.parametrize(
    "arguments, text, message",
    [
        ("solve -k 1", WRAPPED, "each of 2 lines.*--read lines"),
        ("trace -k 1", WRAPPED, "--read number or --read list"),
        ("trace", "2\n678 1\n194 2", "2 puzzles, and only solve"),
        ("solve -k 3 --read lines", "6782\n\n19", "line 3: k, the number to remove, is “3”"),
        ("solve -k 1 --read lines", "6782\n1x9", "“x” at line 2, character 2"),
        ("solve -k 1 --read lines", "6782\n6,782", "line 2: .*in brackets"),
        ("solve -k 1", "a;b\n1;2\n3;4", "table.*--read list"),
    ],
)
def test_a_refused_file_prints_no_result_at_all(command, arguments, text, message):
    status, output, error = command(arguments, text)
    assert (status, output) == (2, "") and re.search(message, error)


def test_trace_and_export_take_the_files_k(command, tmp_path):
    assert command("trace", "2 1\n12")[1].startswith("0  push     gsolve 1 [] [1,2]")
    assert command(f"export --format recorded -o {tmp_path / 'out'}", "7 3\n6782334")[0] == 0
    assert 'k="3"' in (tmp_path / "out").read_text(encoding="utf-8")


def test_a_huge_file_is_refused(tmp_path, capsys):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    assert main(["solve", "--file", str(tmp_path / "huge"), "-k", "1"]) == 2
    assert "limit of 64 MB" in capsys.readouterr().err


def test_standard_input_is_read_no_further_than_the_limit(monkeypatch, capsys):
    pipe = io.BytesIO(bytes(MAX_FILE_BYTES + 100))
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=pipe))
    assert main(["solve", "-", "-k", "1"]) == 2
    assert "limit of 64 MB" in capsys.readouterr().err and pipe.read()


@pytest.mark.parametrize("text, result", [("271\n1", "71"), ("\tk\txs\n7\t1\t271", "71")])
def test_an_embedded_figure_has_the_puzzle_that_solve_reads(command, text, result):
    assert f"The answer is {result}." in command("embed --as element --base ./", text)[1]


@pytest.mark.full
@pytest.mark.parametrize("name", ["files", "tables"])
def test_every_shared_file_gives_its_result(name, tmp_path, capsys):
    for case in shared_files(name):
        (tmp_path / "in").write_bytes(case["text"].encode(case["encoding"]))
        main(["solve", "--file", str(tmp_path / "in"), *case["args"]])
        printed, error = capsys.readouterr()
        assert printed.rstrip("\n") == case.get("prints", ""), case["note"]
        assert case.get("refused_with", "") in error
