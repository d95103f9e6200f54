// Starts the page, opens and saves files, and joins the other parts.

import { axesOf } from "#trace/axes.js";
import { warnings } from "#trace/checks.js";
import { Editor } from "#trace/editor.js";
import { onKey } from "#trace/keys.js";
import { drawPanel } from "#trace/panel.js";
import { decode, readFile } from "#trace/picture.js";
import { keepPicture, keepTrace, keptPictures, keptTrace, keyOf } from "#trace/store.js";
import { PARTS, hasHousings, isBegun, newTrace, toFile } from "#trace/trace.js";
import { View } from "#trace/view.js";

/** @import { Picture, Source, Trace } from "#trace/trace.js" */

const NOT_KEPT = "This browser will not keep your work over a reload. Save the trace often.";

/** @type {{editor: Editor, picture: Picture, key: string, kept: Trace} | undefined} */
let work;
const view = new View(() => work?.editor, showCursor);

/** @type {Source | null} The picture that the page was made with. */
const given = JSON.parse(d3.select("#given").text());
const pageKey = `${location.pathname} ${keyOf(given?.url ?? "")}`;

/** @param {string} text */
function say(text) {
  d3.select("#message").text(text);
}

function showCursor() {
  const values = work && axesOf(work.editor.state.trace.ticks)?.valueAt(view.cursor);
  const shown = values?.map((value) => value.toPrecision(4)) ?? [];
  const [flow, ratio] = work?.editor.state.trace.machine ? shown.reverse() : shown;
  d3.select("#readout").text(values ? `Flow ${flow}, pressure ratio ${ratio}` : "");
}

function next() {
  work?.editor.next();
  view.focus();
}

function draw() {
  if (work) {
    const { editor, picture, key, kept } = work;
    const { trace } = editor.state;
    const found = warnings(trace, editor.follower.gap);
    view.draw(editor, found);
    drawPanel(editor, found, next);
    showCursor();
    const housing = hasHousings(trace) ? ` --map "${trace.lines[0].label}"` : "";
    d3.select("#command").text(
      `volute build "${fileName(picture)}" ${trace.machine ? `--turbine${housing}` : "--model auto"}`,
    );
    work.kept = trace;
    if (trace !== kept && !keepTrace(key, trace)) {
      say(NOT_KEPT);
    }
  }
}

/** Takes over what another tab has done to this picture's trace. */
function catchUp() {
  const trace = work && keptTrace(work.key);
  if (work && trace && JSON.stringify(trace) !== JSON.stringify(work.kept)) {
    work.kept = trace;
    work.editor.replace(trace);
  }
}

/**
 * A saved trace never replaces other work on its picture. It then becomes a chart of its own.
 * @param {Source} source
 * @param {Trace} [saved]
 */
async function open(source, saved) {
  const { picture, follower } = await decode(source, () => view.scale);
  let key = source.key ?? keyOf(picture.url);
  const kept = keptTrace(key);
  /** @type {(trace: Trace) => string} */
  const asSaved = (trace) => toFile(trace, { ...picture, url: "" });
  if (
    saved &&
    kept &&
    asSaved(saved) !== asSaved(kept) &&
    PARTS.some((part) => kept[part].some(isBegun))
  ) {
    key += ` ${keyOf(asSaved(saved))}`;
    picture.name = `Saved ${picture.name}`;
  }
  const trace =
    (kept && key === keyOf(picture.url) ? saved : undefined) ??
    keptTrace(key) ??
    saved ??
    newTrace();
  work = { editor: new Editor(trace, follower, draw), picture, key, kept: trace };
  document.title = `Tracing ${picture.name}`;
  view.show(picture);
  draw();
  view.fit();
  view.focus();
  const isKept = keepTrace(key, trace) && (await keepPicture(pageKey, key, picture));
  say(isKept ? "" : NOT_KEPT);
  await listCharts(picture);
}

/** @param {Picture} shown */
async function listCharts(shown) {
  const kept = await keptPictures(pageKey);
  /** @type {Source[]} */
  const charts = kept.length > 0 ? kept : [shown, given ?? []].flat();
  d3.select("#name").text(shown.name);
  d3.select("#charts")
    .property("hidden", charts.length < 2)
    .on("change", () => open(charts[d3.select("#charts").property("selectedIndex")]))
    .selectAll("option")
    .data(charts)
    .join("option")
    .text(({ name, opened }) => `${name}, ${new Date(opened ?? Date.now()).toLocaleString()}`)
    .property("selected", (_, i) => i === 0);
}

/** @param {File | undefined} file */
async function openFile(file) {
  if (file) {
    try {
      const { picture, trace } = await readFile(file);
      await open(picture, trace);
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

for (const event of ["storage", "focus", "pointerdown", "keydown"]) {
  addEventListener(event, catchUp, { capture: true });
}

const first = (await keptPictures(pageKey))[0] ?? given;
if (first) {
  await open(first).catch((error) => say(error.message));
}
