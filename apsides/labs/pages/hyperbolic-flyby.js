// A meteorite that comes from afar, with its asymptotes and a close-up of the Sun at its true size.

/** @import { Point } from "../kit/kepler.js" */
/** @import { Parameter } from "../kit/model.js" */
/** @import { Plot } from "../kit/plot.js" */
import { Bench } from "../kit/bench.js";
import { Orbit } from "../kit/kepler.js";
import { pulled, SLIDING } from "../kit/model.js";
import { course, numeral, symbol } from "../kit/page.js";
import { drawBody, drawPath, drawRadius, drawSun, NORTH, WEST } from "../kit/pictures.js";
import { between, DEGREE, ORIGIN, plus, polar, sampled } from "../kit/plane.js";

const SPEED = 0.025; // au for 1 km/s

/** The impact parameter with which it just misses the Sun. @param {number} v0 */
const grazing = (v0) =>
  (1 + 1e-9) * course.radius * Math.sqrt(1 + (2 * course.gm) / (course.radius * v0 * v0));

/** @type {Record<string, Parameter>} */
const parameters = {
  b: {
    initial: 1.5,
    range: [-2.2, 2.2],
    step: 0.05,
    pull: 0.016,
    stops: ({ v0 }) => [-grazing(v0), grazing(v0)],
  },
  v0: { initial: 30, range: [5, 60], step: 1 },
};

/** Where the line of approach is held. @param {Plot} plot @param {number} b @returns {Point} */
const aim = (plot, b) => [plot.box[0] + 2.4 * plot.em * plot.grain, b];

new Bench({
  parameters,
  orbit: ({ v0, b }) => Orbit.fromFlyby(course.gm, v0, b),
  start: -60,
  pace: 40,
  view: [-3.6, 2.8, -2.45, 2.55],
  diagram: [0, 4, -500, 900],
  shown: ["r", "v", "rmin", "D", "e", "E"],
  quantities: ({ orbit }) => ({
    D: orbit.periapsis < course.radius ? Number.NaN : orbit.deflection / DEGREE,
  }),
  handles: {
    slide: SLIDING,
    aim: {
      on: "orbit",
      role: "momentum",
      usable: (free) => free("b"),
      at: ({ state }, plot) => aim(plot, state.b),
      move: ([, b], { state }) => ({ b: pulled(parameters.b, b, state) }),
    },
    speed: {
      on: "orbit",
      role: "velocity",
      usable: (free) => free("v0"),
      at: ({ state }, plot) => plus(aim(plot, state.b), [SPEED * state.v0, 0]),
      move: ([x], _, plot) => ({ v0: (x - aim(plot, 0)[0]) / SPEED }),
    },
  },
  draw: {
    orbit(plot, now) {
      const { orbit, state, impact } = now;
      const [start, side] = [aim(plot, state.b), state.b < 0 ? -1 : 1];
      const [tip, turn] = [plus(start, [SPEED * state.v0, 0]), -side * orbit.deflection];
      /** @type {Point} where the asymptotes cross */
      const centre = [orbit.a, state.b];
      const [left] = start;
      plot.segment("axis", [plot.box[0], 0], [plot.box[1], 0], "guide dotted muted");
      plot.segment("arrival", [plot.box[0], state.b], [plot.box[1], state.b], "thin dashed muted");
      if (impact === Infinity) {
        plot.line(
          "departure",
          [centre, plus(centre, polar(orbit.a + 2 * plot.reach, turn))],
          "thin dashed muted",
        );
        const arc = sampled(0, turn, (angle) => plus(centre, polar(1.8 * plot.em * plot.grain, angle)), 12);
        plot.curve("wedge", arc, "fill pale kind", centre);
        plot.curve("turn", arc, "thin kind");
        plot.label("turn", symbol("D"), arc[6], turn / 2, "needed kind", 0.3);
        plot.segment("nearest", ORIGIN, orbit.point(0), "dotted kind");
      }
      drawPath(plot, now);
      drawRadius(plot, now);
      drawSun(plot, "O", 0.25);
      plot.arrow("b", [left, 0], start, "momentum");
      plot.arrow("speed", start, tip, "bold velocity");
      plot.label("b", symbol("b"), between([left, 0], start), WEST, "needed momentum");
      plot.label("speed", symbol("launch"), tip, side * NORTH, "needed velocity", 1);
      drawBody(plot, now, SPEED);
      if (impact === Infinity)
        plot.label(
          "nearest",
          symbol("rmin"),
          between(ORIGIN, orbit.point(0)),
          orbit.angle - side * NORTH,
          "kind",
          0.3,
        );
    },
    strip(plot, { orbit, position, impact }) {
      const R = course.radius;
      plot.fit([-3 * R, 3 * R, -2.6 * R, 2.6 * R]);
      plot.disc("glow", ORIGIN, (2.2 * R) / plot.grain, "glow");
      plot.disc("sun", ORIGIN, R / plot.grain, "fill sun");
      const far = orbit.anomalyAt(plot.reach);
      const arc = orbit.arc(-far, impact < Infinity ? -orbit.anomalyAt(R) : far);
      if (far) plot.curve("path", arc, "path kind");
      if (plot.shows(position, -plot.em)) plot.disc("body", position, 0.3 * plot.em, "fill edged ink");
      const ratio = orbit.periapsis / R;
      const text = `${symbol("rmin")} = ${numeral(ratio)} ${symbol("Rsun")}`;
      plot.label("ratio", text, [plot.box[1] - plot.grain, 0], WEST, "fixed kind", 0.6);
    },
  },
});
