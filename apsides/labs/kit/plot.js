// A drawing that is described anew at each frame. Its elements are kept, and found again by their name.

/** @import { Point } from "./kepler.js" */
import { one } from "./page.js";
import { between, clamp, heading, minus, norm, plus, polar } from "./plane.js";

/** @typedef {[number, number, number, number]} Box left, right, then bottom and top, or top and bottom in pixels */

const FAR = 1e6; // px: browsers lose their precision beyond
const TURNS = [0, 0.6, -0.6, 1.2, -1.2, 1.8, -1.8, 2.4, -2.4, Math.PI];

export class Plot {
  /** @param {string} selector */
  constructor(selector) {
    this.element = one(selector);
    this.svg = one("svg", this.element);
    this.width = this.height = this.em = 1;
    /** @type {Box} */
    this.box = [0, 1, 0, 1];
    /** @type {Map<string, Element>} */
    this.shapes = new Map();
    /** @type {Map<string, { element: HTMLElement, html: string, size: Point }>} */
    this.labels = new Map();
    /** @type {{ name: string, html: string, at: Point, style: string, side: number | null, gap: number, fixed: boolean }[]} */
    this.wanted = [];
    /** @type {Point[]} what labels keep clear of, in pixels */
    this.ink = [];
    /** @type {Element | null} */
    this.next = null;
    this.measure();
  }

  measure() {
    const { width, height } = this.element.getBoundingClientRect();
    [this.width, this.height] = [Math.max(width, 80), Math.max(height, 40)];
    this.em = Number.parseFloat(getComputedStyle(this.element).fontSize);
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
  pixel([x, y]) {
    const [left, , bottom, top] = this.box;
    return [(x - left) / this.grain, ((top - y) / (top - bottom)) * this.height];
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
    [this.next, this.wanted, this.ink] = [this.svg.firstElementChild, [], []];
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
    const shape = this.shapes.get(name) ?? document.createElementNS("http://www.w3.org/2000/svg", tag);
    this.shapes.set(name, shape);
    for (const [key, value] of Object.entries({ "data-name": name, ...attributes })) {
      if (shape.getAttribute(key) !== value) shape.setAttribute(key, value);
    }
    if (shape === this.next) this.next = shape.nextElementSibling;
    else this.svg.insertBefore(shape, this.next);
  }

  /** Labels may cross a line that is a "fill" or a "guide". @param {string} name @param {Point[]} points @param {string} style */
  line(name, points, style) {
    const pixels = points.map(
      (point) => /** @type {Point} */ (this.pixel(point).map((each) => clamp(each, -FAR, FAR))),
    );
    const steps = pixels.map(([x, y]) => `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`);
    this.shape(name, "path", { class: style, d: `M${steps.join(" ")}` });
    if (/fill|guide/.test(style)) return;
    for (let at = 1; at < pixels.length; at++) {
      const count = Math.min(Math.ceil(norm(minus(pixels[at], pixels[at - 1])) / 8), 200);
      for (let step = 0; step < count; step++)
        this.ink.push(between(pixels[at - 1], pixels[at], step / count));
    }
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
    if (radius < this.em) for (const turn of TURNS) this.ink.push(plus([x, y], polar(radius, turn)));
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
        size: /** @type {Point} */ ([0, 0]),
      };
      this.labels.set(wish.name, label);
      const fresh = label.html !== wish.html;
      if (fresh) label.element.innerHTML = label.html = wish.html;
      if (label.element.className !== wish.style) label.element.className = wish.style;
      label.element.dataset.name ??= wish.name;
      return { wish, label, fresh };
    });
    for (const { label, fresh } of asked) {
      if (fresh) label.size = [label.element.offsetWidth, label.element.offsetHeight];
    }
    const ink = this.ink.filter(([x, y]) => x > 0 && y > 0 && x < this.width && y < this.height);
    /** @type {Box[]} */
    const taken = [];
    const shown = new Set();
    for (const { wish, label } of asked) {
      const [w, h] = label.size;
      const [x, y] = this.pixel(wish.at);
      const places = (wish.fixed || wish.side === null ? [0] : TURNS).map((turn) => {
        const [u, v] = wish.side === null ? [0, 0] : polar(1, wish.side + turn);
        const left = x + u * wish.gap * this.em + ((clamp(1.4 * u, -1, 1) - 1) * w) / 2;
        const top = y - v * wish.gap * this.em - ((clamp(1.4 * v, -1, 1) + 1) * h) / 2;
        return /** @type {Box} */ ([left, left + w, top, top + h]);
      });
      const free = places.filter(
        ([l, r, t, b]) =>
          l >= 0 &&
          t >= 0 &&
          r <= this.width &&
          b <= this.height &&
          !taken.some((box) => l < box[1] + 2 && r > box[0] - 2 && t < box[3] && b > box[2]),
      );
      const clear = free.find(
        ([l, r, t, b]) => !ink.some(([u, v]) => u > l - 2 && u < r + 2 && v > t && v < b),
      );
      const place = clear ?? (wish.fixed || /needed/.test(wish.style) ? free[0] : undefined);
      if (!place) continue;
      taken.push(place);
      shown.add(label);
      label.element.style.transform = `translate(${place[0].toFixed(1)}px,${place[2].toFixed(1)}px)`;
    }
    for (const label of this.labels.values())
      label.element.style.visibility = shown.has(label) ? "" : "hidden";
  }
}
