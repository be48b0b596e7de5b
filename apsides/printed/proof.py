"""One proof as Typst source, which the booklets of proofs and of exercises then gather."""

from typing import Any

from apsides.build.job import Work
from course.context import Context
from course.proofs.proof import Step, read_proof
from course.typesetting.to_typst import string, to_typst
from course.typesetting.typesetter import typeset
from scenes.props.proof.still import picture


def set_proof(work: Work) -> dict[str, Any]:
    context = work.context
    proof = read_proof(context)
    steps = (proof.opening, *proof.lines)
    for name, shown in (("whole", steps), ("bare", steps[:1])):
        if svg := picture(proof, context, shown):
            work.path(f"_/{name}.svg").write_text(svg, encoding="utf-8")
    return {
        "title": content(context.text("title"), context),
        "goal": content(proof.goal, context),
        "premises": [[content(each, context) for each in premise] for premise in proof.premises],
        "steps": [_step(step, context) for step in steps],
    }


def content(markup: str, context: Context, display: bool = False) -> str:
    """A Typst content block, in the colours of its roles."""
    roles: list[str] = []
    body = to_typst(markup, context.notation, display=display, roles=roles)
    colours = "".join(f"{string(context.colour(role))}," for role in roles)
    return f"[#let tint(index, body) = text(fill: rgb(({colours}).at(index - 1)), body);{body}]"


def _step(step: Step, context: Context) -> dict[str, str]:
    before, arrow, result = step.formula.rpartition("=>") if step.boxed else (step.formula, "", "")
    if step.formula:
        typeset(step.markup, context)  # a teacher's mistake is told here, where its line is known
    heading, narration = (f"{key}.{step.name}" for key in ("heading", "narration"))
    said = context.lines(narration)[bool(step.question) :] if context.has_text(narration) else []
    formula = content(f"${before}{arrow}$", context, display=True) if before else "[]"
    if step.code:
        formula = "raw({})".format(string("\n".join(step.code)))
    boxed = content(f"${result.strip().removeprefix('quad')}$", context, display=True) if result else "none"
    reason = content(step.reason, context)
    return {
        "name": step.name,
        "heading": content(context.text(heading), context) if context.has_text(heading) else "",
        "question": content(step.question, context) if step.question else "",
        "said": content("\n".join(said), context),
        "line": f"(number: {step.number}, reason: {reason}, formula: {formula}, result: {boxed})",
    }
