import subprocess

import pytest
from pypdf import PdfReader
from slides.sample import AWKWARD, FIGURE, POSTER, STEPS, STILL, pages, program, shows

from apsides.slides.beamer import write_beamer

NEEDED = ("beamer.cls", "pgfcore.sty", "lmodern.sty")


@pytest.fixture
def folder(manifest, build, tmp_path):
    """The Beamer folder, moved away from where it was written."""
    write_beamer(manifest, build, tmp_path / "written")
    return (tmp_path / "written").rename(tmp_path / "beamer")


def pdflatex(source):
    if subprocess.run([program("kpsewhich"), *NEEDED], capture_output=True).returncode:
        pytest.skip(f"LaTeX lacks one of {', '.join(NEEDED)}")
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", source.name]
    return subprocess.run(command, cwd=source.parent, capture_output=True, text=True, errors="replace")


def annotations(page, subtype):
    return [
        each for each in (ref.get_object() for ref in page.get("/Annots", [])) if each["/Subtype"] == subtype
    ]


def test_the_course_compiles_with_its_posters_and_movies(folder):
    result = pdflatex(folder / "course.tex")
    assert result.returncode == 0, result.stdout[-2000:]
    pdf = PdfReader(folder / "course.pdf")
    opening = "".join(pdf.pages[0].extract_text().split())
    assert "".join(AWKWARD.split()) in opening
    assert "A--B_c~{x}?" in opening
    movies = [movie for page in pdf.pages for movie in annotations(page, "/Movie")]
    assert all((folder / movie["/Movie"]["/F"]).is_file() for movie in movies)
    assert [movie["/A"]["/Mode"] for movie in movies] == ["/Once", "/Repeat", "/Once"] * 2
    shown = pages(folder / "course.pdf")
    assert len(shown) == 13
    for page, colour in zip(shown[2:6], [*STEPS.values(), STILL], strict=True):
        assert all(shows(page, colour, corner, corner) for corner in (0.005, 0.99))


def own_document(folder, options, body):
    source = folder.parent / "own.tex"
    source.write_text(
        rf"\documentclass{{beamer}}\usepackage[{options}]{{beamer/apsides}}\renewcommand{{\apsidesfolder}}{{beamer/}}"
        rf"\begin{{document}}{body}\end{{document}}"
    )
    return pdflatex(source)


def test_a_teachers_own_document_uses_the_package_from_outside(folder):
    body = r"\frame{\apsidesclip{equal-areas}}\frame{\centering\apsidesfigure[width=3cm]{swept-area-student}}"
    steps = r"\frame{Avant\pause\centerline{\apsidessteps[width=8cm]{swept-area}}}"
    result = own_document(folder, "pdfpc", body + steps)
    assert result.returncode == 0, result.stdout[-2000:]
    links = annotations(PdfReader(folder.parent / "own.pdf").pages[0], "/Link")
    assert "beamer/clips/equal-areas.mp4?autostart&once" in [link["/A"].get("/F") for link in links]
    clip, figure, *overlays = pages(folder.parent / "own.pdf")
    for page, colour in zip(overlays, [(255, 255, 255), *STEPS.values()], strict=True):
        assert shows(page, colour)
    assert shows(clip, POSTER)
    assert shows(figure, FIGURE)


def test_an_unknown_id_stops_latex_with_its_name(folder):
    result = own_document(folder, "", r"\frame{\apsidesfigure{nothing}}")
    assert result.returncode
    assert 'There is no figure "nothing"' in result.stdout
