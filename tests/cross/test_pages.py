"""Opens Volute's pages in headless Chromium."""

import shutil

from conftest import EXAMPLE_MAP, EXAMPLE_SET, volute
from playwright.sync_api import expect

NAME = '<b>&"x'


def hover(page, series, index):
    """Points at one of the first chart's points, and returns the tooltip."""
    chart = page.locator(".chart").first
    chart.scroll_into_view_if_needed()
    x, y = chart.evaluate(
        """(box, [series, index]) => {
          const plot = echarts.getInstanceByDom(box);
          return plot.convertToPixel("grid", plot.getOption().series[series].data[index].value);
        }""",
        [series, index],
    )
    chart.hover(position={"x": x, "y": y})
    return page.locator(".tooltip")


def test_the_report_shows_values_on_hover_and_keeps_a_name_as_text(open_page, tmp_path):
    source = shutil.copy(EXAMPLE_MAP, tmp_path / f"{NAME}.csv")
    volute("build", source, "-o", tmp_path)
    page = open_page(tmp_path / "_b___x.html")

    expect(page.locator("h1")).to_have_text(f"{NAME}.csv")
    assert page.locator("b").count() == 0
    last_ratio = EXAMPLE_MAP.read_text().splitlines()[-1].split(",")[2]
    expect(hover(page, 0, 55)).to_contain_text(f"Pressure ratio: {float(last_ratio)}")
    expect(hover(page, 4, 12)).to_contain_text("Model 114 krpm")


def test_the_comparison_keeps_a_name_as_text_in_its_charts(open_page, tmp_path):
    name = "</script><b>{a|b}"
    other = tmp_path / "other.json"
    other.write_text(EXAMPLE_SET.read_text().replace('"example_map"', f'"{name}"'))
    volute("compare", other, "-o", tmp_path / "page.html")
    page = open_page(tmp_path / "page.html")

    expect(hover(page, 6, 12)).to_contain_text(name)
    assert page.locator("b").count() == 0


def test_a_simulation_is_drawn(open_page, export, tmp_path):
    volute(
        "simulate",
        export("native"),
        "--scenario",
        "two-stage",
        "-o",
        tmp_path / "run.csv",
        "--plot",
    )
    assert open_page(tmp_path / "run.html").locator(".chart").count() == 7
