"""The build folder may be the teacher's own: nothing of theirs is ever lost."""

import errno
import io
from pathlib import Path
from types import SimpleNamespace

import pytest
from commands import contents

from apsides.build import files, folder
from apsides.build.files import digest, place
from apsides.build.folder import STATE, InTheWayError, opened


def publish(root, texts, force=False):
    with opened(root, print) as target:
        target.publish("job", {name: (text, digest(text)) for name, text in texts.items()}, force=force)


def clean(root):
    with opened(root, print) as target:
        return target.clean()


def test_clean_leaves_the_folder_as_it_was_found(tmp_path):
    (tmp_path / "figures").mkdir()
    (tmp_path / "empty").mkdir()
    (tmp_path / "figures" / "mine.png").write_bytes(b"mine")
    (tmp_path / "twin.txt").write_bytes(b"same")
    before = set(tmp_path.rglob("*"))
    publish(tmp_path, {"figures/a.png": b"a", "clips/b/1.mp4": b"b", "empty/c": b"c", "twin.txt": b"same"})
    assert clean(tmp_path) == 3
    assert set(tmp_path.rglob("*")) == before


def test_a_strangers_file_is_refused_or_renamed_but_never_overwritten(tmp_path):
    (tmp_path / "index.html").write_bytes(b"mine")
    with pytest.raises(InTheWayError, match=r"index\.html is in the way"):
        publish(tmp_path, {"index.html": b"ours"})
    assert (tmp_path / "index.html").read_bytes() == b"mine"
    publish(tmp_path, {"index.html": b"ours"}, force=True)
    assert contents(tmp_path) == {"index.html": digest(b"ours"), "index (kept 1).html": digest(b"mine")}


def test_an_edited_output_survives_a_build_and_a_clean(tmp_path):
    for edit in (b"edit one", b"edit two"):
        publish(tmp_path, {"course.pptx": b"our deck"})
        (tmp_path / "course.pptx").write_bytes(edit)
    assert clean(tmp_path) == 0
    assert contents(tmp_path) == {
        "course (kept 1).pptx": digest(b"edit one"),
        "course.pptx": digest(b"edit two"),
    }


@pytest.mark.parametrize("written", [False, True])
def test_files_are_still_known_as_ours_after_a_crash(tmp_path, monkeypatch, written):
    publish(tmp_path, {"a.txt": b"first"})

    def dying(source, target):
        if written or target.name != "a.txt":
            place(source, target)
        if target.name == "a.txt":
            raise SystemExit

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(folder, "place", dying)
        folder.Folder(tmp_path, print).publish("job", {"a.txt": (b"second", digest(b"second"))})
    publish(tmp_path, {"a.txt": b"third"})
    assert contents(tmp_path) == {"a.txt": digest(b"third")}


def test_a_damaged_ledger_loses_nothing(tmp_path):
    publish(tmp_path, {"a.txt": b"first"})
    (tmp_path / STATE / "ledger.json").write_text('{"files": {"a.t')
    publish(tmp_path, {"a.txt": b"first"})
    assert contents(tmp_path) == {"a.txt": digest(b"first")}


@pytest.mark.parametrize("nameless_files", [True, False])
def test_a_write_that_fails_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, nameless_files):
    def half(source, target, length=io.DEFAULT_BUFFER_SIZE):
        target.write(source.read(2))
        raise OSError(errno.ENOSPC, "No space left on device")

    if not nameless_files:
        monkeypatch.setattr(files, "_write_unseen", lambda *_: False)
    place(b"old", tmp_path / "a")
    monkeypatch.setattr(files.shutil, "copyfileobj", half)
    with pytest.raises(OSError, match="No space left"):
        place(b"new content", tmp_path / "a")
    assert contents(tmp_path) == {"a": digest(b"old")}


@pytest.mark.parametrize("method", ["replace", "rename", "unlink"])
def test_an_output_that_another_program_holds_gets_advice(tmp_path, monkeypatch, method):
    deck, real = tmp_path / "course.pptx", getattr(Path, method)

    def as_on_windows(*paths, **options):
        if deck in paths:
            raise PermissionError(errno.EACCES, "Access is denied")
        return real(*paths, **options)

    publish(tmp_path, {deck.name: b"first"})
    if method == "rename":
        deck.write_bytes(b"edited")
    before = contents(tmp_path)
    with monkeypatch.context() as patch, pytest.raises(OSError, match="Close it in PowerPoint") as raised:
        patch.setattr(files, "_RETRIES", (0,))
        patch.setattr(Path, method, as_on_windows)
        publish(tmp_path, {} if method == "unlink" else {deck.name: b"second"})
    assert (raised.value.filename, contents(tmp_path)) == (str(deck), before)
    publish(tmp_path, {deck.name: b"second"})
    assert deck.read_bytes() == b"second"


def test_clean_leaves_no_lock_where_an_open_file_cannot_be_removed(tmp_path, monkeypatch):
    def all_but_the_lock(state, **_):
        for path in set(state.iterdir()) - {state / "lock"}:
            path.unlink()

    publish(tmp_path, {"a.txt": b"a"})
    monkeypatch.setattr(folder, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(folder.shutil, "rmtree", all_but_the_lock)
    clean(tmp_path)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("lack", ["steady inode numbers", errno.ENOLCK, errno.EACCES])
def test_a_shared_disk_does_not_make_a_build_wait(tmp_path, monkeypatch, lack):
    def refuse(*_):
        raise OSError(lack, "No locks")

    if isinstance(lack, str):
        monkeypatch.setattr(folder.os.path, "samestat", lambda *_: False)
    else:
        monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", refuse)
    monkeypatch.setattr(folder, "time", SimpleNamespace(sleep=lambda _: pytest.fail("It waits.")))
    publish(tmp_path, {"a.txt": b"a"})
    assert contents(tmp_path) == {"a.txt": digest(b"a")}
