"""Each kind of note. In the samples, `no.png` is an image that the note's own program does not show."""

import json
import unicodedata
import zipfile

import pytest
import typst
from click.testing import CliRunner
from PIL import Image

from apsides.build import loose_files
from apsides.cli import main
from apsides.notes.plan import Supply, embeds, plan
from course import settings

MYST = """---
substitutions:
  logo: |
    ```{image} z.png
    ```
---
# Cours {{ logo }}
```{figure} img/a.png
:name: fig-a

La base ![](b.png)
```
:::{image} c.svg
:::
`````{tab-set}
::::{tab-item} Un
:sync: un
- ```{image} d.png
  ```
::::
````{tab-item} Deux
![Légende][later]
```python
![](no.png)
```
````
`````
```{eval-rst}
.. figure:: f.png
   :width: 50%
```
:::{figure-md} label
<img src="g.png">

Légende
:::
```{card} Titre
:img-top: h.png
```
```{raw} html
<img src="i.png">
```
% ![](no.png)
````{code-block} md
```{image} no.png
```
````
:::{code-block} md
![](no.png)
:::
````md
```{image} no.png
```
````

[later]: e.png
"""
MKDOCS = """!!! note "Rappel"

    ![](a.png){ width="300" }

    ???+ tip
        ![](b.png#only-light)

            ![](no.png)

=== "Un"

    ```
    ![](no.png)
    ```

=== "Deux"

\t![](c.png)

1. Liste

    !!! example ""

        ![](mon schéma.png "Titre")

<figure markdown="span">
  ![Légende](e.png)
</figure>

Texte[^1]

    ![](no.png)

[^1]: ![](f.png)
"""
OBSIDIAN = """> [!tip]- Titre ![[a.png]]
> > [!note]
> > ![[b.png|200]]

````ad-note
title: Rappel

![[c.png]]
```ad-tip
![](d.png)
```
%% ![[no.png]] %%
````
::: {.callout-note}
% de réussite : ![](e.png) \\includegraphics[width=3cm]{f.png} `\\includegraphics{no.png}`
:::
"""
RST = r"""Cours
=====

.. image:: img/a.png
   :alt: no.png

.. Figure::
   img/
   b.png

   Légende.

.. |c| image:: mon\ schéma.png

.. note:: Rappel

   - .. image:: d.svg

.. list-table::

   * - .. image:: e.png
     - Texte

+------------------+------------------+
| .. image:: f.png | .. image:: g.png |
+------------------+------------------+

.. un commentaire
   .. image:: no.png

..
   .. image:: no.png

Un exemple ::

   .. image:: no.png

.. code-block:: rst

   .. image:: no.png

On écrit ``.. image:: no.png``. Voir |c|.

.. raw:: html

   <img src="h.png">
"""
TYPST = r"""#set image(width: 1cm)
#let dessin = image("a.png") // image("no.png")
#dessin Un écran de 5" : #image("img/b.png", alt: "no.png") voir https://example.org #image("c.png")
#figure(
  image(alt: "no.png", "d.png"),
  caption: [La loi (1 : image("no.png") $[0, 1[ "#" #image("e.png")$],
)
/* /* #image("no.png") */ #image("no.png") */ `#image("no.png")` \#image("no.png")
```typ
#image("no.png")
```
#box[#if true [#image("f.png")]] puis image("no.png") #{ "image(\"no.png\") //"; image("\u{e9}.png") }
"""


def notebook(*cells):
    listed = [
        {"cell_type": kind, "metadata": dict(*about), "source": text.splitlines(keepends=True)}
        for kind, text, *about in cells
    ]
    return json.dumps({"cells": listed, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}, indent=1)


