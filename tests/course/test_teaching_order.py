"""The order in which a chapter's figures, clips and proofs are taught."""

import pytest

from course.order import teaching_order
from course.settings import load


def orders(tmp_path, text):
    (tmp_path / "course.toml").write_text(text, encoding="utf-8")
    chapters = load(tmp_path / "course.toml").chapters
    for chapter in chapters:
        order = teaching_order(chapter)
        assert tuple(each for each in order if each.kind == "clip") == chapter.clips
        assert sorted(each.id for each in order if each.kind == "figure") == sorted(
            each.id for each in chapter.figures
        )
    return {
        chapter.id: [each.id + "*" * (each.kind == "figure") for each in teaching_order(chapter)]
        for chapter in chapters
    }


@pytest.mark.parametrize("proofs", ["all", "syllabus", "none"])
def test_the_ellipse_comes_before_its_uses_and_the_circle_before_the_third_law(tmp_path, proofs):
    order = orders(tmp_path, f'proofs = "{proofs}"')["newtonian-orbits"]
    story = [
        "attracted-point*",
        "effective-potential*",
        "ellipse-foci",
        "conic-family*",
        "energy-levels",
        "runge-lenz",
        "elliptic-orbit*",
        "kepler-third-law",
        "kepler-first-law*",
    ]
    assert [each for each in order if each in story] == story
    if proofs != "none":
        assert order[order.index("energy-levels") + 1] == "proof-circular-orbit"
        assert order[order.index("elliptic-orbit*") + 1] == "proof-ellipse-energy"


@pytest.mark.parametrize(
    ("clips", "expected"),
    [
        ("[]", "elliptic-orbit* proof-ellipse-energy attracted-point* proof-newtonian-potential"),
        (
            '["ellipse-foci"]',
            "attracted-point* proof-newtonian-potential ellipse-foci elliptic-orbit* proof-ellipse-energy",
        ),
        (
            '["proof-ellipse-energy", "ellipse-foci"]',
            "elliptic-orbit* proof-ellipse-energy attracted-point* proof-newtonian-potential ellipse-foci",
        ),
    ],
)
def test_a_proof_comes_straight_after_its_figure_wherever_that_goes(tmp_path, clips, expected):
    text = 'proofs = "syllabus"\n[chapters.mine]\nfigures = ["elliptic-orbit", "attracted-point"]\n'
    assert orders(tmp_path, f"{text}clips = {clips}")["mine"] == expected.split()


def test_figures_keep_their_place_when_their_clip_leaves(tmp_path):
    order = orders(tmp_path, 'proofs = "none"\n[chapters.mine]\nclips = ["ellipse-foci"]')["newtonian-orbits"]
    assert order[:2] == ["attracted-point*", "effective-potential*"]
