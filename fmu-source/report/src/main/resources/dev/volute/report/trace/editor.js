// The trace being worked on, with all that can be done to it, and undone. It knows no browser.

import { distance, nearest } from "#trace/geometry.js";
import { isBegun, newMark } from "#trace/trace.js";

/** @import { Point } from "#trace/geometry.js" */
/** @import { Mark, Part, Trace } from "#trace/trace.js" */

/** @typedef {{trace: Trace, part: Part, index: number}} State The index is the active mark's. */

/**
 * @typedef {object} Follower
 * @property {(clicks: Point[]) => Point[]} curve
 * @property {(path: Point[]) => Point | undefined} gap where a path leaves the ink
 * @property {(click: Point) => Point} tick
 */

/** The number of a path's points that count as its end. */
const END = 10;

export class Editor {
  /** @type {State[]} */
  #past = [];
  /** @type {State[]} */
  #future = [];

  /** The index of the active mark's selected click, or -1. */
  selected = -1;

  /**
   * @param {Trace} trace
   * @param {Follower} follower
   * @param {() => void} onChange
   */
  constructor(trace, follower, onChange) {
    /** @type {State} */
    this.state = { trace, part: "ticks", index: 0 };
    this.follower = follower;
    this.onChange = onChange;
  }

  get mark() {
    return this.state.trace[this.state.part][this.state.index];
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {Part} part
   * @param {number} index
   */
  activate(part, index) {
    this.#show({ ...this.state, part, index });
  }

  /** @param {number} click */
  select(click) {
    this.#show(this.state, click);
  }

  /** Goes on to the next tick, or to a new curve. */
  next() {
    const { trace, part, index } = this.state;
    const unused = trace[part].findIndex((mark) => !isBegun(mark));
    if (part === "ticks") {
      this.activate(part, Math.min(index + 1, 3));
    } else if (unused >= 0) {
      this.activate(part, unused);
    } else {
      const marks = [...trace[part], newMark()];
      this.#show({ trace: { ...trace, [part]: marks }, part, index: marks.length - 1 });
    }
  }

  /**
   * Selects the curve under a click, unless one is being drawn. Otherwise it adds the click.
   * @param {Point} place
   * @param {number} reach how near a curve must be
   */
  click(place, reach) {
    const { trace, part } = this.state;
    // Curves lie close together and end on one another, so a new one may well begin beside an old one's end.
    const under = trace[part].findIndex(({ path }) =>
      path.slice(END, -END).some((point) => distance(point, place) < reach),
    );
    if (under >= 0 && !isBegun(this.mark)) {
      this.activate(part, under);
    } else {
      this.add(place);
    }
  }

  /**
   * Adds a click at the curve's end. After a tick that has its place, it places the next one. Only a
   * drag moves a tick.
   * @param {Point} place
   */
  add(place) {
    const { trace, part } = this.state;
    if (part !== "ticks") {
      this.#setClicks([...this.mark.clicks, place], this.mark.clicks.length);
      return;
    }
    const unplaced = trace.ticks.findIndex((tick) => tick.clicks.length === 0);
    if (unplaced >= 0) {
      this.state = {
        ...this.state,
        index: this.mark.clicks.length > 0 ? unplaced : this.state.index,
      };
      this.#setClicks([this.follower.tick(place)], 0);
    }
  }

  /**
   * Adds a click between the two whose piece of the path is nearest.
   * @param {Point} place
   */
  insert(place) {
    const { clicks, path } = this.mark;
    if (clicks.length < 2) {
      this.add(place);
      return;
    }
    const here = nearest(path, place);
    const index = 1 + clicks.slice(1, -1).filter((click) => nearest(path, click) < here).length;
    this.#setClicks(clicks.toSpliced(index, 0, place), index);
  }

  /**
   * A tick stays just where it is moved to, so that a wrong snap can be put right.
   * @param {number} click
   * @param {Point} place
   */
  move(click, place) {
    this.#setClicks(this.mark.clicks.with(click, place), click);
  }

  /** Deletes the selected click, or else the last one. */
  deleteClick() {
    if (this.mark.clicks.length > 0) {
      this.#setClicks(this.mark.clicks.toSpliced(this.selected, 1), -1);
    }
  }

  /** @param {number} index */
  deleteCurve(index) {
    const { trace, part } = this.state;
    const others = trace[part].toSpliced(index, 1);
    const marks = others.length > 0 ? others : [newMark()];
    this.#change({ trace: { ...trace, [part]: marks }, part, index: marks.length - 1 });
  }

  /** @param {string} label */
  setLabel(label) {
    this.#setMark({ ...this.mark, label }, this.selected);
  }

  /**
   * @param {string} key
   * @param {string} value
   */
  setSetting(key, value) {
    const { trace } = this.state;
    const settings = { ...trace.settings, [key]: value };
    this.#change({ ...this.state, trace: { ...trace, settings } });
  }

  /** @param {string} name "turbine" or "compressor" */
  setMachine(name) {
    const { ticks, lines, contours, settings } = this.state.trace;
    /** @type {Trace} */
    const trace = {
      ticks,
      lines,
      contours,
      settings: { ...settings, speed_unit: name === "turbine" ? "" : "rpm" },
    };
    this.#change({
      ...this.state,
      trace: name === "turbine" ? { ...trace, machine: name } : trace,
    });
  }

  /** @param {Trace} trace as another tab has it now */
  replace(trace) {
    const { part, index } = this.state;
    this.#change({ trace, part, index: Math.min(index, trace[part].length - 1) });
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /**
   * @param {State[]} from
   * @param {State[]} to
   */
  #travel(from, to) {
    const state = from.pop();
    if (state) {
      to.push(this.state);
      this.#show(state);
    }
  }

  /**
   * @param {Point[]} clicks
   * @param {number} selected
   */
  #setClicks(clicks, selected) {
    const path = clicks.length > 1 ? this.follower.curve(clicks) : clicks;
    this.#setMark({ ...this.mark, clicks, path }, selected);
  }

  /**
   * @param {Mark} mark
   * @param {number} selected
   */
  #setMark(mark, selected) {
    const { trace, part, index } = this.state;
    const marks = trace[part].with(index, mark);
    this.#change({ trace: { ...trace, [part]: marks }, part, index }, selected);
  }

  /** @param {State} state */
  #change(state, selected = -1) {
    this.#past.push(this.state);
    this.#future = [];
    this.#show(state, selected);
  }

  /** @param {State} state */
  #show(state, selected = -1) {
    this.state = state;
    this.selected = selected;
    this.onChange();
  }
}
