#!/usr/bin/env python3
"""Has PyPSA solve our exports of cases that its format holds, and compares the optima.

Usage: bench/pypsa_export.py [WORD], with a Python that has the package pypsa. A word picks the cases that have it
in their names.
"""

import csv
import json
import logging
import sys
import tempfile
from pathlib import Path

import pypsa

import harness

CASE = harness.SHARED / "cases" / "day-10-units"
DAY = (CASE / "series.csv").read_text().splitlines()[1][:10]
NOT_HELD = ("startup_profile_mw", "cold_after_h", "cold_extra_cost_ratio")
BUSES = ("1", "2", "north", "far east")
TABLES = {
    "storage": "storage,power_mw,energy_mwh,efficiency,initial_mwh,final_mwh,bus\nbattery,100,400,0.85,200,100,2\n",
    "hydro": "hydro,max_mw,min_mw,inflow_mw,reservoir_mwh,bus\ndam,120,5,30,200,north\nriver,40,0,25,,1\nlake,90,2,,,2\n",
    "hydro-budgets": "hydro,from,to,mwh\nlake,{0}T00:00,{0}T07:00,150\nlake,{0}T07:00,{0}T12:00,60\n".format(DAY),
    "buses": "bus,demand_share\n1,1\n2,4\nnorth,2\nfar east,1\n",
    "lines": "line,kind,from_bus,to_bus,reactance_pu,phase_shift_deg,limit_mw,reverse_limit_mw\n"
    "a,line,1,2,0.02,,150,\nb,line,1,north,0.03,2,200,\nc,line,north,2,0.01,,,\ntie,link,north,far east,,,90,20\n",
    "line-limits": f"line,time,limit_mw\na,{DAY}T08:00,60\ntie,{DAY}T09:00,10\n",
    "renewables": "source,bus,share\nwind,1,0.7\nwind,far east,0.3\n",
}
GAP = 1e-6
HOURS = 12


def write_fleet(file, kind):
    """A fleet of ten units without what PyPSA lacks, in one of several initial states."""
    with open(CASE / "fleet.csv", newline="") as table:
        units = [{key: cell for key, cell in row.items() if key not in NOT_HELD} for row in csv.DictReader(table)]
    for place, unit in enumerate(units):
        halfway = (float(unit["qmin_mw"]) + float(unit["qmax_mw"])) / 2
        unit["initial_status_h"], unit["initial_mw"] = (2, halfway) if place % 3 else (-2, 0)
        unit["bus"] = BUSES[place % len(BUSES)]
        if kind == "stopping":
            unit["shutdown_cost"] = 500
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


def optima(case, scratch):
    harness.cems("solve", *case, "--gap", GAP, "--out", scratch / "ours")
    harness.cems("export", *case, "--to", "pypsa", "--out", scratch / "network")
    network = pypsa.Network(scratch / "network")
    network.optimize(solver_name="highs", mip_rel_gap=GAP, log_to_console=False, include_objective_constant=False)
    return json.loads((scratch / "ours" / "summary.json").read_text())["objective"], float(network.objective)


def cases(scratch):
    """The name and the flags of each case. Its files last until the next is asked for."""
    for name, text in TABLES.items():
        (scratch / f"{name}.csv").write_text(text)

    def flags(*tables):
        return [word for table in tables for word in (f"--{table}", scratch / f"{table}.csv")]

    day = [*flags("fleet"), "--series", CASE / "series.csv", "--wind-scale", 0.3, "--hours", HOURS, "--spill-price", 200]
    for name, kind, more in [
        ("plain", "plain", []),
        ("storage and a CO2 price", "plain", [*flags("storage"), "--co2-price", 30]),
        ("a free initial state", "free", []),
        ("long-idle units with start-up hours", "idle", []),
        ("piecewise fuel curves", "bent", []),
        ("hydro and shut-down costs", "stopping", flags("hydro", "hydro-budgets")),
        ("the same on a network of four buses, with storage", "stopping", flags(*TABLES)),
    ]:
        write_fleet(scratch / "fleet.csv", kind)
        yield name, [*day, *more]
    for name in ("case5_pjm", "case300_ieee"):
        yield f"the network {name}", ["--case", harness.SHARED / "data" / "networks" / "matpower" / f"pglib_opf_{name}.m"]


def main():
    logging.disable(logging.WARNING)
    harness.build()
    with tempfile.TemporaryDirectory() as folder:
        rows = [
            [name, *optima(case, Path(folder))]
            for name, case in cases(Path(folder))
            if all(word in name for word in sys.argv[1:])
        ]
    if not rows:
        sys.exit("No case has such a name.")
    harness.table(["Case", "cems, $", f"PyPSA {pypsa.__version__}, $"], rows)
    harness.expect({f"{name}: the optima agree": abs(ours - theirs) <= 2 * GAP * ours for name, ours, theirs in rows})


if __name__ == "__main__":
    main()
