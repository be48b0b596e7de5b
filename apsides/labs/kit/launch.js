// A planet that is thrown by hand, from any place and at any velocity.

/** @import { Point } from "./kepler.js" */
/** @import { Handle, Moment, Parameter, State } from "./model.js" */
import { Orbit } from "./kepler.js";
import { pulled, SLIDING } from "./model.js";
import { course } from "./page.js";
import { DEGREE, heading, minus, norm, plus, polar, wrapped } from "./plane.js";

export const ARROW = 0.016; // au for 1 km/s

/** The circular speed and the escape speed. @param {number} r */
export const cosmicSpeeds = (r) => [Math.sqrt(course.gm / r), Math.sqrt((2 * course.gm) / r)];

/**
 * `alpha` is the angle of the velocity above the local horizontal.
 * @param {State} start @returns {Record<string, Parameter>}
 */
export const launchParameters = (start) => ({
  r0: { initial: start.r0, range: [0.15, 3], widest: [course.radius, 1e4], step: 0.05 },
  theta: { initial: start.theta, range: [-180, 180] },
  v0: {
    initial: start.v0,
    range: [1, 90],
    widest: [0, 700],
    step: 0.5,
    pull: 1,
    stops: ({ r0 }) => cosmicSpeeds(r0),
  },
  alpha: { initial: start.alpha, range: [-180, 180], step: 5, pull: 2.5, stops: () => [-180, 0, 180] },
});

/** @param {State} state */
export function launchOrbit({ r0, theta, v0, alpha }) {
  return Orbit.fromState(course.gm, polar(r0, theta * DEGREE), polar(v0, (theta + 90 - alpha) * DEGREE));
}

/** @param {Point} position */
export const placed = (position) => ({ r0: norm(position), theta: heading(position) / DEGREE });

/** @param {Point} position @param {Point} velocity */
function thrown(position, velocity) {
  return { v0: norm(velocity), alpha: wrapped(heading(position) + Math.PI / 2 - heading(velocity)) / DEGREE };
}

/** @param {Moment} now */
export const relaunch = ({ position, velocity }) => ({ ...placed(position), ...thrown(position, velocity) });

/** @param {Record<string, Parameter>} parameters @returns {Record<string, Handle>} */
export const launchHandles = (parameters) => ({
  slide: { ...SLIDING, usable: (free) => !free("r0") },
  body: { on: "orbit", role: "ink", usable: (free) => free("r0"), at: (now) => now.position, move: placed },
  velocity: {
    on: "orbit",
    role: "velocity",
    usable: (free) => free("v0") || free("alpha"),
    at: ({ position, velocity }, plot) => plot.pinned(position, plus(position, velocity, ARROW)),
    move(point, { position, state }) {
      const { v0, alpha } = thrown(position, minus(point, position));
      return { v0: pulled(parameters.v0, v0 / ARROW, state), alpha: pulled(parameters.alpha, alpha, state) };
    },
  },
});
