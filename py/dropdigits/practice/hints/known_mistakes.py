"""Ways in which learners go wrong, as functions. Each aims for the largest result."""

from collections.abc import Callable
from operator import lt

from ...paper.zipper import solve


def sweep(
    k: int, xs: str, beaten: Callable[[str, str], bool] = lt, once: bool = False
) -> tuple[int, str]:
    """Push and pop as the linear algorithm does. Give the k left over, and the stack."""
    stack = ""
    for y in xs:
        while k and stack and beaten(stack[-1], y):
            k, stack = k - 1, stack[:-1]
            if once:
                break
        stack += y
    return k, stack


def trim(k: int, stack: str) -> str:
    return stack[: len(stack) - k]


def slice_to_minus_k(k: int, stack: str) -> str:
    return stack[:-k]


def trim_the_front(k: int, stack: str) -> str:
    return stack[k:]


def trim_one(k: int, stack: str) -> str:
    return stack[:-1] if k else stack


def pop_freely(xs: str) -> str:
    """The stack that is left when nothing limits the pops."""
    return sweep(len(xs), xs)[1]


def drop_the_smallest(k: int, xs: str) -> str:
    """Of equal digits, the leftmost goes first."""
    for digit in sorted(xs)[:k]:
        xs = xs.replace(digit, "", 1)
    return xs


def drop_a_block(k: int, xs: str) -> str:
    return max(xs[:i] + xs[i + k :] for i in range(len(xs) - k + 1))


def keep_a_stretch(k: int, xs: str) -> str:
    return max(xs[i : i + len(xs) - k] for i in range(k + 1))


def aim_for_the_smallest(k: int, xs: str) -> str:
    return solve(k, xs, smallest=True)
