// A drawing that is described anew at each frame. Its elements are kept, and found again by their name.

/** @import { Point } from "./kepler.js" */
import { one } from "./page.js";
import { between, clamp, heading, minus, norm, plus, polar } from "./plane.js";

/** @typedef {[number, number, number, number]} Box left, right, then bottom and top, or top and bottom in pixels */

const FAR = 1e6; // px: browsers lose their precision beyond
const CELL = 5; // px, in the map of what is drawn
const CENTS = Array.from({ length: 100 }, (_, at) => `.${String(at).padStart(2, "0")} `);
const TURNS = [0, 0.6, -0.6, 1.2, -1.2, 1.8, -1.8, 2.4, -2.4, Math.PI];

/** Several times faster than `toFixed`. @param {number} pixels */
function hundredths(pixels) {
  const size = Math.round(100 * Math.min(Math.abs(pixels), FAR));
  return (pixels < 0 ? "-" : "") + Math.floor(size / 100) + CENTS[size % 100];
}

export class Plot {
  /** @param {string} selector */
  constructor(selector) {
    this.element = one(selector);
    this.svg = one("svg", this.element);
    this.width = this.height = this.em = 1;
    /** @type {Box} */
    this.box = [0, 1, 0, 1];
    /** @type {Map<string, { shape: Element, set: Record<string, string> }>} */
    this.shapes = new Map();
    /** @type {Map<string, { element: HTMLElement, html: string, size: Point, place: string }>} */
    this.labels = new Map();
    /** @type {{ name: string, html: string, at: Point, style: string, side: number | null, gap: number, fixed: boolean }[]} */
    this.wanted = [];
    this.columns = 0;
    this.ink = new Uint8Array(); // the cells that labels keep clear of
    /** @type {Element | null} */
    this.next = null;
    this.measure();
  }

  measure() {
    const { width, height } = this.element.getBoundingClientRect();
    [this.width, this.height] = [Math.max(width, 80), Math.max(height, 40)];
    this.em = Number.parseFloat(getComputedStyle(this.element).fontSize);
    this.columns = Math.ceil(this.width / CELL);
    this.ink = new Uint8Array(this.columns * Math.ceil(this.height / CELL));
    for (const label of this.labels.values()) label.html = "";
  }

  /** Shows `box` inside margins, which are in ems and in the same order. @param {Box} box @param {Box} margins */
  frame([left, right, bottom, top], margins = [0, 0, 0, 0]) {
    const [l, r, b, t] = margins.map((each) => each * this.em);
    const [x, y] = [
      (right - left) / Math.max(this.width - l - r, 1),
      (top - bottom) / Math.max(this.height - b - t, 1),
    ];
    this.box = [left - l * x, right + r * x, bottom - b * y, top + t * y];
  }

  /** Shows at least `box`, with one scale for both axes. @param {Box} box */
  fit([left, right, bottom, top]) {
    const half = Math.max((right - left) / this.width, (top - bottom) / this.height) / 2;
    const [x, y, w, h] = [(left + right) / 2, (bottom + top) / 2, half * this.width, half * this.height];
    this.box = [x - w, x + w, y - h, y + h];
  }

  /** The width of a pixel. */
  get grain() {
    return (this.box[1] - this.box[0]) / this.width;
  }

  /** A distance from the origin beyond which nothing shows. */
  get reach() {
    const [left, right, bottom, top] = this.box;
    return 1.02 * Math.hypot(Math.max(-left, right), Math.max(-bottom, top));
  }

  /** @param {Point} point @returns {Point} */
  pixel(point) {
    const { box } = this;
    return [(point[0] - box[0]) / this.grain, ((box[3] - point[1]) / (box[3] - box[2])) * this.height];
  }

  /** @param {Point} pixel @returns {Point} */
  point([x, y]) {
    const [left, , bottom, top] = this.box;
    return [left + x * this.grain, top - (y / this.height) * (top - bottom)];
  }

