"""Every hint for a few hundred faulty variants, checked against a second run of the shown input.

The checks share no code with the hints: they trace the variant, and use exhaustive search.
"""

import re
import sys
from contextlib import suppress
from itertools import combinations, pairwise, product
from random import Random
from textwrap import dedent

import pytest

from dropdigits.practice.judge import search
from tests.support.solutions import RIGHT, function, verdict_on

BY_INDEX = """
    def solve(k, xs):
        kept, i = [], 0
        while k > 0 and i < len(xs):
            if kept and kept[-1] < xs[i]:
                kept.pop()
                k -= 1
            else:
                kept.append(xs[i])
                i += 1
        return "".join(kept[: len(kept) - k]) + xs[i:]
"""
SEEDS = [BY_INDEX, *(RIGHT[name] for name in ("stack", "gstep", "windows"))]
SLIPS = [
    (" < ", " <= "), (" < ", " > "), (" >= ", " > "), (" >= ", " < "), ("while k ", "if k "),
    ("k and ", ""), ("k > 0 and ", ""), ("kept and ", ""), ("k > 0", "k > 1"), ("k > 0", "k >= 0"),
    ("[-1]", "[0]"), ("pop()", "pop(0)"), ("pop()", "pop"), ("k -= 1", "pass"), ("k -= 1", "k - 1"),
    ("k -= 1", "k += 1"), ("    k -= 1", "k -= 1"), ("kept.append(y)", "else: kept.append(y)"),
    ("kept.append(y)", "    kept.append(y)"), ("kept.append(y)", "kept.append(y); break"),
    ("in xs:", "in xs[1:]:"), ("in xs:", "in xs[:-1]:"), ("kept = []", "kept = [xs[0]]"),
    ("len(kept) - k", ""), ("len(kept) - k", "-k"), ("len(kept) - k", "k"), (" + xs[i:]", ""),
    ("xs[i:]", "xs[i + 1 :]"), ("i += 1", "i += 2"), ("i = 0", "i = 1"), (") + 1", ")"),
    ("range(k)", "range(k + 1)"), (" + 1]", "]"), ("return", "    return"),
    ("xs[:i] + xs[i + 1 :]", "xs.replace(xs[i], '')"),
    ("xs[:i] + xs[i + 1 :]", "xs.replace(xs[i], '', 1)"), ("max(", "min("),
    ("xs[:i] + xs[i + 1 :]", "xs[: i + 1] + xs[i + 2 :]"), ("- k])", "- k][::-1])"),
    ("in xs:", "in xs:\n            kept = []"), ("kept.pop()", "kept = []"),
]  # fmt: skip


def variants():
    """Each slip alone, then pairs of slips."""
    once = [seed.replace(*slip) for seed, slip in product(SEEDS, SLIPS) if slip[0] in seed]
    twice = sorted({one.replace(*slip) for one, slip in product(once, SLIPS)} - {*once, *SEEDS})
    for source in [*once, *Random(5).sample(twice, 260)]:
        with suppress(SyntaxError):
            compile(dedent(source), "variant", "exec")
            yield dedent(source).lstrip("\n")


class Replay:
    """A call's lines, with the variables before each."""

    def __init__(self, source, k, xs):
        self.k, self.xs, self.lines, self.got = k, xs, [], None
        self.source = ["", *source.split("\n")]
        self.best = max(map("".join, combinations(xs, len(xs) - k)))
        solve, previous = function(source), sys.gettrace()
        sys.settrace(self._trace)
        with suppress(Exception):
            self.got = "".join(solve(k, xs))
        sys.settrace(previous)

    def _trace(self, frame, event, _):
        if frame.f_code.co_name != "solve":
            return None
        if len(self.lines) > 2000:
            raise TimeoutError
        shown = {n: "".join(v) if isinstance(v, list) else v for n, v in frame.f_locals.items()}
        self.lines.append((frame.f_lineno, shown))
        return self._trace

    def changes(self, name):
        """The line, and the values before and after."""
        held = [(line, names[name]) for line, names in self.lines if name in names]
        return [(line, a, b) for (line, a), (_, b) in pairwise(held) if a != b]

    def pushed(self, digit):
        first = next(names["kept"] for _, names in self.lines if "kept" in names)
        added = [b[-1] for _, a, b in self.changes("kept") if len(b) > len(a)]
        return [*first, *added].count(digit)

    def moved(self, line, before, after):
        """Whether the line changed the end of the stack from the one text to the other."""
        return any(
            at == line and a.endswith(before) and b == a[: len(a) - len(before)] + after
            for at, a, b in self.changes("kept")
        )

    def pops(self):
        shrinking = [at for at, a, b in self.changes("kept") if len(b) < len(a)]
        return sum("pop" in self.source[at] for at in shrinking)

    def removed(self, v):
        return any(
            (line, a, b or "''") == (v["line"], v["before"], v["after"])
            for line, a, b in self.changes("xs")
        )

    def stuck(self, v):
        last = [names for line, names in self.lines if line == v["line"]][-50:]
        pairs = re.findall(r"(\w+) = '?([-\d]+)", v["values"])
        return len(last) == 50 and all(str(names[n]) == text for n, text in pairs for names in last)


