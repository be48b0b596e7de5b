"""What the studio refuses. Every request here goes to the studio that the test started."""

import http.client
import io
import re
import tomllib
from concurrent.futures import ThreadPoolExecutor, as_completed
from itertools import islice
from urllib.parse import urlsplit

import commands
import psutil
import pytest
from PIL import Image
from sounds import bursts, save

from apsides.studio.editing import leaves
from apsides.studio.guard import LIMITS, Guard
from apsides.studio.routes import changing, making, showing
from apsides.studio.server import PAGE
from course.context import TEXTS
from course.exercises import DATA
from course.notation import SPELLINGS

ROUTES = ["", "page/main.js", "build/index.html"]
ROUTES += [f"api{each.path}" for module in (changing, making, showing) for each in module.ROUTES]


def raw(studio, method, path, headers=None, body=None):
    """The path goes as it is written: `requests` would tidy it."""
    line = http.client.HTTPConnection(urlsplit(studio.address).netloc, timeout=300)
    try:
        line.request(method, path, body, headers or {})
        answer = line.getresponse()
        return answer.status, answer.read()
    finally:
        line.close()


def prefix(studio):
    return urlsplit(studio.address).path


def test_it_listens_on_this_computer_only(studio):
    (process,) = [each for each in commands.STARTED if "studio" in each.args and each.poll() is None]
    sockets = [
        each.laddr for each in psutil.Process(process.pid).net_connections() if each.status == "LISTEN"
    ]
    assert sockets == [("127.0.0.1", urlsplit(studio.address).port)]


def test_a_port_in_use_is_refused_with_the_remedy(studio):
    port = str(urlsplit(studio.address).port)
    assert "leave --port out" in commands.run(
        studio.folder, "studio", "--no-browser", "--port", port, status=2
    )


def test_every_route_needs_the_secret(studio):
    secret = prefix(studio)
    assert len(secret) > 30 and Guard(None, 1).address != Guard(None, 1).address
    for start in ("/", secret[:-2] + "/", secret.swapcase(), "/%C3%A9/"):
        answers = [raw(studio, method, start + route) for route in ROUTES for method in ("GET", "POST")]
        assert {status for status, _ in answers} == {403}
        assert not any(secret[1:-1].encode() in text for _, text in answers)


def test_the_address_given_to_the_browser_serves_once():
    guard = Guard(None, 8000)
    scope = {"path": urlsplit(guard.entrance).path}
    first, second = (guard._refusal(scope, {"host": "127.0.0.1:8000"}) for _ in range(2))
    assert (first.headers["location"], second.status_code) == (guard.address, 403)


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "school.example:PORT"},
        {"Host": "127.0.0.1"},
        {"Host": "127.0.0.1.school.example:PORT"},
        {"Origin": "http://school.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_secret(studio, headers):
    sent = {
        name: value.replace("PORT", str(urlsplit(studio.address).port)) for name, value in headers.items()
    }
    assert studio.get("api/course", headers=sent).status_code == 403
    assert studio.edit("title", "x", headers=sent).status_code == 403
    assert studio.saved("title") is None


def test_no_file_is_read_outside_the_build_folder(studio, tmp_path):
    (private := tmp_path / "private.txt").write_text("private")
    (build := studio.folder / "build").mkdir(exist_ok=True)
    (build / "link.txt").symlink_to(private)
    (build / "inside.txt").write_text("inside")
    assert raw(studio, "GET", f"{prefix(studio)}build/inside.txt") == (200, b"inside")
    names = [
        "../course.toml",
        "%2e%2e/course.toml",
        "..%2fcourse.toml",
        "..%5ccourse.toml",
        "link.txt",
        "a%00",
    ]
    for name in [*(f"build/{each}" for each in (*names, private)), "page/../server.py"]:
        assert raw(studio, "GET", prefix(studio) + name)[0] == 404, name


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("figures/new/file", "line.py"),
        ("figures/line/ FILE", "dot.py"),
        ("figures/line/ｆｉｌｅ", "dot.py"),
        ("clips/dot/scene", "Other"),
        ("figures/new", {"file": "line.py"}),
        ("figures", {"new": {"file": "line.py"}}),
        ("measurements/new/file", "../other.csv"),
        ("logo", "../other.png"),
        ("voice", "piper:../model.onnx"),
        ("aliases/a", "line"),
    ],
)
def test_no_request_names_a_file(studio, path, value):
    before, changes = studio.file.read_bytes(), [{"path": path.split("/"), "value": value}]
    for route in ("edit", "picture", "parameters"):
        answer = studio.post(route, {"kind": "figure", "id": "new", "changes": changes})
        assert (answer.status_code, "The studio does not set" in answer.text) == (422, True)
    assert studio.file.read_bytes() == before


def test_a_new_orbit_names_no_file_and_an_id_holds_no_path(studio):
    asked = {
        "revision": studio.course()["revision"],
        "title": "x",
        "values": {"potential": "r", "file": "line.py"},
    }
    assert "does not set" in studio.post("arrange/orbit", asked).text
    changes = [{"path": ["figures", "../x", "from"], "value": "line"}]
    assert "An id holds" in studio.post("edit", {"changes": changes}).text
    assert studio.arrange("variant", id="line", title="../../x")["made"] == "x"


