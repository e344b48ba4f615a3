"""What the Save menu makes, read by programs that are not ours."""

import re
import zipfile
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops, ImageSequence
from playwright.sync_api import expect
from pptx import Presentation
from pptx.enum.shapes import MSO_SHAPE_TYPE

from dropdigits import trace
from dropdigits.cli import main
from dropdigits.publish.built_site import from_disk
from dropdigits.publish.export import FILES
from tests.support.figure import Figure, violations
from tests.support.lms import Course
from tests.support.saving import choose, downloaded, pdf_pages, poppler, save
from tests.support.server import stalled

SVG = "{http://www.w3.org/2000/svg}"
WORDS = "héllo 你好 <b>&x Привет"


def sentences(figure, part=".head"):
    """What the page says at each frame."""
    said = figure.element.locator(f".words {part}")
    return [figure.seek(i) and said.inner_text() for i in range(figure.frameCount)]


def test_a_deck_has_a_slide_a_frame_in_shapes_that_keep_their_names(visit, page, site):
    figure = visit()
    assert not any(re.search("save|pptx|pdf|gif|sans", name) for name in site.requests)
    path = save(page, "PowerPoint")
    deck = Presentation(path)
    assert path.name == "dropping-digits-zipper-619288375-k6-slides.pptx"
    assert deck.slide_width * 9 == deck.slide_height * 16
    assert [slide.shapes.title.text for slide in deck.slides] == sentences(figure)
    notes = [slide.notes_slide.notes_text_frame.text for slide in deck.slides]
    assert notes == sentences(figure, ".detail")
    named = [{shape.name: shape for shape in slide.shapes} for slide in deck.slides]
    for slide, shapes in zip(deck.slides, named, strict=True):
        assert len(shapes) == len(slide.shapes)
        assert MSO_SHAPE_TYPE.PICTURE not in {shape.shape_type for shape in slide.shapes}
        assert shapes["Picture"].element.xpath(".//p:cNvPr/@descr")[0]
        runs = [r for s in slide.shapes for p in s.text_frame.paragraphs for r in p.runs]
        assert min(run.font.size.pt for run in runs) >= 12  # 24 px on a screen of 1080.
        program = [s.text_frame.text for n, s in shapes.items() if n.startswith("!!program")]
        assert len(program) == 6 and program[-1].endswith("(tail xs) (y:ys)")
    [cell] = [
        n for n, s in named[0].items() if s.text_frame.text == "6" and s.top != named[1][n].top
    ]
    assert all(cell in shapes for shapes in named[:4])  # Until it is popped.


@pytest.mark.full
@pytest.mark.parametrize("view", ["zipper", "spec", "greedy", "proof", "calculation", "puzzle"])
def test_every_view_gives_a_deck_and_a_pdf_in_which_words_stay_words(visit, page, view):
    figure = visit().set(view=view, digits=WORDS, k="2", goal="smallest")
    deck, pdf = Presentation(save(page, "PowerPoint")), save(page, "PDF")
    heads = sentences(figure)
    titles = [slide.shapes.title.text for slide in deck.slides]
    notes = {"greedy": 4, "proof": 2}.get(view, 0)  # They follow the last frame.
    assert (titles[: len(heads)], len(titles)) == (heads, len(heads) + notes)
    pages = ["".join(rows).replace(" ", "") for rows in pdf_pages(pdf)]
    assert all(head.replace(" ", "") in text for head, text in zip(titles, pages, strict=True))
    assert all(word in pages[0] for word in ("你好", "<b>&x"))
    assert poppler("pdfimages", "-list", pdf).count("\n") == 2  # The table's heading alone.


@pytest.mark.full
def test_a_pdf_refuses_words_that_it_cannot_write(visit, page):
    figure = visit()
    for words, named in [("a שלום", "שלום"), ("a नम", "नम")]:
        figure.type(words, 1)
        choose(page, "PDF")
        expect(page.get_by_text(f"cannot write “{' '.join(named)}”")).to_be_visible()


