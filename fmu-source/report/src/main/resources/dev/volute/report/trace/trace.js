// A trace, as it is saved. TraceFile.java reads the same keys, and docs/tracing.md describes them.

/** @import { Point } from "#trace/geometry.js" */

/**
 * @typedef {object} Mark A tick, a speed line or a contour.
 * @property {string} label the number that the chart prints beside it, as the user typed it
 * @property {Point[]} clicks
 * @property {Point[]} path where the clicks led on the ink
 */

/**
 * @typedef {object} Trace
 * @property {"turbine"} [machine] left out for a compressor
 * @property {Mark[]} ticks two on the level axis, and then two on the upright one
 * @property {Mark[]} lines
 * @property {Mark[]} contours
 * @property {Record<string, string>} settings the units and the reference conditions, as typed
 */

/** @typedef {"ticks" | "lines" | "contours"} Part */
/**
 * A picture that can be opened. One that is traced in several ways has a key for each.
 * @typedef {{name: string, url: string, key?: string, opened?: number}} Source
 */
/** @typedef {{name: string, url: string, width: number, height: number}} Picture */

/** A trace that uses nothing of this version is saved as version 1, which every release reads. */
const VERSION = 2;

/** @type {Part[]} */
export const PARTS = ["ticks", "lines", "contours"];

/** @type {() => Mark} */
export const newMark = () => ({ label: "", clicks: [], path: [] });

/** @type {(mark: Mark) => boolean} */
export const isBegun = (mark) => mark.clicks.length > 0 || mark.label.trim() !== "";

/** @type {(trace: Trace) => boolean} Whether each curve is a housing's, and has a name and no speed. */
export const hasHousings = (trace) => trace.settings.speed_unit === "";

/** @type {() => Trace} */
export const newTrace = () => ({
  ticks: [newMark(), newMark(), newMark(), newMark()],
  lines: [newMark()],
  contours: [newMark()],
  settings: { flow_unit: "", speed_unit: "rpm", diameter_mm: "", t_ref_k: "", p_ref_kpa: "" },
});

/**
 * Reads a typed number, or gives NaN. A comma is a decimal mark.
 * @param {string} text
 */
export function numberOf(text) {
  const plain = text.replace(/[\s%]/g, "").replace(",", ".");
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/**
 * Reads a curve's number. A speed in rpm may have its thousands set off, as in 84,200.
 * @type {(trace: Trace, part: Part, label: string) => number}
 */
export const valueOf = ({ settings }, part, label) =>
  part === "lines" &&
  settings.speed_unit.startsWith("rpm") &&
  /^\s*[1-9]\d{0,2}[.,]\d{3}\s*$/.test(label)
    ? Number(label.replace(/\D/g, ""))
    : numberOf(label);

/** @type {(trace: Trace, part: Part, index: number) => string} */
export function nameOf(trace, part, index) {
  const line = hasHousings(trace) ? "Curve" : "Speed line";
  return part === "ticks"
    ? `${index < 2 === !trace.machine ? "Flow" : "Ratio"} tick ${(index % 2) + 1}`
    : `${part === "lines" ? line : "Contour"} ${index + 1}`;
}

/** @type {(trace: Trace, picture: Picture) => boolean} */
const isOfVersion1 = ({ machine, settings }, { url }) =>
  !machine &&
  /^data:image\/(png|jpeg)/.test(url) &&
  !("peak_efficiency" in settings) &&
  !/\p{L}|°/u.test(settings.diameter_mm + settings.t_ref_k + settings.p_ref_kpa);

/** @type {(trace: Trace, picture: Picture) => string} */
export const toFile = (trace, picture) =>
  JSON.stringify(
    { volute_trace: isOfVersion1(trace, picture) ? 1 : VERSION, ...trace, picture },
    (_, value) => (typeof value === "number" ? Math.round(100 * value) / 100 : value),
  );

/**
 * @param {string} text
 * @returns {{trace: Trace, picture: Picture}}
 */
export function fromFile(text) {
  let saved;
  try {
    saved = JSON.parse(text);
  } catch {
    throw new Error("It is neither a picture that this browser shows, nor a whole saved trace.");
  }
  if (saved?.volute_trace > VERSION) {
    throw new Error("A newer Volute saved this trace. Open it in a page from that version.");
  }
  const { volute_trace: version, picture, ...trace } = saved ?? {};
  if (
    ![1, VERSION].includes(version) ||
    !isTrace(trace) ||
    typeof picture?.name !== "string" ||
    !/^data:image\/[\w+]+;base64,/.test(picture.url)
  ) {
    throw new Error("It is not a trace that this page saved, or it is damaged.");
  }
  return { trace, picture };
}

/** @type {(trace: any) => boolean} */
export function isTrace(trace) {
  /** @type {(list: any, holds: (item: any) => boolean) => boolean} */
  const all = (list, holds) => Array.isArray(list) && list.length > 0 && list.every(holds);
  /** @type {(list: any) => boolean} */
  const arePoints = (list) =>
    Array.isArray(list) && list.every((point) => all(point, Number.isFinite) && point.length === 2);
  /** @type {(mark: any) => boolean} */
  const isMark = (mark) =>
    typeof mark?.label === "string" && arePoints(mark.clicks) && arePoints(mark.path);
  return (
    PARTS.every((part) => all(trace?.[part], isMark)) &&
    trace.ticks.length === 4 &&
    Object.keys(newTrace().settings).every((key) => typeof trace.settings?.[key] === "string")
  );
}
