"""The Sphinx extension: `extensions = ["dropdigits.sphinx"]` gives a `drop-digits` directive,
and a role of that name for a link to a frame.
"""

import re
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import Any, cast

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.domains.std import StandardDomain
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import ReferenceRole, SphinxDirective
from sphinx.util.nodes import make_id
from sphinx.util.osutil import relative_uri

from .publish import doc_plugins, markup
from .publish.validation import check_frames, check_name
from .reading.errors import InputError, excerpt
from .version import __version__
from .words import say

_FOLDER = "_static/dropdigits/"
_KEY = "drop-digits"  # The key under which a node holds its figure's attributes.
_FRAME = "drop-digits-frame"  # The key for the frame of an author's sentence.
_LINK = "drop-digits-link"  # The key for the target of a link, as `name#5`.
_OWN_OPTIONS = ("caption", "class")  # Every other option is an attribute of the element.
_log = logging.getLogger(__name__)


class _AnyOption(dict[str, Callable[[str], Any]]):
    """Accepts any option, for `_figure` to check. Docutils would warn, and drop the figure."""

    def __missing__(self, _: str) -> Callable[[str | None], str]:
        return lambda value: value or ""


class DropDigits(SphinxDirective):
    """Leaves an empty paragraph, which `_fill_in` completes once the builder is known."""

    optional_arguments = 1
    has_content = True
    final_argument_whitespace = True
    option_spec = _AnyOption({"class": directives.class_option})

    def run(self) -> list[nodes.Node]:
        options = {name: value for name, value in self.options.items() if name not in _OWN_OPTIONS}
        node: nodes.Element = nodes.paragraph()
        node[_KEY] = {**dict(zip(["digits"], self.arguments, strict=False)), **options}
        node += self._sentences()
        self.set_source_info(node)
        if caption := self.options.get("caption"):
            node = self._with_caption(node, caption)
        elif name := self.options.get("name"):
            # Only an anchor for now: `_add_labels` makes the label.
            node["ids"].append(make_id(self.env, self.state.document, _KEY, name))
            self.state.document.set_id(node)
        node["classes"] += self.options.get("class", [])
        return [node]

    def _sentences(self) -> list[nodes.inline]:
        """Each paragraph is a frame, a colon and a sentence. `_figure` refuses any other."""
        sentences = []
        for paragraph in filter(None, re.split(r"\n\s*\n", "\n".join(self.content).strip())):
            frame, colon, text = paragraph.partition(":")
            inline, _ = self.state.inline_text(text.strip(), self.lineno)
            sentences.append(nodes.inline(paragraph, "", *inline))
            sentences[-1][_FRAME] = frame if colon and frame.isdecimal() else None
        return sentences

    def _with_caption(self, content: nodes.Element, text: str) -> nodes.figure:
        inline, problems = self.state.inline_text(text, self.lineno)
        caption = nodes.caption(text, "", *inline)
        figure = nodes.figure("", content, caption, *problems)
        self.set_source_info(caption)
        self.set_source_info(figure)
        if self.options.get("name"):
            self.add_name(figure)
        return figure


