"""The shortest way from a learner's work to a score. The full run has the other ways."""

from tests.support.learner import learner
from tests.support.solutions import stack


def test_a_right_function_is_called_correct_and_scored(page, site):
    page.add_init_script("addEventListener('score', ({ detail }) => (window.score = detail))")
    learner(page, f"{site.url}embed.html#view=code").run(stack(), "Correct.")
    assert page.evaluate("score") == {"score": 1, "complete": True}
