/** One figure or clip: its picture, its parameters, its words, and the ways to take it away. */

import { TAB, arrange, follow, json, latest, now } from "../api.js";
import { attempt, button, dialog, fill, h, icon, rich, toast, word } from "../dom.js";
import { activity, beatsRow, fillBeats, player, sound, viewer } from "../viewer.js";
import { parameters, width, wording } from "./item_fields.js";
import { copyFigure, downloads } from "./item_files.js";

/**
 * @typedef {import("../api.js").Item} Item
 * @typedef {import("../viewer.js").Script} Script
 */

/**
 * @param {HTMLElement} root
 * @param {string} kind
 * @param {string} id
 * @param {string} [beat] The one whose words are to be changed.
 */
export function item(root, kind, id, beat = "") {
  const current = () => now.course.items[`${kind}/${id}`];
  if (!current()) return location.replace("#browse");
  const { signal } = now.screen;
  const subject = { kind, id };
  const view = { beat, version: "" };
  /** @type {Script} */
  let script = { beats: [], poster: "", texts: [], gaps: {}, caption: "" };
  const picture = viewer(() => ({ ...subject, ...view }), current().plain);
  const [title, under, beats] = [h("h1"), h("p", { class: "caption" }), beatsRow()];
  const [settings, words, ofBeats, number] = [
    h("div"),
    h("div", { class: "wording", "data-wait": word("item.coming") }),
    h("div"),
    h("h2"),
  ];
  const record = h("a", { class: "pill", href: `#voice/${id}` }, icon("microphone"), word("item.record"));
  const back = h("a", { href: "#browse", class: "back" }, icon("left"), word("tab.browse"));
  const draft = draftButton(
    picture.element,
    subject,
    under,
    () => script.beats.slice(script.beats.findIndex((each) => each.name === view.beat)),
    choose,
  );
  /** @type {HTMLSelectElement} */
  const versions = h(
    "select",
    {
      "aria-label": word("item.version"),
      change: () => {
        view.version = versions.value;
        picture.update();
      },
    },
    ["", "student", "projected"].map((value) => h("option", { value }, word(`version.${value || "paper"}`))),
  );
  const tools =
    kind === "clip"
      ? [draft.element, record]
      : [versions, button([icon("copy"), word("item.copy")], () => copyFigure({ ...subject, ...view }))];
  const contents = {
    parameters: [settings, ...(kind === "figure" ? [width(id)] : []), own(current)],
    words: kind === "clip" ? [number, ofBeats, words] : [words],
    export: [downloads(current(), view)],
  };
  const panels = tabs(contents, current().proof || beat ? "words" : "parameters");
  const stage = h(
    "section",
    { class: "stage" },
    h("header", {}, back, title, h("div", { class: "row" }, tools)),
    picture.element,
    under,
    kind === "clip" && beats,
  );
  root.append(stage, h("aside", {}, panels));

  ofBeats.addEventListener("focusin", draft.stop); // or the next beat would take the box away

  /** @param {string} name */
  function choose(name, playing = false) {
    if (!playing) draft.stop();
    view.beat = name;
    record.href = `#voice/${id}/${encodeURIComponent(name)}`;
    fillBeats(beats, script.beats, name, choose);
    const rank = script.beats.findIndex((each) => each.name === name);
    fill(number, word("item.beat", { number: rank + 1, count: script.beats.length }));
    for (const field of ofBeats.children)
      field.toggleAttribute("hidden", field.getAttribute("data-beat") !== name);
    picture.update();
  }
  const showParameters = parameters(settings, current());
  const showWords = wording(words, ofBeats, current(), () => script);
  const readScript = latest(() =>
    attempt(
      async () => {
        script = await json("script", { ...subject, channel: `${TAB} script`, background: true }, signal);
        showWords();
        fill(under, rich(script.caption));
        if (kind === "clip")
          choose(script.beats.some((each) => each.name === view.beat) ? view.beat : script.poster, true);
      },
      (text) => {
        words.dataset.wait = text;
        beats.dataset.wait = ""; // the picture says what is wrong
      },
    ),
  );
  follow("course", () => {
    if (!current()) return location.replace("#browse");
    fill(title, rich(current().title));
    showParameters();
    readScript();
  });
}

