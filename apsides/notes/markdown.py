"""The images of a Markdown, Obsidian or HTML text. Code and comments embed nothing."""

import re
from html.parser import HTMLParser
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from apsides.notes.embed import IMAGES, Embed

_OBSIDIAN = re.compile(r"!\[\[([^][\n]{1,1000})\]\]|%%")


def markdown_embeds(text: str) -> list[Embed]:
    parser = MarkdownIt("commonmark")
    parser.inline.ruler.before("image", "obsidian", _obsidian)
    tokens = [token for block in parser.parse(text) for token in block.children or [block]]
    embeds: list[Embed] = []
    for token in _uncommented(tokens):
        if token.type == "image":
            embeds += _link(str(token.attrs["src"]))
        elif token.type == "wiki":
            # What follows | is a size or a caption, and what follows # a page or an anchor.
            name = re.split(r"\\?\||#", token.content)[0].strip()
            embeds += [Embed(name.replace("\\", "/"), "wiki")] if name.lower().endswith(IMAGES) else []
        elif token.type in ("html_block", "html_inline"):
            embeds += html_embeds(token.content)
    return embeds


def html_embeds(text: str) -> list[Embed]:
    embeds: list[Embed] = []

    class Images(HTMLParser):
        def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
            if tag == "img":
                embeds.extend(_link(dict(attrs).get("src") or ""))

    Images().feed(re.sub(r"<!\[", "", text))  # the parser raises on a marked section that it does not know
    return embeds


def _link(address: str) -> list[Embed]:
    name = unquote(re.split("[?#]", address.strip())[0]).replace("\\", "/")
    return [Embed(name, "link")] if name and not name.startswith("data:") else []


def _obsidian(state: StateInline, silent: bool) -> bool:
    """Reads `![[name]]`, and the `%%` that opens or closes a comment."""
    match = _OBSIDIAN.match(state.src, state.pos, state.posMax)
    if match:
        if not silent:
            state.push("wiki" if match[1] else "comment", "", 0).content = match[1] or ""
        state.pos = match.end()
    return bool(match)


def _uncommented(tokens: list[Token]) -> list[Token]:
    marks = [at for at, token in enumerate(tokens) if token.type == "comment"]
    hidden = {at for start, end in zip(marks[::2], marks[1::2], strict=False) for at in range(start, end)}
    return [token for at, token in enumerate(tokens) if at not in hidden]