def test_a_recording_goes_only_to_a_beat_of_the_course(studio, tmp_path):
    save(tmp_path / "take.wav", bursts([(0, 1)], 1))
    take = (tmp_path / "take.wav").read_bytes()

    def keep(name, beat, data=take):
        return studio.post(
            "takes/keep", data=data, params={"kind": "clip", "id": name, "beat": beat}
        ).status_code

    assert [keep("../dot", "first"), keep("dot", "../first"), keep("dot", "first", b"no sound")] == [422] * 3
    assert not (studio.folder / "voice").exists()
    (studio.folder / "voice/fr").mkdir(parents=True)
    (elsewhere := tmp_path / "elsewhere").mkdir()
    (studio.folder / "voice/fr/dot").symlink_to(elsewhere)
    assert (keep("dot", "first"), list(elsewhere.iterdir())) == (422, [])


@pytest.mark.parametrize(
    ("route", "kind"),
    [
        ("edit", "request"),
        ("logo", "logo"),
        ("takes/keep", "take"),
        ("errands/deck", "deck"),
        ("trial", "measurements"),
    ],
)
def test_an_upload_past_its_limit_is_refused_before_it_is_sent(studio, route, kind):
    status, text = raw(
        studio, "POST", f"{prefix(studio)}api/{route}", {"Content-Length": str(LIMITS[kind] + 1)}
    )
    assert (status, f"{LIMITS[kind] // 10**6} MB" in text.decode()) == (413, True)


def test_an_upload_of_unknown_length_is_refused_as_it_passes_the_limit(studio):
    size = LIMITS["request"] + 1
    unfinished = b"%x\r\n%s" % (size, b" " * size)
    assert (
        raw(studio, "POST", f"{prefix(studio)}api/edit", {"Transfer-Encoding": "chunked"}, unfinished)[0]
        == 413
    )


def test_measurements_keep_neither_a_path_nor_the_ending_of_a_program(studio):
    table = "T (jours);a (ua)\n88;0,387\n224,7;0,723\n365,25;1\n687;1,524\n"
    upload = studio.post("trial", data=table, params={"name": "..\\../planets.py"}).json()["upload"]
    assert studio.post("measured", {"id": "x", "upload": "../line.py"}).status_code == 422
    studio.arrange("measurement", upload=upload, title="Planets")
    assert studio.saved("measurements/planets/file") == "data-planets.txt"
    assert (studio.folder / "data-planets.txt").read_text() == table


def test_a_logo_is_a_picture_and_takes_no_other_files_place(studio):
    (theirs := studio.folder / "logo.png").write_text("theirs")
    Image.new("RGB", (8, 8), "red").save(picture := io.BytesIO(), "PNG")
    where = {"revision": studio.course()["revision"], "name": "../lycée.py"}
    assert studio.post("logo", data=b"print(1)", params=where).status_code == 422
    assert studio.post("logo", data=picture.getvalue(), params=where).ok
    assert (studio.saved("logo"), theirs.read_text()) == ("logo-2.png", "theirs")


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        ("figures/elliptic-orbit/eccentricity", 7, "out of bounds"),
        ("figures/elliptic-orbit/labels/nothing", "x", "no such label"),
        ("data/satellite/altitude", "3 kg", "is a mass"),
        ("orbits/mine/potential", "1/(r", "racket"),
        ("notation/angle", "\\nothing", "is not known"),
        ("title", "x" * 201, "200 characters"),
    ],
)
def test_a_bad_value_is_explained_and_never_saved(studio, path, value, cause):
    before, answer = studio.file.read_bytes(), studio.edit(path, value)
    assert (answer.status_code, studio.file.read_bytes()) == (422, before)
    assert cause in answer.text and "course.toml" not in answer.text


def test_a_second_tab_never_overwrites_the_first(studio):
    old = studio.course()["revision"]
    assert studio.edit("title", "first tab").ok
    assert studio.edit("title", "second tab").status_code == 409
    assert studio.post("arrange/outline", {"revision": old, "order": ["mine"]}).status_code == 409
    assert studio.edit("author", "second tab").ok
    assert [studio.saved(key) for key in ("title", "author")] == ["first tab", "second tab"]


def test_of_the_previews_that_wait_only_the_last_is_drawn(studio, gate):
    def preview(turn, channel):
        changes = [{"path": ["figures", "gate", "turn"], "value": turn}]
        return studio.post("picture", {"id": "gate", "changes": changes, "channel": channel}).status_code

    with ThreadPoolExecutor(7) as threads:
        busy = [threads.submit(preview, turn, "") for turn in (1, 2)]
        commands.until(lambda: len(list(gate.iterdir())) == 2)
        slid = [threads.submit(preview, turn, "slider") for turn in range(3, 8)]
        dropped = [each.result() for each in islice(as_completed(slid), 4)]
        (gate / "open").touch()
    assert dropped == [204] * 4 and [each.result() for each in [*busy, *slid]].count(200) == 3
    assert len(list(gate.glob("reached-*"))) == 3


def test_the_page_has_every_word_in_both_languages():
    texts = tomllib.loads((TEXTS / "studio.toml").read_text("utf-8"))
    french, english = ({".".join(path): text for path, text in leaves(texts[lang])} for lang in ("fr", "en"))
    gaps = [
        {key: set(re.findall(r"\{\w+\}", text)) for key, text in each.items()} for each in (french, english)
    ]
    assert gaps[0] == gaps[1]
    code = "".join(path.read_text("utf-8") for path in PAGE.rglob("*.js"))
    used = {*re.findall(r'word\(\s*"([\w.]+)"', code), *(f"symbol.{name}" for name in SPELLINGS)}
    assert (used | {f"datum.{name.split('.')[1]}" for name in DATA}) - set(french) == set()
