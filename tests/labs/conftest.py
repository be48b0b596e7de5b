import pytest
from click.testing import CliRunner
from labs.student import Student
from slides.conftest import browser  # noqa: F401

from apsides.cli import main


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("labs") / "Cours d'été #1"
    outcome = CliRunner().invoke(main, ["labs", "--out", str(folder), "--jobs", "1"], catch_exceptions=False)
    assert outcome.exit_code == 0, outcome.output
    return folder


@pytest.fixture
def student(browser, site):  # noqa: F811
    student = Student(browser, site)
    student.screen(1200, 640)
    yield student
    assert browser.get_log("browser") == []
