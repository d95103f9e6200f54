// Draws each chart from the JSON inside it, which Chart.java writes.
"use strict";

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {keyof typeof STYLES} style
 * @property {string} colour
 * @property {number[][]} points
 * @property {string} tag
 * @property {number} place that of the tagged point
 */

/**
 * @typedef {object} Chart
 * @property {string} x
 * @property {string} y
 * @property {string[]} more
 * @property {number[]} xRange
 * @property {number[]} yRange
 * @property {Series[]} series
 */

/** @typedef {{seriesIndex: number, value: number[]}} Hovered */

/** @type {{chart: Chart, plot: import("echarts").ECharts}[]} The charts over time. */
const run = [];

const STYLES = {
  LINE: { type: "line", lineStyle: { width: 1.8 } },
  THIN: { type: "line", lineStyle: { width: 0.9 } },
  DASHED: { type: "line", lineStyle: { width: 1.6, type: "dashed" } },
  ZONE: { type: "line", lineStyle: { width: 3, opacity: 0.8 }, z: 4 },
  DOTS: { type: "scatter", symbolSize: 6, itemStyle: { opacity: 0.9 }, z: 3 },
  MARKS: {
    type: "scatter",
    symbol: "emptyCircle",
    symbolSize: 16,
    itemStyle: { opacity: 0.7 },
    z: 2,
  },
};

/** @type {(name: string, range: number[], gap: number) => object} */
function axis(name, range, gap) {
  return {
    name,
    min: range[0],
    max: range[1],
    scale: true,
    nameLocation: "middle",
    nameGap: gap,
    nameTextStyle: { fontSize: 13, color: "#1c2733" },
    axisLine: { onZero: false },
    axisLabel: { formatter: brief, hideOverlap: true },
    splitLine: { lineStyle: { color: "#edf0f3" } },
  };
}

// Names come from users' files, so they go in as text and never as HTML.
/** @param {string[]} lines */
function tooltip(lines) {
  const box = document.createElement("div");
  box.className = "tooltip";
  box.style.whiteSpace = "pre";
  box.textContent = lines.join("\n");
  return box;
}

/** @type {(value: number | null) => string} */
const brief = (value) => (value === null ? "none" : String(Number(value.toPrecision(5))));

/** @type {(chart: Chart, point: Hovered) => string[]} */
function describePoint(chart, { seriesIndex, value }) {
  const { name, tag } = chart.series[seriesIndex];
  const names = [chart.x, chart.y, ...chart.more];
  return [`${name} ${tag}`.trim(), ...value.map((number, i) => `${names[i]}: ${brief(number)}`)];
}

/** @type {(time: number) => string[]} */
const describeInstant = (time) => [
  `Time (s): ${time}`,
  ...run.flatMap(({ chart }) =>
    chart.series.map(({ name, points }) => {
      const [, value] = points.reduce((a, b) =>
        Math.abs(b[0] - time) < Math.abs(a[0] - time) ? b : a,
      );
      return `${chart.y}${chart.series.length > 1 ? `, ${name}` : ""}: ${brief(value)}`;
    }),
  ),
];

/** @param {Series} series */
function toSeries(series) {
  /** @type {{value: number[], label?: object}[]} */
  const data = series.points.map((value) => ({ value }));
  const tagged = data[series.place];
  if (series.tag && tagged) {
    const beside = series.place === 0 ? "left" : "top";
    const position = series.style === "THIN" ? "inside" : beside;
    const backgroundColor = position === "inside" ? "#fff" : undefined;
    tagged.label = {
      show: true,
      formatter: () => series.tag,
      color: series.colour,
      fontSize: 11,
      opacity: 1,
      position,
      backgroundColor,
    };
  }
  return {
    name: series.name,
    data,
    color: series.colour,
    // A line's points are unseen, but can be pointed at.
    showSymbol: data.length < 1000,
    symbol: "circle",
    symbolSize: 7,
    itemStyle: { opacity: 0 },
    emphasis: { itemStyle: { opacity: 1 } },
    ...STYLES[series.style],
  };
}

for (const box of document.querySelectorAll(".chart")) {
  /** @type {Chart} */
  const chart = JSON.parse(box.textContent);
  const names = new Set(chart.series.map((series) => series.name));
  const plot = echarts.init(/** @type {HTMLElement} */ (box), undefined, { renderer: "svg" });
  const isOverTime = box.classList.contains("time");
  plot.setOption({
    animation: false,
    backgroundColor: "#fff",
    grid: { left: 70, right: 24, top: 40, bottom: 48 },
    legend: { type: "scroll", top: 6, show: names.size > 1 },
    tooltip: {
      confine: !isOverTime,
      textStyle: { fontSize: 12 },
      transitionDuration: 0,
      trigger: isOverTime ? "axis" : "item",
      axisPointer: { type: "none" },
      formatter: (/** @type {Hovered & Hovered[]} */ at) =>
        tooltip(isOverTime ? describeInstant(at[0].value[0]) : describePoint(chart, at)),
    },
    dataZoom: (isOverTime ? [{ xAxisIndex: 0 }] : [{ xAxisIndex: 0 }, { yAxisIndex: 0 }]).map(
      (zoom) => ({ ...zoom, type: "inside", filterMode: "none" }),
    ),
    xAxis: axis(chart.x, chart.xRange, 28),
    yAxis: axis(chart.y, chart.yRange, 52),
    series: chart.series.map(toSeries),
  });
  // The wheel alone scrolls the page.
  box.addEventListener(
    "wheel",
    (event) => /** @type {WheelEvent} */ (event).ctrlKey || event.stopPropagation(),
    true,
  );
  box.addEventListener("dblclick", () =>
    plot.dispatchAction({ type: "dataZoom", start: 0, end: 100 }),
  );
  if (isOverTime) {
    run.push({ chart, plot });
    plot.on("datazoom", () => {
      const [{ start, end }] = /** @type {{start: number, end: number}[]} */ (
        plot.getOption().dataZoom
      );
      run.forEach(
        (other) => other.plot === plot || other.plot.setOption({ dataZoom: [{ start, end }] }),
      );
    });
    plot
      .getZr()
      .on("mousemove", ({ offsetX }) =>
        box.parentElement?.style.setProperty("--cursor", `${offsetX}px`),
      );
  }
  addEventListener("resize", () => plot.resize());
}
