"""Strings of digits to try a function on."""

from collections.abc import Iterator
from itertools import product
from random import Random

Case = tuple[int, str]  # k, xs

DIGITS = "1234567890"  # 0 comes last, so that a counterexample avoids it where possible
ALPHABETS = {1: DIGITS, 2: DIGITS, 3: DIGITS, 4: "1290", 5: "190"}
MIRROR = str.maketrans("0123456789", "9876543210")  # reverses the order, and so swaps the goals


def is_ordinary(k: int, xs: str) -> bool:
    """Whether some digits are dropped and some kept. k = 0 and k = n are the edge cases."""
    return 0 < k < len(xs)


def every_case(n: int) -> Iterator[Case]:
    """Every k, on every string of n digits from that length's alphabet, if it has one."""
    for digits in product(ALPHABETS.get(n, ""), repeat=n):
        for k in range(n + 1):
            yield k, "".join(digits)


def shapes(n: int, random: Random) -> list[str]:
    """Six strings of n digits, each in a shape that some wrong solutions fail on."""
    noise = "".join(random.choices(DIGITS, k=n))
    ties = "".join(random.choices(random.sample(DIGITS, 2), k=n))
    zeros = "".join(random.choices("0000" + random.choice(DIGITS) + "9", k=n))
    rising = "".join(sorted(random.choices(DIGITS, k=n)))
    valley = rising[::2][::-1] + rising[1::2]
    return [noise, ties, zeros, rising, rising[::-1], valley]


def shorter_cases(k: int, xs: str) -> Iterator[Case]:
    """The case with one run of digits removed, longest runs first, for shrinking a failure.

    Neither the number to drop nor the number to keep increases, so no shorter case costs more.

    >>> list(shorter_cases(1, "12"))
    [(0, '2'), (1, '2'), (0, '1'), (1, '1')]
    """
    size = len(xs) // 2
    while size:
        for start in range(0, len(xs) - size + 1, size):
            ys = xs[:start] + xs[start + size :]
            for j in sorted({max(k - size, 0), min(k, len(ys))}):
                yield j, ys
        size //= 2
