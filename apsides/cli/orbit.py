"""`apsides orbit`: the motion in any potential."""

import json
import math
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from apsides.cli.options import Options, examples, projected_option, steps_option, with_options
from apsides.cli.report import shown
from course.errors import InputError, nearest
from course.messages import decimal, later, tr

if TYPE_CHECKING:
    from course.any_potential.motion import Motion

_ROWS = 1001
_COLUMNS = "t,x,y,vx,vy,r,theta"
# What the report takes from a motion's summary: its kinds, then its keys.
_WORDS = (
    later("bound"),
    later("circular"),
    later("scattering"),
    later("energy"),
    later("angular momentum"),
    later("speed"),
    later("apsidal angle"),
    later("radial period"),
    later("deflection"),
    later("collision time"),
)


@click.command(
    # A formula may start with a minus sign.
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]},
    epilog=examples(
        'apsides orbit "-1/r + 0.02/r^2" --radius 1 --speed 1.1',
        'apsides orbit "-GM/r" --let GM=3,986.10^14 --radius "7000 km" --speed "8 km/s"',
        'apsides orbit "-exp(-r/2)/r" --speed 0.8 --clip --csv yukawa.csv --id yukawa',
        'apsides orbit "1/r" --radius 6 --speed 1 --angle -80 --json --no-figure',
    ),
)
@click.argument("words", nargs=-1, required=True, metavar="POTENTIAL")
@click.option(
    "--let", multiple=True, metavar="NAME=VALUE", help="A constant of the formula. Repeat it for each."
)
@click.option("--radius", metavar="R", help="Distance at the start.  [default: 1]")
@click.option("--speed", metavar="V", help="Speed at the start.  [default: that of the circular orbit]")
@click.option(
    "--angle", metavar="DEGREES", help="0 across the radius, 90 outwards, -90 inwards.  [default: 0]"
)
@click.option("--mass", metavar="M", help="Mass of the body.  [default: 1]")
@click.option("--periods", metavar="N", help="Most radial periods to follow.  [default: 6]")
@click.option("--json", "as_json", is_flag=True, help="Print the results as JSON, with angles in radians.")
@click.option(
    "--csv",
    "table",
    is_flag=False,
    flag_value="",
    metavar="[FILE]",
    help="Write the trajectory.  [default: ID.csv in the output folder]",
)
@click.option("--figure/--no-figure", default=True, help="Draw the figure.  [default: yes]")
@click.option("--clip", is_flag=True, help="Also make the clip.")
@click.option("--student", is_flag=True, help="Also make the figure with its answers left out.")
@steps_option
@projected_option
@click.option("--id", "name", default="orbit", metavar="ID", help="The name of the files.  [default: orbit]")
@with_options("out", "config", "lang", "theme", "quality", "jobs", "force")
def orbit(
    words: tuple[str, ...],
    let: tuple[str, ...],
    as_json: bool,
    table: str | None,
    figure: bool,
    clip: bool,
    student: bool,
    steps: bool,
    projected: bool,
    name: str,
    options: Options,
    **launch: str | None,
) -> None:
    """Find the motion in a potential energy, given as a formula in r, and draw it.

    The formula has numbers, r, the constants of --let, + - * / ^, brackets and functions such as exp, ln,
    sqrt and max. Any consistent units serve. POTENTIAL may also be the id of an orbit in course.toml.
    """
    from apsides.build import loose_files
    from course.any_potential.motion import Launch, Motion
    from course.settings.constants import assignments, read_constants
    from course.settings.items import ORBITS, checked_id

    settings, potential = options.settings(), _potential(words)
    figures, clips = settings.items("figure"), settings.items("clip")
    given: dict[str, object] = {key: value for key, value in launch.items() if value is not None}
    if potential in figures and figures[potential].module == ORBITS["figure"].module:
        name, values = potential, {**figures[potential].parameters, **given}
    elif (name := checked_id(name)) in figures or name in clips:
        raise InputError(
            tr('The course already has an item "{name}". Choose another name with --id.', name=name)
        )
    else:
        values = {"potential": potential, **given}
    if let:
        values["let"] = read_constants(values.get("let", {})) | read_constants(assignments(let))
    motion = Motion(Launch.read(values))
    target = None if table is None else Path(table) if table else options.out / f"{name}.csv"
    if target and loose_files.is_foreign(target) and not options.force:
        raise InputError(
            tr(
                "{target} exists, and Apsides did not make it. Choose another name, or add --force.",
                target=target,
            )
        )
    click.echo(json.dumps(motion.summary(), indent=2) if as_json else _report(motion.summary()))
    if figure or clip:
        from apsides.cli.running import make

        items = {kind: [replace(item, id=name, parameters=values)] for kind, item in ORBITS.items()}
        look_at = [f"figures/{name}{'-projected' * projected}{'-step-1' * steps}.pdf"] * figure + [
            f"clips/{name}.mp4"
        ] * clip
        make(
            options,
            settings,
            look_at,
            figures=items["figure"] * figure,
            clips=items["clip"] * clip,
            student=student,
            steps=steps,
            projected=projected,
        )
    if target:
        loose_files.write(target, _trajectory(motion).encode())
        click.echo(tr("Wrote {target}", target=shown(target)), err=True)


def _potential(words: tuple[str, ...]) -> str:
    for word in words:
        if word.startswith("--") and word[2:4].isalpha():
            known = [name for each in orbit.params for name in each.opts if name.startswith("--")]
            raise InputError(tr("There is no option {word}.{guess}", word=word, guess=nearest(word, known)))
    if len(words) > 1:
        raise InputError(tr('Put the whole formula in quotes, as in: apsides orbit "-1/r + 0.02/r^2"'))
    return words[0]


def _report(summary: dict[str, Any]) -> str:
    inner, outer = summary["turning_points"]
    lines = {
        later("motion"): tr("falls onto the centre") if summary["kind"] == "falls" else tr(summary["kind"]),
        later("turning points"): tr(
            "r_min = {inner:.6g}, r_max = {outer:.6g}", inner=inner, outer=outer or math.inf
        ),
    }
    for key, value in summary.items():
        if key == "apsidal_advance" and value is not None:
            lines[later("apsidal advance")] = _advance(value)
        elif isinstance(value, float):
            degrees = f" rad = {math.degrees(value):.6g}°" if key in ("apsidal_angle", "deflection") else ""
            lines[key.replace("_", " ")] = decimal(f"{value:.6g}{degrees}")
    width = max(18, *(len(tr(name)) + 2 for name in lines))
    return "\n".join(f"{tr(name):{width}}{value}" for name, value in lines.items())


def _advance(angle: float) -> str:
    """Mercury's is lost in the six digits of the apsidal angle, and is known in seconds of arc."""
    if not angle:
        return tr("none")
    degrees, digits = math.degrees(angle), 3 if abs(angle) < 1e-4 else 6
    seconds = tr("{number} arcseconds", number=f"{3600 * degrees:.{digits}g}")
    other = seconds if abs(degrees) < 0.1 else f"{degrees:.6g}°"
    return decimal(tr("{angle} rad a turn = {other}", angle=f"{angle:.{digits}g}", other=other))


def _trajectory(motion: "Motion") -> str:
    """Evenly spaced instants from the start. A fall stops one step short of the centre."""
    import numpy as np

    t = np.linspace(0, motion.span[1], _ROWS, endpoint=motion.kind != "falls")
    r, _, angle = motion.orbit.polar(t)
    rows = np.column_stack([t, *motion.orbit.state(t), r, angle])
    return "\n".join([_COLUMNS, *(",".join(f"{value:.12g}" for value in row) for row in rows), ""])
