"""Backcasts of 2017: a fleet calibrated on one half is scored on the 7th to the 13th of each month of the other.

Usage: python3 bench/backcast.py [--store DIR] [--areas ERCOT,NY,WV] [--day 7] [-- FLAGS FOR cems backcast]
"""

import argparse
import csv
import statistics
import tempfile
from pathlib import Path

from harness import SHARED, build, cems, expect, table

DATA = SHARED / "data"
AREAS = {
    "ERCOT": ("tx", ["--plants", DATA / "facilities" / "ercot-plants.csv"]),
    "NY": ("ny", ["--state", "NY"]),
    "WV": ("wv", ["--state", "WV"]),
}
HALVES = ((["--from", "2017-07-01", "--to", "2017-12-31"], range(1, 7)), (["--from", "2017-01-01", "--to", "2017-06-30"], range(7, 13)))
MEASURES = {
    "CO2 %": "co2_error_percent",
    "Coal share, points": "share_error_points",
    "Starts %": "starts_error_percent",
    "SO2 %": "so2_error_percent",
    "NOx %": "nox_error_percent",
    "Hourly CO2 %": "hourly_co2_error_percent",
    "Misplaced MWh %": "misplaced_mwh_percent",
}
MODEL = ("model", "yes")


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


class Week:
    """One backcast's files. Its own errors are worked out again from backcast.csv."""

    def __init__(self, day, folder, run):
        self.day, self.run = day, run
        self.fuels = rows(folder / "backcast.csv")
        self.scores = {(row["method"], row["outages"]): row for row in rows(folder / "scores.csv")}
        self.co2 = self.error("modelled", "co2_ton")
        self.starts = self.error("modelled", "starts")
        self.coal = 100 * (self.total("modelled_mwh", "coal") - self.total("observed_mwh", "coal")) / self.total("observed_mwh")

    def total(self, column, fuel=None):
        return sum(float(row[column]) for row in self.fuels if fuel in (None, row["fuel"]))

    def error(self, side, quantity):
        observed = self.total("observed_" + quantity)
        return 100 * (self.total(f"{side}_{quantity}") / observed - 1) if observed else float("nan")

    def score(self, method, column):
        return float(self.scores.get(method, {}).get(column) or "nan")


def backcasts(area, store, work, day, flags):
    for period, months in HALVES:
        cems("calibrate", "--store", store, *AREAS[area][1], *period, "--out", work / "fit")
        for month in months:
            first = f"2017-{month:02}-{day:02}"
            case = ["--fleet", work / "fit" / "fleet.csv", "--fuel-price", "coal=2.06", "gas=3.37", "--from", first, "--hours", 168]
            yield Week(first, work / "out", cems("backcast", "--store", store, *case, "--out", work / "out", *flags))


def cell(value, form):
    return "-" if value != value else format(value, form)


def report(weeks):
    table(
        ["Week from", "CO2 %", "of which parameters", "Coal share, points", "Starts %", "Observed starts"]
        + ["Outages, % of unit-hours", "% of idle ones", "Without outages: CO2 %", "Coal share, points"],
        [
            [week.day, *(cell(value, "+.1f") for value in (week.co2, week.error("replayed", "co2_ton"), week.coal))]
            + [cell(week.starts, "+.0f"), round(week.total("observed_starts"))]
            + [cell(week.score(MODEL, f"outage_percent_of_{hours}_hours"), ".0f") for hours in ("unit", "idle")]
            + [cell(week.score(("model", "no"), column), "+.1f") for column in ("co2_error_percent", "share_error_points")]
            for week in weeks
        ],
    )
    lines = []
    for method in weeks[0].scores:
        line = [method[0].replace("_", " "), method[1]]
        for column in MEASURES.values():
            sizes = [abs(size) for week in weeks if (size := week.score(method, column)) == size]
            line.append(f"{statistics.mean(sizes):.1f} ({max(sizes):.1f})" if sizes else "-")
        lines.append(line)
    table(["Mean (worst) size of error", "Outages", *MEASURES], lines)
    print(f"A backcast takes a median of {statistics.median(week.run.cpu_seconds for week in weeks):.0f} CPU seconds.")
    for warning in ("stopped short", "go unserved", "steam turbine"):
        print(f"Weeks that warn '{warning}': {sum(warning in week.run.stderr for week in weeks)}")
    for name, limit in (("co2", 3), ("co2", 1), ("coal", 5), ("coal", 2), ("starts", 25)):
        print(f"Weeks with {name} within {limit}: {sum(abs(getattr(week, name)) <= limit for week in weeks)} of {len(weeks)}")
    print()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--store", help="one that holds the areas' records; without it, they are ingested")
    parser.add_argument("--areas", default=",".join(AREAS))
    parser.add_argument("--day", type=int, default=7, help="of each month, on which its week begins")
    parser.add_argument("flags", nargs="*")
    options = parser.parse_args()
    areas = options.areas.upper().split(",")
    build()
    targets = {}
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        store = options.store or work / "store"
        if not options.store:
            cems("ingest", *(DATA / "cems" / f"{AREAS[area][0]}-2017" for area in areas), DATA / "facilities", "--store", store)
        for area in areas:
            weeks = list(backcasts(area, store, work, options.day, options.flags))
            print(area + "\n")
            report(weeks)
            if area == "ERCOT":
                targets["each ERCOT week's CO2 is within 3%"] = all(abs(week.co2) <= 3 for week in weeks)
                targets["each ERCOT week's share of coal is within 5 points"] = all(abs(week.coal) <= 5 for week in weeks)
    expect(targets)


if __name__ == "__main__":
    main()
