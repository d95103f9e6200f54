"""Loads the files for Simulink in Octave. The rules are from the blocks' documentation."""

import json

import fmpy
import numpy as np
from conftest import EXAMPLE_MAP, EXAMPLE_SET, run, volute

STAND_INS = """
function block = add_block(source, target, varargin)
  printf('add %s\\n', source); block = target;
end
function set_param(block, varargin)
  for i = 1:2:numel(varargin)
    assert(ischar(varargin{i + 1}));
    printf('%s: %s = %s\\n', block, varargin{i}, varargin{i + 1});
  end
end
"""
RULES = """
load example_map_powertrain.mat
assert(all(diff(w_corr_bpts1) > 0) && all(diff(Pr_bpts2) > 0));
assert(size(mdot_corr_tbl), [numel(w_corr_bpts1), numel(Pr_bpts2)]);
assert(size(eta_comp_tbl), size(mdot_corr_tbl));
assert(all(mdot_corr_tbl(:) >= 0 & eta_comp_tbl(:) > 0 & eta_comp_tbl(:) <= 1));
assert([T_ref, P_ref, R, cp], [298, 1e5, 287, 1005], -0.002);
load example_map_simscape.mat
assert(omega_TLU(1) > 0 && all(diff(omega_TLU) > 0));
assert(beta_TLU(1) == 0 && beta_TLU(end) == 1 && all(diff(beta_TLU) > 0));
for table = {pr_TLU, mdot_TLU, eta_TLU}
  assert(size(table{1}), [numel(omega_TLU), numel(beta_TLU)]);
  assert(all(table{1}(:) > 0));
end
assert(all(diff(pr_TLU)(:) > 0 & diff(mdot_TLU)(:) > 0) && all(eta_TLU(:) <= 1));
assert(all(mdot_TLU(:, 1) > mdot_TLU(:, end) & pr_TLU(:, 1) < pr_TLU(:, end)));
assert([parameterization, p_reference, T_reference, mechanical_efficiency], [2, 0.1, 298, 1]);
disp('all rules hold')
"""


def octave(script, folder):
    (folder / "check.m").write_text("1;\n" + script)
    return run("octave-cli", "--norc", "--no-history", "check.m", cwd=folder)


def test_the_tables_keep_the_blocks_rules(fitted, tmp_path):
    volute("simulink", fitted, "-o", tmp_path)
    assert "all rules hold" in octave(RULES, tmp_path)


def test_the_blockset_table_gives_the_measured_flows_back(tmp_path):
    volute("fit", EXAMPLE_MAP, "--model", "zonal", "-o", tmp_path / "zonal.json")
    volute("simulink", tmp_path / "zonal.json", "-o", tmp_path)
    speed, flow, ratio, _ = np.loadtxt(EXAMPLE_MAP, delimiter=",", skiprows=6, unpack=True)
    lookup = f"""load example_map_powertrain.mat
    ratio = {ratio.tolist()};
    speed = {speed.tolist()} * pi / 30;
    printf('%g ', interp2(Pr_bpts2, w_corr_bpts1, mdot_corr_tbl, ratio, speed))"""
    found = np.array(octave(lookup, tmp_path).split(), float)
    assert np.median(np.abs(found / flow - 1)) < 0.02


def test_the_script_sets_up_each_block_whatever_the_note_says(tmp_path):
    noted = {**json.loads(EXAMPLE_SET.read_text()), "note": "it's\nerror('ran')"}
    (tmp_path / "noted.json").write_text(json.dumps(noted))
    volute("simulink", tmp_path / "noted.json", "-o", tmp_path)
    calls = """example_map_setup('m');
    example_map_setup('v', 0.005, 0.01);
    example_map_setup('m/P', 'powertrain');
    example_map_setup('m/S', 'simscape');"""
    printed = octave(STAND_INS + calls, tmp_path)
    for line in (
        "add simulink_extras/FMU Import/FMU",
        "m/example_map: FMUName = example_map.fmu",
        "v/example_map: outlet_volume = 0.005",
        "v/example_map: inlet_volume = 0.01",
        "m/P: mdot_corr_tbl = [",
        "m/S: mechanical_efficiency = 1",
        "m/S: p_reference_unit = MPa",
    ):
        assert line in printed
    description = fmpy.read_model_description(str(tmp_path / "example_map.fmu"))
    assert description.coSimulation and not description.modelExchange