@pytest.mark.full
def test_a_worksheet_has_its_first_row_done_and_its_answers_apart(visit, page):
    figure = visit("#digits=958742&k=3")
    path = save(page, "Worksheet")
    sheet, answers = pdf_pages(path)
    rows = [
        f"{i} {f.rule} {f.k} {' '.join(f.xs) or 'empty'} {' '.join(f.ys) or 'empty'}"
        for i, f in enumerate(trace(3, "958742"))
    ][:-1]
    assert answers[-len(rows) - 1 :] == [*rows, "Result: 987"]
    assert sheet[-len(rows) - 1 : -1] == [rows[0], *map(str, range(1, len(rows)))]
    poppler("pdftoppm", "-r", "40", "-singlefile", "-png", path, path)
    printed = Image.open(f"{path}.png").convert("RGB")
    assert ImageChops.difference(printed, printed.convert("L").convert("RGB")).getbbox() is None
    figure.type('"ice cream" fig', 1)
    assert '0 push 1 empty "ice cream" fig' in pdf_pages(save(page, "Worksheet"))[0]
    figure.type("1234567890" * 2)
    choose(page, "Worksheet")
    expect(page.get_by_text("A worksheet has room for 16 elements")).to_be_visible()


@pytest.mark.full
def test_a_gif_loops_through_its_glides_in_under_2_mb(visit, page):
    visit()
    path = save(page, "GIF")
    with Image.open(path) as gif:
        assert gif.info["loop"] == 0 and path.stat().st_size < 2_000_000
        pictures = [(p.info["duration"], p.convert("RGB")) for p in ImageSequence.Iterator(gif)]
    rests = [picture for duration, picture in pictures if duration > 500]
    assert len(rests) == 16 and len({picture.tobytes() for _, picture in pictures}) > 100
    assert len({picture.crop((0, 0, 960, 80)).tobytes() for picture in rests}) == 16


@pytest.mark.full
def test_the_pages_open_from_disk_and_are_those_of_the_command(visit, page, new_page):
    visit("#digits=4%2C15%2C8%2C16&k=2&goal=smallest&view=greedy")
    for item, format in [("Recorded page", "recorded"), ("Offline page", "html")]:
        path, reader = save(page, item), new_page(offline=True)
        reader.goto(path.as_uri())
        assert Figure(reader).ready().result == "[4, 8]"
        unpacked = re.compile(r'(data-path="[^"]*">)[^<]+|recording="[^"]+"|<!-- dropd.*')
        saved = unpacked.sub(r"\1", path.read_text("utf-8"))
        given = ["4,15,8,16", "-k", "2", "--smallest", "--view", "greedy"]
        assert main(["export", "--format", format, "-o", str(path), *given]) == 0  # It is sealed.
        assert unpacked.sub(r"\1", path.read_text("utf-8")) == saved
    assert Figure(reader).type("6782334", 3).result == "2334"
    assert Presentation(save(reader, "PowerPoint")).slides[0].shapes.title.text


@pytest.mark.full
def test_a_scorm_package_grades_predicting_the_input_on_screen(visit, page, new_host, tmp_path):
    figure = visit("#digits=12&k=1&seed=7")
    own = save(page, "SCORM package", "each learner")
    assert own.name == "dropping-digits-predict-learner-scorm.zip"
    assert b'seed="learner"' in zipfile.ZipFile(own).read("index.html")
    lesson = save(page, "The lesson", "SCORM package")
    assert lesson.name == "dropping-digits-lesson-scorm.zip"
    assert b"a lesson" in zipfile.ZipFile(lesson).read("imsmanifest.xml")
    zipfile.ZipFile(save(page, "SCORM package", "for everyone")).extractall(tmp_path)
    figure.set(view="code")
    coding = save(page, "SCORM package")
    assert coding.name == "dropping-digits-code-scorm.zip"
    assert b"write solve" in zipfile.ZipFile(coding).read("imsmanifest.xml")
    lms = Course(new_host(tmp_path), page)
    lms.open().choose("push pop reverse")
    assert lms.close() == ("100", "completed")


