/** A setting's control. What is being typed is a draft, which previews show; it is saved once it is good. */

import { change, follow, news, now, written } from "./api.js";
import { attempt, h, numeral, raised, sign, word } from "./dom.js";
import { textBox } from "./text_box.js";

/**
 * @typedef {import("./api.js").Value} Value
 * @typedef {import("./dom.js").Child} Child
 * @typedef {{path: string[], label: Child, hint?: Child, usual?: () => Value, unsaved?: boolean}} Setting
 *   `usual` is what holds when the file says nothing. An `unsaved` setting stays a draft.
 * @typedef {{minimum?: number, maximum?: number, unit?: string, type?: string}} Range
 */

/** @type {Map<string, {path: string[], value: Value, blame: (text: string) => void}>} */
export const drafts = new Map();
let count = 0;

export function draftChanges() {
  return [...drafts.values()].map(({ path, value }) => ({ path, value }));
}

/**
 * Put a preview's fault beside the field that was touched last. The answer is whether there is one.
 * @param {string} text
 */
export function blame(text) {
  const all = [...drafts.values()];
  for (const draft of all) draft.blame(draft === all.at(-1) ? text : "");
  return all.length > 0;
}

/**
 * The frame of a control, and the two things that it may do with a value.
 * @param {Setting} setting
 * @param {HTMLElement} control
 * @param {(value: Value) => void} display
 * @param {Child[]} [parts]
 */
function frame({ path, label, hint, usual = () => null, unsaved }, control, display, parts = [control]) {
  const [id, key] = [`field-${++count}`, path.join("/")];
  const fault = h("p", { class: "fault", id: `${id}-fault`, role: "alert" });
  const reset = sign("undo", word("reset"), () => {
    control.focus();
    return save(null);
  });
  const name = h("label", { for: id, id: `${id}-name` }, label);
  const head = h("div", { class: "head" }, name, reset);
  const element = h(
    "div",
    { class: "field", "data-path": key },
    head,
    h("div", { class: "control" }, parts),
    fault,
  );
  if (hint) element.append(h("p", { class: "hint" }, hint));
  control.id = id;
  control.setAttribute("aria-labelledby", name.id);
  control.setAttribute("aria-describedby", fault.id);
  /** @type {Value} */
  let seen = null; // A value that someone else wrote while this one was being typed is never replaced.
  let editing = false;

  /** @param {string} text */
  function explain(text) {
    const [, about, cause] = /^(\w+)\s?:\s(.*)/s.exec(text) ?? []; // beside its field, it needs no name
    fault.textContent = about === path.at(-1) ? cause : text;
    control.ariaInvalid = text ? "true" : null;
  }
  function show() {
    if (editing) return;
    seen = written(path);
    display(seen ?? usual());
    reset.hidden = seen === null || Boolean(unsaved);
  }
  /** @param {Value} value */
  function draft(value) {
    editing = true;
    drafts.delete(key);
    drafts.set(key, { path, value, blame: explain });
    news.dispatchEvent(new Event("draft"));
  }
  /** @param {Value} value */
  async function save(value) {
    if (unsaved) return draft(value);
    const mine = drafts.get(key);
    const settle = () => {
      if (drafts.get(key) !== mine) return;
      drafts.delete(key);
      editing = false;
    };
    const saved = () => {
      seen = value;
      settle();
      explain("");
    };
    await attempt(
      () => change("edit", () => ({ changes: [{ path, value, was: seen }] }), saved),
      (text) => {
        settle();
        editing = Boolean(mine); // what was typed stays, to be mended
        seen = written(path);
        show();
        explain(`${text} ${word("not_saved")}`);
        news.dispatchEvent(new Event("draft"));
      },
    );
  }
  function abandon() {
    if (unsaved) return;
    drafts.delete(key);
    editing = false;
    explain("");
    show();
    news.dispatchEvent(new Event("draft"));
  }
  element.addEventListener("keydown", (event) => event.key === "Escape" && abandon());
  // A field that is left as it was found has no "change" event.
  element.addEventListener("focusout", () => {
    if (drafts.has(key) && String(drafts.get(key)?.value) === String(seen)) abandon();
  });
  element.addEventListener("refresh", show);
  follow("course", show);
  return { element, name, draft, save };
}

/**
 * Call `action` once the calls have stopped for a moment, or when the screen is left.
 * @param {() => unknown} action
 * @param {number} delay
 */
function settled(action, delay) {
  let timer = 0;
  const cancel = () => {
    clearTimeout(timer);
    timer = 0;
  };
  const flush = () => {
    if (timer) action();
    cancel();
  };
  const wait = () => {
    cancel();
    timer = window.setTimeout(flush, delay);
  };
  now.screen.signal.addEventListener("abort", flush);
  return Object.assign(wait, { cancel, flush });
}

/**
 * With `gaps`, a box of several lines that shows them.
 * @param {Setting & {gaps?: () => Record<string, string>, empty?: string, placeholder?: string,
 *   read?: (text: string) => Value, write?: (value: Value) => string}} setting
 */
