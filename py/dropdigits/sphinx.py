"""The Sphinx extension: `extensions = ["dropdigits.sphinx"]` gives a `drop-digits` directive."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.typing import ExtensionMetadata

from .publish import doc_plugins, markup
from .publish.attributes import ATTRIBUTES
from .reading.errors import InputError
from .version import __version__
from .words import say

_FOLDER = "_static/dropdigits/"
_KEY = "drop-digits"  # The key under which a node holds its figure's attributes.
# Furo's theme switch does not set `color-scheme`, which a figure follows.
_THEME_STYLE = """<style>
[data-theme="light"] drop-digits { color-scheme: light }
[data-theme="dark"] drop-digits { color-scheme: dark }
</style>"""
_log = logging.getLogger(__name__)


class _AnyOption(dict[str, Callable[[str], Any]]):
    """Accepts any option, for `_figure` to check. Docutils would warn, and drop the figure."""

    def __missing__(self, _: str) -> Callable[[str | None], str]:
        return lambda value: value or ""

    def __bool__(self) -> bool:
        return True


class DropDigits(SphinxDirective):
    """Leaves an empty paragraph, which `_fill_in` completes once the builder is known."""

    optional_arguments = 1
    final_argument_whitespace = True
    option_spec = _AnyOption()

    def run(self) -> list[nodes.Node]:
        node = nodes.paragraph()
        node[_KEY] = {**dict(zip(["digits"], self.arguments, strict=False)), **self.options}
        self.set_source_info(node)
        return [node]


def _runs_scripts(app: Sphinx) -> bool:
    """Whether the output can run scripts. An EPUB is HTML too, but is marked as embedded."""
    return app.builder.format == "html" and not getattr(app.builder, "embedded", False)


def _figure(attributes: dict[str, str], lang: str) -> markup.Figure:
    for name in attributes.keys() - set(ATTRIBUTES):
        raise InputError("markup.badAttribute", name=name, names=", ".join(ATTRIBUTES[:-1]))
    return doc_plugins.document_figure(attributes, lang)


def _figures(doctree: nodes.document) -> list[nodes.paragraph]:
    return [node for node in doctree.findall(nodes.paragraph) if _KEY in node]


def _fill_in(app: Sphinx, doctree: nodes.document, name: str) -> None:
    for node in _figures(doctree):
        try:
            figure = _figure(node[_KEY], app.config.language)
        except InputError as error:
            _log.error("drop-digits: %s", error, location=node)
            app.statuscode = 1
            del node[_KEY]
            continue
        if figure.too_long and _runs_scripts(app):
            _log.info("drop-digits: %s", say("markup.leftOut"), location=node)
        html = nodes.raw("", markup.element(figure), format="html")
        node.append(html if _runs_scripts(app) else nodes.Text(figure.fallback))


def _add_script(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    if doctree and _runs_scripts(app) and (figures := _figures(doctree)):
        base = context["pathto"](_FOLDER + markup.SCRIPT, resource=True).removesuffix(markup.SCRIPT)
        loader = doc_plugins.script_tags(base, (node[_KEY] for node in figures))
        context["metatags"] = context.get("metatags", "") + loader + _THEME_STYLE


def _note_figures(app: Sphinx, doctree: nodes.document) -> None:
    """Reread a page with figures on every build, so errors recur and upgrades take effect."""
    if _figures(doctree):
        app.env.note_reread()


def _copy_files(app: Sphinx, error: Exception | None) -> None:
    if error is None and _runs_scripts(app):
        doc_plugins.copy_files(Path(app.outdir, _FOLDER))


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_directive("drop-digits", DropDigits)
    app.connect("doctree-read", _note_figures)
    app.connect("doctree-resolved", _fill_in)
    app.connect("html-page-context", _add_script)
    app.connect("build-finished", _copy_files)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
