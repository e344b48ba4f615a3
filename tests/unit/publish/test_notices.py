"""The notices that travel with every copy of the runtime."""

import re

import pytest

from tooling.site.notices import notices

SECTIONS = dict(section.split("\n", 1) for section in re.split(r"\n\n={78}\n\n", notices([])))
PARTS = re.findall(r"^  (\S.*?)  +(\S.*?)  +https://", SECTIONS["The Python runtime"], re.M)
ASK_FOR_NO_NOTICE_OF_THEIR_OWN = ("0BSD", "public domain", "MPL-2.0")
TERMS = {
    "MIT": ["Permission is hereby granted", "shall be included in all copies", "NONINFRINGEMENT"],
    "BSD": ["Redistributions in binary form must reproduce", "POSSIBILITY OF SUCH DAMAGE"],
}


def test_the_notices_list_the_runtimes_components():
    assert {"Emscripten", "musl", "libffi", "mpdecimal", "Zstandard"} < dict(PARTS).keys()


@pytest.mark.parametrize(
    "name, licence", [part for part in PARTS if part[1] not in ASK_FOR_NO_NOTICE_OF_THEIR_OWN]
)
def test_each_part_comes_with_its_copyright_notice_and_its_terms(name, licence):
    text = " ".join(SECTIONS[name].split())
    assert re.search(r"Copyright (\([cC]\) |© )?(\d{4}|Meta)", text)
    assert all(term in text for term in TERMS.get(licence[:3], []))
