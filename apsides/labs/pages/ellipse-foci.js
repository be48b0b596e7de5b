// The gardener's string between two foci. Past the escape speed, the second one comes back from the other side.

/** @import { Orbit, Point } from "../kit/kepler.js" */
/** @import { Handle, Moment } from "../kit/model.js" */
import { Bench } from "../kit/bench.js";
import { ARROW, launchHandles, launchOrbit, launchParameters, placed, relaunch } from "../kit/launch.js";
import { course, symbol } from "../kit/page.js";
import { drawBody, drawPath, drawSun, NORTH, SOUTH } from "../kit/pictures.js";
import { between, DEGREE, detent, heading, minus, norm, ORIGIN, plus, polar, wrapped } from "../kit/plane.js";

const parameters = launchParameters({ r0: 1.6, theta: 143.174, v0: 20.5, alpha: 32 });

/** On a parabola it is only very far. @param {Orbit} orbit */
const secondFocus = (orbit) =>
  polar((course.gm * orbit.e) / (orbit.kind === "parabola" ? -1e-7 : orbit.energy), orbit.angle);

/** The launch from `body` whose conic has this second focus, and is open if the present one is. @param {Point} body @param {Point} focus @param {Moment} now */
function through(body, focus, { orbit, kind }) {
  const open = !orbit.bound && kind !== "parabola";
  const [r, d] = [norm(body), norm(minus(body, focus))];
  const energy = course.gm / (open ? Math.max(d - r, 1e-3) : -(d + r));
  // The normal bisects the angle between the two strands.
  const spread = wrapped(heading(open ? minus(focus, body) : minus(body, focus)) - heading(body));
  const alpha = wrapped((orbit.h < 0 ? Math.PI : 0) - spread / 2) / DEGREE;
  return { ...placed(body), v0: Math.sqrt(2 * (energy + course.gm / r)), alpha };
}

/** Where a second focus that is brought near the first is held. @param {Point} gap */
const magnet = (gap) => polar(detent(norm(gap), 0, 0.03), heading(gap));

/** @type {Pick<Handle, "on" | "usable">} */
const POINT = { on: "orbit", usable: (free) => free("r0") };
const { slide, body, velocity } = launchHandles(parameters);