NOTEBOOK = notebook(
    ("markdown", "# Cours\n![](img/a.png) ![](attachment:no.png)\n```\nnever closed"),
    ("markdown", '<img src="é.png">\n\n```{figure} c.png\n```'),
    (
        "code",
        '# Image("no.png")\nprint("![](no.png)")\nplt.savefig("no.png")\nImage(filename="d.png", width=9)',
    ),
    ("code", "%%markdown\n![](e.png)"),
    ("raw", "![](no.png)"),
    ("raw", ".. image:: f.png", {"raw_mimetype": "text/restructuredtext"}),
)
SAMPLES = {
    "myst.md": (MYST, "z.png,img/a.png,b.png,c.svg,d.png,e.png,f.png,g.png,h.png,i.png"),
    "mkdocs.md": (MKDOCS, "a.png,b.png,c.png,mon schéma.png,e.png,f.png"),
    "obsidian.md": (OBSIDIAN, "a.png,b.png,c.png,d.png,e.png,f.png"),
    "n.rst": (RST, "img/a.png,img/b.png,mon schéma.png,d.svg,e.png,f.png,g.png,h.png"),
    "n.typ": (TYPST, "a.png,img/b.png,c.png,d.png,e.png,f.png,é.png"),
    "n.ipynb": (NOTEBOOK, "img/a.png,é.png,c.png,d.png,e.png,f.png"),
}


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / next(iter(files))

    return write


@pytest.fixture
def targets(write, tmp_path):
    """Where the images of the first file go, and the reason for each that does not."""
    return lambda files: [
        step.target.relative_to(tmp_path).as_posix()
        if isinstance(step, Supply)
        else f"{step.name}: {step.reason}"
        for step in plan(write(files), settings.load(), out=tmp_path)
    ]


def said(note):
    result = CliRunner().invoke(main, ["notes", str(note)], catch_exceptions=False)
    return result.exit_code, result.output


@pytest.mark.parametrize("more", ["", ".txt"])
@pytest.mark.parametrize("name", SAMPLES)
def test_a_note_gives_its_images_and_nothing_from_code_or_comments(write, name, more):
    text, expected = SAMPLES[name]
    if (name, more) != ("obsidian.md", ".txt"):  # plain text with \includegraphics is LaTeX
        assert [embed.name for embed in embeds(write({name + more: text}))] == expected.split(",")


def test_typst_compiles_once_the_images_that_we_list_exist(write, tmp_path):
    note = write({"n.typ": TYPST})
    (tmp_path / "img").mkdir()
    for embed in embeds(note):
        with pytest.raises(typst.TypstError, match="not found"):
            typst.compile(note, ignore_system_fonts=True)
        Image.new("L", (1, 1)).save(tmp_path / embed.name)
    assert typst.compile(note, ignore_system_fonts=True).startswith(b"%PDF")


def test_typst_paths_start_from_the_file_that_holds_them(targets):
    assert targets(
        {
            "n.typ": '#import "@preview/cetz:0.3.0"\n#include "ch/un.typ"\n#image("img/" + nom)',
            "ch/un.typ": '#image("figure52.svg") #image("/figure53.svg") #import "../lib/f.typ": *',
            "lib/f.typ": '#let f = image("figure54.png")\n#include "/ch/un.typ"',
        }
    ) == [
        *("ch/figure52.svg", "figure53.svg", "lib/figure54.png"),
        'image("img/" + nom): its name is computed; write the name in full',
    ]


def test_sphinx_paths_start_from_the_page_or_from_the_top_of_the_book(targets):
    page = "```{image} /img/figure52.*\n```\n```{include} ../parts/a.md\n```\n"
    page += "```{include} /parts/b.md\n:relative-images:\n```\n```{eval-rst}\n.. include:: c.rst\n```"
    assert targets(
        {
            "book/ch/n.md": page,
            "book/_toc.yml": "",
            "book/parts/a.md": "![](figure53.png)",
            "book/parts/b.md": "![](figure54.png)",
            "book/ch/c.rst": ".. image:: ../figure55.*\n.. include:: c.rst\n.. include:: gone.rst",
        }
    ) == [
        *("book/img/figure52.png", "book/ch/figure53.png", "book/parts/figure54.png", "book/figure55.png"),
        "gone.rst: the note brings it in, but there is no such file",
    ]


@pytest.mark.parametrize(
    ("page", "site", "html"),
    [("n.md", "", "docs/a"), ("index.md", "", "docs"), ("n.md", "use_directory_urls: false", "docs")],
)
def test_mkdocs_reads_raw_html_from_the_address_of_the_page(targets, page, site, html):
    text = '![](../figure52.png) <img src="../figure53.png"> ![](/img/figure54.png)'
    expected = ["docs/figure52.png", f"{html}/figure53.png", "docs/img/figure54.png"]
    assert targets({f"docs/a/{page}": text, "mkdocs.yml": site}) == expected


