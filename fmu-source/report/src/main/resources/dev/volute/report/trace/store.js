// Keeps the work in the browser, so that a reload loses nothing. Each picture has its own trace,
// which all tabs share.

import { isTrace } from "#trace/trace.js";

/** @import { Source, Trace } from "#trace/trace.js" */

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
 * Pictures are too large for localStorage, so those that were dropped on a page go here.
 * @param {(pictures: IDBObjectStore) => IDBRequest} ask
 * @returns {Promise<Source[]>}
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

/** @type {(page: string, key: string, picture: Source) => Promise<boolean>} */
export const keepPicture = (page, key, picture) =>
  inDatabase((pictures) =>
    pictures.put({ ...picture, key, opened: Date.now() }, `${page} ${key}`),
  ).then(
    () => true,
    () => false,
  );

/** @type {(page: string) => Promise<Source[]>} Gives a page's pictures, the last opened first. */
export const keptPictures = (page) =>
  inDatabase((pictures) => pictures.getAll(IDBKeyRange.bound(page, `${page}~`))).then(
    (all) => all.sort((a, b) => (b.opened ?? 0) - (a.opened ?? 0)),
    () => [],
  );
