"""A meteorite passes the Sun: two conserved quantities say how close it comes, and when it hits."""

import math
from collections.abc import Callable

import numpy as np

from course.examples.meteorite import Flyby, Meteorite
from course.exercises import DATA
from course.geometry import arc, normal, polar
from course.typesetting.markup import number
from physics import KeplerOrbit
from physics.constants import AU
from scenes.kit import SMALL, Clip, appear, dim, parameter, vanish
from scenes.kit.flight import centred, flyer, stars, times_in_view
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, THIN
from scenes.props.hyperbolic_flyby.instruments import Barrier, energy_bars, lever_rectangle
from scenes.props.hyperbolic_flyby.oumuamua import Visit
from scenes.props.hyperbolic_flyby.sky import OPEN_SKY, SKY, WIDE, Sky

COLUMN, EDGE = 1.9, 6.7
TERMS = "tint(centrifugal, (m v_0^2 b_impact^2)/(2 r^2)) tint(potential, - (G m M_Sun)/r)"


class Parameters(Flyby):
    speed: float = parameter(DATA["meteorite.speed"].default, 1e3, 1e6, "Speed far from the Sun", "m/s")
    impact_parameter: float = parameter(
        DATA["meteorite.impact_parameter"].default,
        0.01 * AU,
        1000 * AU,
        "Distance from the Sun to the line of approach",
        "m",
    )


