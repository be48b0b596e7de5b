/** Messages are worded for the command line. The page has fields in place of its flags. */

import { word } from "./dom.js";

const FIELD =
  /--(interval|centre|columns|units|sheet|decimal|dates)\b(?: (?:"([^"]*)"|([\w=,-]*\w)(?: \(\w+\))?))?/g;
const SENTENCE = /\S.*?(?:\.(?=\s)|$)/gm;

/**
 * The message with the name of a field for each flag that has one, and the page's own remedy for the others.
 * @param {string} message
 */
export function unflagged(message) {
  return message
    .replace(FIELD, (_, flag, quoted, bare) => {
      const [field, value] = [word(`measure.${flag}`), quoted ?? bare];
      if (!value) return word("flag.field", { field });
      return word("flag.value", { field, value: word(`measure.${value}`, {}, value) });
    })
    .replace(SENTENCE, (sentence) => {
      const flags = [...sentence.matchAll(/ --([a-z]+)/g)].map((found) => found[1]);
      return word(`remedy.${flags.join("_")}`, {}, "") || sentence;
    });
}
