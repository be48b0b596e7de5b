/** The frame of the studio: which screen shows, undo and redo, and news from the server. */

import { change, json, news, now, refresh } from "./api.js";
import { attempt, byId, fill, h, toast, word } from "./dom.js";
import { hear, timeLeft } from "./errands.js";
import { drafts } from "./fields.js";
import { browse } from "./screens/browse.js";
import { build } from "./screens/build.js";
import { deck } from "./screens/deck.js";
import { exercises } from "./screens/exercises.js";
import { item } from "./screens/item.js";
import { look } from "./screens/look.js";
import { measure } from "./screens/measure.js";
import { orbit } from "./screens/orbit.js";
import { plan } from "./screens/plan.js";
import { TRIAL } from "./screens/trial.js";
import { voice } from "./screens/voice.js";

/** @type {Record<string, (root: HTMLElement, ...address: string[]) => unknown>} */
const SCREENS = { browse, item, look, exercises, plan, orbit, measure, voice, deck, build };
/** @type {Record<string, string>} The screen of each key of course.toml that is neither an item's nor the look's. */
const HOMES = {
  data: "exercises",
  outline: "plan",
  chapters: "plan",
  proofs: "plan",
  quality: "build",
  voice: "build",
};
const PULSE = 1000; // ms

function route() {
  const [asked, ...address] = location.hash.slice(1).split("/").map(decodeURIComponent);
  const name = Object.hasOwn(SCREENS, asked) ? asked : "browse";
  if (document.activeElement instanceof HTMLElement && document.activeElement.closest("main")) {
    document.activeElement.blur(); // which saves what was being typed
  }
  now.screen.abort();
  now.screen = new AbortController();
  drafts.clear();
  const root = h("main", { id: "screen", class: name, tabindex: -1 });
  byId("screen").replaceWith(root);
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === `#${name === "item" ? "browse" : name}` ? "page" : null;
  }
  document.title = `${word(`tab.${name}`, {}, word("tab.browse"))} · Apsides`;
  window.scrollTo(0, 0);
  root.focus({ preventScroll: true });
  attempt(() => SCREENS[name](root, ...address));
}

/** @param {string} text */
function warn(text) {
  const banner = byId("banner");
  if (banner.textContent !== text) banner.textContent = text;
  banner.hidden = !text;
}

function showCourse() {
  const { undo, redo, error } = now.course;
  byId("undo").ariaDisabled = String(!undo);
  byId("redo").ariaDisabled = String(!redo);
  warn(error && `${word("broken")} ${error}`);
}

function showErrands() {
  const errand = now.errands.find((each) => each.state === "running" && each.name === "build");
  const bar =
    errand &&
    h("progress", { value: errand.share, title: timeLeft(errand), "aria-label": word("errand.progress") });
  fill(byId("building"), bar);
}

/**
 * A change may be on another screen, so its item or its screen is named.
 * @param {"undo" | "redo"} way
 */
async function step(way) {
  if (!now.course[way]) return;
  const before = now.course.items;
  const places = (await change(way)).split(" ");
  const changed = Object.values({ ...before, ...now.course.items }).find((each) =>
    [each.table.join("/"), `${each.kind}s/${each.id}`].some((table) => places.includes(table)),
  );
  const place = changed?.plain ?? word(`tab.${HOMES[places[0].split("/")[0]] ?? "look"}`);
  toast(word(`${way}_done`, { place }));
}

async function pulse() {
  await attempt(async () => {
    const answer = await json("pulse");
    hear(answer.errands);
    if (answer.pulse !== now.course.pulse) await refresh();
    showCourse();
  }, warn);
  setTimeout(pulse, PULSE);
}

news.addEventListener("course", showCourse);
news.addEventListener("errands", showErrands);
news.addEventListener("saved", () => {
  byId("saved").textContent = word("saved");
  byId("saved").animate([{ opacity: 1 }, { opacity: 1, offset: 0.8 }, { opacity: 0 }], 2500);
});
byId("undo").addEventListener("click", () => attempt(() => step("undo")));
byId("redo").addEventListener("click", () => attempt(() => step("redo")));
byId("skip").addEventListener("click", () => byId("screen").focus());
document.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  const inText =
    event.target instanceof Element && event.target.matches("[role=textbox], [type=text], [type=search]");
  if (inText && (drafts.size || !document.activeElement?.closest("[data-path]"))) return; // the browser undoes the typing
  event.preventDefault();
  attempt(() => step(key === "y" || event.shiftKey ? "redo" : "undo"));
});
// A file that misses its place would take that of the page.
for (const name of ["dragover", "drop"]) window.addEventListener(name, (event) => event.preventDefault());
window.addEventListener("beforeunload", (event) => {
  if ([...drafts.values()].some(({ path }) => path[1] !== TRIAL)) event.preventDefault(); // it is not saved yet
});
window.addEventListener("hashchange", route);
attempt(() => refresh().then(route).then(pulse), warn);