@pytest.mark.full
def test_the_web_site_is_the_commands_and_serves_under_any_path(
    visit, page, new_host, export, tmp_path
):
    visit("#digits=2718281&k=3")
    archive = zipfile.ZipFile(save(page, "Web site"))
    archive.extractall(tmp_path / "site")
    host = new_host(tmp_path / "site", "/pluginfile.php/7/mod_resource/content/1/")
    page.goto(f"{host.url}lesson.html")
    assert Figure(page, "drop-digits >> nth=0").ready().error is None
    page.goto(host.url)
    assert Figure(page).ready().result == "8281"
    # A file that is saved from the copy holds the puzzle on screen, and not the copy's own.
    Figure(page).type("1924", 2)
    page.goto(save(page, "Recorded page").as_uri())
    assert Figure(page).ready().result == "94"
    folder = export("site")  # The ledger lets the command upgrade the folder.
    written = {file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file()}
    assert written == set(archive.namelist())


@pytest.mark.full
def test_the_offline_page_makes_the_other_files_with_no_network(new_page, export):
    page = new_page(offline=True)
    page.goto(export("html").as_uri())
    Figure(page).ready().type("1924", 2)
    assert b"imsmanifest" in save(page, "SCORM package", "each learner").read_bytes()
    page.goto(save(page, "Offline page").as_uri())
    assert Figure(page).ready().result == "94"
    Figure(page).type("3141592", 4)
    page.goto(save(page, "Recorded page").as_uri())
    assert Figure(page).ready().result == "592"


@pytest.mark.full
@pytest.mark.parametrize("view", ["zipper", "code"])
def test_the_menu_says_roughly_how_large_the_large_files_are(visit, page, view):
    visit(f"#view={view}")
    page.locator("[slot=actions] summary").click()
    expect(page.get_by_role("button", name="Web site")).to_be_visible()
    sizes = re.findall(r"(\d+) MB", page.locator("[slot=actions] details").inner_text())
    real = [len(FILES[name]({"view": view}, from_disk)) for name in ("html", "lesson html", "site")]
    real.insert(1, len(FILES["scorm"]({"view": view.replace("zipper", "predict")}, from_disk)))
    assert [int(size) * 1e6 for size in sizes] == pytest.approx(real, rel=0.12)


def test_the_menu_offers_what_suits_the_view(visit, page):
    figure, items = visit(), page.locator("[slot=actions] details button")
    page.locator("[slot=actions] summary").click()
    files = ["Recorded", "Offline", "SCORM", "The lesson", "Web site"]
    for view, names in {
        "zipper": ["PowerPoint", "PDF", "Worksheet", *files, "Picture", "GIF"],
        "puzzle": ["PowerPoint", "PDF", *files, "Picture"],
        "code": files[1:],
    }.items():
        figure.set(view=view)
        expect(items).to_have_text([re.compile(f"^{name}") for name in names])


@pytest.mark.full
def test_a_long_run_gets_its_limit_and_a_range(visit, page):
    visit().type("12" * 150, 140).seek(30)
    choose(page, "PowerPoint")
    expect(page.get_by_text("holds up to 200 frames")).to_be_visible()
    assert violations(page) == []
    page.get_by_label("To frame").fill("33")
    page.get_by_label("Language").select_option("es")
    path = downloaded(page, lambda: page.get_by_label("Al fotograma").press("Enter"))
    assert "frames30to33" in path.name and len(Presentation(path).slides) == 4


@pytest.mark.full
def test_work_can_be_cancelled_while_the_figure_still_steps(visit, page, site):
    figure, downloads = visit(), []
    page.on("download", lambda download: downloads.append(download.suggested_filename))
    site.faults["assets/exports-*"] = stalled
    for item in ("GIF", "Offline page"):
        choose(page, item)
        expect(page.locator(".saving progress")).to_be_visible()
        page.get_by_role("button", name="Cancel").click()
        expect(page.locator(".saving")).to_be_hidden()
    assert figure.seek(3).frame == 3
    assert [save(page, "PDF").name] == downloads


