"""The files that a teacher's code gives a compiled library or another program to read.

Python hears of no such open, and no system lets a process watch its own without privileges. So we see the
values that are handed over, and follow a document among them to the files that it names.
"""

import builtins
import codecs
import functools
import glob
import importlib
import itertools
import os
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from apsides.build import reads
from apsides.build.process import PACKAGES
from apsides.build.sources import Sources
from apsides.build.tracing import Trace, path_text

# These read through Python, or ask after a file first. So the words of a label are not taken for a path.
_SEEN_INTO = {*sys.stdlib_module_names, *PACKAGES, "manim", "matplotlib"}
_SYSTEM_CALLS = ("ctypes", "_ctypes", "shutil", "multiprocessing", "concurrent.futures.process", "_tkinter")
_COMPILED = (*_SYSTEM_CALLS, "sqlite3", "_sqlite3", "dbm", "shelve", "manim.mobject.text.typst")
_NUMBERS = {float, int}
_TEX = (".tex", ".sty", ".cls", ".tikz", ".pgf")
_DOCUMENTS = (*_TEX, ".typ", ".xml", ".xsl", ".xslt", ".dtd", ".svg", ".html", ".css", ".ffconcat", ".m3u8")
_SCRIPTS = ("", ".txt", ".sh", ".bat", ".cmd", ".ps1", ".py", ".r", ".jl", ".m", ".gp", ".plt", ".asy")
_QUOTED = [re.compile(each) for each in (r'"([^"\n]+)"', r"'([^'\n]+)'", r"\{([^{}\\\n]+)\}")]
_WORD = re.compile(r"""[^\s"'`{}()<>=,;|&]+""")
_INPUT = re.compile(r"\\(?:input|include)\b\s*\{?([^\s{}\\]+)")
_NUMBERED = re.compile(r"%\d*d")  # as in frame%03d.png
_FILE_NAME = re.compile(r"(?!-)[^\n<>|\"]*[^\n./\\]\.[A-Za-z]\w{0,7}")
_LONGEST_NAME, _LONGEST_DOCUMENT, _LARGEST_TREE = 1000, 1 << 20, 5000


