"use strict";
const slides = [...document.querySelectorAll(".slide")];
const [notes, counter, help, black] = ["notes", "counter", "help", "black"].map((id) => document.getElementById(id));
const page = document.body.classList;
let current = 0;
let step = 0; // of the current figure
let speaker = null;

const videoOf = (slide) => slide.querySelector("video");
const stepsOf = (slide) => [...slide.querySelectorAll(".step")];
const tellLab = (slide, order) => slide.querySelector("iframe")?.contentWindow.postMessage(order, "*");

// Only the current slide and its neighbours hold a video: browsers limit how many may be open.
function prepare(slide, near) {
  slide.classList.toggle("near", near);
  const lab = slide.querySelector("iframe");
  if (lab && near && !lab.src) lab.src = lab.dataset.src;
  if (lab && !slide.matches(".current")) tellLab(slide, "stop");
  let video = videoOf(slide);
  if (video && !near) {
    video.removeAttribute("src");
    video.load();
    video.remove();
  } else if (!video && near && slide.dataset.video) {
    video = Object.assign(document.createElement("video"), {
      src: slide.dataset.video,
      poster: slide.dataset.poster,
      loop: "loop" in slide.dataset,
      preload: "auto",
      playsInline: true,
      ariaLabel: slide.querySelector(".still").alt,
    });
    slide.firstElementChild.append(video);
  }
}

// Before the first key or click a browser plays only silent video.
function play(video) {
  video.muted = false;
  video.play().catch((error) => {
    if (error.name !== "NotAllowedError") return;
    video.muted = true;
    video.play().catch(() => {});
  });
}

function show(index, from = 0) {
  current = Math.max(0, Math.min(slides.length - 1, index));
  const slide = slides[current];
  slides.forEach((each, at) => {
    each.classList.toggle("current", at === current);
    prepare(each, Math.abs(at - current) <= 1 && !page.contains("overview"));
    const video = videoOf(each);
    if (video) {
      video.pause();
      if (video.currentTime) video.currentTime = 0;
    }
  });
  if (videoOf(slide)) play(videoOf(slide));
  if (page.contains("overview")) slide.scrollIntoView({ block: "nearest" });
  notes.textContent = slide.dataset.notes;
  history.replaceState(null, "", `#${slide.dataset.address}`);
  reveal(from);
}

function reveal(wanted) {
  const steps = stepsOf(slides[current]);
  step = Math.max(0, Math.min(steps.length - 1, wanted));
  for (const [at, each] of steps.entries()) each.classList.toggle("later", at > step);
  const within = steps.length > 1 ? ` · ${step + 1}/${steps.length}` : "";
  counter.textContent = `${current + 1} / ${slides.length}${within}`;
  tellSpeaker();
}

function move(index, from = 0) {
  if (!black.hidden) black.hidden = true;
  else if (slides[index] && index !== current) show(index, from);
}

// One click forwards or back. A figure that is entered backwards is whole.
function advance(direction) {
  const stays = black.hidden && !page.contains("overview") && stepsOf(slides[current])[step + direction];
  if (stays) reveal(step + direction);
  else move(current + direction, direction < 0 ? Infinity : 0);
}

// "#clip/ID/BEAT", "#clip/ID", "#figure/ID", "#lab/ID", "#chapter/ID", or a slide's number.
function addressed() {
  const wanted = location.hash.slice(1);
  if (/^\d+$/.test(wanted)) return Number(wanted) - 1;
  return slides.findIndex((slide) => `${encodeURI(slide.dataset.address)}/`.startsWith(`${wanted}/`));
}

function tellSpeaker() {
  if (!speaker || speaker.closed) return;
  const [title, text, next] = speaker.document.body.children;
  const following = stepsOf(slides[current])[step + 1]?.dataset.name ?? slides[current + 1]?.dataset.label;
  title.textContent = `${counter.textContent} · ${slides[current].dataset.label}`;
  text.textContent = slides[current].dataset.notes;
  next.textContent = following ? `${document.body.dataset.next} → ${following}` : "";
}

