from slides.sample import text

from apsides.build.manifest import Entry
from apsides.gallery.snippets import snippets


def test_a_caption_keeps_its_formulas_and_its_text_in_quarto_and_latex():
    caption = text(r"Angle $theta$ [1] <b> \$5 \\ *")
    found = snippets(Entry(kind="figure", id="a", title="A", files=["f/a.svg", "f/a.pdf"], caption=caption))
    assert found["Quarto"] == r"![Angle $\theta$ \[1\] \<b\> \$5 \\ \*](f/a.svg){#fig-a}"
    assert r"\includegraphics{f/a.pdf}" in found["LaTeX"]
    assert rf"\caption{{{caption.latex}}}" in found["LaTeX"]


def test_a_tool_is_offered_only_a_format_that_it_shows():
    assert list(snippets(Entry(kind="figure", id="a", title="A", files=["f/a.pdf"]))) == [
        "LaTeX",
        "PowerPoint",
    ]
