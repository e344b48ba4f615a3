"""Facts that a recorded call shows directly, each of which is a fault in itself."""

import ast
import re

from ...words import Phrase
from ..runner.meter import Overrun
from .run import Run, is_within

MIN_PASSES = 5
STRING_METHODS = ("replace", "join", "strip", "lstrip", "rstrip")


def slip(run: Run) -> Phrase | None:
    """A statement that has run, and that cannot do what it was written for."""
    ran = {step.line for step in run.record.steps}
    loops: list[ast.For | ast.While] = [*run.nodes(ast.For), *run.nodes(ast.While)]
    ends = {loop.body[-1] for loop in loops if "continue" not in ast.unparse(loop)}
    for node in run.nodes(ast.Expr, ast.Assign, ast.Return, ast.Break):
        match node:
            case ast.Expr(ast.Attribute()):
                key = "uncalled"
            case ast.Expr(ast.BinOp() | ast.Subscript() | ast.Compare()):
                key = "unused"
            case ast.Expr(ast.Call(ast.Attribute(attr=name))) if name in STRING_METHODS:
                key = "unused"
            case ast.Assign() if re.search(r"\w *=[-+] ", run.source.split("\n")[node.lineno - 1]):
                key = "assigns"
            case ast.Return() | ast.Break() if node in ends:
                key = "leaves"
            case _:
                continue
        if node.lineno in ran:
            return Phrase(f"judge.evidence.{key}", {"line": node.lineno})
    return None


def stuck_loop(run: Run) -> Phrase | None:
    """A `while` loop that was still going at the end of the record, with its test unchanged."""
    steps = run.record.steps
    for loop in reversed([*run.nodes(ast.While)]):
        tests = [
            s for s in steps[len(steps) // 2 :] if s.line == loop.lineno and s.held is not None
        ]
        is_going = all(step.held and step.call == tests[0].call for step in tests)
        if len(tests) < MIN_PASSES or not is_going or not isinstance(run.record.error, Overrun):
            continue
        used = {node.id for node in ast.walk(loop.test) if isinstance(node, ast.Name)}
        # A shortened text, or an object's, says nothing about the value.
        same = {
            name: value.text
            for name, value in tests[0].variables.items()
            if all(step.variables.get(name) == value for step in tests)
            and not re.search(r"\.\.\.|<", value.text)
        }
        shown = ", ".join(f"{name} = {text}" for name, text in same.items() if name in used)
        if shown and used & tests[0].variables.keys() <= same.keys():
            key = "stuck" if len(same) == len(tests[0].variables) else "unmoved"
            return Phrase(f"judge.evidence.{key}", {"line": loop.lineno, "values": shown})
    return None


def shrunk_list(run: Run) -> Phrase | None:
    """A `for` loop that went on after the list that it walks over had lost an item."""
    for loop in run.nodes(ast.For):
        code, first = ast.unparse(loop.iter), None
        for step in run.record.steps:
            if not is_within(step.line, loop):
                first = None
            elif step.line == loop.lineno:
                first = first or step
                for name, now in step.variables.items():
                    was = first.variables.get(name, now)
                    skips = code in (name, f"enumerate({name})") and not now.is_string
                    overruns = f"len({name})" in code and isinstance(run.record.error, IndexError)
                    if (skips or overruns) and len(now.digits or "") < len(was.digits or ""):
                        key = "judge.evidence.skips" if skips else "judge.evidence.overruns"
                        return Phrase(key, {"line": loop.lineno, "name": name})
    return None


def negative_index(run: Run) -> Phrase | None:
    """A test that held for an item at `i` or `i - 1`, when that index had run off the front."""
    for step in run.record.steps:
        for code, _ in step.operands if step.held else ():
            for index, name, less in re.findall(r"\[((\w+)( - 1)?)\]", code):
                values = [s.variables[name].number for s in run.record.steps if name in s.variables]
                value = step.variables[name].number if name in step.variables else None
                if value is not None and value < bool(less) and (less or len({*values}) > 1):
                    return Phrase("judge.evidence.negative", {"line": step.line, "code": index})
    return None
