#!/usr/bin/env python3
"""Networks: known values, other tools' results, speed, and what a network does in ERCOT.

Usage: bench/networks.py known              MATPOWER's costs, and the published prices
       bench/networks.py recorded [NAME...] UnitCommitment.jl's cases against its authors' record
       bench/networks.py speed [NAME...]    their time and memory, beside a large case on one bus
       bench/networks.py milp [NAME...]     auto against milp, which gets ten times as long
       bench/networks.py plexos             RTS-GMLC's two weeks beside PLEXOS
       bench/networks.py week GRID          a week on the network against the same on one bus
       bench/networks.py bid GRID           curtailment and a bid's effect, on the network and on one bus

A NAME is such as case1888rte. GRID is a folder that `cems case --network` wrote for ERCOT's 2017. The script fails for a
wrong result, and only reports speed.
"""

import csv
import json
import shutil
import sys
import tempfile
from pathlib import Path

import harness

NETWORKS = harness.SHARED / "data/networks"
MATPOWER_COSTS = {"case5_pjm": 17479.90, "case14_ieee": 2051.53, "case30_ieee": 7504.44, "case300_ieee": 517585.53}
PRICES = {
    "matpower/pglib_opf_case5_pjm.m": (16.9774, 26.3845, 30, 39.9427, 10),
    "ucjl/format-lmp_simple_test_1.json.gz": (50, 50),
    "ucjl/format-lmp_simple_test_2.json.gz": (50, 60),
    "ucjl/format-lmp_simple_test_3.json.gz": (50, 70, 100),
    "ucjl/format-lmp_simple_test_4.json.gz": (50, 70, 90),
}
# The lower bound and the best cost that UnitCommitment.jl's authors recorded.
RECORDED = {
    "case118": (5765741.47, 5766283.50),
    "case300": (19779491.78, 19779491.78),
    "case1354pegase": (19112529.57, 19112529.57),
    "case1888rte": (26383387.83, 26398412.55),
    "case2848rte": (27544009.99, 27554651.36),
    "case3375wp": (17610787.94, 17616645.69),
    "case6468rte": (66339905.48, 66465555.88),
}
# Their model drops small shift factors, so its optimum is not quite that of DC power flow.
ALLOWANCE = 0.0005
LARGEST = ("case3375wp", "case6468rte")
PLEXOS = {"With lines": 27012409, "On one bus": 26905935}
WEEK = ("--from=2017-03-20", "--hours=168")
PLACES = {"One bus": ["--one-bus"], "Network": []}
PATIENCE = 10


def solve(out, case, *flags):
    run = harness.cems("solve", "--case", case, *flags, "--out", out, exit_codes=(0, 1))
    summary = out / "summary.json"
    return run, json.loads(summary.read_text()) if run.exit_code == 0 else {}


def rows(path):
    with open(path, newline="") as table:
        return list(csv.DictReader(table))


def ucjl(name):
    return NETWORKS / f"ucjl/{name}-2017-02-01.json.gz"


def gap(summary):
    return "no schedule" if not summary else "no bound" if summary.get("gap") is None else f"{summary['gap']:.3%}"


def known(out, checks):
    for name, cost in MATPOWER_COSTS.items():
        found = solve(out, NETWORKS / f"matpower/pglib_opf_{name}.m")[1]["objective"]
        checks[f"{name} costs {found:,.2f}, and MATPOWER's optimum is {cost:,.2f}"] = abs(found - cost) <= 0.005
    for name, prices in PRICES.items():
        solve(out, NETWORKS / name)
        found = tuple(round(float(row["price_per_mwh"]), 4) for row in rows(out / "bus-hours.csv"))
        checks[f"{name} has the prices {found}, and the published ones are {prices}"] = found == prices


def recorded(out, checks, *names):
    table = []
    for name in names or RECORDED:
        low, high = RECORDED[name]
        summary = solve(out, ucjl(name), f"--gap={0.001 if name in LARGEST else ALLOWANCE}")[1]
        cost, bound = summary["objective"], summary["bound"]
        table.append([name, cost, bound, gap(summary), low, high, f"{cost / min(high, max(low, cost)) - 1:+.3%}"])
        checks[f"{name}: the bound is not above the recorded cost"] = bound <= high * (1 + ALLOWANCE)
        check = harness.cems("check", "--case", ucjl(name), "--schedule", out / "schedule.csv", exit_codes=(0, 1))
        checks[f"{name}: the schedule as written passes the checker"] = check.exit_code == 0
    harness.table(["Case", "Cost", "Bound", "Gap", "Their bound", "Their cost", "Cost outside their range"], table)


