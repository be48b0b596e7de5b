/** Pictures that follow the course and what is being typed, and the player of drafts. */

import { TAB, ask, follow, latest, news, now } from "./api.js";
import { attempt, fill, h, word } from "./dom.js";
import { blame, draftChanges } from "./fields.js";

/**
 * @typedef {import("./api.js").Subject} Subject
 * @typedef {{start: number, end: number, html: string}} Line
 * @typedef {{name: string, heading: string, picture: string, lines: Line[]}} Beat
 * @typedef {{key: string, plain: string, typable: string, arrows: boolean, typed: string | null}} Wording
 * @typedef {{beats: Beat[], poster: string, texts: Wording[], gaps: Record<string, string>, caption: string}} Script
 */

/**
 * @param {HTMLImageElement | HTMLMediaElement} element
 * @param {Blob} blob
 */
export function load(element, blob) {
  if (element.src) URL.revokeObjectURL(element.src);
  element.src = URL.createObjectURL(blob);
}

/**
 * Run `action` now, then at each change of the course or of a draft. A fault goes beside its field.
 * @param {HTMLElement} element It is marked as busy meanwhile, and shows a fault that is no field's.
 * @param {(asked: {changes: object[], channel: string}, signal: AbortSignal) => Promise<unknown>} action
 * @param {string} channel
 */
export function live(element, channel, action) {
  const { signal } = now.screen;
  const fault = h("p", { class: "fault", role: "alert" });
  let pause = 0;
  element.append(fault);
  const update = latest(async () => {
    if (signal.aborted) return;
    const changes = draftChanges();
    clearTimeout(pause);
    element.ariaBusy = "true";
    let text = "";
    await attempt(
      () => action({ changes, channel: `${TAB} ${channel}` }, signal),
      (cause) => (text = cause),
    );
    element.ariaBusy = null;
    element.classList.toggle("stale", Boolean(text));
    // Half-typed values are wrong for a moment: wait before saying so.
    const tell = () => (fault.textContent = changes.length && blame(text) ? "" : text);
    if (text && changes.length) pause = window.setTimeout(tell, 600);
    else tell();
  });
  news.addEventListener("draft", update, { signal });
  follow("course", update);
  return update;
}

/**
 * A live picture.
 * @param {() => Subject & {beat?: string, version?: string, upload?: string, more?: object[]}} subject
 * @param {string} alt
 */
export function viewer(subject, alt, channel = "picture") {
  const image = h("img", { alt });
  const element = h("div", { class: "plate", "data-wait": word("drawing") }, image);
  const update = live(element, channel, async (asked, signal) => {
    const { more = [], ...shown } = subject();
    const response = await ask(
      "picture",
      { ...shown, ...asked, changes: [...more, ...asked.changes] },
      signal,
    );
    await present(element, image, response);
  });
  return { element, update };
}

/**
 * @param {HTMLElement} plate
 * @param {HTMLImageElement} image
 * @param {Response} response
 */
async function present(plate, image, response) {
  load(image, await response.blob());
  plate.style.background = response.headers.get("Background") ?? "";
}

/** Small pictures, each drawn when it comes into view. Two are asked for at a time, from the top. */
export function thumbnails() {
  const { signal } = now.screen;
  /** @type {Map<Element, {subject: Subject, image: HTMLImageElement, seen: boolean, revision: string}>} */
  const plates = new Map();
  /** @returns {Promise<void>} */
  async function work() {
    for (const [plate, each] of plates) {
      if (!each.seen || each.revision === now.course.pulse || !(plate instanceof HTMLElement)) continue;
      each.revision = now.course.pulse;
      const asked = { ...each.subject, background: true };
      await attempt(
        async () => present(plate, each.image, await ask("picture", asked, signal)),
        (text) => plate.replaceChildren(each.image, h("p", { class: "fault" }, text)),
      );
      plate.ariaBusy = null;
      return signal.aborted ? undefined : work();
    }
  }
  const lanes = [latest(work), latest(work)];
  const start = () => lanes.map((lane) => lane());
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        Object.assign(plates.get(target) ?? {}, { seen: isIntersecting });
      start();
    },
    { rootMargin: "0px 0px 400px" },
  );
  signal.addEventListener("abort", () => {
    observer.disconnect();
    for (const { image } of plates.values()) URL.revokeObjectURL(image.src);
  });
  follow("course", start);
  return (/** @type {Subject} */ { kind, id }) => {
    const image = h("img", { alt: "" });
    const plate = h("div", { class: "plate", "aria-busy": "true", "data-wait": word("drawing") }, image);
    plates.set(plate, { subject: { kind, id }, image, seen: false, revision: "" });
    observer.observe(plate);
    return plate;
  };
}

