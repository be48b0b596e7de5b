/** The fields of an item: its parameters and its words. */

import { json, latest, now, written } from "../api.js";
import { attempt, fill, h, numeral, word } from "../dom.js";
import { choiceField, numberField, textField, yesOrNo } from "../fields.js";

/**
 * @typedef {import("../api.js").Item} Item
 * @typedef {import("../api.js").Value} Value
 * @typedef {import("../viewer.js").Script} Script
 * @typedef {import("../fields.js").Range & {value: Value, description?: string, choices?: [Value, string][]}} Parameter
 */

/** @param {string} id */
export function width(id) {
  const [label, hint] = [word("item.width"), word("item.width_hint")];
  return numberField({
    path: ["figures", id, "width"],
    label,
    hint,
    unit: "cm",
    placeholder: word("automatic"),
  });
}

/**
 * Gives the function that brings the fields up to date.
 * @param {HTMLElement} element
 * @param {Item} item
 */
export function parameters(element, { kind, id, table }) {
  const { signal } = now.screen;
  /** @type {Record<string, Parameter>} */
  let known = {};
  /** @param {string} name */
  function field(name) {
    const { description, choices, ...range } = known[name];
    const setting = { path: [...table, name], label: description || name, usual: () => known[name].value };
    if (range.type === "boolean") return choiceField({ ...setting, choices: yesOrNo() });
    if (choices) return choiceField({ ...setting, choices });
    if (range.type === "number" || range.type === "integer")
      return numberField({ ...setting, ...range, placeholder: word("automatic") });
    const write = (/** @type {Value} */ value) =>
      [value]
        .flat()
        .map((each) => (typeof each === "number" ? numeral(each) : each))
        .join(" ; ");
    return range.type === "object" ? null : textField({ ...setting, write });
  }
  const screen = { orbits: "orbit", measurements: "measure" }[table[0]];
  if (screen) {
    element.append(
      h(
        "p",
        { class: "field" },
        h("a", { class: "pill", href: `#${screen}/${table[1]}` }, word(`item.${screen}`)),
      ),
    );
    return () => {};
  }
  return latest(() =>
    attempt(
      async () => {
        known = await json("parameters", { kind, id }, signal);
        const names = Object.keys(known);
        if (!element.children.length)
          fill(
            element,
            names.length ? names.map(field) : h("p", { class: "hint" }, word("item.no_parameters")),
          );
        for (const each of element.children) each.dispatchEvent(new Event("refresh"));
      },
      () => {},
    ),
  );
}

/**
 * Gives the function that adds the fields of the texts that the picture now has.
 * @param {HTMLElement} element
 * @param {HTMLElement} ofBeats It takes those that belong to one beat.
 * @param {Item} item
 * @param {() => Script} script
 */
export function wording(element, ofBeats, { kind, id }, script) {
  /** @type {Map<string, HTMLElement>} */
  const fields = new Map();
  const labels = h("div", { class: "labels" });
  element.append(
    h("h2", {}, word("item.labels")),
    h("p", { class: "hint" }, word("item.gaps"), kind === "figure" && ` ${word("item.hide")}`),
    labels,
    h("h2", {}, word("item.about")),
  );
  return () => {
    for (const { key, plain, arrows } of script().texts) {
      fields.get(key)?.dispatchEvent(new Event("refresh"));
      if (fields.has(key)) continue;
      const [group, ...rest] = key.split(".");
      const about = ["title", "caption", "alt", "task"].includes(key);
      const ofBeat =
        ["narration", "heading"].includes(group) &&
        script().beats.some((each) => each.name === rest.join("."));
      const path = [`${kind}s`, id, ...(group === "narration" || about ? [] : ["labels"]), group, ...rest];
      const usual = () => {
        const text = script().texts.find((each) => each.key === key);
        return (written(path) === null ? text?.typed : null) ?? text?.typable ?? ""; // a variant inherits its words
      };
      const hideable = kind === "figure" && (!about || key === "task");
      const field = textField({
        path,
        label: about || ofBeat ? word(`item.${group}`) : plain,
        hint: arrows && group !== "narration" && word("item.arrows"),
        usual,
        gaps: () => script().gaps,
        ...(hideable ? { empty: "", placeholder: word("item.hidden", { text: plain }) } : {}),
      });
      if (ofBeat) field.dataset.beat = rest.join(".");
      (ofBeat ? ofBeats : about ? element : labels).append(field);
      fields.set(key, field);
    }
  };
}
