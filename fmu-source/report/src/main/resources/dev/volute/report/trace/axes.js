// From pixels to the chart's values. Each axis has its own direction, so a scan may be rotated.

import { along, cross, dot, heading, minus } from "#trace/geometry.js";
import { numberOf } from "#trace/trace.js";

/** @import { Point } from "#trace/geometry.js" */
/** @import { Mark } from "#trace/trace.js" */

/**
 * Returns nothing until the four ticks are placed and make two axes.
 * @param {Mark[]} ticks
 */
export function axesOf(ticks) {
  const [x1, x2, y1, y2] = ticks.map((tick) => ({ at: tick.path[0], value: numberOf(tick.label) }));
  if ([x1, x2, y1, y2].some(({ at, value }) => !at || Number.isNaN(value))) {
    return undefined;
  }
  const across = minus(x2.at, x1.at);
  const up = minus(y2.at, y1.at);
  const area = cross(across, up);
  if (area === 0 || x1.value === x2.value || y1.value === y2.value) {
    return undefined;
  }
  const cosine = dot(heading(x1.at, x2.at), heading(y1.at, y2.at));
  /** @type {(pixel: Point) => Point} Gives the values on the level and on the upright axis. */
  const valueAt = (pixel) => [
    x1.value + ((x2.value - x1.value) * cross(minus(pixel, x1.at), up)) / area,
    y1.value + ((y2.value - y1.value) * cross(across, minus(pixel, y1.at))) / area,
  ];
  const axes = [
    { from: x1, to: x2, way: across, side: up },
    { from: y1, to: y2, way: up, side: across },
  ];
  return {
    valueAt,
    /** @type {(size: Point) => {value: number, at: Point, ends: Point[]}[]} Gives the lines at round values. */
    grid: (size) =>
      axes.flatMap(({ from, to, way, side }, axis) =>
        d3.ticks(valueAt([0, size[1]])[axis], valueAt([size[0], 0])[axis], 10).map((value) => {
          const at = along(from.at, way, (value - from.value) / (to.value - from.value));
          return {
            value,
            at,
            ends: [0, size[1 - axis]].map((length) => along(at, heading([0, 0], side), length)),
          };
        }),
      ),
    /** How far the axes are from a right angle, in degrees. */
    skew: Math.abs((Math.asin(cosine) * 180) / Math.PI),
    /** Whether the values grow as on a map that is turned in any way, and not mirrored. */
    isUpright: area * (x2.value - x1.value) * (y2.value - y1.value) < 0,
  };
}
