"""The MkDocs plugin: `plugins: [dropdigits]` makes plain `<drop-digits>` tags work."""

from functools import partial
from pathlib import Path
from typing import Any

from markdown import Extension, Markdown
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from .publish import doc_plugins
from .publish.markup import Figure, start_tag
from .publish.tags import Tag, frame_links, tags, with_figures
from .publish.validation import check_frames
from .reading.errors import InputError
from .words import say

_FOLDER = "assets/dropdigits/"
_log = get_plugin_logger(__name__)


class _AsBlock(Extension):
    """Makes the tag block-level, or Markdown would interpret asterisks and brackets in it."""

    def extendMarkdown(self, md: Markdown) -> None:
        md.block_level_elements.append("drop-digits")


def _location(page: Page, text: str) -> str:
    """The text's file and line. A text that is not in the file, as when included, has no line."""
    path = Path(page.file.abs_src_path or "")  # A generated page has no file.
    source = path.read_text(encoding="utf-8") if path.is_file() else ""
    before, found, _ = source.expandtabs(4).partition(text)
    return f"{page.file.src_uri}:{before.count(chr(10)) + 1}" if found else page.file.src_uri


def _figure(page: Page, config: MkDocsConfig, tag: Tag) -> Figure:
    lang = str(config.theme.get("language") or config.theme.locale)  # Material has "language".
    try:
        check_frames(tag.sentence_frames, tag.attributes)
        return doc_plugins.document_figure(tag.attributes, lang)
    except InputError as error:
        raise PluginError(f"{_location(page, tag.opening)}: drop-digits: {error}") from None


def _check_links(page: Page, html: str) -> None:
    """A page with no figure may use `data-frame` for something else."""
    figures = {tag.attributes.get("id"): tag.attributes for tag in tags(html)}
    for target, frame in frame_links(html) if figures else []:
        try:
            if target in figures:
                check_frames([frame], figures[target])
            elif f'id="{target}"' not in html:  # The id may be that of a wrapper.
                raise InputError("markup.noFigure", name=target)
            elif inside := next(tags(html.partition(f'id="{target}"')[2]), None):
                check_frames([frame], inside.attributes)
        except InputError as error:
            raise PluginError(f"{_location(page, f'#{target}')}: drop-digits: {error}") from None


def _with_script(html: str, url: str) -> str:
    """Add the script after the last figure, because some themes swap only a page's content."""
    found = list(tags(html))
    if not found:
        return html
    base, end = get_relative_url(_FOLDER, url), found[-1].end
    loader = doc_plugins.script_tags(base, (tag.attributes for tag in found))
    return html if loader in html else html[:end] + loader + html[end:]


class Plugin(BasePlugin):  # type: ignore[type-arg,no-untyped-call]
    def on_config(self, config: MkDocsConfig) -> None:
        config["markdown_extensions"].append(_AsBlock())
        self._start_tags: set[bytes] = set()  # Of the figures that this build has completed.

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, **_: Any) -> str:
        def complete(tag: Tag) -> Figure:
            figure = _figure(page, config, tag)
            if figure.too_long:
                _log.info(f"{_location(page, tag.opening)}: {say('markup.leftOut')}")
            self._start_tags.add(start_tag(figure.attributes).encode())
            return figure

        completed = with_figures(html, complete)
        _check_links(page, html)
        return completed

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        """A theme may add figures that were never this page's content, as in a blog's excerpts."""
        return _with_script(with_figures(output, partial(_figure, page, config)), page.url)

    @event_priority(-100)  # After the other plugins.
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        """Another plugin may write pages itself, with our figures in them, as print-site does."""
        site = Path(config.site_dir)
        doc_plugins.copy_files(site / _FOLDER)
        for path in filter(Path.is_file, site.rglob("*.html")):
            content = path.read_bytes()
            if any(start in content for start in self._start_tags):
                url = path.relative_to(site).as_posix()
                path.write_bytes(_with_script(content.decode(), url).encode())
