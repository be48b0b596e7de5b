/** Language, theme, notation, title, name and logo, on live samples. */

import { change, checkSize, follow, now, written } from "../api.js";
import { button, dropZone, fill, h, rich, word } from "../dom.js";
import { choiceField, named, textField } from "../fields.js";
import { viewer } from "../viewer.js";

const PRESETS = ["prepa", "syllabus", "university", "agregation", "gravitation"];
const COMMON = [
  "radial_vector",
  "angle",
  "central_mass",
  "energy",
  "potential_energy",
  "effective_potential",
  "areal_constant",
  "force_constant",
];
const SAMPLES = ["polar-basis", "effective-potential"];

/** @param {HTMLElement} root */
export function look(root) {
  const first = () => ({ kind: "card", id: `${now.course.chapters.find((each) => each.taught)?.id}.title` });
  const card = viewer(first, word("look.card"), "card");
  const figures = SAMPLES.map(
    (id) => viewer(() => ({ kind: "figure", id }), word("look.sample"), id).element,
  );
  const [warnings, logo] = [h("div", { role: "status" }), h("div", { class: "row" })];
  const present = h("span", { class: "row symbols" });
  /** @param {string} name */
  const symbol = (name) => {
    const sign = h("span", { class: "symbol" });
    follow("course", () => fill(sign, rich(now.course.symbols[name].html)));
    const label = h("span", {}, word(`symbol.${name}`, {}, name), sign);
    return textField({ path: ["notation", name], label, usual: () => now.course.symbols[name].plain });
  };
  const others = Object.keys(now.course.symbols).filter((name) => !COMMON.includes(name));
  const upload = dropZone(
    word("look.drop", { limit: now.course.limits.logo / 1e6 }),
    "image/*,.pdf",
    (file) => {
      checkSize(file, "logo");
      return change(
        () => `logo?${new URLSearchParams({ revision: now.course.revision, name: file.name })}`,
        () => file,
      );
    },
  );
  const panel = h(
    "div",
    { class: "panel" },
    choiceField({
      path: ["lang"],
      label: word("look.lang"),
      usual: () => "fr",
      choices: [
        ["fr", "Français"],
        ["en", "English"],
      ],
    }),
    choiceField({
      path: ["theme"],
      label: word("look.theme"),
      choices: named("theme", [null, "light", "dark", "print"]),
    }),
    choiceField({
      path: ["notation", "preset"],
      label: word("look.preset"),
      choices: named("preset", [null, ...PRESETS]),
      hint: present,
    }),
    warnings,
    textField({ path: ["title"], label: word("look.title"), usual: () => now.course.usualTitle }),
    textField({ path: ["author"], label: word("look.author") }),
    h("div", { class: "field" }, h("p", { class: "head" }, word("look.logo")), upload, logo),
    h("h2", {}, word("look.symbols")),
    h("p", { class: "hint" }, word("look.how")),
    h("div", { class: "pairs" }, COMMON.map(symbol)),
    h("details", {}, h("summary", {}, word("look.more")), h("div", { class: "pairs" }, others.map(symbol))),
  );
  const head = h("header", {}, h("h1", {}, word("look.heading")));
  root.append(
    h("section", { class: "stage" }, head, h("div", { class: "samples" }, card.element, figures)),
    h("aside", {}, panel),
  );
  follow("course", () => {
    fill(
      present,
      COMMON.map((name) => rich(now.course.symbols[name].html)),
    );
    const was = written(["logo"]);
    const remove = () => change("edit", () => ({ changes: [{ path: ["logo"], value: null, was }] }));
    fill(
      logo,
      was !== null && [h("span", { class: "hint" }, String(was)), button(word("look.no_logo"), remove)],
    );
    fill(
      warnings,
      now.course.warnings.map((text) => h("p", { class: "warning" }, text)),
    );
  });
}