@pytest.mark.parametrize("command", ["import", "import*", "inputfrom", "includefrom"])
def test_an_imported_latex_file_finds_its_images_in_its_own_folder(targets, command):
    assert targets(
        {
            "n.tex": rf"\{command}{{ch 1}}{{un}}" r"\includegraphics{figure57} \subfile{td/td} \input{gone}",
            "ch 1/un.tex": rf"\includegraphics{{figure52}} \sub{command}{{ex/}}{{deux}} \input trois.tikz "
            r"\import{fig/}{a.pdf_tex}",
            "ch 1/ex/deux.tex": r"\includegraphics{img/figure53.png} \subimport{../}{un}",
            "ch 1/trois.tikz": r"\includegraphics{figure54} \graphicspath{{img/}} \includegraphics{figure55}",
            "fig/a.pdf_tex": r"\put(0,0){\includegraphics[page=1]{figure56.pdf}}",
            "td/td.tex": r"\graphicspath{{no/}} \begin{document} \includegraphics{figure58}"
            r"\graphicspath{{i/}} \includegraphics{figure59}",
        }
    ) == [
        *("ch 1/figure52.pdf", "ch 1/ex/img/figure53.png", "ch 1/figure54.pdf", "img/figure55.pdf"),
        *("fig/figure56.pdf", "figure57.pdf", "td/figure58.pdf", "td/i/figure59.pdf"),
        "gone: the note brings it in, but there is no such file",
    ]


@pytest.mark.parametrize(("typed", "stored"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_names_are_found_however_their_accents_are_composed(targets, tmp_path, typed, stored):
    def spelled(form, text):
        return unicodedata.normalize(form, text)

    loose_files.write(tmp_path / spelled(typed, "été/schéma.png"), b"ours")
    (tmp_path / spelled(typed, "été/schéma.png")).rename(
        tmp_path / spelled(typed, "été") / spelled(stored, "schéma.png")
    )
    (tmp_path / spelled(typed, "été")).rename(tmp_path / spelled(stored, "été"))
    found = targets(
        {
            "n.tex": spelled(typed, r"\input{leçon} \includegraphics{à/schéma.png}"),
            spelled(stored, "leçon.tex"): spelled(typed, r"\includegraphics{été/schéma}"),
            "course.toml": 'aliases."schéma" = "hodograph"',
        }
    )
    # The file that exists is refreshed. A new one is spelled as the note's program will look for it.
    assert (tmp_path / found[0]).read_bytes() == b"ours"
    assert found[1:] == [spelled(typed, "à/schéma.png")]


@pytest.mark.parametrize(
    ("name", "member", "words"),
    [
        ("n.docx", "word/document.xml", ["a Word document", "apsides figures", "Insert > Pictures"]),
        ("n.md", "word/document.xml", ["a Word document"]),
        ("n.ODT", "content.xml", ["LibreOffice Writer", "apsides figures", "Insert > Image"]),
        ("n.pptx", "ppt/presentation.xml", ["PowerPoint", "apsides embed"]),
        ("n.fodt", None, ["LibreOffice Writer"]),
        ("n.org", None, ["an Org file", "reads Markdown"]),
        ("n.xyz", None, ["a .xyz file"]),
        ("n.ipynb", None, ["damaged notebook"]),
    ],
)
def test_a_kind_that_is_not_read_is_named(write, name, member, words):
    note = write({name: "[[file:hodograph.png]]"})
    if member:
        with zipfile.ZipFile(note, "w") as archive:
            archive.writestr(member, "")
    status, output = said(note)
    assert status == 2 and "embeds no image" not in output
    assert all(word in output for word in words), output


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("n.typ", "Bonjour", "embeds no image"),
        ("n.ipynb", notebook(("markdown", "![](attachment:a.png)")), "stored in the note itself"),
        ("n.tex", r"\import{\dossier}{a}", "Not read:\n  \\dossier/a: its name holds a macro"),
        ("n.tex", r"\input{glyphtounicode}\begin{document}", "embeds no image"),
    ],
)
def test_no_image_is_said_only_when_all_was_read(write, name, text, message):
    status, output = said(write({name: text}))
    assert status == 0 and message in output and ("no image" in output) == ("no image" in message)