/** The row of a clip's beats. */
export function beatsRow() {
  return h("div", {
    class: "beats",
    role: "group",
    "aria-label": word("beats"),
    "data-wait": word("item.not_yet"),
  });
}

/**
 * @param {HTMLElement} list
 * @param {Beat[]} beats
 * @param {string} current
 * @param {(name: string) => void} choose
 * @param {string[]} [marked]
 */
export function fillBeats(list, beats, current, choose, marked = []) {
  const entry = (/** @type {Beat} */ beat, /** @type {number} */ at) => {
    const done = marked.includes(beat.name);
    const label = `${word("beat", { number: at + 1 })}${done ? `, ${word("voice.recorded")}` : ""}`;
    const attributes = {
      "data-key": beat.name,
      "aria-pressed": String(beat.name === current),
      "aria-label": label,
    };
    const picture = h("img", { src: beat.picture, alt: "" });
    const click = () => choose(beat.name);
    return h(
      "button",
      { ...attributes, title: beat.heading, class: done && "done", click },
      picture,
      h("b", {}, `${at + 1}`),
    );
  };
  fill(list, beats.map(entry));
}

/**
 * Plays the draft of a beat over a picture.
 * @param {HTMLElement} plate
 * @param {() => Subject} subject
 */
export function player(plate, subject) {
  const video = Object.assign(h("video", { playsinline: true, hidden: true }), { muted: true });
  const note = h("p", { class: "note", role: "status" });
  plate.append(video, note);
  /** @param {Beat} beat @param {AbortSignal} signal */
  const fetchBeat = async (beat, signal) =>
    (await ask("draft", { ...subject(), beat: beat.name }, signal)).blob();
  return {
    fetchBeat,
    note,
    /** @param {Promise<Blob>} coming */
    async cue(coming) {
      note.textContent = word("filming");
      try {
        load(video, await coming);
      } finally {
        note.textContent = "";
      }
      video.hidden = false;
    },
    /**
     * Play what was cued, to its end. `say` is told of the sentence of each moment.
     * @param {Beat} beat
     * @param {AbortSignal} signal
     * @param {(line: Line | undefined) => void} say
     */
    async play(beat, signal, say) {
      signal.throwIfAborted();
      video.ontimeupdate = () =>
        say(beat.lines.filter((line) => line.start <= video.currentTime + 0.15).at(-1));
      await played(video, signal);
    },
    close() {
      video.pause();
      video.ontimeupdate = null;
      video.hidden = true;
      note.textContent = "";
    },
  };
}

/**
 * Play to the end, or until the signal.
 * @param {HTMLMediaElement} media
 * @param {AbortSignal} signal
 */
export async function played(media, signal) {
  signal.throwIfAborted();
  const over = new Promise((resolve) => {
    media.onended = resolve;
    signal.addEventListener("abort", resolve);
  });
  await media.play();
  await over;
  media.pause();
}

/**
 * Play a sound that the server makes.
 * @param {string} route
 * @param {object} asked
 * @param {AbortSignal} signal
 */
export async function sound(route, asked, signal) {
  const audio = new Audio();
  load(audio, await (await ask(route, asked, signal)).blob());
  return () => played(audio, signal).finally(() => URL.revokeObjectURL(audio.src));
}

/** One activity at a time, such as playing or recording. It ends with the screen. */
export function activity() {
  let controller = new AbortController();
  now.screen.signal.addEventListener("abort", () => controller.abort());
  return {
    stop: () => controller.abort(),
    start() {
      controller.abort();
      controller = new AbortController();
      return controller.signal;
    },
  };
}