export function textField(setting) {
  const { gaps, placeholder, read = (text) => text, write = (value) => [value].flat().join(" ") } = setting;
  const input = gaps
    ? textBox(gaps, placeholder)
    : h("input", { type: "text", placeholder, autocomplete: "off" });
  const field = frame(setting, input, (value) => {
    const text = value === null ? "" : write(value);
    if (gaps || input.value !== text) input.value = text;
  });
  const typed = () => {
    const text = input.value.trim();
    if (!setting.unsaved && text === setting.usual?.()) return null;
    return text ? read(text) : (setting.empty ?? null);
  };
  typing(input, field, typed);
  return field.element;
}

/**
 * @param {HTMLElement} input
 * @param {ReturnType<typeof frame>} field
 * @param {() => Value} typed
 */
function typing(input, field, typed) {
  input.addEventListener("input", () => field.draft(typed()));
  input.addEventListener("change", () => field.save(typed()));
}

/**
 * A number if that is all it can be. The server reads the rest, with its unit.
 * @param {string} text
 */
function quantity(text) {
  const plain = /^-?\d{1,15}([.,]\d+)?$/.test(text) && !/^-?[1-9]\d{0,2},\d{3}$/.test(text);
  return plain ? Number(text.replace(",", ".")) : text || null;
}

/**
 * A box for a number with any unit, and a slider if it has bounds. `usual` gives the number that now holds.
 * @param {Setting & Range & {placeholder?: string}} setting
 */
export function numberField(setting) {
  const { minimum: low, maximum: high, unit = "", placeholder } = setting;
  const input = h("input", {
    type: "text",
    class: "number",
    autocomplete: "off",
    spellcheck: "false",
    placeholder,
  });
  const suffix = h("span", { class: "unit" }, prettyUnit(unit));
  const scale =
    low === undefined || high === undefined ? null : scaleOf(low, high, setting.type === "integer");
  const slider = scale && h("input", { type: "range", ...scale.attributes });
  const showUnit = () =>
    suffix.classList.toggle("typed", /[\p{L}°%]/u.test(input.value.replace(/\d\s*[ex]\s*[-+]?\d/i, "")));
  /** @param {Value} value */
  function display(value) {
    input.value = typeof value === "number" ? numeral(value) : String(value ?? "");
    const number = typeof value === "number" ? value : setting.usual?.();
    if (slider && scale && typeof number === "number") slider.value = String(scale.position(number));
    slider?.setAttribute("aria-valuetext", input.value);
    showUnit();
  }
  const field = frame(setting, input, display, [slider, input, suffix]);
  typing(input, field, () => quantity(input.value.trim()));
  input.addEventListener("input", showUnit);
  if (slider && scale) {
    let value = 0;
    const save = settled(() => field.save(value), 350); // each press of an arrow is a "change"
    slider.setAttribute("aria-labelledby", field.name.id);
    slider.addEventListener("input", () => {
      save.cancel();
      value = scale.value(slider.valueAsNumber);
      display(value);
      field.draft(value);
    });
    slider.addEventListener("change", save);
    slider.addEventListener("blur", save.flush);
  }
  return field.element;
}

/**
 * Round steps, or a logarithmic scale for a range of many decades.
 * @param {number} low
 * @param {number} high
 * @param {boolean} whole
 */
function scaleOf(low, high, whole) {
  const log = !whole && low > 0 && high > 200 * low;
  const position = log ? Math.log10 : (/** @type {number} */ value) => value;
  const span = position(high) - position(low) || 1;
  const step = whole ? 1 : 10 ** Math.floor(Math.log10(span / 30));
  const tidy = (/** @type {number} */ value) => Number(value.toPrecision(10));
  const [min, max] = [Math.floor(tidy(position(low) / step)), Math.ceil(tidy(position(high) / step))];
  /** @param {number} at */
  const value = (at) => Math.min(high, Math.max(low, log ? Number((10 ** at).toPrecision(3)) : tidy(at)));
  return { attributes: { min: tidy(min * step), max: tidy(max * step), step: tidy(step) }, position, value };
}

/** @param {string} unit */
function prettyUnit(unit) {
  return unit.replace(/\^?(-?\d)/g, (_, power) => raised(power));
}

/**
 * One of a few choices, as a row of buttons. `choices` has each value with its name.
 * @param {Setting & {choices: [Value, string][]}} setting
 */
export function choiceField(setting) {
  const name = `choice-${++count}`;
  const inputs = setting.choices.map(([value]) =>
    h("input", {
      type: "radio",
      name,
      class: "unseen",
      value: String(value),
      change: () => field.save(value),
    }),
  );
  const labels = inputs.map((input, at) => h("label", {}, input, setting.choices[at][1]));
  const group = h("div", { class: "choices", role: "radiogroup" }, labels);
  const field = frame(setting, group, (value) => {
    for (const input of inputs)
      input.checked = input.value.toLowerCase() === String(value).trim().toLowerCase();
  });
  field.element.classList.add("choice");
  return field.element;
}

/** @returns {[boolean, string][]} */
export function yesOrNo() {
  return [
    [true, word("yes")],
    [false, word("no")],
  ];
}

/**
 * Choices, with their names from a group of the page's words.
 * @param {string} group
 * @param {(string | null)[]} values
 * @returns {[string | null, string][]}
 */
export function named(group, values) {
  return values.map((value) => [value, word(`${group}.${value ?? "usual"}`)]);
}
