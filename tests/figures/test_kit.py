"""Steps, slides, labels that move, students' versions, rewording and the print theme."""

from dataclasses import replace
from types import SimpleNamespace
from xml.etree import ElementTree

import numpy as np
import pytest
from drawing import figure, projected
from PIL import Image

from apsides.figures.labels import labels, vet
from course.context import Choices, Context
from course.errors import InputError
from course.geometry import Window, arc, rectangle
from course.item_code import load as load_module
from course.outline import FIGURES, Item
from course.parameters import sampled
from course.settings import load
from figures.kit import Sheet, compose, composing, project

INKSCAPE = "{http://www.inkscape.org/namespaces/inkscape}"


@pytest.fixture
def made(monkeypatch):
    """Draws a function as a figure."""

    def make(draw, how=compose, constants=(), **choices):
        monkeypatch.setattr(composing, "load", lambda _: SimpleNamespace(draw=draw, **dict(constants)))
        item = Item("figure", "mine", "mine", "mine")
        return how(item, Context(item, Choices(**choices)))

    return make


@pytest.fixture
def grey(tmp_path):
    def picture(sheet, **options):
        sheet.save(tmp_path / "picture.png", **options)
        return np.asarray(Image.open(tmp_path / "picture.png").convert("L"))

    return picture


def names(sheet):
    return [words.name for words in sheet.words()]


def three_squares(sheet, p):
    panel = sheet.plain()
    for key, x in (("left", 0), ("right", 0.7), ("<middle> & co", 0.35)):
        sheet.step(key)
        panel.fill(rectangle((x + 0.02, 0.4, x + 0.28, 0.6)), "#000000", 1)


def test_each_step_adds_its_marks_and_moves_nothing(made, grey):
    sheet = made(three_squares, constants={"STEPS": ("left", "<middle> & co", "right")})
    pictures = [grey(sheet, step=count, pixels=200) for count in (1, 2, 3)]
    assert [list(each[75, [30, 100, 170]]) for each in pictures] == [[0, 255, 255], [0, 0, 255], [0, 0, 0]]
    assert (pictures[0][:, :65] == pictures[2][:, :65]).all()
    left, middle, right = grey(sheet, lit=2, pixels=200)[75, [30, 100, 170]]
    assert middle == 0 and 150 < left == right < 220
    assert (grey(sheet, pixels=200) == pictures[2]).all()


def test_a_step_that_is_not_declared_is_refused(made):
    with pytest.raises(InputError, match='Did you mean "lefts"'):
        made(three_squares, constants={"STEPS": ("lefts", "right")})


def test_with_no_step_declared_the_answer_is_the_second(made):
    def draw(sheet, p):
        with sheet.answer():
            sheet.plain().dot((0.2, 0.2))
        sheet.plain().line([(0, 0), (1, 0.1)])

    assert [(step.title, len(step.artists)) for step in made(draw).steps()] == [
        ("Données", 1),
        ("Réponse", 1),
    ]


def test_the_svg_has_a_named_layer_for_each_step_and_keeps_a_dot_on_top(made, tmp_path):
    def draw(sheet, p):
        sheet.plain().dot((0.15, 0.5))
        three_squares(sheet, p)
        sheet.plain().fill(rectangle((0, 0, 1, 1)), "shade", 1, layer=0.5)

    made(draw).save(tmp_path / "mine.svg")
    root = ElementTree.parse(tmp_path / "mine.svg").getroot()
    layers = [each for each in root if each.get(f"{INKSCAPE}groupmode") == "layer"]
    assert [each.get(f"{INKSCAPE}label") for each in layers] == ["1. left", "2. right", "3. <middle> & co"]
    assert [each.get("id") for each in layers] == ["mine-step-1", "mine-step-2", "mine-step-3"]
    assert list(layers[2][-1].attrib.values()) == ["#mine-0"]


@pytest.mark.parametrize("size", [(8, 6), (16, 7), (16, 14), (30, 5)])
def test_any_figure_is_projected_with_large_letters(made, grey, size):
    """Measured in pixels: a capital H of Computer Modern is 0.683 em high, and 1920 pixels are 960 pt."""

    def draw(sheet, p):
        sheet.plain().label("H", (0.25, 0.5), size=7.5)
        sheet.plain().label("H", (0.75, 0.5), role="muted", size=7.5)

    (slide,) = made(draw, project, {"SIZE": size})
    picture = grey(slide)
    assert picture.shape == (1080, 1920)
    label, note = ((half < 200).any(axis=1).sum() / 2 / 0.683 for half in np.hsplit(picture, 2))
    assert label > 19.7 and note > 15.7


