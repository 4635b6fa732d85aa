"""Calibration against independent references: unseen months, scored by the shared scorer, and NREL's fuel lines.

Usage: python3 bench/calibration_accuracy.py [STORE]   (needs pandas; without a store, one is ingested)
"""

import csv
import json
import statistics
import sys
import tempfile
from pathlib import Path

from harness import SHARED, build, cems, expect, python_with, run, table

STATES = ("tx", "ny", "wv")
BASELINES = SHARED / "baselines"


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def unseen_months(state, store, work, python):
    """Scores on July to December: the baseline's and ours from January to June, and ours with hindsight."""
    months = sorted((SHARED / "data" / "cems" / f"{state}-2017").glob("*.zip"))
    baseline, ours, hindsight = work / f"{state}-pandas.csv", work / state, work / f"{state}-hindsight"
    run(python, BASELINES / "pandas_calibration.py", baseline, *months[:6])
    cems("calibrate", "--store", store, "--state", state, "--to", "2017-06-30", "--out", ours)
    cems("calibrate", "--store", store, "--state", state, "--from", "2017-07-01", "--to", "2017-12-31", "--out", hindsight)

    def score(fleet):
        scores = run(python, "-B", BASELINES / "score_fleet.py", f"{baseline},{fleet / 'fleet.csv'}", *months[6:]).stdout
        return [json.loads(line) for line in scores.splitlines()]

    return *score(ours), score(hindsight)[1]


def against_nrel(store, work):
    """Each unit's fuel at its mean load, relative to NREL's, with what may explain a difference."""
    cems("calibrate", "--store", store, "--to", "2017-12-31", "--out", work / "year")
    fleet = {row["unit"]: row for row in rows(work / "year" / "fleet.csv")}
    warnings = rows(work / "year" / "warnings.csv")
    totals = csv.DictReader(cems("units", "--store", store, "--to", "2017-12-31", "--format", "csv").stdout.splitlines())
    totals = {row["unit"]: row for row in totals}
    differences = []
    for line in rows(SHARED / "data" / "published" / "natgenpd-linear-fits.csv"):
        name = line["unit_id"]
        if name in fleet and line["1_m1"]:
            hours = float(totals[name]["operating_hours"])
            mw, recorded = float(totals[name]["gross_mwh"]) / hours, float(totals[name]["heat_mmbtu"]) / hours
            net_mw = mw * (0.925 if any(solid in line["group_type"] for solid in ("Coal", "Solid", "Coke")) else 0.963)
            theirs = float(line["1_b"]) + float(line["1_m1"]) * net_mw
            ours = float(fleet[name]["b_mmbtu_per_h"]) + float(fleet[name]["a_mmbtu_per_mwh"]) * mw
            differences.append((ours / theirs - 1, name, round(hours), mw / float(fleet[name]["qmin_mw"]),
                                f"{ours / recorded - 1:+.1%}", f"{theirs / recorded - 1:+.1%}",
                                ", ".join(w["warning"] for w in warnings if w["unit"] == name)))
    return sorted(differences, key=lambda each: -abs(each[0]))


def main():
    python = python_with("pandas") or sys.exit("This benchmark needs pandas.")
    build()
    targets, lines = {}, []
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        store = sys.argv[1] if len(sys.argv) > 1 else work / "store"
        if len(sys.argv) == 1:
            data = SHARED / "data"
            cems("ingest", *(data / "cems" / f"{state}-2017" for state in STATES), data / "facilities", "--store", store)
        for state in STATES:
            theirs, ours, hindsight = unseen_months(state, store, work, python)
            line = [state.upper()]
            for key in ("daily_error", "start_error"):
                line += [100 * theirs[key], 100 * ours[key], f"{ours[key] / theirs[key] - 1:+.1%}"]
                targets[f"{state.upper()}: {key} is a tenth below the baseline's"] = ours[key] <= 0.9 * theirs[key]
            lines.append(line + [100 * theirs["mwh_covered"], 100 * ours["mwh_covered"], 100 * hindsight["daily_error"]])
            targets[f"{state.upper()}: no less MWh is covered"] = ours["mwh_covered"] >= theirs["mwh_covered"]
        differences = against_nrel(store, work)
    table(["State", "Daily %: pandas", "cems", "change", "Start %: pandas", "cems", "change", "MWh %: pandas", "cems",
           "Daily % with hindsight"], lines)
    sizes = [abs(difference) for difference, *_ in differences]
    near = sum(size <= 0.05 for size in sizes) / len(sizes)
    table(["Units NREL also fitted", "Median difference %", "Within 5%"], [[len(sizes), 100 * statistics.median(sizes), f"{near:.1%}"]])
    table(
        ["Unit beyond 5%", "Difference", "Hours", "Mean load / QMIN", "cems / recorded", "NREL / recorded", "Warnings"],
        [[name, f"{difference:+.1%}", *rest] for difference, name, *rest in differences if abs(difference) > 0.05],
    )
    targets["fuel agrees with NREL to a median of 1%"] = statistics.median(sizes) <= 0.01
    targets["nine units in ten are within 5% of NREL"] = near >= 0.9
    expect(targets)


if __name__ == "__main__":
    main()
