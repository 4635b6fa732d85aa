#!/usr/bin/env python3
"""ERCOT's 2017 with a rolling horizon at bids 0 and -26, against single weeks.

Usage: bench/year.py FLEET.csv, with a fleet that `cems calibrate` made for ERCOT.
"""

import csv
import datetime
import statistics
import sys
import tempfile
from pathlib import Path

import harness

BIDS = (0, -26)
SERIES = harness.SHARED / "data" / "series" / "ercot-2017-hourly.csv"
WEEKS = [datetime.date(2017, month, 15) for month in (1, 4, 7, 10)]


def measure(case, bid, out):
    solve = ["solve", *case, f"--wind-bid={bid}", "--out", out]
    weeks = [harness.cems(*solve, "--from", day, "--hours", 168) for day in WEEKS]
    rolling = [*solve, "--window", 168, "--look-ahead", 24]
    quarter = harness.cems(*rolling, "--hours", 13 * 168)
    year = harness.cems(*rolling)
    check = harness.cems("check", *case, f"--wind-bid={bid}", "--schedule", out / "schedule.csv", exit_codes=(0, 1))
    with open(out / "windows.csv", newline="") as table:
        worst_gap = max(float(window["gap"]) for window in csv.DictReader(table))
    week = statistics.mean(each.seconds for each in weeks)
    week_mb = max(each.peak_mb for each in weeks)
    row = [bid, week, year.seconds, year.seconds / week, f"{worst_gap:.3%}"]
    row += [round(megabytes) for megabytes in (week_mb, quarter.peak_mb, year.peak_mb)]
    return row, {
        f"bid {bid}: the year passes the checker": check.exit_code == 0,
        f"bid {bid}: the year takes at most 80 times a week": year.seconds <= 80 * week,
        f"bid {bid}: 52 weeks take at most a third more memory than 13": year.peak_mb <= 4 / 3 * quarter.peak_mb,
    }


def main():
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    harness.build()
    case = ["--fleet", sys.argv[1], "--series", SERIES, "--must-take", "nuclear_mw,solar_mw,other_mw"]
    with tempfile.TemporaryDirectory() as scratch:
        results = [measure(case, bid, Path(scratch)) for bid in BIDS]
    header = ["Bid", "Mean week, s", "Year, s", "Ratio", "Worst window's gap"]
    header += ["Peak MB: 1 week", "13 weeks", "Year"]
    harness.table(header, [row for row, _ in results])
    harness.expect({claim: holds for _, targets in results for claim, holds in targets.items()})


if __name__ == "__main__":
    main()
