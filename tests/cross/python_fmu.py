"""A PythonFMU with Volute's ports, for the benchmark. It takes one Euler step on one ellipse.

Run as a script, it builds itself and times itself: python_fmu.py BENCHMARK_LIBRARY FOLDER
"""

import ctypes
import sys
from pathlib import Path

from pythonfmu import Fmi2Causality, Fmi2Slave, Real


class Ellipse(Fmi2Slave):
    def __init__(self, **options):
        super().__init__(**options)
        self.p_in, self.p_out, self.T_in, self.N = 1e5, 1.8e5, 298.0, 1.2e5
        self.W, self.eta, self.T_out, self.torque = 0.1, 0.7, 298.0, 0.0
        for name in ("p_in", "p_out", "T_in", "N"):
            self.register_variable(Real(name, causality=Fmi2Causality.input))
        for name in ("W", "eta", "T_out", "torque"):
            self.register_variable(Real(name, causality=Fmi2Causality.output))

    def do_step(self, current_time, step_size):
        ratio = 2 * (1 - (self.W / 0.2) ** 2.5) ** 0.4
        self.W = min(max(self.W + 2e-3 * step_size * (ratio * self.p_in - self.p_out), 0), 0.19)
        self.T_out = self.T_in * (1 + (ratio**0.286 - 1) / self.eta)
        self.torque = 9597 * self.W * (self.T_out - self.T_in) / self.N
        return True


if __name__ == "__main__":
    import fmpy
    from pythonfmu.builder import FmuBuilder

    fmu = str(FmuBuilder.build_FMU(__file__, dest=sys.argv[2]))
    folder = Path(fmpy.extract(fmu, Path(sys.argv[2]) / "unpacked"))
    library, resources = folder / "binaries/linux64/Ellipse.so", (folder / "resources").as_uri()
    words = ["benchmark", library, fmpy.read_model_description(fmu).guid, resources, 5000, 0]
    # The C host runs inside this process, since a PythonFMU needs an interpreter around it.
    arguments = (ctypes.c_char_p * len(words))(*(str(word).encode() for word in words))
    ctypes.CDLL(sys.argv[1]).main(len(words), arguments)
