#!/usr/bin/env python3
"""What a sweep's proofs, spread and ensemble cost, and whether they hold.

Usage: bench/sweep.py speed [CASE...]    a sweep of four bids against twelve solves; a case is a folder under shared/cases
       bench/sweep.py week FLEET         the same for the README's week, and twenty draws against that sweep
       bench/sweep.py coverage [CASE]    how often the 95% interval of twenty draws' mean holds a long run's mean

FLEET is ERCOT's fleet.csv where `cems calibrate` left it. The script fails for a wrong result, and only reports speed.
"""

import csv
import json
import statistics
import sys
import tempfile
from pathlib import Path

import harness

BIDS = (0, -26, -75, -150)
GAP = 0.001
EFFECTS = ("cost", "co2_ton", "so2_lb", "nox_lb")
ENSEMBLES = 100


def shared_case(name):
    folder = harness.SHARED / "cases" / name
    options = json.loads((folder / "case.json").read_text())["options"]
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in options.items() if key != "wind_bid"]
    return ["--fleet", folder / "fleet.csv", "--series", folder / "series.csv", *flags]


def readme_week(fleet):
    series = harness.SHARED / "data/series/ercot-2017-hourly.csv"
    hours = ["--from=2017-03-20", "--hours=168", "--wind-scale=2"]
    return ["--fleet", fleet, "--series", series, "--must-take=nuclear_mw,solar_mw,other_mw", *hours]


def sweep(out, *flags):
    run = harness.cems("sweep", *flags, "--out", out)
    with open(out / "sweep.csv", newline="") as table:
        return run, list(csv.DictReader(table))


def solve(out, *flags):
    run = harness.cems("solve", *flags, "--out", out)
    return run, json.loads((out / "summary.json").read_text())


def compare(name, case, scratch, checks):
    """Times a sweep and three solves of each of its bids. Returns the sweep's flags, its run and its rows."""
    flags = [*case, f"--gap={GAP}", "--bids=" + ",".join(map(str, BIDS))]
    run, rows = sweep(scratch / name, *flags)
    seconds, agree = 0, True
    for bid, row in zip(BIDS, rows):
        for seed in range(3):
            alone, summary = solve(scratch / "solve", *case, f"--gap={GAP}", f"--wind-bid={bid}", f"--seed={seed}")
            seconds += alone.seconds
            agree &= row["status"] == summary["status"] == "optimal"
            agree &= float(row["bound"]) <= summary["objective"] * (1 + 1e-8)
            agree &= summary["bound"] <= float(row["objective"]) * (1 + 1e-8)
    checks[f"{name}: both prove the gap at every bid, and neither's bound is above the other's schedule"] = agree
    checks[f"{name}: each effect found lies in its proven interval"] = all(
        float(row[f"{each}_effect_low"]) <= float(row[f"{each}_effect"]) <= float(row[f"{each}_effect_high"])
        for row in rows
        for each in EFFECTS
    )
    harness.table(["Case", "Twelve solves, s", "One sweep, s", "Ratio"], [[name, seconds, run.seconds, run.seconds / seconds]])
    return flags, run, rows


def speed(scratch, checks, *names):
    for name in names or ("ercot-spring", "ercot-windy"):
        compare(name, shared_case(name), scratch, checks)


def week(scratch, checks, fleet):
    case = readme_week(fleet)
    flags, one, rows = compare("week", case, scratch, checks)
    _, priced = solve(scratch / "solve", *case, "--co2-price=0.5")
    within = priced["objective"] - priced["emissions_cost"] <= float(rows[0]["objective"]) * (1 + GAP)
    least = float(rows[0]["co2_ton_spread_low"])
    print(f"At a bid of 0, a CO2 price of 0.5 gives {priced['co2_ton']:,.0f} tons, and the spread reaches {least:,.0f}.\n")
    checks["the spread reaches a schedule that a small CO2 price finds within the gap"] = not within or least <= priced["co2_ton"]
    many, _ = sweep(scratch / "ensemble", *flags, "--ensemble=20")
    harness.table(
        ["", "One sweep", "With twenty draws", "Ratio"],
        [
            ["Seconds", one.seconds, many.seconds, many.seconds / one.seconds],
            ["MB", one.peak_mb, many.peak_mb, many.peak_mb / one.peak_mb],
        ],
    )


def coverage(scratch, checks, name="tiny-05"):
    """The long run is all the ensembles' draws together."""
    study = scratch / "seeds.toml"
    study.write_text(f"seed = {list(range(ENSEMBLES))}\nensemble = 20\nbids = [0, -150]\ngap = 0\n")
    rows = sweep(scratch / "coverage", "--study", study, *shared_case(name))[1][1::2]
    table = []
    for each in EFFECTS:
        mean = statistics.mean(float(row[f"{each}_effect_mean"]) for row in rows)
        ends = [(float(row[f"{each}_effect_mean_low_95"]), float(row[f"{each}_effect_mean_high_95"])) for row in rows]
        table.append([each, mean, sum(low - 1e-6 <= mean <= high + 1e-6 for low, high in ends)])
    harness.table(["Effect", "The long run's mean", f"Covered, of {ENSEMBLES}"], table)
    # A true 95% gives fewer than 88 of 100 once in 700 tries.
    checks["the intervals of the effect on cost cover about 95 times in 100"] = table[0][2] >= 88


def main():
    parts = {"speed": speed, "week": week, "coverage": coverage}
    if len(sys.argv) < 2 or sys.argv[1] not in parts:
        sys.exit(__doc__)
    harness.build()
    checks = {}
    with tempfile.TemporaryDirectory() as scratch:
        parts[sys.argv[1]](Path(scratch), checks, *sys.argv[2:])
    harness.expect(checks)


if __name__ == "__main__":
    main()
