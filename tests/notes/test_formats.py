"""Each kind of note."""

import unicodedata
import zipfile

import pytest
import typst
from click.testing import CliRunner
from notes.samples import SAMPLES, TYPST, notebook
from PIL import Image

from apsides.build import loose_files
from apsides.cli import main
from apsides.notes.plan import Supply, embeds, plan
from course import settings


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
