// A drawing that is described anew at each frame. Its elements are kept, and found again by their name.
// The browser pays for each element that changes, and for each point: so lines of one name make one path,
// and curves are a few Bézier arcs.

/** @import { Point } from "./kepler.js" */
import { Labels } from "./labels.js";
import { one } from "./page.js";
import { between, clamp } from "./plane.js";

/** @typedef {[number, number, number, number]} Box left, right, then bottom and top, or top and bottom in pixels */
/** @typedef {{ element: Element, path: string, style: string, shown: { path: string, style: string } }} Shape */

const FAR = 1e6; // px: browsers lose their precision beyond
const CENTS = Array.from({ length: 100 }, (_, at) => `.${String(at).padStart(2, "0")} `);

/** Several times faster than `toFixed`. @param {number} pixels */
function hundredths(pixels) {
  const size = Math.round(100 * Math.min(Math.abs(pixels), FAR));
  return (pixels < 0 ? "-" : "") + Math.floor(size / 100) + CENTS[size % 100];
}

/** The points that steer the Bézier arc through four evenly spaced values. @param {number} a @param {number} b @param {number} c @param {number} d */
const steering = (a, b, c, d) => (18 * b - 5 * a - 9 * c + 2 * d) / 6;

export class Plot {
  /** @param {string} selector */
  constructor(selector) {
    this.element = one(selector);
    this.svg = one("svg", this.element);
    this.labels = new Labels(one(".labels", this.element));
    this.width = this.height = this.em = 1;
    /** @type {Box} */
    this.box = [0, 1, 0, 1];
    /** @type {Map<string, Shape>} */
    this.shapes = new Map();
    /** Those of this frame, from the back. @type {Shape[]} */
    this.drawn = [];
    this.measure();
  }

  measure() {
    const { width, height } = this.element.getBoundingClientRect();
    [this.width, this.height] = [Math.max(width, 80), Math.max(height, 40)];
    this.em = Number.parseFloat(getComputedStyle(this.element).fontSize);
    this.labels.resize(this.width, this.height, this.em);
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

  /** The column of pixels. @param {Point} point */
  x(point) {
    return ((point[0] - this.box[0]) / (this.box[1] - this.box[0])) * this.width;
  }

  /** The row of pixels. @param {Point} point */
  y(point) {
    return ((this.box[3] - point[1]) / (this.box[3] - this.box[2])) * this.height;
  }

  /** @param {Point} point @returns {Point} */
  pixel(point) {
    return [this.x(point), this.y(point)];
  }

  /** @param {Point} pixel @returns {Point} */
  point([x, y]) {
    const [left, , bottom, top] = this.box;
    return [left + x * this.grain, top - (y / this.height) * (top - bottom)];
  }

  /** @param {Point} point */
  shows(point, margin = 0) {
    const x = this.x(point);
    const y = this.y(point);
    return x >= margin && x <= this.width - margin && y >= margin && y <= this.height - margin;
  }

  /** `to`, or the last point on the way there that is well in sight. @param {Point} from @param {Point} to */
  pinned(from, to, margin = 14) {
    if (this.shows(to, margin)) return to;
    const [start, end] = [this.pixel(from), this.pixel(to)];
    const shares = [this.width, this.height].map((size, axis) => {
      const edge = clamp(end[axis], margin, size - margin);
      return edge === end[axis] ? 1 : (edge - start[axis]) / (end[axis] - start[axis]);
    });
    return between(from, to, clamp(Math.min(...shares), 0, 1));
  }

  /** Runs `paint`, and removes whatever it did not draw. @param {() => void} paint */
  draw(paint) {
    for (const shape of this.drawn) shape.path = "";
    const before = this.drawn;
    this.drawn = [];
    paint();
    for (const shape of before) if (!shape.path) shape.element.remove();
    let next = this.svg.firstElementChild;
    for (const { element, path, style, shown } of this.drawn) {
      if (shown.path !== path) element.setAttribute("d", path);
      if (shown.style !== style) element.setAttribute("class", style);
      shown.path = path;
      shown.style = style;
      if (element === next) next = element.nextElementSibling;
      else this.svg.insertBefore(element, next);
    }
  }

  /** Adds to the path of that name. @param {string} name @param {string} path in pixels @param {string} style */
  add(name, path, style) {
    let shape = this.shapes.get(name);
    if (!shape) {
      const element = document.createElementNS("http://www.w3.org/2000/svg", "path");
      element.dataset.name = name;
      shape = { element, path: "", style, shown: { path: "", style: "" } };
      this.shapes.set(name, shape);
    }
    if (!shape.path) this.drawn.push(shape);
    shape.path += path;
    shape.style = style;
    return shape.element;
  }

  /** Labels may cross a line that is a "fill" or a "guide". @param {Point[]} points @param {string} style */
  keepClear(points, style) {
    if (style.startsWith("fill") || style.startsWith("guide")) return;
    for (let at = 1; at < points.length; at++)
      this.labels.cross(
        this.x(points[at - 1]),
        this.y(points[at - 1]),
        this.x(points[at]),
        this.y(points[at]),
      );
  }

  /** @param {Point} point */
  written(point) {
    return hundredths(this.x(point)) + hundredths(this.y(point));
  }

  /** @param {string} name @param {Point[]} points @param {string} style */
  line(name, points, style) {
    let path = "M";
    for (let at = 0; at < points.length; at++) path += this.written(points[at]);
    this.keepClear(points, style);
    this.add(name, path, style);
  }

  /** @param {string} name @param {Point} from @param {Point} to @param {string} style */
  segment(name, from, to, style) {
    this.line(name, [from, to], style);
  }

  /**
   * A smooth curve through 3n + 1 points, at even steps of some parameter. With a `corner`, a sector.
   * @param {string} name @param {Point[]} points @param {string} style @param {Point} [corner]
   */
  curve(name, points, style, corner) {
    let path = `M${corner ? this.written(corner) : ""}${this.written(points[0])}C`;
    for (let at = 3; at < points.length; at += 3) {
      const a = points[at - 3];
      const b = points[at - 2];
      const c = points[at - 1];
      const d = points[at];
      path += this.written([steering(a[0], b[0], c[0], d[0]), steering(a[1], b[1], c[1], d[1])]);
      path += this.written([steering(d[0], c[0], b[0], a[0]), steering(d[1], c[1], b[1], a[1])]);
      path += this.written(d);
    }
    this.keepClear(points, style);
    this.add(name, path, style);
  }

  /** @param {string} name @param {Box} box @param {string} style */
  rectangle(name, box, style) {
    const [left, right, bottom, top] = box;
    if (left === right || bottom === top) return;
    const corners = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ];
    this.line(name, /** @type {Point[]} */ (corners), style);
  }