class FrameLink(ReferenceRole):
    """Leaves its text, which `_link` completes once the figures are known."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        frame = self.target.rpartition("#")[2]
        usual = say("markup.frame", self.config.language, frame=frame)
        node = nodes.inline(self.rawtext, self.title if self.has_explicit_title else usual)
        node[_LINK] = self.target
        self.set_source_info(node)
        return [node], []


def _runs_scripts(app: Sphinx) -> bool:
    """Whether the output can run scripts. An EPUB is HTML too, but is marked as embedded."""
    return app.builder.format == "html" and not getattr(app.builder, "embedded", False)


def _raw(html: str) -> nodes.raw:
    return nodes.raw("", html, format="html")


def _figure(node: nodes.paragraph, lang: str) -> markup.Figure:
    for name in node[_KEY].keys() - {"recording"}:
        check_name(name, *_OWN_OPTIONS)
    for sentence in cast(list[nodes.inline], node.children):
        if sentence[_FRAME] is None:
            raise InputError("command.badSentence", text=excerpt(sentence.rawsource))
        check_frames([sentence[_FRAME]], node[_KEY])
    return doc_plugins.document_figure(node[_KEY], lang)


def _figures(doctree: nodes.document) -> list[nodes.paragraph]:
    return [node for node in doctree.findall(nodes.paragraph) if _KEY in node]


def _complete(app: Sphinx, node: nodes.paragraph) -> None:
    figure = _figure(node, app.config.language)
    sentences = cast(list[nodes.inline], node.children)
    if not _runs_scripts(app):  # The sentences are about frames, which are not there.
        node[:] = [nodes.Text(figure.fallback)]
        return
    if figure.too_long:
        _log.info("drop-digits: %s", say("markup.leftOut"), location=node)
    opening, closing, _ = markup.element(figure).rpartition("</drop-digits>")
    # A `<p>` would close the paragraph that the element is in.
    spans = [
        (_raw(f'<span data-frame="{int(s[_FRAME])}"> '), s, _raw("</span>")) for s in sentences
    ]
    node[:] = [_raw(opening), *(part for span in spans for part in span), _raw(closing)]


def _link(app: Sphinx, node: nodes.inline, figures: list[nodes.paragraph]) -> None:
    name, mark, frame = node[_LINK].rpartition("#")
    if not mark:
        raise InputError("command.badRole", text=excerpt(node[_LINK]))
    # The `singlehtml` builder has every page in one tree, and a name may recur.
    named = [figure for figure in figures if figure[_KEY].get("name") == name]
    figure = max(named, key=lambda figure: figure.source == node.source, default=None)
    if figure is None:
        raise InputError("markup.noFigure", name=name)
    check_frames([frame], figure[_KEY])
    if _runs_scripts(app):
        target = escape((figure["ids"] or figure.parent["ids"])[-1])
        node.insert(0, _raw(f'<a class="reference" href="#{target}" data-frame="{int(frame)}">'))
        node.append(_raw("</a>"))


def _report(app: Sphinx, node: nodes.Element, error: InputError) -> None:
    _log.error("drop-digits: %s", error, location=node)
    app.statuscode = 1


def _fill_in(app: Sphinx, doctree: nodes.document, name: str) -> None:
    figures = _figures(doctree)
    for link in [node for node in doctree.findall(nodes.inline) if _LINK in node]:
        try:
            _link(app, link, figures)
        except InputError as error:
            _report(app, link, error)
    for node in figures:
        try:
            _complete(app, node)
        except InputError as error:
            _report(app, node, error)
            node.clear()
            del node[_KEY]


def _script_url(app: Sphinx, page: str, context: dict[str, Any]) -> str:
    path = _FOLDER + markup.SCRIPT
    if hasattr(app.builder, "implementation"):  # JSON and pickle, whose `pathto` does nothing.
        return relative_uri(app.builder.get_target_uri(page), path)
    return str(context["pathto"](path, resource=True))


def _add_script(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """The script goes in the body, which is the only part of a page that every theme renders."""
    if doctree and _runs_scripts(app) and (figures := _figures(doctree)):
        base = _script_url(app, page, context).removesuffix(markup.SCRIPT)
        loader = doc_plugins.script_tags(base, (node[_KEY] for node in figures))
        context["body"] += loader


def _note_figures(app: Sphinx, doctree: nodes.document) -> None:
    """Reread a page with figures on every build, so errors recur and upgrades take effect."""
    if _figures(doctree) or any(_LINK in node for node in doctree.findall(nodes.inline)):
        app.env.note_reread()


def _add_labels(app: Sphinx, env: BuildEnvironment) -> None:
    """Label each named figure that has no caption, unless its name is a label already.

    A name also keys an exercise's saved work, so it may recur on many pages. An ordinary label
    would then be a duplicate, which fails a strict build.
    """
    labels = cast(StandardDomain, env.get_domain("std")).anonlabels
    for page in sorted(env.reread_always):
        for node in _figures(env.get_doctree(page)):
            if node["ids"] and (name := node[_KEY].get("name")):
                labels.setdefault(nodes.fully_normalize_name(name), (page, node["ids"][0]))


def _copy_files(app: Sphinx, error: Exception | None) -> None:
    if error is None and _runs_scripts(app):
        doc_plugins.copy_files(Path(app.outdir, _FOLDER))


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_directive("drop-digits", DropDigits)
    app.add_role("drop-digits", FrameLink())
    app.connect("doctree-read", _note_figures)
    app.connect("env-updated", _add_labels)
    app.connect("doctree-resolved", _fill_in)
    app.connect("html-page-context", _add_script)
    app.connect("build-finished", _copy_files)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
