"""Ends the processes that a test run leaves, even if pytest is killed. conftest.py runs it beside pytest."""

import os
import sys
import threading
import time
from contextlib import suppress

import psutil


class Keeper:
    """Remembers the descendants of a process, since one that loses its parent is a descendant no more."""

    def __init__(self, root, since=0.0):
        self._root, self._since, self._seen = root, since, set()

    def look(self):
        with suppress(psutil.Error):
            self._seen |= {each for each in self._root.children(True) if each.create_time() >= self._since}
        self._seen = {each for each in self._seen if is_alive(each) and each.pid != os.getpid()}

    def end(self):
        """Kill them, and what they have started since. Python's resource tracker ends by itself."""
        self.look()
        doomed = []
        for each in self._seen:
            with suppress(psutil.Error):
                if "resource_tracker" not in " ".join(each.cmdline()):
                    doomed += [each, *each.children(True)]
        for each in doomed:
            with suppress(psutil.Error):
                each.kill()  # psutil refuses if the number has passed to another process
        for _ in range(200):
            if any(map(is_alive, doomed)):
                time.sleep(0.05)


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False


def main(pid):
    """Watch until pytest writes a character, or dies."""
    pytest = psutil.Process(pid)
    keeper = Keeper(pytest, since=psutil.Process().create_time())
    word = threading.Thread(target=os.read, args=(0, 1), daemon=True)
    word.start()
    while word.is_alive() and is_alive(pytest):
        keeper.look()
        word.join(1)
    keeper.end()


if __name__ == "__main__":
    main(int(sys.argv[1]))
