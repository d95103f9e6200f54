import assert from "node:assert/strict";
import test from "node:test";
import { axesOf } from "#trace/axes.js";
import { missing, warnings } from "#trace/checks.js";
import { Editor } from "#trace/editor.js";
import { distance, resample } from "#trace/geometry.js";
import { fromFile, newTrace, numberOf, toFile } from "#trace/trace.js";

const mark = (label, ...path) => ({ label, clicks: path, path });
const PICTURE = { name: "<b>.png", url: "data:image/png;base64,AA==", width: 500, height: 500 };

/** The axes are turned by the angle of a 3-4-5 triangle, with 50 pixels for each unit. */
const finished = () => ({
  ticks: [
    mark("0", [100, 400]),
    mark("2", [180, 340]),
    mark("1", [100, 400]),
    mark("3", [40, 320]),
  ],
  lines: [mark("60000", [100, 300], [300, 300]), mark("90000", [100, 200], [300, 200])],
  contours: [mark("70", [150, 100], [150, 400]), mark("0,74", [200, 100], [200, 400])],
  settings: { ...newTrace().settings, flow_unit: "kg/s" },
});

const textsOf = (trace) =>
  warnings(trace, () => undefined)
    .map(({ text }) => text)
    .join(" ");

test("rotated axes give a pixel's values", () => {
  assert.ok(distance(axesOf(finished().ticks).valueAt([110, 330]), [1, 2]) < 1e-12);
});

test("numbers may have a decimal comma, spaces or a per cent sign", () => {
  assert.deepEqual(["0,74", "60 000", "74 %", "", "1e3", "1,2,3"].map(numberOf), [
    0.74,
    60000,
    74,
    NaN,
    NaN,
    NaN,
  ]);
});

test("a finished trace lacks nothing, and an unfinished one says what", () => {
  const trace = finished();
  assert.deepEqual([missing(trace), warnings(trace, () => undefined)], [[], []]);
  trace.lines[1].label = "";
  trace.settings.speed_unit = "m/s";
  assert.deepEqual(missing(trace), [
    "Speed line 2 needs its number.",
    "Tip speeds need the wheel's diameter.",
  ]);
});

test("each kind of slip is warned of", () => {
  for (const [part, index, wrong, text] of [
    ["lines", 1, mark("50000", [100, 200], [300, 200]), /line 2 lies above speed line 1/],
    ["lines", 1, mark("90000", [100, 200], [300, 390]), /line 2 crosses speed line 1/],
    ["lines", 0, mark("60,0", [100, 300], [300, 300]), /a speed of only 60/],
    ["contours", 1, mark("7.4", [200, 100], [200, 400]), /needs an efficiency/],
    ["ticks", 1, mark("2", [180, 360]), /right angle/],
    ["ticks", 1, mark("-2", [180, 340]), /backwards/],
    ["ticks", 1, mark("0", [180, 340]), /different places and numbers/],
  ]) {
    const trace = finished();
    trace[part][index] = wrong;
    assert.match(textsOf(trace), text);
  }
});

test("a speed's thousands may be set off, and a reference in °R is questioned", () => {
  const trace = finished();
  trace.lines[1].label = "84,200";
  assert.equal(textsOf(trace), "");
  trace.settings.t_ref_k = "545";
  assert.match(textsOf(trace), /as in "545 °R"/);
  trace.settings.t_ref_k = "545 °R";
  assert.equal(textsOf(trace), "");
  assert.match(toFile(trace, PICTURE), /"volute_trace":2/);
});

test("a saved trace opens again, and any other file is refused", () => {
  const text = toFile(finished(), PICTURE);
  assert.deepEqual(fromFile(text), { trace: finished(), picture: PICTURE });
  assert.throws(() => fromFile(text.slice(0, -9)), /whole saved trace/);
  assert.throws(() => fromFile("null"), /not a trace/);
  assert.throws(() => fromFile(text.replace("data:", "https:")), /damaged/);
  assert.throws(() => fromFile(text.replace("[100,400]", "[100]")), /damaged/);
  assert.throws(() => fromFile(text.replace('"volute_trace":1', '"volute_trace":3')), /newer/);
});

const editorOf = (trace) =>
  new Editor(trace, { curve: (clicks) => resample(clicks, 1), tick: (click) => click }, () => {});

test("ticks are placed one after the other", () => {
  const editor = editorOf(newTrace());
  editor.add([1, 1]);
  editor.add([2, 2]);
  assert.deepEqual(
    editor.state.trace.ticks.map((tick) => tick.path),
    [[[1, 1]], [[2, 2]], [], []],
  );
});

test("a click moves no finished tick, and selects a curve unless one is being drawn", () => {
  const editor = editorOf(finished());
  editor.click([5, 5], 3);
  assert.deepEqual(editor.state.trace, finished());
  editor.activate("lines", 1);
  editor.move(1, [310, 200]);
  editor.next();
  editor.click([200, 201], 3);
  assert.equal(editor.state.index, 1);
  editor.click([320, 200], 3);
  assert.equal(editor.mark.clicks.length, 3);
});

test("a click goes in where it belongs, and every change can be undone and redone", () => {
  const editor = editorOf(finished());
  editor.activate("lines", 0);
  editor.add([400, 350]);
  editor.insert([350, 320]);
  assert.deepEqual(
    editor.mark.clicks.map(([x]) => x),
    [100, 300, 350, 400],
  );
  editor.deleteCurve(1);
  const last = editor.state.trace;
  while (editor.canUndo) {
    editor.undo();
  }
  assert.deepEqual(editor.state.trace, finished());
  while (editor.canRedo) {
    editor.redo();
  }
  assert.deepEqual(editor.state.trace, last);
});
