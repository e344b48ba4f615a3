"""The MkDocs plugin: `plugins: [dropdigits]` makes plain `<drop-digits>` tags work."""

from functools import partial
from pathlib import Path
from typing import Any

from markdown import Extension, Markdown
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, get_plugin_logger
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from .publish import doc_plugins
from .publish.markup import Figure
from .publish.tags import Tag, tags, with_figures
from .reading.errors import InputError
from .words import say

_FOLDER = "assets/dropdigits/"
_log = get_plugin_logger(__name__)


class _AsBlock(Extension):
    """Makes the tag block-level, or Markdown would interpret asterisks and brackets in it."""

    def extendMarkdown(self, md: Markdown) -> None:
        md.block_level_elements.append("drop-digits")


def _location(page: Page, tag: Tag) -> str:
    """The tag's file and line. A tag that is not in the file, as when included, has no line."""
    before, found, _ = page.file.content_string.expandtabs(4).partition(tag.opening)
    return f"{page.file.src_uri}:{before.count(chr(10)) + 1}" if found else page.file.src_uri


def _figure(page: Page, lang: str, tag: Tag) -> Figure:
    try:
        figure = doc_plugins.document_figure(tag.attributes, lang)
    except InputError as error:
        raise PluginError(f"{_location(page, tag)}: drop-digits: {error}") from None
    if figure.too_long:
        _log.info(f"{_location(page, tag)}: {say('markup.leftOut')}")
    return figure


class Plugin(BasePlugin):  # type: ignore[type-arg,no-untyped-call]
    def on_config(self, config: MkDocsConfig) -> None:
        config["markdown_extensions"].append(_AsBlock())

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, **_: Any) -> str:
        found = list(tags(html))
        if not found:
            return html
        lang = str(config.theme.get("language") or config.theme.locale)  # Material has "language".
        html = with_figures(html, partial(_figure, page, lang))
        # The script goes in the content, not the head, because some themes swap only the content.
        base = get_relative_url(_FOLDER, page.url)
        return html + doc_plugins.script_tags(base, (tag.attributes for tag in found))

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        doc_plugins.copy_files(Path(config.site_dir, _FOLDER))
