import pypdf
import pytest

from apsides.build.manifest import ChapterEntry, Entry, Manifest, Text
from apsides.printed.booklet import write_booklet


@pytest.mark.parametrize(("count", "pages", "last"), [(4, 1, "Figure 4"), (5, 2, "Figure 1.5")])
def test_a_few_figures_are_a_handout_with_no_cover(tmp_path, count, pages, last):
    picture = pypdf.PdfWriter()
    picture.add_blank_page(200, 50)
    picture.write(tmp_path / "figure.pdf")
    figures = [
        Entry(kind="figure", id=f"f{at}", title="", files=["figure.pdf"], chapter="mine", size=(8, 2))
        for at in range(count)
    ]
    manifest = Manifest(chapters=[ChapterEntry(id="mine", title=Text(typst="Kepler"))], items=figures)
    write_booklet(manifest, tmp_path, tmp_path / "sheet.pdf", for_students=True)
    texts = [page.extract_text() for page in pypdf.PdfReader(tmp_path / "sheet.pdf").pages]
    assert len(texts) == pages and last in texts[-1]
    assert "Nom" in texts[0] and "".join(texts).count("Nom") == 1
