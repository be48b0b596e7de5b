import io
import zipfile

import pptx
import pytest
from lxml import etree
from pptx.oxml import parse_xml
from pptx.util import Cm
from slides.sample import FIGURE, POSTER, clip, embedded, figure, pages, shows, stepped, video
from slides.soundness import NAMES, assert_sound, clicks, content, looping, select, started

from apsides.build.manifest import Manifest
from apsides.slides.markers import find_markers
from apsides.slides.package import deck_bytes, open_deck
from course.errors import InputError

DECLARED = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in NAMES.items())
APPEAR = """<p:timing {names}><p:tnLst><p:par><p:cTn id="1" dur="indefinite" nodeType="tmRoot"><p:childTnLst>
<p:seq><p:cTn id="2" dur="indefinite" nodeType="mainSeq"><p:childTnLst><p:par><p:cTn id="3">
<p:stCondLst><p:cond delay="indefinite"/></p:stCondLst><p:childTnLst><p:par><p:cTn id="4"><p:childTnLst>
<p:par><p:cTn id="5" presetID="1" presetClass="entr" grpId="0" nodeType="clickEffect"><p:childTnLst><p:set>
<p:cBhvr><p:cTn id="6" dur="1"/><p:tgtEl><p:spTgt spid="{shape}"><p:txEl><p:pRg st="0" end="0"/></p:txEl>
</p:spTgt></p:tgtEl></p:cBhvr></p:set></p:childTnLst></p:cTn></p:par></p:childTnLst></p:cTn></p:par>
</p:childTnLst></p:cTn></p:par></p:childTnLst></p:cTn></p:seq></p:childTnLst></p:cTn></p:par></p:tnLst>
<p:bldLst><p:bldP spid="{shape}" grpId="0"/></p:bldLst></p:timing>"""


@pytest.fixture
def deck():
    """A 4:3 deck with one blank slide."""
    deck = pptx.Presentation()
    deck.slides.add_slide(deck.slide_layouts[6])
    return deck


@pytest.fixture
def embed(manifest, build, tmp_path):
    def run(deck, manifest=manifest, build=build):
        blob = embedded(deck_bytes(deck), manifest, build, tmp_path)
        assert_sound(blob)
        return pptx.Presentation(io.BytesIO(blob))

    return run


@pytest.fixture
def markers_of(tmp_path):
    def run(deck):
        deck.save(tmp_path / "searched.pptx")
        return find_markers(open_deck(tmp_path / "searched.pptx"))

    return run


def typed(holder, *runs, box=(2, 2, 16, 16)):
    shape = holder.shapes.add_textbox(*map(Cm, box))
    for run in runs:
        shape.text_frame.paragraphs[0].add_run().text = run
    return shape


def place(shape):
    return pytest.approx(
        [each / 360000 for each in (shape.left, shape.top, shape.width, shape.height)], abs=1e-4
    )


@pytest.mark.parametrize(
    "runs",
    [
        ["{{clip:equal-areas}}"],
        ["{{", "cl", "ip:equal", "-", "areas}", "}"],
        [" {{ Clip\u00a0: Equal-Areas }} "],
        ["{{CLIP\u202f:equal – areas\u200b}}"],
    ],
)
def test_a_marker_as_people_type_it_becomes_the_clip(deck, embed, build, runs):
    typed(deck.slides[0], *runs)
    [slide] = embed(deck).slides
    [shape] = slide.shapes
    assert place(shape) == [2, 5.5, 16, 9]
    assert content(slide, shape, "a:videoFile/@r:link") == (build / "clips/equal-areas.mp4").read_bytes()
    assert started(slide) == [shape.shape_id]


def test_several_items_keep_their_depth_and_the_rest_is_untouched(deck, embed):
    for text in ("{{clip:equal-areas/sweep}}", "Mon texte", "{{figure:air-table}}", "{{clip:equal-areas/3}}"):
        typed(deck.slides[0], text)
    deck.slides[0].notes_slide.notes_text_frame.text = "Mes notes"
    own = etree.tostring(deck.slides[0].shapes[1].element)
    [slide] = embed(deck).slides
    sweep, mine, table, law = slide.shapes
    assert etree.tostring(mine.element) == own
    assert slide.notes_slide.notes_text_frame.text == "Mes notes"
    assert place(table) == [2, 7, 16, 6]
    assert law.name == "{{clip:equal-areas/law}}"
    assert (started(slide), looping(slide)) == ([sweep.shape_id, law.shape_id], [sweep.shape_id])


