"""Traces a synthetic chart in Chromium, and builds FMUs from what the page saves."""

import base64
from ctypes import byref, c_double

import numpy as np
import pytest
from conftest import unpack, volute
from fmpy import instantiate_fmu, read_model_description
from playwright.sync_api import expect
from synthetic_chart import SPEEDS, Chart, TurbineChart, source, spread, turbine_flow
from tracer import Tracer, distances, drawn

LINES, CONTOURS = "2 Speed lines", "3 Efficiency"


@pytest.fixture(scope="module")
def chart(tmp_path_factory):
    return Chart(tmp_path_factory.mktemp("chart") / '<b>&"x.png')


@pytest.fixture
def tracer(open_page, chart, tmp_path):
    volute("trace", chart.file, "-o", tmp_path / "trace.html")
    return Tracer(open_page(tmp_path / "trace.html"))


def speed_line(fmu, folder, speed, flows):
    """Gives the FMU's pressure ratio and efficiency at each flow, also left of a line's peak."""
    description = read_model_description(fmu)
    names = {variable.name: [variable.valueReference] for variable in description.modelVariables}
    unit = instantiate_fmu(unpack(fmu, folder), description, "ModelExchange")
    for name, value in {"p_in": 1e5, "T_in": 298, "N": speed}.items():
        unit.setReal(names[name], [value])
    unit.setupExperiment()
    unit.enterInitializationMode()
    unit.exitInitializationMode()
    unit.enterContinuousTimeMode()

    def acceleration(ratio):
        unit.setReal(names["p_out"], [ratio * 1e5])
        return unit.getReal(names["der(W)"])[0]

    results = []
    for flow in flows:
        unit.setContinuousStates(byref(c_double(flow)), 1)
        # The flow's acceleration is linear in the back pressure, and zero on the line.
        ratio = 1 + acceleration(1) / (acceleration(1) - acceleration(2))
        acceleration(ratio)
        results.append([ratio, *unit.getReal(names["eta"])])
    unit.freeInstance()
    return np.array(results).T


