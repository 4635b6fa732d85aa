#!/usr/bin/env python3
"""One sweep of eight bids against eight separate solves, at the same gap.

Usage: bench/sweep.py [CASE...], where a case is a folder under ../shared/cases.
"""

import csv
import json
import sys
import tempfile
from pathlib import Path

import harness

BIDS = (0, -10, -20, -26, -35, -50, -75, -150)


def compare(name, scratch):
    folder = harness.SHARED / "cases" / name
    options = json.loads((folder / "case.json").read_text())["options"]
    case = ["--fleet", folder / "fleet.csv", "--series", folder / "series.csv"]
    case += [f"--{key.replace('_', '-')}={value}" for key, value in options.items() if key != "wind_bid"]

    sweep = harness.cems("sweep", *case, "--bids=" + ",".join(map(str, BIDS)), "--out", scratch / "sweep")
    with open(scratch / "sweep" / "sweep.csv", newline="") as table:
        swept = list(csv.DictReader(table))
    seconds, solved = 0, []
    for bid in BIDS:
        seconds += harness.cems("solve", *case, f"--wind-bid={bid}", "--out", scratch / "solve").seconds
        solved.append(json.loads((scratch / "solve" / "summary.json").read_text()))

    agree = all(
        one["status"] == other["status"] == "optimal"
        and float(one["bound"]) <= other["objective"] * (1 + 1e-8)
        and other["bound"] <= float(one["objective"]) * (1 + 1e-8)
        for one, other in zip(swept, solved)
    )
    return [name, seconds, sweep.seconds, sweep.seconds / seconds], agree


def main():
    harness.build()
    rows, targets = [], {}
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or ("ercot-spring", "ercot-windy"):
            row, agree = compare(name, Path(scratch))
            rows.append(row)
            targets[f"{name}: the sweep takes at most half the time"] = row[-1] <= 0.5
            targets[f"{name}: both prove the gap at every bid, and neither's bound is above the other's schedule"] = agree
    harness.table(["Case", "Eight solves, s", "One sweep, s", "Ratio"], rows)
    harness.expect(targets)


if __name__ == "__main__":
    main()
