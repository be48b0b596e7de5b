/** Recording, beat by beat, with the script as a prompter. */

import { TAB, change, checkSize, follow, json, latest, now } from "../api.js";
import { attempt, button, fill, h, icon, rich, sign, toast, word } from "../dom.js";
import { activity, beatsRow, fillBeats, player, sound, viewer } from "../viewer.js";

/** @typedef {import("../viewer.js").Beat} Beat */

const COUNT = 700; // ms between two numbers of the countdown
const LONGEST = 295_000; // ms, just under the limit of a recording

const last = { id: "", beat: "" }; // to come back to

async function microphone() {
  try {
    return await navigator.mediaDevices.getUserMedia({ audio: { echoCancellation: false } });
  } catch (error) {
    throw new Error(
      word(
        error instanceof DOMException && error.name === "NotAllowedError"
          ? "voice.denied"
          : "voice.no_microphone",
      ),
      { cause: error },
    );
  }
}

/**
 * Show how loud the microphone is, until the function that this gives is called.
 * @param {MediaStream} stream
 * @param {HTMLMeterElement} meter
 */
function gauge(stream, meter) {
  const context = new AudioContext();
  const [analyser, samples] = [context.createAnalyser(), new Float32Array(2048)];
  context.createMediaStreamSource(stream).connect(analyser);
  const timer = setInterval(() => {
    analyser.getFloatTimeDomainData(samples);
    meter.value = Math.max(Math.sqrt(Math.max(...samples)) || 0, meter.value - 0.08);
  }, 60);
  return () => {
    clearInterval(timer);
    context.close();
  };
}

/**
 * @param {HTMLElement} root
 * @param {string} [asked] The id of a clip, or of a card of a lecture.
 * @param {string} [first] The beat to start with.
 */
