"""The code that a job stands on, found by reading `import` statements. Nothing is imported to find it."""

import ast
import re
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from apsides.build import reads
from apsides.build.files import Stamp, digest, fingerprint, read_json, stamp, write_json
from apsides.build.process import LIBRARY_SETTINGS, PACKAGES
from course.context import TEXTS
from course.messages import CATALOGUE
from course.outline import Item

# Import name -> the distributions that shape its output, where that is not just the name itself.
_DISTRIBUTIONS = {
    "PIL": ("pillow",),
    "cairo": ("pycairo",),
    "jinja2": ("jinja2", "markupsafe"),
    "manim": ("manim", "manimpango", "numpy", "pillow", "pycairo", "scipy", "skia-pathops", "svgelements"),
    "matplotlib": ("matplotlib", "contourpy", "fonttools", "numpy", "pillow"),
    "piper": ("piper-tts",),
    "pptx": ("python-pptx", "lxml", "pillow"),
    "scipy": ("scipy", "numpy"),
}
_FINDS_DATA = {"__file__", "PackageLoader", "resources"}
_FILE_NAME = re.compile(r"[\w./][\w./ '’()-]{2,120}")
ROOT = Path(__file__).parents[2]
_MEMO_LENGTH = 3000


@dataclass(eq=False)
class _Module:
    """What one source file names."""

    files: dict[Path, str]  # itself and its data -> name and digest
    imports: set["_Module"] = field(default_factory=set)
    libraries: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Code:
    """Some modules with all that they import."""

    digest: str
    files: tuple[Path, ...]
    libraries: frozenset[str]  # as imported, such as "scipy.integrate"


class Sources:
    """Reads each file once a build. `memo` keeps what is slow to work out from one build to the next."""

    def __init__(self, memo: Path | None = None) -> None:
        self._path = memo
        self.memo = read_json(memo) if memo else {}
        self._saved = dict(self.memo)
        self._modules: dict[tuple[Path, Path | None], _Module] = {}
        self._names: dict[tuple[str, Path | None], list[_Module]] = {}
        self._stamps: dict[Path, Stamp | None] = {}
        self._digests: dict[Path, str] = {}
        self._latest: dict[Path, tuple[Stamp | None, str]] = {}
        self._followed: list[tuple[reads.Reads, Path]] = []

    def code(self, modules: Iterable[str]) -> Code:
        """`modules` are importable names, or paths of a teacher's own files."""
        queue: list[_Module] = []
        for name in modules:
            own = name.endswith(".py")
            queue += [self._module(Path(name), Path(name).parent)] if own else self._imported(name, None)
        seen = set(queue)
        files: dict[Path, str] = {}
        libraries: set[str] = set()
        while queue:
            module = queue.pop()
            files |= module.files
            libraries |= module.libraries
            queue += module.imports - seen
            seen |= module.imports
        names = sorted({name.partition(".")[0] for name in libraries})
        for path in (Path.cwd() / LIBRARY_SETTINGS[name] for name in names if name in LIBRARY_SETTINGS):
            files |= {path: f"{path.name} {content}"} if (content := self.content(path)) else {}
        versions = [_versions(name) for name in names]
        key = fingerprint([sorted(files.values()), versions, sys.version_info[:2]])
        return Code(key, tuple(files), frozenset(libraries))

    def content(self, path: Path) -> str:
        """The digest of a file when this build first looked at it; "" if it could not be read."""
        if path not in self._digests:
            self._stamps[path] = stamp(path)
            self._digests[path] = self.present(path)
        return self._digests[path]

    def unchanged(self, paths: Iterable[Path]) -> bool:
        """Whether nobody has saved any of these files since we read them."""
        return all(stamp(path) == self._stamps[path] for path in paths)

    def hold(self, read: reads.Reads, modules: Iterable[str]) -> bool:
        """Whether the teacher's file among `modules` would find again what it read."""
        home = reads.home_of(modules)
        held = home is None or reads.hold(read, home, self.present)
        if held:
            self.follow(read, modules)
        return held

    def follow(self, read: reads.Reads, modules: Iterable[str]) -> None:
        """Have `outdated` look at what a teacher's file has read."""
        if read and (home := reads.home_of(modules)):
            self._followed.append((read, home))

    def outdated(self, unsettled: bool = True) -> bool:
        """Whether anything that this build stood on has changed since it looked, or else during a job."""
        return not self.unchanged(self._stamps) or not all(
            reads.hold(read if unsettled else reads.settled(read), home, self.present)
            for read, home in self._followed
        )

    def present(self, path: Path) -> str:
        """The digest of a file now. It is read only when its stamp is new; a large one, new to the memo."""
        mark = stamp(path)
        if path not in self._latest or self._latest[path][0] != mark:
            found = ""
            with suppress(OSError):
                if mark and mark[0] < 1 << 18:
                    found = digest(path.read_bytes())
                elif mark:
                    key = "content " + fingerprint([path, mark])
                    found = self.memo[key] = self.memo.get(key) or digest(path)
            self._latest[path] = mark, found
        return self._latest[path][1]

    def save(self) -> None:
        if self._path and self.memo != self._saved:
            with suppress(OSError):
                write_json(dict(list(self.memo.items())[-_MEMO_LENGTH:]), self._path)

    def _imported(self, name: str, home: Path | None) -> list[_Module]:
        """The files that run when a dotted name is imported."""
        parts = name.split(".")
        ours = parts[0] in PACKAGES
        if (key := (name, None if ours else home)) not in self._names:
            folder = ROOT if ours else home
            paths = self._descend(folder, parts) if folder else []
            self._names[key] = [self._module(path, key[1]) for path in paths]
        return self._names[key]

    def _descend(self, folder: Path, parts: list[str]) -> list[Path]:
        files = []
        for part in parts:
            if self.content(package := folder / f"{part}/__init__.py"):
                files.append(package)
            elif self.content(module := folder / f"{part}.py"):
                return [*files, module]
            folder /= part
        return files

    def _module(self, path: Path, home: Path | None) -> _Module:
        """`home` is the folder of the teacher's file that leads here, whose neighbours it may import."""
        if (path, home) in self._modules:
            return self._modules[path, home]
        content = self.content(path)
        module = self._modules[path, home] = _Module({path: f"{path.name} {content}"})
        if not content:
            return module
        key = f"syntax {content}"
        if (scan := self.memo.get(key)) is None:
            scan = _scan(path)
            if self.unchanged([path]):
                self.memo[key] = scan
        for level, name in scan["imports"]:
            if level:
                paths = self._descend(path.parents[level - 1], name.split("."))
                module.imports.update(self._module(each, home) for each in paths)
                continue
            module.imports.update(self._imported(name, home))
            if (top := name.partition(".")[0]) not in PACKAGES and top not in sys.stdlib_module_names:
                module.libraries.add(name)
        # A teacher's data is traced as it is read.
        data = _data(path.parent, scan["names"]) if scan["finds_data"] and not home else ()
        module.files |= {each: f"{each.name} {self.content(each)}" for each in data}
        return module


