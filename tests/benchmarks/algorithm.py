"""In CPython, with k = n/2. Times are the best of nine interleaved runs."""

import tracemalloc
from functools import partial
from time import perf_counter

from dropdigits import solve, trace

from . import report
from .baseline import plain
from .shapes import shapes

MILLION = 10**6
MIRROR = str.maketrans("0123456789", "9876543210")


def best_times(*runners):
    times = [[] for _ in runners]
    for _ in range(9):
        for taken, run in zip(times, runners, strict=True):
            start = perf_counter()
            run()
            taken.append(1000 * (perf_counter() - start))
    return [min(taken) for taken in times]


def peak_mb(run):
    tracemalloc.start()
    run()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def measure():
    large, small, k = shapes(MILLION), shapes(MILLION // 10), MILLION // 2
    for name, digits in large.items():
        assert solve(k, digits) == plain(k, digits)
        largest, smallest, loop = best_times(
            partial(solve, k, digits),
            partial(solve, k, digits.translate(MIRROR), smallest=True),  # The same cost.
            partial(plain, k, digits),
        )
        report.ratio(f"solve / plain loop, {name}", largest, loop, 1.1)
        report.ratio("  for the smallest", smallest, loop, 1.1)
    for function in (solve, trace):
        for name in large:
            runs = partial(function, k, large[name]), partial(function, k // 10, small[name])
            report.ratio(f"{function.__name__}, 10⁶ / 10⁵ digits, {name}", *best_times(*runs), 13)
            report.ratio("  peak memory", *map(peak_mb, runs), 13, "MB")
