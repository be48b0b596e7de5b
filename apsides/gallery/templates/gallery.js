"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// Subtitles show under the picture, which they would hide, and over it in full screen.
function addSubtitles(video, film) {
  const cues = JSON.parse(video.dataset.cues);
  if (!cues.length) return;
  const track = video.addTextTrack("subtitles", video.dataset.subtitles, document.documentElement.lang);
  for (const cue of cues) track.addCue(new VTTCue(...cue));
  track.addEventListener("cuechange", () => {
    const active = [...(track.activeCues ?? [])];
    film.querySelector(".subtitle").textContent = active.map((cue) => cue.getCueAsHTML().textContent).join(" ");
  });
  video.addEventListener("play", () => film.classList.add("started"));
  video.addEventListener("fullscreenchange", () => (track.mode = document.fullscreenElement ? "showing" : "hidden"));
}

function equipVideo(video) {
  const film = video.closest(".film");
  const steps = all("[data-start]", film);
  addSubtitles(video, film);
  video.addEventListener("play", () => {
    for (const other of all("video")) if (other !== video) other.pause();
  });
  video.addEventListener("timeupdate", () => {
    const reached = steps.findLast((step) => step.dataset.start <= video.currentTime + 0.01);
    for (const step of steps) step.ariaCurrent = step === reached ? "step" : null;
  });
  for (const step of steps) {
    step.addEventListener("click", () => {
      video.currentTime = Number(step.dataset.start);
      video.play().catch(() => {});
    });
  }
}

function equipCopy(button) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    const snippet = button.previousElementSibling;
    getSelection().selectAllChildren(snippet);
    try {
      await navigator.clipboard.writeText(snippet.textContent);
    } catch {
      if (!document.execCommand("copy")) return;
    }
    button.textContent = button.dataset.done;
    setTimeout(() => (button.textContent = label), 1500);
  });
}

function equip(part) {
  all("video", part).forEach(equipVideo);
  all(".snippet button", part).forEach(equipCopy);
}

const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("’", "'").toLowerCase();
function search() {
  const words = folded(document.querySelector("nav input").value).split(/\s+/);
  for (const article of all("article")) {
    const text = folded(article.querySelector(".about").textContent);
    article.hidden = !words.every((word) => text.includes(word));
  }
  for (const section of all("main section")) section.hidden = !section.querySelector("article:not([hidden])");
  document.getElementById("nothing").hidden = Boolean(document.querySelector("article:not([hidden])"));
}

equip(document);
document.querySelector("nav input").addEventListener("input", search);
