// Newton's cannon, above an Earth that is drawn to scale.

/** @import { Point } from "../kit/kepler.js" */
/** @import { Parameter, State } from "../kit/model.js" */
import { Bench } from "../kit/bench.js";
import { Orbit } from "../kit/kepler.js";
import { cosmicSpeeds } from "../kit/launch.js";
import { pulled, SLIDING } from "../kit/model.js";
import { course, symbol } from "../kit/page.js";
import { drawBody, drawPath, drawRadius, energyBox, NORTH, SOUTH } from "../kit/pictures.js";
import { DEGREE, minus, norm, ORIGIN, plus, polar } from "../kit/plane.js";

const R = course.radius;
const SHOT = 800; // km for 1 km/s
const FASTEST = 14;
/** @type {import("../kit/plot.js").Box} */
const DIAGRAM = [0, 32000, -42, 16];

/** @type {Record<string, Parameter>} */
const parameters = {
  v0: { initial: 8.4, range: [0.5, FASTEST], step: 0.1, pull: 0.1, stops: ({ h }) => cosmicSpeeds(R + h) },
  alpha: { initial: 0, range: [-90, 90], step: 5, pull: 2.5, stops: () => [0] },
  h: { initial: 800, range: [100, 6000], step: 100 },
};

/** @param {State} state @returns {Point} */
const muzzle = ({ h }) => [0, R + h];
/** @param {State} state */
const tipOf = (state) => plus(muzzle(state), polar(SHOT * state.v0, state.alpha * DEGREE));

/** The speed below which the shot meets the ground. @param {State} state */
function clearing({ h, alpha }) {
  const arm = (((R + h) * Math.cos(alpha * DEGREE)) / R) ** 2 - 1;
  const grazing = arm > 0 ? Math.sqrt((2 * course.gm * (1 / R - 1 / (R + h))) / arm) : Infinity;
  return Math.min(grazing, alpha > 0 ? cosmicSpeeds(R + h)[1] : FASTEST);
}

new Bench({
  parameters,
  orbit: (state) => Orbit.fromState(course.gm, muzzle(state), polar(state.v0, state.alpha * DEGREE)),
  pace: 15,
  view: [-2.2 * R, 2.4 * R, -2.2 * R, 2.3 * R],
  diagram: DIAGRAM,
  shown: ["vc", "vesc", "v", "E", "e", "T"],
  quantities({ state }) {
    const [vc, vesc] = cosmicSpeeds(R + state.h);
    return { vc, vesc };
  },
  handles: {
    slide: SLIDING,
    cannon: {
      on: "orbit",
      role: "rock",
      usable: (free) => free("h"),
      at: ({ state }) => muzzle(state),
      move: ([, y]) => ({ h: y - R }),
    },
    velocity: {
      on: "orbit",
      role: "velocity",
      usable: (free) => free("v0") || free("alpha"),
      at: ({ state }, plot) => plot.pinned(muzzle(state), tipOf(state)),
      move(point, { state }) {
        const [x, y] = minus(point, muzzle(state));
        const [v0, alpha] = [norm([Math.max(x, 0), y]) / SHOT, Math.atan2(y, Math.max(x, 1)) / DEGREE];
        return { v0: pulled(parameters.v0, v0, state), alpha: pulled(parameters.alpha, alpha, state) };
      },
    },
  },
  draw: {
    orbit(plot, now) {
      const { state } = now;
      const [start, tip] = [muzzle(state), tipOf(state)];
      plot.line("mountain", [[-0.13 * R, 0.98 * R], start, [0.05 * R, 0.98 * R]], "fill rock");
      plot.disc("air", ORIGIN, (1.12 * R) / plot.grain, "halo");
      plot.disc("earth", ORIGIN, R / plot.grain, "fill earth");
      const land = plot.add("land", course.land, "fill land");
      const transform = `translate(${plot.pixel(ORIGIN)}) scale(${R / plot.grain})`;
      if (land.getAttribute("transform") !== transform) land.setAttribute("transform", transform);
      plot.disc("dusk", ORIGIN, R / plot.grain, "dusk");
      plot.disc("circular", ORIGIN, start[1] / plot.grain, "guide dotted circle");
      drawPath(plot, now, true);
      drawRadius(plot, now);
      plot.disc("centre", ORIGIN, 0.17 * plot.em, "fill ink");
      plot.arrow("launch", start, tip, "bold velocity");
      plot.label(
        "launch",
        symbol("launch"),
        plot.pinned(start, tip),
        state.alpha * DEGREE + 0.6,
        "needed velocity",
        1.1,
      );
      drawBody(plot, now, state.t ? SHOT : 0);
    },
    energy(plot, now) {
      const [, , low, high] = energyBox(DIAGRAM, now);
      for (const share of [0.06, 0.2, 0.8, 0.92])
        plot.label("ground", course.html.ground, [R / 2, low + share * (high - low)], null, "small muted");
    },
    strip(plot, { state, values }) {
      plot.frame([0, FASTEST, -1, 1], [0.9, 0.9, 0, 0]);
      const clear = clearing(state);
      const edges = [0, clear, Math.max(clear, values.vesc), FASTEST];
      ["falls", "orbits", "escapes"].forEach((name, at) => {
        const [from, to, role] = [edges[at], edges[at + 1], ["capture", "ellipse", "hyperbola"][at]];
        plot.rectangle(name, [from, to, -0.22, 0.22], `fill half ${role}`);
        if (to - from > 3.4 * plot.em * plot.grain)
          plot.label(name, course.html[name], [(from + to) / 2, 0], null, "fixed small");
      });
      for (const [name, role] of [
        ["vc", "circle"],
        ["vesc", "parabola"],
      ]) {
        plot.segment(name, [values[name], -0.22], [values[name], -0.42], `bold ${role}`);
        plot.label(name, symbol(name), [values[name], -0.4], SOUTH, `fixed ${role}`, 0);
      }
      plot.head("needle", [state.v0, 1], [state.v0, 0.22], "velocity", 0.8 * plot.em);
      plot.label(
        "needle",
        symbol("v0"),
        [state.v0, 0.6],
        state.v0 > 12 ? 2 * NORTH : 0,
        "fixed velocity",
        0.45,
      );
    },
  },
});