  /** @param {string} name @param {Point} centre @param {number} radius in pixels @param {string} style */
  disc(name, centre, radius, style) {
    const x = this.x(centre);
    const y = this.y(centre);
    if (!(Math.hypot(x, y, radius) < FAR)) return;
    const r = Math.round(100 * radius) / 100;
    const half = `a${r} ${r} 0 0 0 `;
    this.add(name, `M${hundredths(x - r)}${hundredths(y)}${half}${2 * r} 0${half}${-2 * r} 0z`, style);
    if (radius < this.em) this.labels.cover(x, y, radius);
  }

  /** An arrow's head, with its tip at `to`. @param {string} name @param {Point} from @param {Point} to @param {string} style */
  head(name, from, to, style, size = 0.7 * this.em) {
    const x = this.x(to);
    const y = this.y(to);
    const back = Math.atan2(this.y(from) - y, this.x(from) - x);
    const corner = (/** @type {number} */ length, /** @type {number} */ turn) =>
      hundredths(x + length * Math.cos(back + turn)) + hundredths(y + length * Math.sin(back + turn));
    const path = corner(0, 0) + corner(size, -0.38) + corner(0.75 * size, 0) + corner(size, 0.38);
    this.add(name, `M${path}`, `fill ${style}`);
  }

  /** @param {string} name @param {Point} from @param {Point} to @param {string} style */
  arrow(name, from, to, style) {
    const length = Math.hypot(this.x(to) - this.x(from), this.y(to) - this.y(from));
    const size = Math.min(0.7 * this.em, length);
    if (length < 1) return;
    this.segment(name, from, between(from, to, 1 - (0.6 * size) / length), style);
    this.head(`${name}-head`, from, to, style, size);
  }

  /**
   * A label near `at`, on the `side` that this angle gives if there is room, else on another, else nowhere.
   * With no side, it is centred on `at`. The first to be asked for is the first to be served, and a name
   * that is asked for again gets another chance. A "still" label tries one side only, a "fixed" one also
   * ignores the lines, and a "needed" one would rather cross them than hide.
   * @param {string} name @param {string} html @param {Point} at @param {number | null} side
   */
  label(name, html, at, side, style = "", gap = 0.55) {
    if (this.shows(at))
      this.labels.wishes.push({ name, html, x: this.x(at), y: this.y(at), side, style, gap });
  }
}
