"""The Save menu, and Poppler to read its PDFs."""

import re
import subprocess


def choose(page, item):
    page.locator("[slot=actions] summary").click()
    page.locator("[slot=actions]").get_by_role(
        "button", name=re.compile("^" + " ".join(item.split()))
    ).click()


def downloaded(page, act):
    """Call `act`, and return the file that it downloads, under its suggested name."""
    with page.expect_download() as download:
        act()
    path = download.value.path()
    return path.rename(path.with_name(download.value.suggested_filename))


def save(page, item, *options):
    """`options` are the answers to the question that the item asks, if it asks one."""

    def act():
        choose(page, item)
        for option in options:
            page.get_by_role("radio", name=option).check()
        if options:
            page.locator(".saving").locator(".primary").click()

    return downloaded(page, act)


def poppler(tool, *arguments):
    done = subprocess.run([tool, *arguments], capture_output=True, check=True, encoding="utf-8")
    assert done.stderr == ""
    return done.stdout


def pdf_pages(path):
    """The text of each page, as a list of lines with whitespace collapsed."""
    pages = poppler("pdftotext", "-layout", path, "-").split("\f")[:-1]
    return [[" ".join(row.split()) for row in page.splitlines() if row.strip()] for page in pages]