export function voice(root, asked = last.id, first = asked === last.id ? last.beat : "") {
  const chapters = now.course.chapters.filter((each) => each.taught);
  const parts = chapters.flatMap((each) => each.parts);
  const alone = asked && now.course.items[`clip/${asked}`];
  const part =
    parts.find((each) => each.id === asked) ??
    (alone || parts.find((each) => each.kind === "clip") || parts[0]);
  const subject = { kind: part.kind, id: part.id };
  const following = parts[parts.findIndex((each) => each.id === part.id) + 1];
  const { signal } = now.screen;
  /** @type {Beat[]} */
  let beats = [];
  let [rank, doing, onAir] = [0, "", false];
  const picture = viewer(
    () => ({ ...subject, beat: beats[rank]?.name ?? (first || "1") }),
    word("voice.heading"),
  );
  const [screen, running] = [player(picture.element, () => subject), activity()];
  const [strip, prompter] = [beatsRow(), h("ol", { class: "prompter", lang: now.course.lang })];
  const [heading, controls, fault] = [
    h("h2"),
    h("div", { class: "controls" }),
    h("p", { class: "fault", role: "alert" }),
  ];
  const meter = h("meter", { "aria-label": word("voice.level") });
  const select = h("select", {
    "aria-label": word("voice.part"),
    change: () => (location.hash = `#voice/${select.value}`),
  });
  const stage = h(
    "section",
    { class: "stage" },
    h("header", {}, h("h1", {}, word("voice.heading")), select),
    picture.element,
    strip,
  );
  root.append(
    stage,
    h("aside", {}, h("div", { class: "panel" }, heading, prompter), h("footer", {}, fault, controls)),
  );

  const where = () => ({ ...subject, beat: beats[rank].name });
  /** @param {import("../viewer.js").Line | undefined} line */
  function prompt(line) {
    const at = line ? beats[rank].lines.indexOf(line) : -1;
    for (const [index, each] of [...prompter.children].entries()) each.classList.toggle("now", index === at);
    prompter.children[at]?.scrollIntoView({ block: "nearest" });
  }
  /** @param {string} name @param {(stop: AbortSignal) => Promise<unknown>} action */
  async function perform(name, action) {
    const stop = running.start();
    [doing, fault.textContent] = [name, ""];
    show();
    await attempt(
      () => action(stop),
      (text) => (fault.textContent = text),
    );
    screen.close();
    [doing, onAir] = ["", false];
    show();
  }
  /** @param {AbortSignal} stop */
  async function record(stop) {
    const [beat, place, stream] = [beats[rank], new URLSearchParams(where()), await microphone()];
    const release = gauge(stream, meter);
    try {
      await screen.cue(screen.fetchBeat(beat, stop));
      for (const number of [3, 2, 1]) {
        fill(screen.note, h("b", {}, `${number}`));
        await new Promise((resolve) => setTimeout(resolve, COUNT));
        stop.throwIfAborted();
      }
      fill(screen.note, h("span", { class: "on-air" }, word("voice.on_air")));
      const recorder = new MediaRecorder(stream, { audioBitsPerSecond: 128000 });
      /** @type {Promise<Blob>} */
      const taken = new Promise((resolve) => (recorder.ondataavailable = (event) => resolve(event.data)));
      const limit = setTimeout(running.stop, LONGEST);
      stop.addEventListener("abort", () => {
        clearTimeout(limit);
        recorder.stop();
      });
      recorder.start();
      onAir = true;
      show();
      attempt(() => screen.play(beat, stop, prompt));
      const take = await taken;
      checkSize(take, "take");
      await change(`takes/keep?${place}`, () => take);
    } finally {
      release();
      for (const track of stream.getTracks()) track.stop();
    }
  }
  /** @param {AbortSignal} stop */
  async function listen(stop) {
    const [heard] = await Promise.all([
      sound("takes/hear", where(), stop),
      screen.cue(screen.fetchBeat(beats[rank], stop)),
    ]);
    await Promise.all([heard(), screen.play(beats[rank], stop, prompt)]);
  }
  /** @param {number} line */
  const synthetic = (line) =>
    perform("say", async (stop) => {
      if (now.course.voiceAbsent) toast(word("voice.download"));
      prompt(beats[rank].lines[line]);
      screen.note.textContent = word("voice.preparing");
      const heard = await sound("say", { ...where(), line }, stop);
      screen.note.textContent = "";
      await heard();
    });
  /** @param {string} name */
  function choose(name) {
    if (doing === "record") return;
    running.stop();
    rank = beats.findIndex((each) => each.name === name);
    picture.update();
    show();
  }
  function show() {
    const beat = beats[rank];
    const count = (/** @type {import("../api.js").Part} */ each) =>
      `${now.course.takes[each.id]?.present.length ?? 0}${each.beats ? `/${each.beats}` : ""}`;
    const option = (/** @type {import("../api.js").Part} */ each) =>
      h("option", { value: each.id, selected: each.id === part.id }, `${each.title} (${count(each)})`);
    fill(
      select,
      alone && !parts.includes(/** @type {any} */ (part)) && h("option", {}, alone.plain),
      chapters.map((each) => h("optgroup", { label: each.plain }, each.parts.map(option))),
    );
    select.disabled = doing === "record";
    if (!beat) return fill(heading, word("voice.reading"));
    Object.assign(last, { id: part.id, beat: beat.name });
    const { present = [], previous = [] } = now.course.takes[part.id] ?? {};
    const recorded = present.includes(beat.name);
    fillBeats(strip, beats, beat.name, choose, present);
    fill(
      heading,
      word("voice.beat", { number: rank + 1, count: beats.length }),
      recorded && h("em", {}, ` · ${word("voice.recorded")}`),
      part.kind === "clip" &&
        !doing &&
        h(
          "a",
          { class: "link", href: `#item/clip/${part.id}/${encodeURIComponent(beat.name)}` },
          word("voice.reword"),
        ),
    );
    const say = (/** @type {number} */ at) =>
      sign("sound", word("voice.say"), () => doing || synthetic(at), {
        "data-key": `say ${at}`,
        "aria-disabled": String(Boolean(doing)),
      });
    fill(
      prompter,
      beat.lines.map((line, at) => h("li", {}, rich(line.html), say(at))),
    );
    root.dataset.doing = doing;
    const key = (/** @type {string} */ name, main = false) => ({
      "data-key": name,
      class: main ? "pill main" : "pill",
    });
    if (doing) {
      const label = [icon("stop"), word(onAir ? "voice.finish" : "stop")];
      return fill(
        controls,
        h(
          "div",
          { class: "row" },
          button(label, running.stop, key(doing, true)),
          doing === "record" && meter,
        ),
        doing === "record" && h("p", { class: "hint" }, word(onAir ? "voice.own_pace" : "voice.wait")),
      );
    }
    const next = () =>
      beats[rank + 1] ? choose(beats[rank + 1].name) : location.assign(`#voice/${following.id}`);
    const small = (/** @type {string} */ action) =>
      button(
        word(`voice.${action}`),
        () => change(`takes/${action}`, where).then(() => toast(word(`voice.${action}d`))),
        {
          "data-key": action,
          class: "link",
        },
      );
    fill(
      controls,
      h(
        "div",
        { class: "row" },
        button(
          [icon("microphone"), word(recorded ? "voice.redo" : "voice.record")],
          () => perform("record", record),
          key("record", !recorded),
        ),
        recorded &&
          button([icon("play"), word("voice.listen")], () => perform("listen", listen), key("listen")),
        (beats[rank + 1] || following) && button(word("voice.next"), next, key("next", recorded)),
      ),
      h(
        "div",
        { class: "row" },
        previous.includes(beat.name) && small("restore"),
        recorded && small("remove"),
      ),
      !recorded && h("p", { class: "hint" }, word("voice.lead")),
    );
  }
  follow(
    "course",
    latest(() =>
      attempt(
        async () => {
          show();
          const script = await json("script", { ...subject, channel: `${TAB} script` }, signal);
          if (doing || JSON.stringify(beats) === JSON.stringify(script.beats)) return;
          const name = beats[rank]?.name ?? first;
          beats = script.beats;
          rank = Math.max(
            0,
            beats.findIndex((each) => each.name === name),
          );
          picture.update();
          show();
          // The next script is made ready while this one is being recorded.
          if (following) json("script", { ...following, background: true }, signal).catch(() => {});
        },
        (text) => {
          fault.textContent = text;
          strip.dataset.wait = "";
        },
      ),
    ),
  );
}
