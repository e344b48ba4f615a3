"""`dropdigits solve --file` on a million numbers, with k = n/2, against a plain script.

Each is a whole process. Times are the best of three interleaved runs.
"""

import subprocess
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter

from tests.support.command import COMMAND, ENVIRONMENT

from . import report

MILLION = 10**6
SCRIPT = """
def main(path, k):
    stack = []
    for x in map({convert}, open(path).read().split({separator})):
        while k and stack and stack[-1] {worse} x:
            stack.pop()
            k -= 1
        stack.append(x)
    print(stack[: len(stack) - k])

main({path!r}, {k})
"""
LISTS = {  # For each: a number generator, the separator, and the script's conversion function.
    "whole numbers": (lambda draw: draw.randrange(10**9), " ", "int"),
    "0 to 99, a line each": (lambda draw: draw.randrange(100), "\n", "int"),
    "signed, with commas": (lambda draw: draw.randint(-MILLION, MILLION), ",", "int"),
    "decimals, a line each": (lambda draw: draw.randint(-(10**7), 10**7) / 100, "\n", "float"),
    "17-digit decimals": (Random.random, " ", "float"),
}


def timed(command):
    start = perf_counter()
    done = subprocess.run(command, stdout=subprocess.PIPE, env=ENVIRONMENT, check=True)
    return 1000 * (perf_counter() - start), done.stdout


def best_times(*commands):
    rounds = [[timed(command) for command in commands] for _ in range(3)]
    assert len({printed for results in rounds for _, printed in results}) == 1
    return [min(time for time, _ in runs) for runs in zip(*rounds, strict=True)]


def measure():
    with TemporaryDirectory() as folder:
        path, k, draw = Path(folder) / "numbers.txt", MILLION // 2, Random(1)
        for name, (number, separator, convert) in LISTS.items():
            path.write_text(separator.join(str(number(draw)) for _ in range(MILLION)))
            given = {"path": str(path), "k": k, "separator": repr(separator.strip() or None)}
            for label, goal, worse in [
                (name, [], "<"),
                ("  for the smallest", ["--smallest"], ">"),
            ]:
                ours = [*COMMAND, "solve", "--file", str(path), "-k", str(k), *goal]
                script = SCRIPT.format(convert=convert, worse=worse, **given)
                report.ratio(label, *best_times(ours, [sys.executable, "-c", script]), 2.5)
