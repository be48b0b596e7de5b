// Sectors that are swept in equal times. Their areas are measured on the drawing, not taken from the law.

/** @import { Orbit } from "../kit/kepler.js" */
/** @import { Moment } from "../kit/model.js" */
import { Bench } from "../kit/bench.js";
import { ARROW, launchHandles, launchOrbit, launchParameters, relaunch } from "../kit/launch.js";
import { course, numeral } from "../kit/page.js";
import { drawBody, drawPath, drawRadius, drawSun, NORTH, SOUTH } from "../kit/pictures.js";
import { area, between, minus, norm, ORIGIN } from "../kit/plane.js";

const MOST = 12;
const parameters = launchParameters({ r0: 0.6, theta: 0, v0: 47.094, alpha: 0 });

/** @param {Orbit} orbit @param {number} from @param {number} to */
const arcBetween = (orbit, from, to) =>
  orbit.arc(orbit.anomaly(from * course.clock), orbit.anomaly(to * course.clock));

/** Those that fit whole in one turn. @param {Moment} now */
function sectors({ orbit, state, values, impact }) {
  const count = Math.min(MOST, Math.floor(Math.min(values.T, impact) / state.dt + 1e-6));
  return Array.from({ length: count }, (_, at) => {
    const [from, to] = [at * state.dt, (at + 1) * state.dt];
    const arc = arcBetween(orbit, from, to);
    // A polygon falls short by a quarter of what one with half as many sides does.
    const size = (4 * area([ORIGIN, ...arc]) - area([ORIGIN, ...arc.filter((_, k) => k % 2 === 0)])) / 3;
    const swept = Math.max(0, Math.min(1, (state.t - from) / state.dt));
    return { from, arc, size, swept, role: at % 2 ? "area-alt" : "area" };
  });
}

/** Those of the last drawing of the orbit, for the bars. @type {ReturnType<typeof sectors>} */
let all = [];

new Bench({
  parameters: { ...parameters, dt: { initial: 60, range: [10, 120], step: 5 } },
  orbit: launchOrbit,
  relaunch,
  pace: 60,
  view: [-2.15, 1.15, -1.25, 1.25],
  diagram: [0, 3, -650, 300],
  shown: ["r", "v", "C", "dS", "e", "T"],
  quantities: ({ orbit, state }) => ({ dS: (Math.abs(orbit.h) * state.dt * course.clock) / 2 }),
  handles: launchHandles(parameters),
  draw: {
    orbit(plot, now) {
      all = sectors(now);
      for (const { from, arc, swept, role } of all) {
        plot.curve(role, arc, `fill pale ${role}`, ORIGIN);
        const part = swept && swept < 1 ? arcBetween(now.orbit, from, now.state.t) : arc;
        if (swept) plot.curve(`swept-${role}`, part, `fill pale ${role}`, ORIGIN);
      }
      drawPath(plot, now);
      for (const { arc } of all)
        if (plot.shows(arc[arc.length - 1]))
          plot.disc("marks", arc[arc.length - 1], 0.17 * plot.em, "fill ink");
      drawRadius(plot, now);
      drawSun(plot);
      drawBody(plot, now, ARROW);
      for (const [at, { arc }] of all.entries()) {
        const [start, middle, end] = [0, arc.length >> 1, arc.length - 1].map((k) =>
          between(ORIGIN, plot.pinned(ORIGIN, arc[k], 0), 0.72),
        );
        const room = norm(minus(start, middle)) + norm(minus(end, middle));
        if (room > 1.3 * plot.em * plot.grain)
          plot.label(`number${at}`, String(at + 1), middle, null, "fixed");
      }
    },
    strip(plot, now) {
      const slots = Math.max(all.length, 8);
      plot.frame([0, slots, 0, Math.max(0.62, now.values.dS)], [0.7, 0.7, 1.3, 1.3]);
      for (const [at, { size, swept, role }] of all.entries()) {
        plot.rectangle(role, [at + 0.1, at + 0.9, 0, size], `fill half ${role}`);
        plot.rectangle(`swept-${role}`, [at + 0.1, at + 0.9, 0, size * swept], `fill ${role}`);
        if (slots < 10 || at % 2 === 0)
          plot.label(
            `size${at}`,
            numeral(size, size < 0.1 ? 3 : 2),
            [at + 0.5, size],
            NORTH,
            "fixed small",
            0.1,
          );
        plot.label(`number${at}`, String(at + 1), [at + 0.5, 0], SOUTH, "fixed small muted", 0.15);
      }
      plot.segment("base", ORIGIN, [slots, 0], "thin muted");
      if (!all.length) plot.label("none", course.html.too_long, [slots / 2, 0], NORTH, "fixed small muted");
    },
  },
});
