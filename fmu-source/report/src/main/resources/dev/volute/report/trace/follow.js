// Turns clicks into places on the ink: the middle of a curve's stroke, or the crossing at a tick.

import { along, distance, dot, heading, minus, resample } from "#trace/geometry.js";
import { FAINTEST, route } from "#trace/route.js";

/** @import { Point } from "#trace/geometry.js" */
/** @import { Ink } from "#trace/ink.js" */

const SPACING = 2;
const LONGEST_GAP = 60;

/** A point is smoothed with this many neighbours on each side, and near an end with more. */
const NEIGHBOURS = 7;

/**
 * Returns the path of the curve that passes some clicks.
 * @param {Ink} ink
 * @param {Point[]} clicks
 * @param {number} reach how far a click may be from its curve
 * @returns {Point[]}
 */
export function follow(ink, clicks, reach) {
  const { corners, strength } = route(ink, clicks, reach);
  if (corners.length < 3) {
    return clicks;
  }
  let path = resample(corners, SPACING);
  for (const sideways of [1.5, 1]) {
    const rough = smoothed(path, () => 1);
    const found = rough.map((point, i) => ink.strokeBeside(point, tangent(rough, i), 4, sideways));
    // Where a label or another curve disturbs the stroke, the neighbours decide.
    const trust = found.map((own, i) => {
      const clutter = ink.lopsidedness(own.middle, tangent(rough, i)) / strength;
      return 0.001 + Math.exp(-9 * (own.strength / strength - 1) ** 2 - 25 * clutter ** 2);
    });
    path = smoothed(
      found.map((own) => own.middle),
      (i) => trust[i],
    );
  }
  for (const click of [clicks[clicks.length - 1], clicks[0]]) {
    path = endedAt(path, click);
    path = endedAt(path, strokeEnd(ink, path, strength, reach)).reverse();
  }
  return path;
}

/**
 * Returns a place where a path runs over bare paper for longer than a label is wide, if any.
 * @param {Ink} ink
 * @param {Point[]} path
 * @returns {Point | undefined}
 */
export function gapInInk(ink, path) {
  const inked = path.map((point, i) => ink.stroke(point, tangent(path, i), 4) > FAINTEST);
  const start = inked
    .map(Number)
    .join("")
    .indexOf("0".repeat(LONGEST_GAP / SPACING));
  return start < 0 ? undefined : path[start + LONGEST_GAP / SPACING / 2];
}

/** @type {(path: Point[], i: number) => Point} */
const tangent = (path, i) =>
  heading(path[Math.max(0, i - 2)], path[Math.min(path.length - 1, i + 2)]);

/**
 * Returns where the stroke ends, if that is within reach of a path's end. Else the path's end stays.
 * @param {Ink} ink
 * @param {Point[]} path
 * @param {number} strength
 * @param {number} reach
 */
function strokeEnd(ink, path, strength, reach) {
  const end = path[path.length - 1];
  const direction = tangent(path, path.length - 1);
  const places = resample(
    [along(end, direction, -reach - 1), along(end, direction, reach + 1)],
    0.5,
  );
  const inked = places.map(
    (place) => ink.strokeBeside(place, direction, 1, 0.75).strength > strength / 2,
  );
  const last = inked.lastIndexOf(true);
  return last > 0 && last < places.length - 1 ? places[last] : end;
}

/**
 * Cuts or lengthens a path, so that it ends beside a click.
 * @param {Point[]} path
 * @param {Point} click
 */
function endedAt(path, click) {
  const direction = tangent(path, path.length - 1);
  /** @type {(point: Point) => number} */
  const shortfall = (point) => dot(minus(click, point), direction);
  const kept = [...path];
  while (kept.length > 2 && shortfall(kept[kept.length - 1]) <= 0) {
    kept.pop();
  }
  const end = kept[kept.length - 1];
  return [...kept, along(end, direction, shortfall(end))];
}

/**
 * Fits a parabola around each point by weighted least squares, which keeps a bend as it is.
 * @param {Point[]} path
 * @param {(i: number) => number} trust
 * @returns {Point[]}
 */
function smoothed(path, trust) {
  return path.map((_, centre) => {
    const toEnd = Math.min(centre, path.length - 1 - centre);
    const width = Math.max(NEIGHBOURS + 1, 3 * NEIGHBOURS - 2 * toEnd);
    const first = Math.max(0, centre - width);
    const near = path
      .slice(first, centre + width)
      .map((point, i) => ({ point, i: first + i, t: (first + i - centre) / width }))
      .filter(({ t }) => Math.abs(t) < 1)
      .map(({ point, i, t }) => ({ point, t, weight: trust(i) * (1 - t * t) }));
    const [m0, m1, m2, m3, m4] = [0, 1, 2, 3, 4].map((power) =>
      near.reduce((sum, { t, weight }) => sum + weight * t ** power, 0),
    );
    // The first row of the normal equations' inverse, by cofactors.
    const [a, b, c] = [m2 * m4 - m3 * m3, m2 * m3 - m1 * m4, m1 * m3 - m2 * m2];
    const determinant = m0 * a + m1 * b + m2 * c;
    return near.reduce(
      (sum, { point, t, weight }) =>
        along(sum, point, (weight * (a + b * t + c * t * t)) / determinant),
      /** @type {Point} */ ([0, 0]),
    );
  });
}

/**
 * Returns the place near a click where an upright and a level stroke meet. In a direction that has
 * no stroke, the click stays.
 * @param {Ink} ink
 * @param {Point} click
 * @param {number} reach
 */
export function snapToTick(ink, click, reach) {
  /** @type {Point[]} */
  const directions = [
    [0, 1],
    [1, 0],
    [0, 1],
    [1, 0],
  ];
  const tick = directions.reduce((place, direction) => {
    const found = ink.strokeBeside(place, direction, 16, reach);
    return found.strength > 0.02 ? found.middle : place;
  }, click);
  return distance(tick, click) <= 1.5 * reach ? tick : click;
}
