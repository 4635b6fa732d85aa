"""Rebuilds data-raw/ercot-example: ERCOT's calibrated fleet, and a week of synthetic load and wind.

Usage: python3 bench/ercot_example.py CASE
CASE is the folder that `cems case --ba ERCO --from 2017-01-01 --to 2017-12-31` wrote.
"""

import csv
import math
import random
import shutil
import sys
import tomllib
from datetime import datetime, timedelta
from pathlib import Path

import harness

EXAMPLE = harness.ROOT / "data-raw" / "ercot-example"
START, HOURS = datetime(2017, 3, 20), 168


def synthetic_hours():
    """Demand peaks at 16:00 and is lower at the weekend. Wind peaks at 01:00, and has a seeded error that lasts about a day."""
    chance, gust = random.Random(1), 0.0
    for hour in range(HOURS):
        time = START + timedelta(hours=hour)
        demand = (33_000 + 6_500 * math.cos((time.hour - 16) * math.pi / 12)) * (0.93 if time.weekday() >= 5 else 1)
        gust = 0.96 * gust + 0.28 * chance.gauss(0, 1)
        wind = 29_000 / (1 + math.exp(-gust - 0.45 * math.cos((time.hour - 1) * math.pi / 12)))
        yield time.isoformat(timespec="minutes"), round(demand), round(wind)


def main(case):
    settings = tomllib.loads((case / "case.toml").read_text())
    with open(case / "series.csv", newline="") as file:
        reserve = next(row["reserve_mw"] for row in csv.DictReader(file))
    shutil.copyfile(case / "fleet.csv", EXAMPLE / "fleet.csv")
    with open(EXAMPLE / "series.csv", "w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["time", "demand_mw", "wind_mw", "reserve_mw"])
        writer.writerows([*hour, reserve] for hour in synthetic_hours())
    (EXAMPLE / "case.toml").write_text(
        "# The fleet is calibrated from US EPA's records and US EIA's files of 2017.\n"
        'format = 1\ntitle = "ERCOT\'s fleet of 2017, with synthetic load and wind"\nreserve = "reserve_mw"\n'
        + "".join(f"{key} = {settings[key]}\n" for key in ("reserve_shortfall_price", "spill_price"))
        + '\n[about]\ncaveat = "The fleet is ERCOT\'s of 2017, but load and wind are synthetic."\n'
    )


if __name__ == "__main__":
    main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
