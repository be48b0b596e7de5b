"""Why a central force keeps a path in one plane: it cannot change the parallelogram on OM and v."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, Perspective, arc
from physics import CentralOrbit
from physics.mechanics import moment, unit_radial
from physics.pushed import PushedOrbit
from scenes.kit import NORMAL, SMALL, Bounded, Clip, appear, arrow_scale, dim, parameter, vanish
from scenes.kit.label import Label
from scenes.kit.orbiting import gently
from scenes.kit.part import Part
from scenes.kit.screen import to_the_foot
from scenes.props.angular_momentum.knotted_path import Trefoil, exponent
from scenes.props.angular_momentum.space import ORIGIN, Space
from scenes.props.angular_momentum.tilt_graph import MARGIN, tilt_graph

COLUMN, WIDTH = 2.85, 3.75
LAP = 10.8  # seconds on screen for the whole path
PICTURE = (-7.0, -3.7, 2.6, 2.36)
DISC = 1.06  # in units of the greatest radius
SPEED, FORCE, SPIN = 0.72, 0.25, 1.22  # drawn lengths of a unit velocity, force and angular momentum
NUDGE, PUSH = 0.3, 1.3  # the change of velocity that is tried, and the force that tilts the plane
TORQUE = 0.5  # drawn length of a unit moment
SLOW = 4.4  # seconds on screen for the push
_CHAIN = (("central", 1.9, "force"), ("conserved", 0.95, "momentum"), ("stays", 0.0, "accent"))


class Parameters(Bounded):
    inclination: float = parameter(18, 0, 90, "Angle between the plane of the path and the floor", "°")
    tilt: float = parameter(30, 1, 90, "Angle through which the push turns the plane, roughly", "°")


class AngularMomentum(Clip[Parameters]):
    poster = "plane"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.knot = knot = Trefoil(math.radians(self.p.inclination))
        self.orbit, self.axes, self.period = knot.orbit, knot.axes, knot.period
        self.motion: CentralOrbit | PushedOrbit = self.orbit
        self.rate, self.halt = self.period / LAP, self.period + 0.8
        self.times = np.linspace(0, self.period, 361)
        self.path = self.orbit.position(self.times)
        self.ground = min(-0.46, self.path[:, 2].min() - 0.08)
        brief = min(
            self.p.tilt, 36
        )  # a longer push would turn with the body: a greater tilt takes a harder one
        self.effort = self.p.tilt / brief
        self.push_time = (
            math.radians(brief) * self.orbit.areal_constant / (PUSH * float(self.orbit.polar(1.0)[0]))
        )
        self.bind(power=f"{1 + exponent():.1f}")

        self.t, self.turn, self.zoom = self.clock(0.0, "t"), self.dial(0, "turn"), self.dial(0, "zoom")
        self.swing, self.nudge, self.glow = self.dial(0, "swing"), self.dial(0, "nudge"), self.dial(1)
        self.rolled = self.live(
            lambda: min(self.t(), self.motion.end if isinstance(self.motion, PushedOrbit) else 0.0)
        )
        self.space = Space(self.draw, self.camera_view)
        self.state = self.live(lambda: self.motion.state(self.t()))
        self.tell(
            self.question, self.vector, self.nudged, self.torque, self.constant, self.plane, self.pushed
        )

    def camera_view(self) -> tuple[Perspective, Array, float]:
        """The camera draws back as far as it must to show the plane, L and the shadow."""
        view, origin, scale = self.knot.camera(self.turn(), self.zoom())
        wide, path, axes = 1 - self.zoom(), self.path[::6], self.axes
        if isinstance(self.motion, PushedOrbit):
            axes = axes @ self.motion.turn(self.rolled()).T
        spin = SPIN * self.orbit.areal_constant * axes[2]
        subject = np.vstack([path, arc((0, 0), wide * DISC)[::4] @ axes[:2], spin])
        shadows = wide * np.column_stack([1.05 * path[:, :2], np.full(len(path), self.ground)])
        limits = (
            arrow_scale(PICTURE, origin, view(subject)),
            arrow_scale(to_the_foot(PICTURE), origin, view(shadows)),
        )
        return view, origin, min(scale, *limits)

    def position(self) -> Array:
        return self.state()[0]

    def force(self) -> Array:
        """The central force, swung out of the plane while we try other directions."""
        r, angle = self.position(), self.swing() * math.radians(95)
        heading = -math.cos(angle) * unit_radial(r) - math.sin(angle) * self.axes[2]
        return np.asarray(-self.orbit.potential.force(float(np.linalg.norm(r))) * heading)

    def velocity(self) -> Array:
        return self.state()[1] + self.nudge() * NUDGE * self.force()

    def spin(self) -> Array:
        """The angular momentum as it is drawn."""
        return SPIN * moment(self.position(), self.velocity())

    def question(self) -> None:
        draw, space, path = self.draw, self.space, self.path
        done = self.live(lambda: min(self.t(), self.period))

        def flown() -> Array:
            return np.vstack([path[self.times < done()], self.orbit.position(done())])

        self.floor = space.floor(self.ground, 1.5, (-7.0, -3.95, 2.6, 2.3))
        self.shadow = space.shadow(self.position, self.ground)
        self.trail = space.curve(flown, "orbit", self.glow, name="path")
        self.body = space.bead(self.position, 0.13, "ink", layer=4.2, name="body")
        self.pull = space.vector(self.position, lambda: FORCE * self.force(), "force", name="force")
        self.radius = draw.line(space.at(lambda: np.array([ORIGIN, self.position()])), "ink", 3.2)
        self.centre = [
            draw.star(space.at(ORIGIN), 0.12),
            draw.label("$O$", space.at(ORIGIN), (-1, -0.3), gap=0.26),
        ]
        name = space.beside("$vec(F)$", self.position, lambda: FORCE * self.force(), "force", side=-1)
        aims = [self.note("aims", 1.5, "force"), self.note("law", 0.3, "muted", SMALL)]
        notes = [*aims, self.note("knot", -1.0), self.note("flat", -2.0, "accent")]
        self.show(self.floor, self.centre, [self.body, self.shadow, self.pull, name, aims], stagger=0.2)
        self.t.run(self.rate, until=self.halt)
        self.play(appear(self.trail, seconds=0.2))
        self.cue(3)
        self.play(appear(notes[2]), vanish(name))
        self.wait(self.t.remaining - 1)
        self.cue(4)
        self.play(self.turn.to(1, 3.2, gently))
        self.cue(5)
        self.show(notes[3])
        self.notes: list[Part] = [*notes]

    def vector(self) -> None:
        draw, space = self.draw, self.space
        self.play(
            self.turn.to(0, 2, gently),
            self.zoom.to(1, 2, gently),
            vanish(self.notes, self.pull, self.shadow),
            self.glow.to(0.35),
            dim(self.floor, to=0.6),
        )

        def drawn() -> Array:
            return SPEED * self.velocity()

        self.speed = space.vector(self.position, drawn, "velocity", name="velocity")
        self.names = [
            draw.label("$M$", space.at(self.position), (0.5, -1), gap=0.2),
            space.beside("$vec(v)$", self.position, drawn, "velocity", side=-1, at=0.8),
        ]
        self.sheet = space.parallelogram(self.position, drawn, "momentum", "parallelogram")
        self.show([self.radius, self.names[0]], [self.speed, self.names[1]], self.sheet, stagger=0.6)
        self.cue(2)
        self.square = space.square(self.position, self.spin)
        self.show(
            space.vector(ORIGIN, self.spin, "momentum", 10, layer=4.5, name="momentum"),
            self.square,
            seconds=1.6,
        )
        self.notes = [self.note("normal", 0.6, "muted", SMALL), self.note("area", -0.7, "muted", SMALL)]
        self.show(*self.notes, stagger=1.4)
        self.cue(3)
        law = "$tint(momentum, vec(L)) = vec(O M) cross m tint(velocity, vec(v))$"
        self.definition = draw.write(law, (COLUMN, 1.8), fit=WIDTH)
        self.spin_name = space.beside("$vec(L)$", ORIGIN, self.spin, "momentum", at=0.78)
        self.show(self.spin_name, self.definition)

    def nudged(self) -> None:
        """With time stopped, the velocity is given a change along the force."""
        space, (r, v) = self.space, self.state()
        self.swing.set(1)
        self.pull_name = space.beside(
            "$vec(F)$", self.position, lambda: FORCE * self.force(), "force", at=0.88
        )
        change = space.vector(
            r + SPEED * v, lambda: SPEED * (self.velocity() - v), "force", 4.5, name="change"
        )
        middle = space.at(lambda: r + SPEED * (v + self.velocity()) / 2)
        ghosts = [
            self.draw.label(
                "$Delta vec(v)$", middle, "E", "force", gap=0.3, opacity=lambda: 4 * abs(self.nudge()) - 1
            ),
            space.vector(ORIGIN, self.spin(), "momentum", 10, opacity=0.3, layer=3.5, name="before"),
            space.vector(r, SPEED * v, "velocity", opacity=0.35, layer=3.5),
        ]
        self.play(vanish(self.notes), appear(self.pull, self.pull_name, change, ghosts))
        self.notes = [self.note("sideways", 0.5), self.note("towards", -1.3, "accent")]
        self.play(self.nudge.to(0.5, 2.6, gently))
        self.cue(2)
        self.play(self.nudge.to(1.1, 2.6, gently))
        self.show(self.notes[0])
        self.cue(3)
        self.play(self.nudge.to(0, 0.8))
        self.play(self.swing.to(0, 1.4), dim(self.notes[0], to=0.4))
        rail = self.draw.guide(space([SPEED * v - 0.6 * r, SPEED * v + 1.4 * r]), "ink")
        self.play(appear(rail), self.nudge.to(1.4, 3, gently))
        self.cue(4)
        self.show(self.notes[1])
        self.notes += [change, rail, *ghosts]

    def torque(self) -> None:
        draw, space = self.draw, self.space
        self.play(self.nudge.to(0, 0.8), vanish(self.notes))
        self.play(dim(self.sheet, self.speed, self.names[1], to=0.25, seconds=0.4))
        lever = space.parallelogram(self.position, lambda: FORCE * self.force(), "accent", "lever")
        turning = self.moment_of(self.force, "$vec(O M) cross vec(F)$", "E")
        rate = "(dif tint(momentum, vec(L)))/(dif t)"
        steps = [
            self.note("galilean", 1.1, "muted", SMALL),
            draw.write(
                f"${rate} = vec(v) cross m vec(v) + vec(O M) cross m vec(a)$", (COLUMN, 0.25), fit=WIDTH
            ),
            self.note("because", -0.55, "muted", SMALL),
        ]
        theorem = draw.result(
            f"${rate} = tint(accent, vec(O M) cross vec(F))$", (COLUMN + 0.2, -1.68), fit=WIDTH - 0.4
        )
        self.theorem = [*steps, *theorem]
        self.show(*steps[:2], stagger=1)
        self.cue(2)
        self.show(steps[2])
        self.cue(3)
        self.play(appear(lever, turning, seconds=0.2))
        self.play(self.swing.to(0.9, 2.2), appear(theorem))
        self.cue(4)
        self.play(self.swing.to(0, max(3, self.left(4) - 0.6), gently))
        self.null: list[Part] = [
            draw.dot(space.at(self.spin), "accent", 0.07, name="no moment"),
            draw.label(self.text("null"), space.at(self.spin), "E", "accent", gap=0.2),
        ]
        self.play(appear(self.null, seconds=0.6), vanish(lever, turning, seconds=0.3))
        self.cue(5)
        self.result = [
            law := self.note("if_central", -2.82, "momentum", x=0.2),
            *draw.frame(law, role="momentum"),
        ]
        self.play(appear(self.result), dim(self.sheet, self.speed, self.names[1], to=1))
        self.play(self.zoom.to(0, 1.4), self.glow.to(0.85, 1.4), dim(self.floor, to=1), appear(self.shadow))

    def constant(self) -> None:
        self.loop(LAP)
        self.add(*self.names, self.pull_name)  # last, so that they give way to the name of L
        self.t.run(self.rate)

    def plane(self) -> None:
        draw, space, grown = self.draw, self.space, self.dial(0.01)
        self.t.run(self.rate, start=self.halt, until=self.halt + self.period)
        flashes = self.halt + self.period * np.arange(48) / 48
        ends = self.orbit.position(flashes)
        spokes = np.stack([0 * ends, ends, np.nan * ends], axis=1)
        count = self.live(lambda: float(np.sum(flashes <= self.t())))
        fan = draw.line(
            lambda: space(spokes[: int(count())].reshape(-1, 3)),
            "ink",
            1.8,
            opacity=0.45,
            layer=2,
            name="fan",
        )
        vectors = [self.sheet, self.speed, self.pull, self.names, self.pull_name]
        self.play(vanish(vectors, self.theorem, self.null, self.result), appear(fan))
        self.notes = [
            draw.write("$vec(O M) perp tint(momentum, vec(L))$", (COLUMN, 0.4)),
            draw.label(
                "$M$", space.at(self.position), lambda: space(self.position()) - space(ORIGIN), gap=0.2
            ),
        ]
        self.show(self.notes)
        self.cue(2)
        self.disc = space.disc(self.axes[:2], lambda: DISC * grown(), "momentum", name="plane")
        law = self.note("planar", -1.0, "accent", x=0.2)
        self.notes += [fan, law, *draw.frame(law)]
        entering = appear(self.disc, self.notes[3:], stagger=1.6)
        self.play(entering, vanish(self.floor, self.shadow), grown.to(1, 3.5, gently), self.glow.to(1))
        self.wait(self.t.remaining)

    def pushed(self) -> None:
        draw, space, start = self.draw, self.space, self.t()
        self.motion = motion = PushedOrbit(self.orbit, PUSH * self.effort, start, self.push_time)
        times = start + self.times
        path = np.array([motion.state(each)[0] for each in times])
        axes = self.live(lambda: self.axes[:2] @ motion.turn(self.rolled()).T)
        force = self.live(lambda: motion.force(self.t()) / self.effort)
        push = [
            space.vector(self.position, lambda: FORCE * force(), "force", name="push"),
            space.beside("$vec(f)$", self.position, lambda: FORCE * force(), "force", side=-1),
        ]
        turning = self.moment_of(force, "$vec(O M) cross vec(f)$", "W")
        on, off = (
            [self.note(key, 1.8, role), self.note(f"{key}_law", 0.6)]
            for key, role in (("push", "force"), ("released", "ink"))
        )
        slowed = draw.remark(self.text("slowed"), (-6.5, -3.5))
        shown = self.live(lambda: min(self.t(), motion.end + MARGIN * self.push_time))
        graph = tilt_graph(draw, (COLUMN + 0.1, -3.1, COLUMN + 3.4, -1.5), motion, shown)
        self.play(vanish(self.notes, self.definition, self.spin_name), self.glow.to(0.4, 0.6))
        name = draw.label("$vec(L)$", space.at(self.spin), "E", "momentum", gap=0.3)
        self.show([self.pull, name], [push, on[0]], graph, stagger=0.8)
        self.cue(2)
        self.show(turning, on[1])
        before = [
            space.vector(ORIGIN, self.spin(), "momentum", 10, opacity=0.3, layer=3.5, name="before"),
            draw.guide(space.at(arc((0, 0), DISC) @ self.axes[:2]), "momentum", opacity=0.45),
            space.disc(axes, DISC, "momentum", name="tilted plane"),
        ]
        trail = space.curve(
            lambda: np.vstack([path[times < self.t()], self.position()]), "orbit", name="new path", layer=2.5
        )
        self.play(appear(before, trail, slowed, seconds=0.6), vanish(self.disc, self.trail))
        self.t.run(self.push_time / SLOW, until=motion.end)
        self.wait(self.t.remaining)
        self.cue(3)
        self.hide(push, turning, on, seconds=0.4)
        self.t.run(self.push_time / SLOW, until=motion.end + MARGIN * self.push_time)
        self.show(off)
        self.wait(self.t.remaining)
        self.t.run(self.rate, until=start + self.period)
        self.hide(slowed)
        self.cue(4)
        self.hide(off, seconds=0.4)
        chain = [self.note(key, y, role) for key, y, role in _CHAIN]
        steps = [draw.vector((COLUMN + 1.1, y - 0.16), (0, -0.4), "muted", 3.5) for _, y, _ in _CHAIN[:-1]]
        self.show(chain[0], [steps[0], chain[1]], [steps[1], chain[2]], stagger=1.2)
        self.wait(self.t.remaining)

    def moment_of(self, force: Callable[[], Array], text: str, side: str) -> list[Part]:
        """The moment of a force, drawn at the tip of L, which it drags along."""

        def drawn() -> Array:
            return TORQUE * moment(self.position(), force())

        return [
            self.space.vector(self.spin, drawn, "accent", 8, layer=4.6, name="moment"),
            self.space.name(
                text, self.spin, drawn, "accent", side, opacity=lambda: 9 * np.abs(drawn()).max()
            ),
        ]

    def note(self, key: str, y: float, role: str = "ink", size: float = NORMAL, x: float = 0.0) -> Label:
        return self.draw.write(self.text(key), (COLUMN + x, y), role, size=size, fit=WIDTH - 2 * x)
