// The energy level is moved on the diagram, at a fixed angular momentum, and the orbit follows.

/** @import { Parameter } from "../kit/model.js" */
import { Bench } from "../kit/bench.js";
import { Orbit } from "../kit/kepler.js";
import { pulled, SLIDING } from "../kit/model.js";
import { course, symbol } from "../kit/page.js";
import {
  drawBody,
  drawGraph,
  drawPath,
  drawRadius,
  drawSun,
  EAST,
  energyBox,
  NORTH,
  SOUTH,
} from "../kit/pictures.js";
import { ORIGIN, polar, sampled } from "../kit/plane.js";

/** @type {import("../kit/plot.js").Box} */
const DIAGRAM = [0, 3.4, -1000, 520];
const bottom = (/** @type {number} */ C) => -0.5 * (course.gm / C) ** 2;

/** @type {Record<string, Parameter>} */
const parameters = {
  E: {
    initial: -330,
    range: [bottom(22), 400],
    step: 10,
    pull: 14,
    stops: () => [0],
    limits: ({ C }) => [bottom(C), Infinity],
  },
  C: {
    initial: 30,
    range: [22, 42],
    step: 0.5,
    limits: ({ E }) => [0, E < 0 ? course.gm / Math.sqrt(-2 * E) : Infinity],
  },
};

const ring = (/** @type {number} */ r) => sampled(0, 2 * Math.PI, (angle) => polar(r, angle), 36);

new Bench({
  parameters,
  orbit: ({ E, C }) => new Orbit(course.gm, E, C, 0),
  start: 90,
  pace: 70,
  view: [-2.7, 2.1, -2.15, 2.15],
  diagram: DIAGRAM,
  shown: ["r", "v", "rmin", "rmax", "e", "T"],
  handles: {
    slide: SLIDING,
    well: {
      on: "energy",
      role: "centrifugal",
      usable: (free) => free("C"),
      at: ({ values }) => [values.C ** 2 / course.gm, values.E0],
      move: ([, energy]) => ({ C: course.gm / Math.sqrt(-2 * Math.min(energy, -1)) }),
    },
    level: {
      on: "energy",
      role: "kind",
      usable: (free) => free("E"),
      at: (now) => [0.93 * DIAGRAM[1] * now.scale, now.state.E],
      move: ([, energy], { state }) => ({ E: pulled(parameters.E, energy, state) }),
    },
  },
  draw: {
    orbit(plot, now) {
      const { rmin, rmax } = now.values;
      // Rings of one name are filled by turns.
      plot.disc("forbidden", ORIGIN, rmin / plot.grain, "fill shade");
      for (const r of rmax < plot.reach ? [rmax, 1.1 * plot.reach] : [])
        plot.disc("forbidden", ORIGIN, r / plot.grain, "fill shade");
      for (const r of [rmin, rmax]) if (r < plot.reach) plot.curve("limits", ring(r), "dotted kind");
      drawPath(plot, now);
      drawRadius(plot, now);
      drawSun(plot);
      drawBody(plot, now, 0.016);
      plot.label("radius", symbol("r"), [now.position[0] / 2, now.position[1] / 2], NORTH, "accent", 0.3);
      for (const name of now.kind === "circle" ? [] : ["rmin", "rmax"]) {
        if (now.values[name] < plot.reach)
          plot.label(name, symbol(name), polar(now.values[name], -2.3), -2.3, "kind", 0.2);
      }
      plot.label(
        "forbidden",
        course.html.forbidden,
        polar(Math.min(rmax, plot.reach), 0.95),
        0.95,
        "fixed small muted",
      );
    },
    energy(plot, now) {
      const { C, E0 } = now.values;
      const box = energyBox(DIAGRAM, now);
      for (const [name, a, b] of /** @type {const} */ ([
        ["potential", 0, course.gm],
        ["centrifugal", C ** 2 / 2, 0],
      ])) {
        const curve = drawGraph(plot, name, a, b, box, `patterned ${name}`);
        const named = curve.find(
          ([, energy]) => Math.abs(energy) < (energy > 0 ? 0.7 * box[3] : -0.85 * box[2]),
        );
        if (named) plot.label(name, symbol(name), named, name === "potential" ? -0.3 : 0.4, name);
      }
      plot.disc("bottom", [C ** 2 / course.gm, E0], 0.2 * plot.em, "fill centrifugal");
      plot.label("bottom", symbol("E0"), [C ** 2 / course.gm, E0], -2, "centrifugal", 0.9);
      plot.disc("knob", [0.93 * box[1], now.values.E], 0.3 * plot.em, "fill kind");
    },
    strip(plot, { values: { r, C, E, rmin } }) {
      plot.frame([-course.gm / rmin, 450, 0, 3], [4.8, 0.9, 1.3, 0.3]);
      const steps = [0, -course.gm / r, (C / r) ** 2 / 2 - course.gm / r, E];
      ["potential", "centrifugal", "kinetic"].forEach((name, at) => {
        const y = 2.5 - at;
        plot.arrow(name, [steps[at], y], [steps[at + 1], y], `bold ${name}`);
        if (at) plot.segment("links", [steps[at], y + 1], [steps[at], y], "guide dotted muted");
        plot.label(name, symbol(name), [plot.box[0], y], EAST, `fixed small ${name}`, 0.7);
      });
      plot.segment("zero", ORIGIN, [0, 3], "thin muted");
      plot.segment("level", [E, 0], [E, 3], "dashed kind");
      plot.label("level", symbol("energy"), [E, 0], SOUTH, "fixed small kind", 0.1);
      plot.label("zero", "0", ORIGIN, SOUTH, "fixed small muted", 0.1);
    },
  },
});