class Handover:
    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._done: set[tuple[str, Path]] = set()
        trace.listeners.append(self._hear)

    def call(self, function: Any, /, *arguments: Any, **options: Any) -> Callable[[], Any]:
        """A call in the teacher's code, ready to be made from their own frame."""
        values = (*arguments, *options.values())
        if not _NUMBERS.issuperset(map(type, values)) and (names := _names(values)):
            self._trace.quietly(self._given, function, arguments, names)
        return functools.partial(function, *arguments, **options) if callable(function) else function

    def _given(self, function: Any, arguments: tuple[Any, ...], names: list[str]) -> None:
        if function is importlib.import_module or function is builtins.__import__:
            if names[0].partition(".")[0] in PACKAGES:
                for path in Sources().code(names[:1]).files:
                    self._trace.add("content", str(path), path)
        elif function is Path or function is os.path.abspath:  # it may be made absolute before it is opened
            self._trace.locate(names[0])
        elif any(callable(each) and self._is_opaque(each) for each in (function, *arguments[:1])):
            folders = [Path(name) for name in names if os.path.isdir(name)]  # noqa: PTH112 (any text)
            for name in names:
                self._take(name, folders)
                self._follow(name, folders)

    def _is_opaque(self, function: Any) -> bool:
        """Whether it may open a file unheard."""
        function = getattr(function, "func", function) if type(function) is functools.partial else function
        if not getattr(function, "__module__", None):  # a compiled method
            holder = getattr(function, "__self__", function)
            function = holder if isinstance(holder, type) else type(holder)
        for each in function.__mro__ if isinstance(function, type) else [function]:
            module = str(each.__module__)
            if module == "builtins":  # also what some extensions say of their classes
                known = hasattr(builtins, getattr(each, "__name__", ""))
            elif getattr(sys.modules.get(module), "__file__", None) in self._trace.own_files:
                known = True
            else:
                known = module.partition(".")[0] in _SEEN_INTO and not module.startswith(_COMPILED)
            if not known:
                return True
        return False

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event in ("sqlite3.connect", "ctypes.dlopen"):
            for name in _names(arguments[:1]):
                self._take(name, [], direct=False)
        elif event in ("subprocess.Popen", "os.system", "os.posix_spawn"):
            command = arguments[0 if event == "os.system" else 1]
            place = path_text(arguments[2]) if event == "subprocess.Popen" else None
            folders = [self._trace.locate(place)[0]] if place else []
            for word in _names([command]):
                self._take(word, folders, direct=False, program=True)
                self._follow(word, folders, program=True)

    def _take(self, name: str, folders: list[Path], direct: bool = True, program: bool = False) -> None:
        """Record a text that may be a path, from the working directory or from one of the folders."""
        if name.startswith("file:"):
            name = unquote(re.sub(r"^file:(//(/(?=\w:))?)?", "", name).partition("?")[0])
        if len(name) > _LONGEST_NAME or "://" in name or "\n" in name or not name.strip("./\\ "):
            return
        for each in [*(str(folder / name.lstrip("/")) for folder in folders), name]:
            path = self._trace.locate(each)[0]
            if (each, path) in self._done:
                continue
            self._done.add((each, path))
            if os.path.isdir(path):  # noqa: PTH112 (a Path raises on a name that is too long)
                self._take_tree(path, direct)
            elif "*" in (pattern := _NUMBERED.sub("*", each)) and (program or _FILE_NAME.fullmatch(name)):
                self._trace.note("listing", Path(each).parent)
                for match in glob.glob(pattern):  # noqa: PTH207 (it may be absolute)
                    self._take(match, [], direct, program)
            elif os.path.isfile(path):  # noqa: PTH113
                self._trace.note("content", each, direct, handed=True)
                self._look_inside(path, folders, program)
            elif _FILE_NAME.fullmatch(name):
                self._trace.note("content", each, direct, handed=True)

    def _take_tree(self, root: Path, direct: bool) -> None:
        if not self._trace.surrounds(root) and self._trace.counts(root, direct):
            for path in itertools.islice(_tree(root), _LARGEST_TREE):
                self._trace.note("listing" if path.is_dir() else "content", path, direct, handed=True)

    def _look_inside(self, path: Path, folders: list[Path], program: bool) -> None:
        with path.open("rb") as file:
            start = file.read(256)
            if start.startswith(b"SQLite format 3\0"):  # what was committed last may be in the log alone
                self._trace.note("content", f"{path}-wal", handed=True)
            suffix = path.suffix.lower()
            wide = start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
            if suffix not in (_DOCUMENTS + _SCRIPTS if program else _DOCUMENTS) or (
                b"\0" in start and not wide
            ):
                return
            content = start + file.read(_LONGEST_DOCUMENT)
        try:
            text = content.decode("utf-16" if wide else "utf-8-sig")
        except UnicodeDecodeError:
            text = content.decode("cp1252", errors="replace")
        self._follow(text, list(dict.fromkeys([path.parent, *folders])), program and suffix not in _DOCUMENTS)

    def _follow(self, text: str, folders: list[Path], program: bool = False) -> None:
        """Record the files that a document or a command names."""
        text = text[:_LONGEST_DOCUMENT]
        names = [name for pattern in _QUOTED for name in pattern.findall(text)]
        names += [unquote(name) for name in names if "%" in name]  # XML gives addresses
        if "\\" in text:
            names += [name if Path(name).suffix else f"{name}.tex" for name in _INPUT.findall(text)]
            bare = {part.strip() for name in _QUOTED[-1].findall(text) for part in name.split(",")}
            maybe = [name + suffix for name in sorted(bare) for suffix in (*_TEX, ".pdf", ".png", ".jpg")]
            names += [name for name in maybe if self._exists(name, folders)]
        if program:
            names += [word for word in _WORD.findall(text) if "*." in word or self._exists(word, folders)]
        for name in dict.fromkeys(names):
            self._take(name, folders, direct=False, program=program)

    def _exists(self, name: str, folders: list[Path]) -> bool:
        paths = [*(folder / name for folder in folders), self._trace.locate(name)[0]]
        return any(map(os.path.isfile, paths))


def _names(values: Any, depth: int = 3) -> list[str]:
    """The texts and paths among some values. A long list of anything else is not gone through."""
    names: list[str] = []
    for value in values:
        if isinstance(value, str | bytes) or hasattr(type(value), "__fspath__"):
            names += filter(None, [path_text(value)])
        elif type(value) in (list, tuple, dict) and depth:
            held = value.values() if type(value) is dict else value
            if _names(itertools.islice(held, 3), 0):
                names += _names(held, depth - 1)
        elif type(value).__name__ in ("c_char_p", "c_wchar_p"):
            names += _names([value.value])
    return names


def _tree(folder: Path) -> Iterator[Path]:
    if not reads.is_built(folder):
        yield folder
        for path in (folder / name for name in sorted(reads.listing(folder)) if name[0] != "."):
            yield from _tree(path) if path.is_dir() else [path]
