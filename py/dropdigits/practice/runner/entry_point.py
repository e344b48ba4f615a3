"""Find the learner's function in their module, and adapt it to the signature `solve(k, xs)`."""

import inspect
import io
from collections.abc import Callable, Iterator, Mapping
from contextlib import redirect_stderr, redirect_stdout
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from ...words import Phrase
from .meter import Meter

Solve = Callable[[int, str], object]

K_NAMES = {"k", "count", "drop", "drops", "remove", "removals", "deletions", "to_drop", "to_remove"}
XS_NAMES = {"xs", "s", "num", "nums", "number", "digits", "string", "text", "arr", "seq", "num_str"}
TRIAL_STEPS = 5_000


class EntryPoint(NamedTuple):
    """The function and the assumptions made to find it, or else a question for the learner."""

    solve: Solve | None
    assumed: tuple[Phrase, ...] = ()
    question: Phrase | None = None


class Candidate(NamedTuple):
    name: str
    call: Callable[..., object]
    parameters: list[str]  # the positional ones, without `self`
    code: CodeType
    optional: int  # how many parameters have defaults
    annotated: int  # 1 if the annotations put k first, -1 if they put it second, else 0
    owner: str | None = None  # the class of a method

    @property
    def takes_two(self) -> bool:
        return len(self.parameters) - self.optional <= 2 <= len(self.parameters)


def find_entry_point(names: Mapping[str, Any], meter: Meter) -> EntryPoint:
    """`solve`, or else the only function of two arguments that is not a helper of another."""
    everything = list(candidates(names))
    named = [c for c in everything if c.name == "solve" and c.owner is None]
    if not named and callable(names.get("solve")):
        return EntryPoint(names["solve"])
    binary = [c for c in everything if c.takes_two]
    helpers = {name for c in binary for name in referenced_names(c.code) - {c.name}}
    outermost = [c for c in binary if c.name not in helpers]
    is_helper = "solve" in helpers and not all(c.takes_two for c in named)
    solvers = [c for c in outermost if c.name == "solve"]
    fitting = named if named and not is_helper else solvers or outermost or binary
    if len(fitting) == 1:
        return adapt(fitting[0], meter)
    if fitting:
        return question_about("which", names=", ".join(c.name for c in fitting))
    return (
        question_about("arguments", name=everything[-1].name)
        if everything
        else question_about("none")
    )


def question_about(question: str, **values: object) -> EntryPoint:
    return EntryPoint(
        None, question=Phrase(f"judge.questions.{question}", {"input": "xs", **values})
    )


def candidates(names: Mapping[str, Any]) -> Iterator[Candidate]:
    """The module's own functions, and the methods of its own classes."""
    seen = set()
    for name, value in sorted(names.items(), key=lambda item: item[0] != "solve"):
        if id(value) in seen:
            continue
        seen.add(id(value))
        if isinstance(value, type):
            for attribute, member in vars(value).items():
                if not attribute.startswith("__") and (
                    function := learners_function(member, names)
                ):
                    skip = 0 if isinstance(member, staticmethod) else 1
                    yield candidate(attribute, method(value, attribute), function, skip, name)
        elif function := learners_function(value, names):
            if function.__code__.co_varnames[:1] == ("self",):  # pasted without its class
                yield candidate(name, method(type("Solution", (), dict(names)), name), function, 1)
            else:
                yield candidate(name, value, function, 0)


def candidate(
    name: str, call: Callable[..., object], of: FunctionType, skip: int, owner: str | None = None
) -> Candidate:
    code = of.__code__
    parameters = list(code.co_varnames[skip : code.co_argcount])
    types = [of.__annotations__.get(parameter) for parameter in [*parameters, "", ""][:2]]
    annotated = (types[0] == "int" or types[1] == "str") - (types[0] == "str" or types[1] == "int")
    return Candidate(name, call, parameters, code, len(of.__defaults__ or ()), annotated, owner)


def learners_function(value: Any, names: Mapping[str, Any]) -> FunctionType | None:
    """The function under any decorators, if the learner wrote it."""
    value = value.__func__ if isinstance(value, staticmethod | classmethod) else value
    function = inspect.unwrap(value) if callable(value) else None
    is_own = isinstance(function, FunctionType) and function.__globals__ is names
    return function if is_own else None


def method(owner: Any, name: str) -> Callable[..., object]:
    """Call the method on a new instance each time, as sites that use `class Solution` do."""
    return lambda *arguments: getattr(owner(), name)(*arguments)


def referenced_names(code: CodeType) -> set[str]:
    inner = [referenced_names(c) for c in code.co_consts if isinstance(c, CodeType)]
    return set(code.co_names).union(*inner)


def adapt(found: Candidate, meter: Meter) -> EntryPoint:
    assumed = []
    if found.owner is not None:
        assumed.append(Phrase("judge.assumed.method", {"name": found.name, "owner": found.owner}))
    elif found.name != "solve":
        assumed.append(Phrase("judge.assumed.name", {"name": found.name}))
    if not found.takes_two:
        return EntryPoint(found.call)
    first, second = found.parameters[:2]
    named = order_by_name(first) - order_by_name(second)
    is_as_asked = named == 2  # Then a type error is the learner's own.
    order = found.annotated or is_as_asked or order_by_trial(found.call, meter) or named
    if order == 0 and assumed:
        return question_about("order", name=found.name, first=first, second=second)
    if order >= 0:
        return EntryPoint(found.call, tuple(assumed))
    assumed.append(Phrase("judge.assumed.order", {"first": first, "second": second}))
    return EntryPoint(lambda k, xs: found.call(xs, k), tuple(assumed))


def order_by_name(name: str) -> int:
    """1 for a usual name of k, -1 for a usual name of the digits, else 0."""
    return (name.lower() in K_NAMES) - (name.lower() in XS_NAMES)


def order_by_trial(call: Callable[..., object], meter: Meter) -> int:
    """1 if only (k, xs) runs without a type error, -1 if only (xs, k) does, else 0."""

    def suits(*arguments: object) -> bool:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            error = meter.measure(lambda: call(*arguments), TRIAL_STEPS).error
        return not isinstance(error, TypeError | AttributeError)

    return suits(2, "3142") - suits("3142", 2)
