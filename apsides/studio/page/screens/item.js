/** One figure or clip: its picture, its parameters, its words, and the ways to take it away. */

import { TAB, arrange, ask, follow, json, latest, now } from "../api.js";
import {
  attempt,
  button,
  copy,
  dialog,
  download,
  fill,
  h,
  icon,
  numeral,
  rich,
  toast,
  word,
} from "../dom.js";
import { report, start } from "../errands.js";
import { choiceField, numberField, textField } from "../fields.js";
import { activity, fillBeats, player, sound, subtitle, viewer } from "../viewer.js";

/**
 * @typedef {import("../api.js").Item} Item
 * @typedef {import("../api.js").Value} Value
 * @typedef {import("../viewer.js").Script} Script
 * @typedef {import("../fields.js").Range & {value: Value, description?: string, choices?: [Value, string][]}} Parameter
 */

/**
 * @param {HTMLElement} root
 * @param {string} kind
 * @param {string} id
 */
export function item(root, kind, id) {
  const current = () => now.course.items[`${kind}/${id}`];
  if (!current()) return location.replace("#browse");
  const { signal } = now.screen;
  const subject = { kind, id };
  const view = { beat: "", version: "" };
  /** @type {Script} */
  let script = { beats: [], poster: "", texts: [], caption: "" };
  const picture = viewer(() => ({ ...subject, ...view }), current().plain);
  const [title, under, beats] = [
    h("h1"),
    h("p", { class: "caption" }),
    h("div", { class: "beats", role: "group", "aria-label": word("beats") }),
  ];
  const [settings, words, narration] = [h("div"), h("div"), h("div")];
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
      ? [
          draft.element,
          h("a", { class: "pill", href: `#voice/${id}` }, icon("microphone"), word("item.record")),
        ]
      : [versions, button([icon("copy"), word("item.copy")], () => copyFigure({ ...subject, ...view }))];
  const panels = tabs({
    parameters: [settings, ...(kind === "figure" ? [width(id)] : []), own(current)],
    words: [narration, words],
    export: [exports(current(), view)],
  });
  const stage = h(
    "section",
    { class: "stage" },
    h("header", {}, back, title, h("div", { class: "row" }, tools)),
    picture.element,
    under,
    kind === "clip" && beats,
  );
  root.append(stage, h("aside", {}, panels));

  /** @param {string} beat */
  function choose(beat, playing = false) {
    if (!playing) draft.stop();
    view.beat = beat;
    fillBeats(beats, script.beats, beat, choose);
    for (const field of narration.children)
      field.toggleAttribute("hidden", field.getAttribute("data-beat") !== beat);
    picture.update();
  }
  const showParameters = parameters(settings, current());
  const showWords = wording(words, narration, current(), () => script);
  const readScript = latest(() =>
    attempt(
      async () => {
        script = await json("script", { ...subject, channel: `${TAB} script`, background: true }, signal);
        showWords();
        fill(under, rich(script.caption));
        if (kind === "clip")
          choose(script.beats.some((each) => each.name === view.beat) ? view.beat : script.poster, true);
      },
      () => {},
    ),
  ); // the picture says what is wrong
  follow("course", () => {
    if (!current()) return location.replace("#browse");
    fill(title, rich(current().title));
    showParameters();
    readScript();
  });
}

/** @param {string} id */
function width(id) {
  const [label, hint] = [word("item.width"), word("item.width_hint")];
  return numberField({
    path: ["figures", id, "width"],
    label,
    hint,
    unit: "cm",
    placeholder: word("automatic"),
  });
}

/** @param {Record<string, HTMLElement[]>} contents */
function tabs(contents) {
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
  open(0);
  return [h("div", { class: "tabs", role: "tablist", keydown }, heads), ...panels];
}

/**
 * Gives the function that brings the fields up to date.
 * @param {HTMLElement} element
 * @param {Item} item
 */
