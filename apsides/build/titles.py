"""The names of jobs and of kinds of item, as the user reads them. Programs have the English ones."""

from course.messages import later, tr

_TITLES = (
    later("beamer"),
    later("booklet"),
    later("booklet-student"),
    later("card {id}"),
    later("clip {id}"),
    later("deck {id}"),
    later("deck-pdf {id}"),
    later("film {id}"),
    later("gallery"),
    later("lab {id}"),
    later("lecture {id}"),
    later("manifest"),
    later("presenter"),
    later("projected {id}"),
    later("projected-steps {id}"),
    later("script {id}"),
    later("sentence {id}"),
    later("slide {id}"),
    later("steps {id}"),
    later("still {id}"),
    later("student {id}"),
    later("values"),
    later("voice {id}"),
)


def job_title(name: str) -> str:
    """`name` is "KIND ID", or a kind alone."""
    kind, _, rest = name.partition(" ")
    if f"{kind} {{id}}" in _TITLES:
        return tr(f"{kind} {{id}}", id=rest).strip()
    return tr(name) if name in _TITLES else name
