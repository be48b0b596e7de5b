// The labels of a drawing. Each goes where it crosses no line and no other label.

/** @import { Box } from "./plot.js" */
import { write } from "./page.js";
import { clamp } from "./plane.js";

/**
 * @typedef {{ name: string, html: string, x: number, y: number, side: number | null, style: string, gap: number }} Wish
 * @typedef {{ element: HTMLElement, html: string, style: string, box: Box | undefined, left: number, top: number }} Label
 */

const CELL = 5; // px, in the map of what is drawn
const TURNS = [0, 0.6, -0.6, 1.2, -1.2, 1.8, -1.8, 2.4, -2.4, Math.PI];
const AWAY = -9999; // px

export class Labels {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    /** @type {Map<string, Label>} */
    this.all = new Map();
    /** @type {Map<string, { w: number, h: number }>} */
    this.sizes = new Map();
    /** @type {Wish[]} */
    this.wishes = [];
    this.width = this.height = this.em = this.columns = 0;
    this.ink = new Uint8Array(); // the cells that labels keep clear of
  }

  /** @param {number} width @param {number} height @param {number} em */
  resize(width, height, em) {
    Object.assign(this, { width, height, em, columns: Math.ceil(width / CELL) });
    this.element.style.height = `${height}px`;
    this.ink = new Uint8Array(this.columns * Math.ceil(height / CELL));
    this.sizes.clear();
  }

  /** Notes that a line goes from one pixel to another. @param {number} u @param {number} v @param {number} x @param {number} y */
  cross(u, v, x, y) {
    const { width, height, columns, ink } = this;
    const count = Math.min(Math.ceil((Math.abs(x - u) + Math.abs(y - v)) / CELL), 300) || 1;
    for (let step = 0; step < count; step++) {
      const across = u + ((x - u) * step) / count;
      const down = v + ((y - v) * step) / count;
      if (across >= 0 && across < width && down >= 0 && down < height)
        ink[Math.floor(down / CELL) * columns + Math.floor(across / CELL)] = 1;
    }
  }

  /** Notes a small disc. @param {number} x @param {number} y @param {number} radius */
  cover(x, y, radius) {
    this.cross(x - radius, y, x + radius, y);
    this.cross(x, y - radius, x, y + radius);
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

  /** Serves the wishes in their order, hides the other labels, and clears the map. */
  place() {
    /** @type {Box[]} */
    const taken = [];
    for (const wish of this.wishes) {
      const label = this.all.get(wish.name) ?? this.created(wish.name);
      if (label.box) continue;
      label.box = this.roomFor(wish, this.size(wish, label), taken);
      if (!label.box) continue;
      taken.push(label.box);
      fill(label, wish);
    }
    for (const label of this.all.values()) {
      const left = label.box ? Math.round(label.box[0]) : AWAY;
      const top = label.box ? Math.round(label.box[2]) : AWAY;
      if (left !== label.left || top !== label.top)
        label.element.style.transform = `translate(${left}px,${top}px)`;
      label.left = left;
      label.top = top;
      label.box = undefined;
    }
    this.wishes = [];
    this.ink.fill(0);
  }

  /** @param {string} name @returns {Label} */
  created(name) {
    const element = this.element.appendChild(document.createElement("span"));
    const label = { element, html: "", style: "", box: undefined, left: -1, top: -1 };
    element.dataset.name = name;
    this.all.set(name, label);
    return label;
  }

  /** To measure is to lay the page out. Digits are all as wide, so a new number seldom needs it. @param {Wish} wish @param {Label} label */
  size(wish, label) {
    const outline = wish.style + wish.html.replace(/\d/g, "0");
    let size = this.sizes.get(outline);
    if (!size) {
      fill(label, wish);
      size = { w: label.element.offsetWidth, h: label.element.offsetHeight };
      this.sizes.set(outline, size);
    }
    return size;
  }

  /** @param {Wish} wish @param {{ w: number, h: number }} size @param {Box[]} taken */
  roomFor({ x, y, side, gap, style }, { w, h }, taken) {
    const fixed = style.includes("fixed");
    const turns = fixed || side === null || style.includes("still") ? 1 : TURNS.length;
    const space = 0.3 * this.em;
    /** @type {Box | undefined} */
    let crossed;
    for (let at = 0; at < turns; at++) {
      const u = side === null ? 0 : Math.cos(side + TURNS[at]);
      const v = side === null ? 0 : Math.sin(side + TURNS[at]);
      const l = x + u * gap * this.em + ((clamp(1.4 * u, -1, 1) - 1) * w) / 2;
      const t = y - v * gap * this.em - ((clamp(1.4 * v, -1, 1) + 1) * h) / 2;
      if (l < 0 || t < 0 || l + w > this.width || t + h > this.height) continue;
      /** @type {Box} */
      const place = [l, l + w, t, t + h];
      if (meets(place, taken, space)) continue;
      if (fixed || this.blank(place)) return place;
      crossed ??= place;
    }
    return style.includes("needed") ? crossed : undefined;
  }
}

/** @param {Box} box @param {Box[]} others @param {number} space to keep on each side */
function meets(box, others, space) {
  for (let at = 0; at < others.length; at++) {
    const other = others[at];
    if (box[0] < other[1] + space && box[1] > other[0] - space && box[2] < other[3] && box[3] > other[2])
      return true;
  }
  return false;
}

/** @param {Label} label @param {Wish} wish */
function fill(label, { html, style }) {
  if (label.style !== style) label.element.className = label.style = style;
  if (label.html === html) return;
  if (/[<&]/.test(label.html + html)) label.element.innerHTML = html;
  else write(label.element, html);
  label.html = html;
}
