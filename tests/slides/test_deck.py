import pptx
import pytest
from pypdf import PdfReader
from slides.sample import AWKWARD, FIGURE, FIRST, NARRATION, pages, shows
from slides.soundness import assert_sound, content, looping, select, started

from apsides.build.manifest import Entry, Manifest
from apsides.slides.deck import write_deck
from apsides.slides.order import _woven


@pytest.fixture(scope="module")
def course(manifest, build, tmp_path_factory):
    target = tmp_path_factory.mktemp("deck") / "course.pptx"
    write_deck(manifest, build, target)
    return target


def titles(path):
    return [slide.shapes.title.text for slide in pptx.Presentation(path).slides]


def test_the_outline_has_a_clip_after_the_figure_that_prepares_it(course):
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


def test_keplers_laws_each_have_their_clip_after_their_figure():
    laws = [("figure", f"kepler-{rank}-law") for rank in ("first", "second", "third")]
    clips = [("clip", name) for name in ("ellipse-foci", "equal-areas", "kepler-third-law")]
    items = _woven([Entry(kind=kind, id=name, title="", files=[]) for kind, name in laws + clips])
    assert [item.kind for item in items] == ["figure", "clip"] * 3


def test_a_beat_starts_by_itself_on_its_first_frame(course, manifest, build):
    slides = list(pptx.Presentation(course).slides)[3:6]
    for slide, beat in zip(slides, manifest.of("clip")[0].beats, strict=True):
        video = slide.shapes[-1]
        assert started(slide) == [video.shape_id]
        assert looping(slide) == ([video.shape_id] if beat.name == "sweep" else [])
        assert content(slide, video, "a:blip/@r:embed") == (build / beat.poster).read_bytes()
        assert content(slide, video, "a:videoFile/@r:link") == (build / beat.file).read_bytes()
        assert slide.notes_slide.notes_text_frame.text == f"{beat.name} : {NARRATION}"


def test_figures_keep_their_shape_and_have_a_caption_and_alt_text(course):
    deck = pptx.Presentation(course)
    for slide, aspect in ((deck.slides[2], 1), (deck.slides[6], 16 / 6)):
        _, picture, caption, _ = slide.shapes
        assert picture.width / picture.height == pytest.approx(aspect, rel=1e-4)
        assert caption.text.endswith(AWKWARD)
        assert select(caption.element, ".//a:r[a:rPr/@baseline < 0]/a:t/text()") == ["p"]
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


def test_the_same_course_gives_the_same_bytes(course, manifest, build, tmp_path):
    write_deck(manifest, build, tmp_path / "again")
    assert (tmp_path / "again").read_bytes() == course.read_bytes()


def test_an_empty_course_has_its_title_slide(tmp_path):
    write_deck(Manifest(lang="en"), tmp_path, tmp_path / "deck")
    assert titles(tmp_path / "deck") == ["Central forces and gravitation"]


def test_libreoffice_shows_every_slide(course, libreoffice):
    [pdf] = libreoffice("pdf", course)
    shown = pages(pdf)
    assert len(shown) == 11
    assert "".join(AWKWARD.split()) in "".join(PdfReader(pdf).pages[0].extract_text().split())
    assert shows(shown[0], (0x10, 0x14, 0x1C), 0.02, 0.98)
    assert shows(shown[2], FIGURE, 0.35)
    assert shows(shown[2], (255, 255, 255), 0.02)
    assert all(shows(page, colour, 0.1, 0.1) for page, colour in zip(shown[3:6], FIRST.values(), strict=True))
