"""Runs a writer of booklets, decks or pages."""

from pkgutil import resolve_name
from typing import Any

from apsides.build.job import Work
from apsides.build.manifest import Manifest


def write(
    work: Work, writer: str, target: str, manifest: Any, options: dict[str, Any], contents: Any
) -> None:
    """`contents` has the digests of the files that the manifest names. It is only there for the key."""
    resolve_name(writer)(
        Manifest.model_validate(manifest), work.inputs["build"], work.path(target), **options
    )
