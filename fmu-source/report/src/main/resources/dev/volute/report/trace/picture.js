// Opens a picture in the browser, and follows its ink in the picture's own pixels.

import { follow, snapToTick } from "#trace/follow.js";
import { Ink } from "#trace/ink.js";
import { fromFile } from "#trace/trace.js";

/** @import { Follower } from "#trace/editor.js" */
/** @import { Point } from "#trace/geometry.js" */
/** @import { Picture, Trace } from "#trace/trace.js" */

// PictureFile.java has the same limits.
const MOST_BYTES = 10_000_000;
const MOST_PIXELS = 40_000_000;
const LEAST_SIDE = 100;

/** A larger picture is shrunk to this side for following, so that strokes are a few pixels wide. */
const WORKING_SIDE = 1400;

/**
 * Reads a picture or a saved trace, by its content.
 * @param {File} file
 * @returns {Promise<{picture: Pick<Picture, "name" | "url">, trace?: Trace}>}
 */
export async function readFile(file) {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const type = { 0x8950: "image/png", 0xffd8: "image/jpeg" }[256 * first + second];
  if (file.size > (type ? MOST_BYTES : 2 * MOST_BYTES)) {
    throw new Error("It is over 10 MB. Crop it to the chart, or save it smaller.");
  } else if (!type) {
    return fromFile(await file.text());
  }
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([file], { type }));
  });
  return { picture: { name: file.name, url: String(reader.result) } };
}

/**
 * @param {Pick<Picture, "name" | "url">} source
 * @param {() => number} zoom gives the screen's pixels for each of the picture's
 * @returns {Promise<{picture: Picture, follower: Follower}>}
 */
export async function decode({ name, url }, zoom) {
  const bytes = Uint8Array.from(atob(url.slice(url.indexOf(",") + 1)), (c) => c.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes])).catch(() => {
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
      tick: (click) => scaled(snapToTick(ink, scaled(click, scale), reach()), 1 / scale),
    },
  };
}
