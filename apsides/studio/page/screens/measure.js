/** A class's measurements, tried on the laws. */

import { checkSize, json, now, written } from "../api.js";
import { dropZone, h, reason, word } from "../dom.js";
import { choiceField, named, textField } from "../fields.js";
import { unflagged } from "../flags.js";
import { live, viewer } from "../viewer.js";
import { TRIAL, fillResults, trialScreen } from "./trial.js";

const EXAMPLES = { interval: "40 ms", centre: "12,5 ; 8", columns: "t=1,x=2,y=3", units: "cm,s", sheet: "" };

/**
 * @param {HTMLElement} root
 * @param {string} [asked] A measurement of the course, or an upload.
 * @param {string} [file] The name of that upload.
 */
export function measure(root, asked = "", file = "") {
  const kept = !file && written(["measurements", asked, "file"]) !== null;
  const subject = kept ? { kind: "figure", id: asked } : { kind: "figure", id: TRIAL, upload: file && asked };
  const setting = (/** @type {string} */ key) => ({
    path: ["measurements", subject.id, key],
    label: word(`measure.${key}`),
    unsaved: !kept,
  });
  const options = [
    ...Object.entries(EXAMPLES).map(([key, text]) =>
      textField({ ...setting(key), placeholder: text && word("example", { text }) }),
    ),
    choiceField({ ...setting("decimal"), choices: named("measure", [null, "comma", "point"]) }),
    choiceField({ ...setting("dates"), choices: named("measure", [null, "day-first", "month-first"]) }),
    choiceField({ ...setting("y_axis"), choices: named("measure", [null, "up", "down"]) }),
  ];
  /** Mark the fields that a message asks for. @param {string} message */
  function point(message) {
    const wanted = options.filter((each) =>
      each.classList.toggle(
        "wanted",
        message.includes(word("flag.field", { field: each.querySelector("label")?.textContent ?? "" })),
      ),
    );
    if (!document.activeElement?.closest(".field")) wanted[0]?.scrollIntoView({ block: "nearest" });
  }
  const picture = viewer(() => subject, word("measure.heading"));
  const results = h("dl");
  const summary = h("div", { class: "results" }, results);
  live(summary, "measured", async (wanted, signal) => {
    /** @type {[string, string][]} */
    const lines = await json("measured", { ...subject, ...wanted }, signal).catch((error) => {
      point(reason(error));
      throw error;
    });
    point("");
    fillResults(
      results,
      lines.map(([name, text]) => [name, unflagged(text)]),
    );
  });
  const zone = dropZone(
    word("measure.drop", { limit: now.course.limits.measurements / 1e6 }),
    "",
    async (dropped) => {
      checkSize(dropped, "measurements");
      const { upload } = await json(`trial?${new URLSearchParams({ name: dropped.name })}`, dropped);
      location.hash = `#measure/${upload}/${encodeURIComponent(dropped.name)}`;
    },
  );
  const current = file ? `${asked}/${encodeURIComponent(file)}` : asked;
  const examples = [["", word("measure.example")], ...(file ? [[current, file]] : [])];
  const name = file.replace(/\.\w+$/, "");
  trialScreen(
    root,
    {
      screen: "measure",
      table: ["measurements", subject.id],
      examples,
      current,
      name,
      upload: subject.upload,
    },
    [picture.element, summary],
    [
      zone,
      h("p", { class: "hint" }, word("measure.formats")),
      h("h2", {}, word("measure.options")),
      ...options,
    ],
  );
}
