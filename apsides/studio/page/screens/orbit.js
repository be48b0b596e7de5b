/** Type a potential, and see its orbit. */

import { json, news, now, written } from "../api.js";
import { h, numeral, word } from "../dom.js";
import { drafts, numberField, textField } from "../fields.js";
import { live, viewer } from "../viewer.js";
import { TRIAL, fillResults, trialScreen } from "./trial.js";

/** @typedef {import("../api.js").Value} Value */

/** @type {Record<string, Record<string, Value>>} */
const EXAMPLES = {
  kepler: { potential: "-1/r", speed: 1.2 },
  precession: { potential: `-1/r + ${numeral(0.02)}/r^2`, speed: 1.1 },
  spring: { potential: "r^2/2", speed: 0.5 },
  yukawa: { potential: "-k exp(-r/a)/r", let: { k: 1, a: 2 }, speed: 0.6 },
  repulsion: { potential: "1/r", radius: 6, speed: 1, angle: -80 },
};
const USUAL = { radius: 1, angle: 0, mass: 1, periods: 6 };

/** "k = 1 ; a = 2" as a table. @param {string} text */
function constants(text) {
  const pairs = text.split(/;|,\s*(?=[^\s\d][^=,]*=)/).filter((pair) => pair.trim());
  return Object.fromEntries(
    pairs.map((pair) => [...pair.split("=", 2), ""].slice(0, 2).map((part) => part.trim())),
  );
}

/**
 * @param {HTMLElement} root
 * @param {string} [asked] An example, or an orbit of the course.
 */
export function orbit(root, asked = "kepler") {
  const kept = written(["orbits", asked, "potential"]) !== null;
  const [id, example] = kept ? [asked, {}] : [TRIAL, EXAMPLES[asked] ?? EXAMPLES.kepler];
  const more = Object.entries(example).map(([key, value]) => ({ path: ["orbits", id, key], value }));
  /** @param {string} key */
  const setting = (key) => ({
    path: ["orbits", id, key],
    label: word(`orbit.${key}`),
    usual: () => /** @type {Record<string, Value>} */ ({ ...USUAL, ...example })[key] ?? null,
    unsaved: !kept,
  });
  const write = (/** @type {Value} */ value) =>
    Object.entries(value ?? {})
      .map((pair) => pair.join(" = "))
      .join(" ; ");
  const picture = viewer(() => ({ kind: "figure", id, more }), word("orbit.heading"));
  const results = h("dl");
  const summary = h("div", { class: "results" }, results);
  live(summary, "orbit", async (wanted, signal) => {
    const found = await json(
      "orbit",
      { kind: "figure", id, ...wanted, changes: [...more, ...wanted.changes] },
      signal,
    );
    const [inner, outer] = found.turning_points;
    const number = (/** @type {number | null} */ value, scale = 1, unit = "") =>
      value !== null && `${numeral(value * scale, 4)}${unit}`;
    const lines = {
      kind: word(`orbit.motion.${found.kind}`),
      energy: number(found.energy),
      distances: `${number(inner)} → ${number(outer) || "∞"}`,
      period: number(found.radial_period),
      advance: number(found.apsidal_advance, 180 / Math.PI, "°"),
      deflection: number(found.deflection, 180 / Math.PI, "°"),
      collision: number(found.collision_time),
    };
    fillResults(
      results,
      Object.entries(lines).flatMap(([key, text]) => (text ? [[word(`orbit.found.${key}`), text]] : [])),
    );
  });
  const fields = [
    textField({ ...setting("potential"), hint: word("orbit.how") }),
    textField({
      ...setting("let"),
      placeholder: word("example", { text: "k = 1 ; a = 2" }),
      read: constants,
      write,
    }),
    h(
      "div",
      { class: "pairs" },
      numberField(setting("radius")),
      numberField({ ...setting("speed"), placeholder: word("orbit.circular") }),
    ),
    numberField({ ...setting("angle"), minimum: -90, maximum: 90, unit: "°" }),
    h("div", { class: "pairs" }, numberField(setting("mass")), numberField(setting("periods"))),
  ];
  const examples = Object.keys(EXAMPLES).map((key) => [key, word(`orbit.example.${key}`)]);
  const links = trialScreen(
    root,
    { screen: "orbit", table: ["orbits", id], examples, current: asked, more },
    [picture.element, summary],
    fields,
  );
  const leave = () => links.classList.toggle("left", drafts.has(`orbits/${TRIAL}/potential`));
  news.addEventListener("draft", leave, { signal: now.screen.signal });
}
