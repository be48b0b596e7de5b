// Points of the plane, and numbers held in a range.

/** @import { Point } from "./kepler.js" */

export const DEGREE = Math.PI / 180;
/** @type {Point} */
export const ORIGIN = [0, 0];

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
/** a + k b. @param {Point} a @param {Point} b @returns {Point} */
export const plus = (a, b, k = 1) => [a[0] + k * b[0], a[1] + k * b[1]];
/** @param {Point} a @param {Point} b */
export const minus = (a, b) => plus(a, b, -1);
/** @param {Point} a @param {Point} b */
export const between = (a, b, share = 0.5) => plus(a, minus(b, a), share);
/** @param {Point} a */
export const norm = (a) => Math.hypot(a[0], a[1]);
/** @param {Point} a */
export const heading = (a) => Math.atan2(a[1], a[0]);
/** @param {number} length @param {number} angle @returns {Point} */
export const polar = (length, angle) => [length * Math.cos(angle), length * Math.sin(angle)];
/** The same direction, between -π and π. @param {number} angle */
export const wrapped = (angle) => heading(polar(1, angle));

/** @template T @param {number} from @param {number} to @param {(x: number) => T} of @param {number} count */
export function sampled(from, to, of, count) {
  const values = [];
  for (let at = 0; at <= count; at++) values.push(of(from + ((to - from) * at) / count));
  return values;
}

/** The area of a polygon. @param {Point[]} points */
export function area(points) {
  let twice = 0;
  for (let at = 0; at < points.length; at++) {
    const next = points[(at + 1) % points.length];
    twice += points[at][0] * next[1] - points[at][1] * next[0];
  }
  return Math.abs(twice) / 2;
}

/** The first of 1, 2, 5, 10… that is at least `size`. @param {number} size */
export function roundAbove(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((each) => each * power >= size) ?? 10);
}

/**
 * Holds `value` on `stop` while it is within `width`, and lets it catch up over twice that width.
 * A hand can thus find the exact circle or parabola, and nothing jumps.
 * @param {number} value @param {number} stop @param {number} width
 */
export function detent(value, stop, width) {
  const gap = Math.abs(value - stop);
  return gap >= 3 * width ? value : stop + Math.sign(value - stop) * 1.5 * Math.max(0, gap - width);
}