@pytest.mark.parametrize("in_layout", [False, True])
def test_a_placeholder_gives_the_box_that_it_inherits(deck, embed, in_layout):
    slide = deck.slides.add_slide(deck.slide_layouts[1])
    body = slide.placeholders[1]
    (slide.slide_layout.placeholders[1] if in_layout else body).text = "{{figure:swept-area}}"
    centre, height = body.left + body.width / 2, body.height
    picture = embed(deck).slides[1].shapes[1]
    assert (picture.width, picture.height) == (height, height)
    assert picture.left + picture.width / 2 == pytest.approx(centre, abs=1)


def test_a_stretched_group_does_not_stretch_the_item(deck, embed):
    group = deck.slides[0].shapes.add_group_shape()
    typed(group, "{{figure:swept-area}}", box=(1, 1, 8, 8))
    group.width *= 2
    [picture] = embed(deck).slides[0].shapes[0].shapes
    assert place(picture) == [3, 1, 4, 8]


@pytest.mark.parametrize("wrapped", [False, True])
def test_a_clip_joins_the_animations_of_the_slide(deck, embed, wrapped):
    slide = deck.slides[0]
    mine, marker = typed(slide, "Au clic"), typed(slide, "{{clip:equal-areas}}")
    tree = APPEAR.format(names=DECLARED, shape=mine.shape_id)
    both = f'<mc:Choice Requires="a">{tree}</mc:Choice><mc:Fallback>{tree}</mc:Fallback>'
    slide.element.append(
        parse_xml(f"<mc:AlternateContent {DECLARED}>{both}</mc:AlternateContent>" if wrapped else tree)
    )
    [slide] = embed(deck).slides
    assert started(slide) == [marker.shape_id] * (1 + wrapped)
    click = (
        "//p:cTn[@nodeType='mainSeq']/p:childTnLst/p:par[2][not(.//@evt)]//p:cTn[@presetClass='entr']//@spid"
    )
    assert select(slide.element, click) == [str(mine.shape_id)] * (1 + wrapped)


def test_an_animated_marker_gives_a_clip_that_plays_as_it_appears(deck, embed):
    marker = typed(deck.slides[0], "{{clip:equal-areas}}")
    deck.slides[0].element.append(parse_xml(APPEAR.format(names=DECLARED, shape=marker.shape_id)))
    [slide] = embed(deck).slides
    assert started(slide) == []
    assert select(slide.element, "//p:par[p:cTn/@presetClass='entr']/../p:par[2]//@cmd") == ["playFrom(0.0)"]
    assert not select(slide.element, "//p:txEl | //p:bldP | //@grpId")


def test_the_teachers_own_video_stays_as_it_was(deck, embed, build, tmp_path):
    own = tmp_path / video(tmp_path, "own.mp4", [(1, 2, 3)])
    deck.slides[0].shapes.add_movie(str(own), 0, 0, Cm(4), Cm(3), mime_type="video/mp4")
    marker = typed(deck.slides[0], "{{clip:equal-areas}}")
    [slide] = embed(deck).slides
    assert started(slide) == [marker.shape_id]
    assert content(slide, slide.shapes[0], "a:videoFile/@r:link") == own.read_bytes()


def test_a_second_run_changes_nothing(deck, embed):
    typed(deck.slides[0], "{{clip:equal-areas/sweep}}", box=(1, 1, 7.77, 5.31))
    typed(deck.slides[0], "{{figure:air-table}}", box=(1, 1, 7.77, 1.31))
    once = embed(deck)
    before = deck_bytes(once)
    assert deck_bytes(embed(once)) == before


def test_a_second_run_refreshes_items_where_they_were_moved(deck, embed, tmp_path):
    typed(deck.slides[0], "{{clip:equal-areas}}")
    typed(deck.slides[0], "{{figure:air-table}}")
    edited = embed(deck)
    film, table = edited.slides[0].shapes
    film.left, film.top, film.width, film.height, film.rotation = Cm(1), Cm(3), Cm(8), Cm(4.5), 10
    table.crop_left, table.line.width = 0.5, Cm(0.1)
    items = [clip(tmp_path, "equal-areas", ""), figure(tmp_path, "air-table", "", (16, 8))]
    newer = tmp_path / video(tmp_path, "clips/equal-areas.mp4", [(9, 9, 9)])
    refreshed = embed(edited, Manifest(items=items), tmp_path)
    [slide] = refreshed.slides
    film, table = slide.shapes
    assert (place(film), film.rotation) == ([1, 3, 8, 4.5], 10)
    assert (place(table), table.crop_left, table.line.width) == ([7, 7, 6, 6], 0.5, Cm(0.1))
    assert content(slide, film, "a:videoFile/@r:link") == newer.read_bytes()
    assert started(slide) == [film.shape_id]
    assert (
        sum("/media/" in name for name in zipfile.ZipFile(io.BytesIO(deck_bytes(refreshed))).namelist()) == 3
    )


