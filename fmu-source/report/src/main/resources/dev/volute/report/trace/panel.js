// The steps beside the picture: the lists of ticks and curves, the settings, and what is wrong.

import { missing } from "#trace/checks.js";
import { hasHousings, isBegun, nameOf } from "#trace/trace.js";

/** @import { Warning } from "#trace/checks.js" */
/** @import { Editor } from "#trace/editor.js" */
/** @import { Part } from "#trace/trace.js" */

/**
 * @param {Editor} editor
 * @param {Warning[]} warnings
 * @param {() => void} onEntered called when a number is finished with Enter
 */
export function drawPanel(editor, warnings, onEntered) {
  const { trace, part } = editor.state;
  d3.select("body")
    .attr("data-part", part)
    .attr("data-machine", trace.machine ?? "compressor");
  d3.select("#machine")
    .property("value", trace.machine ?? "compressor")
    .on("input", (event) => editor.setMachine(typed(event)));
  d3.selectAll("nav button").attr("aria-current", (_, i, buttons) =>
    /** @type {HTMLButtonElement} */ (buttons[i]).value === part ? "step" : null,
  );
  d3.select("#undo").property("disabled", !editor.canUndo);
  d3.select("#redo").property("disabled", !editor.canRedo);
  for (const [key, value] of Object.entries({ peak_efficiency: "", ...trace.settings })) {
    d3.select(`#${key}`)
      .property("value", value)
      .on("input", (event) => editor.setSetting(key, typed(event)));
  }
  drawMarks(editor, onEntered);
  drawList(
    "#warnings",
    warnings.map(({ text }) => text),
  );
  const tasks = missing(trace);
  drawList("#missing", tasks.slice(0, 2));
  d3.select("#ready").property("hidden", tasks.length > 0);
  d3.select("#unfinished").property("hidden", tasks.length === 0);
}

/** @type {(event: Event) => string} */
const typed = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/** @type {(list: string, texts: string[]) => void} */
function drawList(list, texts) {
  d3.select(list).selectAll("li").data(texts).join("li").text(String);
}

/**
 * @param {Editor} editor
 * @param {() => void} onEntered
 */
function drawMarks(editor, onEntered) {
  const { trace, part, index } = editor.state;
  const rows = d3
    .select("#marks")
    .selectAll("li")
    .data(trace[part].map((mark, i) => ({ ...mark, i })))
    .join((added) => {
      const row = added.append("li");
      const label = row.append("label");
      label.append("span");
      label.append("input").attr("autocomplete", "off");
      row.append("small");
      row.append("button").text("×");
      return row;
    })
    .classed("active", ({ i }) => i === index);
  rows.select("span").text(({ i }) => nameOf(trace, part, i));
  rows.select("small").text(({ clicks }) => progress(part, clicks.length));
  rows
    .select("input")
    .property("value", ({ label }) => label)
    .attr(
      "placeholder",
      { ticks: "value", lines: hasHousings(trace) ? "housing" : "speed", contours: "efficiency" }[
        part
      ],
    )
    .on("focus", (_, { i }) => i === editor.state.index || editor.activate(part, i))
    .on("input", (event) => editor.setLabel(typed(event)))
    .on("keydown", (event) => event.key === "Enter" && onEntered());
  rows
    .select("button")
    .property("hidden", (mark) => part === "ticks" || !isBegun(mark))
    .attr("aria-label", ({ i }) => `Delete ${nameOf(trace, part, i).toLowerCase()}`)
    .on("click", (_, { i }) => editor.deleteCurve(i));
  document.querySelector("#marks .active")?.scrollIntoView({ block: "nearest" });
}

/** @type {(part: Part, clicks: number) => string} */
function progress(part, clicks) {
  if (clicks === 0) {
    return "";
  }
  return part === "ticks" ? "placed" : `${clicks} ${clicks === 1 ? "click" : "clicks"}`;
}

/** Lets the next key type the active mark's number. */
export function focusLabel() {
  /** @type {HTMLInputElement | null} */
  const input = document.querySelector("#marks .active input");
  input?.focus();
  input?.select();
}