  /** @param {Point} point */
  shows(point, margin = 0) {
    const [x, y] = this.pixel(point);
    return x >= margin && x <= this.width - margin && y >= margin && y <= this.height - margin;
  }

  /** `to`, or the last point on the way there that is well in sight. @param {Point} from @param {Point} to */
  pinned(from, to, margin = 14) {
    const [start, end] = [this.pixel(from), this.pixel(to)];
    const shares = [this.width, this.height].map((size, axis) => {
      const edge = clamp(end[axis], margin, size - margin);
      return edge === end[axis] ? 1 : (edge - start[axis]) / (end[axis] - start[axis]);
    });
    return between(from, to, clamp(Math.min(...shares), 0, 1));
  }

  /** Runs `paint`, and removes whatever it did not draw. @param {() => void} paint */
  draw(paint) {
    [this.next, this.wanted] = [this.svg.firstElementChild, []];
    this.ink.fill(0);
    paint();
    while (this.next) {
      const stale = this.next;
      this.next = stale.nextElementSibling;
      stale.remove();
    }
    this.placeLabels();
  }

  /** @param {string} name @param {string} tag @param {Record<string, string>} attributes */
  shape(name, tag, attributes) {
    let known = this.shapes.get(name);
    if (!known) {
      known = { shape: document.createElementNS("http://www.w3.org/2000/svg", tag), set: {} };
      known.shape.setAttribute("data-name", name);
      this.shapes.set(name, known);
    }
    const { shape, set } = known;
    for (const key in attributes) if (set[key] !== attributes[key]) shape.setAttribute(key, attributes[key]);
    known.set = attributes;
    if (shape === this.next) this.next = shape.nextElementSibling;
    else this.svg.insertBefore(shape, this.next);
  }

  /** Labels may cross a line that is a "fill" or a "guide". @param {string} name @param {Point[]} points @param {string} style */
  line(name, points, style) {
    // Most of a frame's work is here, so it makes no arrays.
    const [left, , bottom, top] = this.box;
    const [across, down, solid] = [1 / this.grain, this.height / (top - bottom), !/fill|guide/.test(style)];
    let [d, u, v] = ["M", 0, 0];
    for (let at = 0; at < points.length; at++) {
      const x = (points[at][0] - left) * across;
      const y = (top - points[at][1]) * down;
      d += hundredths(x) + hundredths(y);
      const count = solid && at ? Math.min(Math.ceil((Math.abs(x - u) + Math.abs(y - v)) / CELL), 300) : 0;
      for (let step = 0; step < count; step++)
        this.mark(u + ((x - u) * step) / count, v + ((y - v) * step) / count);
      u = x;
      v = y;
    }
    this.shape(name, "path", { class: style, d });
  }

  /** @param {number} x @param {number} y in pixels */
  mark(x, y) {
    if (x >= 0 && x < this.width && y >= 0 && y < this.height) {
      this.ink[Math.floor(y / CELL) * this.columns + Math.floor(x / CELL)] = 1;
    }
  }

  /** Whether nothing is drawn in a box of pixels. @param {Box} box */
  blank(box) {
    for (let row = Math.round(box[2] / CELL); row < Math.round(box[3] / CELL); row++) {
      for (let column = Math.floor(box[0] / CELL); column < box[1] / CELL; column++) {
        if (this.ink[row * this.columns + column]) return false;
      }
    }
    return true;
  }

  /** @param {string} name @param {Box} box @param {string} style */
  rectangle(name, [left, right, bottom, top], style) {
    this.line(
      name,
      [
        [left, bottom],
        [right, bottom],
        [right, top],
        [left, top],
        [left, bottom],
      ],
      style,
    );
  }

  /** @param {string} name @param {Point} centre @param {number} radius in pixels @param {string} style */
  disc(name, centre, radius, style) {
    const [x, y] = this.pixel(centre);
    if (!(Math.hypot(x, y, radius) < FAR)) return;
    this.shape(name, "circle", { class: style, cx: x.toFixed(2), cy: y.toFixed(2), r: radius.toFixed(2) });
    if (radius < this.em)
      for (const turn of TURNS) this.mark(x + radius * Math.cos(turn), y + radius * Math.sin(turn));
  }

