"""Takes an FMU and "CS" or "ME". Ramps p_out in PyFMI, and prints the end state as JSON."""

import json
import sys

import numpy as np
from pyfmi import load_fmu

fmu, kind = sys.argv[1:]
unit = load_fmu(fmu, kind=kind)
ramp = np.array([[0, 1.85e5], [0.05, 1.6e5], [0.2, 1.6e5]])
unit.set("p_out", ramp[0, 1])
result = unit.simulate(final_time=0.2, input=(["p_out"], ramp))
end = {name: float(result[name][-1]) for name in ("W", "eta", "T_out", "torque")}
if kind == "ME" and unit.get_version() == "2.0":
    _, by_inputs, _, _ = unit.get_state_space_representation(use_structure_info=False)
    end["slope_by_p_out"] = float(by_inputs[0, 1])
print(json.dumps(end))
