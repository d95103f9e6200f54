// The pictures here are drawn from formulas, so each curve's true place is known.

import assert from "node:assert/strict";
import test from "node:test";
import { follow, gapInInk, snapToTick } from "#trace/follow.js";
import { distance } from "#trace/geometry.js";
import { Ink } from "#trace/ink.js";
import { route } from "#trace/route.js";

const SIZE = 240;

/** Each stroke is a function that gives a pixel's distance from it. */
function picture(strokes, { isErased = () => false, isNegative = false } = {}) {
  const data = new Uint8Array(4 * SIZE * SIZE).map((_, i) => {
    const [x, y] = [(i >> 2) % SIZE, Math.floor((i >> 2) / SIZE)];
    const gap = isErased(x, y) ? 9 : Math.min(9, ...strokes.map((from) => Math.abs(from(x, y))));
    const light = Math.max(0, Math.min(1, gap - 0.4));
    return 255 * (isNegative ? 1 - light : light);
  });
  return new Ink({ width: SIZE, height: SIZE, data });
}

const arc = (radius) => (x, y) => Math.hypot(x - 20, y - 220) - radius;
const onArc = (radius, angle) => [20 + radius * Math.sin(angle), 220 - radius * Math.cos(angle)];
const grid = [(x) => ((x + 15) % 30) - 15, (_, y) => ((y + 15) % 30) - 15];
const CLICKS = [onArc(182, 0.2), onArc(178, 0.8), onArc(181.5, 1.4)];

function worstMiss(ink) {
  const path = follow(ink, CLICKS, 4.5);
  assert.ok(distance(path[0], CLICKS[0]) < 4 && distance(path.at(-1), CLICKS[2]) < 4);
  return Math.max(...path.map((point) => Math.abs(arc(180)(...point))));
}

test("a path keeps to the middle of its stroke, across a grid as dark as itself", () => {
  assert.ok(worstMiss(picture([arc(180), ...grid])) < 0.6);
});

test("it does not cut inside to a neighbouring curve", () => {
  assert.ok(worstMiss(picture([arc(180), arc(172), arc(188)])) < 0.4);
});

test("it bridges a label's gap", () => {
  const isErased = (x, y) => distance([x, y], onArc(180, 0.5)) < 12;
  assert.ok(worstMiss(picture([arc(180)], { isErased })) < 1.2);
});

test("a long way over bare paper is found, and a label's gap is none", () => {
  const gapFor = (radius) => {
    const ink = picture([arc(180)], {
      isErased: (x, y) => distance([x, y], onArc(180, 0.5)) < radius,
    });
    return gapInInk(ink, follow(ink, CLICKS, 4.5));
  };
  assert.equal(gapFor(12), undefined);
  assert.ok(distance(gapFor(40), onArc(180, 0.5)) < 20);
});

test("a thin curve that is clicked on the heavy lines that cross it keeps to its own stroke", () => {
  const thin = (x, y) => Math.abs(arc(180)(x, y)) + 0.9;
  const heavy = (angle) => (x, y) =>
    Math.max(0, Math.abs((x - 20) * Math.cos(angle) + (y - 220) * Math.sin(angle)) - 0.7);
  const faintGrid = grid.map((line) => (x, y) => Math.abs(line(x, y)) + 0.6);
  const path = follow(
    picture([thin, heavy(0.2), heavy(0.8), heavy(1.4), ...faintGrid]),
    CLICKS,
    4.5,
  );
  assert.ok(path.every((point) => Math.abs(arc(180)(...point)) < 1.5));
});

test("one more click solves only its own span", () => {
  const ink = picture([arc(180)]);
  const clicks = [0.1, 0.4, 0.7, 1, 1.3, 1.5].map((angle) => onArc(180, angle));
  const stroke = ink.stroke.bind(ink);
  let looks = 0;
  ink.stroke = (...given) => (given[2] < 8 && looks++, stroke(...given));
  route(ink, clicks.slice(0, 5), 4.5);
  const whole = looks;
  route(ink, clicks, 4.5);
  assert.ok(looks - whole < whole / 2);
});

test("it follows light strokes on a dark ground", () => {
  assert.ok(worstMiss(picture([arc(180)], { isNegative: true })) < 0.4);
});

test("it ends where the stroke ends, though the click falls short", () => {
  const ink = picture([(_, y) => y - 100], { isErased: (x) => x > 200 });
  const path = follow(
    ink,
    [
      [20, 101],
      [197, 99],
    ],
    4.5,
  );
  assert.ok(distance(path.at(-1), [200.5, 100]) < 1);
});

test("on blank paper, and for clicks in one place, it joins the clicks", () => {
  const path = follow(
    picture([]),
    [
      [10, 10],
      [230, 200],
    ],
    4.5,
  );
  assert.ok(distance(path.at(-1), [230, 200]) < 4.5);
  const twice = [
    [50, 50],
    [50, 50],
  ];
  assert.deepEqual(follow(picture([]), twice, 4.5), twice);
});

test("a tick snaps to its crossing, and stays where there is none", () => {
  const ink = picture([(x) => x - 100.3, (_, y) => y - 150.6]);
  assert.ok(distance(snapToTick(ink, [103, 148], 4.5), [100.3, 150.6]) < 0.45);
  assert.deepEqual(snapToTick(ink, [30, 30], 4.5), [30, 30]);
});
