"""Newton's cannon: a fall that never lands, a climb out of the well, and a well too deep for light."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, Window, arc, points, rectangle, unit
from course.typesetting.markup import number, quantity
from course.values import datum, worked
from physics import KeplerOrbit
from physics.satellites import cannon, escape_speed, gm_from_gravity
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.props.cosmic_speeds.squeezed_earth import Squeeze

PICTURE = (-6.9, -3.85, 0.6, 2.35)
COLUMN, EDGE = 1.3, 6.5
GAUGE = Window((COLUMN, 1.25, EDGE, 1.47), (0, 1.6), (0, 1))
WELL = Window((COLUMN + 0.1, -3.5, EDGE - 0.25, 0.0), (0, 8), (-1.15, 0.12))
CLOSE, NEAR, FAR = 4.8, 2.6, 0.78  # screen length of the summit's distance from the centre
ARROW = 1.3  # screen length of the circular speed
LAP = 6.0  # seconds on screen for the circular orbit
BARREL = 0.01 * np.array([(1, 1), (-7, 1.8), (-8.4, 1.1), (-8.8, 0), (-8.4, -1.1), (-7, -1.8), (1, -1)])
ESCAPE = escape_speed(1.0, 1.0)  # the summit is at r = 1, where the circular speed is 1


class Parameters(Bounded):
    mountain: float = parameter(
        0.14, 0.1, 0.2, "Drawn height of the mountain, over its distance from the centre"
    )
    ellipse: float = parameter(1.27, 1.15, 1.28, "Speed of the elliptic shot, over the circular speed")


class CosmicSpeeds(Clip[Parameters]):
    poster = "escape"
    subtitle_room = True

    def construct(self) -> None:
        self.first, self.second = (worked(self.context, name) for name in ("low-orbit-speed", "escape-speed"))
        self.bind(first=number(self.first.to("km/s"), 2), second=number(self.second.to("km/s")))
        self.ground = 1 - self.p.mountain
        self.t, self.speed, self.zoom = self.clock(0, "t"), self.dial(0.0, "speed"), self.dial(CLOSE, "zoom")
        self.tell(
            self.cannon, self.falling, self.orbit, self.ellipse, self.escape, self.squeeze, self.black_hole
        )

    def view(self, at: Array | tuple[float, float]) -> Array:
        """The summit stays where it is as the picture shrinks."""
        return points((-3.3, 1.75)) + self.zoom() * (points(at) - points((0, 1)))

    def shot(self, speed: float) -> tuple[KeplerOrbit, float]:
        return cannon(1.0, self.ground, self.p.mountain, speed)

    def cannon(self) -> None:
        draw, view, speed, height = self.draw, self.view, self.speed, self.p.mountain
        slopes = np.array(
            [
                (-1, -1.2),
                (-0.62, -0.55),
                (-0.42, -0.08),
                (-0.05, -0.05),
                (0.2, -0.55),
                (0.45, -0.68),
                (0.9, -1.2),
            ]
        )
        self.aim = draw.vector(view((0, 1)), lambda: (ARROW * speed(), 0), "velocity", name="aim")
        self.note = draw.remark(self.text("model"), (COLUMN, -3.3), fit=5.2)
        reading = draw.write(
            '$v_0 = {:.1f} "km/s"$', (COLUMN, 1.8), "velocity", values=lambda: speed() * self.first.to("km/s")
        )
        self.show(
            earth(draw, lambda: view((0, 0)), lambda: self.ground * self.zoom()),
            draw.fill(lambda: view((0, 1) + height * slopes), "rock", 1, layer=2.4),
            draw.fill(lambda: view(np.add((0, 1), BARREL)), "muted", 1, layer=4.2),
            [self.aim, reading, self.note],
            draw.fill(GAUGE(rectangle((0, 0, 1.6, 1))), "shade", 1),
            draw.fill(lambda: GAUGE(rectangle((0, 0, speed(), 1))), "velocity", 0.85, layer=2),
        )
        self.falls: list[Part] = []
        for share in (0.4, 0.7, 0.88, 1 - 0.33 * height):
            self.play(speed.to(share, 1.0), self.zoom.to(CLOSE if share < 0.8 else NEAR, 1.0))
            orbit, landing = self.shot(share)
            self.falls += self.fire(orbit, landing, "capture", "fall")
        self.ask = draw.question(self.text("ask"), (COLUMN, -0.6), wrap=5)
        self.cue(3)
        self.show(self.ask)

    def fire(self, orbit: KeplerOrbit, until: float, role: str, name: str) -> list[Part]:
        """One shot on a clock of its own, which leaves its track."""
        t = self.clock(0.0, name)
        track = self.live(lambda: self.view(orbit.arc(0, max(t(), 1e-6), 60)))
        parts = [
            self.draw.line(track, role, MEDIUM, name=name),
            self.draw.dot(lambda: track()[-1], role, 0.08, name=f"{name} ball"),
        ]
        t.run(math.tau / LAP, until=until)
        self.play(appear(parts, seconds=0.2))
        self.wait(t.remaining + 0.2)
        return parts

    def falling(self) -> None:
        draw, view, t = self.draw, self.view, self.t
        self.play(vanish(self.ask), dim(self.falls, to=0.3), self.speed.to(1.0, 1.0))
        self.flying = self.shot(1.0)[0]
        self.state = self.live(lambda: self.flying.state(t()))
        self.ball = draw.dot(lambda: view(self.state()[0]), radius=0.11, name="ball")
        trail = draw.line(lambda: view(self.flying.arc(0, max(t(), 1e-6), 40)), "circle")

        def straight_on() -> Array:
            return view((math.tan(t()), 1))

        ghost = [
            draw.guide(lambda: [view((0, 1)), straight_on()]),
            draw.vector(straight_on, lambda: view(self.state()[0]) - straight_on(), "force", name="drop"),
        ]
        self.play(appear(self.ball, trail, ghost, seconds=0.4), vanish(self.aim, seconds=0.4))
        t.run(0.11, until=0.82)
        self.wait(2.2)
        names = [
            draw.label(self.text("inertia"), view((0.45, 1)), "N", "muted", size=SMALL, gap=0.1),
            draw.label(self.text("drop"), straight_on, "E", "force", size=SMALL),
        ]
        self.show(names)
        gravity, radius = (datum(self.context, f"cosmic.{name}").value for name in ("gravity", "radius"))
        x, y = cannon(gm_from_gravity(gravity, radius), radius, 0, self.first.value)[0].position(1.0)
        self.bind(way=quantity(x / 1e3, "km", 2), fall=quantity(radius - y, "m", 2))
        texts = [self.text(key) for key in ("one_second", "ball_drops", "ground_drops")]
        lines = draw.column(texts, (COLUMN, -3, EDGE, 0.2), gap=0.28)
        self.show(lines[:2])
        self.cue(2)
        self.wait(1.6)
        self.show(lines[2])
        self.cue(3)
        self.circle = draw.line(
            lambda: view(arc((0, 0), 1, math.pi / 2, -1.5 * math.pi)), "circle", MEDIUM, name="circle"
        )
        self.forces = [
            draw.vector(lambda: view(self.state()[0]), lambda: ARROW * self.state()[1], "velocity"),
            draw.vector(
                lambda: view(self.state()[0]), lambda: -0.9 * unit(self.state()[0]), "force", name="force"
            ),
        ]
        self.play(vanish(ghost, names, self.falls))
        t.run(math.tau / LAP)
        self.play(appear(self.circle, self.forces, self.mark(1.0, "$v_c$", "circle")), vanish(trail))
        self.cue(4)
        self.hide(lines)
        law = draw.write(
            f"${self.first.equation} = {self.first.math_in('km/s')}$", (COLUMN + 0.2, -1.8), "circle", fit=4.8
        )
        newton = draw.write(
            r"$m v_c^2/R_Earth = tint(force, m g_0)$", ((COLUMN + EDGE) / 2, -0.4), align="center", size=LARGE
        )
        self.laws = [newton, law, *draw.frame(law, role="circle")]
        self.show(newton, self.laws[1:], stagger=1.0)

    def orbit(self) -> None:
        self.loop(LAP)

    def ellipse(self) -> None:
        draw, view, t = self.draw, self.view, self.t
        self.play(vanish(self.laws, self.forces, self.note, self.ball), self.zoom.to(FAR, 1.8))
        t.set(0.0)
        self.aimed = self.live(lambda: self.shot(self.speed())[0])
        self.state = self.live(lambda: self.aimed().state(t()))
        radii = np.geomspace(self.ground, WELL.x[1], 60)
        curve = WELL(np.column_stack([radii, self.flying.potential(radii)]))

        def kind() -> str:
            return "circle" if self.speed() < 1.005 else "ellipse" if self.speed() < ESCAPE else "parabola"

        def bar() -> Array:
            r = min(math.hypot(*self.state()[0]), WELL.x[1])
            return WELL([(r, self.flying.potential(r)), (r, self.aimed().energy)])

        def level() -> Array:
            return WELL([(0, self.aimed().energy), (WELL.x[1], self.aimed().energy)])

        path = self.live(lambda: view(self.aimed().path(9, 161)))
        self.path = draw.line(lambda: path()[80:], kind, within=PICTURE, name="path")
        back = draw.line(
            lambda: path()[:81], kind, within=PICTURE, opacity=lambda: 60 * (ESCAPE - self.speed())
        )
        self.show(
            [self.path, back, self.ball, self.forces[0]],
            [
                draw.axes(WELL, "$r$", "$0$")[:3],
                draw.line(curve, "potential", name="well"),
                draw.label("$E_p$", curve[28], "SE", "potential"),
                draw.label(
                    "$0$",
                    WELL((0, 0)),
                    "W",
                    "muted",
                    size=SMALL,
                    opacity=lambda: -30 * self.aimed().energy - 4,
                ),
            ],
            [
                draw.line(level, kind, MEDIUM, name="level"),
                draw.label(
                    lambda: "$E_m = 0$" if kind() == "parabola" else "$E_m < 0$",
                    lambda: level()[0],
                    "W",
                    kind,
                    gap=0.1,
                ),
                draw.line(bar, self.context.colour("kinetic"), 11, layer=3.5, name="kinetic"),
                draw.dot(lambda: bar()[0], radius=0.1, name="bead"),
                draw.label(
                    "$E_c$", lambda: bar().mean(axis=0), "W", "kinetic", gap=0.11, opacity=self.roomy(bar)
                ),
            ],
            stagger=0.4,
        )
        self.play(self.speed.to(self.p.ellipse, 2.6))
        self.cue(2)
        period = self.aimed().period
        t.run(period / 8, until=period)
        self.wait(t.remaining)

    def roomy(self, bar: Callable[[], Array]) -> Callable[[], float]:
        """The opacity of a label that needs the bar to be tall."""
        return lambda: float(4 * (bar()[1, 1] - bar()[0, 1] - 0.6))

    def escape(self) -> None:
        draw, t = self.draw, self.t
        t.set(0.0)
        before = self.shot(self.p.ellipse)[0].path()
        self.play(
            appear(draw.line(self.view(before), "ellipse", THIN, layer=GUIDE, opacity=0.7), seconds=0.2)
        )
        self.play(self.speed.to(ESCAPE, 3.6))
        self.show(self.mark(ESCAPE, "$v_esc$", "parabola"))
        self.cue(2)
        leaves = self.aimed().time_at_radius(6.6)
        t.run(leaves / 8, until=leaves)
        balance = draw.write("$1/2 m v_esc^2 = (G M_Earth m)/R_Earth$", (-3.3, -3.3), align="center")
        self.wait(3)
        self.show(balance)
        self.cue(3)
        law = f"$v_esc = sqrt(2) thin v_c = {self.second.math_in('km/s')}$"
        result = draw.write(law, (EDGE - 0.1, -3.1), "parabola", align="right", fit=3.75)
        self.show(result, draw.frame(result, role="parabola"), stagger=0.3)

    def squeeze(self) -> None:
        self.clear_stage()
        self.body = body = Squeeze(self.draw, self.dial(0.0, "squeezed"))
        self.show(body.picture(), body.chart(), stagger=0.4)
        self.cue(2)
        self.play(body.share.to(body.share_at(100), 3))
        self.cue(3)
        self.play(body.share.to(1.0, 6))

    def black_hole(self) -> None:
        draw, body = self.draw, self.body
        self.play(appear(body.horizon(), seconds=1.4), vanish(body.press))
        self.cue(2)
        self.hide(body.reading)
        law = draw.write("$r_0 = (2 G m')/c_light^2$", (-0.65, -0.42), "accent", align="center")
        self.show(law, draw.frame(law), stagger=0.3)
        self.cue(3)
        self.show(body.limits(), seconds=1.5)

    def mark(self, speed: float, text: str, role: str) -> list[Part]:
        """A speed to remember, on the gauge."""
        tick = GAUGE([(speed, -0.4), (speed, 1.4)])
        return [
            self.draw.line(tick, self.context.colour(role)),
            self.draw.label(text, tick[0], "S", role, gap=0.1),
        ]
