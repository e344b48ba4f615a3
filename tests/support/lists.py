"""Inputs for the tests, and an oracle that shares no code with the package."""

from itertools import combinations, product


def small_lists(longest=7):
    """Every list of up to `longest` elements over three symbols."""
    return ("".join(xs) for n in range(longest + 1) for xs in product("123", repeat=n))


def best(k, xs, smallest=False):
    return list((min if smallest else max)(combinations(xs, len(xs) - k)))