function parameters(element, { kind, id, table }) {
  const { signal } = now.screen;
  /** @type {Record<string, Parameter>} */
  let known = {};
  /** @param {string} name */
  function field(name) {
    const { description, choices, ...range } = known[name];
    const setting = { path: [...table, name], label: description || name, usual: () => known[name].value };
    if (range.type === "boolean")
      return choiceField({
        ...setting,
        choices: [
          [true, word("yes")],
          [false, word("no")],
        ],
      });
    if (choices) return choiceField({ ...setting, choices });
    if (range.type === "number" || range.type === "integer")
      return numberField({ ...setting, ...range, placeholder: word("automatic") });
    const write = (/** @type {Value} */ value) =>
      [value]
        .flat()
        .map((each) => (typeof each === "number" ? numeral(each) : each))
        .join(" ; ");
    return range.type === "object" ? null : textField({ ...setting, write });
  }
  if (table[0] === "orbits") {
    element.append(
      h(
        "p",
        { class: "field" },
        h("a", { class: "pill", href: `#orbit/${table[1]}` }, word("item.potential")),
      ),
    );
    return () => {};
  }
  return latest(() =>
    attempt(
      async () => {
        known = await json("parameters", { kind, id }, signal);
        const names = Object.keys(known);
        if (!element.children.length)
          fill(
            element,
            names.length ? names.map(field) : h("p", { class: "hint" }, word("item.no_parameters")),
          );
        for (const each of element.children) each.dispatchEvent(new Event("refresh"));
      },
      () => {},
    ),
  );
}

/**
 * Gives the function that adds the fields of the texts that the picture now has.
 * @param {HTMLElement} element
 * @param {HTMLElement} narration
 * @param {Item} item
 * @param {() => Script} script
 */
function wording(element, narration, { kind, id }, script) {
  /** @type {Map<string, HTMLElement>} */
  const fields = new Map();
  const labels = h("div");
  element.append(
    h("h2", {}, word("item.labels")),
    h("p", { class: "hint" }, word("item.braces"), kind === "figure" && ` ${word("item.hide")}`),
    labels,
    h("h2", {}, word("item.about")),
  );
  return () => {
    for (const { key, html } of script().texts) {
      const usual = () => script().texts.find((each) => each.key === key)?.typable ?? "";
      fields.get(key)?.dispatchEvent(new Event("refresh"));
      if (fields.has(key)) continue;
      const [group, ...rest] = key.split(".");
      const [said, about] = [group === "narration", ["title", "caption", "alt", "task"].includes(key)];
      const number = script().beats.findIndex((each) => each.name === rest.join(".")) + 1;
      const label = said
        ? word("item.said", { number })
        : about
          ? word(`item.${key}`)
          : group === "heading" && number
            ? word("item.heading", { number })
            : rich(html);
      const path = [`${kind}s`, id, ...(said || about ? [] : ["labels"]), group, ...rest];
      const hideable = kind === "figure" && (!about || key === "task");
      const field = textField({
        path,
        label,
        usual,
        long: true,
        ...(hideable ? { empty: "", placeholder: word("item.hidden") } : {}),
      });
      if (said) field.dataset.beat = rest.join(".");
      (said ? narration : about ? element : labels).append(field);
      fields.set(key, field);
    }
  };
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
          await Promise.all([screen.play(beat, signal, (line) => subtitle(under, line)), voice?.()]);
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

/** @param {object} asked */
async function copyFigure(asked) {
  // Safari takes a promise, but no picture that comes after the click.
  const picture = ask("picture", { ...asked, format: "png" }).then((response) => response.blob());
  await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
  toast(word("item.copied"));
}

/**
 * @param {Item} item
 * @param {{beat: string}} view
 */
function exports({ kind, id }, view) {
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
    button([icon("copy"), label], () => copy(text()));
  const markers = [
    marker(`{{${kind}:${id}}}`, () => `{{${kind}:${id}}}`),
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
  name.select();
}
