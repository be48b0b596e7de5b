"""The images of an HTML text."""

import re
from html.parser import HTMLParser
from typing import Literal
from urllib.parse import unquote

from apsides.notes.embed import Embed, Reading


def read_html(text: str, reading: Reading) -> None:
    class Images(HTMLParser):
        def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
            if tag == "img":
                read_address(dict(attrs).get("src") or "", reading, "html")

    Images().feed(re.sub(r"<!\[", "", text))  # the parser raises on a marked section that it does not know


def read_address(
    address: str, reading: Reading, style: Literal["link", "html"], folders: tuple[str, ...] = ()
) -> None:
    name = unquote(re.split("[?#]", address.strip())[0]).replace("\\", "/")
    if name.startswith(("data:", "attachment:")):
        reading.held.append(re.split("[;,]", name)[0][:80])
    elif name:
        reading.embeds.append(Embed(name, style, folders))