@pytest.mark.parametrize(
    ("name", "degrees", "line_error", "efficiency_error"),
    [("sharp.png", 0, 0.005, 0.01), ("scan.jpg", 1.5, 0.01, 0.015)],
)
def test_an_unsteady_hand_gets_the_charts_source(
    open_page, tmp_path, name, degrees, line_error, efficiency_error
):
    chart = Chart(tmp_path / name, degrees)
    random = np.random.default_rng(1)

    def missed(pixels):
        angles = random.uniform(0, 2 * np.pi, len(pixels))
        misses = 3 * np.sqrt(random.uniform(0, 1, len(pixels)))
        return pixels + (misses * np.array([np.cos(angles), np.sin(angles)])).T

    volute("trace", chart.file, "-o", tmp_path / "trace.html")
    tracer = Tracer(open_page(tmp_path / "trace.html"))
    tracer.axes([(value, missed([pixel])[0]) for value, pixel in chart.ticks], "lb/min")
    tracer.curves(LINES, [(speed, missed(spread(line, 4))) for speed, line in chart.lines])
    tracer.press(CONTOURS)
    for level, arc in chart.contours:
        tracer.click(*missed(spread(arc, 3 + len(arc) // 90)))
        tracer.put_right(spread(arc, 100))
        tracer.mark(level)
    expect(tracer.page.locator("#warnings li")).to_have_count(0)
    expect(tracer.page.locator("#ready")).to_be_visible()
    saved, _ = tracer.save(tmp_path)
    volute("build", saved, "--model", "zonal", "-o", tmp_path)

    for speed in SPEEDS:
        flows, ratios, efficiencies = source(speed, np.linspace(0, 1, 30))
        swept = np.linspace(0.98 * flows[0], 1.02 * flows[-1], 3000)
        fmu = tmp_path / f"{saved.stem}_rt.fmu"
        found, efficiency = speed_line(fmu, tmp_path / str(speed), speed, swept)
        gaps = np.hypot(swept / flows[:, None] - 1, found / ratios[:, None] - 1)
        misses = np.abs(efficiency[gaps.argmin(axis=1)] - efficiencies)
        print(f"{speed} rpm: line {gaps.min(axis=1).max():.2%}, efficiency {misses.max():.2%}")
        assert gaps.min(axis=1).max() < line_error
        assert misses.max() < efficiency_error

    # The report's lines lie on the picture's own.
    report = open_page(tmp_path / f"{saved.stem}.html")
    for i, (_, line) in enumerate(chart.lines):
        assert distances(drawn(report.locator(".picture polyline").nth(i)), line).mean() < 1


def test_points_are_dragged_deleted_and_brought_back(tracer, chart, tmp_path):
    line, other = (spread(pixels, 5) for _, pixels in chart.lines[2:4])
    tracer.press(LINES)
    tracer.click(line[0], line[2], other[4])
    tracer.drag(other[4], line[4])
    dragged = tracer.save(tmp_path)[1]["lines"][0]
    assert np.allclose(dragged["path"][-1], line[4], atol=2)

    tracer.page.locator("#view").focus()
    tracer.shift_click(line[1])
    assert np.allclose(tracer.save(tmp_path)[1]["lines"][0]["clicks"][1], line[1], atol=2)
    tracer.click(line[1], line[2])
    tracer.page.keyboard.press("Delete")
    expect(tracer.page.locator("#handles circle")).to_have_count(3)
    for key in ("Control+z", "Control+z", "Control+z", "Control+y"):
        tracer.page.keyboard.press(key)
    assert tracer.save(tmp_path)[1]["lines"][0] == dragged


def test_the_keys_zoom_and_place_a_tick(tracer, tmp_path):
    before = tracer.on_screen((0, 0))
    for key in ("+", "Shift+ArrowLeft", "Space", "7", "Enter"):
        tracer.page.keyboard.press(key)
    assert tracer.on_screen((0, 0))[0] < before[0] - 100
    tick = tracer.save(tmp_path)[1]["ticks"][0]
    assert tick["label"] == "7"
    assert 478 < tick["path"][0][0] < 492


def test_crossing_lines_and_speeds_out_of_order_are_warned_of_at_once(tracer, chart):
    low, high = (spread(pixels, 3) for _, pixels in chart.lines[1:3])
    tracer.curves(LINES, [(120_000, low), (95_000, high)])
    expect(tracer.page.locator("#warnings")).to_have_text(
        "Speed line 2 lies above speed line 1, but is not faster."
    )
    tracer.click(high[1] + [0, -40], high[1] + [0, 40])
    expect(tracer.page.locator("#warnings")).to_contain_text("Speed line 3 crosses speed line 2.")


def drop(page, event, name, content):
    page.evaluate(
        """([type, name, text]) => {
          const files = new DataTransfer();
          files.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
          dispatchEvent(type === "drop"
            ? new DragEvent(type, { dataTransfer: files })
            : new ClipboardEvent(type, { clipboardData: files }));
        }""",
        [event, name, base64.b64encode(content).decode()],
    )


def test_work_outlives_a_reload_and_a_saved_trace_opens_again(open_page, chart, tmp_path):
    volute("trace", "-o", tmp_path / "empty.html")
    page = open_page(tmp_path / "empty.html")
    expect(page.locator("#welcome")).to_be_visible()
    drop(page, "paste", chart.file.name, chart.file.read_bytes())
    tracer = Tracer(page)
    tracer.axes(chart.ticks, "lb/min")
    tracer.curves(LINES, [("1<b>", spread(chart.lines[0][1], 3))])
    file, content = tracer.save(tmp_path)

    page.reload()
    assert Tracer(page).save(tmp_path)[1] == content
    other = open_page(tmp_path / "empty.html")
    drop(other, "drop", file.name, file.read_bytes())
    assert Tracer(other).save(tmp_path)[1] == content
    expect(other.locator("h1")).to_have_text(chart.file.name)
    expect(other.locator("#labels")).to_contain_text("1<b>")
    expect(other.locator("#missing")).to_contain_text("Speed line 1 needs its number.")
    assert other.locator("b").count() == 0


def test_a_second_picture_and_an_older_trace_leave_the_work_in_reach(tracer, chart, tmp_path):
    tracer.mark(5, chart.ticks[0][1])
    older = tracer.save(tmp_path)[0].read_bytes()
    tracer.mark(30, chart.ticks[1][1])
    work = tracer.save(tmp_path)[1]

    page = tracer.page
    drop(page, "drop", "older.trace", older)
    expect(page.locator("#charts option")).to_have_count(2)
    assert tracer.save(tmp_path)[1]["ticks"][1]["label"] == ""
    drop(page, "paste", "image.png", TurbineChart(tmp_path / "second.webp").file.read_bytes())
    expect(page.locator("#charts option")).to_have_count(3)
    page.reload()
    expect(page.locator("h1")).to_have_text("image.png")
    page.locator("#charts").select_option(index=2)
    expect(page.locator("h1")).to_have_text(chart.file.name)
    assert tracer.save(tmp_path)[1] == work


def test_a_click_in_an_older_tab_keeps_the_newer_ones_work(tracer, chart, tmp_path):
    newer = tracer.page.context.new_page()
    newer.goto(tracer.page.url)
    Tracer(newer).axes(chart.ticks, "lb/min")
    ticks = Tracer(newer).save(tmp_path)[1]["ticks"]
    tracer.click(chart.lines[0][1][0])
    tracer.press(LINES)
    newer.reload()
    Tracer(newer).click(chart.lines[0][1][0])
    assert Tracer(newer).save(tmp_path)[1]["ticks"] == ticks == tracer.save(tmp_path)[1]["ticks"]


def test_the_grid_shows_a_mistyped_tick(tracer, chart):
    def gap():
        """Gives the pixels between the grid's line at 20 and the chart's."""
        line = tracer.page.locator("#grid text").get_by_text("20", exact=True)
        return abs(
            float(line.get_attribute("x"))
            - np.interp(20, [5, 30], [at[0] for _, at in chart.ticks[:2]])
        )

    tracer.axes(chart.ticks, "lb/min")
    assert gap() < 1
    tracer.page.get_by_role("textbox", name="Flow tick 2").fill("27")
    assert gap() > 40


@pytest.mark.parametrize("name", ["turbine.gif", "turbine.webp", "turbine.avif"])
def test_a_turbines_housings_are_traced_within_a_per_cent(open_page, tmp_path, name):
    chart = TurbineChart(tmp_path / name)
    volute("trace", chart.file.rename(tmp_path / "misnamed.jpg"), "-o", tmp_path / "trace.html")
    tracer = Tracer(open_page(tmp_path / "trace.html"))
    tracer.page.get_by_label("Machine").select_option("turbine")
    tracer.axes(chart.ticks, "lb/min")
    for label, text in {
        "diameter": "2.4 in",
        "temperature": "519 °R",
        "to pressure": "29.92 inHg",
        "Peak": "72",
    }.items():
        tracer.page.get_by_label(label).fill(text)
    tracer.curves("2 Curves", [(name, spread(curve, 4) + [1, -2]) for name, curve in chart.curves])
    expect(tracer.page.locator("#warnings li")).to_have_count(0)
    expect(tracer.page.locator("#ready")).to_be_visible()
    saved, _ = tracer.save(tmp_path)

    for housing, _ in chart.curves:
        clean = volute("convert", saved, "--turbine", "--map", housing).splitlines()
        _, flows, ratios, _ = np.loadtxt(
            [row for row in clean if row[0].isdigit()], delimiter=","
        ).T
        true = turbine_flow(housing, ratios) * 0.45359237 / 60 * np.sqrt(519 / 1.8) / 101.32
        print(f"{housing}: {np.abs(flows / true - 1).max():.2%}")
        assert np.allclose(flows, true, rtol=0.01)


def test_a_bad_file_is_named_and_leaves_the_work_as_it_was(tracer, chart, tmp_path):
    tracer.mark(5, chart.ticks[0][1])
    for content, message in [
        (chart.file.read_bytes()[:60], "The picture is damaged"),
        (chart.file.read_bytes() + bytes(10_000_000), "over 10 MB"),
        (b'{"volute_trace": 1, "ticks": [', "nor a whole saved trace"),
    ]:
        (tmp_path / "bad.png").write_bytes(content)
        tracer.page.locator("#file").set_input_files(tmp_path / "bad.png")
        expect(tracer.page.get_by_role("alert")).to_contain_text(message)
    assert tracer.save(tmp_path)[1]["ticks"][0]["label"] == "5"
