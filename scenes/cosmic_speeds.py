"""Newton's cannon: a fall that never lands, a climb out of the well, and a well too deep for light."""

import math

import numpy as np

from course.geometry import Array, Window, arc, points, rectangle, unit
from course.typesetting.markup import number, quantity
from course.values import datum, worked
from physics import KeplerOrbit
from physics.satellites import cannon, escape_speed, gm_from_gravity
from scenes.kit import SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.changes import Parts
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.props.cosmic_speeds.energy_well import Well
from scenes.props.cosmic_speeds.squeezed_earth import Squeeze

PICTURE = (-6.9, -3.85, 0.6, 2.35)
COLUMN, EDGE = 1.3, 6.5
GAUGE = Window((COLUMN, 1.25, EDGE, 1.47), (0, 1.6), (0, 1))
CLOSE, NEAR, FAR = 4.8, 2.6, 0.78  # screen length of the summit's distance from the centre
ARROW = 1.3  # screen length of the circular speed
LAP = 6.0  # seconds on screen for the circular orbit
BARREL = 0.01 * np.array([(1, 1), (-7, 1.8), (-8.4, 1.1), (-8.8, 0), (-8.4, -1.1), (-7, -1.8), (1, -1)])
ESCAPE = escape_speed(1.0, 1.0)  # the summit is at r = 1, where the circular speed is 1


class Parameters(Bounded):
    mountain: float = parameter(
        0.14, 0.01, 0.4, "Drawn height of the mountain, over its distance from the centre"
    )
    ellipse: float = parameter(1.27, 1.005, 1.407, "Speed of the elliptic shot, over the circular speed")


class CosmicSpeeds(Clip[Parameters]):
    poster = "escape"
    subtitle_room = tidy_labels = True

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
        grazing = KeplerOrbit.from_elements(
            (1 + self.ground) / 2, height / (1 + self.ground)
        ).speed_at_radius(1.0)
        for index, share in enumerate((1.25 * grazing - 0.25) * np.array([0.42, 0.735, 0.92, 1])):
            self.play(speed.to(share, 1.0), self.zoom.to(CLOSE if index < 2 else NEAR, 1.0))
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
            f"${self.first.equation} = {self.first.math_in('km/s')}$",
            (COLUMN + 0.2, -2.35),
            "circle",
            fit=4.8,
        )
        newton = draw.write(
            r"$m v_c^2/R_Earth = tint(force, m g_0)$", ((COLUMN + EDGE) / 2, -1.15), align="center"
        )
        weight = draw.write(self.text("gravity"), (COLUMN, -0.05), fit=5.2)
        self.laws = [weight, newton, law, *draw.frame(law, role="circle")]
        self.show(weight)
        self.cue(5)
        self.show(newton, self.laws[2:], stagger=2.0)

    def orbit(self) -> None:
        self.loop(LAP)

    def ellipse(self) -> None:
        draw, view, t, orbit = self.draw, self.view, self.t, self.shot(self.p.ellipse)[0]
        zoom = min(2.3, 4.7 / (1 + orbit.apoapsis))
        self.play(vanish(self.laws, self.forces, self.note, self.ball), self.zoom.to(zoom, 1.8))
        t.set(0.0)
        aimed = self.live(lambda: self.shot(self.speed())[0])
        self.state = self.live(lambda: aimed().state(t()))
        self.reach = self.dial(max(4.0, 1.55 * (1 + orbit.apoapsis)), "reach")

        def kind() -> str:
            return "circle" if self.speed() < 1.002 else "ellipse" if self.speed() < ESCAPE else "parabola"

        path = self.live(lambda: view(aimed().path(max(9, 2 * orbit.apoapsis), 241)))
        out = draw.line(lambda: path()[120:], kind, within=PICTURE, name="path")
        back = draw.line(
            lambda: path()[:121], kind, within=PICTURE, opacity=lambda: 200 * (ESCAPE - self.speed())
        )
        self.well = well = Well(
            draw, aimed, self.live(lambda: math.hypot(*self.state()[0])), self.reach, kind
        )
        self.show([out, back, self.ball, self.forces[0]], well.scenery, well.energies, stagger=0.4)
        self.play(self.speed.to(self.p.ellipse, 2.6))
        self.cue(2)
        self.apsides: list[Parts] = [
            draw.label(self.text("perigee"), view((0, 1)), "NW", "ellipse", size=SMALL)
        ]
        t.run(orbit.period / 2 / self.left(2), until=orbit.period / 2)
        self.show(self.apsides)
        self.wait(t.remaining)
        self.cue(3)
        far = view((0, -orbit.apoapsis))
        self.apsides += [
            draw.dot(far, "ellipse", 0.07, layer=3.5),
            draw.label(self.text("apogee"), far, "S", "ellipse", size=SMALL, gap=0.22),
        ]
        self.apsides.append(draw.vector(far, ARROW * self.state()[1], "velocity", name="apogee velocity"))
        self.show(self.apsides[1:], mark := well.apogee(orbit))
        self.cue(4)
        self.show(crossing := well.crossing(orbit))
        self.apsides += [*mark, *crossing]
        self.cue(5)
        self.wait(t.run(t.rate * 1.5, until=orbit.period).remaining)

    def escape(self) -> None:
        draw, t, orbit = self.draw, self.t, self.shot(self.p.ellipse)[0]
        t.set(0.0)
        before = draw.line(
            lambda: self.view(orbit.path()), "ellipse", THIN, within=PICTURE, layer=GUIDE, opacity=0.7
        )
        self.play(appear(before, seconds=0.2), vanish(self.apsides, seconds=0.2))
        self.play(self.speed.to(ESCAPE, 3.6), self.zoom.to(FAR, 3.6), self.reach.to(8, 3.6))
        self.show(self.mark(ESCAPE, "$v_esc$", "parabola"))
        self.cue(2)
        leaves = self.shot(ESCAPE)[0].time_at_radius(6.6)
        self.wait(t.run(leaves / 6, until=leaves).remaining)
        self.cue(3)
        self.hide(self.well.scenery, self.well.energies, seconds=0.4)
        self.show(draw.write("$E_m = 1/2 m v_esc^2 - (G M_Earth m)/R_Earth = 0$", (COLUMN, -0.2), fit=5.2))
        self.cue(4)
        self.show(
            draw.write(
                "$v_esc^2 = (2 G M_Earth)/R_Earth = 2 g_0 R_Earth = 2 v_c^2$", (COLUMN, -1.55), fit=5.2
            )
        )
        self.cue(5)
        law = f"$v_esc = sqrt(2) thin v_c = {self.second.math_in('km/s')}$"
        self.show(draw.result(law, (COLUMN + 0.2, -3.0), "parabola", role="parabola", fit=4.8))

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
        self.play(appear(body.horizon(), seconds=1.4), vanish(body.press, body.speeds))
        self.cue(2)
        self.hide(body.reading)
        self.show(draw.write(self.text("light"), (-6.5, 1.8), fit=6.4))
        self.cue(3)
        law = draw.write("$r_0 = (2 G m')/c_light^2$", (-0.65, -0.42), "accent", align="center")
        self.show(law, draw.frame(law), stagger=0.3)
        self.cue(4)
        self.show(body.limits(), seconds=1.5)

    def mark(self, speed: float, text: str, role: str) -> list[Part]:
        """A speed to remember, on the gauge."""
        tick = GAUGE([(speed, -0.4), (speed, 1.4)])
        return [
            self.draw.line(tick, self.context.colour(role)),
            self.draw.label(text, tick[0], "S", role, gap=0.1),
        ]
