// The cheapest route through a user's clicks, where ink is cheap and turning is dear. It is the
// "intelligent scissors" of Mortensen and Barrett (1995), with the heading as part of the state, so
// that a route keeps to its own curve where others cross it.

import { along, distance, dot, heading } from "#trace/geometry.js";

/** @import { Point } from "#trace/geometry.js" */
/** @import { Ink } from "#trace/ink.js" */

/** @typedef {{at: Point, move: number, cost: number, from?: Step}} Step A move about to be made. */

// Costs are in pixels of travel on ink. They keep a route to its curve where others cross it.
const OFF_INK = 4;
const ON_HEAVIER_INK = 4;
const TURN_PER_SQUARE_RADIAN = 140;
const MISS_AT_FULL_REACH = 20;

/** Routes that reach a click this much dearer than the best are kept, as they may go on better. */
const SLACK = 50;

/** Far from any ink all routes cost alike. After this many steps the search heads for the goal. */
const PATIENCE = 120_000;

/** A fainter stroke than this is noise. */
export const FAINTEST = 0.04;

const STRENGTH_STEP = 1.15;
const HEADINGS = 32;
const SHARPEST_TURN = 5;
const MOVES = Array.from({ length: HEADINGS }, (_, i) => {
  const angle = (2 * Math.PI * i) / HEADINGS;
  /** @type {Point} */
  const by = [Math.round(5 * Math.cos(angle)), Math.round(5 * Math.sin(angle))];
  return { by, direction: heading([0, 0], by), length: distance([0, 0], by) };
});

/**
 * The ways to arrive at each click of the last route, which the next one mostly begins with.
 * @type {WeakMap<Ink, {name: string, steps: Step[]}[]>}
 */
const solved = new WeakMap();

/**
 * Returns the route's corners, and the strength of the stroke that it follows.
 * @param {Ink} ink
 * @param {Point[]} clicks two or more
 * @param {number} reach how far a click may be from its curve
 */
export function route(ink, clicks, reach) {
  const strength = strengthAt(ink, clicks, reach);
  let steps = pixelsNear(clicks[0], reach).flatMap((at) =>
    MOVES.map((_, move) => ({ at, move, cost: miss(at, clicks[0], reach) })),
  );
  const known = solved.get(ink) ?? [];
  solved.set(ink, known);
  for (const [span, goal] of clicks.slice(1).entries()) {
    const name = [strength, reach, ...clicks.slice(0, span + 2)].join();
    steps =
      (known[span]?.name === name ? known[span].steps : undefined) ??
      search(ink, strength, steps, goal, reach, 1) ??
      search(ink, strength, steps, goal, reach, OFF_INK * 0.75) ??
      search(ink, strength, steps, goal, reach, 2 * OFF_INK) ??
      steps;
    known[span] = { name, steps };
  }
  /** @type {Point[]} */
  const corners = [];
  /** @type {Step | undefined} */
  let step = steps.reduce((best, other) => (other.cost < best.cost ? other : best));
  for (; step; step = step.from) {
    corners.unshift(step.at);
  }
  return { corners, strength };
}

/**
 * A curve often ends on a heavier one, so its inner clicks count. One of those may lie in a gap, or
 * on a heavy curve that crosses, so only strokes count that run about from click to click. The
 * result comes in steps, so that one more click seldom changes the spans before it.
 * @param {Ink} ink
 * @param {Point[]} clicks
 * @param {number} reach
 */
function strengthAt(ink, clicks, reach) {
  const strengths = clicks.map((click, i) => {
    const way = heading(clicks[i - 1] ?? click, clicks[i + 1] ?? click);
    return Math.max(
      ...MOVES.filter(({ direction }) => dot(direction, way) > 0.8).map(
        ({ direction }) => ink.strokeBeside(click, direction, 8, reach).strength,
      ),
    );
  });
  const marked = (clicks.length > 2 ? strengths.slice(1, -1) : strengths)
    .filter((strength) => strength > FAINTEST)
    .sort((a, b) => a - b);
  const strength = marked[(marked.length - 1) >> 1] ?? FAINTEST;
  return STRENGTH_STEP ** Math.round(Math.log(strength) / Math.log(STRENGTH_STEP));
}

