"""The linear algorithm's loop, with switches for the ways in which learners get it wrong."""

from collections.abc import Callable
from operator import lt


def sweep(
    k: int, xs: str, pops: Callable[[str, str], bool] = lt, once: bool = False
) -> tuple[int, str]:
    """Push and pop for the largest result. Return the number of drops left over, and the stack.

    `pops` compares the top of the stack with the next digit. With `once`, a digit pops at most one.

    >>> sweep(3, "2131"), sweep(3, "2131", once=True)
    ((1, '31'), (2, '231'))
    """
    stack = ""
    for y in xs:
        while k and stack and pops(stack[-1], y):
            k, stack = k - 1, stack[:-1]
            if once:
                break
        stack += y
    return k, stack


def drop_last(k: int, stack: str) -> str:
    return stack[: len(stack) - k]
