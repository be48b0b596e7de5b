import json

import pytest

from apsides.notes.plan import Skip, Supply, embeds, plan
from course import settings

MARKDOWN = r"""# Énergie
![[a.png]]^one and ![[b_c_d.svg|300]] and ![[e.pdf#page=2]] and ![[Another note]]
| ![[f.png\|120x80]] |
> [!note] ![schéma|200](img/sch%C3%A9ma%201.jpg "A title") ![](<with space.png>)
![by reference][ref] ![short] [a link](link.png) [[wiki-link.png]] \![escaped](no.png)

<p><IMG width=3 SRC='g.webp?raw=1'></p>

[ref]: h.png
[short]: i.png
[unused]: no.png

`![[no.png]]` <!-- ![](no.png) <img src="no.png"> --> %% ![[no.png]] %%

%%
![[no.png]]

![](no.png)
%%
```md
![[no.png]] %%
```

    ![](no.png)

- item
    - ![[a.png]] ![[j.png]] ![](data:image/png;base64,AAAA)
"""
LATEX = r"""\graphicspath{{figs/}{../shared/}}
\begin{document}
100\% \includegraphics[width=0.5\linewidth, alt={a [b]}]{a} % \includegraphics{no}
\\% \includegraphics{no}
\includegraphics*
  [scale=2] {b.png} \includesvg{c} \verb|\includegraphics{no}|
\begin{verbatim} % \includegraphics{no} \end{verbatim}
\iffalse \includegraphics{no} \fi \input{part}
\end{document} \includegraphics{no}
"""


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """The plan for a note, with each target as a path from the temporary folder."""
    monkeypatch.chdir(tmp_path)

    def steps(name, text, **options):
        note = tmp_path / name
        note.parent.mkdir(parents=True, exist_ok=True)
        note.write_text(text, encoding="utf-8")
        found = plan(note, settings.load(), **options)
        return [
            each.target.relative_to(tmp_path).as_posix() if isinstance(each, Supply) else each
            for each in found
        ]

    return steps


def touch(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("the teacher's")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_markdown_gives_its_images_and_nothing_from_code_or_comments(tmp_path, encoding, end):
    (tmp_path / "n.md").write_bytes(MARKDOWN.replace("\n", end).encode(encoding))
    assert [embed.name for embed in embeds(tmp_path / "n.md")] == [
        *("a.png", "b_c_d.svg", "e.pdf", "f.png", "img/schéma 1.jpg", "with space.png"),
        *("h.png", "i.png", "g.webp", "j.png"),
    ]


def test_latex_gives_its_images_and_those_of_its_inputs(tmp_path):
    (tmp_path / "n.tex").write_text(LATEX)
    (tmp_path / "part.tex").write_text(r"\includegraphics{{d.1}.pdf} \input{part.tex}")
    found = embeds(tmp_path / "n.tex")
    assert [embed.name for embed in found] == ["a", "b.png", "c.svg", "d.1.pdf"]
    assert found[-1].folders == ("figs/", "../shared/")


def test_latex_gets_a_pdf_in_the_first_graphics_folder_that_we_may_write_in(steps):
    text = r"\graphicspath{{../up/}{figs/}} \includegraphics{figure52} \includegraphics{hodograph.png}"
    assert steps("n/n.tex", text) == ["n/figs/figure52.pdf", "n/figs/hodograph.png"]


def test_latex_does_not_hide_a_teachers_png_behind_a_new_pdf(steps, tmp_path):
    touch(tmp_path / "figure52.png")
    (step,) = steps("n.tex", r"\includegraphics{figure52}")
    assert "--force" in step.reason


@pytest.mark.parametrize(
    ("note", "attachments", "out", "expected"),
    [
        ("v/n.md", "assets", None, "v/assets/figure52.png"),
        ("v/a/n.md", "./img", None, "v/a/img/figure52.png"),
        ("v/a/n.md", "assets", None, "v/a/figure52.png"),
        ("v/a/n.md", "assets", "v", "v/assets/figure52.png"),
        ("v/a/n.md", "/", "v", "v/figure52.png"),
        ("v/a/n.md", "assets", "elsewhere", "elsewhere/figure52.png"),
    ],
)
def test_obsidian_attachments_go_to_their_folder_if_we_may_write_there(
    steps, tmp_path, note, attachments, out, expected
):
    (tmp_path / "v/.obsidian").mkdir(parents=True)
    (tmp_path / "v/.obsidian/app.json").write_text(json.dumps({"attachmentFolderPath": attachments}))
    assert steps(note, "![[figure52.png]]", out=out and tmp_path / out) == [expected]


def test_an_image_elsewhere_in_the_vault_is_not_doubled(steps, tmp_path):
    (tmp_path / "v/.obsidian").mkdir(parents=True)
    touch(tmp_path / "v/old/Figure52.png")
    (step,) = steps("v/a/n.md", "![[figure52.png]]")
    assert isinstance(step, Skip)
    assert step.present


def test_nothing_is_planned_outside_the_notes_folder_unless_asked(steps, tmp_path):
    (tmp_path / "n").mkdir()
    (tmp_path / "away").mkdir()
    (tmp_path / "n/link").symlink_to(tmp_path / "away")
    text = (
        f"![](../figure52.png) ![](link/figure53.png) ![]({tmp_path}/figure54.png) ![](%2E%2E/figure55.png)"
    )
    assert ["outside" in step.reason for step in steps("n/n.md", text, force=True)] == [True] * 4
    assert steps("n/n.md", text, out=tmp_path) == [
        "figure52.png",
        "away/figure53.png",
        "figure54.png",
        "figure55.png",
    ]
    assert steps("n/n.md", text, out=tmp_path / "o") == [f"o/figure{n}.png" for n in range(52, 56)]


def test_each_image_that_cannot_be_supplied_has_its_reason(steps):
    text = "![](hodograf.png) ![](https://example.org/figure52.png) ![](figure52) ![](a%00.png)"
    text += "![](n.md/figure52.png)"
    reasons = [step.reason for step in steps("n.md", text)]
    expected = ['did you mean "hodograph"', "on the web", "format", "no file can", "in the way"]
    assert [part in reason for part, reason in zip(expected, reasons, strict=True)] == [True] * 5
