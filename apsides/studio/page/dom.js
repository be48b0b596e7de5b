/** Elements and words. Text is always set as text, except by `rich`. */

/** @typedef {Node | string | null | undefined | false} Child */

/** @type {Record<string, string>} */
const WORDS = JSON.parse(document.body.dataset.words ?? "{}");
export const LANG = document.documentElement.lang;

/**
 * A text of course/texts/studio.toml, or `otherwise` if it has none of that key.
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
export function word(key, values = {}, otherwise = key) {
  return (WORDS[key] ?? otherwise).replace(/\{(\w+)\}/g, (gap, name) => String(values[name] ?? gap));
}

/**
 * An element. An attribute that is a function listens to the event of its name.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} [attributes]
 * @param {(Child | Child[])[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, /** @type {EventListener} */ (value));
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...nodes(children));
  return element;
}

/** @param {(Child | Child[])[]} children */
function nodes(children) {
  return children.flat().flatMap((child) => (child ? [child] : []));
}

/**
 * Replace an element's content. The focus stays with the control of the same `data-key`.
 * @param {Element} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  element.replaceChildren(...nodes(children));
  const again = key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (again instanceof HTMLElement) again.focus();
}

/**
 * A text with its formulas, as the server has escaped and typeset it.
 * @param {string} html
 */
export function rich(html) {
  return Object.assign(h("span"), { innerHTML: html });
}

/**
 * @param {Child | Child[]} label
 * @param {() => unknown} click
 * @param {Record<string, unknown>} [attributes]
 */
export function button(label, click, attributes = {}) {
  return h("button", { type: "button", class: "pill", click: () => attempt(click), ...attributes }, label);
}

/**
 * A button that shows one of the page's drawn signs.
 * @param {string} name
 * @param {string} label
 * @param {() => unknown} click
 * @param {Record<string, unknown>} [attributes]
 */
export function sign(name, label, click, attributes = {}) {
  return button(icon(name), click, { class: "sign", title: label, "aria-label": label, ...attributes });
}

/** @param {string} name */
export function icon(name) {
  const [svg, use] = ["svg", "use"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("class", "icon");
  svg.setAttribute("aria-hidden", "true");
  use.setAttribute("href", `#icon-${name}`);
  svg.append(use);
  return svg;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

let fading = 0;

/** @param {string} text */
export function toast(text, bad = false) {
  const element = byId("toast");
  Object.assign(element, { textContent: text, className: bad ? "shown bad" : "shown" });
  clearTimeout(fading);
  fading = window.setTimeout(() => element.classList.remove("shown"), bad ? 12000 : 2000 + 50 * text.length);
}

/**
 * What went wrong, or "" for a request that was only dropped.
 * @param {unknown} error
 */
export function reason(error) {
  if (error instanceof DOMException && error.name === "AbortError") return "";
  return error instanceof Error ? error.message : String(error);
}

/**
 * Do something that may fail, and say so if it does.
 * @param {() => unknown} action
 */
export async function attempt(action, show = (/** @type {string} */ text) => toast(text, true)) {
  try {
    await action();
  } catch (error) {
    if (reason(error)) show(reason(error));
  }
}

/**
 * A number as it is typed in the page's language.
 * @param {number} value
 */
export function numeral(value, digits = 7) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  const text =
    size && (size >= 1e6 || size < 1e-3)
      ? rounded.toExponential().replace(/e\+?(.*)/, (_, power) => ` × 10${raised(power)}`)
      : String(rounded);
  return LANG === "fr" ? text.replace(".", ",") : text;
}

/** @param {string} power */
export function raised(power) {
  return power.replace(/./g, (sign) => (sign === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)]));
}

/**
 * Whether each word that was typed starts one of a text's, whatever their accents.
 * @param {string} text
 * @param {string} typed
 */
export function matches(text, typed) {
  const [bare, wanted] = [text, typed].map((each) =>
    each
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\p{L}\d]+/gu, " ")
      .toLowerCase(),
  );
  return wanted.split(/\s+/).every((each) => ` ${bare}`.includes(` ${each}`));
}

/** @param {string} text */
export async function copyMarker(text) {
  await navigator.clipboard.writeText(text);
  toast(word("copied", { text }));
}

/**
 * @param {Blob | string} content A file, or its address.
 * @param {string} name
 */
export function download(content, name) {
  h("a", {
    href: typeof content === "string" ? content : URL.createObjectURL(content),
    download: name,
  }).click();
}

/**
 * A place to drop a file, which is also a button to choose one.
 * @param {string} label
 * @param {string} accept
 * @param {(file: File) => Promise<unknown>} take
 */
export function dropZone(label, accept, take) {
  const fault = h("p", { class: "fault", role: "alert" });
  const input = h("input", { type: "file", accept, class: "unseen", change: () => receive(input.files) });
  const zone = h("label", { class: "drop" }, input, icon("upload"), h("span", {}, label));
  /** @param {FileList | null | undefined} files */
  async function receive(files) {
    const file = files?.[0];
    if (!file) return;
    fault.textContent = "";
    zone.ariaBusy = "true";
    await attempt(
      () => take(file),
      (text) => (fault.textContent = text),
    );
    zone.ariaBusy = null;
    input.value = "";
  }
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    zone.classList.remove("over");
    receive(event.dataTransfer?.files);
  });
  return h("div", {}, zone, fault);
}

/**
 * A small form in front of the page. It stays open, with the reason, if `accept` fails.
 * @param {string} title
 * @param {Child[]} content
 * @param {string} verb
 * @param {() => Promise<unknown>} accept
 */
export function dialog(title, content, verb, accept) {
  const fault = h("p", { class: "fault", role: "alert" });
  const submit = (/** @type {Event} */ event) => {
    event.preventDefault();
    attempt(
      () => accept().then(() => box.close()),
      (text) => (fault.textContent = text),
    );
  };
  const actions = [button(word("cancel"), () => box.close()), h("button", { class: "pill main" }, verb)];
  const form = h(
    "form",
    { submit },
    h("h2", {}, title),
    content,
    fault,
    h("p", { class: "actions" }, actions),
  );
  /** @type {HTMLDialogElement} */
  const box = h("dialog", { "aria-label": title, close: () => box.remove() }, form);
  document.body.append(box);
  box.showModal();
  box.querySelector("input")?.select();
}
