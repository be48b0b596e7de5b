"""What goes into a lecture, and what its cards show."""

import tomllib
from unittest.mock import Mock

import numpy as np
import pytest
from drawing import notation_faults
from filming import perform
from PIL import Image, ImageColor

from apsides.lectures import jobs
from apsides.lectures.card import furnish
from apsides.lectures.programme import Card, programme
from apsides.lectures.views import views
from apsides.video.quality import Quality
from course import settings
from course.context import TEXTS, Context
from course.item_code import load
from course.outline import CHAPTERS, CLIPS, FIGURES
from course.topics import FIGURES_AROUND, KEY_FIGURES, LAWS, NUMBERS, RESULTS, texts_of
from figures.kit import Sheet
from figures.kit.projection import fitted
from scenes.cards.figure import figure_box
from scenes.cards.lines import broken
from scenes.kit.inspection import faults, rehearse
from scenes.kit.label import Label
from scenes.kit.screen import LIFT
from scenes.kit.staging import stage


def course_of(folder, text="", proofs="none"):
    (folder / "course.toml").write_text(f'proofs = "{proofs}"\n{text}', encoding="utf-8")
    return settings.load(folder / "course.toml")


def parts_of(course, chapter):
    parts = programme(course, next(each for each in course.chapters if each.id == chapter))
    return {(part.item if isinstance(part, Card) else part).id: part for part in parts}


def staged(course, card, folder, rows=135):
    job = jobs.card(course, card)
    contexts = {name: Context(*subject) for name, subject in job.contexts.items()}
    furnish(contexts, job.inputs, folder, rows)
    return contexts["card"].item, contexts["card"]


def played(course, card, folder):
    """The scene, and the words on the screen at the end of each beat."""
    ends = {}

    def visit(clip, last):
        words = [clip.context.plain(each.text) for each in clip.mobjects if isinstance(each, Label)]
        ends[clip.beat] = " | ".join(words).replace("\u00a0", " ").replace("\n", " ")

    return rehearse(*staged(course, card, folder), visit, 1000), ends


