// A lab at work: its state, its clock, its address and its description.

/** @import { Lab, State } from "./model.js" */
import { Challenges } from "./challenges.js";
import { addControls } from "./controls.js";
import { addHandles } from "./handles.js";
import { changed, initial, moment } from "./model.js";
import { course, measured, one, write } from "./page.js";
import { drawEnergy, drawNote, drawScale, energyBox } from "./pictures.js";
import { Plot } from "./plot.js";

const PATIENCE = 350; // ms of rest before the address and the description follow: Safari limits changes of address

export class Bench {
  /** @param {Lab} lab */
  constructor(lab) {
    for (const mode of ["slide", "preview"])
      document.documentElement.classList.toggle(mode, location.search === `?${mode}`);
    this.lab = lab;
    this.plots = { orbit: new Plot("#orbit"), energy: new Plot("#energy"), strip: new Plot("#strip") };
    this.now = moment(lab, initial(lab), this.plots.orbit);
    this.playing = this.holding = false;
    this.pace = 1;
    this.frame = this.timer = this.last = 0;
    this.news = "";
    this.challenges = new Challenges(this);
    this.free = (/** @type {string} */ key) => this.challenges.free(key);
    this.updates = [addControls(this), addHandles(this)];

    const resized = new ResizeObserver(() => {
      for (const plot of Object.values(this.plots)) plot.measure();
      this.show(this.now.state);
      this.draw();
    });
    for (const plot of Object.values(this.plots)) resized.observe(plot.element);
    addEventListener("hashchange", () => this.load());
    one("#reminder").addEventListener("click", () => one("#challenges").scrollIntoView());
    this.load();
    Object.assign(window, { bench: this }); // for the console, the tests and the benchmark
  }

  /** @param {State} state */
  show(state) {
    this.now = moment(this.lab, state, this.plots.orbit);
    const { diagram } = this.lab;
    this.plots.energy.frame(energyBox(diagram, this.now), [2.9, 0.7, 1.4, 0.4]);
    this.frame ||= requestAnimationFrame((time) => this.tick(time));
  }

  /** Makes those of the changes that no challenge forbids. @param {State} changes */
  change(changes) {
    const allowed = Object.fromEntries(Object.entries(changes).filter(([key]) => this.free(key)));
    this.show(changed(this.lab, this.now.state, allowed));
  }

  /** A hand is about to change a launch. The present becomes its start, unless a challenge holds that. */
  grasp() {
    if (!(this.now.launched && this.now.state.t)) return;
    const start = this.free("r0") && this.now.state.t < this.now.impact ? this.lab.relaunch?.(this.now) : {};
    this.show(changed(this.lab, this.now.state, { ...start, t: 0 }, true));
  }

  /** A gesture has ended. A goal counts only now, and not as a drag sweeps past it. */
  settle(news = "") {
    this.holding = false;
    this.news = this.challenges.check() || news || this.news;
    this.show(this.now.state);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.publish(), PATIENCE);
  }

  toggle() {
    const { state, span } = this.now;
    this.playing = !this.playing;
    this.last = 0;
    if (this.playing && this.ended) this.show({ ...state, t: span[0] });
    this.settle();
  }

  /** Back to the start of the lab, or of the challenge being tried. */
  reset(news = "") {
    this.playing = false;
    this.show({ ...initial(this.lab), ...course.challenges[this.challenges.trying]?.start });
    if (news && one("#reminder").offsetHeight) one("main").scrollIntoView();
    this.settle(news);
  }

  /** Whether the body has landed, or has left for good. */
  get ended() {
    const { state, values, span, impact } = this.now;
    return state.t >= (values.T < Infinity || impact < Infinity ? impact : span[1]);
  }

  /** @param {number} time in ms */
  tick(time) {
    this.frame = 0;
    const seconds = this.last && Math.min(time - this.last, 100) / 1000;
    this.last = this.playing ? time : 0;
    if (this.playing) this.advance(this.holding ? 0 : seconds * this.pace);
    this.draw();
  }

  /** @param {number} seconds */
  advance(seconds) {
    const { state, values, position, scale } = this.now;
    const { orbit } = this.plots;
    // Out of sight, nobody wants to wait.
    const hurry = orbit.shows(position) ? 1 : 4 * Math.max(1, values.r / orbit.reach) ** 1.5;
    // A fast clock takes several steps, so as not to miss a goal.
    const steps = this.challenges.trying < 0 ? 1 : Math.ceil(60 * seconds) || 1;
    for (let step = 1; step <= steps && this.playing; step++) {
      this.show({ ...state, t: state.t + (step / steps) * seconds * hurry * this.lab.pace * scale });
      const verdict = this.holding ? "" : this.challenges.check();
      if (verdict || (this.ended && !this.holding)) {
        this.playing = false;
        this.settle(verdict);
      }
    }
  }

  draw() {
    const { lab, now, plots } = this;
    plots.orbit.draw(() => {
      drawNote(plots.orbit, this.playing && !plots.orbit.shows(now.position) ? "hurry" : "note");
      lab.draw.orbit?.(plots.orbit, now);
      drawScale(plots.orbit);
    });
    plots.energy.draw(() => {
      drawEnergy(plots.energy, now, energyBox(lab.diagram, now), () => lab.draw.energy?.(plots.energy, now));
    });
    plots.strip.draw(() => lab.draw.strip?.(plots.strip, now));
    for (const update of this.updates) update();
    for (const plot of Object.values(plots)) plot.labels.place();
  }

  /** The state in words. */
  describe() {
    const { kind, values, impact, state } = this.now;
    const fate =
      state.t >= impact ? "landed" : impact < Infinity ? "collision" : values.T < Infinity ? "bound" : "free";
    const sentences = [`kind`, fate, ...(fate === "landed" ? [] : ["now"]), "own"].map(
      (key) => course.plain[`said.${key}`],
    );
    return sentences
      .join(" ")
      .replace(/\{(\w+)\}/g, (_, key) =>
        key === "kind" ? course.plain[`kind.${kind}`] : measured(key, values[key], true),
      );
  }

  publish() {
    write(one("#description"), `${this.news} ${this.describe()}`.trim());
    this.news = "";
    const start = initial(this.lab);
    const pairs = Object.entries(this.now.state)
      .filter(([key, value]) => Math.abs(value - start[key]) > 1e-12)
      .map(([key, value]) => [key, String(Number(value.toPrecision(12)))]);
    const { progress } = this.challenges;
    const address = new URLSearchParams(progress ? [...pairs, ["challenges", progress]] : pairs);
    try {
      history.replaceState(null, "", `#${address}`);
    } catch {
      // A sandboxed frame has no address of its own.
    }
  }

  /** What the address lacks, or holds wrongly, has its usual value. */
  load() {
    const address = new URLSearchParams(location.hash.slice(1));
    const pairs = [...address].map(([key, text]) => [
      key,
      text.trim() ? Number(text.replace(",", ".")) : Number.NaN,
    ]);
    clearTimeout(this.timer);
    this.playing = false;
    this.challenges.progress = address.get("challenges") ?? "";
    this.show(changed(this.lab, initial(this.lab), Object.fromEntries(pairs), true));
    write(one("#description"), this.describe());
  }
}
