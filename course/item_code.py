"""Finds the code of an item."""

import importlib
import sys
from hashlib import sha256
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import ModuleType

from course.outline import Item
from course.parameters import Bounded


def load(item: Item) -> ModuleType:
    """The item's module. A teacher's own file is read afresh each time, so that an edit is never missed."""
    if not item.module.endswith(".py"):
        return importlib.import_module(item.module)
    name = "own_" + sha256(item.module.encode()).hexdigest()[:12]
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = item.module
    source = Path(item.module).read_bytes()
    exec(SourceFileLoader(name, item.module).source_to_code(source, item.module), module.__dict__)
    return module


def parameter_model(module: ModuleType) -> type[Bounded]:
    """The module's `Parameters`; an item without that class has none."""
    model: type[Bounded] = getattr(module, "Parameters", Bounded)
    return model