  /** An arrow's head, with its tip at `to`. @param {string} name @param {Point} from @param {Point} to @param {string} style */
  head(name, from, to, style, size = 0.7 * this.em) {
    const [tip, back] = [this.pixel(to), heading(minus(this.pixel(from), this.pixel(to)))];
    const corners = [polar(size, back - 0.38), polar(0.75 * size, back), polar(size, back + 0.38)];
    this.line(name, [to, ...corners.map((each) => this.point(plus(tip, each)))], `fill ${style}`);
  }

  /** @param {string} name @param {Point} from @param {Point} to @param {string} style */
  arrow(name, from, to, style) {
    const length = norm(minus(this.pixel(to), this.pixel(from)));
    const size = Math.min(0.7 * this.em, length);
    if (length < 1) return;
    this.line(name, [from, between(from, to, 1 - (0.6 * size) / length)], style);
    this.head(`${name}-head`, from, to, style, size);
  }

  /**
   * A label near `at`, on the `side` that this angle gives if there is room, else on another, else nowhere.
   * With no side, it is centred on `at`. The first to be asked for is the first to be served.
   * @param {string} name @param {string} html @param {Point} at @param {number | null} side
   */
  label(name, html, at, side, style = "", gap = 0.55) {
    if (this.shows(at)) this.wanted.push({ name, html, at, style, side, gap, fixed: /fixed/.test(style) });
  }

  placeLabels() {
    const asked = this.wanted.map((wish) => {
      const label = this.labels.get(wish.name) ?? {
        element: this.element.appendChild(document.createElement("span")),
        html: "",
        place: "",
        size: /** @type {Point} */ ([0, 0]),
      };
      this.labels.set(wish.name, label);
      const fresh = label.html !== wish.html;
      if (fresh) label.element.innerHTML = label.html = wish.html;
      if (label.element.className !== wish.style) label.element.className = wish.style;
      if (fresh) label.element.dataset.name = wish.name;
      return { wish, label, fresh };
    });
    for (const { label, fresh } of asked) {
      if (fresh) label.size = [label.element.offsetWidth, label.element.offsetHeight];
    }
    /** @type {Map<object, Box>} */
    const taken = new Map();
    for (const { wish, label } of asked) {
      const place = this.roomFor(wish, label.size, [...taken.values()]);
      if (place) taken.set(label, place);
    }
    for (const label of this.labels.values()) {
      const box = taken.get(label);
      const place = box
        ? `transform:translate(${box[0].toFixed(1)}px,${box[2].toFixed(1)}px)`
        : "visibility:hidden";
      if (place !== label.place) label.element.style.cssText = label.place = place;
    }
  }

  /** @param {Plot["wanted"][number]} wish @param {Point} size @param {Box[]} taken */
  roomFor({ at, side, gap, fixed, style }, [w, h], taken) {
    const [x, y] = this.pixel(at);
    /** @type {Box | undefined} */
    let crossed;
    for (const turn of fixed || side === null ? [0] : TURNS) {
      const u = side === null ? 0 : Math.cos(side + turn);
      const v = side === null ? 0 : Math.sin(side + turn);
      const l = x + u * gap * this.em + ((clamp(1.4 * u, -1, 1) - 1) * w) / 2;
      const t = y - v * gap * this.em - ((clamp(1.4 * v, -1, 1) + 1) * h) / 2;
      if (l < 0 || t < 0 || l + w > this.width || t + h > this.height) continue;
      if (taken.some((box) => l < box[1] + 2 && l + w > box[0] - 2 && t < box[3] && t + h > box[2])) continue;
      /** @type {Box} */
      const place = [l, l + w, t, t + h];
      if (fixed || this.blank(place)) return place;
      crossed ??= place;
    }
    return style.includes("needed") ? crossed : undefined;
  }
}
