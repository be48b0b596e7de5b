"""The images of Markdown, with what MyST, MkDocs and Obsidian add to it. Code and comments embed nothing."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from textwrap import dedent

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.utils import EnvType
from mdit_py_plugins.colon_fence import colon_fence_plugin
from mdit_py_plugins.myst_blocks import myst_block_plugin

from apsides.notes.embed import IMAGES, Embed, Reading
from apsides.notes.html import read_address, read_html
from apsides.notes.latex import read_latex
from apsides.notes.rst import CARD_IMAGE, CODE, read_raw, read_rst

_INLINE = re.compile(
    r"""!\[\[(?P<wiki>[^][\n]{1,1000})\]\]
      | (?P<comment>%%)
      | (?P<latex>\\includegraphics\*?(?:\[[^][]{0,500}\])?\{[^{}]{1,1000}\})""",
    re.VERBOSE,
)
# MkDocs lets an address hold spaces, and some editors let a size follow it.
_LOOSE_IMAGE = re.compile(
    r"""!\[[^][]{0,1000}\]\((?P<loose>[^()<>\n]{1,1000}?\.\w{3,4})(?: +(?:"[^"\n]*"|=\d*%?x\d*%?))? *\)"""
)
# MkDocs's admonitions, details and tabs, and footnotes: what is indented under them is text, not code.
_HEADER = re.compile(r'(?:!!!|\?\?\?\+?) *(?=[\w"])|===[+!]{0,2} +(?=")|\[\^[^][\s]+\]:')
_DIRECTIVE = re.compile(r"\{\s*(=?\w[\w.:+-]*)(?:[ ,][^{}]*)?\}\s*(.*)")
_MYST = re.compile(r"^[ >]*(?:`{3,}|~{3,}|:{3,})\{[a-z][\w:-]*\}", re.MULTILINE)
_FRONT_MATTER = re.compile(r"---\n.*?\n---\n", re.DOTALL)
_SUBSTITUTION = re.compile(r"^( +)[\w-]+: *\|[-+]?\n((?:\1 .*\n|\n)+)", re.MULTILINE)  # of MyST
_OBSIDIAN_BLOCK = re.compile(r"ad-\S+|col|col-md|tabs")  # the plugins Admonition, Columns and Tabs
_LEAVES = ("image", "include", "eval-rst", "raw", "=html", "=latex", "=tex")
_SHOWN_BY_CODE = re.compile(
    r"""^[^#\n]*?(?<![\w])(?:Image|SVG|include_graphics)\(\s*(?:(?:filename|url|data|path)\s*=\s*)?
        r?(["'])([^"'\n]+)\1\s*[,)]""",
    re.VERBOSE | re.MULTILINE,
)


def read_markdown(
    text: str, reading: Reading, folder: Path | None = None, links: tuple[str, ...] = ()
) -> None:
    """An included text has its own `folder`, and its `links` may start from there."""
    if front := _FRONT_MATTER.match(text):
        text = _SUBSTITUTION.sub(lambda each: f"\n{dedent(each[2])}\n", front[0]) + text[front.end() :]
    references: EnvType = {}
    parser = _parser(myst=bool(_MYST.search(text)))
    tokens = []
    for block in list(_blocks(text, parser, references)):  # a reference may be defined after its use
        inline = block.type == "inline"
        tokens += parser.inline.parse(block.content, parser, references, []) if inline else [block]
    for token in _uncommented(tokens):
        if token.type in ("image", "loose"):
            read_address(str(token.attrs.get("src", token.content)), reading, "link", links)
        elif token.type == "wiki":
            # What follows | is a size or a caption, and what follows # a page or an anchor.
            name = re.split(r"\\?\||#", token.content)[0].strip()
            reading.embeds += (
                [Embed(name.replace("\\", "/"), "wiki")] if name.lower().endswith(IMAGES) else []
            )
        elif token.type in ("html_block", "html_inline"):
            read_html(token.content, reading)
        elif token.type == "latex":
            read_latex(token.content, reading)
        elif token.type == "directive":
            _directive(token.tag, token.info, token.content, reading, folder or reading.folder)


def read_cell(code: str, reading: Reading) -> None:
    """A cell that is run, and may show a file: `Image("a.png")` in Python, `include_graphics` in R."""
    magic, _, rest = code.lstrip().partition("\n")
    if magic.strip() == "%%markdown":
        read_markdown(rest, reading)
    elif magic.startswith("%%") and magic.strip("% ").lower() in ("html", "latex"):
        read_raw(magic, rest, reading)
    else:
        reading.embeds += [
            _path(name) for _, name in _SHOWN_BY_CODE.findall(code) if name.lower().endswith(IMAGES)
        ]


@cache
def _parser(myst: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": 100}).use(colon_fence_plugin)
    if myst:  # elsewhere, a line that starts with % is no comment
        parser.use(myst_block_plugin)
    parser.block.ruler.before("fence", "indented", _indented, {"alt": ["paragraph", "reference", "list"]})
    parser.inline.ruler.before("escape", "inline", lambda state, silent: _inline(_INLINE, state, silent))
    parser.inline.ruler.after("image", "loose", lambda state, silent: _inline(_LOOSE_IMAGE, state, silent))
    return parser


def _blocks(text: str, parser: MarkdownIt, references: EnvType) -> Iterator[Token]:
    """The blocks of a text, and those within each fence that holds text."""
    for token in parser.block.parse(text + "\n", parser, references, []) or []:
        info = token.info.strip()
        if token.type == "html_block" and re.match(r"\s*<\w[^<>]*\smarkdown\b", token.content):
            yield Token("inline", "", 0, content=token.content)
        elif token.type not in ("fence", "colon_fence"):
            yield token
        elif directive := _DIRECTIVE.fullmatch(info):
            name = directive[1].lower()
            yield Token("directive", name, 0, info=directive[2], content=token.content)
            if name not in _LEAVES and not CODE.fullmatch(name):
                yield Token("inline", "", 0, content=directive[2])
                yield from _blocks(token.content, parser, references)
        elif token.type == "colon_fence" or _OBSIDIAN_BLOCK.fullmatch(info.partition(" ")[0]):
            yield from _blocks(token.content, parser, references)


def _directive(name: str, argument: str, content: str, reading: Reading, folder: Path) -> None:
    options = content.partition("\n\n")[0] if content.startswith((":", "---")) else ""
    if name in ("image", "figure"):
        reading.embeds += [_path(argument)] if argument[:1] not in "#" else []  # "#…" is a notebook's output
    elif name == "eval-rst":
        read_rst(content, reading, folder)
    elif name == "raw" or name.startswith("="):
        read_raw(argument or name, content, reading)
    elif name in ("code-cell", "python", "r"):
        read_cell(content, reading)
    elif name == "include" and not re.search(r"\b(literal|code|lang|language):", options):
        for path, text in reading.include(argument, folder):
            links = (str(path.parent),) if "relative-images" in options else ()
            read_markdown(text, reading, path.parent, links)
    elif not CODE.fullmatch(name):
        reading.embeds += map(_path, CARD_IMAGE.findall(options))


def _path(name: str) -> Embed:
    return Embed(name.strip().replace("\\\\", "/").replace("\\", "/"), "path")


def _indented(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    line = state.src[state.bMarks[start] + state.tShift[start] : state.eMarks[start]]
    header = None if state.is_code_block(start) else _HEADER.match(line)
    if header and not silent:
        state.push("inline", "", 0).content = line[header.end() :]
        outer, state.blkIndent, state.line = state.blkIndent, state.sCount[start] + 4, start + 1
        state.md.block.tokenize(state, start + 1, end)
        state.blkIndent = outer
    return bool(header)


def _inline(pattern: re.Pattern[str], state: StateInline, silent: bool) -> bool:
    """Makes a token of the group that matches, with that group's name."""
    match = pattern.match(state.src, state.pos, state.posMax)
    if match and match.lastgroup:
        if not silent:
            state.push(match.lastgroup, "", 0).content = match[match.lastgroup]
        state.pos = match.end()
    return bool(match)


def _uncommented(tokens: list[Token]) -> list[Token]:
    marks = [at for at, token in enumerate(tokens) if token.type == "comment"]
    hidden = {at for start, end in zip(marks[::2], marks[1::2], strict=False) for at in range(start, end)}
    return [token for at, token in enumerate(tokens) if at not in hidden]