def foot(xs):
    return next((a for a, b in pairwise(xs) if a < b), None)


def longer(r, _):
    return len(r.got) > len(r.best)


def shorter(r, _):
    return len(r.got) < len(r.best)


def ran(pattern):
    return lambda r, v: v["line"] in dict(r.lines) and re.search(pattern, r.source[v["line"]])


CLAIMS = {
    **dict.fromkeys(["forgets-leftover", "one-leftover", "spent-k", "long"], longer),
    **dict.fromkeys(["drops-too-many", "never-counts", "drops-twice", "short"], shorter),
    "one-too-few": lambda r, v: len(r.got) == len(r.best) + 1,
    "one-too-many": lambda r, v: len(r.got) == len(r.best) - 1,
    "minus-zero-slice": lambda r, v: r.got == "" != r.best,
    "drops-nothing": lambda r, v: r.got == r.xs,
    "drops-one": lambda r, v: r.k > 1 == len(r.xs) - len(r.got),
    "keeps-k": lambda r, v: len(r.got) == r.k,
    "wrong-goal": lambda r, v: r.got == min(map("".join, combinations(r.xs, len(r.best)))),
    "ties": lambda r, v: len({*r.xs}) < len(r.xs),
    "pops-once": lambda r, v: r.k > 1 and len(r.got) == len(r.best),
    "returns-none": lambda r, v: r.got is None,
    "uncalled": ran(r"\.pop$"),
    "unused": ran(r"k - 1$"),
    "leaves": ran(r"break|^ {8}.*return"),
    "stuck": Replay.stuck,
    "unmoved": Replay.stuck,
    "never-pushed": lambda r, v: r.pops() and r.pushed(v["digit"]) < r.xs.count(v["digit"]),
    "passed-over": lambda r, v: (
        r.pushed(v["digit"]) < r.xs.count(v["digit"]) and v["digit"] in r.best
    ),
    "no-push": lambda r, v: not any(map(r.pushed, r.xs)),
    "restarts": lambda r, v: r.moved(v["line"], v["stack"], "") and "= []" in r.source[v["line"]],
    "twice": lambda r, v: r.pushed(v["pushed"]) > r.xs.count(v["pushed"]),
    "stops": lambda r, v: r.xs.endswith(v["rest"]) and r.best[-1] in v["rest"],
    "rest": lambda r, v: r.pops() == r.k and r.best == v["stack"] + v["rest"],
    "after": lambda r, v: (
        v["stack"][: len(v["stack"]) - v["left"]] == r.best
        and any(names.get("kept") == v["stack"] and names["k"] == v["left"] for _, names in r.lines)
    ),
    "backwards": lambda r, v: r.best.startswith(v["kept"]) and r.got.startswith(v["kept"][::-1]),
    "not-top": lambda r, v: v["value"] != v["top"] and v["code"] in "".join(r.source),
    "no-pop": lambda r, v: (
        v["top"] < v["digit"] and r.moved(v["line"], v["top"], v["top"] + v["digit"])
    ),
    "spent": lambda r, v: r.pops() > r.k and r.moved(v["line"], v["top"], ""),
    "tie": lambda r, v: r.moved(v["line"], v["digit"], ""),
    "wrong-pop": lambda r, v: v["top"] > v["digit"] and r.moved(v["line"], v["top"], ""),
    "not-popped": lambda r, v: r.moved(v["line"], v["stack"], v["after"].strip("[]")),
    "counter": lambda r, v: (
        v["value"] != str(v["left"])
        and r.pops() >= v["made"]
        and any(str(names[v["counter"]]) == v["value"] for _, names in r.lines)
    ),
    "extra": lambda r, v: r.removed(v) and len(v["before"]) <= len(r.best),
    "several": lambda r, v: r.removed(v) and len(v["after"].strip("'")) < len(v["before"]) - 1,
    "mangled": lambda r, v: r.removed(v) and len(v["after"]) > len(v["before"]),
    "uncompared": lambda r, v: r.removed(v) and foot(v["before"]) == v["foot"] < v["next"],
    "later": lambda r, v: (
        r.removed(v)
        and foot(v["before"]) == v["foot"]
        and any(a == v["digit"] < b for a, b in pairwise(v["before"]))
    ),
    "too-few": lambda r, v: r.got == v["rest"] and len(r.got) - len(r.best) == v["left"],
    "other-copy": lambda r, v: r.removed(v) and v["before"].count(v["digit"]) > 1,
    "last": lambda r, v: r.removed(v) and foot(v["before"]) is None,
    "neighbour": lambda r, v: (
        r.removed(v) and foot(v["before"]) == v["foot"] and v["foot"] + v["digit"] in v["before"]
    ),
    "foot": lambda r, v: r.removed(v) and foot(v["before"]) == v["foot"] != v["digit"],
    "removed": lambda r, v: (
        v["digit"] in r.best
        and any(
            at == v["line"] and b.count(v["digit"]) < a.count(v["digit"])
            for at, a, b in r.changes(v["name"])
        )
    ),
    "added": lambda r, v: r.best[v["place"] - 1] == v["wanted"] != v["digit"],
    "buried": lambda r, v: r.moved(v["line"], "", v["digit"]),
    "loses": lambda r, v: (
        (r.got[v["place"] - 1], r.best[v["place"] - 1]) == (v["digit"], v["best"])
    ),
    "reused": lambda r, v: r.got.count(v["digit"]) > r.xs.count(v["digit"]),
    "disorder": lambda r, v: tuple(r.got) not in combinations(r.xs, len(r.got)),
    "none": lambda r, v: r.k == 0,
    "all": lambda r, v: r.k == len(r.xs),
    "digit": lambda r, v: v["digit"] in r.xs,
    "empty": lambda r, v: r.got is None and not eval(v["name"], r.lines[-1][1]),
    "outside": lambda r, v: r.got is None and len(r.lines[-1][1][v["name"]]) == v["n"],
    "endless": lambda r, v: len(r.lines) > 2000,
    "index": lambda r, v: r.got is None,
    "values": lambda r, v: r.got is None,
}


def sentences(phrase):
    if phrase and phrase.key == "judge.both":
        return [*sentences(phrase.values["first"]), *sentences(phrase.values["second"])]
    return [phrase] if phrase else []


@pytest.mark.full
@pytest.mark.parametrize("part", range(4))
def test_each_claim_holds_on_the_run_that_is_shown(part, monkeypatch):
    monkeypatch.setattr(search, "MAX_STEPS", 50_000)  # Many variants never end.
    monkeypatch.setattr(search, "LENGTHS", range(4, 9))
    false, keys = [], set()
    for source in [*variants()][part::4]:
        verdict = verdict_on(source)
        if verdict["kind"] == "correct":
            continue
        replay = Replay(source, verdict["k"], verdict["xs"])
        assert replay.got != replay.best and len(str(verdict["hint"]).split()) <= 38
        for sentence in sentences(verdict["hint"]) + sentences(verdict["where"]):
            keys.add(key := sentence.key.rpartition(".")[2])
            if not CLAIMS.get(key, lambda *_: False)(replay, sentence.values):
                false.append(f"{source}{replay.k} {replay.xs} {replay.got}: {sentence}")
    assert not false, "\n\n".join(false)
    assert len(keys) > 15
