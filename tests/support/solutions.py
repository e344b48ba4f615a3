"""Solutions as learners write them, right and wrong. Each is source text that defines `solve`."""

from textwrap import dedent

from dropdigits.practice import submission


def function(source):
    """The `solve` that the source defines."""
    names = {"__name__": "learner"}
    exec(dedent(source), names)
    return names["solve"]


def events(source, smallest=False):
    """Every event that judging the source sends to the page."""
    emitted = []
    submission.run(dedent(source).lstrip("\n"), smallest, emitted.append)
    return emitted


def verdict_on(source, smallest=False):
    [verdict] = [event for event in events(source, smallest) if event["event"] == "verdict"]
    return verdict


def stack(pops="while k and kept and kept[-1] < y", result="kept[: len(kept) - k]", first="pass"):
    """The linear solution, with any of three parts replaced."""
    return f"""
        def solve(k, xs):
            {first}
            kept = []
            for y in xs:
                {pops}:
                    kept.pop()
                    k -= 1
                kept.append(y)
            return {result}
    """


def windows(end="len(xs) - left + 1", find="index"):
    """The solution that picks each digit as the largest in a window."""
    return f"""
        def solve(k, xs):
            kept, start = "", 0
            for left in range(len(xs) - k, 0, -1):
                window = xs[start : {end}]
                if window:
                    kept += max(window)
                    start += window.{find}(max(window)) + 1
            return kept
    """


RIGHT = {
    "stack": stack(),
    "windows": windows(),
    "paper": """
        def solve(k, xs):
            xss = [xs]
            for _ in range(k):
                xss = [ys[:i] + ys[i + 1 :] for ys in xss for i in range(len(ys))]
            return max(xss)
    """,
    "combinations": """
        from itertools import combinations as choose
        def solve(k, xs):
            return max(map("".join, choose(xs, len(xs) - k)))
    """,
    "permutations": """
        from itertools import compress, permutations
        def solve(k, xs):
            masks = set(permutations([0] * k + [1] * (len(xs) - k)))
            return max("".join(compress(xs, mask)) for mask in masks)
    """,
    "bitmasks": """
        def solve(k, xs):
            best = ""
            for mask in range(2 ** len(xs)):
                if bin(mask).count("1") == k:
                    best = max(best, "".join(x for i, x in enumerate(xs) if not mask >> i & 1))
            return best
    """,
    "countdown": """
        def solve(k, xs):
            m = len(xs) - k
            for number in reversed(range(10**m)):
                ys, rest = str(number).zfill(m)[:m], iter(xs)
                if all(y in rest for y in ys):
                    return ys
    """,
    "recursion": """
        def solve(k, xs):
            if k in (0, len(xs)):
                return xs[k:]
            return max(xs[0] + solve(k, xs[1:]), solve(k - 1, xs[1:]))
    """,
    "memoised": """
        from functools import cache
        @cache
        def solve(k, xs):
            if k in (0, len(xs)):
                return xs[k:]
            return max(xs[0] + solve(k, xs[1:]), solve(k - 1, xs[1:]))
    """,
    "memoised choice": """
        from functools import lru_cache
        def solve(k, xs):
            @lru_cache(None)
            def best(i, k):
                if i + k == len(xs):
                    return ""
                return max(xs[i + j] + best(i + j + 1, k - j) for j in range(k + 1))
            return best(0, k)
    """,
    "table": """
        def solve(k, xs):
            best = [""] * (len(xs) - k + 1)
            for i, x in enumerate(xs):
                for m in range(min(i + 1, len(xs) - k), 0, -1):
                    best[m] = max(best[m], best[m - 1] + x)
            return best[-1]
    """,
    "gstep": """
        def solve(k, xs):
            for _ in range(k):
                i = 0
                while i + 1 < len(xs) and xs[i] >= xs[i + 1]:
                    i += 1
                xs = xs[:i] + xs[i + 1 :]
            return xs
    """,
    "gsolve": """
        def gsolve(k, xs, ys):
            if k == 0:
                return xs[::-1] + ys
            if not ys:
                return xs[k:][::-1]
            if xs and xs[0] < ys[0]:
                return gsolve(k - 1, xs[1:], ys)
            return gsolve(k, ys[0] + xs, ys[1:])
        def solve(k, xs):
            return gsolve(k, "", xs)
    """,
    "heap": """
        import heapq
        def solve(k, xs):
            heap, kept, last = [], [], -1
            for i, x in enumerate(xs):
                heapq.heappush(heap, (-int(x), i))
                if i >= k:
                    while heap[0][1] <= last:
                        heapq.heappop(heap)
                    last = heapq.heappop(heap)[1]
                    kept.append(xs[last])
            return kept
    """,
    "regex": """
        import re
        FOOT = "|".join(f"{d}(?=[{d + 1}-9])" for d in range(9)) + "|.$"
        def solve(k, xs):
            for _ in range(k):
                xs = re.sub(FOOT, "", xs, count=1)
            return xs
    """,
}

# Written independently of hints/known_mistakes.py. A new known mistake needs no sample here.
# A key is the mistake's name, then optionally a slash and the variant.
WRONG = {
    "sorts": "def solve(k, xs): return sorted(xs, reverse=True)[: len(xs) - k]",
    "drops-by-value": """
        def solve(k, xs):
            ys = list(xs)
            for _ in range(k):
                ys.remove(min(ys))
            return ys
    """,
    "one-block": """
        def solve(k, xs):
            return max(xs[:i] + xs[i + k :] for i in range(len(xs) - k + 1))
    """,
    "one-stretch": "def solve(k, xs): return max(xs[i:][: len(xs) - k] for i in range(k + 1))",
    "pops-once": stack(pops="if k and kept and kept[-1] < y"),
    "ties/pop": stack(pops="while k and kept and kept[-1] <= y"),
    "forgets-leftover": stack(result="kept"),
    "leftover-from-front": stack(result="kept[k:]"),
    "minus-zero-slice": stack(result="kept[:-k]"),
    "drops-too-many/past-k": stack(pops="while kept and kept[-1] < y"),
    "drops-too-many/no-room": windows(end="len(xs)"),
    "ties/rightmost": windows(find="rindex"),
    "wrong-goal": stack(pops="while k and kept and kept[-1] > y"),
    "keeps-k": stack(first="k = len(xs) - k"),
    "drops-one": stack(first="k = min(k, 1)"),
    "drops-nothing": "def solve(k, xs): return xs",
    "one-too-few": stack(first="k = max(k - 1, 0)"),
    "one-too-many": stack(first="k = min(k + 1, len(xs))"),
    "one-leftover": stack(result="kept[:-1] if k else kept"),
    "spent-k": stack(result="kept[: len(xs) - k]"),
    "drops-twice": stack(first="j = k", result="kept[: max(len(kept) - j, 0)]"),
    "never-counts": stack().replace("k -= 1", "pass"),
    "reversed": stack(result="kept[::-1][k:]"),
    "zero-for-empty": stack(result="kept[: len(kept) - k] or '0'"),
    "strips-zeros": stack(result="''.join(kept[: len(kept) - k]).lstrip('0') or '0'"),
    "returns-none": stack(result="None"),
    "not-text": stack(result="int(''.join(kept[: len(kept) - k]) or 0)"),
}
