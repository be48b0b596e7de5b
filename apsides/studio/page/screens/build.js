/** Build what was chosen, and open what there is. */

import { follow, json, latest, now } from "../api.js";
import { attempt, button, fill, h, icon, rich, word } from "../dom.js";
import { report, start } from "../errands.js";
import { choiceField, named } from "../fields.js";

const OUTPUTS = "figures student projected steps clips decks lectures proofs labs values".split(" ");
/** What is left out. It lasts as long as the page. */
const off = new Set(["outputs student", "outputs projected", "outputs steps"]);

/**
 * @param {string} key
 * @param {import("../dom.js").Child} label
 */
function box(key, label) {
  const input = h("input", {
    type: "checkbox",
    checked: !off.has(key),
    "data-key": key,
    change: () => (input.checked ? off.delete(key) : off.add(key)),
  });
  return h("label", { class: "check" }, input, label);
}

/**
 * @param {string} name
 * @param {import("../dom.js").Child | HTMLElement[]} boxes
 */
function group(name, boxes) {
  const tick = (/** @type {string} */ key, /** @type {boolean} */ wanted) => {
    const click = () => {
      for (const input of element.querySelectorAll("input")) if (input.checked !== wanted) input.click();
    };
    return button(word(`build.${key}`), click, { class: "link", "data-key": `${name} ${key}` });
  };
  /** @type {HTMLElement} */
  const element = h(
    "fieldset",
    {},
    h("legend", {}, word(`build.${name}`), tick("all", true), tick("no", false)),
    boxes,
  );
  return element;
}

/** @param {HTMLElement} root */
export function build(root) {
  const taught = () => now.course.chapters.filter((each) => each.taught);
  const [chapters, errand, made] = [h("div"), h("div", { class: "errand" }), h("div")];
  const fault = h("p", { class: "fault", role: "alert" });
  const go = button(
    word("build.go"),
    () => {
      const ids = taught()
        .map((each) => each.id)
        .filter((id) => !off.has(`chapters ${id}`));
      const outputs = OUTPUTS.filter((name) => !off.has(`outputs ${name}`));
      fault.textContent = ids.length && outputs.length ? "" : word("build.nothing");
      if (fault.textContent || go.ariaDisabled === "true") return;
      attempt(
        () => start("errands/build", { chapters: ids, outputs }),
        (text) => (fault.textContent = text),
      );
    },
    { class: "pill main large", "data-key": "build" },
  );
  const columns = h(
    "div",
    { class: "columns" },
    group("chapters", chapters),
    group(
      "outputs",
      OUTPUTS.map((name) => box(`outputs ${name}`, word(`build.output.${name}`))),
    ),
  );
  const sheet = h(
    "section",
    { class: "sheet" },
    h("h1", {}, word("build.heading")),
    columns,
    choiceField({
      path: ["quality"],
      label: word("build.quality"),
      usual: () => "hd",
      choices: named("quality", ["draft", "hd", "high", "4k30", "4k"]),
    }),
    choiceField({
      path: ["voice"],
      label: word("build.voice"),
      choices: named("speech", [null, "kokoro", "none"]),
    }),
  );
  root.append(
    sheet,
    h(
      "aside",
      {},
      h(
        "div",
        { class: "panel" },
        go,
        h("p", { class: "hint" }, word("build.lead")),
        fault,
        errand,
        h("h2", {}, word("build.made")),
        made,
      ),
    ),
  );
  follow("course", () =>
    fill(
      chapters,
      taught().map((each) => box(`chapters ${each.id}`, rich(each.title))),
    ),
  );

  const { signal } = now.screen;
  let shown = "";
  const list = latest(() =>
    attempt(async () => {
      /** @type {{gallery: boolean, folder: string, files: {path: string, kind: string, title: string}[]}} */
      const built = await json("built", undefined, signal);
      if (shown === JSON.stringify(built)) return;
      shown = JSON.stringify(built);
      const link = (/** @type {typeof built.files[0]} */ { path, kind, title }) => {
        const name = [word(`built.${kind}`, {}, path), title].filter(Boolean).join(" · ");
        return h(
          "li",
          {},
          h("a", { href: `build/${encodeURI(path)}`, download: true }, h("span", {}, name), icon("download")),
        );
      };
      fill(
        made,
        built.gallery
          ? h("a", { class: "pill", href: "build/index.html", target: "_blank" }, word("build.gallery"))
          : h("p", { class: "hint" }, word("build.none")),
        h("ul", { class: "markers" }, built.files.map(link)),
        h("p", { class: "hint" }, word("build.folder"), " ", h("code", {}, built.folder)),
      );
    }),
  );
  follow("errands", () => {
    go.ariaDisabled = String(report(errand, "build"));
    list();
  });
}
