"""What the views must show, worked out from the paper with none of the package's code."""

import re
from decimal import Decimal
from itertools import combinations
from math import comb
from typing import NamedTuple

MAX_SEARCH = 20_000


class Puzzle(NamedTuple):
    labels: list
    k: int
    smallest: bool

    @classmethod
    def read(cls, text, k, goal):
        """Only plain digits, letters and lists are understood."""
        text = text.strip()
        is_string = re.fullmatch(r"[0-9]+|[a-z]+", text)
        return cls(
            list(text) if is_string else re.findall(r"[^\s,[\]]+", text), int(k), goal == "smallest"
        )

    @property
    def ranks(self):
        """For each element a number, such that the wanted result is the largest."""
        keys = [Decimal(s) if re.fullmatch(r"-?[0-9.]+", s) else s for s in self.labels]
        order = sorted(set(keys), reverse=self.smallest)
        return [order.index(key) for key in keys]

    def named(self, positions):
        return [self.labels[i] for i in positions]

    def best(self):
        """By exhaustive search, or if that is too slow by choosing each place in turn."""
        ranks, n = self.ranks, len(self.labels)
        if comb(n, self.k) <= MAX_SEARCH:
            ways = combinations(range(n), n - self.k)
            return self.named(max(ways, key=lambda kept: [ranks[i] for i in kept]))
        kept = [-1]
        for last in range(self.k, n):
            kept.append(max(range(kept[-1] + 1, last + 1), key=ranks.__getitem__))
        return self.named(kept[1:])

    def gsolve(self):
        """The `state` of each frame of the zipper: §5's equations, on lists of positions."""
        ranks, k, xs, ys = self.ranks, self.k, [], list(range(len(self.labels)))
        while k:
            rule = "drop" if not ys else "push" if not xs or ranks[xs[0]] >= ranks[ys[0]] else "pop"
            yield self._state(rule, k, xs, ys)
            k, xs, ys = {
                "drop": (0, xs[k:], ys),
                "push": (k, ys[:1] + xs, ys[1:]),
                "pop": (k - 1, xs[1:], ys),
            }[rule]
        yield self._state("reverse", 0, xs, ys)
        yield self._state("done", 0, [], xs[::-1] + ys)

    def gsteps(self):
        """The `state` of each frame of the greedy view: §3's `gstep`, k times."""
        ranks, row = self.ranks, list(range(len(self.labels)))
        for k in range(self.k, 0, -1):
            for at in range(1, len(row) + 1):
                rises = at < len(row) and ranks[row[at - 1]] < ranks[row[at]]
                rule = "foot" if rises else "walk" if at < len(row) else "last"
                yield self._state(rule, k, row[:at][::-1], row[at:])
                if rule != "walk":
                    del row[at - 1]
                    break
        yield self._state("done", 0, [], row)

    def _state(self, rule, k, xs, ys):
        return {"rule": rule, "k": k, "xs": self.named(xs), "ys": self.named(ys)}