def test_panels_get_a_slide_each_and_no_label_is_lost():
    orbit, energies = projected("circular-orbit")
    assert sorted(names(orbit) + names(energies)) == sorted(names(figure("circular-orbit")))
    assert orbit.drawn("orbit") and not energies.drawn("orbit")
    assert [step.key for step in energies.steps()] == ["potential", "kinetic", "total"]


def test_a_label_with_no_room_takes_a_leader_to_its_point(made):
    def draw(sheet, p):
        panel = sheet.space(arc((0, 0), 3))
        for radius in np.linspace(0.05, 1.3, 14):
            panel.line(arc((0, 0), radius))
        panel.label("$M$", (0, 0), "NE")

    sheet = made(draw)
    (leader,), (words,) = sheet.drawn("leader"), sheet.words()
    assert sheet.faults() == []
    assert leader[0] == pytest.approx(np.array(sheet.page.frame[2:]) / 2, abs=2.5)
    assert np.abs(leader[1] - leader[1].clip(words.boxes[0, :2], words.boxes[0, 2:])).max() < 2


def test_the_frame_follows_an_arrow_that_would_leave_the_page(made):
    def draw(sheet, p):
        sheet.space(arc((0, 0), 1)).vector((1, 0), (3, 2), "force", "$vec(F)$")

    assert made(draw).faults() == []


def test_students_get_data_blanks_and_their_task(made):
    def draw(sheet, p):
        panel = sheet.plain()
        panel.label("$E = 2$", (0.5, 0.8), blank="$E =$")
        with sheet.blanks():
            panel.dot((0.5, 0.5), "secret")
        with sheet.given():
            panel.dot((0.5, 0.2), "datum")

    teacher, student = (made(draw, student=each, texts={"task": "Name the point."}) for each in (False, True))
    assert names(teacher)[1:] == ["secret"] and len(teacher.drawn("dot")) == 1
    assert [name[0] + name[-1] for name in names(student)] == ["E…", "……", "dm"]
    assert len(student.drawn("dot")) == 2
    student.write_task()
    assert student.words()[-1].boxes[:, 1].min() > student.page.frame[3] and student.faults() == []


def settings_with(tmp_path, name, *lines):
    (tmp_path / "course.toml").write_text("\n".join([f"[figures.{name}.labels]", *lines]), encoding="utf-8")
    settings = load(tmp_path / "course.toml")
    return settings, settings.item("figure", name)


def test_symbols_and_axes_are_reworded_or_hidden(tmp_path):
    settings, item = settings_with(
        tmp_path, "polar-basis", 'X = "x"', 'Y = ""', 'path = "#1 $5"', 'u_z = "k"'
    )
    vet(settings, item)
    listed, shown = labels(settings, item), names(compose(item, Context(item, settings.choices(item))))
    assert [listed[key] for key in ("X", "Y", "path", "u_z", "theta")] == ["x", "", "#1 $5", "k", "θ"]
    assert {"x", "#1 $5", "k"} <= set(shown) and not {"X", "Y", "trajectoire"} & set(shown)


def test_keys_tell_capitals_apart_and_do_not_depend_on_language_or_values(tmp_path):
    settings, item = settings_with(tmp_path, "ellipse-geometry", 'c = "f"', 'C = "I"')
    assert [labels(settings, item)[key] for key in "cC"] == ["f", "I"]
    other = replace(FIGURES["kepler-second-law"], parameters={"sectors": 6})
    english = composing.label_texts(other, Context(other, Choices(lang="en")))
    assert list(english) == list(labels(settings, FIGURES["kepler-second-law"]))


@pytest.mark.parametrize("name", ["energy-levels", "kepler-third-law"])
def test_the_listed_keys_hide_every_label(tmp_path, name):
    keys = labels(*settings_with(tmp_path, name))
    settings, item = settings_with(tmp_path, name, *(f'"{key}" = ""' for key in keys))
    vet(settings, item)
    assert names(compose(item, Context(item, settings.choices(item)))) == []


def test_a_wrong_key_is_answered_with_those_of_that_figure(tmp_path):
    with pytest.raises(InputError, match=r"line 2.*no such label.*theta") as refusal:
        vet(*settings_with(tmp_path, "polar-basis", 'venuss = "x"'))
    assert '"venus"' not in str(refusal.value)


