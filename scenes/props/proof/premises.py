"""The hypotheses of a proof: large on the empty board, then small under the picture."""

import numpy as np

from course.context import Context
from course.geometry import Box
from course.proofs.proof import Proof
from course.typesetting.typesetter import typeset
from scenes.kit.diagram import Diagram
from scenes.kit.label import Label
from scenes.kit.part import Part
from scenes.kit.screen import LARGE, NORMAL, SMALL, SMALLEST, THIN

_SMALL, _QUESTION = 0.26, 0.33


def asked(draw: Diagram, proof: Proof, box: Box) -> tuple[dict[str, Label], float]:
    """The questions of an exercise, each at the head of `box`, and the height that they take from it."""
    at, style = (box[0], box[3] - 0.3), {"size": _QUESTION, "wrap": box[2] - box[0]}
    labels = {
        step.name: draw.question(step.question, at, name=f"question {step.name}", **style)
        for step in (proof.opening, *proof.lines)
        if step.question
    }
    return labels, max((box[3] - _foot(label) + 0.2 for label in labels.values()), default=0.0)


def stated(draw: Diagram, proof: Proof, box: Box) -> list[list[Part]]:
    """Each hypothesis beside its heading, then the question."""
    left = box[0] + 0.6
    start = left + 0.4 + SMALL * max((draw.width(heading) for heading, _ in proof.premises), default=0.0)
    texts = [(words, start, False) for _, words in proof.premises] + [(proof.goal, left, True)]
    for size in (LARGE * 0.93, NORMAL, SMALL, SMALLEST):
        blocks = [balanced(words, box[2] - x, size, draw.context, italic) for words, x, italic in texts]
        spare = box[3] - box[1] - sum(max(tall, size) + 1.1 * size for _, tall in blocks)
        if spare >= 0:
            break
    rows: list[list[Part]] = []
    y = box[3] - max(0.0, spare) / 2.6 - size
    for (heading, words), (wrap, tall) in zip(proof.premises, blocks, strict=False):
        text = draw.write(words, (start, y), size=size, wrap=wrap)
        rows.append([draw.write(heading, (left, y), "muted", size=min(size, SMALL)), text])
        y -= max(tall, size) + 1.1 * size
    if proof.goal:
        rows.append([draw.question(proof.goal, (left, y - 0.8 * size), size=size, wrap=blocks[-1][0])])
    return rows


def balanced(
    text: str, room: float, size: float, context: Context, italic: bool = False
) -> tuple[float, float]:
    """The width at which a text wraps into lines of much the same length, and its height then."""

    def height(width: float) -> float:
        return float(np.ptp(typeset(text, context, italic=italic, wrap=width / size).bounds[1::2])) * size

    tall = height(room) if text else 0.0
    for share in (0.66, 0.82) if tall > 1.7 * size else ():
        if abs(height(share * room) - tall) < 0.5 * size:
            return share * room, height(share * room)
    return room, tall


def recalled(draw: Diagram, proof: Proof, box: Box) -> tuple[list[Part], float]:
    """The first three hypotheses at the foot of `box`, and the height where they end."""
    parts: list[Part] = []
    y = box[1]
    for heading, words in reversed(proof.premises[:3]):
        text = draw.context.words("proof", "premise", heading=heading, words=words)
        wrap, _ = balanced(text, box[2] - box[0], _SMALL, draw.context)
        trial = draw.write(text, (box[0], 0.0), size=_SMALL, wrap=wrap)
        y += max(-_foot(trial), 0.2 * _SMALL)
        parts.append(draw.write(text, (box[0], y), "muted", size=_SMALL, wrap=wrap))
        y += max(trial.bounds[3], 0.75 * _SMALL) + 0.1
    if parts:
        parts.append(draw.line([(box[0], y + 0.03), (box[2], y + 0.03)], "faint", THIN, name="rule"))
    return parts, y + 0.12


def _foot(label: Label) -> float:
    label.whole()
    return label.bounds[1]
