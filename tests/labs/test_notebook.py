import ast
import json
import math

import matplotlib
import matplotlib.pyplot as plt
import nbformat
import numpy as np
import pytest

from apsides.labs.notebook import notebook
from course.context import Choices, Context
from course.notation import Symbol
from physics import KeplerOrbit

matplotlib.use("agg")
pytestmark = pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")


def files(lang, solved, **choices):
    return notebook(Context(None, Choices(lang=lang, **choices)), solved)


def cells(text, kind):
    return [cell.source for cell in nbformat.reads(text, 4).cells if cell.cell_type == kind]


@pytest.fixture(params=[("fr", "resoudre", "energie"), ("en", "solve", "energy")], scope="module")
def run(request):
    """The names that the solution leaves, its two main functions, and the curves of each of its figures."""
    lang, solve, energy = request.param
    names = {}
    plt.close("all")
    exec(files(lang, True)[".py"], names)
    curves = [[line.get_xydata() for line in plt.figure(n).axes[0].lines] for n in plt.get_fignums()]
    plt.close("all")
    return names, names[solve], names[energy], curves


@pytest.mark.parametrize(("start", "rate"), [(1, 0), (1, 0.6), (0.5, 0), (0.8, -1.5)])
def test_the_solution_follows_kepler_on_every_conic(run, start, rate):
    _, solve, energy, _ = run
    times, orbit = np.linspace(0, 20, 50), KeplerOrbit.from_state([start, 0], [rate, 1 / start], 1.0)
    distance, speed, angle = solve(start, rate, times)
    found = distance[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    assert found == pytest.approx(orbit.position(times), abs=1e-7)
    assert energy(distance, speed) == pytest.approx(orbit.energy, abs=1e-8)


def test_the_plots_show_the_true_orbit_and_the_third_law(run):
    names, _, _, curves = run
    exact = KeplerOrbit.from_state([1, 0], [0.6, 1], 1.0)
    assert len(curves) == 5
    assert curves[0][1] == pytest.approx(exact.position(np.linspace(0, 20, 4001)), abs=1e-7)
    assert (exact.energy, *exact.turning_points) == pytest.approx((-0.32, 0.625, 2.5))  # as the answers say
    assert np.ptp(names["W"]) < 1e-8
    assert names["T"] ** 2 / names["a"] ** 3 == pytest.approx(4 * math.pi**2, rel=1e-5)


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("solved", [False, True])
def test_both_files_hold_the_same_code_and_need_three_libraries(lang, solved):
    written = files(lang, solved)
    nbformat.validate(json.loads(written[".ipynb"]))
    script = ast.parse(written[".py"])
    assert ast.dump(ast.parse("\n".join(cells(written[".ipynb"], "code")))) == ast.dump(script)
    imports = [node for node in ast.walk(script) if isinstance(node, ast.Import | ast.ImportFrom)]
    libraries = {(getattr(node, "module", "") or node.names[0].name).partition(".")[0] for node in imports}
    assert libraries == {"numpy", "scipy", "matplotlib"}
    gaps = [node for node in ast.walk(script) if isinstance(node, ast.Constant) and node.value is ...]
    assert len(gaps) == (0 if solved else 11)
    assert ("1 / Y**3" in written[".py"]) == ("/Y^{3}" in written[".ipynb"]) == solved


def test_the_text_has_the_language_and_the_notation_of_the_course():
    written = files("fr", False, notation={"angle": Symbol("φ")})
    text = "".join(cells(written[".ipynb"], "markdown"))
    assert "Calculer une orbite" in text and "phi" in text and r"\theta" not in text
    assert "Y cos φ" in written[".py"]
