"""A list's answer and its heights, whichever type its keys have."""

from fractions import Fraction
from itertools import combinations, pairwise
from random import Random

import pytest

from dropdigits.reading.settings import read_puzzle
from dropdigits.scenes.pieces import Pieces

NEAR_TIES = [
    ["7", "07", "+7", "-7", "0", "-0", "8"],
    ["2.5", "2.50", "2.", "2", "-.5", "-0.0", "0", "2.5000000000001"],
    ["9007199254740992", "9007199254740993", "9007199254740992.5", "9007199254740993.0"],
    ["0.1", "0.10000000000000001", "0.1" + "0" * 40 + "1", "0.1" + "0" * 40 + "2", "1e-1"],
    ["1e400", "2e400", "10e399", "1e-400", "0", "-1e-400"],
]


@pytest.mark.parametrize("goal, choose", [("largest", max), ("smallest", min)])
@pytest.mark.parametrize("pool", NEAR_TIES)
def test_a_list_is_solved_exactly_and_its_answer_has_the_labels_of_the_last_frame(
    pool, goal, choose
):
    draw = Random(4)
    for _ in range(150):
        labels = draw.choices(pool, k=draw.randint(1, 7))
        k = draw.randrange(len(labels))
        puzzle = read_puzzle({"digits": f"[{' '.join(labels)}]", "k": str(k), "goal": goal})
        best = choose(combinations(map(Fraction, labels), len(labels) - k))
        assert tuple(map(Fraction, puzzle.answer()[1:-1].split(", "))) == best
        assert puzzle.answer() == puzzle.show(puzzle.frames[-1].ys.positions())


def test_a_bars_height_depends_on_its_rank_not_its_value():
    pieces = Pieces(read_puzzle({"digits": "5 1000 -2 5.0", "k": "0"}).parsed)(range(4))
    assert [height for *_, height in pieces] == [0.5, 1, 0, 0.5]


def test_in_a_long_list_a_rare_value_still_stands_between_its_neighbours():
    puzzle = read_puzzle({"digits": "0 1 5 9" + " 5 0" * 100_000, "k": "0"})
    assert all(a[2] < b[2] for a, b in pairwise(Pieces(puzzle.parsed)(range(4))))
