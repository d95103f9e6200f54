// Keeps the work in the browser, so that a reload loses nothing. Each picture has its own trace.

import { isTrace } from "#trace/trace.js";

/** @import { Picture, Trace } from "#trace/trace.js" */

/**
 * Returns a short name for a picture's content, by the FNV-1a hash.
 * @param {string} url
 */
export function keyOf(url) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < url.length; i++) {
    hash = Math.imul(hash ^ url.charCodeAt(i), 0x01000193);
  }
  return `volute-trace-${url.length}-${hash >>> 0}`;
}

/**
 * Writes at once, and tells whether the browser allowed it.
 * @param {string} key
 * @param {Trace} trace
 */
export function keepTrace(key, trace) {
  try {
    localStorage.setItem(key, JSON.stringify(trace));
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} key
 * @returns {Trace | undefined}
 */
export function keptTrace(key) {
  try {
    const trace = JSON.parse(localStorage.getItem(key) ?? "null");
    return isTrace(trace) ? trace : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A picture is too large for localStorage, so the one that was last dropped on a page goes here.
 * @param {(pictures: IDBObjectStore) => IDBRequest} ask
 * @returns {Promise<Picture | undefined>}
 */
function inDatabase(ask) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("volute-trace");
    opening.onupgradeneeded = () => opening.result.createObjectStore("pictures");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const work = opening.result.transaction("pictures", "readwrite");
      const request = ask(work.objectStore("pictures"));
      work.oncomplete = () => resolve(request.result);
      work.onabort = reject;
    };
  });
}

/** @type {(page: string, picture: Picture) => Promise<boolean>} */
export const keepPicture = (page, picture) =>
  inDatabase((pictures) => pictures.put(picture, page)).then(
    () => true,
    () => false,
  );

/** @type {(page: string) => Promise<Picture | undefined>} */
export const keptPicture = (page) =>
  inDatabase((pictures) => pictures.get(page)).catch(() => undefined);
