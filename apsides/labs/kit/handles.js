// What is dragged on a drawing, with a mouse, a finger or the arrow keys.

/** @import { Point } from "./kepler.js" */
/** @import { Bench } from "./bench.js" */
import { course } from "./page.js";
import { clamp, minus, norm, plus } from "./plane.js";

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Gives the function that puts the handles in their places. @param {Bench} bench */
export function addHandles(bench) {
  const grips = Object.entries(bench.lab.handles).map(([name, handle]) => {
    const plot = bench.plots[handle.on];
    const element = plot.element.appendChild(document.createElement("div"));
    element.className = `handle ${handle.role}`;
    element.dataset.handle = name;
    if (!handle.timely) {
      // The slider of time does the others' work for a keyboard.
      element.tabIndex = 0;
      element.title = course.plain[`handle.${name}`];
      element.setAttribute("role", "application");
      element.setAttribute("aria-label", element.title);
      element.setAttribute("aria-describedby", "arrows");
    }
    const pixel = () => plot.pixel(handle.at(bench.now, plot));
    /** @param {Point} to */
    const bring = ([x, y]) => {
      /** @type {Point} */
      const inside = [clamp(x, 8, plot.width - 8), clamp(y, 8, plot.height - 8)];
      bench.change(handle.move(plot.point(inside), bench.now, plot));
      return inside;
    };
    return { handle, plot, element, pixel, bring, look: "", place: "" };
  });

  /** @type {{ grip: (typeof grips)[number], offset: Point, pointer: number } | null} */
  let held = null;
  /** Where the keys have pushed, which in a detent is ahead of the handle. @type {Point | null} */
  let pushed = null;

  for (const { handle, plot, element, pixel, bring } of grips) {
    element.addEventListener("pointerdown", (event) => {
      if (held || event.button) return;
      const { left, top } = plot.element.getBoundingClientRect();
      const under = minus([event.clientX, event.clientY], [left, top]);
      // Handles are as wide as a finger, and may overlap.
      const gap = (/** @type {(typeof grips)[number]} */ each) => norm(minus(each.pixel(), under));
      const grip = grips
        .filter((each) => each.plot === plot && each.look !== "gone")
        .reduce((best, each) => (gap(each) <= gap(best) + 0.5 ? each : best));
      event.preventDefault();
      element.setPointerCapture(event.pointerId);
      grip.element.focus({ preventScroll: true });
      bench.holding = true;
      if (!grip.handle.timely) bench.grasp();
      held = { grip, offset: minus(grip.pixel(), [event.pageX, event.pageY]), pointer: event.pointerId };
      pushed = null;
    });
    element.addEventListener("pointermove", (event) => {
      if (held?.pointer === event.pointerId) held.grip.bring(plus([event.pageX, event.pageY], held.offset));
    });
    element.addEventListener("lostpointercapture", (event) => {
      if (held?.pointer !== event.pointerId) return;
      held = null;
      bench.settle();
    });
    element.addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (!handle.timely) bench.grasp();
      const from = pushed && norm(minus(pushed, pixel())) < 2 * plot.em ? pushed : pixel();
      pushed = bring(plus(from, ARROWS[event.key], event.shiftKey ? 1 : 0.4 * plot.em));
      bench.settle();
    });
    element.addEventListener("blur", () => (pushed = null));
  }

  return () => {
    for (const grip of grips) {
      const { handle, plot, element } = grip;
      const at = handle.at(bench.now, plot);
      const shown = handle.usable(bench.free) && plot.shows(at);
      // One that is gone keeps the pointer until the drag ends.
      const look = shown ? (held?.grip === grip ? "held" : "free") : held ? "faded" : "gone";
      if (look !== grip.look) element.dataset.look = grip.look = look;
      if (!shown) continue;
      plot.labels.cover(plot.x(at), plot.y(at), 0.8 * plot.em);
      const place = `translate(${plot.x(at).toFixed(2)}px,${plot.y(at).toFixed(2)}px)`;
      if (place !== grip.place) element.style.transform = grip.place = place;
    }
  };
}