def speed(out, checks, *names):
    ferc = solve(out, harness.SHARED / "data/pglib-uc/ferc-2015-01-01_hw.json")[0]
    table = [["ferc-2015-01-01_hw", ferc.seconds, 1.0, "", round(ferc.peak_mb)]]
    for name in names or list(RECORDED)[2:]:
        run, auto = solve(out, ucjl(name), "--time-limit=300")
        table.append([name, run.seconds, run.seconds / ferc.seconds, gap(auto), round(run.peak_mb)])
        checks[f"{name}: the bound is not above the recorded cost"] = auto["bound"] <= RECORDED[name][1] * (1 + ALLOWANCE)
    harness.table(["Case", "Seconds", "Times ferc", "Gap", "MB"], table)


def milp(out, checks, *names):
    table = []
    for name in names or list(RECORDED)[2:]:
        run, auto = solve(out, ucjl(name), "--time-limit=300")
        slow, whole = solve(out, ucjl(name), "--method=milp", f"--time-limit={PATIENCE * run.seconds:.0f}")
        table.append([name, run.seconds, gap(auto), slow.seconds, gap(whole), round(slow.peak_mb)])
        checks[f"{name}: neither method's bound is above the other's schedule"] = not whole or all(
            (one["bound"] or 0) <= other["objective"] * (1 + 1e-8) for one, other in ((auto, whole), (whole, auto))
        )
    harness.table(["Case", "auto, s", "Gap", "milp, s", "Gap", "MB"], table)


def without_units_that_plexos_lacks(source, copy):
    """PLEXOS's result has no column for some of the case's units, so its run cannot have had them."""
    theirs = rows(source / "plexos/PLEXOS_DA_solution_generation.csv")[0].keys()
    absent = {row["GEN UID"] for row in rows(source / "SourceData/gen.csv")} - theirs
    print(f"PLEXOS's result lacks {' and '.join(sorted(absent))}.\n")
    absent |= {row["Storage"] for row in rows(source / "SourceData/storage.csv") if row["GEN UID"] in absent}
    shutil.copytree(source, copy, copy_function=shutil.copyfile)
    for name in ("gen.csv", "storage.csv", "timeseries_pointers.csv"):
        file = copy / "SourceData" / name
        file.write_text("".join(line for line in file.read_text().splitlines(True) if absent.isdisjoint(line.split(","))))
    return copy


def plexos(out, checks):
    whole = NETWORKS / "rts-gmlc"
    fleets = {"All": whole, "PLEXOS's": without_units_that_plexos_lacks(whole, out.with_name("rts-gmlc"))}
    fortnight = ["--from=2020-07-05", "--hours=336", "--window=24", "--gap=0.02"]
    table = []
    for fleet, case in fleets.items():
        for (label, theirs), place in zip(PLEXOS.items(), ([], ["--one-bus"])):
            summary = solve(out, case, *fortnight, *place)[1]
            cost = summary["objective"]
            table.append([fleet, label, cost, gap(summary), float(theirs), f"{cost / theirs - 1:+.2%}", round(summary["thermal_mwh"])])
            checks[f"{fleet} units, {label.lower()}: all demand is served"] = summary["unserved_mwh"] < 0.01
    harness.table(["Units", "RTS-GMLC", "cems", "Gap", "PLEXOS", "Difference", "Thermal output, MWh"], table)


def week(out, checks, grid):
    (plain, one), (run, many) = (solve(out, grid, *WEEK, *place) for place in PLACES.values())
    checks["the network costs no less than the bound on one bus"] = many["objective"] >= one["bound"]
    harness.table(
        ["One bus, s", "Gap", "Network, s", "Gap", "Ratio"],
        [[plain.seconds, gap(one), run.seconds, gap(many), run.seconds / plain.seconds]],
    )


def bid(out, checks, grid):
    table = []
    for label, place in PLACES.items():
        harness.cems("sweep", "--case", grid, *WEEK, *place, "--bids=0,-26", "--gap=0.001", "--out", out / label)
        before, after = rows(out / label / "sweep.csv")
        table.append([label, *(round(float(row["curtailed_mwh"])) for row in (before, after))])
        for effect in ("cost_effect", "co2_ton_effect"):
            low, found, high = (float(after[effect + end]) for end in ("_low", "", "_high"))
            table[-1].append(f"{found:,.0f} ({low:,.0f} to {high:,.0f})")
            checks[f"{label}: the {effect} found lies in its proven interval"] = low <= found <= high
    harness.table(["Case", "Curtailed at 0, MWh", "At -26, MWh", "Effect on cost, $", "On CO2, tons"], table)


def main():
    parts = {part.__name__: part for part in (known, recorded, speed, milp, plexos, week, bid)}
    if len(sys.argv) < 2 or sys.argv[1] not in parts or sys.argv[1] in ("week", "bid") and len(sys.argv) != 3:
        sys.exit(__doc__)
    harness.build()
    checks = {}
    with tempfile.TemporaryDirectory() as scratch:
        parts[sys.argv[1]](Path(scratch) / "out", checks, *sys.argv[2:])
    harness.expect(checks)


if __name__ == "__main__":
    main()
