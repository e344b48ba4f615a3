"""Where a run first leaves one of the two methods that the lesson teaches."""

import ast
import re
from typing import NamedTuple

from ...paper.greedy import hill_foot
from ...words import Phrase
from ..stepper.first_wrong_step import Change, changes_of, is_subsequence
from ..stepper.recorder import Step
from ..stepper.variable_roles import digit_rows
from .run import Run, is_within

# Patterns for code in which the stack is called S.
POPS = r"\bS\.(pop|popleft|remove)\b|del S\[|\bS = S\[|\bS\[-1\] = "
PUSHES = r"\bS(\.append\(| \+= | = S \+ )"
PUSHES_IN_FRONT = r"\bS\.(insert|appendleft)|\bS = \S+ \+ S\b"
RESTARTS = r"""\s*\w+ *= *(\[\w*\]|""|''|list\(\)) *(#.*)?"""
TESTS_A_PAIR = r"(?m)^ *(if|elif|while) .*\]\)? *[<>]=? *[\w(]+\["
COUNTS = r"^ *(\w+) (?:= \1 )?([-+])=? 1$"
COUNTS_UP_TO_K = r"\b(?:\w+ (?:<|!=|-) k|k (?:>|!=|-) [a-z]\w*)\b"
TESTS_ANY_LEFT = r"\b(\w+) (?:>=?|!=) [01]|(?:while|if|and) (\w+)(?= and|:)"


class Zipper(NamedTuple):
    left: int  # drops not yet made
    stack: str  # with its top last
    unread: str


def zippers(run: Run) -> list[Zipper]:
    """Each state of the taught loop. It pops when the top of the stack is the hill foot."""
    states = [Zipper(run.attempt.k, "", run.attempt.xs)]
    while (now := states[-1]).unread:
        left, stack, unread = now
        if left and hill_foot(stack + unread, smallest=run.smallest) == len(stack) - 1:
            states.append(Zipper(left - 1, stack[:-1], unread))
        else:
            states.append(Zipper(left, stack + unread[0], unread[1:]))
    return states


def sentence(run: Run, key: str, **values: object) -> Phrase:
    return Phrase(f"judge.method.{key}", run.goal | values)


def wrong_stack(run: Run) -> Phrase | None:
    """For a variable that starts with at most the first digit, and that a loop pushes and pops."""
    steps, xs = run.record.steps, run.attempt.xs
    for name in digit_rows(run.tree, steps, xs):
        changes = changes_of(run.record, name)
        for loop in run.nodes(ast.For, ast.While) if start_of(name, steps) in ("", xs[0]) else ():
            inside = [change for change in changes if is_within(steps[change.step].line, loop)]
            code = re.sub(rf"\b{re.escape(name)}\b", "S", ast.unparse(loop))
            if re.search(POPS, code) and re.search(f"{PUSHES}|{PUSHES_IN_FRONT}", code):
                way = -1 if re.search(PUSHES_IN_FRONT, code) else 1
                return StackWalk(run, name, loop, way, inside).departure()
    return None


def start_of(name: str, steps: list[Step]) -> str:
    return next(step.variables[name].digits or "" for step in steps if name in step.variables)


