/** The teacher's own PowerPoint deck, given back with its markers filled. */

import { checkSize, follow, now } from "../api.js";
import { button, copy, dropZone, fill, h, icon, matches, rich, word } from "../dom.js";
import { report, start } from "../errands.js";

/** @param {HTMLElement} root */
export function deck(root) {
  const search = h("input", {
    type: "search",
    placeholder: word("search"),
    "aria-label": word("search"),
    input: show,
  });
  const [list, errand] = [h("ul", { class: "markers" }), h("div", { class: "errand" })];
  const zone = dropZone(
    word("deck.drop", { limit: now.course.limits.deck / 1e6 }),
    ".pptx,.pptm,.ppsx,.ppsm,.potx,.potm",
    (file) => {
      checkSize(file, "deck");
      return start(`errands/deck?${new URLSearchParams({ name: file.name })}`, file);
    },
  );
  const steps = h(
    "ol",
    { class: "steps" },
    ["copy", "paste", "save"].map((name) => h("li", {}, word(`deck.${name}`))),
  );
  const sheet = h(
    "section",
    { class: "sheet" },
    h("h1", {}, word("deck.heading")),
    steps,
    zone,
    errand,
    h("p", { class: "hint" }, word("deck.safe")),
  );
  root.append(
    sheet,
    h(
      "aside",
      {},
      h("header", {}, h("h2", {}, word("deck.markers")), search),
      h("div", { class: "panel" }, list),
    ),
  );
  function show() {
    const found = Object.values(now.course.items).filter((each) => matches(each.search, search.value));
    const entry = (/** @type {import("../api.js").Item} */ { kind, id, title }) => {
      const marker = `{{${kind}:${id}}}`;
      const label = [h("span", {}, rich(title), h("code", {}, marker)), icon("copy")];
      return h(
        "li",
        {},
        button(label, () => copy(marker), { class: false, "data-key": marker, title: word("deck.click") }),
      );
    };
    fill(list, found.length ? found.map(entry) : h("li", { class: "hint" }, word("nothing")));
  }
  follow("course", show);
  follow("errands", () => report(errand, "deck"));
}