function openSpeaker() {
  speaker = window.open("", "apsides-notes", "width=760,height=520");
  if (!speaker) return actions.notes();
  const { backgroundColor, color, fontFamily } = getComputedStyle(document.body);
  const body = speaker.document.body;
  speaker.document.title = document.title;
  Object.assign(body.style, { backgroundColor, color, fontFamily, margin: "2rem", fontSize: "1.2rem" });
  body.innerHTML = '<p style="opacity:.7"></p><p style="font-size:1.5em;white-space:pre-line"></p><p style="opacity:.7"></p>';
  speaker.onkeydown = press;
  tellSpeaker();
}

function rowStep(direction) {
  if (!page.contains("overview")) return advance(direction);
  const { offsetTop, offsetLeft } = slides[current];
  const distance = (slide) => 100 * Math.abs(slide.offsetTop - offsetTop) + Math.abs(slide.offsetLeft - offsetLeft);
  const beyond = slides.filter((slide) => direction * (slide.offsetTop - offsetTop) > 0);
  move(slides.indexOf(beyond.sort((a, b) => distance(a) - distance(b))[0]));
}

const actions = {
  next: () => advance(1),
  previous: () => advance(-1),
  down: () => rowStep(1),
  up: () => rowStep(-1),
  first: () => move(0),
  last: () => move(slides.length - 1),
  enter: () => (page.contains("overview") ? actions.overview() : actions.next()),
  overview() {
    page.toggle("overview");
    show(current, step);
  },
  notes: () => (notes.hidden = !notes.hidden),
  window: openSpeaker,
  help: () => (help.hidden = !help.hidden),
  black: () => (black.hidden = !black.hidden),
  fullscreen: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
  replay: () => show(current),
  pause() {
    tellLab(slides[current], "pause");
    const video = videoOf(slides[current]);
    if (video) video.paused ? play(video) : video.pause();
  },
  escape() {
    help.hidden = black.hidden = true;
    if (page.contains("overview")) actions.overview();
  },
};

// A clicker sends Page Up and Page Down, F5 to start, and "." or "b" to blank the screen.
const keys = {
  arrowright: "next", pagedown: "next", " ": "next", arrowleft: "previous", pageup: "previous", backspace: "previous",
  arrowdown: "down", arrowup: "up", home: "first", end: "last", enter: "enter", escape: "escape",
  f: "fullscreen", f5: "fullscreen", o: "overview", n: "notes", s: "window", p: "pause", r: "replay",
  b: "black", ".": "black", h: "help", "?": "help",
};

function press(event) {
  const action = keys[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.closest("button") && [" ", "Enter"].includes(event.key)) return;
  event.preventDefault();
  actions[action]();
}

addEventListener("keydown", press);
// A lab that has the focus passes on the keys that it does not use.
addEventListener("message", ({ source, data }) => {
  if (source !== slides[current].querySelector("iframe")?.contentWindow) return;
  window.focus();
  actions[keys[data.key.toLowerCase()]]?.();
});
addEventListener("hashchange", () => show(addressed()));
addEventListener("click", (event) => {
  const button = event.target.closest("[data-do]");
  const slide = event.target.closest(".slide");
  if (button) {
    actions[button.dataset.do]();
    if (event.detail) button.blur();
  } else if (!(help.hidden && black.hidden)) {
    actions.escape();
  } else if (slide && page.contains("overview")) {
    if (slide !== slides[current]) step = 0;
    current = slides.indexOf(slide);
    actions.overview();
  } else if (slide) {
    advance(event.clientX < innerWidth / 5 ? -1 : 1);
  }
});

let resting;
function wake() {
  page.remove("idle");
  clearTimeout(resting);
  resting = setTimeout(() => page.add("idle"), 2000);
}
addEventListener("pointermove", wake);
addEventListener("pointerdown", wake);
wake();
show(addressed());
