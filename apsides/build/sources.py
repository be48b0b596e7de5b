"""The code that a job stands on, found by reading `import` statements. Nothing is imported to find it."""

import ast
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from apsides.build.files import Stamp, digest, fingerprint, read_json, stamp, write_json
from course.outline import Item

PACKAGES = ("apsides", "course", "figures", "physics", "scenes")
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
_MEMO_LENGTH = 3000


@dataclass
class _Module:
    """What one source file names."""

    files: dict[Path, str]  # itself and its data -> digest
    imports: list[Path] = field(default_factory=list)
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
        self._saved = set(self.memo)
        self._modules: dict[tuple[Path, Path | None], _Module] = {}
        self._stamps: dict[Path, Stamp | None] = {}
        self._digests: dict[Path, str] = {}

    def code(self, modules: Iterable[str]) -> Code:
        """`modules` are importable names, or paths of a teacher's own files."""
        queue: list[tuple[Path, Path | None]] = []
        for name in modules:
            own = Path(name) if name.endswith(".py") else None
            queue += [(own, own.parent)] if own else [(path, None) for path in _locate(name, None)]
        seen = set(queue)
        files: dict[Path, str] = {}
        libraries: set[str] = set()
        while queue:
            path, home = queue.pop()
            module = self._module(path, home)
            files |= module.files
            libraries |= module.libraries
            found = {(each, None if _in_project(each) else home) for each in module.imports} - seen
            seen |= found
            queue += found
        contents = sorted((path.name, content) for path, content in files.items())
        versions = [_versions(name) for name in sorted({name.partition(".")[0] for name in libraries})]
        key = fingerprint([contents, versions, sys.version_info[:2]])
        return Code(key, tuple(files), frozenset(libraries))

    def content(self, path: Path) -> str:
        """The digest of a file; "" if it cannot be read. A large one is read only when its stamp is new."""
        if path not in self._digests:
            mark = self._stamps[path] = stamp(path)
            self._digests[path] = ""
            with suppress(OSError):
                if mark is None or mark[0] < 1 << 18:
                    self._digests[path] = digest(path)
                else:
                    key = "content " + fingerprint([path, mark])
                    self._digests[path] = self.memo[key] = self.memo.get(key) or digest(path)
        return self._digests[path]

    def unchanged(self, paths: Iterable[Path]) -> bool:
        """Whether nobody has saved any of these files since we read them."""
        return all(stamp(path) == self._stamps[path] for path in paths)

    def save(self) -> None:
        if self._path and set(self.memo) != self._saved:
            with suppress(OSError):
                write_json(dict(list(self.memo.items())[-_MEMO_LENGTH:]), self._path)

    def _module(self, path: Path, home: Path | None) -> _Module:
        """`home` is the folder of the teacher's file that leads here, whose neighbours it may import."""
        if (path, home) in self._modules:
            return self._modules[path, home]
        module = self._modules[path, home] = _Module({path: self.content(path)})
        if not module.files[path]:
            return module
        key = f"scan {module.files[path]}"
        scan = self.memo[key] = self.memo.get(key) or _scan(path)
        for level, name in scan["imports"]:
            if level:
                module.imports += _descend(path.parents[level - 1], name.split("."))
                continue
            module.imports += _locate(name, home)
            if (top := name.partition(".")[0]) not in PACKAGES and top not in sys.stdlib_module_names:
                module.libraries.add(name)
        data = [each for name in scan["names"] if stamp(each := path.parent / name)] if home else []
        if scan["finds_data"] and not home:
            data = list(_data(path.parent))
        module.files |= {each: self.content(each) for each in data}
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
            case ast.Constant(value=str(text)) if (
                "." in text[1:-1] and len(text) < 200 and text.isprintable()
            ):
                names.add(text)
            case ast.Name(id=word) | ast.Attribute(attr=word, ctx=ast.Load()) if word in _FINDS_DATA:
                finds_data = True
        queue += ast.iter_child_nodes(node)
    return {"imports": sorted(imports), "names": sorted(names), "finds_data": finds_data}


@cache
def _root(package: str) -> Path:
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent


@cache
def _in_project(path: Path) -> bool:
    return any(path.is_relative_to(_root(package)) for package in PACKAGES)


def _locate(name: str, home: Path | None) -> list[Path]:
    parts = name.split(".")
    if parts[0] in PACKAGES:
        return _descend(_root(parts[0]).parent, parts)
    return _descend(home, parts) if home else []


def _descend(folder: Path, parts: list[str]) -> list[Path]:
    """The files that run when the dotted name `parts` is imported from `folder`."""
    files = []
    for part in parts:
        if (package := folder / part / "__init__.py").is_file():
            files.append(package)
        elif (module := folder / f"{part}.py").is_file():
            return [*files, module]
        folder /= part
    return files


def _data(folder: Path) -> Iterator[Path]:
    """The files of a package that are not code. Texts are left out: each is traced when it is read."""
    for path in folder.iterdir():
        if path.name.startswith((".", "#")) or path.name.endswith((".py", "~", "__pycache__")):
            continue
        if path.is_file():
            yield path
        elif not (path / "__init__.py").exists() and path != _root("course") / "texts":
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
