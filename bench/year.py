#!/usr/bin/env python3
"""A long case rolled, rolled under a cap on CO2, and simulated; and Prescient's week against Prescient's own result.

Usage: bench/year.py [--only PART,...] CASE...

CASE is any flags that state a case, such as `--case ERCO --wind-bid -26`. The parts are memory, cap, simulate and prescient.
With CEMS_RELEASED set to the launcher of another version, that version rolls the case too.
"""

import argparse
import csv
import json
import tempfile
from pathlib import Path

import harness

PARTS = ("memory", "cap", "simulate", "prescient")
ROLLING = ("--window", 168, "--look-ahead", 24)
ERRORS = ("--demand-error", 0.03, "--wind-error", 0.2)
CAP_SHARE = 0.9


def summary(folder):
    return json.loads((folder / "summary.json").read_text())


def passes(case, folder):
    return harness.cems("check", *case, "--schedule", folder, exit_codes=(0, 1)).exit_code == 0


def long_case(case, parts, out):
    """Prints a row for each run, and returns what must be true of them."""
    rows, right = [], {}
    runs = []

    def measure(name, *command, launcher=harness.CEMS):
        folder = out / str(len(runs))
        runs.append(harness.run(launcher, *command, "--out", folder))
        run, result = runs[-1], summary(folder)
        gap = "none" if result["gap"] is None else f"{result['gap']:.3%}"
        rows.append([name, result["hours"], run.seconds, run.cpu_seconds, run.cpu_seconds / runs[0].cpu_seconds])
        rows[-1] += [round(run.peak_mb), gap, f"{result['objective']:,.0f}", float(result["unserved_mwh"])]
        return folder, result

    folder, free = measure("Rolling", "solve", *case, *ROLLING)
    right["the rolled schedule passes the checker"] = passes(case, folder)
    if harness.RELEASED:
        _, other = measure("Rolling, other version", "solve", *case, *ROLLING, launcher=harness.RELEASED)
        right["the bound lies below the other version's schedule"] = free["bound"] <= other["objective"]
    if "memory" in parts:
        measure("Rolling, a quarter of the hours", "solve", *without_hours(case), *ROLLING, "--hours", free["hours"] // 4)
    if "cap" in parts:
        capped = [*case, "--co2-cap", CAP_SHARE * free["co2_ton"]]
        folder, result = measure(f"Rolling, CO2 capped at {CAP_SHARE:.0%}", "solve", *capped, *ROLLING)
        right["the capped schedule passes the checker"] = passes(capped, folder)
        right["the cap sheds no load"] = result["unserved_mwh"] <= free["unserved_mwh"] + 0.01
    if "simulate" in parts:
        folder, result = measure("Simulated, with its comparison", "simulate", *case, *ERRORS)
        right["what happened passes the checker"] = passes(case, folder)
        right["what happened costs at least the rolling bound"] = result["objective"] >= free["bound"]
        print(f"Synthetic errors cost {result['objective'] / result['perfect_foresight']['objective'] - 1:.2%}.\n")
    header = ["Run", "Hours", "Seconds", "CPU seconds", "CPU ratio", "Peak MB", "Proven gap", "Objective", "Unserved MWh"]
    harness.table(header, rows)
    return right


def without_hours(case):
    return [word for at, word in enumerate(case) if not word.startswith("--hours") and case[at - 1] != "--hours"]


def prescient(out):
    """Prescient commits 36 hours each day, and dispatches 4 each hour."""
    data = harness.SHARED / "data" / "networks" / "prescient"
    case = ["--case", data / "case"]
    run = harness.cems("simulate", *case, "--day-ahead-look-ahead", 12, "--out", out)
    with open(data / "results" / "overall_simulation_output.csv", newline="") as table:
        theirs = float(next(csv.DictReader(table))["Total costs"])
    ours = summary(out)
    row = [f"{theirs:,.0f}", f"{ours['objective']:,.0f}", f"{ours['objective'] / theirs - 1:+.2%}", run.cpu_seconds]
    harness.table(["Prescient's cost", "Ours", "Difference", "CPU seconds"], [row])
    print(f"With perfect foresight the week costs {ours['perfect_foresight']['objective']:,.0f}.\n")
    return {
        "Prescient's week passes the checker": passes(case, out),
        "Prescient's week sheds no load": ours["unserved_mwh"] < 0.01,
    }


def main():
    parser = argparse.ArgumentParser(usage=__doc__, allow_abbrev=False)
    parser.add_argument("--only", type=lambda text: [part for part in text.split(",") if part], default=PARTS)
    options, case = parser.parse_known_args()
    if set(options.only) - set(PARTS) or not (case or options.only == ["prescient"]):
        parser.error(f"give a case, and parts from {', '.join(PARTS)}")
    harness.build()
    with tempfile.TemporaryDirectory() as scratch:
        right = long_case(case, options.only, Path(scratch)) if case else {}
        if "prescient" in options.only:
            right |= prescient(Path(scratch) / "prescient")
    harness.expect(right)


if __name__ == "__main__":
    main()