class StackWalk:
    """Follows a stack's changes through the states of the taught loop."""

    def __init__(self, run: Run, name: str, loop: ast.stmt, way: int, changes: list[Change]):
        self._run, self._name, self._loop, self._way = run, name, loop, way
        self._changes = [Change(step, a[::way], b[::way]) for step, a, b in changes]
        start = start_of(name, run.record.steps)
        self._states, self._at = zippers(run), len(start)
        self._pushed = start + "".join(b[-1] for _, a, b in self._changes if not a.startswith(b))

    @property
    def _now(self) -> Zipper:
        return self._states[self._at]

    def departure(self) -> Phrase | None:
        lines = self._run.source.split("\n")
        for change in self._changes:
            steps = self._run.record.steps[: change.step + 1]
            if change.before and re.fullmatch(RESTARTS, lines[steps[-1].line - 1]):
                return self._say("restarts", line=steps[-1].line)
            # Replacing the top is a pop and a push at once.
            ahead = [state.stack for state in self._states[self._at + 1 : self._at + 3]]
            if change.after not in ahead:
                return self._miscount(steps) or self._wrong_move(change.after, steps)
            self._at += 1 + ahead.index(change.after)
        return self._wrong_end()

    def _say(self, key: str, **values: object) -> Phrase:
        left, stack, unread = self._now
        known = {"name": self._name, "stack": stack[:: self._way], "top": stack[-1:], "left": left}
        return sentence(self._run, key, **known, digit=unread[:1], rest=unread, **values)

    def _surplus(self, digit: str) -> int:
        return self._pushed.count(digit) - self._run.attempt.xs.count(digit)

    def _wrong_move(self, after: str, steps: list[Step]) -> Phrase | None:
        (left, stack, unread), line = self._now, steps[-1].line
        if after and after[:-1] == stack and self._surplus(after[-1]) > 0:
            return self._say("twice", line=line, pushed=after[-1])
        if not unread or not stack:
            return self._skipped()
        tested = next((found for step in reversed(steps) if (found := digits_tested(step))), {})
        others = [(code, digit) for code, digit in tested.items() if digit != unread[0]]
        is_pop, is_push = after == stack[:-1], after == stack + unread[0]
        misses_top = len(others) == 1 < len(tested) and stack[-1] not in tested.values()
        if misses_top and (is_pop or is_push):
            return self._say("not-top", code=others[0][0], value=others[0][1])
        if is_push:
            return self._say("no-pop", line=line)
        if is_pop and {*tested.values()} == {stack[-1], unread[0]}:
            key = "spent" if not left else "tie" if stack[-1] == unread[0] else "wrong-pop"
            return self._say(key, line=line)
        if len(after) < len(stack) and not is_pop:
            return self._say("not-popped", line=line, after=after[:: self._way] or "[]")
        return self._skipped()

    def _skipped(self) -> Phrase | None:
        _, stack, unread = self._now
        is_needless = is_subsequence(self._run.attempt.expected, stack + unread[1:])
        if not unread or is_needless or self._surplus(unread[0]) >= 0:
            return None
        popped = self._states[self._at - 1].stack[len(stack) :] if self._at else ""
        return self._say("never-pushed", popped=popped) if popped else self._say("passed-over")

    def _wrong_end(self) -> Phrase | None:
        (left, stack, unread), attempt, steps = self._now, self._run.attempt, self._run.record.steps
        last = max((i for i, s in enumerate(steps) if is_within(s.line, self._loop)), default=0)
        if counter := self._miscount(steps[: last + 1]):
            return counter
        if not self._pushed and last and not is_within(steps[-1].line, self._loop):
            return self._say("no-push")
        if attempt.answer is None:
            return None
        kept = stack[: len(stack) - left] if not unread else stack
        is_backwards = kept != kept[::-1] and attempt.answer.startswith(kept[::-1])
        if is_backwards and attempt.expected.startswith(kept) and not (unread and left):
            return self._say("backwards", kept=kept, backwards=kept[::-1])
        indexes = {*re.findall(r"\[(\w+)\]", loop := ast.unparse(self._loop))}
        if not unread:
            is_counted = left == attempt.k or dict(re.findall(COUNTS, loop, re.M)).keys() - indexes
            return self._say("after") if stack and is_counted else None
        if is_subsequence(attempt.expected, stack) or not stack.startswith(attempt.answer):
            return None if left else self._say("rest")
        line = steps[last].line
        if any(node.lineno == line for node in self._run.nodes(ast.Break, ast.Return)):
            return self._say("stops", line=line)
        rests = [v.digits for n, v in steps[last].variables.items() if start_of(n, steps)[1:]]
        unseen = [attempt.xs[v.number :] for n, v in steps[last].variables.items() if n in indexes]
        has_read = isinstance(self._loop, ast.For) or unread[1:] in rests + unseen
        return (has_read and self._skipped()) or self._say("stops", line=0)

    def _miscount(self, steps: list[Step]) -> Phrase | None:
        """A variable that starts as k and counts or limits the pops, but is not the drops left."""
        k, left = self._run.attempt.k, self._now.left
        test = next((step for step in reversed(steps) if step.held is not None), steps[-1])
        counts = re.findall(COUNTS, ast.unparse(self._run.tree), re.MULTILINE)
        loop = ast.unparse(self._loop)
        limits = [] if re.search(COUNTS_UP_TO_K, loop) else re.findall(TESTS_ANY_LEFT, loop)
        for name, sign in [*counts, *(("".join(names), "-") for names in limits)]:
            values = [step.variables[name].number for step in steps if name in step.variables]
            is_k = values[:1] == [k] and (name in steps[0].variables or sign == "-")
            tested = test.variables.get(name)
            if is_k and tested and left not in (tested.number, values[-1]):
                return self._say("counter", counter=name, value=str(values[-1]), made=k - left)
        return None


def digits_tested(step: Step) -> dict[str, str]:
    """The code and value of each single digit that a test has compared."""
    return {
        code: text.strip("'")
        for code, text in step.operands
        if re.fullmatch(r"'\d'" if not re.search(r"^int\(|\]$", code) else r"'?\d'?", text)
    }


def wrong_removal(run: Run) -> Phrase | None:
    """For a variable that starts as the input and loses digits: a loss that cannot be made good."""
    steps, attempt = run.record.steps, run.attempt
    for name in digit_rows(run.tree, steps, attempt.xs):
        changes = changes_of(run.record, name)
        if not changes or changes[0].before != attempt.xs or not attempt.expected:
            continue
        if changes[-1].after[: len(attempt.answer or attempt.xs)] != attempt.answer:
            continue
        for count, (step, before, after) in enumerate(changes):
            if is_subsequence(after, before) and is_subsequence(attempt.expected, after):
                continue
            foot = hill_foot(before, smallest=run.smallest)
            values = {"line": steps[step].line, "before": before, "after": after or "''"}
            if not is_subsequence(after, before):
                return sentence(run, "mangled", **values) if len(after) > len(before) else None
            if len(before) <= len(attempt.expected):
                return sentence(run, "extra", **values, k=attempt.k)
            if len(after) < len(before) - 1:
                return sentence(run, "several", **values) if count < attempt.k else None
            at = max(i for i in range(len(before)) if before[:i] + before[i + 1 :] == after)
            since = changes[count - 1].step if count else 0
            pairs = [{*digits_tested(s).values()} for s in steps[since:step]]
            pair = before[foot : foot + 2]
            cases = {
                "other-copy": before[at] == before[foot],
                "last": foot == len(after),
                "uncompared": {*pair} not in pairs and re.search(TESTS_A_PAIR, run.source),
                "later": hill_foot(before[at:], smallest=run.smallest) == 0
                and foot < at < len(after),
                "neighbour": before[: foot + 1] + before[foot + 2 :] == after,
            }
            key = next((key for key, holds in cases.items() if holds), "foot")
            return sentence(run, key, **values, digit=before[at], foot=pair[0], next=pair[-1])
        rest, left = changes[-1].after, len(changes[-1].after) - len(attempt.expected)
        if left > 0 and rest == attempt.answer:
            return sentence(run, "too-few", rest=rest, left=left)
    return None
