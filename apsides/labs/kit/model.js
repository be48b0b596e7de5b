// A lab's state, and all that follows from it.

/** @import { Orbit, Point } from "./kepler.js" */
/** @import { Box, Plot } from "./plot.js" */
import { course } from "./page.js";
import { clamp, detent, minus, norm, sampled } from "./plane.js";

/**
 * @typedef {Record<string, number>} State the parameters, `t` and `zoom`, in the units that the page shows
 * @typedef {ReturnType<typeof moment>} Moment
 * @typedef {{ orbit: Plot, energy: Plot, strip: Plot }} Plots
 *
 * @typedef {object} Parameter
 * @property {number} initial
 * @property {Point} range
 * @property {number} [step] of a key, for a parameter that has a slider
 * @property {Point} [widest] for one that the motion itself may carry out of its range
 * @property {(state: State) => Point} [limits] a narrower range, which the other parameters set
 * @property {(state: State) => number[]} [stops] remarkable values, which hold the hand within `pull`
 * @property {number} [pull]
 *
 * @typedef {object} Handle
 * @property {"orbit" | "energy"} on
 * @property {string} role its colour
 * @property {(now: Moment, plot: Plot) => Point} at
 * @property {(point: Point, now: Moment, plot: Plot) => State} move the changes that bring it there
 * @property {(free: (key: string) => boolean) => boolean} usable while a challenge locks some parameters
 * @property {boolean} [timely] whether it only moves the clock
 *
 * @typedef {object} Lab
 * @property {Record<string, Parameter>} parameters
 * @property {(state: State) => Orbit} orbit
 * @property {number} [start] the first time shown, if t = 0 is the periapsis and not a launch
 * @property {number} pace time that passes in a second
 * @property {Box} view
 * @property {Box} diagram
 * @property {string[]} shown the quantities in the table
 * @property {(now: { orbit: Orbit, position: Point, state: State }) => State} [quantities] its own
 * @property {(now: Moment) => State} [relaunch] the parameters of a launch from the present state
 * @property {Record<string, Handle>} handles
 * @property {Partial<Record<keyof Plots, (plot: Plot, now: Moment) => void>>} draw
 */

/** @param {Lab} lab @returns {State} */
export function initial(lab) {
  const pairs = Object.entries(lab.parameters).map(([key, each]) => [key, each.initial]);
  return { ...Object.fromEntries(pairs), t: lab.start ?? 0, zoom: 0 };
}

/** `state` with each change brought within its bounds. @param {Lab} lab @param {State} state @param {State} changes */
export function changed(lab, state, changes, wide = false) {
  const next = { ...state };
  for (const [key, value] of Object.entries(changes)) {
    if (!(Object.hasOwn(state, key) && Number.isFinite(value))) continue;
    const each = lab.parameters[key];
    const [low, high] = each ? (wide && each.widest) || each.range : key === "zoom" ? [-4, 2] : [-1e9, 1e9];
    next[key] = clamp(value, Math.min(low, state[key]), Math.max(high, state[key]));
  }
  for (const [key, { limits }] of Object.entries(lab.parameters)) {
    if (limits && (wide || key in changes)) next[key] = clamp(next[key], ...limits(next));
  }
  return next;
}

/** The value that a hand near `value` gets. @param {Parameter} parameter @param {number} value @param {State} state */
export function pulled({ stops, pull = 0 }, value, state) {
  return (stops?.(state) ?? []).reduce((held, stop) => detent(held, stop, pull), value);
}

/** The next round value, or a stop on the way. @param {Parameter} parameter @param {State} state @param {number} value @param {number} by */
export function stepped({ stops }, state, value, by) {
  const round = Number((by * (Math.floor(value / by + 1e-6) + 1)).toPrecision(12));
  const passed = (stops?.(state) ?? []).filter(
    (stop) => (stop - value) / by > 1e-6 && (round - stop) / by > 0,
  );
  return by > 0 ? Math.min(round, ...passed) : Math.max(round, ...passed);
}

/** Where everything is. This also frames `plot`, as the motion is followed only in sight. @param {Lab} lab @param {State} asked @param {Plot} plot */
export function moment(lab, asked, plot) {
  const { gm, radius, clock } = course;
  const [scale, shift] = [2 ** (-asked.zoom / 2), [asked.x ?? 0, asked.y ?? 0]];
  plot.fit(/** @type {Box} */ (lab.view.map((edge, at) => edge * scale - shift[at >> 1])));

  const orbit = lab.orbit(asked);
  const { kind } = orbit;
  const launched = lab.start === undefined;
  const period = kind === "parabola" ? Infinity : orbit.period / clock;
  const when = (/** @type {number} */ s) => orbit.time(s) / clock;

  let impact = orbit.periapsis < radius ? when(-orbit.anomalyAt(radius)) : Infinity;
  if (launched && impact < 0) impact += period;
  const far = orbit.anomalyAt(plot.reach);
  const whole = orbit.apoapsis < 4 * plot.reach;
  /** The anomaly nearest to that end of the path at which the body is well in sight. */
  const seen = (/** @type {number} */ end) => {
    for (let at = 0; at <= 160; at++)
      if (plot.shows(orbit.point(end * (1 - at / 80)), 16)) return end * (1 - at / 80);
    return end;
  };
  const first = launched ? 0 : whole ? -period / 2 : when(seen(-far));
  const last = whole ? first + period : Math.max(first, when(seen(far)));
  /** @type {Point} the times that the slider covers */
  const span = [Math.min(first, impact), Math.min(last, impact)];

  let t = Math.min(launched ? Math.max(asked.t, 0) : asked.t, impact);
  if (period < Infinity && impact === Infinity) {
    const turns = t / period + (launched ? 0 : 0.5);
    if (turns < 0 || turns > 1 + 1e-9) t -= period * Math.floor(turns);
  }
  /** @type {State} */
  const state = { ...asked, t };
  const s = orbit.anomaly(t * clock);
  const [position, velocity] = [orbit.point(s), orbit.velocity(s)];
  /** @type {State} */
  const values = {
    r: norm(position),
    v: norm(velocity),
    e: kind === "circle" ? 0 : orbit.e,
    E: orbit.energy,
    C: Math.abs(orbit.h),
    rmin: orbit.periapsis,
    rmax: period < Infinity ? orbit.apoapsis : Infinity,
    T: period,
    a: kind === "parabola" ? Infinity : orbit.a,
    E0: -0.5 * (gm / orbit.h) ** 2,
    ...state,
    ...lab.quantities?.({ orbit, position, state }),
  };
  return { state, orbit, kind, s, position, velocity, values, span, impact, far, scale, launched };
}

/** The body as a handle that slides along its path. @type {Handle} */
export const SLIDING = {
  on: "orbit",
  role: "ink",
  timely: true,
  usable: () => true,
  at: (now) => now.position,
  move(point, { orbit, span }) {
    let [from, to] = span.map((t) => orbit.anomaly(t * course.clock));
    for (let pass = 0; pass < 3; pass++) {
      const trials = sampled(from, to, (s) => [norm(minus(orbit.point(s), point)), s], 120);
      const [, best] = trials.reduce((a, b) => (b[0] < a[0] ? b : a));
      const step = (to - from) / 120;
      [from, to] = [Math.max(from, best - step), Math.min(to, best + step)];
    }
    return { t: orbit.time((from + to) / 2) / course.clock };
  },
};
