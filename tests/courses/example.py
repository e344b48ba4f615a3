"""A check of the docs' example, which needs no Python where the figure has a recording."""


def steps_the_example(figure):
    """The figure shows the docs' example, not the default one, and its button steps it."""
    figure.element.scroll_into_view_if_needed()
    assert (figure.ready().digits, figure.result) == ("6782334", "8334")
    figure.button("Forward").press("Enter")
    figure.until("e.frame === 1")
