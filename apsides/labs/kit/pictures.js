// What every lab draws: the orbit, and the energy diagram that goes with it.

/** @import { Point } from "./kepler.js" */
/** @import { Box, Plot } from "./plot.js" */
/** @import { Moment } from "./model.js" */
import { course, numeral, symbol } from "./page.js";
import { between, heading, ORIGIN, plus, polar, roundAbove, sampled } from "./plane.js";

export const [EAST, NORTH, WEST, SOUTH] = [0, Math.PI / 2, Math.PI, -Math.PI / 2];

/** @type {Map<number, string>} */
const TIDIED = new Map();

/** The path, and in dashes the part of the conic that is never travelled. @param {Plot} plot @param {Moment} now */
export function drawPath(plot, { orbit, far, impact, launched }, fromLaunch = false) {
  const hit = impact < Infinity;
  const cut = launched && (hit || orbit.periapsis < course.radius || (fromLaunch && !orbit.bound));
  const from = cut ? orbit.anomaly(0) : -far;
  const to = hit ? orbit.anomaly(impact * course.clock) : far;
  if (cut || hit) plot.curve("conic", orbit.arc(-far, far), "guide dashed muted");
  // A shot that falls back may first go out of sight, where its path needs no points.
  const turn = (2 * Math.PI) / orbit.k;
  const leaves = hit && to > far;
  if (leaves) plot.curve("path", orbit.arc(turn - far, to), "path kind");
  plot.curve("path", orbit.arc(Math.min(from, far), leaves ? far : to), "path kind");
  const ahead = leaves ? (turn - far + to) / 2 : from + 0.72 * (to - from);
  if (orbit.h) plot.head("sense", orbit.point(ahead - 0.01 * far), orbit.point(ahead), "kind");
}

/** @param {Plot} plot */
export function drawSun(plot, name = "O", size = 0.45) {
  plot.disc("glow", ORIGIN, 3.6 * size * plot.em, "glow");
  plot.disc("sun", ORIGIN, size * plot.em, "fill sun");
  plot.label("centre", symbol(name), ORIGIN, -2.2, "needed", 0.7);
}

/** The body and, if it has a scale, its velocity. @param {Plot} plot @param {Moment} now */
export function drawBody(plot, { position, velocity, state, impact }, arrow = 0) {
  const landed = state.t >= impact;
  if (!plot.shows(position)) {
    const edge = plot.pinned(ORIGIN, position, 4);
    plot.head("away", ORIGIN, edge, "ink", plot.em);
    plot.label("body", symbol("M"), edge, heading(position) + Math.PI, "needed", 1.2);
    return;
  }
  if (arrow && !landed) {
    const tip = plus(position, velocity, arrow);
    plot.arrow("velocity", position, tip, "bold velocity");
    plot.label(
      "velocity",
      symbol("velocity"),
      plot.pinned(position, tip),
      heading(velocity),
      "needed velocity",
      1.1,
    );
  }
  plot.disc("body", position, 0.36 * plot.em, "fill edged ink");
  plot.label("body", landed ? course.html.impact : symbol("M"), position, heading(position), "needed", 1.1);
}

/** The distance r, which has the same colour on the axis of the diagram. @param {Plot} plot @param {Moment} now */
export function drawRadius(plot, { position }) {
  plot.segment("radius", ORIGIN, plot.pinned(ORIGIN, position, 0), "accent");
}

/** A remark, in a corner that no line crosses. @param {Plot} plot @param {string} key */
export function drawNote(plot, key) {
  const { width, height } = plot;
  const note = (/** @type {Point} */ pixel, /** @type {number} */ side, style = "still small muted") =>
    plot.label("note", course.html[key], plot.point(pixel), side, style, 0.6);
  note([width - 3, height - 1], 2.36);
  note([width - 3, 1], -2.36);
  note([3, 1], -0.79);
  note([width - 3, height - 1], 2.36, "fixed needed small muted");
}

/** @param {Plot} plot */
export function drawScale(plot) {
  const length = roundAbove(3 * plot.em * plot.grain);
  const start = plot.point([plot.em, plot.height - 0.9 * plot.em]);
  const [end, tick] = [plus(start, [length, 0]), polar(4 * plot.grain, NORTH)];
  plot.line("scale", [plus(start, tick), start, end, plus(end, tick)], "thin muted");
  const text = `${tidy(length)} ${course.quantities.r.unit}`;
  plot.label("scale", text, between(start, end), NORTH, "fixed small muted", 0.2);
}

/** A round number, with no idle zeros. @param {number} value */
function tidy(value) {
  const text =
    TIDIED.get(value) ?? numeral(value, (String(Number(value.toPrecision(6))).split(".")[1] ?? "").length);
  TIDIED.set(value, text);
  return text;
}

/** The diagram's range, which stretches so as to keep the level in sight. @param {Box} box @param {Moment} now @returns {Box} */
export function energyBox([, right, low, high], { values, scale }) {
  return [0, right * scale, Math.min(low, 1.15 * values.E), Math.max(high, 1.25 * values.E)];
}

