"""Agda accepts the proof, and rejects it once a definition is made wrong."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.full

SOURCES = sorted(Path(__file__).parent.glob("*.agda"))


@pytest.fixture
def proof(tmp_path: Path) -> Path:
    """A copy of the proof, so that Agda's interface files stay out of the tree."""
    assert shutil.which("agda"), "agda is not on PATH (on Debian: apt-get install agda-bin)"
    for source in SOURCES:
        shutil.copy(source, tmp_path)
    return tmp_path


def check(proof: Path) -> subprocess.CompletedProcess[str]:
    """Run Agda on the top module."""
    return subprocess.run(
        ["agda", "--safe", "Pearl.agda"],
        cwd=proof,
        # In an ASCII locale, Agda cannot print the names in its own error messages.
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=300,
        check=False,
    )


def mutate(path: Path, old: str, new: str) -> None:
    """Replace the one occurrence of `old` in a file."""
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{path.name} should contain {old!r} exactly once"
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_agda_accepts_every_module(proof: Path) -> None:
    result = check(proof)
    assert result.returncode == 0, result.stdout
    assert "warning" not in result.stdout.lower(), result.stdout
    checked = re.findall(r"Checking (\w+) ", result.stdout)
    assert set(checked) == {source.stem for source in SOURCES}


def test_popping_on_a_tie_is_rejected(proof: Path) -> None:
    pop, push = "gsolve k xs (y ∷ ys)", "gsolve (suc k) (y ∷ x ∷ xs) ys"
    mutate(
        proof / "Algorithm.agda",
        f"if x <? y then {pop} else {push}",
        f"if y <? x then {push} else {pop}",
    )
    result = check(proof)
    assert result.returncode != 0
    # The wrong program is well typed. What fails is the proof about it.
    assert re.search(r"Zipper\.agda:\d+", result.stdout), result.stdout


def test_spending_the_last_deletion_before_the_hill_foot_is_rejected(proof: Path) -> None:
    mutate(proof / "Alter.agda", "= keep (delfoot ft)", "= del ds")
    # Copying the opponent does no worse than the opponent, so mono can be repaired.
    mutate(proof / "Alter.agda", "rewrite dels-none ds = monoAux x≥y ft", "= ⊴-refl")
    result = check(proof)
    assert result.returncode != 0
    # What cannot be repaired is unfoot, the only claim in Alter that mentions IsDel.
    assert re.search(r"Alter\.agda:\d+.*IsDel", result.stdout, re.DOTALL), result.stdout
