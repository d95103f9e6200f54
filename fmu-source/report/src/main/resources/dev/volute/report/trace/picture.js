// Opens a picture in the browser, and follows its ink in the picture's own pixels.

import { follow, gapInInk, snapToTick } from "#trace/follow.js";
import { Ink } from "#trace/ink.js";
import { fromFile } from "#trace/trace.js";

/** @import { Follower } from "#trace/editor.js" */
/** @import { Point } from "#trace/geometry.js" */
/** @import { Picture, Source, Trace } from "#trace/trace.js" */

// PictureFile.java has the same limits.
const MOST_BYTES = 10_000_000;
const MOST_PIXELS = 40_000_000;
const LEAST_SIDE = 100;

/** A larger picture is shrunk to this side for following, so that strokes are a few pixels wide. */
const WORKING_SIDE = 1400;

/** How the files of each format begin. */
const STARTS = {
  png: /^.PNG/,
  jpeg: /^\xff\xd8/,
  gif: /^GIF8/,
  bmp: /^BM/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftyp.{0,40}avi[fs]/s,
  "svg+xml": /^[^{]*<svg/,
};

/**
 * Reads a picture or a saved trace, by its content.
 * @param {File} file
 * @returns {Promise<{picture: Source, trace?: Trace}>}
 */
export async function readFile(file) {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 1000).arrayBuffer()));
  const [format] = Object.entries(STARTS).find(([, mark]) => mark.test(start)) ?? [];
  if (file.size > (format ? MOST_BYTES : 2 * MOST_BYTES)) {
    throw new Error("It is over 10 MB. Crop it to the chart, or save it smaller.");
  } else if (!format) {
    return fromFile(await file.text());
  }
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([file], { type: `image/${format}` }));
  });
  return { picture: { name: file.name, url: String(reader.result) } };
}

/**
 * @param {Source} source
 * @param {() => number} zoom gives the screen's pixels for each of the picture's
 * @returns {Promise<{picture: Picture, follower: Follower}>}
 */
export async function decode({ name, url }, zoom) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode().catch(() => {
    throw new Error("The picture is damaged. Save it again as PNG or JPEG.");
  });
  const { width, height } = image;
  if (width * height > MOST_PIXELS || Math.min(width, height) < LEAST_SIDE) {
    throw new Error(
      `It has ${width} by ${height} pixels, but needs at least 100 a side, and at most 40 million.`,
    );
  }
  const scale = Math.min(1, WORKING_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, scale * width, scale * height);
  const ink = new Ink(context.getImageData(0, 0, canvas.width, canvas.height));

  /** @type {(point: Point, factor: number) => Point} */
  const scaled = ([x, y], factor) => [(x + 0.5) * factor - 0.5, (y + 0.5) * factor - 0.5];
  // A hand misses by a few pixels of the screen, however large the picture is.
  const reach = () => Math.max(4.5, Math.min(10, (4.5 * scale) / zoom()));
  return {
    picture: { name, url, width, height },
    follower: {
      curve: (clicks) =>
        follow(
          ink,
          clicks.map((click) => scaled(click, scale)),
          reach(),
        ).map((point) => scaled(point, 1 / scale)),
      gap: (path) => {
        const gap = gapInInk(
          ink,
          path.map((point) => scaled(point, scale)),
        );
        return gap && scaled(gap, 1 / scale);
      },
      tick: (click) => scaled(snapToTick(ink, scaled(click, scale), reach()), 1 / scale),
    },
  };
}