/** @param {Plot} plot @param {Box} box */
function drawAxes(plot, [, right, low, high]) {
  plot.label(
    "r",
    `${symbol("r")} (${course.quantities.r.unit})`,
    [right, low],
    -2.36,
    "fixed small muted",
    0.35,
  );
  const across = roundAbove((right * 4 * plot.em) / (plot.width - 4 * plot.em));
  for (let count = 0; count * across < right; count++) {
    const r = count * across;
    if (count) plot.segment("grid", [r, low], [r, high], "guide grid");
    plot.label(`r${count}`, tidy(r), [r, low], SOUTH, "fixed small muted", 0.25);
  }
  const up = roundAbove(((high - low) * 2.2 * plot.em) / plot.height);
  for (let count = Math.ceil(low / up); count * up < high; count++) {
    plot.segment("grid", [0, count * up], [right, count * up], "guide grid");
    plot.label(`e${count}`, tidy(count * up), [0, count * up], WEST, "fixed small muted", 0.3);
  }
  plot.arrow("energy-axis", [0, low], [0, high], "thin muted");
  plot.arrow("radius-axis", ORIGIN, [right, 0], "thin muted");
}

/**
 * Draws the graph of a/r² - b/r, cut where it leaves the box, and gives its last piece.
 * @param {Plot} plot @param {string} name @param {number} a @param {number} b @param {Box} box @param {string} style
 */
export function drawGraph(plot, name, a, b, [, right, low, high], style) {
  const of = (/** @type {number} */ r) => a / (r * r) - b / r;
  /** Where it falls to that value, and where it rises to it. NaN if it does not. */
  const falls = (/** @type {number} */ value) => (2 * a) / (b + Math.sqrt(b * b + 4 * a * value));
  const rises = -(b + Math.sqrt(b * b + 4 * a * low)) / (2 * low);
  const start = Math.max(falls(high), 1e-6 * right);
  /** @type {Point[]} */
  let points = [];
  for (const ends of rises > 0
    ? [
        [start, falls(low)],
        [rises, right],
      ]
    : [[start, right]]) {
    const range = Math.log(Math.min(ends[1], right) / ends[0]);
    if (!(range > 0)) continue;
    const point = (/** @type {number} */ r) => /** @type {Point} */ ([r, of(r)]);
    points = sampled(0, range, (step) => point(ends[0] * Math.exp(step)), 3 * Math.ceil(range / 0.25));
    plot.curve(name, points, style);
  }
  return points;
}

/** @param {Plot} plot @param {Moment} now @param {Box} box @param {() => void} more is drawn under the curve */
export function drawEnergy(plot, { orbit, values, kind }, box, more) {
  const [, right, low, high] = box;
  const { E, r, rmin, rmax } = values;
  const [near, far] = [Math.min(Math.max(rmin, course.radius), right), Math.min(rmax, right)];
  plot.rectangle("forbidden", [0, near, low, high], "fill shade");
  plot.rectangle("forbidden", [far, right, low, high], "fill shade");
  if (course.land) plot.rectangle("ground", [0, course.radius, low, high], "fill pale earth");
  drawAxes(plot, box);
  plot.label(
    "level",
    symbol("energy"),
    [far > 0.55 * right && far < right ? (near + far) / 2 : 0.76 * right, E],
    NORTH,
    "needed kind",
    0.3,
  );

  plot.segment("whole-level", [0, E], [right, E], "thin dashed kind");
  for (const name of kind === "circle" ? ["r0circle"] : ["rmin", "rmax"]) {
    const turn = values[name] ?? rmin;
    if (turn > right || turn < course.radius) continue;
    plot.segment(name, [turn, E], [turn, 0], "guide dotted kind");
    plot.label(name, symbol(name), [turn, 0], E > 0 ? SOUTH : NORTH, "kind", 0.3);
  }
  // Far out the curve is below zero and rises: its name goes on the side where the level is not.
  const above = orbit.effectivePotential(0.85 * right) > E;
  for (const share of [above ? 0.9 : 0.78, 0.65, 0.5, 0.8]) {
    const named = /** @type {Point} */ ([share * right, orbit.effectivePotential(share * right)]);
    if (named[1] > low)
      plot.label("curve", symbol("Eeff"), named, above ? 2.3 : -0.9, share === 0.8 ? "needed" : "", 0.35);
  }
  more();
  drawGraph(plot, "curve", orbit.h ** 2 / 2, course.gm, box, "bold ink");
  plot.segment("level", [near, E], [far, E], "path kind");

  plot.segment("radius", ORIGIN, [Math.min(r, right), 0], "bold accent");
  if (r > right) return plot.head("away", [0, E], [right, E], "ink", plot.em);
  plot.segment("plumb", [r, 0], [r, E], "guide dotted accent");
  /** @type {Point} */
  const foot = [r, Math.max(orbit.effectivePotential(r), low)];
  plot.segment("kinetic", foot, [r, E], "thick kinetic");
  plot.disc("body", [r, E], 0.36 * plot.em, "fill edged ink");
  if (plot.y(foot) - plot.y([r, E]) > 2 * plot.em)
    for (const share of [0.5, 0.3, 0.7])
      plot.label(
        "kinetic",
        symbol("kinetic"),
        between(foot, [r, E], share),
        EAST,
        "still small kinetic",
        0.4,
      );
}
