// What Apsides wrote in the page: words, symbols, constants and challenges.

/**
 * @typedef {object} Challenge
 * @property {Record<string, number>} start the state that it sets up
 * @property {string[] | undefined} free the parameters that may then change, if not all
 * @property {Record<string, [number, number]>} goal the range that each of these quantities must reach
 * @property {number} answer the right prediction, from 1
 */

/** @param {string} selector @param {ParentNode} within */
export const one = (selector, within = document) =>
  /** @type {HTMLElement} */ (within.querySelector(selector));

/**
 * `gm` is in the lab's unit of length and in km/s. `clock` is its unit of time, in units of length per km/s.
 * @type {{ gm: number, radius: number, clock: number, land: string, challenges: Challenge[],
 *   html: Record<string, string>, plain: Record<string, string>,
 *   quantities: Record<string, { symbol: string, unit: string, said: string, name: string }> }}
 */
export const course = JSON.parse(one("#course").textContent ?? "");

const MARK = (0.5).toLocaleString(document.documentElement.lang)[1];

/** Three figures, in the course's language. @param {number} value @param {number} [decimals] @returns {string} */
export function numeral(value, decimals) {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : "∞";
  if (Math.abs(value) < 5e-5) return "0";
  const power = Math.floor(Math.log10(Math.abs(Number(value.toPrecision(3)))));
  if (power > 5) {
    const raised = [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");
    return `${numeral(value / 10 ** power, 1)} × 10${raised}`;
  }
  const text = value.toFixed(decimals ?? Math.min(4, Math.max(0, 2 - power)));
  return text
    .replace(/(\d)(\d{3})$/, power > 2 ? "$1\u202f$2" : "$&")
    .replace(".", MARK)
    .replace("-", "−");
}

/** A value with its unit: written, or `said` in full. @param {string} name @param {number} value */
export function measured(name, value, said = false) {
  const unit = course.quantities[name][said ? "said" : "unit"];
  if (said && !Number.isFinite(value)) return course.plain[Number.isNaN(value) ? "undefined" : "infinite"];
  return numeral(value) + (unit && Number.isFinite(value) ? `${unit === "°" ? "" : " "}${unit}` : "");
}

/** @param {string} name */
export const symbol = (name) => course.quantities[name].symbol;

/** Leaves the page alone if the text is the same. @param {Element} element @param {string} text */
export function write(element, text) {
  const node = element.firstChild;
  if (!(node instanceof Text)) element.textContent = text;
  else if (node.data !== text) node.data = text;
}
