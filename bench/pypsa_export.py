#!/usr/bin/env python3
"""Has PyPSA solve our export of a case that its format holds, and compares the optima.

Usage: bench/pypsa_export.py, with a Python that has the package pypsa.
"""

import csv
import json
import logging
import tempfile
from pathlib import Path

import pypsa

import harness

CASE = harness.SHARED / "cases" / "day-10-units"
NOT_HELD = ("startup_profile_mw", "cold_after_h", "cold_extra_cost_ratio")
STORAGE = "storage,power_mw,energy_mwh,efficiency,initial_mwh,final_mwh\nbattery,100,400,0.85,200,100\n"
GAP = 1e-6
HOURS = 12


def write_fleet(file, kind):
    """The shared fleet without what PyPSA lacks, in one of several initial states."""
    with open(CASE / "fleet.csv", newline="") as table:
        units = [{key: cell for key, cell in row.items() if key not in NOT_HELD} for row in csv.DictReader(table)]
    for place, unit in enumerate(units):
        halfway = (float(unit["qmin_mw"]) + float(unit["qmax_mw"])) / 2
        unit["initial_status_h"], unit["initial_mw"] = (2, halfway) if place % 3 else (-2, 0)
        if kind == "free":
            unit["initial_status_h"], unit["initial_mw"] = "", ""
        if kind == "idle":
            unit["initial_status_h"], unit["initial_mw"] = (-200, "") if place % 3 else (2, "")
            unit["startup_profile_mw"] = "0|0"
        if kind == "bent":
            steeper = 1.3 * float(unit["a_mmbtu_per_mwh"])
            unit["segment_from_mw"], unit["segment_mmbtu_per_mwh"] = (halfway, steeper) if place % 2 else ("", "")
    with open(file, "w", newline="") as table:
        writer = csv.DictWriter(table, units[0])
        writer.writeheader()
        writer.writerows(units)


def optima(flags, scratch):
    case = ["--fleet", scratch / "fleet.csv", "--series", CASE / "series.csv", "--wind-scale", 0.3, "--hours", HOURS, *flags]
    harness.cems("solve", *case, "--gap", GAP, "--out", scratch / "ours")
    harness.cems("export", *case, "--to", "pypsa", "--out", scratch / "network")
    network = pypsa.Network(scratch / "network")
    network.optimize(solver_name="highs", mip_rel_gap=GAP, log_to_console=False, include_objective_constant=False)
    return json.loads((scratch / "ours" / "summary.json").read_text())["objective"], float(network.objective)


def main():
    logging.disable(logging.INFO)
    harness.build()
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        (scratch / "storage.csv").write_text(STORAGE)
        features = {
            "plain": ("plain", []),
            "storage and a CO2 price": ("plain", ["--storage", scratch / "storage.csv", "--co2-price", 30]),
            "a free initial state": ("free", []),
            "long-idle units with start-up hours": ("idle", []),
            "piecewise fuel curves": ("bent", []),
        }
        rows = []
        for name, (kind, flags) in features.items():
            write_fleet(scratch / "fleet.csv", kind)
            rows.append([name, *optima(["--spill-price", 200, *flags], scratch)])
    harness.table(["Case", "cems, $", f"PyPSA {pypsa.__version__}, $"], rows)
    harness.expect({f"{name}: the optima agree": abs(ours - theirs) <= 2 * GAP * ours for name, ours, theirs in rows})


if __name__ == "__main__":
    main()
