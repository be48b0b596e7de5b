import zipfile

import pptx
import pytest
from lxml import etree
from pypdf import PdfReader
from slides.sample import AWKWARD, DARK, FIGURE, NARRATION, STEPS, STILL, pages, shows
from slides.soundness import assert_sound, clicks, content, looping, select, started

from apsides.build.manifest import Manifest
from apsides.slides.deck import write_deck
from apsides.slides.pdf import write_pdf


@pytest.fixture(scope="module")
def course(manifest, build, tmp_path_factory):
    target = tmp_path_factory.mktemp("deck") / "course.pptx"
    write_deck(manifest, build, target)
    return target


def titles(path):
    return [slide.shapes.title.text for slide in pptx.Presentation(path).slides]


def test_the_slides_come_in_the_chapters_teaching_order(course):
    assert_sound(course.read_bytes())
    areas, foci = ([f"Clip {name} ({n}/3)" for n in (1, 2, 3)] for name in ("equal-areas", "ellipse-foci"))
    assert titles(course) == [
        AWKWARD,
        "Forces",
        "Figure swept-area",
        *areas,
        "Figure air-table",
        "Orbits",
        *foci,
    ]


def test_a_beat_starts_by_itself_on_its_first_frame(course, manifest, build):
    slides = list(pptx.Presentation(course).slides)[3:6]
    for slide, beat in zip(slides, manifest.of("clip")[0].beats, strict=True):
        _, video, cover = slide.shapes
        assert content(slide, cover, "a:blip/@r:embed") == (build / beat.still).read_bytes()
        assert select(slide.element, f"//p:set[.//@spid={cover.shape_id}]//@val") == ["visible", "hidden"]
        assert clicks(slide) == []
        assert started(slide) == [video.shape_id]
        assert looping(slide) == ([video.shape_id] if beat.name == "sweep" else [])
        assert content(slide, video, "a:blip/@r:embed") == (build / beat.poster).read_bytes()
        assert content(slide, video, "a:videoFile/@r:link") == (build / beat.file).read_bytes()
        assert slide.notes_slide.notes_text_frame.text == f"{beat.name} : {NARRATION}"


def test_a_figure_gains_a_step_at_each_click_in_exact_register(course, manifest, build):
    deck = pptx.Presentation(course)
    _, *pictures = (slide := deck.slides[2]).shapes
    steps = manifest.items[0].slides[0].steps
    assert [each.image.blob for each in pictures] == [(build / step.png).read_bytes() for step in steps]
    assert {(each.left, each.top, each.width, each.height) for each in pictures} == {
        (0, 0, deck.slide_width, deck.slide_height)
    }
    assert clicks(slide) == [[("entr", each.shape_id)] for each in pictures[1:]]


def test_captions_are_in_the_notes_and_every_picture_has_alt_text(course):
    deck = pptx.Presentation(course)
    caption, *steps = deck.slides[2].notes_slide.notes_text_frame.paragraphs
    assert caption.text.endswith(AWKWARD)
    assert select(caption._p, ".//a:r[a:rPr/@baseline < 0]/a:t/text()") == ["p"]
    assert [each.text for each in steps] == [f"{number}. {name}" for number, name in enumerate(STEPS, 1)]
    _, paper = deck.slides[6].shapes
    assert paper.width / paper.height == pytest.approx(16 / 6, rel=1e-4)
    assert not any(
        select(slide.element, "//p:pic//p:cNvPr[not(@descr) or @descr='']") for slide in deck.slides
    )


def test_a_chapter_deck_holds_that_chapter(manifest, build, tmp_path):
    write_deck(manifest, build, tmp_path / "deck", "orbits")
    assert titles(tmp_path / "deck") == ["Orbits", *(f"Clip ellipse-foci ({n}/3)" for n in (1, 2, 3))]


