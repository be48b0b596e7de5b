from course.outline import CHAPTERS

OWN = """
from course.parameters import Bounded, parameter

class Parameters(Bounded):
    speed: float = parameter(1.0, 0.5, 2.0, "Speed", "km/s")
"""


def ids(settings, kind):
    lists = {chapter.id: getattr(chapter, kind) for chapter in settings.chapters}
    return {name: [item.id for item in items if not item.is_proof] for name, items in lists.items()}


def test_a_file_that_only_leaves_out_the_proofs_gives_our_outline(load):
    assert load('proofs = "none"').chapters == CHAPTERS


def test_a_new_chapter_takes_its_items_from_their_own_chapters(load):
    read = load('[chapters.kepler]\ntitle = "Kepler"\nclips = ["kepler-third-law", "equal-areas"]')
    clips = ids(read, "clips")
    assert clips["kepler"] == ["kepler-third-law", "equal-areas"]
    assert clips["central-forces"] == ["angular-momentum", "effective-potential"]
    assert [chapter.title for chapter in read.chapters] == [None] * 6 + ["Kepler"]


def test_the_outline_chooses_and_orders_and_what_it_leaves_out_can_still_be_asked_for(load):
    read = load('outline = ["scattering", "satellites"]\n[chapters.satellites]\nclips = ["geostationary"]')
    assert list(ids(read, "clips").items()) == [
        ("scattering", ["hyperbolic-flyby", "repulsive-scattering"]),
        ("satellites", ["geostationary"]),
    ]
    assert len(ids(read, "figures")["satellites"]) == 8
    assert read.item("clip", "tides").module == "scenes.tides"


def test_variants_follow_their_original_and_start_from_its_settings(load):
    read = load("""
        clips.b = { from = "equal-areas", sectors = 6 }
        clips.a = { from = "equal-areas", eccentricity = "0,8" }
        clips.equal-areas = { eccentricity = 0.3, title = "Aires" }
    """)
    assert ids(read, "clips")["central-forces"][1:] == ["equal-areas", "b", "a", "effective-potential"]
    variant = read.item("clip", "b")
    assert (variant.source, variant.module) == ("equal-areas", "scenes.equal_areas")
    assert variant.parameters == {"eccentricity": 0.3, "sectors": 6}
    assert read.choices(variant).texts == {"title": "Aires"}
    assert read.item("clip", "equal-areas").parameters == {"eccentricity": 0.3}


def test_own_files_and_orbits_join_a_last_chapter_with_their_texts(load, tmp_path):
    (tmp_path / "mine.py").write_text(OWN)
    read = load("""
        clips.mine = { file = "mine.py", narration.start = ["Un.", "Deux."], labels.hello = "Salut" }
        orbits.well = { potential = "r^2", clip = true, title = "Puits", width = 12 }
    """)
    assert (ids(read, "figures")["extras"], ids(read, "clips")["extras"]) == (["well"], ["well", "mine"])
    mine = read.item("clip", "mine")
    assert mine.module == str(tmp_path / "mine.py")
    assert read.choices(mine).texts == dict.fromkeys(("title", "caption", "alt"), "mine") | {
        "narration.start": "Un. Deux.",
        "hello": "Salut",
    }
    assert read.item("clip", "well").parameters == {"potential": "r^2"}
    assert read.choices(read.item("figure", "well")).width == 12


def test_parameters_are_checked_against_the_item_and_named_by_line(refusal, tmp_path):
    (tmp_path / "mine.py").write_text(OWN)
    start = '[figures.mine]\nfile = "mine.py"\n'
    assert 'line 3, figures.mine.speed: "30 m/s", or 0.03 km/s, is out' in refusal(start + 'speed = "30 m/s"')
    assert 'Did you mean "speed"' in refusal(start + "sped = 1")
    assert 'Did you mean "caption"' in refusal(start + 'captoin = "a"')
