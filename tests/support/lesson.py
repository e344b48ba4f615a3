"""A page object for the lesson."""

from playwright.sync_api import expect

from .learner import Learner

# A right answer to each question, in order: the bars to tap, or the option to choose.
ANSWERS = {
    "play": [0, 1, 3],
    "search": "About 60,000",
    "rise": [3],
    "fall": [3],
    "foot": [4],
    "greedy": "No",
    "zipper": "At the 3",
    "order": [2, 1, 0],
    "tail": [3, 4],
    "linear": "2",
}


class Lesson:
    def __init__(self, page):
        """`page` may be a frame."""
        self.page = page

    def question(self, name):
        return self.page.locator(f"#question-{name}")

    def figure(self, view):
        return Learner(self.page, f"[view={view}]").ready()

    def give(self, name, answer):
        if isinstance(answer, str):
            self.question(name).get_by_role("button", name=answer, exact=True).press("Enter")
        for bar in [] if isinstance(answer, str) else answer:
            self.question(name).locator(".sheet button").nth(bar).press("Enter")
            Learner(self.page, f"#question-{name} drop-digits").ready()
        return self

    def told(self, name, text):
        expect(self.question(name).locator(".feedback")).to_contain_text(text)
        return self

    def answer(self, *names):
        for name in names or ANSWERS:
            self.give(name, ANSWERS[name]).told(name, "Correct.")
        return self

    def skip(self, name):
        self.question(name).get_by_role("button", name="Show the answer").press("Enter")
        return self.told(name, "The answer:")

    def go(self, title):
        self.page.locator("nav summary").click()
        self.page.get_by_role("link", name=title).click()
        return self

    def has_done(self, count):
        expect(self.page.locator("nav summary")).to_contain_text(f"{count} of 12 done")
        return self
