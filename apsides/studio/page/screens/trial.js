/** What a potential and a measurement share: each is only a trial until it is added to the course. */

import { arrange, follow, now, written } from "../api.js";
import { button, dialog, fill, h, toast, word } from "../dom.js";
import { choiceField, draftChanges, yesOrNo } from "../fields.js";

export const TRIAL = "studio-trial";

/**
 * @typedef {object} Trial
 * @property {"orbit" | "measure"} screen
 * @property {[string, string]} table Its place in course.toml, under `TRIAL` if it is not there yet.
 * @property {string[][]} examples The address and the name of each.
 * @property {string} current The address of what shows.
 * @property {string} [name] The title that is offered.
 * @property {import("../api.js").Change[]} [more] What holds before anything is typed.
 * @property {string} [upload]
 */

/**
 * Lay out the screen. The answer is its row of examples.
 * @param {HTMLElement} root
 * @param {Trial} trial
 * @param {HTMLElement[]} shown
 * @param {HTMLElement[]} fields
 */
export function trialScreen(root, trial, shown, fields) {
  const { screen, table, examples, current, more = [], upload } = trial;
  const [group, id] = table;
  const kept = id !== TRIAL;
  function keep() {
    const name = h("input", { type: "text", required: true, value: trial.name });
    const content = [h("label", { class: "field" }, word("item.title"), name)];
    dialog(word("trial.keep"), content, word("plan.add"), async () => {
      const values = Object.fromEntries(
        [...more, ...draftChanges()].map((each) => [each.path[2], each.value]),
      );
      const made = await arrange(group.slice(0, -1), { title: name.value, values, upload });
      const home = now.course.chapters.find((each) => each.figures.includes(made));
      if (home) toast(word("trial.kept", { chapter: home.plain }));
      location.hash = `#${screen}/${made}`;
    });
  }
  const action = kept
    ? h("a", { class: "pill", href: `#item/figure/${id}` }, word("trial.open"))
    : button(word("trial.keep"), keep, { class: "pill main", "data-key": "keep" });
  const clip = {
    path: [...table, "clip"],
    label: word("trial.clip"),
    usual: () => false,
    choices: yesOrNo(),
  };
  const links = h("p", { class: "links" });
  root.append(
    h("section", { class: "stage" }, h("header", {}, h("h1", {}, word(`${screen}.heading`))), links, shown),
    h("aside", {}, h("div", { class: "panel" }, fields, kept && choiceField(clip)), h("footer", {}, action)),
  );
  /** @param {string[]} link */
  function link([address, name]) {
    // An example that was changed starts again, though its address is the same.
    const click = () => address === current && window.dispatchEvent(new Event("hashchange"));
    return h(
      "a",
      { href: `#${screen}/${address}`, "aria-current": address === current && "true", click },
      name,
    );
  }
  follow("course", () => {
    if (kept && written([...table, screen === "orbit" ? "potential" : "file"]) === null)
      return location.replace(`#${screen}`);
    const own = Object.values(now.course.items)
      .filter((each) => each.kind === "figure" && each.table[0] === group)
      .map((each) => [each.id, each.plain]);
    const others = examples.filter(([address]) => !own.some(([name]) => name === address));
    const row = (/** @type {string} */ key, /** @type {string[][]} */ list) =>
      list.length > 0 && h("span", { class: "row" }, h("span", {}, word(key)), list.map(link));
    fill(links, row("trial.examples", others), row("trial.own", own));
  });
  return links;
}

/**
 * @param {HTMLElement} list
 * @param {string[][]} lines The name and the value of each result.
 */
export function fillResults(list, lines) {
  fill(
    list,
    lines.map(([name, text]) => h("div", {}, h("dt", {}, name), h("dd", {}, text.replace(/-(?=\d)/g, "−")))),
  );
}
