"""`dropdigits export` and `dropdigits embed`: from their arguments to a figure's attributes."""

from argparse import Namespace

from ..publish import export, markup, snippets
from ..publish.attributes import Attributes
from ..publish.validation import check_name, check_values
from ..reading.errors import InputError
from ..reading.settings import OPENING, Settings
from ..reading.text import split
from ..words import LANGUAGES, Phrase, language_code, say
from .puzzles import given_text, one_puzzle, print_note

# The attributes that have an option of their own, and the options that rule out setting them.
_OPTIONS = {
    "digits": ("digits", "file"),
    "k": ("k", "keep"),
    **{name: (name,) for name in ("view", "read", "seed", "lang")},
}


def _refuse_beside(option: str, args: Namespace, *others: str) -> None:
    """The option brings its own puzzle, so another that is given would be ignored."""
    for name in ("digits", "file", "k", "keep", "read", *others):
        if (value := getattr(args, name)) is not None and value is not False:
            other = {"digits": "INPUT", "k": "-k"}.get(name, f"--{name}")
            raise InputError("command.ownPuzzle", option=option, other=other)


def _seeded(args: Namespace) -> Settings:
    _refuse_beside("--seed", args)
    if args.view not in (None, "predict"):
        raise InputError("command.seedView", view=args.view)
    if not args.seed:
        raise InputError("predict.badSeed", text="")
    chosen = {"goal": "smallest" if args.smallest else None, "lang": args.lang}
    return {"view": "predict", "seed": args.seed} | {k: v for k, v in chosen.items() if v}


def _includes(note: object, key: str) -> bool:
    return isinstance(note, Phrase) and (
        note.key == key or any(_includes(part, key) for part in note.values.values())
    )


def _settings(args: Namespace) -> Settings:
    """The settings that the arguments give. With no input, they use the opening example."""
    if args.seed is not None:
        return _seeded(args)
    if args.digits is None and args.file is None:
        text = OPENING["digits"]
        args.k = OPENING["k"] if args.k is None else args.k
    else:
        text = given_text(args)
    puzzle = one_puzzle(args, text)
    found = split(text, args.read or "", guess=True)
    if _includes(found.note, "notes.column"):
        print_note(say("input.links.wholeTable"))
    if (args.k, args.keep) == (None, None) and found.guessed:
        text = puzzle.show(range(puzzle.n))  # A figure has a k, so it would take the other reading.
    # A tab at the start is an empty cell.
    settings = {"digits": text.rstrip() if "\t" in text else text.strip(), "k": str(puzzle.k)}
    chosen = {"goal": "smallest" if args.smallest else None, "view": args.view, "read": args.read}
    chosen["lang"] = args.lang
    return settings | {name: value for name, value in chosen.items() if value}


def language(tag: str) -> str:
    if language_code(tag) == "en" and not tag.lower().startswith("en"):
        print_note(say("command.noLanguage", tag=tag, codes=", ".join(LANGUAGES)))
    return language_code(tag)


def _take_assignments(args: Namespace) -> dict[str, str]:
    """The attributes of `--set`. One that has an option of its own is put there too."""
    assigned = dict(assignment.partition("=")[::2] for assignment in args.set)
    for name, value in assigned.items():
        check_name(name)
        options = _OPTIONS.get(name, ())
        is_goal = name == "goal" and args.smallest
        if is_goal or any(getattr(args, option) is not None for option in options):
            raise InputError("command.setTwice", name=name)
        if options:
            setattr(args, name, value)
    return assigned


def _attributes(args: Namespace) -> Attributes:
    assigned = _take_assignments(args)
    check_values(assigned, ["view", "read", "lang", "goal"])
    attributes = {**assigned, **_settings(args)}
    check_values(attributes, assigned)
    return attributes


def _with_own_figures(option: str, args: Namespace, *allowed: str) -> dict[str, str]:
    """The attributes of `--set`, for a page whose figures are not the teacher's."""
    assigned = _take_assignments(args)
    others = [f"--set {name}" for name in assigned if name not in allowed]
    if others := others + [f"--{name}" for name in ("view", "seed") if getattr(args, name)]:
        raise InputError("command.notFor", option=option, other=others[0])
    check_values(assigned, assigned)
    return assigned


def _lecture_choices(args: Namespace) -> Settings:
    assigned = _with_own_figures("--lecture", args, "digits", "k", "read", "goal", "lang", "theme")
    if any(given is not None for given in (args.digits, args.file)):
        return {**assigned, **_settings(args)}
    if args.keep is not None:
        raise InputError("command.oneInput")
    chosen = {"k": args.k, "goal": "smallest" * args.smallest, "lang": args.lang}
    return assigned | {name: value for name, value in chosen.items() if value}


def write(args: Namespace) -> None:
    if args.lesson:
        _refuse_beside("--lesson", args, "view", "seed", "smallest", "lecture")
        _with_own_figures("--lesson", args, "lang")
        if (format := f"lesson {args.format}") not in export.FILES:
            raise InputError("command.lessonFormat")
        export.write(format, args.output, {"lang": args.lang or "en"})
    elif args.lecture:
        if (format := f"lecture {args.format}") not in export.FILES:
            raise InputError("command.lectureFormat")
        export.write(format, args.output, _lecture_choices(args))
    else:
        export.write(args.format, args.output, _attributes(args))
    print(say("command.wrote", path=args.output))


def embed(args: Namespace) -> None:
    if args.base is None and args.form not in snippets.HOSTLESS:
        raise InputError("command.noBase")
    base = "" if args.base is None else markup.folder_address(args.base)
    code, needs_python = snippets.snippet(args.form, _attributes(args), base)
    print(code)
    if needs_python:
        print_note(say("markup.leftOut"))
