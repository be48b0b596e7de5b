// The buttons, the sliders and the table of numbers.

/** @import { Bench } from "./bench.js" */
import { pulled, stepped } from "./model.js";
import { course, measured, numeral, one, write } from "./page.js";
import { clamp } from "./plane.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** A copy of a template of the page, for one quantity. @param {string} template @param {string} key @param {string} parent */
function row(template, key, parent) {
  const { content } = /** @type {HTMLTemplateElement} */ (one(template));
  const copy = /** @type {HTMLElement} */ (one("*", content).cloneNode(true));
  const { name, symbol } = course.quantities[key];
  copy.dataset.quantity = key;
  one(".name", copy).textContent = name;
  one(".symbol", copy).innerHTML = symbol;
  return one(parent).appendChild(copy);
}

/** @param {Bench} bench @param {string} key @param {HTMLElement} element */
function addSlider(bench, key, element) {
  const [slider, field] = element.querySelectorAll("input");
  const parameter = bench.lab.parameters[key];
  const { name, unit } = course.quantities[key];
  const range = () => parameter?.range ?? bench.now.span;
  const set = (/** @type {number} */ value) => {
    if (!parameter) bench.playing = false;
    bench.change(parameter && bench.now.launched ? { [key]: value, t: 0 } : { [key]: value });
  };
  one(".unit", element).textContent = unit;
  slider.ariaLabel = name;
  field.ariaLabel = `${name} (${course.quantities[key].said})`;
  // The span of time changes with the orbit, so its slider holds a share of it.
  [slider.min, slider.max] = (parameter?.range ?? [0, 1]).map(String);
  slider.addEventListener("input", () => {
    const [value, [first, last]] = [slider.valueAsNumber, range()];
    set(parameter ? pulled(parameter, value, bench.now.state) : first + value * (last - first));
  });
  slider.addEventListener("change", () => bench.settle());
  slider.addEventListener("keydown", (event) => {
    if (!(event.key in STEPS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const { state } = bench.now;
    const by =
      STEPS[event.key] * (parameter?.step ?? (range()[1] - range()[0]) / 48) * (event.shiftKey ? 0.1 : 1);
    const value = parameter ? stepped(parameter, state, state[key], by) : state[key] + by;
    set(parameter ? value : clamp(value, ...range()));
    bench.settle();
  });
  field.addEventListener("focus", () => field.select());
  field.addEventListener("change", () => {
    const typed = field.value.replace(/\s/g, "").replace(",", ".").replace("−", "-");
    if (typed && Number.isFinite(Number(typed))) set(Number(typed));
    field.value = numeral(bench.now.state[key]);
    if (field === document.activeElement) field.select();
    bench.settle();
  });
  let shown = "";
  return () => {
    const value = bench.now.state[key];
    // A screen reader would read out every frame.
    const moving = bench.holding || (bench.playing && !parameter);
    const place = parameter ? value : (value - range()[0]) / (range()[1] - range()[0]) || 0;
    const wanted = `${place} ${value} ${bench.free(key)} ${moving}`;
    if (shown === wanted) return;
    shown = wanted;
    if (slider.valueAsNumber !== place) slider.valueAsNumber = clamp(place, -1e9, 1e9);
    if (slider.disabled === bench.free(key)) slider.disabled = field.disabled = !bench.free(key);
    if (!moving) slider.ariaValueText = measured(key, value, true);
    const typing = bench.playing && field === document.activeElement;
    const text = numeral(value);
    if (!typing && field.value !== text) field.value = text;
  };
}

/** Gives the function that brings them up to date. @param {Bench} bench */
export function addControls(bench) {
  const keys = Object.keys(bench.lab.parameters).filter((key) => bench.lab.parameters[key].step);
  const sliders = [...keys, "t"].map((key) => addSlider(bench, key, row("#slider", key, "#sliders")));
  const cells = bench.lab.shown.map((key) => ({ key, cell: one("dd", row("#reading", key, "#numbers")) }));

  const zoom = (/** @type {number} */ by) => {
    bench.change({ zoom: bench.now.state.zoom + by });
    bench.settle();
  };
  /** @type {Record<string, () => void>} */
  const actions = {
    play: () => bench.toggle(),
    reset: () => bench.reset(),
    closer: () => zoom(1),
    farther: () => zoom(-1),
  };
  for (const [name, action] of Object.entries(actions)) one(`#${name}`).addEventListener("click", action);
  const pace = /** @type {HTMLSelectElement} */ (one("#pace"));
  pace.addEventListener("change", () => (bench.pace = Number(pace.value)));

  /** @type {Record<string, string>} */
  const shortcuts = { " ": "play", p: "play", r: "reset", "+": "closer", "-": "farther" };
  const inDeck = document.documentElement.classList.contains("slide");
  addEventListener("keydown", (event) => {
    const target = /** @type {Element} */ (event.target);
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const paging = event.key.startsWith("Page");
    if (!(inDeck && paging) && target.matches("input[type=text], select")) return;
    if ([" ", "Enter"].includes(event.key) && target.matches("button, summary, a")) return;
    const action = shortcuts[event.key.toLowerCase()];
    if (action || (inDeck && (paging || event.key in STEPS))) event.preventDefault();
    if (action) actions[action]();
    else if (inDeck && (paging || (/^(Arrow.+|[a-z.?]|Escape)$/.test(event.key) && !target.matches("input"))))
      parent.postMessage({ key: event.key }, "*");
  });
  addEventListener("message", (event) => {
    const asked = event.data === "pause" || (event.data === "stop" && bench.playing);
    if (inDeck && event.source === parent && asked) bench.toggle();
  });

  const [button, caption, kind] = [one("#play"), one("#play span"), one("#kind")];
  return () => {
    const { values, impact } = bench.now;
    for (const update of sliders) update();
    for (const { key, cell } of cells) {
      write(cell, measured(key, key === "T" && impact < Infinity ? Number.NaN : values[key]));
    }
    write(caption, course.plain[bench.playing ? "pause" : "play"]);
    button.classList.toggle("playing", bench.playing);
    const fate = impact < Infinity ? "collision" : values.T < Infinity ? "bound" : "free";
    write(kind, `${course.plain[`kind.${bench.now.kind}`]} · ${course.plain[`fate.${fate}`]}`);
    if (document.body.dataset.kind !== bench.now.kind) document.body.dataset.kind = bench.now.kind;
  };
}
