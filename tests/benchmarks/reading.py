"""Reading awkward texts: the CPU time for each, and how it grows with the length."""

import json
from contextlib import suppress
from random import Random
from time import process_time

from dropdigits.reading.errors import InputError
from dropdigits.reading.text import read
from tests.unit.reading.test_misreads import OPENINGS, PIECES

from . import report

HUGE = {
    "six million rows": lambda: "number,k\n" + "6782334,3\n" * 6_000_000,
    "three million puzzles": lambda: "7 3\n6782334\n" * 3_000_000,
    "800 fields": lambda: json.dumps({f"f{i}": str(1000 + i) for i in range(800)} | {"k": 1}),
    "a string that is cut off": lambda: '{"num": "' + '\\"' * 34_000,
}


def timed(text):
    start = process_time()
    with suppress(InputError):
        read(text)
    return 1000 * (process_time() - start)


def measure():
    for name, text in HUGE.items():
        report.amount(name, timed(text()), 5000, "ms")
    random = Random(1)
    units = [*PIECES, *("".join(random.choices(PIECES, k=3)) for _ in range(100))]
    shapes = [(opening, unit) for opening in OPENINGS for unit in units]

    def pumped(shape, length):
        return timed(shape[0] + shape[1] * (length // len(shape[1])) + "x")

    slowest = sorted(shapes, key=lambda shape: pumped(shape, 20_000))[-10:]
    short, long = (sum(pumped(shape, n) for shape in slowest) for n in (20_000, 80_000))
    report.ratio("the ten slowest shapes, four times as long", long, short, 6)
