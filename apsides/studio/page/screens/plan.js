/** Which chapters and items are taught, and in what order. */

import { arrange, follow, news, now } from "../api.js";
import { attempt, button, dialog, fill, h, icon, rich, sign, word } from "../dom.js";
import { choiceField, named, textField } from "../fields.js";
import { keepVariant } from "./item.js";

/**
 * @typedef {import("../api.js").Chapter} Chapter
 * @typedef {import("../api.js").Item} Item
 */

/**
 * A line that can be moved by its arrows, or dragged onto another of its list.
 * @param {string} key
 * @param {string} name
 * @param {[number, number]} place Its rank, and the length of the list.
 * @param {(to: number) => Promise<unknown>} move
 * @param {import("../dom.js").Child[]} content
 */
function line(key, name, [at, length], move, content) {
  const arrow = (/** @type {string} */ way, /** @type {number} */ to) => {
    const possible = to >= 0 && to < length;
    return sign(way, word(`plan.${way}`, { name }), () => possible && move(to), {
      "data-key": `${way} ${key}`,
      "aria-disabled": String(!possible),
    });
  };
  const element = h(
    "li",
    { draggable: "true", "data-line": key },
    content,
    arrow("up", at - 1),
    arrow("down", at + 1),
  );
  element.addEventListener("dragstart", (event) => {
    event.dataTransfer?.setData("text/plain", name); // or Safari drags nothing
    dragged = { element, move };
  });
  element.addEventListener("dragend", () => (dragged = null));
  element.addEventListener("drop", () => {
    const from = dragged;
    if (from && from.element !== element && from.element.parentNode === element.parentNode)
      attempt(() => from.move(at));
  });
  return element;
}

/** @type {{element: HTMLElement, move: (to: number) => Promise<unknown>} | null} */
let dragged = null;

/**
 * The items that may be brought into a chapter, under the name of their own.
 * @param {(item: Item) => boolean} wanted
 */
function options(wanted) {
  const homes = [{ id: "", plain: word("left_out") }, ...now.course.chapters];
  return homes.map(({ id, plain }) => {
    const items = Object.values(now.course.items).filter(
      (each) => each.chapter === id && !each.follows && wanted(each),
    );
    const option = (/** @type {Item} */ each) =>
      h(
        "option",
        { value: `${each.kind}/${each.id}` },
        `${each.plain} (${word(`kind.${each.kind}`).toLowerCase()})`,
      );
    return items.length > 0 && h("optgroup", { label: plain }, items.map(option));
  });
}

/**
 * The proofs that go wherever this item goes.
 * @param {Chapter} chapter
 * @param {Item} item
 * @returns {Item[]}
 */
function followers(chapter, item) {
  return chapter.clips
    .map((id) => now.course.items[`clip/${id}`])
    .filter((each) => each.follows && each.after === `${item.kind}/${item.id}`)
    .flatMap((each) => [each, ...followers(chapter, each)]);
}

/** @param {Item[]} proofs */
function proofLinks(proofs) {
  const link = (/** @type {Item} */ { id, title }) =>
    h("a", { href: `#item/clip/${id}`, draggable: "false" }, `${word("kind.proof")} · `, rich(title));
  return proofs.length > 0 && h("div", { class: "proofs" }, proofs.map(link));
}

/**
 * @param {Chapter} chapter
 * @param {"figure" | "clip"} kind
 */
