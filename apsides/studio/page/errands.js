/** Long work: a build, a clip to download, a deck to fill. It goes on while the teacher does something else. */

import { ask, json, news, now } from "./api.js";
import { button, download, fill, h, word } from "./dom.js";
import { unflagged } from "./flags.js";

/**
 * What is being made, with the title of its item or chapter in place of the id.
 * @param {[string, string]} job
 */
function jobTitle([name, title]) {
  const [[kind, id], { items, chapters }] = [name.split(" "), now.course];
  const known = items[`${kind}/${id}`] ?? chapters.find((each) => each.id === id) ?? items[`figure/${id}`];
  return known ? title.replace(` ${id}`, () => ` ${word("quoted", { text: known.plain })}`) : title;
}

/** @typedef {import("./api.js").Errand} Errand */

/** @type {Set<string>} Those whose file this tab is to download. */
const awaited = new Set();

/** @param {Errand[]} errands */
export function hear(errands) {
  if (JSON.stringify(errands) === JSON.stringify(now.errands)) return;
  now.errands = errands;
  for (const errand of errands) if (errand.file && awaited.delete(errand.id)) fetchFile(errand);
  news.dispatchEvent(new Event("errands"));
}

/** @param {Errand} errand */
function fetchFile(errand) {
  download(`api/errands/${errand.id}/file`, errand.file);
}

/**
 * @param {string} route
 * @param {object} body
 */
export async function start(route, body) {
  const answer = await json(route, body);
  awaited.add(answer.id);
  hear(answer.errands);
}

/** @param {Errand} errand */
export function timeLeft({ left }) {
  if (left === null) return word("errand.starting");
  return left < 50
    ? word("errand.moment")
    : word("errand.minutes", { number: Math.max(1, Math.round(left / 60)) });
}

/**
 * Show how the last errand of that name is doing.
 * @param {HTMLElement} element
 * @param {string} name
 */
export function report(element, name) {
  const errand = now.errands.filter((each) => each.name === name).at(-1);
  element.hidden = !errand;
  if (!errand) return false;
  const running = errand.state === "running";
  const stop = () => ask(`errands/${errand.id}/stop`, {});
  element.dataset.state = errand.state;
  // The buttons outlive the reports, or one that came between a press and its release would lose the click.
  if (element.dataset.shown !== `${errand.id} ${errand.state}`) {
    element.dataset.shown = `${errand.id} ${errand.state}`;
    const action = running
      ? button(word("stop"), stop, { "data-key": "stop" })
      : errand.file &&
        button(word("errand.download", { name: errand.file }), () => fetchFile(errand), {
          class: "pill main",
        });
    fill(
      element,
      h("div", { class: "row" }, h("p", { role: "status" }), action),
      h("div", { class: "details" }),
    );
  }
  const [status, details] = element.querySelectorAll("[role=status], .details");
  status.textContent = running ? timeLeft(errand) : word(`errand.${errand.state}`);
  fill(
    details,
    running && h("progress", { value: errand.share || undefined, "aria-label": word("errand.progress") }),
    running && h("p", { class: "hint" }, errand.running.map(jobTitle).join(" · ")),
    errand.faults.map((text) => h("p", { class: "fault" }, unflagged(text))),
    errand.notes.slice(-4).map((text) => h("p", { class: "hint" }, unflagged(text))),
  );
  return running;
}