@pytest.mark.full
def test_a_frame_is_saved_as_an_svg_that_needs_nothing_else(visit, page):
    visit().type("<b>x</b> a&b z", 1).seek(1)
    source = save(page, "Picture", "This frame").read_bytes()
    image = ElementTree.fromstring(source)
    assert "<b>x</b> < a&b, so <b>x</b> is the hill foot: pop it." in image.itertext()
    assert "rgb(188, 61, 10)" in {rect.get("fill") for rect in image.iter(f"{SVG}rect")}
    assert not any(word in source for word in (b"var(", b"href", b"<style", b"currentcolor"))


@pytest.mark.full
def test_a_strip_holds_every_frame(visit, page):
    visit()
    image = ElementTree.parse(save(page, "Picture", "All frames")).getroot()
    assert len(image.findall(f"{SVG}g")) == 16
    width, height = Image.open(save(page, "Picture", "All frames", "PNG")).size
    assert width / height == pytest.approx(int(image.get("width")) / int(image.get("height")), 0.01)


@pytest.mark.parametrize("width, view", [(320, "zipper"), (1280, "zipper"), (1280, "code")])
@pytest.mark.full
def test_the_whole_menu_is_inside_the_figure(visit, page, width, view):
    page.set_viewport_size({"width": width, "height": 720})
    figure = visit(f"#view={view}")
    page.locator("[slot=actions] summary").click()
    expect(page.get_by_role("button", name="Offline page")).to_be_visible()
    whole = figure.frames_pass().element.bounding_box()
    menu = page.locator("[slot=actions] details > div").bounding_box()
    for start, length in [("x", "width"), ("y", "height")]:
        assert whole[start] <= menu[start] <= whole[start] + whole[length] - menu[length]


@pytest.mark.full
def test_a_saved_site_keeps_the_example_but_not_the_view_or_language(
    visit, page, new_host, tmp_path
):
    visit("#view=greedy&digits=40213&k=2&lang=es")
    zipfile.ZipFile(save(page, "Sitio web")).extractall(tmp_path)
    page.goto(f"{new_host(tmp_path).url}embed.html")
    figure = Figure(page).ready()
    assert (figure.digits, figure.view, figure.lang) == ("40213", "zipper", "")


def test_a_link_with_an_input_ignores_the_view_that_a_site_opens_on(page, new_host, export):
    host = new_host(export("site", "--view", "code"))
    page.goto(f"{host.url}embed.html#digits=6782334&k=3")
    assert (Figure(page).ready().view, Figure(page).result) == ("zipper", "8334")


@pytest.mark.parametrize("item", ["Offline page", "PowerPoint"])
@pytest.mark.full
def test_with_no_network_save_names_the_network(visit, page, site, item):
    site.headers["Cache-Control"] = "no-store"
    visit().says("Python is live")
    page.locator("[slot=actions] summary").click()
    button = page.locator("[slot=actions]").get_by_role("button", name=item)
    button.wait_for()
    site.close()
    button.click()
    expect(page.locator(".saving")).to_contain_text("The network may be down")


@pytest.mark.full
def test_a_picture_for_latex_is_one_cropped_page_with_no_headline(visit, page):
    visit("#digits=7553862&k=3&frame=4")
    path = save(page, "Picture", "PDF, cropped for LaTeX", "This frame")
    [rows] = pdf_pages(path)
    assert "hill foot" in " ".join(rows) and "pop it" not in " ".join(rows)
    poppler("pdftoppm", "-r", "72", "-png", "-singlefile", path, path.with_suffix(""))
    image = Image.open(path.with_suffix(".png")).convert("L")
    left, top, right, bottom = image.point(lambda grey: 255 * (grey < 250)).getbbox()
    assert max(left, top, image.width - right, image.height - bottom) < 12