@pytest.mark.parametrize(("chapter", "videos"), [(None, 11), ("forces", 29)])
def test_no_deck_holds_more_than_thirty_videos(manifest, build, tmp_path, chapter, videos):
    clip = manifest.of("clip")[0]
    copies = [
        clip.model_copy(update={"id": f"{n}", "files": [f"clips/{n}.mp4"]}) for n in range(11)
    ]  # 33 beats
    for copy in copies:
        (build / copy.files[0]).write_bytes((build / clip.files[0]).read_bytes())
    write_deck(manifest.model_copy(update={"items": copies}), build, tmp_path / "deck", chapter)
    assert_sound((tmp_path / "deck").read_bytes())
    assert sum(len(started(slide)) for slide in pptx.Presentation(tmp_path / "deck").slides) == videos


@pytest.mark.parametrize(("chapter", "videos"), [(None, 1), ("forces", 30)])
def test_a_proof_that_has_no_room_for_videos_still_comes_line_by_line(
    manifest, build, tmp_path, chapter, videos
):
    clip = manifest.of("clip")[0]
    proofs = [clip.model_copy(update={"id": f"proof-{n}", "title": "P", "proof": True}) for n in range(11)]
    write_deck(manifest.model_copy(update={"items": [clip, *proofs]}), build, tmp_path / "deck", chapter)
    slides = list(pptx.Presentation(tmp_path / "deck").slides)
    assert sum(len(started(slide)) for slide in slides) == videos
    lines = [slide for slide in slides if slide.shapes.title.text.startswith("P (")]
    assert len(lines) == 33
    assert (
        content(lines[1], lines[1].shapes[1], "a:blip/@r:embed") == (build / clip.beats[1].still).read_bytes()
    )
    assert lines[1].notes_slide.notes_text_frame.text == clip.beats[1].narration


def test_the_same_course_gives_the_same_bytes(course, manifest, build, tmp_path):
    write_deck(manifest, build, tmp_path / "again")
    assert (tmp_path / "again").read_bytes() == course.read_bytes()


def test_an_empty_course_has_its_title_slide(tmp_path):
    write_deck(Manifest(lang="en"), tmp_path, tmp_path / "deck")
    assert titles(tmp_path / "deck") == ["Central forces and gravitation"]


def assert_printed(pdf):
    shown = pages(pdf)
    assert len(shown) == 11
    assert "".join(AWKWARD.split()) in "".join(PdfReader(pdf).pages[0].extract_text().split())
    assert all(shows(shown[number], DARK, 0.02, 0.97) for number in (0, 1, 7))
    assert all(shows(shown[2], FIGURE, corner, corner) for corner in (0.02, 0.97))
    assert all(shows(page, STILL, at, at) for page in shown[3:6] + shown[8:] for at in (0.02, 0.97))
    assert shows(shown[6], FIGURE) and shows(shown[6], (255, 255, 255), 0.5, 0.05)


def test_libreoffice_prints_each_figure_whole_and_each_beats_last_frame(course, libreoffice):
    assert_printed(*libreoffice("pdf", course))


def test_libreoffice_reads_the_steps_as_its_own_effect_at_a_click(course, libreoffice):
    [saved] = libreoffice("odp", course)
    slide = etree.fromstring(zipfile.Path(saved, "content.xml").read_bytes()).xpath(
        "//*[local-name()='page']"
    )[2]
    effects = slide.xpath(".//*[@*[local-name()='node-type']='on-click']/@*[local-name()='preset-id']")
    assert effects == ["ooo-entrance-appear"] * 2


def test_the_decks_own_pdf_has_the_same_pages_and_an_outline(manifest, build, tmp_path):
    for name in ("course", "again"):
        write_pdf(manifest, build, tmp_path / f"{name}.pdf")
    assert (tmp_path / "again.pdf").read_bytes() == (tmp_path / "course.pdf").read_bytes()
    assert_printed(tmp_path / "course.pdf")
    pdf = PdfReader(tmp_path / "course.pdf", strict=True)
    assert {tuple(page.mediabox) for page in pdf.pages} == {(0, 0, 960, 540)}
    assert [(each.title, pdf.get_destination_page_number(each)) for each in pdf.outline[1]] == [
        ("Figure swept-area", 2),
        ("Clip equal-areas", 3),
        ("Figure air-table", 6),
    ]
