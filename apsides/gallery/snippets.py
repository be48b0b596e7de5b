"""Text to paste into other tools, to show a figure or a clip there."""

import html
import re
from pathlib import PurePosixPath
from urllib.parse import quote

from apsides.build.manifest import Entry
from apsides.slides.order import filled

_PIECE = re.compile(r"\$(?:\\.|[^$\\])+\$|\\text\w+\{\}|\\.|[~*\[\]`@]")
_IN_MARKDOWN = {
    "~": "\u00a0",
    r"\,": "\u202f",
    r"\textbackslash{}": "\\\\",
    r"\textasciitilde{}": r"\~",
    r"\textasciicircum{}": r"\^",
    r"\textless{}": r"\<",
    r"\textgreater{}": r"\>",
    r"\textbar{}": r"\|",
} | {sign: f"\\{sign}" for sign in "*[]`@"}


def snippets(item: Entry) -> dict[str, str]:
    """A snippet for each tool, by the tool's name. Paths start from the build folder."""
    if item.kind == "figure":
        file = item.file(".svg") or item.file(".png")
        found = _figure(item, file) if file else {}
        if printed := item.file(".pdf") or item.file(".png"):
            found["LaTeX"] = (
                f"\\begin{{figure}}\n  \\centering\n  \\includegraphics{{{printed}}}\n"
                f"  \\caption{{{filled(item.caption, item.title).latex}}}\n"
                f"  \\label{{fig:{item.id}}}\n\\end{{figure}}"
            )
    elif item.kind == "clip" and (file := item.file(".mp4")):
        found = _clip(item, file)
    else:
        return {}
    return found | {"PowerPoint": f"{{{{{item.kind}:{item.id}}}}}"}


def _figure(item: Entry, file: str) -> dict[str, str]:
    alt, url = item.alt or item.title, quote(file)
    return {
        "Reveal.js": f'<section>\n  <img class="r-stretch" src="{url}" alt="{html.escape(alt)}">\n</section>',
        "Quarto": f"![{_markdown(filled(item.caption, item.title).latex)}]({url}){{#fig-{item.id}}}",
        "Marp": f"![bg contain]({url})",
        "Obsidian": f"![[{PurePosixPath(file).name}]]",
    }


def _clip(item: Entry, file: str) -> dict[str, str]:
    url, poster = quote(file), item.file(".png")
    source = f'src="{url}"' + (f' poster="{quote(poster)}"' if poster else "")
    return {
        "Reveal.js": f'<section>\n  <video class="r-stretch" {source} data-autoplay></video>\n</section>',
        "Quarto": f"{{{{< video {url} >}}}}",
        "Marp": f'<video {source} controls width="100%"></video>',
        "Obsidian": f"![[{PurePosixPath(file).name}]]",
        "LaTeX": (
            "% \\usepackage{apsides}, from slides/beamer\n"
            f"\\begin{{frame}}\n  \\centering\\apsidesclip{{{item.id}}}\n\\end{{frame}}"
        ),
    }


def _markdown(latex: str) -> str:
    """Pandoc's Markdown for a line of LaTeX. A formula is kept, with no space inside its dollar signs."""

    def written(piece: re.Match[str]) -> str:
        text = piece[0]
        return f"${text[1:-1].strip()}$" if text[0] == "$" else _IN_MARKDOWN.get(text, text)

    return _PIECE.sub(written, latex)
