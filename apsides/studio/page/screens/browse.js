/** Every figure and clip, by chapter. */

import { follow, now } from "../api.js";
import { fill, h, matches, rich, word } from "../dom.js";
import { thumbnails } from "../viewer.js";

/** @typedef {import("../api.js").Item} Item */

const kept = { typed: "", kind: "", scroll: 0 }; // for the way back from an item

/** @param {HTMLElement} root */
export function browse(root) {
  const thumbnail = thumbnails();
  const search = h("input", {
    type: "search",
    value: kept.typed,
    placeholder: word("search"),
    "aria-label": word("search"),
  });
  const kinds = ["", "figure", "clip", "proof"].map((kind) => {
    const change = () => {
      kept.kind = kind;
      filter();
    };
    const input = h("input", {
      type: "radio",
      name: "kind",
      class: "unseen",
      checked: kind === kept.kind,
      change,
    });
    return h("label", {}, input, word(`kinds.${kind || "all"}`));
  });
  const [title, list, jumps] = [h("h1"), h("div"), h("p", { class: "jumps" })];
  const nothing = h("p", { class: "nothing", role: "status" });
  const tools = h(
    "div",
    { class: "row" },
    search,
    h("div", { class: "choices", role: "radiogroup", "aria-label": word("kinds.label") }, kinds),
  );
  const head = h("header", {}, h("div", {}, title, h("p", { class: "lead" }, word("browse.lead"))), tools);
  root.append(head, jumps, list, nothing);
  /** @type {Map<HTMLElement, Item>} */
  const cards = new Map();

  /** @param {Item} item */
  function card(item) {
    const facts = [
      word(`kind.${item.proof ? "proof" : item.kind}`),
      item.added ? word("browse.added") : item.changed && word("browse.changed"),
    ];
    const about = h("p", { class: "hint" }, facts[0], facts[1] && h("em", {}, ` · ${facts[1]}`));
    const href = `#item/${item.kind}/${item.id}`;
    const link = h(
      "a",
      { class: "card", href, "data-key": href },
      thumbnail(item),
      h("h3", {}, rich(item.title)),
      about,
    );
    cards.set(link, item);
    return link;
  }
  function filter() {
    kept.typed = search.value;
    for (const [link, item] of cards)
      link.hidden = !(
        (item.proof ? "proof" : item.kind).startsWith(kept.kind) && matches(item.search, kept.typed)
      );
    for (const part of list.querySelectorAll("section"))
      part.hidden = !part.querySelector(".card:not([hidden])");
    jumps.hidden = Boolean(kept.typed);
    nothing.textContent = list.querySelector("section:not([hidden])") ? "" : word("nothing");
  }
  let shown = "";
  follow("course", () => {
    const { chapters, items } = now.course;
    fill(title, rich(now.course.title));
    if (shown === JSON.stringify([chapters, items])) return;
    shown = JSON.stringify([chapters, items]);
    cards.clear();
    const groups = chapters
      .filter((each) => each.taught)
      .map((chapter, at) => ({
        number: `${at + 1}`,
        title: chapter.title,
        shown: [
          ...chapter.figures.map((id) => items[`figure/${id}`]),
          ...chapter.clips.map((id) => items[`clip/${id}`]),
        ],
      }));
    const others = Object.values(items).filter((each) => !each.chapter);
    if (others.length) groups.push({ number: "", title: word("left_out"), shown: others });
    const heading = (/** @type {typeof groups[0]} */ group) => [h("b", {}, group.number), rich(group.title)];
    const sections = groups.map((each) =>
      h("section", {}, h("h2", {}, heading(each)), h("div", { class: "cards" }, each.shown.map(card))),
    );
    const jump = (/** @type {number} */ at) => () => {
      sections[at].scrollIntoView();
      sections[at].querySelector("a")?.focus({ preventScroll: true });
    };
    fill(list, sections);
    fill(
      jumps,
      groups.map((each, at) => h("button", { click: jump(at) }, heading(each))),
    );
    filter();
  });
  search.addEventListener("input", filter);
  window.scrollTo(0, kept.scroll);
  now.screen.signal.addEventListener("abort", () => (kept.scroll = window.scrollY));
}
