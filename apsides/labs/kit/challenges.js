// Predict, then try. A prediction sets the lab up, and the answer is shown once the student has reached the goal.

/** @import { Bench } from "./bench.js" */
import { course, one, write } from "./page.js";

export class Challenges {
  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
    this.cards = [...document.querySelectorAll("details.challenge")].map(
      (card) => /** @type {HTMLDetailsElement} */ (card),
    );
    /** The prediction of each, from 1, or 0. */
    this.guesses = this.cards.map(() => 0);
    this.done = this.cards.map(() => false);
    /** The one being tried, or -1. */
    this.trying = -1;
    this.cards.forEach((card, at) => {
      card.querySelectorAll(".options button").forEach((button, option) => {
        button.addEventListener("click", () => this.predict(at, option + 1));
      });
      one(".again", card).addEventListener("click", () => {
        this.done[at] = false;
        this.predict(at, 0);
        one(".options button", card).focus();
      });
      card.addEventListener("toggle", () => {
        if (card.open) for (const other of this.cards) other.open = other === card;
        else if (this.trying === at) this.predict(at, 0);
      });
    });
  }

  /** @param {string} key */
  free(key) {
    const free = course.challenges[this.trying]?.free;
    return !free || free.includes(key) || !(key in this.bench.lab.parameters);
  }

  /** With no guess, gives the challenge up. @param {number} at @param {number} guess */
  predict(at, guess) {
    if (this.done[at]) return;
    const fresh = guess && this.trying !== at;
    if (this.trying >= 0) this.guesses[this.trying] = 0;
    [this.guesses[at], this.trying] = [guess, guess ? at : -1];
    this.show();
    if (fresh) this.bench.reset(one(".task", this.cards[at]).textContent ?? "");
    else this.bench.settle();
  }

  /** If the goal has just been reached, gives the verdict. */
  check() {
    const at = this.trying;
    const { values } = this.bench.now;
    const goal = Object.entries(course.challenges[at]?.goal ?? {});
    if (at < 0 || !goal.every(([key, [low, high]]) => values[key] >= low && values[key] <= high)) return "";
    [this.done[at], this.trying] = [true, -1];
    this.show(at);
    return one(".result", this.cards[at]).textContent ?? "";
  }

  /** @param {number} ended the challenge that has just been met */
  show(ended = -1) {
    this.cards.forEach((card, at) => {
      const [guess, { answer }] = [this.guesses[at], course.challenges[at]];
      card.dataset.stage = this.done[at] ? (guess === answer ? "right" : "wrong") : guess ? "try" : "predict";
      write(one(".verdict", card), this.done[at] ? course.plain[`challenge.${card.dataset.stage}`] : "");
      card.querySelectorAll(".options button").forEach((button, option) => {
        button.ariaPressed = String(option + 1 === guess);
        button.ariaDisabled = String(this.done[at]);
        button.classList.toggle("answer", this.done[at] && option + 1 === answer);
      });
    });
    // On a narrow screen the cards are far below the drawing.
    const card = this.cards[Math.max(this.trying, ended)];
    one("#reminder").hidden = !card;
    if (card) one("#reminder").innerHTML = one(ended < 0 ? ".task" : ".verdict", card).innerHTML;
    if (card && ended >= 0) one("#reminder").append(` ${course.plain["challenge.why"]}`);
  }

  /** Such as "2x-1-0": the predictions, with an x for a challenge that was met. */
  get progress() {
    return this.guesses.some(Boolean)
      ? this.guesses.map((guess, at) => guess + (this.done[at] ? "x" : "")).join("-")
      : "";
  }

  set progress(text) {
    const marks = this.cards.map((_, at) => /^([1-3])(x?)$/.exec(text.split("-")[at] ?? ""));
    this.done = marks.map((mark) => Boolean(mark?.[2]));
    this.trying = marks.findIndex((mark) => mark && !mark[2]);
    this.guesses = marks.map((mark, at) => (mark && (mark[2] || at === this.trying) ? Number(mark[1]) : 0));
    const open = this.trying >= 0 ? this.trying : this.done.indexOf(false);
    for (const [at, card] of this.cards.entries()) card.open = at === open;
    this.show();
  }
}
