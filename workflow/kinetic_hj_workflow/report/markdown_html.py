"""A Markdown page of the repository as a section of the report, with its formulas typeset.

Only our own pages come here. A user's text goes straight into the HTML template, which escapes it.
"""

import posixpath
from collections.abc import Mapping
from html import escape
from itertools import pairwise
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.anchors import anchors_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from kinetic_hj_workflow import ProjectError
from kinetic_hj_workflow.report import mathml

PARSER = MarkdownIt("js-default").use(dollarmath_plugin).use(anchors_plugin, max_level=6)
PARSER.disable("math_block")  # a displayed formula is a fenced block, and not $$...$$
# The id in the report of each page or heading that it holds, such as docs/erratum.md#smaller-points
Places = Mapping[str, str]
LINK_TO_REPORT = "results/report.html)"


class Page:
    """`path` is where the text stands in the repository, and so where its links start from.
    `section` is its id in the report, and begins the id of each of its headings.
    """

    def __init__(self, markdown: str, path: str, section: str) -> None:
        self.markdown, self.path, self.section = markdown, path, section

    @property
    def title(self) -> str:
        """The text of its first heading."""
        tokens = PARSER.parse(self.markdown)
        return next(text.content for tag, text in pairwise(tokens) if tag.type == "heading_open")

    def headings(self) -> dict[str, str]:
        """The id in the report of each of its headings, by the link that a forge gives it."""
        return {
            f"{self.path}#{token.attrGet('id')}": self._id_of(token)
            for token in PARSER.parse(self.markdown)
            if token.type == "heading_open"
        }

    def html(self, places: Places) -> str:
        """The page without its title, and with its other headings one level lower.

        A first paragraph that sends the reader to the report is left out too.
        """
        tokens = PARSER.parse(self.markdown)
        if tokens and tokens[0].tag == "h1":
            del tokens[:3]  # the opening tag, the text and the closing tag
        if tokens and tokens[0].tag == "p" and LINK_TO_REPORT in tokens[1].content:
            del tokens[:3]
        try:
            _refuse_displayed_formula_in_list(tokens)
            converted = [self._convert_block(token, places) for token in tokens]
        except ProjectError as error:
            raise ProjectError(f"{self.path}: {error}") from None
        return PARSER.renderer.render(converted, PARSER.options, {})

    def _id_of(self, heading: Token) -> str:
        return self.section if heading.tag == "h1" else f"{self.section}-{heading.attrGet('id')}"

    def _convert_block(self, token: Token, places: Places) -> Token:
        if _is_displayed_formula(token):
            return _raw(mathml.displayed(token.content))
        if token.type == "heading_open":
            token.attrSet("id", self._id_of(token))
        if token.type in ("heading_open", "heading_close"):
            token.tag = f"h{min(int(token.tag[1]) + 1, 6)}"
        if token.children:
            _refuse_broken_formula(token)
            token.children = self._convert_line(token.children, places)
        return token

    def _convert_line(self, tokens: list[Token], places: Places) -> list[Token]:
        converted, end_of_link = [], ""
        for token in tokens:
            if token.type == "math_inline":
                if end_of_link:
                    raise ProjectError(f"GitHub draws no formula in a link: ${token.content}$")
                converted.append(_raw(_inline_formula(token.content)))
            elif token.type == "link_open":
                start_of_link, end_of_link = self._link(str(token.attrGet("href")), places)
                converted.append(_raw(start_of_link))
            elif token.type == "link_close":
                converted.append(_raw(end_of_link))
                end_of_link = ""
            elif token.type == "image":  # the report shows each figure once, with its claims
                start, end = self._link(str(token.attrGet("src")), places)
                converted.append(_raw(f"See the figure: {start}{escape(token.content)}{end}."))
            else:
                converted.append(token)
        return converted

    def _link(self, href: str, places: Places) -> tuple[str, str]:
        """The HTML before and after the words of a link."""
        url = urlsplit(href)
        if url.scheme or url.netloc:
            return f'<a href="{escape(href)}">', "</a>"
        path = self.path
        if url.path:
            path = posixpath.normpath(posixpath.join(posixpath.dirname(path), unquote(url.path)))
        anchor = f"#{unquote(url.fragment)}" if url.fragment else ""
        # A run with other verdicts leaves out some headings. A link to one leads to its page.
        if place := places.get(path + anchor) or places.get(path):
            return f'<a href="#{escape(place)}">', "</a>"
        start = f'<a class="repository" href="../{escape(path + anchor)}">'
        return start, f'</a> <span class="aside">(in the repository: {escape(path)})</span>'


def _raw(html: str) -> Token:
    return Token("html_inline", "", 0, content=html)


def _inline_formula(content: str) -> str:
    """`content` is all that stands between two dollar signs."""
    if not (content.startswith("`") and content.endswith("`")):
        raise ProjectError(f"Write ${content}$ as $`...`$ if it is a formula, or else with \\$.")
    return mathml.inline(content[1:-1])


def _is_displayed_formula(token: Token) -> bool:
    return token.type == "fence" and token.info.strip() == "math"


def _refuse_displayed_formula_in_list(tokens: list[Token]) -> None:
    open_items = 0
    for token in tokens:
        if token.tag == "li":
            open_items += token.nesting  # 1 for an opening tag, and -1 for a closing one
        if open_items and _is_displayed_formula(token):
            formula = token.content.strip()
            raise ProjectError(f"GitHub draws no fenced formula in a list item: {formula}")


def _refuse_broken_formula(line: Token) -> None:
    """A formula that lacks one end, as when a | cuts it in two in a table, would pass as text."""
    outside_formulas = ""
    for token in line.children or []:
        if token.type == "text":
            outside_formulas += token.content
        else:
            outside_formulas += "`" if token.type == "code_inline" else " "
    if "$`" in outside_formulas or "`$" in outside_formulas:
        raise ProjectError(f"A formula lacks one of its ends in: {line.content}")
