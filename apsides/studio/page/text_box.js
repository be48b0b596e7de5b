/** A box for a text whose gaps, such as {radius}, show as the symbol or the value that they stand for. */

import { h, rich } from "./dom.js";

/**
 * The text of these nodes, as it is saved.
 * @param {Node} node
 * @returns {string}
 */
function typed(node) {
  if (node instanceof HTMLBRElement) return "\n";
  if (node instanceof HTMLElement && node.dataset.gap) return node.dataset.gap;
  return node instanceof Text ? node.data : [...node.childNodes].map(typed).join("");
}

/**
 * Like an input, it has a `value`, and a "change" event when Enter is pressed or it is left.
 * @param {() => Record<string, string>} gaps The HTML of each gap, as the server has typeset it.
 * @param {string} [placeholder]
 */
export function textBox(gaps, placeholder) {
  const box = h("div", {
    class: "text",
    contenteditable: "true",
    role: "textbox",
    "aria-multiline": "true",
    "aria-placeholder": placeholder,
  });
  let [edited, shown] = [false, ""];
  /** @param {string} text */
  function show(text) {
    const pieces = text.split(/(\{\w+\})/).filter(Boolean);
    const html = pieces.map((piece) => {
      const name = /^\{(\w+)\}$/.exec(piece)?.[1] ?? "";
      return Object.hasOwn(gaps(), name) ? gaps()[name] : "";
    });
    if (text === typed(box) && shown === html.join("")) return; // the caret stays where it is
    shown = html.join("");
    const chip = (/** @type {string} */ gap, /** @type {number} */ at) =>
      html[at] ? h("span", { contenteditable: "false", "data-gap": gap }, rich(html[at])) : gap;
    box.replaceChildren(...pieces.map(chip));
  }
  function commit() {
    if (edited) box.dispatchEvent(new Event("change"));
    edited = false;
  }
  /** @param {ClipboardEvent} event */
  function copy(event) {
    const selection = getSelection();
    if (!selection?.rangeCount || selection.isCollapsed) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", typed(selection.getRangeAt(0).cloneContents()));
    if (event.type === "cut") document.execCommand("delete");
  }
  box.addEventListener("input", () => (edited = true));
  box.addEventListener("blur", commit);
  box.addEventListener("copy", copy);
  box.addEventListener("cut", copy);
  box.addEventListener("paste", (event) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain") ?? "";
    document.execCommand("insertText", false, text.replace(/\s*[\r\n]\s*/g, " "));
  });
  // Enter saves. Shift and Enter start a new line.
  box.addEventListener("beforeinput", (event) => {
    if (/^format|^insertParagraph/.test(event.inputType)) event.preventDefault();
    if (event.inputType === "insertParagraph") commit();
  });
  Object.defineProperty(box, "value", {
    get: () => typed(box),
    set(text) {
      edited = false;
      show(text);
    },
  });
  return /** @type {HTMLDivElement & {value: string}} */ (box);
}