function column(chapter, kind) {
  const items = chapter[`${kind}s`]
    .map((id) => now.course.items[`${kind}/${id}`])
    .filter((each) => !each.follows);
  const place = (/** @type {string} */ id, /** @type {string} */ to, rank = 0) =>
    arrange("place", { kind, id, chapter: to, rank });
  const entry = (/** @type {Item} */ item, /** @type {number} */ at) =>
    line(`${kind}/${item.id}`, item.plain, [at, items.length], (to) => place(item.id, chapter.id, to), [
      h("a", { href: `#item/${kind}/${item.id}`, draggable: "false" }, rich(item.title)),
      proofLinks(followers(chapter, item)),
      sign("copy", word("plan.variant", { name: item.plain }), () => keepVariant(item)),
      sign("cross", word("plan.remove", { name: item.plain }), () => place(item.id, ""), {
        "data-key": `remove ${kind}/${item.id}`,
      }),
    ]);
  const add = () => {
    const select = h(
      "select",
      { size: 12, required: true, "aria-label": word(`plan.add_${kind}`) },
      options((each) => each.kind === kind && each.chapter !== chapter.id),
    );
    const content = [h("p", { class: "hint" }, word("plan.moves")), select];
    dialog(word(`plan.add_${kind}`), content, word("plan.add"), () =>
      place(select.value.split("/")[1], chapter.id, items.length),
    );
  };
  const more = button([icon("plus"), word(`plan.add_${kind}`)], add, { "data-key": `add ${kind}` });
  return h(
    "div",
    {},
    h("h2", {}, word(`kinds.${kind}`)),
    h("ol", { class: "lines" }, items.map(entry)),
    more,
  );
}

function newChapter() {
  const [name, first] = [
    h("input", { type: "text", required: true }),
    h(
      "select",
      { size: 8, required: true },
      options(() => true),
    ),
  ];
  const content = [
    h("label", { class: "field" }, word("item.title"), name),
    h("label", { class: "field" }, word("plan.first"), first),
  ];
  dialog(word("plan.new"), content, word("plan.create"), async () => {
    const [kind, id] = first.value.split("/");
    location.hash = `#plan/${await arrange("chapter", { title: name.value, kind, id })}`;
  });
}

/**
 * @param {HTMLElement} root
 * @param {string} [asked]
 */
export function plan(root, asked) {
  const chosen = asked ?? now.course.chapters[0].id;
  const current = () => now.course.chapters.find((each) => each.id === chosen);
  if (!current()) return location.replace("#plan");
  const [list, columns] = [h("ol", { class: "lines chapters" }), h("div", { class: "columns" })];
  const title = textField({
    path: ["chapters", chosen, "title"],
    label: word("plan.title"),
    usual: () => current()?.plain ?? "",
  });
  const more = button([icon("plus"), word("plan.new")], newChapter, { "data-key": "new" });
  const choices = named("proofs", ["all", "syllabus", "none"]);
  const proofs = choiceField({
    path: ["proofs"],
    label: word("plan.proofs"),
    hint: word("plan.follow"),
    usual: () => "all",
    choices,
  });
  const side = h(
    "div",
    { class: "panel" },
    h("h1", {}, word("plan.heading")),
    h("p", { class: "hint" }, word("plan.lead")),
    list,
    more,
    proofs,
  );
  root.append(h("aside", {}, side), h("section", { class: "sheet" }, title, columns));
  follow("course", () => {
    const [chapter, { chapters }] = [current(), now.course];
    if (!chapter) return location.replace("#plan");
    const taught = chapters.filter((each) => each.taught).map((each) => each.id);
    /** @param {Chapter} each */
    const entry = (each) => {
      const others = taught.filter((id) => id !== each.id);
      const teach = (/** @type {number} */ to) =>
        arrange("outline", { order: [...others.slice(0, to), each.id, ...others.slice(to)] });
      const toggle = () =>
        attempt(() =>
          (each.taught ? arrange("outline", { order: others }) : teach(others.length)).finally(() =>
            news.dispatchEvent(new Event("course")),
          ),
        );
      const box = h("input", {
        type: "checkbox",
        checked: each.taught,
        change: toggle,
        "data-key": `teach ${each.id}`,
        "aria-label": word("plan.teach", { name: each.plain }),
      });
      const link = h(
        "a",
        { href: `#plan/${each.id}`, draggable: "false", "aria-current": each === chapter && "true" },
        rich(each.title),
      );
      return each.taught
        ? line(each.id, each.plain, [taught.indexOf(each.id), taught.length], teach, [box, link])
        : h("li", { class: "off" }, box, link);
    };
    fill(list, chapters.map(entry));
    fill(
      columns,
      chapter.taught
        ? [column(chapter, "figure"), column(chapter, "clip")]
        : h("p", { class: "hint" }, word("plan.untaught")),
    );
  });
}
