// Points and polylines, in pixels. Pixel (0, 0) is the centre of the top left one.

/** @typedef {[number, number]} Point */

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** @type {(from: Point, direction: Point, times: number) => Point} */
export const along = (from, direction, times) => [
  from[0] + times * direction[0],
  from[1] + times * direction[1],
];

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];

/** @type {(a: Point, b: Point) => number} */
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** @type {(from: Point, to: Point) => Point} */
export const heading = (from, to) => along([0, 0], minus(to, from), 1 / (distance(from, to) || 1));

/**
 * Returns evenly spaced points, at most a step apart, from a path's start to its end.
 * @param {Point[]} path
 * @param {number} step
 * @returns {Point[]}
 */
export function resample(path, step) {
  const lengths = path.slice(1).map((point, i) => distance(path[i], point));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const count = Math.ceil(total / step);
  const points = [path[0]];
  for (let k = 1, i = 0, passed = 0; k <= count; k++) {
    const wanted = (total * k) / count;
    while (i < lengths.length - 1 && passed + lengths[i] < wanted) {
      passed += lengths[i++];
    }
    points.push(along(path[i], heading(path[i], path[i + 1]), wanted - passed));
  }
  return points;
}

/**
 * Returns the index of the point that is nearest to a place.
 * @param {Point[]} points
 * @param {Point} place
 */
export function nearest(points, place) {
  const distances = points.map((point) => distance(point, place));
  return distances.indexOf(Math.min(...distances));
}

/**
 * Returns the places where two paths cross.
 * @param {Point[]} first
 * @param {Point[]} second
 */
export function crossings(first, second) {
  /** @type {Point[]} */
  const found = [];
  for (let i = 1; i < first.length; i++) {
    const a = minus(first[i], first[i - 1]);
    for (let j = 1; j < second.length; j++) {
      const b = minus(second[j], second[j - 1]);
      const gap = minus(second[j - 1], first[i - 1]);
      const onFirst = cross(gap, b) / cross(a, b);
      const onSecond = cross(gap, a) / cross(a, b);
      if (onFirst >= 0 && onFirst < 1 && onSecond >= 0 && onSecond < 1) {
        found.push(along(first[i - 1], a, onFirst));
      }
    }
  }
  return found;
}
