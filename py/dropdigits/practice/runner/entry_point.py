"""Find the learner's function in their module, and call it as `solve(k, xs)`."""

import inspect
import io
from collections.abc import Callable, Iterator, Mapping
from contextlib import redirect_stderr, redirect_stdout
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from ...words import Phrase
from .meter import Meter

Solve = Callable[[int, str], object]

COUNTS = {"k", "count", "drop", "drops", "remove", "removals", "deletions", "to_drop", "to_remove"}
DIGITS = {"xs", "s", "num", "nums", "number", "digits", "string", "text", "arr", "seq", "num_str"}
TRIAL_STEPS = 5_000


class Finding(NamedTuple):
    """The function and what was assumed about it, or else the question to ask."""

    solve: Solve | None
    assumed: tuple[Phrase, ...] = ()
    question: Phrase | None = None


class Candidate(NamedTuple):
    name: str
    call: Callable[..., object]
    parameters: list[str]  # the positional ones, without `self`
    code: CodeType
    optional: int  # how many parameters have defaults
    owner: str | None = None  # the class of a method

    @property
    def takes_two(self) -> bool:
        return len(self.parameters) - self.optional <= 2 <= len(self.parameters)


def find(names: Mapping[str, Any], meter: Meter) -> Finding:
    """`solve`, or else the only function of two arguments that is not a helper of another."""
    every = list(candidates(names))
    named = [c for c in every if c.name == "solve" and c.owner is None]
    if not named and callable(names.get("solve")):
        return Finding(names["solve"])
    able = [c for c in every if c.takes_two]
    helpers = {name for c in able for name in mentions(c.code) - {c.name}}
    outermost = [c for c in able if c.name not in helpers]
    is_helper = "solve" in helpers and not all(c.takes_two for c in named)
    solvers = [c for c in outermost if c.name == "solve"]
    fitting = named if named and not is_helper else solvers or outermost or able
    if len(fitting) == 1:
        return adapted(fitting[0], meter)
    if fitting:
        return asking("which", names=", ".join(c.name for c in fitting))
    return asking("arguments", name=every[-1].name) if every else asking("none")


def asking(question: str, **values: object) -> Finding:
    return Finding(None, question=Phrase(f"judge.questions.{question}", values))


def candidates(names: Mapping[str, Any]) -> Iterator[Candidate]:
    """The module's own functions, and the methods of its own classes."""
    seen = set()
    for name, value in sorted(names.items(), key=lambda item: item[0] != "solve"):
        if id(value) in seen:
            continue
        seen.add(id(value))
        if isinstance(value, type):
            for attribute, member in vars(value).items():
                if not attribute.startswith("__") and (function := own(member, names)):
                    skip = 0 if isinstance(member, staticmethod) else 1
                    yield candidate(attribute, method(value, attribute), function, skip, name)
        elif function := own(value, names):
            if function.__code__.co_varnames[:1] == ("self",):  # pasted without its class
                yield candidate(name, method(type("Solution", (), dict(names)), name), function, 1)
            else:
                yield candidate(name, value, function, 0)


def candidate(
    name: str, call: Callable[..., object], of: FunctionType, skip: int, owner: str | None = None
) -> Candidate:
    code = of.__code__
    parameters = list(code.co_varnames[skip : code.co_argcount])
    return Candidate(name, call, parameters, code, len(of.__defaults__ or ()), owner)


def own(value: Any, names: Mapping[str, Any]) -> FunctionType | None:
    """The function under any decorators, if the learner wrote it."""
    value = value.__func__ if isinstance(value, staticmethod | classmethod) else value
    function = inspect.unwrap(value) if callable(value) else None
    is_own = isinstance(function, FunctionType) and function.__globals__ is names
    return function if is_own else None


def method(owner: Any, name: str) -> Callable[..., object]:
    """Each call has a new instance, as on the sites that set `class Solution`."""
    return lambda *arguments: getattr(owner(), name)(*arguments)


def mentions(code: CodeType) -> set[str]:
    inner = [mentions(c) for c in code.co_consts if isinstance(c, CodeType)]
    return set(code.co_names).union(*inner)


def adapted(found: Candidate, meter: Meter) -> Finding:
    assumed = []
    if found.owner is not None:
        assumed.append(Phrase("judge.assumed.method", {"name": found.name, "owner": found.owner}))
    elif found.name != "solve":
        assumed.append(Phrase("judge.assumed.name", {"name": found.name}))
    if not found.takes_two:
        return Finding(found.call)
    first, second = found.parameters[:2]
    named = countness(first) - countness(second)
    tried = named if named > 0 else by_trial(found.call, meter)
    lean = tried if tried > 0 else named or tried  # Names never overrule an order that works.
    if lean == 0 and assumed:
        return asking("order", name=found.name, first=first, second=second)
    if lean >= 0:
        return Finding(found.call, tuple(assumed))
    assumed.append(Phrase("judge.assumed.order", {"first": first, "second": second}))
    return Finding(lambda k, xs: found.call(xs, k), tuple(assumed))


def countness(name: str) -> int:
    """Above 0 for a name that is given to k, and below for one that is given to the digits."""
    return (name.lower() in COUNTS) - (name.lower() in DIGITS)


def by_trial(call: Callable[..., object], meter: Meter) -> int:
    """1 if only k first suits the types that the function expects, -1 if only k last, else 0."""

    def suits(*arguments: object) -> bool:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            error = meter.measure(lambda: call(*arguments), TRIAL_STEPS).error
        return not isinstance(error, TypeError | AttributeError)

    return suits(2, "3142") - suits("3142", 2)
