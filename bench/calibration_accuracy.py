"""Calibration against independent references: unseen months, recorded masses, ERCOT's coal output and NREL's fuel lines.

Usage: python3 bench/calibration_accuracy.py [--store DIR] [unseen] [masses] [net] [nrel]

It needs pandas for the unseen months. Without a store, one is ingested. Without a part, all are run.
"""

import argparse
import csv
import json
import statistics
import sys
import tempfile
from functools import cache
from pathlib import Path

from harness import SHARED, build, cems, expect, python_with, run, table

DATA = SHARED / "data"
BASELINES = SHARED / "baselines"
STATES = ("az", "ky", "mo", "ut", "wy", "ny", "tx", "wv")
TOGETHER = STATES[:5]
# For each mass: its rate, the least mass of a large emitter, and the share by which a rate may miss it.
MASSES = {"co2_ton": ("co2_ton_per_mmbtu", 100_000, 0.05), "so2_lb": ("so2_lb_per_mmbtu", 100_000, 0.25),
          "nox_lb": ("nox_lb_per_mmbtu", 200_000, 0.25)}


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def by_unit(table_rows):
    return {row["unit"]: row for row in table_rows}


@cache
def whole_year(store, work):
    """The fleet of 2017, its warnings, and each unit's totals as `cems units` sums them."""
    year = ("--store", store, "--from", "2017-01-01", "--to", "2017-12-31")
    cems("calibrate", *year, "--out", work / "year")
    totals = csv.DictReader(cems("units", *year, "--format", "csv").stdout.splitlines())
    return by_unit(rows(work / "year" / "fleet.csv")), rows(work / "year" / "warnings.csv"), by_unit(totals)


def unseen(store, work):
    """Fits on January to June, and has the baseline's scorer replay July to December."""
    python = python_with("pandas") or sys.exit("The unseen months need pandas.")
    lines, checks = [], {}
    for states in [(state,) for state in STATES] + [TOGETHER]:
        name = ", ".join(states).upper()
        months = [sorted((DATA / "cems" / f"{state}-2017").glob("*.zip")) for state in states]
        baseline, ours = work / f"{'-'.join(states)}.csv", work / "-".join(states)
        run(python, BASELINES / "pandas_calibration.py", baseline, *(month for year in months for month in year[:6]))
        cems("calibrate", "--store", store, "--state", ",".join(states), "--to", "2017-06-30", "--out", ours)
        scores = run(python, "-B", BASELINES / "score_fleet.py", f"{baseline},{ours / 'fleet.csv'}",
                     *(month for year in months for month in year[6:])).stdout
        theirs, mine = map(json.loads, scores.splitlines())
        lines.append([name] + [100 * each[key] for key in ("daily_error", "start_error", "mwh_covered") for each in (theirs, mine)])
        checks[f"{name}: daily fuel is predicted no worse than by the baseline"] = mine["daily_error"] <= theirs["daily_error"]
        checks[f"{name}: no less MWh is covered"] = mine["mwh_covered"] >= theirs["mwh_covered"]
    table(["States", "Daily %: pandas", "cems", "Start %: pandas", "cems", "MWh %: pandas", "cems"], lines)
    return checks


def masses(store, work):
    """Each large emitter's rate times its recorded fuel, against its recorded mass, and the audit's sums."""
    fleet, warnings, totals = whole_year(store, work)
    large, misses = set(), []
    for unit in fleet:
        for mass, (rate, least, share) in MASSES.items():
            recorded = float(totals[unit][mass] or 0)
            if recorded > least:
                large.add(unit)
                difference = float(fleet[unit][rate]) * float(totals[unit]["heat_mmbtu"]) / recorded - 1
                misses += [[unit, mass, f"{difference:+.0%}"]] if abs(difference) > share else []
    missing = {unit for unit, *_ in misses}
    table(["Units", "Large emitters", "With a rate that misses"], [[len(fleet), len(large), len(missing)]])
    if misses:
        table(["Unit", "Mass", "Difference"], misses)
    audit, lines = rows(work / "year" / "audit.csv"), []
    for quantity in dict.fromkeys(row["quantity"] for row in audit):
        units = [row for row in audit if row["quantity"] == quantity]
        replayed, recorded = (sum(float(row[column]) for row in units) for column in ("replayed", "recorded"))
        lines.append([quantity, len(units), f"{replayed / recorded - 1:+.1%}", sum(bool(row["cause"]) for row in units)])
    table(["Quantity", "Units", "Replayed less recorded", "Units far off"], lines)
    warned = {row["unit"] for row in warnings if row["warning"] == "far_from_records"}
    return {"rates give back the masses of 199 large emitters in 200": len(missing) <= len(large) / 200,
            "each rate that misses has a warning": missing <= warned}