/** @type {(at: Point, click: Point, reach: number) => number} */
const miss = (at, click, reach) => MISS_AT_FULL_REACH * (distance(at, click) / reach) ** 2;

/**
 * @param {Point} click
 * @param {number} reach
 */
function pixelsNear(click, reach) {
  /** @type {Point[]} */
  const pixels = [];
  for (let x = Math.ceil(click[0] - reach); x <= click[0] + reach; x++) {
    for (let y = Math.ceil(click[1] - reach); y <= click[1] + reach; y++) {
      pixels.push([x, y]);
    }
  }
  return pixels.filter((pixel) => distance(pixel, click) <= reach);
}

/** @type {(share: number) => number} The cost of a pixel with a share of the curve's strength. */
const inkCost = (share) =>
  1 +
  OFF_INK * Math.max(0, Math.min(1, 1 - share / 0.7)) +
  ON_HEAVIER_INK * Math.max(0, Math.min(1, 2 * (share - 1.3)));

/** A slanted line needs turns of one heading to stay on the pixels, so those are nearly free. */
const TURN_COSTS = Array.from(
  { length: SHARPEST_TURN + 1 },
  (_, turn) => TURN_PER_SQUARE_RADIAN * ((Math.max(0, turn - 0.5) * 2 * Math.PI) / HEADINGS) ** 2,
);

/**
 * Searches by A*, and returns the good ways to arrive at a click, or nothing if patience runs out.
 * @param {Ink} ink
 * @param {number} strength
 * @param {Step[]} starts
 * @param {Point} goal
 * @param {number} reach
 * @param {number} haste the expected cost of each pixel that is left. At 1, the result is the best.
 */
function search(ink, strength, starts, goal, reach, haste) {
  /** @type {Step[][]} The open steps, by their whole expected cost. */
  const queue = [];
  /** @type {Map<number, number>} */
  const cheapest = new Map();
  const least = starts.reduce((cost, step) => Math.min(cost, step.cost), Infinity);
  let rank = 0;
  /** @type {(at: Point, move: number) => number} */
  const key = ([x, y], move) => ((y + 16) * (ink.width + 32) + x + 16) * HEADINGS + move;
  /** @type {(at: Point, move: number, cost: number, from?: Step) => void} */
  const open = (at, move, cost, from) => {
    if (cost < (cheapest.get(key(at, move)) ?? Infinity) - 0.5) {
      cheapest.set(key(at, move), cost);
      const own = Math.floor(cost - least + haste * Math.max(0, distance(at, goal) - reach));
      rank = Math.min(rank, own);
      (queue[own] ??= []).push({ at, move, cost, from });
    }
  };
  starts.forEach((step) => open(step.at, step.move, step.cost, step.from));

  /** @type {Step[]} */
  const arrivals = [];
  let last = Infinity;
  for (let count = 0; rank < Math.min(queue.length, last) && count < PATIENCE; ) {
    const step = queue[rank]?.pop();
    if (!step) {
      rank++;
    } else if (step.cost === cheapest.get(key(step.at, step.move))) {
      count++;
      if (distance(step.at, goal) <= reach) {
        arrivals.push({ ...step, cost: step.cost + miss(step.at, goal, reach) });
        last = Math.min(last, rank + SLACK);
      }
      const { by, direction, length } = MOVES[step.move];
      const to = along(step.at, by, 1);
      if (to[0] >= 0 && to[0] < ink.width && to[1] >= 0 && to[1] < ink.height) {
        const share = ink.stroke(along(step.at, by, 0.5), direction, length) / strength;
        const cost = step.cost + length * inkCost(share);
        for (let turn = -SHARPEST_TURN; turn <= SHARPEST_TURN; turn++) {
          const move = (step.move + turn + HEADINGS) % HEADINGS;
          open(to, move, cost + TURN_COSTS[Math.abs(turn)], step);
        }
      }
    }
  }
  return arrivals.length > 0 ? arrivals : undefined;
}
