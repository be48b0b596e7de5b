/** Messages are worded for the command line. The page has fields in place of its flags. */

import { word } from "./dom.js";

const FIELD =
  /--(interval|centre|columns|units|sheet|decimal|dates|y-axis)\b(?: (?:"([^"]*)"|([\w=,-]*\w)(?: \(\w+\))?))?/g;
const SENTENCE = /\S.*?(?:\.(?=\s)|$)/gm;
const COMMAND = /(?: --|\bapsides (?=list|doctor))([a-z]+)/g;
const POINTER = /\n {4}(.*)\n {4}( *)\^$/; // a formula, and a caret under its mistake

/**
 * The message with the name of a field for each flag that has one, and the page's own remedy for the others.
 * @param {string} message
 */
export function unflagged(message) {
  return message
    .replace(POINTER, (_, formula, before) => {
      const rest = formula.slice(before.length).trim();
      return ` ${word(rest ? "flag.from" : "flag.end", { rest })}`;
    })
    .replace(FIELD, (_, flag, quoted, bare) => {
      const [field, value] = [word(`measure.${flag.replace("-", "_")}`), quoted ?? bare];
      if (!value) return word("flag.field", { field });
      return word("flag.value", { field, value: word(`measure.${value}`, {}, value) });
    })
    .replace(SENTENCE, (sentence) => {
      const flags = [...sentence.matchAll(COMMAND)].map((found) => found[1]);
      return word(`remedy.${flags.join("_")}`, {}, "") || sentence;
    });
}
