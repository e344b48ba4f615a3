"""Each view against its reference pictures."""

import pytest

from dropdigits.scenes import VIEWS

from .cases import CASES, REFERENCES, STEPPER, draw_stepper, draw_views, reference


def assert_unchanged(drawn):
    changed = [name for name, svg in drawn.items() if svg != reference(name)]
    assert changed == [], "Review these pictures with: python3 build.py pictures"


def test_each_view_draws_its_reference_pictures(page, site):
    assert_unchanged(draw_views(page, site))


@pytest.mark.full
def test_the_stepper_draws_its_reference_picture(page, site):
    assert_unchanged(draw_stepper(page, site))


def test_every_view_has_a_case_and_every_reference_has_its_case():
    names = {*CASES, STEPPER}
    assert {name.partition("-")[0] for name in names} == set(VIEWS), "See tests/pictures/cases.py"
    assert {path.stem for path in REFERENCES.iterdir()} == names
