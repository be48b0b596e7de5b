"""The order in which a chapter is taught: its figures among its clips and proofs."""

from collections.abc import Iterator

from course.outline import CHAPTERS, Chapter, Item
from course.topics import FIGURES_AROUND

_Place = tuple[int, bool]  # how many clips come before a figure, and whether it leads into the next


def teaching_order(chapter: Chapter) -> list[Item]:
    """Every item, once. Clips keep their order, and a figure comes straight before its proofs."""
    clips = [each for each in chapter.clips if not each.is_proof]
    taught = list(map(source, clips))
    places = {figure.id: _place(source(figure), taught) for figure in chapter.figures}
    waiting = sorted(chapter.figures, key=lambda figure: places[figure.id])
    order: list[Item] = []
    for clip in chapter.clips:
        passed = sum(each in clips for each in order)
        due = [each for each in waiting if places[each.id][0] <= passed]
        if clip.is_proof:
            figure = followed(clip, chapter)
            due = due[: due.index(figure) + 1] if figure in due else [figure] if figure in waiting else []
        order += [*due, clip]
        waiting = [each for each in waiting if each not in due]
    return order + waiting


def followed(proof: Item, chapter: Chapter) -> Item | None:
    """The item of this chapter that a proof belongs with, or else a variant of it."""
    for word in proof.proof["after"]:
        kind, _, name = (part.strip() for part in word.lower().rpartition(":"))
        items = [each for each in (*chapter.clips, *chapter.figures) if kind in ("", each.kind)]
        if kin := [each for each in items if name in (each.id, source(each))]:
            return min(kin, key=lambda each: each.id != name)
    return None


def source(item: Item) -> str:
    """The id of ours that an item stands for. A teacher's own file stands for none, whatever its name."""
    return "" if item.module.endswith(".py") else item.source


def _place(figure: str, taught: list[str]) -> _Place:
    """Beside its clip. Without it, before the next that our outline has; or else last."""
    for clip, (before, after) in FIGURES_AROUND.items():
        if clip in taught and figure in after.split():
            return len(taught) - taught[::-1].index(clip), False
        if figure in (*before.split(), *after.split()):
            for other in _from(clip):
                if other in taught:
                    return taught.index(other), True
    return len(taught), True


def _from(clip: str) -> Iterator[str]:
    """A clip of ours, and those that follow it in its chapter."""
    for chapter in CHAPTERS:
        ids = [each.id for each in chapter.clips]
        yield from ids[ids.index(clip) :] if clip in ids else ()
