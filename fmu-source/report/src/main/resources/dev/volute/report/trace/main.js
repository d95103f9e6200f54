// Starts the page, opens and saves files, and joins the other parts.

import { axesOf } from "#trace/axes.js";
import { warnings } from "#trace/checks.js";
import { Editor } from "#trace/editor.js";
import { onKey } from "#trace/keys.js";
import { drawPanel } from "#trace/panel.js";
import { decode, readFile } from "#trace/picture.js";
import { keepPicture, keepTrace, keptPicture, keptTrace, keyOf } from "#trace/store.js";
import { newTrace, toFile } from "#trace/trace.js";
import { View } from "#trace/view.js";

/** @import { Picture, Trace } from "#trace/trace.js" */

const NOT_KEPT = "This browser will not keep your work over a reload. Save the trace often.";

/** @type {{editor: Editor, picture: Picture, key: string} | undefined} */
let work;
const view = new View(() => work?.editor, showCursor);

/** @type {Pick<Picture, "name" | "url"> | null} The picture that the page was made with. */
const given = JSON.parse(d3.select("#given").text());
const pageKey = `${location.pathname} ${keyOf(given?.url ?? "")}`;

/** @param {string} text */
function say(text) {
  d3.select("#message").text(text);
}

function showCursor() {
  const values = work && axesOf(work.editor.state.trace.ticks)?.valueAt(view.cursor);
  const [flow, ratio] = values?.map((value) => value.toPrecision(4)) ?? [];
  d3.select("#readout").text(values ? `Flow ${flow}, pressure ratio ${ratio}` : "");
}

function next() {
  work?.editor.next();
  view.focus();
}

function draw() {
  if (work) {
    const { editor, key } = work;
    const found = warnings(editor.state.trace);
    view.draw(editor, found);
    drawPanel(editor, found, next);
    showCursor();
    if (!keepTrace(key, editor.state.trace)) {
      say(NOT_KEPT);
    }
  }
}

/**
 * A saved trace replaces the work that the browser has kept for its picture, but that can be undone.
 * @param {Pick<Picture, "name" | "url">} source
 * @param {Trace} [saved]
 */
async function open(source, saved) {
  const { picture, follower } = await decode(source, () => view.scale);
  const key = keyOf(picture.url);
  const editor = new Editor(keptTrace(key) ?? saved ?? newTrace(), follower, draw);
  work = { editor, picture, key };
  if (saved) {
    editor.replace(saved);
  }
  document.title = `Tracing ${picture.name}`;
  d3.select("#name").text(picture.name);
  d3.select("#command").text(`volute build "${fileName(picture)}" --model auto`);
  draw();
  view.show(picture);
  view.focus();
  return picture;
}

/** @param {File | undefined} file */
async function openFile(file) {
  if (file) {
    try {
      const { picture, trace } = await readFile(file);
      say((await keepPicture(pageKey, await open(picture, trace))) ? "" : NOT_KEPT);
    } catch (error) {
      say(`${file.name} cannot be opened. ${/** @type {Error} */ (error).message}`);
    }
  }
}

/** @type {(picture: Picture) => string} */
const fileName = ({ name }) =>
  `${name.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N} ._-]/gu, "_") || "chart"}.trace`;

function save() {
  if (work) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([toFile(work.editor.state.trace, work.picture)]));
    link.download = fileName(work.picture);
    link.click();
  }
}

/** @type {Record<string, () => void>} */
const BUTTONS = {
  open: () => document.getElementById("file")?.click(),
  undo: () => work?.editor.undo(),
  redo: () => work?.editor.redo(),
  "delete-point": () => work?.editor.deleteClick(),
  "zoom-in": () => view.zoomBy(1.5),
  "zoom-out": () => view.zoomBy(1 / 1.5),
  fit: () => view.fit(),
  next,
  save,
};
for (const [id, action] of Object.entries(BUTTONS)) {
  d3.select(`#${id}`).on("click", action);
}
d3.selectAll("button[value]").on("click", function () {
  const part = d3.select(this).property("value");
  work?.editor.activate(part, 0);
  if (part !== "ticks") {
    next();
  }
});
d3.select("#file").on("change", async function () {
  await openFile(d3.select(this).property("files")[0]);
  d3.select(this).property("value", "");
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  openFile(event.dataTransfer?.files[0]);
});
addEventListener("paste", (event) => openFile(event.clipboardData?.files[0]));
addEventListener("keydown", (event) => work && onKey(event, work.editor, view, save));

const first = (await keptPicture(pageKey)) ?? given;
if (first) {
  await open(first).catch((error) => say(error.message));
}
