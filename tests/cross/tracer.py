"""Works the page of `volute trace` as a user does, with the mouse and the keys."""

import json

import numpy as np
from playwright.sync_api import expect
from synthetic_chart import spread


def drawn(polyline):
    return np.array([pair.split(",") for pair in polyline.get_attribute("points").split()], float)


def distances(pixels, curve):
    return np.linalg.norm(pixels[:, None] - spread(curve, 2000), axis=2).min(axis=1)


class Tracer:
    def __init__(self, page):
        self.page = page
        self.clicks = 0
        expect(page.locator("aside")).to_be_visible()

    def on_screen(self, pixel):
        return self.page.evaluate(
            """([x, y]) => {
              const place = new DOMPoint(x, y).matrixTransform(scene.getScreenCTM());
              return [place.x, place.y];
            }""",
            [float(value) for value in pixel],
        )

    def click(self, *pixels):
        for pixel in pixels:
            self.page.mouse.click(*self.on_screen(pixel))
            self.clicks += 1

    def shift_click(self, pixel):
        self.page.keyboard.down("Shift")
        self.click(pixel)
        self.page.keyboard.up("Shift")

    def put_right(self, curve):
        """Does as the page advises where the trace visibly strays, twice at most."""
        for _ in range(2):
            gaps = distances(curve, drawn(self.page.locator("polyline.active")))
            if gaps.max() > 4:
                self.shift_click(curve[gaps.argmax()])

    def drag(self, start, end):
        self.page.mouse.move(*self.on_screen(start))
        self.page.mouse.down()
        self.page.mouse.move(*self.on_screen(end), steps=3)
        self.page.mouse.up()

    def press(self, button):
        self.page.get_by_role("button", name=button, exact=True).click()

    def mark(self, label, *pixels):
        """Clicks a tick or along a curve, and types its number."""
        self.click(*pixels)
        self.page.keyboard.type(f"{label}\n")

    def axes(self, ticks, flow_unit):
        for value, pixel in ticks:
            self.mark(value, pixel)
        self.page.get_by_label("Unit of flow").select_option(flow_unit)

    def curves(self, step, curves):
        self.press(step)
        for label, pixels in curves:
            self.mark(label, *pixels)

    def save(self, folder):
        """Gives the saved file, and its content."""
        with self.page.expect_download() as download:
            self.press("Save")
        file = folder / download.value.suggested_filename
        download.value.save_as(file)
        return file, json.loads(file.read_text())
