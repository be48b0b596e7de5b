/** The server, and the course as it last described it. Addresses are relative, so they carry the secret. */

import { word } from "./dom.js";
import { unflagged } from "./flags.js";

/**
 * @typedef {null | boolean | number | string | (number | string)[] | Record<string, number | string>} Value
 * @typedef {{path: string[], value: Value, was?: Value}} Change
 * @typedef {{kind: string, id: string}} Subject A figure, a clip, or a card of a lecture.
 * @typedef {Subject & {title: string, plain: string, search: string, chapter: string, table: string[],
 *   changed: boolean, added: boolean, proof: boolean, follows: boolean, after: string}} Item
 * @typedef {Subject & {title: string, beats: number}} Part
 * @typedef {{id: string, title: string, plain: string, taught: boolean, figures: string[],
 *   clips: string[], parts: Part[]}} Chapter
 * @typedef {{revision: string, pulse: string, error: string, lang: string, title: string,
 *   usualTitle: string, values: Record<string, Value>, chapters: Chapter[], items: Record<string, Item>,
 *   warnings: string[], undo: boolean, redo: boolean, limits: Record<string, number>, voiceAbsent: boolean,
 *   takes: Record<string, {present: string[], previous: string[]}>,
 *   symbols: Record<string, {html: string, plain: string}>}} Course
 * @typedef {{id: string, name: string, state: string, share: number, left: number | null,
 *   running: [string, string][], notes: string[], faults: string[], file: string}} Errand
 */

export const now = {
  course: /** @type {Course} */ ({}),
  /** @type {Errand[]} */
  errands: [],
  /** It is aborted when the teacher goes to another screen. */
  screen: new AbortController(),
};
export const news = new EventTarget();

/**
 * Call `listener` now, and at each such event while this screen shows.
 * @param {"course" | "errands"} event
 * @param {() => unknown} listener
 */
export function follow(event, listener) {
  news.addEventListener(event, listener, { signal: now.screen.signal });
  listener();
}

/**
 * @param {string} route
 * @param {object} [body] Without one, this is a GET.
 * @param {AbortSignal} [signal]
 */
export async function ask(route, body, signal) {
  const sent = body && { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`api/${route}`, { ...sent, signal }).catch((error) => {
    throw signal?.aborted ? error : new Error(word("lost"));
  });
  if (response.status === 204) throw new DOMException("A newer request took its place.", "AbortError");
  if (response.status === 409) await refresh();
  if (response.status === 403) throw new Error(word("lost"));
  if (!response.ok) throw new Error(unflagged(await response.text()));
  return response;
}

/**
 * @param {string} route
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
export async function json(route, body, signal) {
  return (await ask(route, body, signal)).json();
}

/** @param {Course} course */
function adopt(course) {
  now.course = course;
  news.dispatchEvent(new Event("course"));
}

export async function refresh() {
  adopt(await json("course"));
}

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * Change the course, after the changes that were asked for earlier.
 * @param {string | (() => string)} route
 * @param {() => object} body It is called when its turn has come.
 * @param {() => void} [done] It is called just before the page hears of the new course.
 * @returns {Promise<string>} The id of what was made, if anything was.
 */
export function change(route, body = () => ({}), done = () => {}) {
  const turn = queue.then(async () => {
    const answer = await json(typeof route === "string" ? route : route(), body());
    done();
    adopt(answer);
    news.dispatchEvent(new Event("saved"));
    return answer.made;
  });
  queue = turn.catch(() => {});
  return turn;
}

/**
 * A change to the outline, which holds only for the file as this page last saw it.
 * @param {string} action
 * @param {object} details
 */
export function arrange(action, details) {
  return change(`arrange/${action}`, () => ({ revision: now.course.revision, ...details }));
}

/**
 * @param {File | Blob} file
 * @param {string} kind
 */
export function checkSize(file, kind) {
  const limit = now.course.limits[kind];
  if (file.size > limit) throw new Error(word("too_large", { limit: limit / 1e6 }));
}

/**
 * What course.toml says at that place, or null.
 * @param {string[]} path
 */
export function written(path) {
  const exact = path.indexOf("labels") + 1 || path.length; // M and m are two labels
  const parts = path.map((part, at) => (at < exact ? part.toLowerCase().replaceAll("_", "-") : part));
  return now.course.values[parts.join("/")] ?? null;
}

/**
 * One run of `action` at a time. Of the calls that come meanwhile, only the last is kept.
 * @param {() => Promise<unknown>} action
 */
export function latest(action) {
  let [running, again] = [false, false];
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await action();
      }
    } finally {
      running = false;
    }
  };
}

export const TAB = Math.random().toString(36).slice(2);
