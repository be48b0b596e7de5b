/** The ways to take an item away: its files, its picture and its marker. */

import { ask, follow } from "../api.js";
import { button, copyMarker, download, h, icon, toast, word } from "../dom.js";
import { report, start } from "../errands.js";

/** @typedef {import("../api.js").Item} Item */

/** @param {object} asked */
export async function copyFigure(asked) {
  // Safari takes a promise, but no picture that comes after the click.
  const picture = ask("picture", { ...asked, format: "png" }).then((response) => response.blob());
  await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
  toast(word("item.copied"));
}

/**
 * @param {Item} item
 * @param {{beat: string}} view
 */
export function downloads({ kind, id }, view) {
  const errand = h("div", { class: "errand" });
  /** @param {string} label @param {string[]} formats @param {(format: string) => Promise<unknown>} take */
  const row = (label, formats, take) => {
    const one = (/** @type {string} */ format) => {
      const element = button(
        format.toUpperCase(),
        async () => {
          element.ariaBusy = "true";
          await take(format).finally(() => (element.ariaBusy = null));
        },
        { title: word(`format.${format}`) },
      );
      return element;
    };
    return h(
      "div",
      { class: "field formats" },
      h("p", {}, label),
      h("div", { class: "row" }, formats.map(one)),
    );
  };
  /** @param {string} version */
  const figure = (version) => async (/** @type {string} */ format) => {
    const response = await ask("figure", { kind, id, format, version });
    download(await response.blob(), response.headers.get("File-Name") ?? id);
  };
  const clip = (/** @type {string} */ format) => start("errands/clip", { kind, id, format });
  const still = async () =>
    download(
      await (await ask("picture", { kind, id, ...view, large: true })).blob(),
      `${id}-${view.beat}.png`,
    );
  const rows =
    kind === "figure"
      ? ["", "student", "projected", "steps"].map((version) =>
          row(word(`download.${version || "figure"}`), ["pdf", "svg", "png"], figure(version)),
        )
      : [
          row(word("download.clip"), ["mp4", "webm", "gif"], clip),
          row(word("download.subtitles"), ["srt", "vtt"], clip),
          row(word("download.still"), ["png"], still),
        ];
  const marker = (/** @type {string} */ label, /** @type {() => string} */ text) =>
    button([icon("copy"), label], () => copyMarker(text()));
  const markers = [
    marker(word("deck.click"), () => `{{${kind}:${id}}}`),
    kind === "clip" && marker(word("download.beat_marker"), () => `{{clip:${id}/${view.beat}}}`),
  ];
  const explained = h(
    "p",
    { class: "hint" },
    word("download.marker_hint"),
    " ",
    h("a", { href: "#deck" }, word("tab.deck")),
    ".",
  );
  follow("errands", () => report(errand, `${kind} ${id}`));
  return h(
    "div",
    {},
    h("p", { class: "hint" }, word(`download.${kind}_hint`)),
    rows,
    errand,
    h("h2", {}, word("download.marker")),
    h("div", { class: "row" }, markers),
    explained,
  );
}
