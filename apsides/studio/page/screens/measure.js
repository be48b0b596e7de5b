/** A class's measurements, tried on the laws. They are only a trial until they are added to the course. */

import { arrange, checkSize, follow, json, now, written } from "../api.js";
import { button, dialog, dropZone, fill, h, word } from "../dom.js";
import { choiceField, draftChanges, named, textField } from "../fields.js";
import { unflagged } from "../flags.js";
import { live, viewer } from "../viewer.js";

const TRIAL = "studio-trial";
const EXAMPLES = { interval: "40 ms", centre: "12,5 ; 8", columns: "t=1,x=2,y=3", units: "cm,s", sheet: "" };

/**
 * @param {HTMLElement} root
 * @param {string} [asked] A measurement of the course, or an upload.
 * @param {string} [file] The name of that upload.
 */
export function measure(root, asked = "", file = "") {
  const isKept = () => !file && written(["measurements", asked, "file"]) !== null;
  const kept = isKept();
  const subject = kept ? { kind: "figure", id: asked } : { kind: "figure", id: TRIAL, upload: file && asked };
  const setting = (/** @type {string} */ key) => ({
    path: ["measurements", subject.id, key],
    label: word(`measure.${key}`),
    unsaved: !kept,
  });
  const picture = viewer(() => subject, word("measure.heading"));
  const [results, links] = [h("dl"), h("p", { class: "links" })];
  const summary = h("div", { class: "results" }, results);
  live(summary, "measured", async (wanted, signal) => {
    /** @type {[string, string][]} */
    const lines = await json("measured", { ...subject, ...wanted }, signal);
    fill(
      results,
      lines.map(([name, text]) => h("div", {}, h("dt", {}, name), h("dd", {}, unflagged(text)))),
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
  function keep() {
    const name = h("input", { type: "text", required: true, value: file.replace(/\.\w+$/, "") });
    dialog(
      word("orbit.keep"),
      [h("label", { class: "field" }, word("item.title"), name)],
      word("plan.add"),
      async () => {
        const values = Object.fromEntries(draftChanges().map(({ path, value }) => [path[2], value]));
        location.hash = `#measure/${await arrange("measurement", { upload: subject.upload, title: name.value, values })}`;
      },
    );
  }
  const action = kept
    ? h("a", { class: "pill", href: `#item/figure/${asked}` }, word("orbit.open"))
    : button(word("orbit.keep"), keep, { class: "pill main", "data-key": "keep" });
  const panel = h(
    "div",
    { class: "panel" },
    zone,
    h("p", { class: "hint" }, word("measure.formats")),
    kept &&
      choiceField({
        path: ["measurements", asked, "clip"],
        label: word("orbit.clip"),
        usual: () => false,
        choices: [
          [true, word("yes")],
          [false, word("no")],
        ],
      }),
    h("h2", {}, word("measure.options")),
    Object.entries(EXAMPLES).map(([key, placeholder]) => textField({ ...setting(key), placeholder })),
    choiceField({ ...setting("decimal"), choices: named("measure", [null, "comma", "point"]) }),
    choiceField({ ...setting("dates"), choices: named("measure", [null, "day-first", "month-first"]) }),
  );
  const stage = h(
    "section",
    { class: "stage" },
    h("header", {}, h("h1", {}, word("measure.heading"))),
    links,
    picture.element,
    summary,
  );
  root.append(stage, h("aside", {}, panel, h("footer", {}, action)));
  follow("course", () => {
    if (kept && !isKept()) return location.replace("#measure");
    const own = Object.values(now.course.items).filter(
      (each) => each.kind === "figure" && each.table[0] === "measurements",
    );
    const link = (/** @type {string} */ id, /** @type {string} */ name) =>
      h("a", { href: `#measure/${id}`, "aria-current": id === asked && "true" }, name);
    const trial = file && h("a", { href: location.hash, "aria-current": "true" }, file);
    fill(
      links,
      link("", word("measure.example")),
      own.map((each) => link(each.id, each.plain)),
      trial,
    );
  });
}
