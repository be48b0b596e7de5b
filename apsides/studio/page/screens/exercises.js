/** The data of an exercise, and its answers. */

import { json } from "../api.js";
import { fill, h, rich, word } from "../dom.js";
import { numberField } from "../fields.js";
import { live } from "../viewer.js";

/**
 * @typedef {{name: string, symbol: string, value: number, unit: string}} Datum
 * @typedef {{id: string, title: string, data: Datum[], rows: {title: string, formula: string, result: string}[]}} Exercise
 */

/**
 * @param {HTMLElement} root
 * @param {string} [chosen]
 */
export function exercises(root, chosen = "satellite") {
  const [list, fields, body] = [h("p", { class: "links" }), h("div"), h("tbody")];
  const heads = ["quantity", "result"].map((name) => h("th", { scope: "col" }, word(`exercises.${name}`)));
  const answers = h("div", { class: "answers" }, h("table", {}, h("thead", {}, h("tr", {}, heads)), body));
  const panel = h(
    "div",
    { class: "panel" },
    h("h2", {}, word("exercises.data")),
    h("p", { class: "hint" }, word("exercises.hint")),
    fields,
  );
  root.append(
    h("section", { class: "stage" }, h("header", {}, h("h1", {}, word("exercises.heading"))), list, answers),
    h("aside", {}, panel),
  );
  /** @type {Datum[]} */
  let data = [];
  /** @param {Datum} datum @param {number} at */
  const field = ({ name, symbol, unit }, at) => {
    const label = h(
      "span",
      {},
      word(`datum.${name.split(".")[1]}`, {}, name),
      h("span", { class: "symbol" }, rich(symbol)),
    );
    return numberField({ path: ["data", ...name.split(".")], label, unit, usual: () => data[at].value });
  };
  live(answers, "values", async (asked, signal) => {
    /** @type {Exercise[]} */
    const all = await json("values", asked, signal);
    const exercise = all.find((each) => each.id === chosen) ?? all[0];
    const link = (/** @type {Exercise} */ each) =>
      h(
        "a",
        { href: `#exercises/${each.id}`, "data-key": each.id, "aria-current": each === exercise && "true" },
        rich(each.title),
      );
    fill(list, all.map(link));
    fill(
      body,
      exercise.rows.map((row) =>
        h(
          "tr",
          {},
          h("th", { scope: "row" }, rich(row.title), h("p", {}, rich(row.formula))),
          h("td", {}, rich(row.result)),
        ),
      ),
    );
    if (!asked.changes.length) data = exercise.data;
    if (!fields.children.length) fill(fields, data.map(field));
    for (const each of fields.children) each.dispatchEvent(new Event("refresh"));
  });
}
