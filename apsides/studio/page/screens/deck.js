/** The teacher's own PowerPoint deck, given back with its markers filled. */

import { checkSize, follow, now } from "../api.js";
import { button, copyMarker, dropZone, fill, h, icon, matches, rich, word } from "../dom.js";
import { report, start } from "../errands.js";
import { thumbnails } from "../viewer.js";

/** @param {HTMLElement} root */
export function deck(root) {
  const search = h("input", {
    type: "search",
    placeholder: word("search"),
    "aria-label": word("search"),
    input: filter,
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
  const [thumbnail, nothing] = [thumbnails(), h("li", { class: "hint" }, word("nothing"))];
  /** @type {[HTMLElement, string][]} Each line, with the words that find it. */
  let lines = [];
  function filter() {
    for (const [line, text] of lines) line.hidden = !matches(text, search.value);
    nothing.hidden = lines.some(([line]) => !line.hidden);
  }
  /** @param {import("../api.js").Item} item */
  function line(item) {
    const marker = `{{${item.kind}:${item.id}}}`;
    const about = h(
      "span",
      {},
      rich(item.title),
      h("small", {}, word(`kind.${item.proof ? "proof" : item.kind}`)),
    );
    const attributes = { class: false, "data-key": marker, title: `${word("deck.click")} ${marker}` };
    return h(
      "li",
      {},
      button([thumbnail(item), about, icon("copy")], () => copyMarker(marker), attributes),
    );
  }
  follow("course", () => {
    lines = Object.values(now.course.items).map((item) => [line(item), item.search]);
    fill(
      list,
      lines.map(([each]) => each),
      nothing,
    );
    filter();
  });
  follow("errands", () => report(errand, "deck"));
}
