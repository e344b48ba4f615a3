import json
import platform
import sys
from textwrap import dedent

import pytest

from dropdigits.cli import judge_process, main
from tests.support.solutions import WRONG, stack

pytestmark = pytest.mark.full


@pytest.fixture
def check(tmp_path, capfd):
    def run(source, *flags, encoding="utf-8"):
        (tmp_path / "mine.py").write_text(dedent(source), encoding=encoding)
        status, printed = main(["check", str(tmp_path / "mine.py"), *flags]), capfd.readouterr().out
        return status, json.loads(printed) if "--json" in flags else printed

    return run


def test_a_notebook_is_refused_and_its_author_is_not_blamed(tmp_path, capfd):
    (tmp_path / "mine.ipynb").write_text('{"cells": [], "metadata": null}')
    assert main(["check", str(tmp_path / "mine.ipynb")]) == 2
    assert "Save its code as a .py file" in capfd.readouterr().err


def test_a_correct_file_in_utf_16_passes(check):
    status, printed = check(stack(), encoding="utf-16")
    assert (status, printed.splitlines()[0]) == (0, "Correct.")


def test_the_smallest_flag_changes_the_goal_that_is_judged(check):
    source = stack(pops="while k and kept and kept[-1] > y")
    assert [check(source, *flags)[0] for flags in ([], ["--smallest"])] == [1, 0]


def test_what_the_code_prints_does_not_corrupt_the_json(check):
    noisy = "import os; os.write(1, b'{'); print('}')" + dedent(WRONG["pops-once"])
    status, facts = check(noisy, "--json")
    fixed = [facts[name] for name in ("verdict", "k", "xs", "expected", "got")]
    assert (status, fixed) == (1, ["wrong", 2, "112", "2", "1"])
    assert "at most one earlier digit" in facts["hint"]


@pytest.mark.parametrize(
    ("source", "hint"),
    [
        ("def solve(k, xs)", "Python cannot read this line"),
        ("", "Begin with def solve"),
        ("import os; os._exit(0)", "Python ended before there was a verdict"),
        (stack(pops="while k and kept[-1] < y"), "“kept” was empty here"),
    ],
)
def test_code_that_gives_no_answer_is_an_error_with_a_hint(check, source, hint):
    status, facts = check(source, "--json")
    assert (status, facts["verdict"]) == (1, "error") and hint in facts["hint"]


def test_a_loop_inside_a_built_in_is_stopped_by_the_timeout(check, monkeypatch):
    monkeypatch.setattr(judge_process, "TIMEOUT_SECONDS", 1)
    status, printed = check("def solve(k, xs): return sum(range(10**14))")
    assert status == 1 and "it took too long" in printed


def test_a_missing_file_exits_with_status_two(tmp_path, capsys):
    assert main(["check", str(tmp_path / "absent.py")]) == 2
    assert "absent.py" in capsys.readouterr().err


@pytest.mark.parametrize("source, unreadable", [(stack(), False), ("def solve(k, xs)", True)])
def test_the_report_says_which_python_judged(check, source, unreadable):
    last = check(source)[1].splitlines()[-1]
    assert f"Python {platform.python_version()} " in last
    assert ("newer Python" in last) == unreadable
    assert check(source, "--json")[1]["python"] == platform.python_version()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
@pytest.mark.parametrize("mebibytes, verdict", [(400, "correct"), (520, "error")])
def test_memory_is_limited_to_512_mebibytes(check, mebibytes, verdict):
    _, facts = check(f"held = bytes({mebibytes} * 2**20)\n" + dedent(stack()), "--json")
    assert facts["verdict"] == verdict and ("memory" in facts.get("hint", "memory"))
