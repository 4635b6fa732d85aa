"""The time and memory of making ERCOT's case for 2017, beside those of solving it, and a week of it beside a plain one.

Usage: python3 bench/grid.py [STORE]

Without a store that holds Texas's 2017 and the files on plants and fuel, it ingests them first.
It fails if the case does not hold the fleet's recorded output or EIA's net generation.
"""

import csv
import sys
import tempfile
from pathlib import Path

from harness import SHARED, build, cems, table

DATA = SHARED / "data"
SERIES = [DATA / "series/native_Load_2017.xlsx", DATA / "series/IntGenbyFuel2017.xlsx"]
WEEKS = ["2017-03-20", "2017-08-07", "2017-11-06"]


def total(path, column, keep=lambda row: True):
    with open(path, newline="", encoding="utf-8-sig") as file:
        return sum(float(row[column] or 0) for row in csv.DictReader(file) if keep(row))


def weeks(case, work):
    """Solves weeks to 0.1%, as the case has them and as the paper's model does, with the same units and series."""
    with open(case / "fleet.csv", newline="", encoding="utf-8-sig") as file:
        units = list(csv.DictReader(file))
    with open(work / "plain.csv", "w", newline="", encoding="utf-8") as file:
        columns = [name for name in units[0] if not name.startswith(("variable_", "startup_cost"))]
        plain = csv.DictWriter(file, columns, extrasaction="ignore")
        plain.writeheader()
        plain.writerows(units)
    flags = (["--fleet", work / "plain.csv", "--series", case / "series.csv", "--renewable", "solar_mw=0"],
             ["--case", case])
    rows = []
    for first in WEEKS:
        runs = [cems("solve", *each, "--from", first, "--hours", 168, "--out", work / "week") for each in flags]
        rows.append([first, runs[0].seconds, runs[1].seconds, runs[1].seconds / runs[0].seconds,
                     runs[1].cpu_seconds / runs[0].cpu_seconds])
    table(["Week from", "Plain, seconds", "The case, seconds", "Ratio", "Ratio of CPU time"], rows)


def main():
    build()
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        store = Path(sys.argv[1]) if len(sys.argv) > 1 else work / "store"
        if len(sys.argv) == 1:
            cems("ingest", DATA / "cems/tx-2017", DATA / "plants", DATA / "fuel", "--store", store)
        case = work / "case"
        made = cems("case", "--store", store, "--ba", "ERCO", "--from", "2017-01-01", "--to", "2017-12-31",
                    "--series", *SERIES, "--out", case)
        solved = cems("solve", "--case", case, "--window", 168, "--out", work / "year")
        table(["Command", "Seconds", "CPU seconds", "Peak MB"],
              [[label, run.seconds, run.cpu_seconds, round(run.peak_mb)]
               for label, run in (("cems case", made), ("cems solve --window 168", solved))])
        print(f"Making the case takes {made.seconds / solved.seconds:.2f} of the time of solving it.")

        weeks(case, work)

        demand = total(case / "series.csv", "demand_mw")
        offered = sum(total(case / "series.csv", column) for column in ("wind_mw", "solar_mw"))
        ours = total(case / "plants.csv", "case_net_mwh")
        eias = total(case / "plants.csv", "year_net_mwh", lambda row: row["role"] == "in the fleet")
        print(f"The fleet made {ours / 1e6:.1f} TWh net. EIA gives its plants {eias / 1e6:.1f} TWh.")
        # Demand also holds the traces of output in hours in which a unit counts as off.
        if abs(demand - offered - ours) > 1e-3 * ours or abs(ours / eias - 1) > 0.05:
            sys.exit("The case's demand is not the fleet's net output, or that is over 5% from EIA's.")


if __name__ == "__main__":
    main()
