"""The outline of a run, and the history of an element."""

from itertools import product
from random import Random

from dropdigits.scenes import start
from dropdigits.scenes.costs import worst_case


def test_a_history_agrees_with_a_plain_stack_loop():
    for digits, k in product(map("".join, product("123", repeat=4)), range(5)):
        expected = [{"pushed": None, "removed": None, "rule": None} for _ in digits]
        stack, left, read, step = [], k, 0, 0
        while left and read < len(digits):
            if stack and digits[stack[-1]] < digits[read]:
                expected[stack.pop()] |= {"removed": step, "rule": "pop"}
                left -= 1
            else:
                expected[read]["pushed"] = step
                stack.append(read)
                read += 1
            step += 1
        for position in stack[len(stack) - left :]:
            expected[position] |= {"removed": step, "rule": "drop"}
        run = start({"digits": digits, "k": str(k)})
        assert list(map(run.history, range(4))) == expected


def test_the_timeline_of_a_long_run_is_short_and_ends_with_the_drop():
    digits = "".join(Random(1).choices("0123456789", k=50_000))
    points = start({"digits": digits, "k": "49000"}).timeline()
    assert len(points) < 500 and any(point["rule"] == "pop" for point in points)
    ending = [(point["rule"], point["height"]) for point in points[-2:]]
    assert points[-3]["rule"] == "drop" and ending == [("reverse", 1000), ("done", 0)]


def test_in_the_worst_case_doubling_n_quadruples_greedy_and_doubles_the_zipper():
    half, whole = (row for row in worst_case() if row["n"] in (50, 100))
    assert [round(whole[name] / half[name]) for name in ("greedy", "zipper")] == [4, 2]
