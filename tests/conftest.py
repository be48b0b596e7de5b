"""Every run ends, and leaves no process. The time limits are in pyproject.toml."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import commands
import pytest

from apsides.speech.voice_files import MODEL, STYLES

LIMIT = pytest.StashKey()


def pytest_configure(config):
    _keep_to_this_machine(config)
    os.environ["APSIDES_MESSAGES"] = "en"
    # A script's `make test &` ignores SIGINT. Commands would inherit that, but they do not inherit a handler.
    if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if not hasattr(config, "workerinput"):  # one keeper serves all the workers of xdist
        keeper = subprocess.Popen(
            [sys.executable, commands.ROOT / "tests/keeper.py", str(os.getpid())],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            start_new_session=True,
        )
        config.add_cleanup(lambda: keeper.communicate(b".", timeout=60))


def _keep_to_this_machine(config):
    """No test, and no command that one starts, downloads the voice or uses the user's cache."""
    os.environ.setdefault("APSIDES_TESTS_VOICE", str(MODEL.path.parent))  # xdist's workers inherit it
    os.environ["APSIDES_VOICE_URL"] = "offline:"
    os.environ["APSIDES_CACHE"] = cache = tempfile.mkdtemp(prefix="apsides-tests-")
    config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))


@pytest.fixture(scope="session")
def kokoro_files():
    """The folder of the real voice, to be read only. `make test` fills it."""
    folder = Path(os.environ["APSIDES_TESTS_VOICE"])
    if not all((folder / file.name).is_file() for file in (MODEL, *STYLES.values())):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the voice is absent: run tools/voice.py")
    return folder


@pytest.fixture(autouse=True)
def _commands_end_with_their_test():
    """Those of a module's or a session's fixture were started before this, and may run on."""
    earlier = len(commands.STARTED)
    yield
    while len(commands.STARTED) > earlier:
        commands.stop(commands.STARTED.pop())


@pytest.hookimpl(tryfirst=True)
def pytest_timeout_set_timer(item, settings):
    item.stash[LIMIT] = settings


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_teardown(item):
    """pytest-timeout drops its limit once a test has failed, which is just when a browser may not close."""
    if (settings := item.stash.get(LIMIT, None)) and not settings.func_only:
        item.config.hook.pytest_timeout_cancel_timer(item=item)
        item.config.hook.pytest_timeout_set_timer(item=item, settings=settings)
