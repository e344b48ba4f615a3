"""Opens a plan's figure in its place, the way a teacher would have put it there."""

from functools import cache
from urllib.parse import urlencode

from dropdigits.publish import export, markup
from dropdigits.publish.built_site import from_disk
from dropdigits.publish.snippets import snippet

VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">'
# The lesson's figure for each view, and the section that holds it.
IN_LESSON = {
    "puzzle": ("play", "[view=puzzle]"),
    "spec": ("search", "[view=spec]"),
    "greedy": ("zipper", "[view=greedy]"),
    "proof": ("greedy", "[view=proof]"),
    "calculation": ("lists", "[view=calculation]"),
    "zipper": ("lists", "drop-digits"),
    "predict": ("write", "[view=predict]"),
    "code": ("write", "drop-digits:last-of-type"),  # It may go on to show the zipper.
}


def attributes_of(plan, random):
    common = {"view": plan.view, "goal": plan.goal, "lang": plan.lang}
    if plan.view == "own puzzle":
        return {**common, "view": "predict", "seed": "learner"}
    digits, k = plan.puzzle(random)
    section = {"section": random.choice("345")} if plan.view == "calculation" else {}
    return {**common, "digits": digits, "k": str(k), **section}


def _figure(plan, attributes):
    figure = markup.figure(attributes)
    return figure if plan.source == "recorded" else figure._replace(attributes=attributes)


def _course_page(visit, body):
    prose = "<p>Some notes for the course.</p>" * 3
    visit.page.goto(visit.course.page(f"{VIEWPORT}{prose}{body}{prose}"))


@cache
def _offline_page(lang, view):
    return export.FILES["html"]({"lang": lang, "view": view}, from_disk)


def page(visit, plan, attributes):
    visit.page.goto(markup.link(_figure(plan, attributes), visit.site.url))


def present(visit, plan, attributes):
    page(visit, plan, attributes)
    visit.settle()
    visit.element.locator("button.present").click()


def element(visit, plan, attributes):
    _course_page(visit, visit.site.script + markup.element(_figure(plan, attributes)))


def iframe(visit, plan, attributes):
    code = snippet("iframe", attributes, visit.site.url).code
    # Under another name, the recording is ignored.
    _course_page(visit, code.replace("recording=", "x=") if plan.source == "live" else code)


def standalone(visit, plan, attributes):
    _course_page(visit, snippet("standalone", attributes, "").code)


def offline(visit, plan, attributes):
    path = visit.folder / "offline.html"
    if plan.source == "recorded":
        path.write_bytes(export.FILES["recorded"](attributes, from_disk))
        return visit.page.goto(path.as_uri())
    path.write_bytes(_offline_page(plan.lang, "code" if plan.view == "code" else "zipper"))
    visit.page.goto(f"{path.as_uri()}#{urlencode(attributes)}")


def lesson(visit, plan, attributes):
    section, selector = IN_LESSON[plan.view]
    visit.selector = f"#{section} {selector} >> nth=0"
    visit.page.goto(f"{visit.site.url}lesson.html#lang={plan.lang}")
    visit.page.wait_for_selector(f"html[lang={plan.lang}] nav summary")
    reach_in_lesson(visit, section)


def reach_in_lesson(visit, section):
    """Goes to the section, and gives up on its questions until the figure is in sight."""
    visit.page.locator("nav summary").click()
    visit.page.locator(f'nav a[href="#{section}"]').click()
    while not visit.element.is_visible():
        question = visit.page.locator(f"#{section} .question:not(.closed)").first
        if question.count():
            name = question.get_attribute("id")
            question.locator("> div > .link").click()
            visit.page.wait_for_selector(f"#{name}.closed")
        else:
            visit.page.locator(f"#{section} summary").click()


PLACES = {
    open_.__name__: open_ for open_ in (page, present, element, iframe, standalone, offline, lesson)
}
