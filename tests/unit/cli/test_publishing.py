"""`--set`, and the forms and fallbacks of `embed`."""

import pytest

from dropdigits.cli import main
from dropdigits.publish.tags import tags
from tests.support.command import run


@pytest.fixture
def embed(capsys):
    def run(*arguments, status=0):
        assert main(["embed", "--base", "/dd/", "--as", "element", *arguments]) == status
        printed, said = capsys.readouterr()
        return said if status else next(tags(printed))

    return run


def test_set_gives_any_attribute_and_the_recording_follows_it(embed):
    given = ["view=calculation", "section=5", "frame=29", "show=caption program", "locked", "k=2"]
    tag = embed("7553862", *(part for one in given for part in ("--set", one)))
    wanted = dict(one.partition("=")[::2] for one in given)
    assert wanted.items() <= tag.attributes.items()
    assert tag.content == "A calculation of gsolve, the linear algorithm, shown on 7553862."


@pytest.mark.parametrize(
    "assignment, cause",
    [
        ("colour=red", "no attribute “colour”"),
        ("recording=1.x", "no attribute “recording”"),
        ("show=caption buttons", "no part “buttons”"),
        ("theme=pink", "light, dark"),
        ("locked=maybe", "true, 1, false, 0"),
        ("frame=9", "frames are 0 to 8"),
        ("frame=-1", "no frame “-1”"),
        ("loop=5-2", "a later one"),
        ("loop=2-50", "no frame “50”"),
        ("section=4", "for these views: calculation"),
        ("view=zip", "zipper"),
        ("goal=most", "largest, smallest"),
        ("lang=xx", "en, es, zh"),
        ("k=1", "given twice"),
    ],
)
def test_a_bad_name_or_value_is_refused_with_its_cause(embed, assignment, cause):
    assert cause in embed("7553862", "-k", "3", "--set", assignment, status=2)


def test_the_fallback_fits_the_view_and_keeps_a_question_open(embed):
    assert embed("7553862", "-k", "0", "--view", "proof").content.startswith(
        "A game: cross out any 1 of 7553862."
    )
    assert "answer" not in embed("7553862", "-k", "3", "--set", "ask").content


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("--format html --lecture", "needs --format recorded"),
        ("--format recorded --lecture --view greedy", "leave out --view"),
        ("--format recorded --lecture --set ask", "leave out --set ask"),
        ("--format html --lesson --set frame=2", "leave out --set frame"),
    ],
)
def test_a_page_with_its_own_figures_refuses_what_it_would_ignore(
    arguments, cause, tmp_path, capsys
):
    assert main(["export", "-o", str(tmp_path / "out.html"), *arguments.split()]) == 2
    assert cause in capsys.readouterr().err


def test_a_link_that_holds_a_table_of_names_says_so():
    embed = ("embed", "-k", "1", "--as", "link", "--base", "https://example.edu/dd/")
    assert "with any names in it" in run(*embed, "Name,Mark\nAnn,67\nBo,82")[2]
    assert "names" not in run(*embed, "Mark\n67\n82")[2]
