"""What people do. An action chooses with `random`, and returns what it did, if anything."""

from playwright.sync_api import expect

from .plans import SCREENS

PICTURE = ".picture .piece, .term"


def _some(visit, random, selector):
    """The middle of one of the visible matches, once it is in sight, and its name."""
    nodes = f"[...element.shadowRoot.querySelectorAll({selector!r})].filter(isSeen)"
    return visit.aim(nodes, random.random())


def _press(visit, x, y, count=1):
    if visit.is_touched:
        for _ in range(count):
            visit.page.touchscreen.tap(x, y)
    else:
        visit.page.mouse.click(x, y, click_count=count)


def _focus(visit):
    stage = visit.element.locator(".stage").first
    return stage.count() and (stage.focus() or True)


def point(visit, random):
    """Moves the pointer across the picture."""
    names = []
    for _ in range(4):
        if target := _some(visit, random, PICTURE):
            visit.page.mouse.move(*target[:2])
            names.append(target[2])
    return names and f"point at {', '.join(names)}"


def click_picture(visit, random):
    if target := _some(visit, random, f"{PICTURE}, .sheet button"):
        _press(visit, *target[:2])
        return f"click {target[2]} in the picture"


def click(visit, random, count=1):
    # The others open something outside the figure, and have tests of their own.
    inside = "!control.matches('.open, select') && control.getRootNode() !== document"
    if target := visit.aim(f"controlsOf(element).filter(control => {inside})", random.random()):
        _press(visit, *target[:2], count)
        return f"{'double-' * (count - 1)}click {target[2]}"


def double_click(visit, random):
    return click(visit, random, 2)


def answer(visit, random):
    """Answers a few questions of the exercise rightly, or crosses out a few bars."""
    done = []
    for _ in range(random.randint(1, 6)):
        rule = visit.js("element.state?.rule")
        index = ["push", "pop", "drop", "reverse", rule].index(rule) + 1
        if target := _some(visit, random, f".choice:nth-child({index}), .crosses button"):
            _press(visit, *target[:2])
            visit.js("element.ready")
            done.append(target[2].split()[0])
    return done and f"choose {', '.join(done)}"


def drag(visit, random):
    """Drags a finger along the scrubber."""
    target = _some(visit, random, ".scrubber input")
    if target and visit.is_touched:
        x, y, _ = target
        by = random.choice([-1, 1]) * random.randint(20, 60)
        visit.swipe((x, y), (x + by, y))
        return f"drag the scrubber by {by} px"


def hold_key(visit, random):
    key, repeats = random.choice(["ArrowRight", "ArrowRight", "ArrowLeft"]), random.randint(1, 12)
    if _focus(visit):
        for _ in range(repeats):
            visit.page.keyboard.down(key)
            visit.js("advance(33)")
        visit.page.keyboard.up(key)
        return f"hold {key} for {repeats} repeats"


def jump(visit, random):
    key = random.choice(["End", "Home", "n", "n"])
    if _focus(visit):
        visit.page.keyboard.press(key)
        return f"press {key}"


def type_while_moving(visit, random):
    digits, k = (visit.element.locator(f"#{name}:not([readonly])") for name in ("digits", "k"))
    if not (digits.is_visible() and _focus(visit)):
        return None
    visit.page.keyboard.press("ArrowRight")
    visit.js("element.ready.then(() => advance(300))")
    text, count = visit.plan.puzzle(random)
    digits.fill(text)
    k.fill(str(count))
    k.press("Enter")
    expect(visit.element).to_have_attribute("digits", text)
    expect(visit.element).to_have_attribute("k", str(count))
    return f"step, and type {text} with k = {count}"


def resize(visit, random):
    """Turns a phone or a tablet round, or gives a window another size."""
    width, height = visit.page.viewport_size.values()
    width, height = (height, width) if visit.is_touched else random.choice([*SCREENS.values()])
    if not visit.js("document.fullscreenElement && 1") or visit.is_touched:
        visit.resize(width, height)
        return f"resize to {width}×{height}"


def _choose_in_header(visit, selector, random):
    links = visit.page.locator(selector)
    is_covered = visit.js("element.present")
    return links.count() and not is_covered and links.nth(random.randrange(links.count()))


def change_view(visit, random):
    if link := _choose_in_header(visit, "header nav .menu a", random):
        visit.page.locator("header nav summary").click()
        link.click()
        return f"choose the view {link.text_content()}"


def change_language(visit, random):
    if option := _choose_in_header(visit, ".languages option", random):
        lang = option.get_attribute("value")
        visit.page.locator(".languages select").select_option(lang)
        expect(visit.element.locator(".root").first).to_have_attribute("lang", lang)
        return f"choose the language {lang}"


def reload(visit, _):
    visit.page.reload()
    visit.return_to_figure()
    return "reload"


def go_back(visit, _):
    visit.page.go_back()
    if visit.page.url == "about:blank":
        visit.page.go_forward()
    visit.return_to_figure()
    return "go Back"


# Each action, with how often it is chosen. The last two start Python again, which is slow.
ACTIONS = {
    point: 4,
    click_picture: 3,
    click: 6,
    double_click: 2,
    answer: 3,
    drag: 2,
    hold_key: 4,
    jump: 4,
    type_while_moving: 2,
    resize: 2,
    change_view: 2,
    change_language: 1,
    reload: 0.7,
    go_back: 0.7,
}
