"""A figure with live Python, to compare with a figure that steps from a recording."""

from tests.support.figure import Figure

_SHOWN = """({ state, frameCount, result, shadowRoot: root }) => ({
    state, frameCount, result,
    plot: root.querySelector(".scrubber svg")?.innerHTML.match(/ (d|cx)="[^"]*"/g),
    notes: root.querySelector(".extras").textContent,
})"""


class Twin:
    """One page serves every visit, so that its Python starts only once."""

    def __init__(self, page, site):
        self._page, self._site = page, site

    def differences(self, visit, seen):
        # An exercise keeps its own frame, and the lesson leaves parts of its figures out.
        is_comparable = seen["view"] != "predict" and visit.plan.place != "lesson"
        if visit.plan.source != "recorded" or not seen["state"] or not is_comparable:
            return []
        if self._page.url == "about:blank":
            self._page.goto(f"{self._site.url}embed.html")
        names = ("view", "digits", "k", "goal", "crossed", "section", "lang")
        attributes = {name: seen[name] for name in names}
        live = Figure(self._page).set(**attributes).seek(seen["frame"]).js(_SHOWN)
        recorded = visit.element.evaluate(_SHOWN)
        if recorded["state"] != seen["state"]:  # It is playing, and has moved on.
            return []
        if seen["mayShowNote"]:  # Present shows the notes on the stage.
            del live["notes"]
        return [
            f"a recording differs from Python: its {name} is {recorded[name]}, and not {live[name]}"
            for name in live
            if recorded[name] != live[name]
        ]
