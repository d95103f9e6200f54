// The picture with the trace on it. D3 pans and zooms it, and drags its points.

import { axesOf } from "#trace/axes.js";
import { distance } from "#trace/geometry.js";
import { PARTS } from "#trace/trace.js";

/** @import { Warning } from "#trace/checks.js" */
/** @import { Editor } from "#trace/editor.js" */
/** @import { Point } from "#trace/geometry.js" */
/** @import { Picture } from "#trace/trace.js" */

/** A press that moves by more pixels than this is a drag, and no click. */
const STEADY_HAND = 4;

/** A click within this many pixels of the screen is on a curve. */
const ON_CURVE = 2.5;

export class View {
  /** @type {d3.Selection<SVGSVGElement, unknown, HTMLElement, unknown>} */
  #svg = d3.select("#view");
  #scene = this.#svg.select("#scene");
  /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */
  #zoom = d3.zoom();
  /** @type {Point} */
  #size = [1, 1];

  /** @type {Point} Where the mouse is, or where the arrow keys have led. */
  cursor = [0, 0];

  /** The screen's pixels for each of the picture's. */
  scale = 1;

  /**
   * @param {() => Editor | undefined} editor
   * @param {() => void} onCursor
   */
  constructor(editor, onCursor) {
    this.editor = editor;
    this.onCursor = onCursor;
    this.#zoom
      .scaleExtent([0.05, 40])
      .clickDistance(STEADY_HAND)
      .on("zoom", ({ transform }) => {
        this.scale = transform.k;
        this.#scene.attr("transform", transform).style("--pixel", `${1 / transform.k}px`);
      });
    this.#svg
      .call(this.#zoom)
      .on("dblclick.zoom", null)
      .on("pointermove", (event) => this.moveCursor(this.#placeOf(event), false))
      .on("click", (event) => {
        const place = this.#placeOf(event);
        this.focus();
        if (this.holds(place) && event.shiftKey) {
          editor()?.insert(place);
        } else if (this.holds(place)) {
          editor()?.click(place, ON_CURVE / this.scale);
        }
      });
  }

  /** @param {Picture} picture */
  show({ url, width, height }) {
    this.#size = [width, height];
    this.#scene.select("image").attr("href", url).attr("width", width).attr("height", height);
    this.fit();
    this.moveCursor([width / 2, height / 2], false);
  }

  focus() {
    this.#svg.node()?.focus();
  }

  fit() {
    const box = /** @type {SVGSVGElement} */ (this.#svg.node()).getBoundingClientRect();
    const [width, height] = this.#size;
    const scale = 0.98 * Math.min(box.width / width, box.height / height);
    this.#zoom.scaleTo(this.#svg, scale);
    this.#zoom.translateTo(this.#svg, width / 2, height / 2);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.#zoom.scaleBy(this.#svg, factor);
  }

  /** @param {Point} place */
  holds([x, y]) {
    return x >= 0 && y >= 0 && x <= this.#size[0] - 1 && y <= this.#size[1] - 1;
  }

  /**
   * @param {Point} place
   * @param {boolean} isByKey whether to draw the cursor, and keep it in sight
   */
  moveCursor(place, isByKey) {
    this.cursor = place;
    const cursor = this.#scene.select("#cursor").attr("cx", place[0]).attr("cy", place[1]);
    cursor.attr("visibility", isByKey ? "visible" : "hidden");
    if (isByKey) {
      const svg = /** @type {SVGSVGElement} */ (this.#svg.node());
      const [x, y] = d3.zoomTransform(svg).apply(place);
      if (x < 0 || y < 0 || x > svg.clientWidth || y > svg.clientHeight) {
        this.#zoom.translateTo(this.#svg, ...place);
      }
    }
    this.onCursor();
  }

  /**
   * @param {Editor} editor
   * @param {Warning[]} warnings
   */
  draw(editor, warnings) {
    const marks = PARTS.flatMap((part) =>
      editor.state.trace[part]
        .filter((mark) => mark.path.length > 0)
        .map((mark) => ({ ...mark, style: mark === editor.mark ? `${part} active` : part })),
    );
    const grid = axesOf(editor.state.trace.ticks)?.grid(this.#size) ?? [];
    this.#all("#grid", "path", editor.state.part === "ticks" ? grid : []).attr(
      "d",
      ({ ends }) => `M${ends.join("L")}`,
    );
    this.#all("#grid", "text", editor.state.part === "ticks" ? grid : [])
      .attr("x", ({ at }) => at[0])
      .attr("y", ({ at }) => at[1])
      .text(({ value }) => value);
    this.#all("#halos", "path", marks).attr("d", ({ path }) => `M${path.join("L")}`);
    this.#all("#paths", "polyline", marks)
      .attr("class", (mark) => mark.style)
      .attr("points", ({ path }) => [path[0], ...path].join(" "));
    this.#all("#labels", "text", marks)
      .attr("class", (mark) => mark.style)
      .attr("x", (mark) => labelPlace(mark)[0])
      .attr("y", (mark) => labelPlace(mark)[1])
      .text((mark) => mark.label);
    this.#circles(
      "#faults",
      warnings.flatMap(({ at }) => (at ? [at] : [])),
    );
    this.#circles("#handles", editor.mark.clicks)
      .classed("selected", (_, i) => i === editor.selected)
      .each((_, i, handles) => this.#makeDraggable(handles[i], editor, i));
  }

  /**
   * @param {d3.BaseType} node
   * @param {Editor} editor
   * @param {number} index
   */
  #makeDraggable(node, editor, index) {
    const handle = d3.select(/** @type {Element} */ (node));
    const { clicks } = editor.mark;
    /** @type {Point} */
    let start = [0, 0];
    const drag = d3
      .drag()
      .on("start", (event) => (start = this.#placeOf(event)))
      .on("drag", (event) => {
        const [x, y] = this.#placeOf(event);
        handle.attr("cx", x).attr("cy", y);
      })
      .on("end", (event) => {
        const place = this.#placeOf(event);
        this.focus();
        if (distance(place, start) * this.scale > 1 && this.holds(place)) {
          editor.move(index, place);
        } else if (index === 0 && editor.state.part === "contours" && isOpen(clicks)) {
          editor.add(clicks[0]);
        } else {
          editor.select(index);
        }
      });
    handle.call(drag).on("click", (event) => event.stopPropagation());
  }

  /**
   * @param {Event} event
   * @returns {Point}
   */
  #placeOf(event) {
    return d3.pointer(event, this.#scene.node());
  }

  /**
   * @param {string} group
   * @param {Point[]} points
   */
  #circles(group, points) {
    return this.#all(group, "circle", points)
      .attr("cx", ([x]) => x)
      .attr("cy", ([, y]) => y);
  }

  /**
   * @template T
   * @param {string} group
   * @param {string} tag
   * @param {T[]} items
   */
  #all(group, tag, items) {
    return this.#scene.select(group).selectAll(tag).data(items).join(tag);
  }
}

/** @type {(mark: {path: Point[], style: string}) => Point} Contours crowd at their ends. */
const labelPlace = ({ path, style }) => path[style.startsWith("contours") ? path.length >> 1 : 0];

/** @type {(clicks: Point[]) => boolean} Whether a click on the first point can close a ring. */
const isOpen = (clicks) => clicks.length > 2 && distance(clicks[0], clicks[clicks.length - 1]) > 0;