@pytest.mark.parametrize("role", ["strand", "area", "shade", "faint"])
def test_a_pale_fill_survives_a_harsh_photocopier(made, grey, role):
    def draw(sheet, p):
        sheet.plain().fill(rectangle((0.2, 0.2, 0.8, 0.8)), role, 1 if role == "shade" else 0.1)

    black = grey(made(draw, theme="print")) < 128
    assert black.any(axis=0).mean() == pytest.approx(0.6, abs=0.03)


def test_in_print_text_is_black_and_a_lone_path_is_solid(grey):
    def inked(*roles):
        sheet = Sheet(Context(None, Choices(theme="print")), (8, 6))
        panel = sheet.plain()
        for height, role in zip((0.5, 0.9), roles, strict=False):
            panel.line([(0.1, height), (0.9, height)], role)
        panel.label("gris", (0.5, 0.1), role="faint")
        sheet.finish()
        picture = grey(sheet)
        assert picture[500:].min() == 0
        return (picture[354, 110:830] < 128).mean()

    assert inked("capture") == 1 and inked("capture", "orbit") < 0.6


def test_samples_are_seeded_whole_sets_that_span_the_bounds():
    item = FIGURES["kepler-second-law"]
    model = load_module(item).Parameters
    sets = sampled(model, item, 60)
    assert sets == sampled(model, item, 60) != sampled(model, item, 60, seed=1)
    eccentricities = [each["eccentricity"] for each in sets]
    assert 0.01 <= min(eccentricities) < 0.1 and 0.9 < max(eccentricities) <= 0.98
    assert all(type(each["sectors"]) is int for each in sets)
    assert list(sampled(model, item, 1, fixed=["Sectors"])[0]) == ["eccentricity"]


def page_points(sheet):
    return sheet.panel(Window(sheet.page.frame, sheet.page.frame[::2], sheet.page.frame[1::2]))


CROWDS = {
    "curves": lambda panel, gap: [panel.line(arc((100, 80), 50 + each)) for each in (0, gap)],
    "points": lambda panel, gap: [panel.dot((100 + each, 80)) for each in (0, gap)],
    "arrow": lambda panel, gap: panel.vector((100, 80), (gap, 0), "force"),
    "runs into": lambda panel, gap: [
        panel.label(text, (100, 80), side, gap=gap / 2, pinned=True) for text, side in ("HW", "EE")
    ],
}


@pytest.mark.parametrize("what", CROWDS)
def test_what_is_a_point_apart_is_crowded_and_what_is_six_apart_is_not(made, what):
    def warnings(gap):
        def draw(sheet, p):
            CROWDS[what](panel := page_points(sheet), gap)
            panel.label("far", (12, 160))
            panel.label("near", (100, 100))

        return made(draw).crowding()

    (warning,) = warnings(1.0)
    assert what in warning.detail and warning.warning and warning.label != "far"
    assert warnings(6.0) == []


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("ellipse-polar", {"eccentricity": 0.98}),
        ("conic-family", {"inner": 0.69}),
        ("cosmic-speeds", {"ellipse": 1.407}),
        ("pendulum-tension", {"amplitude": 1}),
    ],
)
def test_extreme_figures_are_found_crowded(name, parameters):
    assert figure(name, **parameters).crowding()


def test_labels_in_a_row_share_a_baseline_whatever_their_descenders(made):
    def draw(sheet, p):
        for x, text in ((0.2, "Haut"), (0.5, "Happy"), (0.8, "H$a/b$")):
            sheet.plain().label(text, (x, 0.5))

    feet = [words.boxes[words.boxes[:, 0].argmin(), 1] for words in made(draw).words()]
    assert feet == pytest.approx([feet[0]] * 3, abs=0.05)


def test_a_tied_blank_points_at_its_place_even_over_a_body(made, grey):
    def draw(sheet, p):
        panel = page_points(sheet)
        panel.ball((110, 85), 80, "shade")
        panel.blank("", (80, 85), "E", tied=True)

    sheet = made(draw, student=True)
    assert grey(sheet, pixels=908)[335:345, 345].min() < 100  # 4 pixels to a point, 6 points along


def test_an_arrow_on_a_ball_survives_the_photocopier(made, grey):
    def draw(sheet, p):
        page_points(sheet).ball((110, 85), 40, "earth")

    assert grey(made(draw, theme="print"), pixels=227)[60:110, 85:135].min() > 200
