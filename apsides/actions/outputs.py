"""What a build of whole chapters asks for, from the command or from the studio."""

from collections.abc import Sequence, Set
from typing import Any

from course.labs import labs_of
from course.outline import Chapter

OF_CHAPTERS = frozenset({"figures", "decks", "lectures"})
OF_COURSE = OF_CHAPTERS | {"proofs", "labs", "values"}


def request_fields(chapters: Sequence[Chapter], outputs: Set[str], whole: bool) -> dict[str, Any]:
    """The fields of the `Request` for these outputs. `whole` says that the chapters are all the course's."""
    drawn = bool(outputs & {"figures", "student", "projected", "steps"})
    return {
        "figures": [item for each in chapters for item in each.figures] if drawn else [],
        "clips": [item for each in chapters for item in each.clips] if "clips" in outputs else [],
        "lectures": chapters if "lectures" in outputs else [],
        "decks": chapters if "decks" in outputs else [],
        "labs": list(labs_of(chapters)) if "labs" in outputs else [],
        "notebooks": whole and "labs" in outputs,
        "booklet": drawn,
        "everything": whole and outputs >= OF_COURSE,
    } | {name: name in outputs for name in ("student", "projected", "steps", "proofs", "values")}
