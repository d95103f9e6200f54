"""A synthetic compressor and its chart, drawn as makers do. No model of Volute's is in it."""

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from PIL import Image, ImageFilter

SPEEDS = [70_000, 95_000, 120_000, 145_000, 168_000]
LEVELS = [60, 65, 68, 71, 73, 75, 76]
WHITE_BOX = {"color": "white", "pad": 0}
POUNDS_A_MINUTE = 60 / 0.45359237


def source(speed, share):
    """Gives flow in kg/s, ratio and efficiency, a share of the way from surge to a line's end."""
    n = speed / SPEEDS[-1]
    opening = share * (1.6 - 0.6 * share)
    flow = 0.14 * n**1.7 * (1 - opening) + 0.226 * n**0.65 * opening
    efficiency = 0.77 - 0.4 * (n - 0.7) ** 2 - 0.3 * (share - 0.28) ** 2
    work = 0.76 * (1 - 0.22 * opening) * (np.pi * 0.056 * speed / 60) ** 2
    return flow, (1 + efficiency * work / (1005 * 298)) ** 3.5, efficiency


class Chart:
    """Holds the picture's file, and the pixels of its ticks, speed lines and contours."""

    # Snapping would move the axes by up to half a pixel against the curves.
    @rc_context({"path.snap": False})
    def __init__(self, file, degrees=0.0):
        figure = Figure(figsize=(10, 7.5), dpi=100)
        axes = figure.add_subplot(xlim=(0, 35), ylim=(1, 4.5), title="Synthetic compressor")
        axes.set(xlabel="Corrected flow (lb/min)", ylabel="Pressure ratio")
        axes.grid(color="0.55")
        axes.text(3, 2.1, "EXAMPLE", size=80, color="#fbd5d5", weight="bold", zorder=0)
        speeds, shares = np.meshgrid(
            np.linspace(SPEEDS[0], SPEEDS[-1], 200), np.linspace(0, 1, 200), indexing="ij"
        )
        flows, ratios, efficiencies = source(speeds, shares)
        flows *= POUNDS_A_MINUTE
        axes.plot(flows[:, 0], ratios[:, 0], "k", linewidth=1.4)
        drawn = axes.contour(flows, ratios, 100 * efficiencies, LEVELS, colors="k", linewidths=0.8)
        contours = [(LEVELS[i], arc) for i, arcs in enumerate(drawn.allsegs) for arc in arcs]
        for level, row in zip(LEVELS, [190, 130, 160, 80, 104, 130, 90], strict=True):
            column = 56 + np.abs(100 * efficiencies[row, 56:] - level).argmin()
            place = flows[row, column], ratios[row, column]
            axes.text(*place, f"{level}%", color="r", ha="center", va="center", bbox=WHITE_BOX)
        lines = []
        for speed in SPEEDS:
            flow, ratio, _ = source(speed, np.linspace(0, 1, 200))
            lines.append((speed, np.column_stack([flow * POUNDS_A_MINUTE, ratio])))
            axes.plot(*lines[-1][1].T, "k", linewidth=1.4)
            axes.annotate(speed, lines[-1][1][-1], (4, -8), textcoords="offset points", color="r")
        figure.savefig(file)
        if degrees:
            scan = Image.open(file).rotate(degrees, Image.Resampling.BICUBIC, fillcolor="white")
            scan.filter(ImageFilter.GaussianBlur(1)).save(file, quality=60)

        def pixels(values):
            x, y = (axes.transData.transform(values) - [500, 375]).T
            cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
            return np.column_stack([499.5 + cos * x - sin * y, 374.5 - sin * x - cos * y])

        self.file = file
        places = pixels([(5, 1), (30, 1), (0, 1.5), (0, 4)])
        self.ticks = list(zip([5, 30, 1.5, 4], places, strict=True))
        self.lines = [(speed, pixels(line)) for speed, line in lines]
        self.contours = [(level, pixels(arc)) for level, arc in contours if len(arc) > 10]


HOUSINGS = {"A/R 0.64": (17, "gold"), "A/R 0.86": (21, "green"), "A/R 1.06": (25, "k")}


def turbine_flow(housing, ratio):
    """Gives the corrected flow in lb/min, by Stodola's law."""
    return HOUSINGS[housing][0] * np.sqrt(1 - ratio**-2.5)


class TurbineChart:
    """Holds the picture's file, and the pixels of its ticks and of each housing's curve."""

    @rc_context({"path.snap": False})
    def __init__(self, file):
        figure = Figure(figsize=(10, 7.5), dpi=100)
        axes = figure.add_subplot(xlim=(1, 3.5), ylim=(0, 30), title="Synthetic turbine")
        axes.grid(color="0.55")
        ratios = np.linspace(1.2, 3.4, 200)

        def pixels(values):
            return axes.transData.transform(values) * [1, -1] + [-0.5, 749.5]

        self.file = file
        self.ticks = list(
            zip([1.5, 3, 5, 25], pixels([(1.5, 0), (3, 0), (1, 5), (1, 25)]), strict=True)
        )
        self.curves = []
        for housing, (_, colour) in HOUSINGS.items():
            curve = np.column_stack([ratios, turbine_flow(housing, ratios)])
            axes.plot(*curve.T, color=colour, linewidth=2)
            self.curves.append((housing, pixels(curve)))
        figure.savefig(file.with_suffix(".png"))
        Image.open(file.with_suffix(".png")).convert("RGB").save(file)


def spread(curve, count):
    """Gives some places of a curve, evenly along it, from its start to its end."""
    lengths = np.r_[0, np.cumsum(np.hypot(*np.diff(curve, axis=0).T))]
    wanted = np.linspace(0, lengths[-1], count)
    return np.column_stack([np.interp(wanted, lengths, axis) for axis in curve.T])
