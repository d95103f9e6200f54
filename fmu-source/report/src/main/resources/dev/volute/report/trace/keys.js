// The keyboard. The page lists these keys under "Mouse and keys".

import { along } from "#trace/geometry.js";
import { focusLabel } from "#trace/panel.js";
import { hasHousings } from "#trace/trace.js";

/** @import { Editor } from "#trace/editor.js" */
/** @import { Point } from "#trace/geometry.js" */
/** @import { View } from "#trace/view.js" */

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {KeyboardEvent} event
 * @param {Editor} editor
 * @param {View} view
 * @param {() => void} save
 */
export function onKey(event, editor, view, save) {
  const count = editor.mark.clicks.length;
  /** @type {Record<string, () => void>} */
  const withControl = {
    z: () => (event.shiftKey ? editor.redo() : editor.undo()),
    y: () => editor.redo(),
    s: save,
  };
  /** @type {Record<string, () => void>} */
  const onPicture = {
    " ": () => {
      editor[event.shiftKey ? "insert" : "add"](view.cursor);
      editor.select(-1);
    },
    Enter: () => editor.next(),
    Escape: () => editor.select(-1),
    Delete: () => editor.deleteClick(),
    Backspace: () => editor.deleteClick(),
    n: () => editor.select(count > 0 ? (editor.selected + 1) % count : -1),
    "+": () => view.zoomBy(1.5),
    "=": () => view.zoomBy(1.5),
    "-": () => view.zoomBy(1 / 1.5),
    f: () => view.fit(),
  };
  for (const [key, direction] of Object.entries(ARROWS)) {
    onPicture[key] = () => nudge(editor, view, direction, event.shiftKey ? 20 : 1);
  }
  const hasControl = event.ctrlKey || event.metaKey;
  const isOnPicture = event.target instanceof SVGElement || event.target === document.body;
  // A housing's name may begin with any letter.
  const startsLabel = (
    hasHousings(editor.state.trace) && editor.state.part === "lines" ? /^[\p{L}\d.,]$/u : /^[\d.,]$/
  ).test(event.key);
  const action = hasControl
    ? withControl[event.key.toLowerCase()]
    : isOnPicture && !startsLabel && onPicture[event.key];
  if (action) {
    event.preventDefault();
    action();
  } else if (isOnPicture && !hasControl && startsLabel) {
    focusLabel();
  }
}

/**
 * Moves the selected point, or else the cursor, by some pixels of the screen.
 * @param {Editor} editor
 * @param {View} view
 * @param {Point} direction
 * @param {number} pixels
 */
function nudge(editor, view, direction, pixels) {
  const selected = editor.mark.clicks[editor.selected];
  const place = along(selected ?? view.cursor, direction, pixels / view.scale);
  if (view.holds(place)) {
    view.moveCursor(place, true);
    if (selected) {
      editor.move(editor.selected, place);
    }
  }
}
