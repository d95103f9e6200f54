"""Opens Volute's pages in headless Chromium."""

import json
import re
import shutil
import subprocess

import numpy as np
import pytest
from conftest import EXAMPLE_MAP, EXAMPLE_SET, EXAMPLE_TURBINE, ROOT, volute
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


def drawn(page, label):
    """Gives the points of the first curve in the chart over time that has a label."""
    charts = json.loads(
        "[" + ",".join(re.findall(r'application/json">(.*?)</script>', page, re.S)) + "]"
    )
    return np.array(
        next(chart for chart in charts if chart["y"] == label)["series"][0]["points"], float
    )


def test_a_long_run_keeps_its_extremes_and_its_charts_share_zoom_and_cursor(
    open_page, export, tmp_path
):
    run = ["--scenario", "surge", "--duration", 30, "--step", 5e-4]
    volute("simulate", export("native"), *run, "-o", tmp_path / "run.csv", "--plot")
    file = tmp_path / "run.html"
    table = np.genfromtxt(tmp_path / "run.csv", delimiter=",", names=True)
    flows = drawn(file.read_text(), "Flow (kg/s)")[:, 1]
    assert file.stat().st_size < 5e6
    assert [flows.min(), flows.max()] == pytest.approx(
        [table["W"].min(), table["W"].max()], rel=1e-6
    )
    times, temperatures = drawn(file.read_text(), "T_out (K)").T
    assert np.array_equal(
        np.isnan(temperatures), table["W"][np.rint(times / 5e-4).astype(int)] <= 0
    )

    page = open_page(file)
    charts = page.locator(".time")
    charts.first.hover(position={"x": 200, "y": 100})
    page.keyboard.down("Control")
    page.mouse.wheel(0, -600)
    page.keyboard.up("Control")
    span = """box => {
      const [zoom] = echarts.getInstanceByDom(box).getOption().dataZoom;
      return zoom.end - zoom.start;
    }"""
    page.wait_for_function(f"({span})([...document.querySelectorAll('.time')].pop()) < 95")
    assert charts.first.evaluate(span) == pytest.approx(charts.last.evaluate(span))
    charts.first.hover(position={"x": 220, "y": 100})
    read = dict(line.split(": ") for line in page.locator(".tooltip").inner_text().splitlines())
    row = table[round(float(read["Time (s)"]) / 5e-4)]
    assert float(read["Flow (kg/s)"]) == pytest.approx(row["W"], rel=0.01)
    assert float(read["Speed (krpm)"]) == pytest.approx(row["N"] / 1000, rel=1e-4)


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    """Gives pages of bad cases, each with what its command printed."""
    folder = tmp_path_factory.mktemp("pages")
    rows = (ROOT / "model-params/example-turbine.csv").read_text().splitlines()
    cells = rows[20].split(",")
    rows[20] = ",".join([cells[0], str(float(cells[1]) / 2), *cells[2:]])
    (folder / "typo.csv").write_text("\n".join(rows))
    volute("export", EXAMPLE_SET, "--turbine", EXAMPLE_TURBINE, "-o", folder / "turbo.fmu")
    commands = {
        "typo.html": ["build", "typo.csv", "--turbine"],
        "example_map.html": ["build", EXAMPLE_MAP, "--model", "leufven"],
        "compare.html": [
            "compare",
            ROOT / "model-params/hecc_vaned.json",
            "--turbine",
            EXAMPLE_TURBINE,
        ],
        "run.html": [
            "simulate",
            "turbo.fmu",
            "--scenario",
            "spool-up",
            "--set",
            "flow_scale_turbine=0.4",
            "--set",
            "wastegate_area=1e-6",
            "-o",
            "run.csv",
            "--plot",
        ],
    }
    jar = ["java", "-XX:TieredStopAtLevel=1", "-jar", ROOT / "target/volute.jar"]
    return {
        folder / page: subprocess.check_output(
            [*jar, *command], cwd=folder, stderr=subprocess.STDOUT, text=True
        )
        for page, command in commands.items()
    }


def test_every_printed_warning_is_near_the_top_of_its_page(open_page, troubled):
    for file, printed in troubled.items():
        warnings = re.findall(
            r"^(?:Warning: |Assumed: |(?=--model)|(?=\w+ with \w+ overspeeds))(.*)\.$",
            printed,
            re.M,
        )
        top = " ".join(open_page(file).locator("body > p").all_text_contents())
        assert warnings, printed
        assert [
            warning
            for warning in warnings
            if warning not in top and "cross-compiler" not in warning
        ] == []
    assert "the turbine is too small" in open_page(file).locator(".lead").inner_text()


def test_no_chart_lies_across_a_page_break(open_page, troubled):
    """Each chart's upper and lower edge get a word, which must come out on one sheet."""
    for file in troubled:
        page = open_page(file)
        count = page.locator(".chart").count()
        page.evaluate(
            """document.querySelectorAll(".chart").forEach((box, i) =>
              ["top", "bottom"].forEach((edge) =>
                box.insertAdjacentHTML(
                  "beforeend", `<i style="position: absolute; ${edge}: 0">edge${i}x</i>`)))"""
        )
        page.pdf(path=file.with_suffix(".pdf"), format="A4")
        sheets = subprocess.check_output(
            ["pdftotext", file.with_suffix(".pdf"), "-"], text=True
        ).split("\f")
        assert all(2 in [sheet.count(f"edge{i}x") for sheet in sheets] for i in range(count))
