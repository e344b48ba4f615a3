"""A parser for the paper's notation, so that the text which a page shows is the text that runs.

>>> parse("if null xs then 0 else k - 1").value({"null": lambda xs: not xs, "xs": [7], "k": 3})
2
"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

Scope = Mapping[str, Any]  # What each name stands for. `:` and `++` are names too.

TOKEN = re.compile(r"[A-Za-z]+′?|[⁰¹⁺ᵏ]+|\d+|\+\+|==|\S")
_PRECEDENCE = (  # Loosest first.
    ("∨", "∧"),
    ("<", ">", "≥", "==", "⊴", "∈"),
    (":", "++"),
    ("+", "-"),
)
_CLOSERS = {")", "]", "then", "else", "", *(symbol for level in _PRECEDENCE for symbol in level)}
_POWERS = {"⁰": "0", "ᵏ": "k", "¹⁺ᵏ": "1+k"}
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    ">": lambda a, b: b < a,
    "≥": lambda a, b: not a < b,
    "==": operator.eq,
    "⊴": lambda a, b: not b < a,
    "∈": lambda a, b: a in b,
    "+": operator.add,
    "-": operator.sub,
}


class Expression(NamedTuple):
    text: str
    form: str  # An operator, or one of: name, list, section, power, apply, if, ∃.
    parts: tuple[Expression, ...] = ()
    start: int = 0  # Of its text, in the whole line.

    def value(self, scope: Scope) -> Any:
        """Evaluate the expression. An `if`, `∨` or `∧` evaluates only the parts it needs."""

        def part(i: int) -> Any:
            return self.parts[i].value(scope)

        match self.form:
            case "name":
                return int(self.text) if self.text.isdigit() else scope[self.text]
            case "list":
                return [part(i) for i in range(len(self.parts))]
            case "section":
                return lambda xs: scope[":"](part(0), xs)
            case "power":
                return lambda x: _times(part(1), part(0), x)
            case "apply":
                return part(0)(*map(part, range(1, len(self.parts))))
            case "if":
                return part(1) if part(0) else part(2)
            case "∃":
                name, _, claim = self.parts
                return any(claim.value({**scope, name.text: item}) for item in part(1))
            case "∨":
                return part(0) or part(1)
            case "∧":
                return part(0) and part(1)
        return (_OPERATORS.get(self.form) or scope[self.form])(part(0), part(1))


def _times(k: int, f: Callable[[Any], Any], x: Any) -> Any:
    for _ in range(k):
        x = f(x)
    return x


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens, self.at = text, list(TOKEN.finditer(text)), 0

    def next(self, ahead: int = 0) -> str:
        return self.tokens[self.at + ahead][0] if self.at + ahead < len(self.tokens) else ""

    def accept(self, wanted: str) -> bool:
        found = self.next() == wanted
        self.at += found
        return found

    def expect(self, wanted: str, read: Callable[[], Expression]) -> Expression:
        if not self.accept(wanted):
            raise SyntaxError(f"{wanted!r} is missing in {self.text!r}")
        return read()

    def node(self, start: int, form: str, *parts: Expression) -> Expression:
        text = self.text[self.tokens[start].start() : self.tokens[self.at - 1].end()]
        return Expression(text, form, parts, self.tokens[start].start())

    def expression(self) -> Expression:
        start, whole = self.at, self.expression
        if self.accept("if"):
            return self.node(
                start, "if", whole(), self.expect("then", whole), self.expect("else", whole)
            )
        if self.accept("∃"):
            return self.node(
                start, "∃", self.atom(), self.expect("∈", self.application), self.expect(":", whole)
            )
        return self.binary(0)

    def binary(self, level: int) -> Expression:
        """Every operator associates to the right."""
        if level == len(_PRECEDENCE):
            return self.application()
        start, left, symbol = self.at, self.binary(level + 1), self.next()
        if symbol not in _PRECEDENCE[level] or self.next(1) == ")":
            return left
        return self.node(start, symbol, left, self.expect(symbol, lambda: self.binary(level)))

    def application(self) -> Expression:
        start, parts = self.at, [self.atom()]
        while self.next() not in _CLOSERS:
            parts.append(self.atom())
        return self.node(start, "apply", *parts) if parts[1:] else parts[0]

    def atom(self) -> Expression:
        start = self.at
        if self.accept("("):
            inner = self.expression()
            form = "section" if self.accept(":") else ""
            return self.expect(")", lambda: self.node(start, form, inner) if form else inner)
        if self.accept("["):
            items = [] if self.next() == "]" else [self.expression()]
            return self.expect("]", lambda: self.node(start, "list", *items))
        self.at += 1
        name, power = self.node(start, "name"), _POWERS.get(self.next())
        self.at += bool(power)
        return self.node(start, "power", name, parse(power)) if power else name


def parse(text: str) -> Expression:
    parser = _Parser(text)
    expression = parser.expression()
    if parser.next():
        raise SyntaxError(f"{parser.next()!r} is left over in {text!r}")
    return expression
