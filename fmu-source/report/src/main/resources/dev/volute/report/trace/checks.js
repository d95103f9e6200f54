// What a trace still lacks, and what looks wrong in it.

import { axesOf } from "#trace/axes.js";
import { crossings, resample } from "#trace/geometry.js";
import { PARTS, isBegun, hasHousings, nameOf, numberOf, valueOf } from "#trace/trace.js";

/** @import { Follower } from "#trace/editor.js" */
/** @import { Point } from "#trace/geometry.js" */
/** @import { Part, Trace } from "#trace/trace.js" */

/** @typedef {{text: string, at?: Point}} Warning */

const MOST_SKEW_DEGREES = 1.5;

/** @type {(trace: Trace, part: Part) => {name: string, value: number, path: Point[]}[]} */
const drawn = (trace, part) =>
  trace[part]
    .map(({ label, path }, i) => ({
      name: nameOf(trace, part, i),
      value: valueOf(trace, part, label),
      path,
    }))
    .filter(({ path }) => path.length > 1);

/**
 * Returns what must be done before Volute can read the trace.
 * @param {Trace} trace
 */
export function missing(trace) {
  const { flow_unit: flowUnit, speed_unit: speedUnit, diameter_mm: diameter } = trace.settings;
  const marks = PARTS.slice(0, trace.machine ? 2 : 3).flatMap((part) =>
    trace[part].flatMap((mark, i) => {
      const leastClicks = part === "ticks" ? 1 : 2;
      if (part !== "ticks" && !isBegun(mark)) {
        return [];
      } else if (mark.clicks.length < leastClicks) {
        return [
          `${nameOf(trace, part, i)} needs ${part === "ticks" ? "a click" : "two or more clicks"}.`,
        ];
      } else if (part === "lines" && hasHousings(trace)) {
        return mark.label.trim() ? [] : [`${nameOf(trace, part, i)} needs its housing's name.`];
      }
      return Number.isNaN(numberOf(mark.label))
        ? [`${nameOf(trace, part, i)} needs its number.`]
        : [];
    }),
  );
  const levels = new Set(drawn(trace, "contours").map(({ value }) => value));
  return [
    ...marks,
    flowUnit === "" && "Choose the unit of flow.",
    (trace.machine || speedUnit.endsWith("/s")) &&
      !(parseFloat(diameter) > 0) &&
      (trace.machine ? "Give the wheel's diameter." : "Tip speeds need the wheel's diameter."),
    trace.machine && !trace.settings.peak_efficiency && "Give the peak efficiency.",
    trace.machine &&
      !flowUnit.includes("sqrt") &&
      !trace.settings.t_ref_k &&
      "Give the temperature that the flow is corrected to.",
    drawn(trace, "lines").length < (hasHousings(trace) ? 1 : 2) &&
      (hasHousings(trace) ? "Trace a curve." : "Trace at least two speed lines."),
    !trace.machine && levels.size < 2 && "Trace contours of at least two efficiencies.",
  ].filter((text) => typeof text === "string");
}

/**
 * A turbine's curves may cross, and come in any order.
 * @param {Trace} trace
 * @param {Follower["gap"]} gap
 * @returns {Warning[]}
 */
export function warnings(trace, gap) {
  const ofValues = [
    ...ofAxes(trace),
    ...ofReference(trace),
    ...(hasHousings(trace) ? [] : ofLabels(trace)),
    ...(trace.machine ? [] : ofOrder(trace)),
  ];
  return [
    ...ofValues.map((text) => ({ text })),
    ...(trace.machine ? [] : [...ofCrossings(trace, "lines"), ...ofCrossings(trace, "contours")]),
    ...[...drawn(trace, "lines"), ...drawn(trace, "contours")]
      .map(({ name, path }) => ({
        text: `${name} leaves the ink. Shift-click the curve there.`,
        at: gap(path),
      }))
      .filter(({ at }) => at),
  ];
}

/**
 * Charts print 545 °R and 28.4 inHg, which are easily typed without their units.
 * @param {Trace} trace
 */
function ofReference({ machine, settings }) {
  const [kelvin, kilopascal] = [settings.t_ref_k, settings.p_ref_kpa].map(numberOf);
  const isRankine = kelvin > 515 && kelvin < 548;
  return [
    (kelvin < 250 || isRankine || (kelvin > 330 && !machine)) &&
      `${kelvin} K is an unusual reference. If the chart has another unit, type it too, as in "${kelvin} ${isRankine ? "°R" : kelvin > 45 ? "°F" : "°C"}".`,
    (kilopascal < 80 || kilopascal > 110) &&
      `${kilopascal} kPa is an unusual reference. If the chart has another unit, type it too, as in "28.4 inHg".`,
  ].filter((text) => text !== false);
}

/** @param {Trace} trace */
function ofAxes({ ticks }) {
  const axes = axesOf(ticks);
  if (!axes) {
    const areSet = ticks.every(({ path, label }) => path.length > 0 && !isNaN(numberOf(label)));
    return areSet ? ["The two ticks of an axis need different places and numbers."] : [];
  } else if (axes.skew > MOST_SKEW_DEGREES) {
    return ["The axes are not at a right angle. Put both ticks of an axis on the axis itself."];
  }
  return axes.isUpright ? [] : ["One axis runs backwards. Check the ticks' numbers."];
}

/** @param {Trace} trace */
function ofLabels(trace) {
  const leastSpeed = trace.settings.speed_unit === "rpm" ? 1000 : 1;
  return [
    ...drawn(trace, "lines")
      .filter(({ value }) => value < leastSpeed)
      .map(({ name, value }) => `${name} has a speed of only ${value}. Check it and its unit.`),
    ...drawn(trace, "contours")
      .filter(({ value }) => value < 0.2 || (value >= 1 && value < 20) || value >= 100)
      .map(({ name }) => `${name} needs an efficiency, such as 74 or 0.74.`),
  ];
}

/**
 * A faster line reaches a higher pressure ratio.
 * @param {Trace} trace
 */
function ofOrder(trace) {
  const axes = axesOf(trace.ticks);
  const lines = drawn(trace, "lines")
    .filter(({ value }) => !Number.isNaN(value))
    .map((line) => ({
      ...line,
      top: Math.max(...line.path.map((pixel) => axes?.valueAt(pixel)[1] ?? -pixel[1])),
    }))
    .sort((a, b) => a.top - b.top);
  return lines
    .slice(1)
    .map((line, i) => [lines[i], line])
    .filter(([lower, upper]) => upper.value <= lower.value)
    .map(
      ([lower, upper]) =>
        `${upper.name} lies above ${lower.name.toLowerCase()}, but is not faster.`,
    );
}

/**
 * Curves often end on one another, so their ends are left out. Arcs of one contour may overlap.
 * @param {Trace} trace
 * @param {Part} part
 */
function ofCrossings(trace, part) {
  const curves = drawn(trace, part).map((curve) => ({
    ...curve,
    path: resample(curve.path, 6).slice(1, -1),
  }));
  return curves.flatMap((curve, i) =>
    curves
      .slice(0, i)
      .filter((other) => part === "lines" || other.value !== curve.value)
      .flatMap((other) =>
        crossings(curve.path, other.path)
          .slice(0, 1)
          .map((at) => ({ text: `${curve.name} crosses ${other.name.toLowerCase()}.`, at })),
      ),
  );
}
