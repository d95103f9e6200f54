// How dark a picture is at any place, and how much a place looks like the middle of a stroke.

/** @import { Point } from "#trace/geometry.js" */

/** A stroke is compared with the paper this many pixels to each side of it. */
const SIDE = 2.5;

export class Ink {
  /** @param {{width: number, height: number, data: ArrayLike<number>}} image opaque, as RGBA */
  constructor({ width, height, data }) {
    this.width = width;
    this.height = height;
    const light = Float32Array.from({ length: width * height }, (_, i) =>
      lightness(data[4 * i], data[4 * i + 1], data[4 * i + 2]),
    );
    const isOnDark = light.reduce((sum, value) => sum + value) < 0.4 * light.length;
    const dark = isOnDark ? light : light.map((value) => 1 - value);
    this.dark = blurred(blurred(dark, 1), width);
  }

  /**
   * Returns the darkness from 0 to 1. Beyond the picture, its edge goes on.
   * @param {number} x
   * @param {number} y
   */
  at(x, y) {
    const { dark, width, height } = this;
    const column = Math.max(0, Math.min(width - 1.001, x));
    const row = Math.max(0, Math.min(height - 1.001, y));
    const i = Math.floor(row) * width + Math.floor(column);
    const right = column - Math.floor(column);
    const above = dark[i] + right * (dark[i + 1] - dark[i]);
    const below = dark[i + width] + right * (dark[i + width + 1] - dark[i + width]);
    return above + (row - Math.floor(row)) * (below - above);
  }

  /**
   * Returns how much darker a straight piece is than its two sides. Shading counts for nothing.
   * @param {Point} middle
   * @param {Point} direction of length 1
   * @param {number} length
   */
  stroke([x, y], [dx, dy], length) {
    const count = Math.ceil(length / 2);
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const offset = length * ((i + 0.5) / count - 0.5);
      const u = x + offset * dx;
      const v = y + offset * dy;
      const sides = this.at(u - SIDE * dy, v + SIDE * dx) + this.at(u + SIDE * dy, v - SIDE * dx);
      sum += this.at(u, v) - sides / 2;
    }
    return sum / count;
  }

  /**
   * Returns how much the paper differs between a stroke's two sides, as it does beside other ink.
   * @param {Point} middle
   * @param {Point} direction of length 1
   */
  lopsidedness([x, y], [dx, dy]) {
    return this.at(x - SIDE * dy, y + SIDE * dx) - this.at(x + SIDE * dy, y - SIDE * dx);
  }

  /**
   * Looks sideways for the middle of a stroke that runs in a direction. Nearer ones are preferred.
   * @param {Point} place
   * @param {Point} direction of length 1
   * @param {number} length of the piece of stroke
   * @param {number} reach how far to look
   */
  strokeBeside([x, y], direction, length, reach) {
    let best = { middle: /** @type {Point} */ ([x, y]), strength: 0, score: 0 };
    for (let offset = -reach; offset <= reach; offset += 0.125) {
      /** @type {Point} */
      const middle = [x - offset * direction[1], y + offset * direction[0]];
      const strength = this.stroke(middle, direction, length);
      const score = strength * (1 - 0.02 * Math.abs(offset));
      if (score > best.score) {
        best = { middle, strength, score };
      }
    }
    return best;
  }
}

/** @type {(red: number, green: number, blue: number) => number} Pure yellow is ink too. */
const lightness = (red, green, blue) => (red + green + blue) / (3 * 255);

/**
 * Evens out a JPEG's noise, along the rows or the columns.
 * @param {Float32Array} values
 * @param {number} stride
 */
function blurred(values, stride) {
  return values.map(
    (value, i) => ((values[i - stride] ?? value) + 3 * value + (values[i + stride] ?? value)) / 5,
  );
}
