// Draws each chart from the JSON inside it, which Chart.java writes.
"use strict";

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {keyof typeof STYLES} style
 * @property {string} colour
 * @property {number[][]} points
 * @property {string} tag
 * @property {number} tagAt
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
    splitLine: { lineStyle: { color: "#edf0f3" } },
  };
}

// Names come from users' files, so they go in as text and never as HTML.
/** @type {(chart: Chart, point: Hovered) => HTMLElement} */
function tooltip(chart, point) {
  const series = chart.series[point.seriesIndex];
  const names = [chart.x, chart.y, ...chart.more];
  const values = point.value.map((value, i) => `${names[i]}: ${value}`);
  const box = document.createElement("div");
  box.className = "tooltip";
  box.style.whiteSpace = "pre";
  box.textContent = [[series.name, series.tag].join(" ").trim(), ...values].join("\n");
  return box;
}

/** @param {Series} series */
function toSeries(series) {
  /** @type {{value: number[], label?: object}[]} */
  const data = series.points.map((value) => ({ value }));
  const tagged = data[series.tagAt];
  if (series.tag && tagged) {
    const beside = series.tagAt === 0 ? "left" : "top";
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
  plot.setOption({
    animation: false,
    backgroundColor: "#fff",
    grid: { left: 70, right: 24, top: 40, bottom: 48 },
    legend: { type: "scroll", top: 6, show: names.size > 1 },
    tooltip: {
      confine: true,
      transitionDuration: 0,
      formatter: (/** @type {Hovered} */ point) => tooltip(chart, point),
    },
    xAxis: axis(chart.x, chart.xRange, 28),
    yAxis: axis(chart.y, chart.yRange, 52),
    series: chart.series.map(toSeries),
  });
  addEventListener("resize", () => plot.resize());
}