def net(store, work):
    """The net output of ERCOT's coal units, against what ERCOT metered."""
    year = ("--store", store, "--ba", "ERCO", "--from", "2017-01-01", "--to", "2017-12-31")
    cems("calibrate", *year, "--net", "--out", work / "net")
    totals = by_unit(csv.DictReader(cems("units", *year, "--format", "csv").stdout.splitlines()))
    coal = [(float(totals[row["unit"]]["gross_mwh"]), float(row["output_scale"]))
            for row in rows(work / "net" / "fleet.csv") if row["fuel"] == "coal"]
    gross, ours = sum(mwh for mwh, _ in coal), sum(mwh * scale for mwh, scale in coal)
    metered = sum(float(row["coal_mw"]) for row in rows(DATA / "series" / "ercot-2017-hourly.csv"))
    table(["Coal units", "Gross TWh", "Net TWh", "ERCOT's TWh", "Difference"],
          [[len(coal), gross / 1e6, ours / 1e6, metered / 1e6, f"{ours / metered - 1:+.1%}"]])
    return {"net coal output is within 2% of ERCOT's": abs(ours / metered - 1) <= 0.02}


def nrel(store, work):
    """Each unit's fuel at its mean load, relative to NREL's, with what may explain a difference."""
    fleet, warnings, totals = whole_year(store, work)
    sizes, far = [], []
    for line in rows(DATA / "published" / "natgenpd-linear-fits.csv"):
        name = line["unit_id"]
        if name in fleet and line["1_m1"]:
            hours = float(totals[name]["operating_hours"])
            mw, recorded = float(totals[name]["gross_mwh"]) / hours, float(totals[name]["heat_mmbtu"]) / hours
            net_mw = mw * (0.925 if any(solid in line["group_type"] for solid in ("Coal", "Solid", "Coke")) else 0.963)
            theirs = float(line["1_b"]) + float(line["1_m1"]) * net_mw
            ours = float(fleet[name]["b_mmbtu_per_h"]) + float(fleet[name]["a_mmbtu_per_mwh"]) * mw
            sizes.append(abs(ours / theirs - 1))
            if sizes[-1] > 0.05:
                far.append([name, f"{ours / theirs - 1:+.1%}", round(hours), mw / float(fleet[name]["qmin_mw"]),
                            f"{ours / recorded - 1:+.1%}", f"{theirs / recorded - 1:+.1%}",
                            ", ".join(each["warning"] for each in warnings if each["unit"] == name)])
    near = 1 - len(far) / len(sizes)
    table(["Units NREL also fitted", "Median difference %", "Within 5%"], [[len(sizes), 100 * statistics.median(sizes), f"{near:.1%}"]])
    table(["Unit beyond 5%", "Difference", "Hours", "Mean load / QMIN", "cems / recorded", "NREL / recorded", "Warnings"], far)
    return {"nine fuel lines in ten are within 5% of NREL's": near >= 0.9,
            "the median line is within 1% of NREL's": statistics.median(sizes) <= 0.01}


def main():
    parts = {part.__name__: part for part in (unseen, masses, net, nrel)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--store", help="a store with the eight states, the facility files and the plant files")
    parser.add_argument("parts", nargs="*", help=", ".join(parts))
    arguments = parser.parse_args()
    if not set(arguments.parts) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    build()
    checks = {}
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        store = arguments.store or work / "store"
        if not arguments.store:
            cems("ingest", *(DATA / "cems" / f"{state}-2017" for state in STATES), DATA / "facilities", DATA / "plants", "--store", store)
        for name in arguments.parts or parts:
            checks.update(parts[name](store, work))
    expect(checks)


if __name__ == "__main__":
    main()
