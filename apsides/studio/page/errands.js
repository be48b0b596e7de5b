/** Long work: a build, a clip to download, a deck to fill. It goes on while the teacher does something else. */

import { ask, json, news, now } from "./api.js";
import { button, download, fill, h, word } from "./dom.js";
import { unflagged } from "./flags.js";

/**
 * The title, in quotes, of an item, a chapter or a part of a lecture; or "".
 * @param {string} id
 * @param {string} [job] The kind of job, which tells a clip from the figure or the chapter of the same id.
 */
function titleOf(id, job = "") {
  const { items, chapters } = now.course;
  const [figure, clip, chapter] = [
    items[`figure/${id}`],
    items[`clip/${id}`],
    chapters.find((each) => each.id === id),
  ];
  const likely = /^(clip|film|script|still|lab)/.test(job)
    ? clip
    : /^(deck|lecture)/.test(job)
      ? chapter
      : figure;
  const text =
    (likely ?? figure ?? clip ?? chapter)?.plain ??
    chapters.flatMap((each) => each.parts).find((each) => each.id === id)?.title;
  return text ? word("quoted", { text }) : "";
}

/**
 * A build's message, with titles in place of ids.
 * @param {string} text
 */
function titled(text) {
  const id = /["«]\s?([a-z0-9-]+)\s?["»]|(?<= )([a-z0-9.-]+)(?=\s?:)/g;
  return text.replace(id, (found, quoted, bare) => titleOf(quoted ?? bare) || found);
}

/**
 * What is being made, with no id.
 * @param {[string, string]} job
 */
function jobTitle([name, title]) {
  const [kind, id, ...rest] = name.split(" ");
  return id ? title.replace([id, ...rest].join(" "), () => titleOf(id, kind)) : title;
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
  const minutes = Math.max(1, Math.round(left / 60));
  if (minutes < 90) return left < 50 ? word("errand.moment") : word("errand.minutes", { number: minutes });
  const tens = Math.round(minutes / 10);
  return word("errand.hours", { hours: Math.floor(tens / 6), minutes: `${tens % 6}0` });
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
  const state = errand.state === "failed" && name === "build" ? "partly" : errand.state;
  status.textContent = running ? timeLeft(errand) : word(`errand.${state}`);
  const told = (/** @type {string} */ text) => unflagged(name === "deck" ? text : titled(text)); // a marker has an id
  fill(
    details,
    running && h("progress", { value: errand.share || undefined, "aria-label": word("errand.progress") }),
    running && errand.running.map((job) => h("p", { class: "hint job" }, jobTitle(job))),
    errand.faults.map((text) => h("p", { class: "fault" }, told(text))),
    errand.notes
      .filter((text) => !text.includes("index.html")) // the gallery has its button
      .slice(-4)
      .map((text) => h("p", { class: "hint" }, told(text))),
  );
  return running;
}
