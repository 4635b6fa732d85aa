"""Backcasts of 2017: each authority's case is learned on one half of the year and scored on all of the other, both ways.

Usage: python3 bench/backcast.py [--store DIR] [--authorities ERCO,LGEE] [--keep DIR] [--only-with-outages]

Without a store, it ingests the records and the files on plants and fuel first. With --keep, the results stay in that
folder, and those that are there already are not made again. It fails if a backcast's scores disagree with its own tables,
if a schedule misses the recorded output by over 1%, or if the model's CO2 is no nearer than that of fixed shares.
"""

import argparse
import csv
import math
import statistics
import sys
import tempfile
from pathlib import Path

from harness import SHARED, build, cems, table

DATA = SHARED / "data"
SERIES = {
    "ERCO": ["native_Load_2017.xlsx", "IntGenbyFuel2017.xlsx", "ercot-2017-prices.csv"],
    "NYIS": ["nyiso-2017-hourly.csv"],
}
# The rules' constants were chosen on the first four, and not on the others.
TUNED_ON = ["ERCO", "LGEE", "AZPS", "AECI"]
AUTHORITIES = [*TUNED_ON, "NYIS", "SRP", "PACE"]
HALVES = {"Jan-Jun": ("2017-01-01", "2017-06-30"), "Jul-Dec": ("2017-07-01", "2017-12-31")}
MEASURES = {
    "CO2 %": "co2_error_percent",
    "Coal's share, points": "share_error_points",
    "Starts %": "starts_error_percent",
    "CO2 for one more MWh %": "marginal_co2_error_percent",
    "SO2 %": "so2_error_percent",
    "NOx %": "nox_error_percent",
    "Misplaced MWh %": "misplaced_mwh_percent",
}
METHODS = ["model", "fixed_shares", "merit_order"]
# A fleet of a dozen units can seldom be proven nearer than this. The large fleets end far below it.
GAP = 0.03


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


class Half:
    """The backcast of one half year, by a case that learned from the other."""

    def __init__(self, store, work, authority, half, outages):
        self.authority, self.half, self.outages = authority, half, outages
        name = f"{authority}-{half}-{'with' if outages else 'without'}-outages"
        case, folder = work / f"{name}-case", work / name
        if not (folder / "scores.csv").exists():
            learned = next(days for other, days in HALVES.items() if other != half)
            series = [DATA / "series" / file for file in SERIES.get(authority, [])]
            cems("case", "--store", store, "--ba", authority, "--from", HALVES[half][0], "--to", HALVES[half][1],
                 "--learn-from", learned[0], "--learn-to", learned[1], "--out", case,
                 *(["--series", *series] if series else []), *([] if outages else ["--without", "outages"]))
            cems("backcast", "--store", store, "--case", case, "--one-solve", "--gap", GAP, "--out", folder)
        self.fuels = rows(folder / "backcast.csv")
        self.windows = rows(folder / "solve" / "windows.csv")
        self.response = {row["figure"]: row for row in rows(folder / "response.csv")}
        self.scores = {}
        for row in rows(folder / "scores.csv"):
            self.scores.setdefault(row["method"], row)

    def score(self, column, method="model"):
        return float(self.scores[method][column] or "nan")

    def total(self, column, fuel=None):
        return sum(float(row[column]) for row in self.fuels if fuel in (None, row["fuel"]))

    def error(self, quantity, side="modelled"):
        return 100 * (self.total(f"{side}_{quantity}") / self.total(f"observed_{quantity}") - 1)

    def pair(self, figure, digits):
        return "{:.{digits}f} ({:.{digits}f})".format(
            *(float(self.response[figure][side]) for side in ("modelled", "observed")), digits=digits)

    def faults(self):
        name = f"{self.authority}, {self.half}"
        if abs(self.error("mwh")) > 1:
            yield f"{name}: the schedule misses the recorded output by {self.error('mwh'):.1f}%."
        for quantity, column in (("co2_ton", "co2_error_percent"), ("starts", "starts_error_percent")):
            if abs(self.error(quantity) - self.score(column)) > 0.01:
                yield f"{name}: scores.csv and backcast.csv disagree on {quantity}."


def mean_size(halves, column, method="model"):
    return statistics.mean(abs(error) for half in halves if not math.isnan(error := half.score(column, method)))


def report(halves):
    given = [half for half in halves if half.outages]
    groups = [("all", "yes", given), ("all", "no", [half for half in halves if not half.outages]),
              ("not tuned on", "yes", [half for half in given if half.authority not in TUNED_ON])]
    table(["Mean size of error", "Authorities", "Outages", *MEASURES],
          [[method.replace("_", " "), which, outages, *(f"{mean_size(group, column, method):.1f}" for column in MEASURES.values())]
           for which, outages, group in groups if group for method in METHODS])
    table(["Authority", "Scored", "CO2 %", "of which parameters", "Fixed shares' CO2 %", "Coal's share, points", "Starts %",
           "Observed starts", "CO2 for one more MWh %", "Outages, % of unit-hours"],
          [[half.authority, half.half,
            *(f"{error:+.1f}" for error in (half.error("co2_ton"), half.error("co2_ton", "replayed"),
                                            half.score("co2_error_percent", "fixed_shares"), half.score("share_error_points"))),
            f"{half.error('starts'):+.0f}", f"{half.total('observed_starts'):,.0f}",
            f"{half.score('marginal_co2_error_percent'):+.1f}", f"{half.score('outage_percent_of_unit_hours'):.0f}"]
           for half in given])
    priced = [half for half in halves if "price_p50" in half.response]
    table(["Modelled (observed)", "Scored", "Outages", "Coal's starts", "Coal's part of one more MWh", "in the lowest quarter",
           "Price: lower quartile", "median", "upper quartile", "Rank correlation"],
          [[half.authority, half.half, "yes" if half.outages else "no",
            f"{half.total('modelled_starts', 'coal'):.0f} ({half.total('observed_starts', 'coal'):.0f})",
            half.pair("coal_mwh_per_mwh", 2), half.pair("lowest_quarter_coal_mwh_per_mwh", 2),
            *(half.pair(f"price_p{percent}", 1) for percent in (25, 50, 75)),
            f"{float(half.response['price_rank_correlation']['modelled']):.2f}"]
           for half in priced])
    windows = [window for half in halves for window in half.windows]
    print(f"{sum(window['status'] != 'optimal' for window in windows)} of {len(windows)} windows ended short of the gap.")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--store")
    parser.add_argument("--authorities", default=",".join(AUTHORITIES))
    parser.add_argument("--keep", type=Path)
    parser.add_argument("--only-with-outages", action="store_true")
    options = parser.parse_args()
    build()
    with tempfile.TemporaryDirectory() as name:
        work = options.keep or Path(name)
        store = options.store or work / "store"
        if not Path(store).exists() and not options.store:
            cems("ingest", DATA / "cems", DATA / "plants", DATA / "fuel", "--store", store)
        halves = [Half(store, work, authority, half, outages)
                  for outages in ([True] if options.only_with_outages else [True, False])
                  for authority in options.authorities.upper().split(",") for half in HALVES]
    report(halves)
    faults = [fault for half in halves for fault in half.faults()]
    given = [half for half in halves if half.outages]
    if len(given) >= 2 * len(AUTHORITIES) and mean_size(given, "co2_error_percent") >= mean_size(given, "co2_error_percent", "fixed_shares"):
        faults.append("The model's CO2 is no nearer than that of fixed shares.")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