/**
 * @param {Record<string, HTMLElement[]>} contents
 * @param {string} first The one that is open.
 */
function tabs(contents, first) {
  const names = Object.keys(contents);
  const panels = names.map((name) =>
    h("div", { class: "panel", role: "tabpanel", "aria-label": word(`item.${name}`) }, contents[name]),
  );
  const heads = names.map((name, at) =>
    h("button", { role: "tab", "data-key": name, click: () => open(at) }, word(`item.${name}`)),
  );
  /** @param {number} chosen */
  function open(chosen) {
    for (const [at, panel] of panels.entries()) panel.hidden = at !== chosen;
    for (const [at, head] of heads.entries()) head.ariaSelected = String(at === chosen);
  }
  const keydown = (/** @type {KeyboardEvent} */ event) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next =
      way &&
      heads[
        (heads.indexOf(/** @type {HTMLButtonElement} */ (event.target)) + way + heads.length) % heads.length
      ];
    if (!next) return;
    next.focus();
    next.click();
  };
  open(names.indexOf(first));
  return [h("div", { class: "tabs", role: "tablist", keydown }, heads), ...panels];
}

/**
 * @param {HTMLElement} plate
 * @param {import("../api.js").Subject} subject
 * @param {HTMLElement} under
 * @param {() => import("../viewer.js").Beat[]} remaining
 * @param {(beat: string, playing: boolean) => void} choose
 */
function draftButton(plate, subject, under, remaining, choose) {
  const [screen, playing] = [player(plate, () => subject), activity()];
  const idle = () => [icon("play"), word("item.play")];
  const element = button(
    idle(),
    async () => {
      if (element.ariaPressed === "true") return playing.stop();
      const [signal, beats, caption] = [playing.start(), remaining(), [...under.childNodes]];
      if (!beats.length) return toast(word("item.not_yet"));
      element.ariaPressed = "true";
      fill(element, icon("stop"), word("stop"));
      try {
        let coming = screen.fetchBeat(beats[0], signal);
        for (const [at, beat] of beats.entries()) {
          await screen.cue(coming);
          if (beats[at + 1]) coming = screen.fetchBeat(beats[at + 1], signal);
          coming.catch(() => {}); // it is awaited in its turn, unless the draft is stopped
          choose(beat.name, true);
          const recorded = now.course.takes[subject.id]?.present.includes(beat.name);
          const voice = recorded ? await sound("takes/hear", { ...subject, beat: beat.name }, signal) : null;
          await Promise.all([
            screen.play(beat, signal, (line) => fill(under, line && rich(line.html))),
            voice?.(),
          ]);
          signal.throwIfAborted();
        }
      } finally {
        screen.close();
        element.ariaPressed = null;
        fill(element, idle());
        under.replaceChildren(...caption);
      }
    },
    { class: "pill main", "data-key": "play" },
  );
  return { element, stop: playing.stop };
}

/**
 * What can be done with the item as a whole.
 * @param {() => Item} current
 */
function own(current) {
  const element = h("div", { class: "row whole" });
  const { kind, id } = current();
  follow("course", () => {
    if (!current()) return;
    const { added, changed, proof } = current();
    const forget =
      (added || changed) &&
      button(word(added ? "item.remove" : "item.restore"), () => arrange("forget", { kind, id }), {
        "data-key": "forget",
      });
    fill(
      element,
      !proof && button(word("variant.keep"), () => keepVariant(current()), { "data-key": "variant" }),
      forget,
    );
  });
  return element;
}

/** @param {Item} item */
export function keepVariant({ kind, id, plain, changed, added }) {
  const name = h("input", { type: "text", required: true, value: word("variant.named", { title: plain }) });
  const restore = h("input", { type: "checkbox", checked: changed && !added });
  const content = [
    h("p", { class: "hint" }, word("variant.hint")),
    h("label", { class: "field" }, word("item.title"), name),
    changed && !added && h("label", { class: "check" }, restore, word("variant.restore")),
  ];
  dialog(word("variant.title"), content, word("variant.make"), async () => {
    const made = await arrange("variant", { kind, id, title: name.value, restore: restore.checked });
    location.hash = `#item/${kind}/${made}`;
  });
}
