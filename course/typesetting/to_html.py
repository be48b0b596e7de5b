"""Markup as HTML."""

import html
import re

from course.notation import Symbol
from course.typesetting.to_plain import Plain


class Html(Plain):
    def text(self, content: str) -> str:
        return html.escape(super().text(content))

    def letter(self, symbol: Symbol) -> str:
        return self.text(symbol.base) if symbol.style == "upright" else f"<i>{self.text(symbol.base)}</i>"

    def accent(self, name: str, body: str) -> str:
        if name == "vec":
            return f'<b class="vec">{body}</b>'
        return re.sub(r"(</i>)?$", super().accent(name, "") + r"\1", body, count=1)

    def subscript(self, body: str) -> str:
        return f"<sub>{body}</sub>"

    def superscript(self, body: str) -> str:
        return f"<sup>{body}</sup>"