def portable(item: Item) -> dict[str, object]:
    """An item for a key, less the folder of a teacher's file: a course that has moved is still up to date."""
    return vars(item) | {"module": Path(item.module).name}


def _scan(path: Path) -> dict[str, Any]:
    """A file's imports as (level, name), its strings that look like file names, and whether it seeks data."""
    try:
        queue: list[ast.AST] = [ast.parse(path.read_bytes())]
    except (OSError, SyntaxError, ValueError, RecursionError):
        queue = []
    imports: set[tuple[int, str]] = set()
    names, finds_data = set(), False
    while queue:
        match node := queue.pop():
            case ast.If(test=ast.Name(id="TYPE_CHECKING"), orelse=otherwise):
                queue += otherwise
                continue
            case ast.Import(names=aliases):
                imports |= {(0, alias.name) for alias in aliases}
            case ast.ImportFrom(module=parent, names=aliases, level=level):
                imports |= {(level, f"{parent or ''}.{alias.name}".lstrip(".")) for alias in aliases}
            case ast.Constant(value=str(text)) if _FILE_NAME.fullmatch(text):
                names.add(text)
            case ast.Name(id=word) | ast.Attribute(attr=word, ctx=ast.Load()) if word in _FINDS_DATA:
                finds_data = True
        queue += ast.iter_child_nodes(node)
    return {
        "imports": sorted(imports),
        "names": sorted(names) if finds_data else [],
        "finds_data": finds_data,
    }


def _data(folder: Path, names: Collection[str] = ()) -> Iterator[Path]:
    """The files of a package that are not code: those among `names` if there are any, else all."""
    paths = [
        path
        for path in folder.iterdir()
        if not path.name.startswith((".", "#")) and not path.name.endswith((".py", "~", "__pycache__"))
        if not (path / "__init__.py").exists()
    ]
    for path in [path for path in paths if path.name in names] or paths:
        if path.is_file():
            yield path
        elif path not in (TEXTS, CATALOGUE):  # a text is traced when it is read, and no output has a message
            yield from _data(path)


def _versions(library: str) -> list[str]:
    return [_version(name) for name in _DISTRIBUTIONS.get(library, (library,))]


@cache
def _version(distribution: str) -> str:
    try:
        text = metadata.distribution(distribution).read_text("METADATA") or ""
    except metadata.PackageNotFoundError:
        return ""
    # metadata.version() would parse the whole description, which takes a large share of an idle build.
    return f"{distribution} " + text.partition("\nVersion:")[2].partition("\n")[0]
