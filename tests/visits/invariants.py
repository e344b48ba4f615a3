"""What must hold after every action. Each function yields the faults in one observation."""

import re
from unicodedata import east_asian_width

from tests.support.oracle import Puzzle
from tests.support.wording import catalogue

ALWAYS_WHOLE = 8  # A label of up to so many columns fits on any screen.
COLUMN = 7.4  # The width of one in the picture's smallest font.
# The messages that invite an action, and what the figure must have for that action to work.
INVITATIONS = {
    "puzzle.start.detail": "canCross",
    "puzzle.playing.detail": "canCross",
    "proof.tooFew.detail": "canCross",
    "proof.challenge.detail": "canCross",
    "figure.side.ask": "hasTerms",
}
# The refusals that a visit can meet: it may take an input to a view that has a limit.
REFUSALS = [
    *(f"{view}.tooLong" for view in ("puzzle", "proof", "calculation")),
    *("proof.largeK", "calculation.tooMany"),
]


def _says(text, lang, key):
    """Whether the text holds the longest run of plain words in a message."""
    return max(re.split(r"[{}]", catalogue(lang)[key]), key=len).strip() in text


def _columns(label):
    return sum(2 if east_asian_width(c) in "WF" else 1 for c in label)


def _puzzle(seen):
    return Puzzle.read(seen["digits"], seen["k"], seen["goal"])


def _spell(drawn, labels):
    """Whether these are the labels, each whole or shortened."""
    return len(drawn) == len(labels) and all(
        label.startswith(text.removesuffix("…")) for text, label in zip(drawn, labels, strict=True)
    )


def _is_part(drawn, labels):
    return any(_spell(drawn, labels[i : i + len(drawn)]) for i in range(len(labels) + 1))


def no_error(seen):
    if seen["error"] and not any(_says(seen["error"], seen["lang"], key) for key in REFUSALS):
        yield f"the figure reports an error: {seen['error']}"


def state_is_right(seen):
    puzzle, view = _puzzle(seen), seen["view"]
    result = Puzzle.read(seen["result"], 0, "").labels
    if result != puzzle.best():
        yield f"the result is wrong: {result}, and not {puzzle.best()}"
    if view in ("zipper", "predict", "greedy"):
        states = list(puzzle.gsteps() if view == "greedy" else puzzle.gsolve())
        if (seen["frameCount"], seen["state"]) != (len(states), states[seen["frame"]]):
            yield f"the state is wrong: {seen['state']}, and not {states[seen['frame']]}"


def picture_is_right(seen):
    """The picture against the state, which `state_is_right` has checked."""
    state, view = seen["state"], seen["view"]
    if not seen["texts"]:  # A question of the lesson hides all but the bars.
        return
    bars = [bar["label"] for bar in seen["bars"] if not bar["dropped"]]
    if view in ("zipper", "predict", "greedy"):
        counts = [text["label"] for text in seen["texts"] if text["label"].startswith("k = ")]
        if counts != [f"k = {state['k']}"]:
            yield f"k is drawn wrongly: {counts}, and not {state['k']}"
        row = state["xs"][::-1] + state["ys"]
        if not (_is_part(bars, row) or _is_part(bars[1:], row)):  # The first may be pinned.
            yield f"the bars are drawn wrongly: {bars}, for {row}"
    if view in ("zipper", "predict"):
        # The last frame has only the result, in the place of ys.
        top = next((text["y"] for text in seen["texts"] if text["label"] == "xs"), 0)
        for side, is_below in (("xs", False), ("ys", True)):
            row = [cell["label"] for cell in seen["cells"] if (cell["y"] > top) == is_below]
            is_right = _spell(row, state[side][: len(row)]) and bool(row) == bool(state[side])
            is_answer = side == "xs" and seen["asksForTaps"]  # The lesson draws what was tapped.
            if not (is_right or is_answer or "?" in row):
                yield f"{side} is drawn wrongly: {row}, for {state[side]}"
    if view in ("puzzle", "proof") and not _spell(bars, state["ys"]):
        yield f"the bars are drawn wrongly: {bars}, for {state['ys']}"


def labels_are_whole(seen):
    labels = _puzzle(seen).labels
    widest = max(map(_columns, labels))
    has_room = (len(labels) + 1) * (widest * COLUMN + 12) < seen["width"] - 200
    # A calculation borrows digits for a case that the input never reaches.
    borrowed = "0123456789" if seen["view"] == "calculation" else ""
    for text in set(seen["labels"]) - {*labels, *borrowed, "", "…", "?"}:
        meant = [label for label in labels if label.startswith(text.removesuffix("…"))]
        if has_room or all(_columns(label) <= ALWAYS_WHOLE for label in meant):
            yield f'a label is shortened: "{text}"'


def invitations_work(seen):
    for key, needs in INVITATIONS.items():
        if _says(seen["prose"], seen["lang"], key) and not seen[needs]:
            yield f"the text invites an action that does nothing: {key}"


def _is_greedy_note(seen):
    """In Present, greedy's notes follow its last frame. They have examples of their own."""
    has_k = any(text["label"].startswith("k = ") for text in seen["texts"])
    return seen["view"] == "greedy" and seen["mayShowNote"] and not has_k


def faults_in(seen):
    found = [*seen["faults"], *no_error(seen), *invitations_work(seen)]
    if seen["state"] and not seen["error"]:
        found += state_is_right(seen)
        if not _is_greedy_note(seen):
            found += [*picture_is_right(seen), *labels_are_whole(seen)]
    return found