class HyperbolicFlyby(Clip[Parameters]):
    poster = "closest"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.rock = rock = Meteorite.of(self.context, self.p)
        rock.require_miss()
        self.bind(target=number(rock.grazing / rock.surface, 3))
        self.sky, self.orbit = Sky(self, rock), rock.orbit
        self.tell(
            self.question,
            self.energy,
            self.momentum,
            self.barrier,
            self.closest,
            self.deflection,
            self.impact,
            self.oumuamua,
        )

    def question(self) -> None:
        draw, sky, orbit, view = self.draw, self.sky, self.orbit, self.sky.lens.window
        o, below = view((0, 0)), view((0, -1))
        tail = np.array([-6.5, below[1]])
        sky.fly(times_in_view(orbit, view)[0], orbit.time_at_radius(1.3, inbound=True), 12)
        self.show(
            [sky.scenery, stars(draw, (SKY[2], *WIDE[1:]))],
            draw.label(self.text("big_sun"), o, "N", "sun", gap=0.6, size=SMALL),
            [sky.trail(view), flyer(draw, orbit, view, sky.t, WIDE)],
        )
        self.wait(1.0)
        self.show(
            draw.vector(tail, (1.5, 0), "velocity"),
            draw.write(self.text("speed"), tail - (0, 0.7), "velocity"),
        )
        self.cue(2)
        self.show(
            draw.guide([(WIDE[0], tail[1]), (WIDE[2], tail[1])], "ink"),
            draw.label("$Delta$", (6.4, tail[1]), "S"),
            draw.right_angle(below, o, tail),
            draw.dimension(o, below, self.text("aim"), fit=3.3),
            stagger=0.4,
        )
        self.cue(3)
        self.show(sky.force(1.6, 1.3))
        self.show(draw.question(self.text("ask"), (-6.5, 1.0), size=0.5))
        self.wait(sky.t.remaining)

    def energy(self) -> None:
        draw, sky = self.draw, self.sky
        self.clear_stage(sky.scenery)
        sky.t.set(sky.entry)
        self.play(sky.lens.to(sky.near, 0.8))
        self.flyer = [*flyer(draw, self.orbit, sky.near, sky.t, OPEN_SKY), *sky.velocity()]
        self.centre = draw.label("$O$", sky.near((0, 0)), -self.orbit.axes[0], gap=sky.sun_radius() + 0.08)
        bars = energy_bars(draw, self.orbit, sky.state, (COLUMN + 0.5, -2.1, EDGE - 0.2, 1.4))
        self.show(self.centre, self.flyer, sky.trail(sky.near), sky.stamps(), bars, seconds=0.6)
        sky.fly(sky.entry, sky.exit, self.left(2) + 2)
        self.cue(3)
        self.show(self.result("$E_m = 1/2 m v_0^2 > 0$", -3.15, "hyperbola"))
        self.wait(sky.t.remaining)

    def momentum(self) -> None:
        sky, self.path = self.sky, self.sky.path(4.5)
        self.add(self.path)
        self.clear_stage(sky.scenery, self.path, self.centre)
        sky.fly(sky.entry, 0.0, self.left(3))
        force = sky.force(0.9, float(np.hypot(*sky.state()[0])))
        self.show(self.flyer, force, sky.line_of_approach(), seconds=0.6)
        self.wait(1.8)
        self.hide(force)
        self.cue(2)
        upright = lever_rectangle(self.draw, self.orbit, sky.state, (COLUMN + 0.9, -1.7, EDGE - 0.9, 2.0))
        self.show(*sky.lever(), upright, stagger=0.5)
        self.cue(4)
        law = "$L = m thin tint(velocity, v) thin tint(accent, d) = m v_0 b_impact$"
        self.show(self.result(law, -3.15, "momentum"))
        self.wait(sky.t.remaining)

    def barrier(self) -> None:
        draw, sky, orbit, view = self.draw, self.sky, self.orbit, self.sky.near
        self.clear_stage(sky.scenery, self.path, self.centre)
        self.graph = graph = Barrier(draw, orbit, sky.state, (COLUMN, -1.9, EDGE - 0.6, 1.7), view.scale)
        start = max(sky.entry, orbit.time_at_radius(0.97 * graph.reach, inbound=True))
        sky.t.set(start)
        self.radius = [
            draw.line(lambda: [view((0, 0)), sky.body()], "accent", 4.5, name="radius"),
            draw.label(
                "$r$",
                lambda: view(sky.state()[0] * 0.6),
                lambda: -normal(sky.state()[0]),
                "accent",
                halo=sky.skims,
            ),
        ]
        self.sum = draw.write(f"$E_eff = {TERMS}$", (COLUMN, -3.1), fit=EDGE - COLUMN)
        # A star above the letter r would read as a time derivative.
        self.play(appear(self.flyer, self.radius, graph.axes), dim(sky.scenery[0], to=0))
        areas = draw.write("$r^2 dot(theta) = v_0 b_impact$", ((COLUMN + EDGE) / 2, -3.1), align="center")
        self.show(areas, graph.turning, graph.names[0], seconds=1.6, stagger=0.6)
        self.cue(2)
        self.hide(areas, seconds=0.4)
        self.show(graph.attraction, graph.names[1], self.sum, seconds=1.2)
        self.wait(0.6)
        self.show(graph.sum, seconds=1.4)
        self.cue(4)
        self.hide(graph.names, graph.turning, graph.attraction, seconds=0.4)
        self.show(graph.level, [graph.bead, graph.spare], stagger=0.4, seconds=0.6)
        sky.fly(start, 0.0, 5.0)
        self.wait(sky.t.remaining - 0.6)
        self.hide(graph.spare)

    def closest(self) -> None:
        draw, orbit, view, graph = self.draw, self.orbit, self.sky.near, self.graph
        o, nearest, q = view((0, 0)), view(orbit.position(0.0)), orbit.periapsis
        disc = arc(o, q * view.scale)
        marks = [
            draw.fill(disc, "accent", 0.07, within=OPEN_SKY),
            draw.line(disc, "accent", THIN, dashed=True, within=OPEN_SKY, name="closest circle"),
            draw.right_angle(nearest, o, nearest + orbit.axes[1], "ink"),
        ]
        abscissa = [
            draw.guide(graph.view([(q, orbit.energy), (q, 0)]), "accent"),
            draw.label(
                "$r_min$",
                graph.view((max(q / 2, 0.45 / view.scale), 0)),
                "S",
                "accent",
                halo=q * view.scale < 0.95,
            ),
        ]
        middle, width = (COLUMN + EDGE) / 2, EDGE - COLUMN
        condition, quadratic, axis, roots = (
            draw.write(text, (middle, y), align="center", fit=width)
            for text, y in (
                ("$dot(r) = 0 quad => quad E_eff = E_m$", 2.0),
                ("$r^2 + 2 a r - b_impact^2 = 0$", -0.3),
                (self.text("axis"), -0.95),
                ("$r = -a plus.minus sqrt(a^2 + b_impact^2)$", -1.9),
            )
        )
        balance = draw.write(
            f"${TERMS} = tint(hyperbola, 1/2 m v_0^2)$", (middle, 0.85), align="center", fit=width
        )
        self.hide(self.radius[1], self.centre, graph.sum[-1], seconds=0.4)
        self.show(marks, abscissa, condition, stagger=0.8)
        self.cue(2)
        self.hide(self.sum, abscissa, graph.axes, graph.sum, graph.level, graph.bead, seconds=0.4)
        self.show(balance)
        self.cue(3)
        self.show(quadratic, axis)
        self.cue(4)
        self.show(roots)
        self.wait(1.6)
        self.show(self.result("$r_min = sqrt(a^2 + b_impact^2) - a$", -3.2, "accent"))
        spoke = polar(q * view.scale, math.pi if q * view.scale < 1.4 else 2.0)
        self.show(
            draw.vector(o, spoke, "accent", 4.5, layer=3),
            draw.label(self.text("nearest"), o + spoke, spoke, "accent", gap=0.28, fit=(o + spoke)[0] + 6.6),
        )

    def deflection(self) -> None:
        draw, sky, orbit = self.draw, self.sky, self.orbit
        leave = min(sky.exit, orbit.time_at_radius(self.graph.reach))
        sky.t.run(sky.t.rate, until=leave)
        self.wait(min(sky.t.remaining, 2.4) - 0.6)
        self.clear_stage(sky.scenery)
        crossing, _, out = orbit.asymptotes
        vertex = np.array([min(crossing[0], 3.0), -1.0])
        view = sky.framing(1.5, 2.6, vertex + np.array([0.9, -0.2]), vertex + out)
        self.play(sky.lens.to(view, 0.6), dim(sky.scenery[0], to=1))
        self.path, corner, turn = sky.path(5.5), view(vertex), self.dial(0.0)
        leaving = draw.guide(
            view([crossing, crossing + (crossing[0] + 12 / view.scale) * out]), within=OPEN_SKY
        )
        arrows = [
            draw.vector(corner, (1.4, 0), "velocity", opacity=0.45, name="incoming"),
            draw.vector(corner, lambda: polar(1.4, turn() * orbit.deflection), "velocity", name="outgoing"),
            draw.fill(lambda: [corner, *arc(corner, 0.85, 0, turn() * orbit.deflection)], "accent", 0.3),
            draw.label("$vec(v)_0$", corner + np.array([1.1, 0]), "S", "velocity", gap=0.14),
        ]
        self.show(self.path, sky.line_of_approach(), leaving, arrows, seconds=0.6)
        self.play(turn.to(1, 1.4))
        self.cue(2)
        middle = polar(1.0, orbit.deflection / 2)
        spot, side = (corner + 0.5 * middle, "C") if orbit.deflection > 1.1 else (corner, "S")
        name = draw.label("$D_turn$", spot, side, "accent", halo=True)
        self.show(name, draw.write(self.text("turned"), (COLUMN + 0.3, 1.0), "hyperbola"), seconds=0.6)
        self.cue(3)
        haste = self.dial(1.0, "haste")
        other = self.live(lambda: KeplerOrbit.from_flyby(haste(), 1.0, orbit.gm))
        self.show(
            draw.line(
                lambda: sky.aimed_path(other()), "ink", 3, within=OPEN_SKY, layer=2.9, name="faster path"
            ),
            draw.write(
                self.text("faster", decimals=max(0, 1 - math.floor(math.log10(self.rock.degrees)))),
                (COLUMN + 0.3, 0.2),
                values=lambda: (haste(), math.degrees(other().deflection)),
                fit=4.4,
            ),
            seconds=0.4,
        )
        self.play(haste.to(2.0, 3.0))
        self.cue(4)
        self.show(
            self.result("$tan D_turn/2 = (G M_Sun)/(v_0^2 b_impact)$", -1.7, "accent"),
            draw.remark(self.text("admitted"), ((COLUMN + EDGE) / 2, -3.0), align="center"),
        )

    def impact(self) -> None:
        draw, rock, sky, lens = self.draw, self.rock, self.sky, self.sky.lens
        self.clear_stage(sky.scenery, self.path)
        aim, close = self.dial(0.0, "aim"), min(1.6 * rock.grazing, math.sqrt(rock.grazing))
        orbit = self.live(lambda: rock.aimed(math.exp(aim())))

        def reading(name: str, y: float, role: str, radii: Callable[[], float]) -> Part:
            text = f"${name} = {{:.1f}} thin R_Sun$"
            return draw.write(text, (COLUMN + 0.8, y), role, values=lambda: radii() / rock.surface)

        self.add(draw.line(lambda: sky.aimed_path(orbit()), "hyperbola", within=OPEN_SKY, name="aimed path"))
        self.remove(self.path)
        readings = [
            reading("b_impact", 1.9, "ink", lambda: math.exp(aim())),
            reading("r_min", 1.25, "accent", lambda: orbit().periapsis),
        ]
        fan = [sky.ghost(b, aim) for b in np.linspace(1, close, 9)[:-1]]
        marks = [
            *sky.line_of_approach(lambda: math.exp(aim())),
            draw.write(self.text("true_size"), (COLUMN + 0.8, -0.6), "sun", size=SMALL),
        ]
        self.play(appear(fan, readings, marks, seconds=0.6), sky.enlarged.to(0, 0.6))
        self.play(aim.to(math.log(close), 3.0))
        self.cue(2)
        self.hide(marks)
        self.play(lens.to(centred(SKY, (-2.6, -0.5), 1.25 / rock.surface), 2.6))
        o, tip = lens.origin, lens.origin + polar(1.25, 2.6)
        self.show(
            draw.line([o, tip], "background", MEDIUM, layer=4),
            draw.dot(o, "background", 0.04),
            draw.label("$R_Sun$", tip, tip - o, "sun"),
            sky.target(np.array([4.5, -0.55]), 1.3, aim),
            seconds=0.6,
        )
        self.cue(3)
        self.play(aim.to(math.log(rock.grazing), 2.0))
        self.show(sky.ghost(rock.grazing, aim), self.result(self.text("hit"), -3.3, "accent"), seconds=0.6)
        self.play(aim.to(math.log(0.8 * rock.grazing), 0.8))
        doomed, t = orbit(), self.clock(0.0, "fall")
        start, end = times_in_view(doomed, lens.window)[0], doomed.time_at_radius(rock.surface, inbound=True)
        t.run((end - start) / 2.2, start=start, until=end)
        falling = flyer(draw, doomed, lens.window, t, OPEN_SKY, "falling")
        self.show(falling, seconds=0.2)
        self.wait(t.remaining)
        flash = draw.star(lens(doomed.position(end)), 0.16, "free", name="flash")
        self.play(appear(flash, seconds=0.4), vanish(falling, seconds=0.4))
        self.wait(0.6)

    def oumuamua(self) -> None:
        self.clear_stage(self.sky.scenery[0])
        draw, t, x = self.draw, self.clock(0.0, "days"), COLUMN + 0.6
        visit = Visit(draw, t, (-6.6, -3.7, 1.8, 2.3))
        t.set(visit.start)
        facts = draw.column(visit.facts(), (x, -3, EDGE, 0.8), gap=0.38)
        self.show(
            [visit.system, visit.visitor],
            draw.write(self.text("visitor"), (x, 1.4), "hyperbola", size=0.5, fit=4.2),
            draw.write(self.text("enlarged"), (-6.5, -3.55), "muted", size=SMALL),
        )
        t.run((visit.end - visit.start) / self.left(), until=visit.end)
        self.show(facts[:2])
        self.cue(2)
        self.show([facts[2], visit.closest], *facts[3:], stagger=1.2)
        self.wait(t.remaining)

    def result(self, text: str, y: float, role: str) -> list[Part]:
        return self.draw.result(text, ((COLUMN + EDGE) / 2, y), role, align="center", fit=EDGE - COLUMN - 0.2)