def animated(slide, *effects):
    """Gives the slide a click for each (kind, shape)."""
    trees = [
        APPEAR.format(names=DECLARED, shape=shape.shape_id).replace('"entr"', f'"{kind}"')
        for kind, shape in effects
    ]
    tree, *others = map(parse_xml, trees)
    main = "//p:cTn[@nodeType='mainSeq']/p:childTnLst"
    select(tree, main)[0].extend(select(other, main)[0][0] for other in others)
    for number, node in enumerate(select(tree, "//p:cTn"), 1):
        node.set("id", str(number))
    slide.element.append(tree)


def with_steps(folder, count):
    steps = {f"Étape {number}": (number, 9, 9) for number in range(count)}
    return Manifest(items=[stepped(folder, figure(folder, "swept-area", "", (8, 8)), steps)]), folder


@pytest.mark.parametrize("marker", ["{{figure:swept-area/steps}}", "{{ Figure : swept-area / Étapes }}"])
def test_a_figures_steps_come_after_the_teachers_own_clicks(deck, embed, build, marker):
    typed(deck.slides[0], marker, box=(2, 2, 16, 10))
    animated(deck.slides[0], ("entr", mine := typed(deck.slides[0], "Au clic")))
    once = embed(deck)
    *pile, text = once.slides[0].shapes
    assert text.text == "Au clic"
    assert [each.image.blob for each in pile] == [
        (build / f"figures/swept-area-step-{number}.png").read_bytes() for number in (1, 2, 3)
    ]
    assert all(place(each) == [5, 2, 10, 10] for each in pile)
    assert clicks(once.slides[0]) == [[("entr", each.shape_id)] for each in (mine, *pile[1:])]
    before = deck_bytes(once)
    assert deck_bytes(embed(once)) == before


def test_steps_follow_their_markers_entrance_and_leave_with_it(deck, embed):
    marker, mine = typed(deck.slides[0], "{{figure:swept-area/steps}}"), typed(deck.slides[0], "Au clic")
    animated(deck.slides[0], ("entr", marker), ("entr", mine), ("exit", marker))
    [slide] = embed(deck).slides
    *pile, mine = (each.shape_id for each in slide.shapes)
    assert clicks(slide) == [*([("entr", each)] for each in (*pile, mine)), [("exit", each) for each in pile]]


@pytest.mark.parametrize(("count", "moved"), [(1, [2]), (2, [0]), (5, [0, 1, 2])])
def test_a_refresh_follows_the_number_of_steps_and_the_place_of_the_pile(deck, embed, tmp_path, count, moved):
    typed(deck.slides[0], "{{figure:swept-area/steps}}")
    edited = embed(deck)
    for rank in moved:
        picture = edited.slides[0].shapes[rank]
        picture.left, picture.top, picture.width, picture.height = Cm(1), Cm(3), Cm(6), Cm(6)
    select(edited.slides[0].element, "//p:cTn[@presetClass]")[0].set("presetID", "10")  # a fade
    refreshed = embed(edited, *with_steps(tmp_path, count))
    pile = list((slide := refreshed.slides[0]).shapes)
    assert [each.image.blob for each in pile] == [
        (tmp_path / f"figures/swept-area-step-{number + 1}.png").read_bytes() for number in range(count)
    ]
    assert all(place(each) == [1, 3, 6, 6] for each in pile)
    assert clicks(slide) == [[("entr", each.shape_id)] for each in pile[1:]]
    assert select(slide.element, "//@presetID") == ["10", "1", "1", "1"][: count - 1]