new Bench({
  parameters: { ...parameters, x: { initial: 0, range: [-8, 8] }, y: { initial: 0, range: [-8, 8] } },
  orbit: launchOrbit,
  relaunch,
  pace: 60,
  view: [-2.45, 1.05, -1.3, 1.4],
  diagram: [0, 3, -750, 300],
  shown: ["a", "c", "minor", "e", "T", "E"],
  quantities({ orbit, position }) {
    const [a, closed] = [
      orbit.kind === "parabola" ? Infinity : orbit.a,
      orbit.bound && orbit.kind !== "parabola",
    ];
    const strand = a < Infinity ? norm(minus(position, secondFocus(orbit))) : Infinity;
    return { c: a * orbit.e, minor: closed ? Math.abs(orbit.h) / orbit.k : Number.NaN, strand };
  },
  handles: {
    slide,
    sun: {
      ...POINT,
      role: "strand",
      at: () => ORIGIN,
      move(point, now) {
        const focus = secondFocus(now.orbit);
        const sun = minus(focus, magnet(minus(focus, point)));
        if (norm(minus(now.position, sun)) < parameters.r0.range[0]) return {};
        const [x, y] = plus([now.state.x, now.state.y], sun);
        return { ...through(minus(now.position, sun), minus(focus, sun), now), x, y };
      },
    },
    focus: {
      ...POINT,
      role: "strand-alt",
      at: ({ orbit }, plot) => plot.pinned(ORIGIN, secondFocus(orbit)),
      move: (point, now) => through(now.position, magnet(point), now),
    },
    body: {
      ...body,
      move(point, now) {
        const clear = polar(Math.max(norm(point), parameters.r0.range[0]), heading(point));
        return through(clear, secondFocus(now.orbit), now);
      },
    },
    velocity,
  },
  draw: {
    orbit(plot, now) {
      const { orbit, position, values, kind } = now;
      const focus = secondFocus(orbit);
      const [centre, edge] = [between(ORIGIN, focus), plot.pinned(ORIGIN, focus)];
      const closed = values.T < Infinity;
      const end = plot.pinned(position, focus, -20);
      if (kind !== "circle") {
        const axis =
          closed && values.rmax < plot.reach
            ? [values.rmin, -values.rmax]
            : [closed ? values.rmin : plot.reach, -plot.reach];
        plot.line(
          "axis",
          axis.map((x) => orbit.turned(x, 0)),
          "thin dashed muted",
        );
      }
      if (kind === "hyperbola" && plot.shows(centre)) {
        const mirrored = orbit.arc(-now.far, now.far).map((point) => minus(focus, point));
        plot.curve("other-branch", mirrored, "guide dashed muted");
      }
      const top = plus(centre, orbit.turned(0, -values.minor));
      const marked = kind === "ellipse" && plot.shows(centre);
      if (marked) plot.line("triangle", [ORIGIN, centre, top, ORIGIN], "thin muted");
      drawPath(plot, now);
      plot.segment("strand1", ORIGIN, plot.pinned(ORIGIN, position, -20), "bold strand");
      if (plot.shows(position)) plot.segment("strand2", position, end, "bold strand-alt");
      else plot.line("strand2", [plot.pinned(edge, position, -20), edge], "guide bold strand-alt");
      drawSun(plot, "F1");
      if (plot.shows(focus, 13)) plot.disc("focus", focus, 0.3 * plot.em, "fill edged strand-alt");
      else plot.head("focus-away", ORIGIN, plot.pinned(ORIGIN, focus, 7), "strand-alt");
      const name = symbol("F2") + (kind === "parabola" ? " → ∞" : "");
      plot.label("focus", name, edge, SOUTH, "needed strand-alt", 1.1);
      drawBody(plot, now, ARROW);
      if (kind === "circle") return;
      for (const [point, x] of /** @type {const} */ ([
        ["P", values.rmin],
        ["A", -values.rmax],
      ])) {
        if (!Number.isFinite(x)) continue;
        plot.disc(point, orbit.turned(x, 0), 0.17 * plot.em, "fill ink");
        plot.label(point, symbol(point), orbit.turned(x, 0), orbit.angle + (x > 0 ? 0 : Math.PI));
      }
      if (!marked || values.c < 2 * plot.em * plot.grain) return;
      plot.label("a", symbol("a"), between(ORIGIN, top), orbit.angle - 0.8, "muted", 0.25);
      plot.label("minor", symbol("minor"), between(centre, top), orbit.angle + Math.PI, "muted", 0.3);
      plot.label("c", symbol("c"), between(ORIGIN, centre), orbit.angle + SOUTH, "muted", 0.2);
    },
    strip(plot, { values, kind, orbit }) {
      const { r, a, strand } = values;
      const open = !orbit.bound && kind !== "parabola";
      const width = Math.min(12, Math.max(3.6, open ? strand : 2 * a));
      plot.frame([0, width, 0, 1], [0.9, 0.9, 0, 0]);
      /** @type {[string, number, number, number, string][]} */
      const pieces = [
        ["MF1", 0, r, 0.6, "strand"],
        [open ? "major" : "MF2", r, open ? strand : r + strand, 0.6, open ? "kind" : "strand-alt"],
        [open ? "MF2" : "major", 0, open ? strand : 2 * a, 0.4, open ? "strand-alt" : "kind"],
      ];
      for (const [name, from, to, y, role] of pieces) {
        const [start, end] = [Math.min(from, 2 * width), Math.min(to, 2 * width)];
        plot.segment(name, [start, y], [end, y], `thick ${role}`);
        const middle = (start + Math.min(end, width)) / 2;
        plot.label(name, symbol(name), [middle, y], y > 0.5 ? NORTH : SOUTH, `needed ${role}`, 0.35);
      }
    },
  },
});
