"""The files that are written, and their words."""

import json
import re
import tomllib

import pytest
from click.testing import CliRunner

from apsides.cli import main
from apsides.labs import page as pages
from course.context import TEXTS, Choices, Context
from course.labs import LABS
from course.notation import Symbol


def test_each_lab_is_one_small_file_and_is_listed(site):
    manifest = json.loads((site / "manifest.json").read_bytes())
    assert {lab["id"]: lab["chapter"] for lab in manifest["labs"]} == {
        "equal-areas": "central-forces",
        "energy-levels": "newtonian-orbits",
        "ellipse-foci": "newtonian-orbits",
        "cosmic-speeds": "satellites",
        "hyperbolic-flyby": "scattering",
    }
    notebooks = [f"notebooks/orbit-{a}.{b}" for a in ("solution", "student") for b in ("ipynb", "py")]
    for file in [*(lab["file"] for lab in manifest["labs"]), *notebooks]:
        assert f'href="{file}"' in (site / "index.html").read_text("utf-8")
        assert (site / file).stat().st_size < 500_000
        assert not re.search(
            r'(?m)(src|href)="(?!data:)|@import (url|")|^import \{', (site / file).read_text("utf-8")
        )


def test_an_unknown_lab_is_refused_with_the_nearest(tmp_path):
    outcome = CliRunner().invoke(main, ["labs", "equal-area", "--out", str(tmp_path / "out")])
    assert outcome.exit_code == 2 and "equal-areas" in outcome.output
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("table", ["labs", "notebook", *(f"labs/{name}" for name in LABS)])
def test_both_languages_have_the_same_words(table):
    texts = tomllib.loads((TEXTS / f"{table}.toml").read_text("utf-8"))
    assert list(pages._keys(texts["fr"])) == list(pages._keys(texts["en"]))


def test_a_lab_has_the_language_the_notation_and_the_colours_of_the_course(student, site):
    notation = {"energy": Symbol("H"), "point": Symbol("</script>", style="upright")}
    choices = Choices(lang="en", theme="light", colours={"ellipse": "#123456"}, notation=notation)
    (site / "labs/own.html").write_text(pages.page("energy-levels", Context(None, choices)), "utf-8")
    student.open("own")
    assert student.text("#energy span[data-name=level]") == "H"
    assert student.text("#orbit span[data-name=body]") == "</script>"
    assert student.text("[data-quantity=e] dd") == "0.495"
    assert student.one("[data-name=path]").value_of_css_property("stroke") == "rgb(18, 52, 86)"
    tree = student.browser.execute_cdp_cmd("Accessibility.getFullAXTree", {})["nodes"]
    roles = ("slider", "textbox", "button", "combobox", "application", "image")
    names = [node["name"]["value"] for node in tree if node.get("role", {}).get("value") in roles]
    assert all(names) and {"Energy level", "Areal constant", "Play"} <= set(names)
