"""Checks that a figure must pass in every host."""

from tests.support.figure import Figure


def figure_in(iframe):
    """The figure in an iframe, once it is ready."""
    iframe.content_frame.locator("drop-digits").wait_for()
    return Figure(iframe.element_handle().content_frame()).ready()


def steps_a_new_input(figure):
    """No recording holds this input, so only a live Python can pass."""
    figure.ready().type("3141592", 4)
    assert (figure.error, figure.result) == (None, "592")
    for _ in range(2):  # Use a key, as Playwright's clicks miss in a scaled cross-site frame.
        figure.button("Forward").press("Enter")
    figure.says("1 < 4, so 1 is the hill foot: pop it.")
    assert figure.state == {"rule": "pop", "k": 4, "xs": ["1", "3"], "ys": list("41592")}
