// Only in the page of a build that is running. A page on disk may fetch nothing, but it may load a script.
const banner = document.getElementById("building");
const FRAMES = "main, section, nav, nav > div"; // these stay; what they hold is compared, and replaced if it differs
const PAUSE = 2000; // ms between two looks
const SILENCE = 60000; // ms after which a build that gives no news is taken for dead
const PATIENCE = 60; // further looks, as the computer may only have slept

const sources = new WeakMap(); // element -> its HTML as the build wrote it
const key = (element) => element.id || `${element.tagName} ${element.className}`;
const inUse = (element) => all("video", element).some((video) => !video.paused || video === document.fullscreenElement);
let shown = banner.dataset.version;
let latest, heard, missed = 0;

function remember(element) {
  if (element.matches(FRAMES)) [...element.children].forEach(remember);
  else sources.set(element, element.outerHTML);
}

function adopted(fresh) {
  const element = document.importNode(fresh, true);
  remember(element);
  for (const media of all("img, video", element)) {
    // The browser may still hold the last file of this name.
    for (const name of ["src", "poster"]) if (media[name]) media[name] += `?${shown}`;
  }
  equip(element);
  return element;
}

function update(old, fresh) {
  if (old.matches(FRAMES)) {
    const known = new Map([...old.children].map((child) => [key(child), child]));
    let last = null;
    for (const child of fresh.children) {
      const present = known.get(key(child));
      known.delete(key(child));
      const next = present ? update(present, child) : adopted(child);
      if (!present) last ? last.after(next) : old.prepend(next);
      last = next;
    }
    for (const gone of known.values()) if (!inUse(gone)) gone.remove();
    return old;
  }
  if (sources.get(old) === fresh.outerHTML || inUse(old)) return old;
  const next = adopted(fresh);
  const [before, after] = [old, next].map((element) => element.querySelector("video"));
  if (before?.currentTime && after) after.currentTime = before.currentTime;
  old.replaceWith(next);
  return next;
}

function merge() {
  if (!latest) return;
  const visible = all("article").filter((article) => {
    const { top, bottom } = article.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  });
  const anchor = scrollY > 0 ? (visible.find(inUse) ?? visible[0]) : null;
  const top = anchor?.getBoundingClientRect().top;
  document.documentElement.style.cssText = latest.documentElement.style.cssText;
  for (const part of [".cover", "nav", "main"]) update(document.querySelector(part), latest.querySelector(part));
  search();
  const moved = anchor && document.getElementById(anchor.id);
  if (moved) scrollBy(0, moved.getBoundingClientRect().top - top);
}

// Runs one of the build's scripts, and gives what it left in `window.news`.
function read(path) {
  return new Promise((resolve) => {
    const script = document.createElement("script");
    window.news = null;
    script.onload = script.onerror = () => {
      script.remove();
      resolve(window.news);
    };
    script.src = `${path}?${Date.now()}`;
    document.head.append(script);
  });
}

function announce(state, text = banner.dataset[state]) {
  document.body.dataset.state = state;
  if (banner.textContent !== text) banner.textContent = text;
}

async function look() {
  const news = await read(banner.dataset.news);
  if (news && news.version !== shown) {
    const page = await read(banner.dataset.page);
    if (page) {
      shown = page.version;
      latest = new DOMParser().parseFromString(page.html, "text/html");
      merge();
    }
  }
  if (news?.version === shown && news.state !== "running") return announce(news.state);
  const alive = news && ((heard && news.time !== heard) || Date.now() - news.time < SILENCE);
  heard = news?.time;
  missed = alive ? 0 : missed + 1;
  if (alive && news.state === "running") announce("running", news.text);
  if (missed > 1) announce("stopped");
  if (missed < PATIENCE) setTimeout(look, PAUSE);
}

all(".cover, nav, main").forEach(remember);
for (const event of ["pause", "fullscreenchange"]) document.addEventListener(event, merge, true);
look();