def test_a_teachers_effect_keeps_the_click_of_a_step_that_is_gone(deck, embed, tmp_path):
    typed(deck.slides[0], "{{figure:swept-area/steps}}")
    animated(deck.slides[0], ("entr", mine := typed(deck.slides[0], "Avec la dernière")))
    edited = embed(deck)
    own, *_, last = select(edited.slides[0].element, "//p:par[p:cTn/@presetClass]")
    click = select(own, "ancestor::p:par[2]")[0]
    last.addnext(own)
    own[0].set("nodeType", "withEffect")
    click.getparent().remove(click)
    [slide] = embed(edited, *with_steps(tmp_path, 2)).slides
    assert clicks(slide) == [[("entr", slide.shapes[1].shape_id)], [("entr", mine.shape_id)]]


def test_the_same_figure_twice_on_a_slide_makes_two_piles(deck, embed):
    for left in (1, 11):
        typed(deck.slides[0], "{{figure:swept-area/steps}}", box=(left, 1, 8, 8))
    [slide] = embed(embed(deck)).slides
    assert [each.left for each in slide.shapes] == [Cm(1)] * 3 + [Cm(11)] * 3
    assert len(clicks(slide)) == 4


def test_steps_lie_on_a_marker_in_a_group_but_outside_it(deck, embed):
    """The group, 16 by 8 once stretched, turns a quarter clockwise about (9, 5)."""
    group = deck.slides[0].shapes.add_group_shape()
    typed(group, "{{figure:swept-area/steps}}", box=(1, 1, 4, 8))
    typed(group, "À côté", box=(5, 1, 4, 8))
    group.width, group.rotation = Cm(16), 90
    [slide] = embed(embed(deck)).slides
    _, *later = slide.shapes
    assert [(place(each), each.rotation) for each in later] == [([5, -3, 8, 8], 90)] * 2
    assert clicks(slide) == [[("entr", each.shape_id)] for each in later]


@pytest.mark.parametrize(
    ("marker", "message"),
    [
        ("{{clip:equal-area}}", 'Slide 2: there is no clip "equal-area". Did you mean "equal-areas"?'),
        ("{{clip:air-table}}", "It is a figure: {{figure:air-table}}"),
        (
            "{{clip:equal-areas/swep}}",
            'Slide 2: the clip "equal-areas" has no beat "swep". Did you mean "sweep"?',
        ),
        ("{{figure:air-table/2}}", "Slide 2: a figure has no beats"),
        ("{{figure:air-table/step}}", "or {{figure:air-table/steps}}"),
    ],
)
def test_a_wrong_marker_names_its_slide(deck, embed, marker, message):
    typed(deck.slides.add_slide(deck.slide_layouts[6]), marker)
    with pytest.raises(InputError) as error:
        embed(deck)
    assert message in str(error.value)


@pytest.mark.parametrize("text", ["Voir {{clip:equal-areas}}", "{{clips:equal-areas}}", "{clip:equal-areas}"])
def test_what_is_almost_a_marker_is_reported(deck, markers_of, text):
    typed(deck.slides[0], text)
    markers, [warning] = markers_of(deck)
    assert not markers
    assert warning.startswith(f'Slide 1: "{text.removeprefix("Voir ")}" was left as it is')


def test_libreoffice_shows_the_items_and_a_deck_it_saved_is_refreshed(deck, embed, libreoffice, tmp_path):
    typed(deck.slides[0], "{{clip:equal-areas}}", box=(0, 0, 12.7, 19.05))
    typed(deck.slides[0], "{{figure:swept-area}}", box=(12.7, 0, 12.7, 19.05))
    typed(deck.slides[0], "{{figure:swept-area/steps}}", box=(0, 15, 4, 4))
    (tmp_path / "new.pptx").write_bytes(deck_bytes(embed(deck)))
    [saved] = libreoffice("pptx", tmp_path / "new.pptx")
    again = pptx.Presentation(saved)
    assert [marker.id for marker in find_markers(open_deck(saved))[0]] == [
        "equal-areas",
        "swept-area",
        "swept-area",
    ]
    (tmp_path / "again.pptx").write_bytes(deck_bytes(again := embed(again)))
    assert clicks(again.slides[0])[-2:] == [
        [("entr", each.shape_id)] for each in list(again.slides[0].shapes)[3:]
    ]
    [page] = pages(*libreoffice("pdf", tmp_path / "again.pptx"))
    assert shows(page, POSTER, 0.25)
    assert shows(page, FIGURE, 0.75)
    assert shows(page, (255, 255, 255), 0.25, 0.25)
