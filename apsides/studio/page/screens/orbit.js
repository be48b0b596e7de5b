/** Type a potential, and see its orbit. It is only a trial until it is added to the course. */

import { arrange, follow, json, now, written } from "../api.js";
import { button, dialog, fill, h, numeral, word } from "../dom.js";
import { choiceField, draftChanges, numberField, textField } from "../fields.js";
import { live, viewer } from "../viewer.js";

/** @typedef {import("../api.js").Value} Value */

const TRIAL = "studio-trial";
/** @type {Record<string, Record<string, Value>>} */
const EXAMPLES = {
  precession: { potential: "-1/r + 0.02/r^2", speed: 1.1 },
  kepler: { potential: "-1/r", speed: 1.2 },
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
export function orbit(root, asked = "precession") {
  const kept = written(["orbits", asked, "potential"]) !== null;
  const [id, example] = kept ? [asked, {}] : [TRIAL, EXAMPLES[asked] ?? EXAMPLES.precession];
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
  const [results, links] = [h("dl"), h("p", { class: "links" })];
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
    fill(
      results,
      Object.entries(lines).map(
        ([key, text]) => text && h("div", {}, h("dt", {}, word(`orbit.found.${key}`)), h("dd", {}, text)),
      ),
    );
  });
  function keep() {
    const name = h("input", { type: "text", required: true });
    dialog(
      word("orbit.keep"),
      [h("label", { class: "field" }, word("item.title"), name)],
      word("plan.add"),
      async () => {
        const values = Object.fromEntries(
          [...more, ...draftChanges()].map(({ path, value }) => [path[2], value]),
        );
        location.hash = `#orbit/${await arrange("orbit", { title: name.value, values })}`;
      },
    );
  }
  const panel = h(
    "div",
    { class: "panel" },
    textField({ ...setting("potential"), hint: word("orbit.how") }),
    textField({ ...setting("let"), placeholder: "k = 1 ; a = 2", read: constants, write }),
    h(
      "div",
      { class: "pairs" },
      numberField(setting("radius")),
      numberField({ ...setting("speed"), placeholder: word("orbit.circular") }),
    ),
    numberField({ ...setting("angle"), minimum: -90, maximum: 90, unit: "°" }),
    h("div", { class: "pairs" }, numberField(setting("mass")), numberField(setting("periods"))),
    kept &&
      choiceField({
        ...setting("clip"),
        usual: () => false,
        choices: [
          [true, word("yes")],
          [false, word("no")],
        ],
      }),
    kept
      ? h("a", { class: "pill", href: `#item/figure/${id}` }, word("orbit.open"))
      : button(word("orbit.keep"), keep, { class: "pill main", "data-key": "keep" }),
  );
  root.append(
    h(
      "section",
      { class: "stage" },
      h("header", {}, h("h1", {}, word("orbit.heading"))),
      links,
      picture.element,
      summary,
    ),
    h("aside", {}, panel),
  );
  follow("course", () => {
    if (kept && written(["orbits", id, "potential"]) === null) return location.replace("#orbit");
    const own = Object.values(now.course.items).filter(
      (each) => each.kind === "figure" && each.table[0] === "orbits",
    );
    const names = [
      ...Object.keys(EXAMPLES).map((key) => [key, word(`orbit.example.${key}`)]),
      ...own.map((each) => [each.id, each.plain]),
    ];
    const link = (/** @type {string[]} */ [key, name]) =>
      h("a", { href: `#orbit/${key}`, "aria-current": key === asked && "true" }, name);
    fill(links, [...new Map(names.map(([key, name]) => [key, name]))].map(link));
  });
}