def last_frame(course, card, folder, rows):
    item, context = staged(course, card, folder, rows)
    see = Mock()
    perform(lambda renderer: stage(item, context, renderer), Quality(rows * 16 // 9, rows, 5), see)
    return see.call_args.args[0].view(np.uint8).reshape(rows, -1, 4)[..., :3], item.parameters


def test_the_running_order_of_a_chapter(tmp_path):
    assert list(parts_of(course_of(tmp_path), "satellites")) == [
        *("satellites.title", "circular-orbit.figure", "cosmic-speeds", "cosmic.numbers"),
        *("geostationary", "geostationary.numbers", "satellite-orbits.figure"),
        *("satellite-launch", "launch.numbers", "satellites.summary", "satellites.bridges"),
    ]


def test_additions_follow_their_items_into_a_teachers_chapter(tmp_path):
    course = course_of(
        tmp_path, '[chapters.mine]\nclips = ["geostationary", "equal-areas"]\nfigures = ["polar-basis"]'
    )
    mine, left = parts_of(course, "mine"), parts_of(course, "satellites")
    assert list(mine)[1:-2] == ["geostationary", "geostationary.numbers", "polar-basis.figure", "equal-areas"]
    assert mine["mine.summary"].beats == ("geostationary", "areas")
    assert "geostationary.numbers" not in left and "geostationary" not in left["satellites.summary"].beats


def test_every_figure_of_a_teachers_chapter_is_shown_beside_its_clip(tmp_path):
    text = '[chapters.mine]\nclips = ["ellipse-foci", "equal-areas"]\n'
    text += 'figures = ["hodograph", "kepler-first-law", "kepler-second-law"]'
    parts = parts_of(course_of(tmp_path, text), "mine")
    assert parts["mine.summary"].beats == ("conics", "ellipse", "areas")
    assert list(parts)[1:-2] == [
        *("ellipse-foci", "equal-areas", "kepler-second-law.figure"),
        *("hodograph.figure", "kepler-first-law.figure", "kepler.laws"),
    ]


def test_a_chapter_without_a_clip_shows_every_figure_with_its_caption(tmp_path):
    text = '[chapters.mine]\nfigures = ["energy-levels"]\n'
    text += '[figures.energy-levels]\ncaption = "Un #puits. Deux $."'
    course = course_of(tmp_path, text)
    parts = parts_of(course, "mine")
    assert list(parts) == ["mine.title", "energy-levels.figure", "mine.summary", "mine.bridges"]
    scene, _ = played(course, parts["energy-levels.figure"], tmp_path)
    assert [scene.context.plain(line.markup) for line in scene.beats[0].lines] == ["Un #puits.", "Deux $."]


def test_topics_name_real_items_and_both_languages_have_their_words():
    for topic in (*NUMBERS.values(), *RESULTS.values()):
        assert topic.clip in ("", *CLIPS) and set(topic.figures.split()) <= set(FIGURES)
    assert set(KEY_FIGURES) <= set(FIGURES) and list(FIGURES_AROUND) == list(CLIPS)
    assert set(" ".join(map(" ".join, FIGURES_AROUND.values())).split()) <= set(FIGURES)
    for lang in ("fr", "en"):
        words = {
            f"{path.parent.name}/{path.stem}": tomllib.loads(path.read_text("utf-8"))[lang].get("lecture", {})
            for path in TEXTS.glob("*/*.toml")
        }
        assert all(words[f"clips/{name}"]["question"] for name in CLIPS)
        for kind, topics in {"numbers": NUMBERS, "result": RESULTS | LAWS}.items():
            homes = {name: table for table, each in words.items() for name in each.get(kind, ())}
            assert homes == {name: texts_of(topic) for name, topic in topics.items()}
        commented = {table: each for table, each in words.items() if "remarks" in each}
        assert set(commented) == {f"figures/{name}" for name in KEY_FIGURES}
        assert all(len(each["narration"]) == len(each["remarks"]) for each in commented.values())


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("chapter", [chapter.id for chapter in CHAPTERS])
@pytest.mark.sweep
def test_every_card_passes_the_layout_check(tmp_path, monkeypatch, chapter, lang):
    def blank(item, context):  # a figure has a layout check of its own: only its shape matters here
        module = load(item)
        sheet = Sheet(context, module.SIZE, slide=fitted(np.array(module.SIZE) * 28.35, [(0, 0, 1, 1)], 0))
        sheet.plain().line([(0, 0), (1, 1)])
        return [sheet]

    monkeypatch.setattr("apsides.lectures.card.slides", blank)
    course = course_of(tmp_path, f'lang = "{lang}"\nauthor = "A. B."', proofs="all")
    for card in parts_of(course, chapter).values():
        if isinstance(card, Card):
            item, context = staged(course, card, tmp_path)
            assert [
                f"{item.id}: {fault}" for fault in (*faults(item, context), *notation_faults(context))
            ] == []


def test_the_title_card_fits_the_longest_titles_and_shows_the_logo(tmp_path):
    Image.new("RGB", (900, 300), "#FF0000").save(tmp_path / "logo.jpg")
    title, author = ("Mécanique *du* point à 5 $ #x " * 7)[:200], ("Lycée <b> {number} " * 11)[:200]
    course = course_of(
        tmp_path,
        f'title = "{title}"\nauthor = "{author}"\nlogo = "logo.jpg"\n'
        f'[chapters.scattering]\ntitle = "{title}"',
    )
    card = parts_of(course, "scattering")["scattering.title"]
    assert list(map(str, faults(*staged(course, card, tmp_path)))) == []
    words, picture = played(course, card, tmp_path)[1]["title"], last_frame(course, card, tmp_path, 360)[0]
    assert words.count(title.strip()) == 2 and author.strip() in words and "Leçon 4" in words
    rows, columns = np.nonzero((picture[..., 0] > 240) & (picture[..., 1] < 20))
    assert rows.max() < 0.85 * 360
    assert np.ptp(columns) / np.ptp(rows) == pytest.approx(3, abs=0.15)


def test_numbers_and_formulas_follow_the_teachers_data_and_notation(tmp_path):
    course = course_of(tmp_path, '[data.cosmic]\ngravity = 4\nradius = 1e6\n[notation]\nearth_radius = "ρ"')
    parts = parts_of(course, "satellites")
    scene, ends = played(course, parts["cosmic.numbers"], tmp_path)
    assert "2,00 km·s⁻¹" in ends["low-orbit-speed"] and "2,83 km·s⁻¹" in ends["escape-speed"]
    assert "2,83\u00a0km·s⁻¹" in scene.context.plain(scene.beats[1].lines[1].markup)
    assert "v₀ = ρΩ" in played(course, parts["satellites.summary"], tmp_path)[1]["launch"]


def test_a_figure_is_in_the_lectures_theme_and_pixel_for_pixel(tmp_path):
    course = course_of(tmp_path)
    card = parts_of(course, "satellites")["circular-orbit.figure"]
    screen, furnished = last_frame(course, card, tmp_path, 1080)
    drawn = np.asarray(Image.open(max(tmp_path.glob("*.png"))))[..., :3]
    left, _, _, top = figure_box(furnished["aspects"][-1], furnished["column"])
    shown = screen[540 - round((top + LIFT) * 135) :, 960 + round(left * 135) :][
        : len(drawn), : drawn.shape[1]
    ]
    assert len(drawn) > 600 and tuple(drawn[0, 0]) == tuple(screen[0, 0]) == (0x10, 0x14, 0x1C)
    assert np.abs(shown.astype(int) - drawn).max() <= 1


def test_a_figure_lights_the_step_that_is_being_described(tmp_path):
    course = course_of(tmp_path)
    item, _ = staged(course, parts_of(course, "newtonian-orbits")["elliptic-orbit.figure"], tmp_path, 360)
    pictures = [np.asarray(Image.open(path)).astype(int) for path in item.parameters["pictures"]]
    colour = ImageColor.getrgb(Context(None, course.choices(item)).colour("velocity"))
    arrows = [bool((np.abs(each[..., :3] - colour).max(axis=2) < 8).any()) for each in pictures]
    assert item.parameters["cues"] == [1, 2, 3, 4, 5, 6]
    assert arrows[:3] == [False, False, True] and arrows[4:] == [False, True]


@pytest.mark.parametrize(
    ("pages", "sentences", "named", "expected"),
    [
        (["abc"], 3, "", "1:a/a 2:ab/b 3:abc/c 4:abc/abc"),
        (["ab"], 4, "", "1:a/a 3:ab/b 5:ab/ab"),
        (["ab", "cd"], 2, "", "1:a/a 1:ab/b 2:c/c 2:cd/d 3:cd/cd"),
        (["abc"], 3, "a+c b *", "1:ac/ac 2:abc/b 3:abc/abc"),
        (["ab", "ac"], 3, "b 2:a c", "1:ab/ab 2:a/a 3:ac/c 4:ac/ac"),
        (["ab"], 2, "b gone", "1:a/a 2:ab/b 3:ab/ab"),
        ([""], 2, "", "1:/"),
    ],
)
def test_any_steps_are_shared_among_the_sentences(pages, sentences, named, expected):
    found = views(list(map(list, pages)), sentences, named.split())
    told = [f"{each.sentence}:{''.join(sorted(each.shown))}/{''.join(sorted(each.lit))}" for each in found]
    assert told == expected.split()


def test_each_sentence_names_a_step_that_its_figure_has():
    for name, steps in KEY_FIGURES.items():
        named = {key for word in steps.split() for key in word.rpartition(":")[2].split("+")} - {"*"}
        assert named <= set(getattr(load(FIGURES[name]), "STEPS", named)), name
        assert len(steps.split()) in (0, len(Context(FIGURES[name]).lines("lecture.narration"))), name


def test_the_title_card_counts_the_proofs_and_asks_only_the_questions_of_the_clips(tmp_path):
    course = course_of(tmp_path, proofs="syllabus")
    words = played(course, parts_of(course, "satellites")["satellites.title"], tmp_path)[1]["questions"]
    assert words.count("?") == 3 and "avec 2 démonstrations" in words


def at_each_beat(course, chapter, name, folder, read):
    found = {}

    def visit(clip, last):
        if last:
            found[clip.beat] = read(clip)

    rehearse(*staged(course, parts_of(course, chapter)[f"{chapter}.{name}"], folder), visit, 1000)
    return found


def labels(clip):
    return {clip.context.plain(each.text): each for each in clip.mobjects if isinstance(each, Label)}


@pytest.mark.parametrize("card", ["title", "bridges"])
@pytest.mark.parametrize(("clips", "closed"), [('"hyperbolic-flyby"', False), ('"geostationary"', True)])
def test_the_ornament_is_an_open_orbit_where_the_lecture_has_no_other(tmp_path, card, clips, closed):
    def closes(clip):
        paths = [each.points for each in clip.mobjects if each.name == "orbit"]
        return any(np.allclose(path[0], path[-1], atol=1e-3) for path in paths)

    course = course_of(tmp_path, f'[chapters.mine]\nclips = ["repulsive-scattering", {clips}]')
    assert set(at_each_beat(course, "mine", card, tmp_path, closes).values()) == {closed}


@pytest.mark.parametrize(
    ("lines", "room"),
    [
        ("Calculer une orbite|pas à pas", 26),
        ("Lancer un satellite\u00a0:|en orbite", 26),
        ("Autres lois|de force", 15),
        ("L’énergie mécanique|se conserve", 26),
        ("Working out an orbit|step by step", 28),
        ("Soit|$a + b + c + d$", 10),
        ("Tout tient ici", 26),
    ],
)
def test_a_line_ends_between_phrases(lines, room):
    assert broken(lines.replace("|", " "), room, len) == (lines.replace("|", "\n"), True)


def test_a_title_shrinks_a_little_to_keep_a_phrase_whole(tmp_path):
    found = at_each_beat(course_of(tmp_path), "satellites", "bridges", tmp_path, labels)
    texts = [label.text for label in found["to-cosmic-numbers"].values()]
    assert "Application\u00a0:\nles deux vitesses cosmiques" in texts


def test_the_questions_have_one_size_whatever_their_accents(tmp_path):
    def sizes(clip):
        return [label.size for text, label in labels(clip).items() if text.endswith("?")]

    found = at_each_beat(course_of(tmp_path), "satellites", "title", tmp_path, sizes)["questions"]
    assert len(found) == 3 and len(set(found)) == 1


def test_a_summary_shows_its_coming_rows_faintly(tmp_path):
    def strengths(clip):
        return [labels(clip)[name].strength for name in ("Deux constantes", "Distance minimale", "Déviation")]

    first, _, last = at_each_beat(course_of(tmp_path), "scattering", "summary", tmp_path, strengths).values()
    assert first[0] == 1 and all(0.15 < each < 0.4 for each in first[1:]) and last == [1, 1, 1]


def test_a_wide_figure_keeps_to_the_margins_of_the_heading(tmp_path, monkeypatch):
    def wide(item, context):
        sheet = Sheet(context, (16, 4), slide=fitted(np.array([16, 4]) * 28.35, [(0, 0, 1, 1)], 0))
        sheet.plain().line([(0, 0), (1, 1)])
        return [sheet]

    monkeypatch.setattr("apsides.lectures.card.slides", wide)
    course = course_of(tmp_path)
    card = parts_of(course, "newtonian-orbits")["elliptic-orbit.figure"]
    screen, _ = last_frame(course, card, tmp_path, 360)
    ink = np.abs(screen.astype(int) - screen[0, 0]).max(axis=2) > 40
    margin, columns = np.nonzero(ink[:30])[1].min(), np.nonzero(ink[36:])[1]
    assert margin - 2 <= columns.min() < margin + 15 and columns.max() <= 640 - margin + 2
