"""The inputs of solver.py, and how it runs a solve."""

import csv
import json
import random
import tempfile
from dataclasses import dataclass
from pathlib import Path

import harness

DATA = harness.SHARED / "data"


@dataclass(frozen=True)
class Solve:
    """A whole `cems solve` process."""

    seconds: float
    peak_mb: float
    summary: dict

    @property
    def proven(self):
        return self.summary["status"] == "optimal"

    def agrees_with(self, lowest, highest):
        """Whether the result is possible for a case whose optimum lies between these two."""
        objective, bound, slack = self.summary.get("objective"), self.summary.get("bound"), 1e-6 * abs(highest)
        return (objective is None or objective >= lowest - slack) and (bound is None or bound <= highest + slack)

    @property
    def gap(self):
        return "no schedule" if self.summary.get("objective") is None else "no bound" if self.summary["gap"] is None else f"{self.summary['gap']:.3%}"


def rows(path):
    with open(path, newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def write(path, table):
    with open(path, "w", newline="") as file:
        writer = csv.DictWriter(file, table[0].keys())
        writer.writeheader()
        writer.writerows(table)
    return path


def solve(flags, *more, launcher=harness.CEMS):
    with tempfile.TemporaryDirectory() as out:
        run = harness.run(launcher, "solve", *flags, *more, "--out", out, exit_codes=(0, 1))
        return Solve(run.seconds, run.peak_mb, json.loads(Path(out, "summary.json").read_text()))


def known(name):
    return json.loads((harness.SHARED / "cases" / name / "case.json").read_text())


def prices(name):
    return [f"--{key.replace('_', '-')}={value}" for key, value in known(name)["options"].items()]


def shared(name):
    folder = harness.SHARED / "cases" / name
    return ["--fleet", folder / "fleet.csv", "--series", folder / "series.csv", *prices(name)]


def pglib(name):
    return ["--pglib", DATA / "pglib-uc" / f"{name}.json"]


def rts_gmlc(day):
    """48 hours on one bus, as pglib-uc's cases of this system have."""
    return ["--case", DATA / "networks" / "rts-gmlc", "--one-bus", "--from", day, "--hours", 48]


def ercot_year(name):
    """A test case's fleet, with ERCOT's load and wind of 2017."""
    series = ["--series", DATA / "series" / "ercot-2017-hourly.csv", "--must-take", "nuclear_mw,solar_mw,other_mw"]
    return ["--fleet", harness.SHARED / "cases" / name / "fleet.csv", *series]


def week(day, hours=168):
    return ["--from", f"2017-{day}", "--hours", hours]


def grid(folder, authority):
    """The case that `cems case` makes of an authority's 2017. It is built once, and kept in the folder."""
    store, case = folder / "store", folder / authority
    if not case.exists():
        if not store.exists():
            harness.cems("ingest", DATA / "cems", DATA / "plants", DATA / "fuel", "--store", store)
        series = ["--series", DATA / "series" / "ercot-2017-hourly.csv"] if authority == "ERCO" else []
        harness.cems("case", "--store", store, "--ba", authority, "--from", "2017-01-01", "--to", "2017-12-31", *series, "--out", case)
    return ["--case", case]


def batteries(folder):
    """5 GW in five synthetic plants of one to four hours."""
    plants = [dict(storage=f"battery{i}", power_mw=1000, energy_mwh=1000 * hours, efficiency=0.85) for i, hours in enumerate([1, 2, 2, 4, 4])]
    return write(folder / "batteries.csv", plants)


def tenfold(name, folder):
    """Ten copies of each unit, with heat rates and start-up fuel moved by up to 5%, and ten times the load and wind."""
    source, chance = harness.SHARED / "cases" / name, random.Random(1)
    moved = ["a_mmbtu_per_mwh", "b_mmbtu_per_h", "startup_fuel_mmbtu"]
    fleet = [
        {**unit, "unit": f"{unit['unit']}~{copy}", **{key: float(unit[key]) * chance.uniform(0.95, 1.05) for key in moved}}
        for copy in range(10)
        for unit in rows(source / "fleet.csv")
    ]
    series = [{**hour, **{key: 10 * float(hour[key]) for key in ("demand_mw", "wind_mw")}} for hour in rows(source / "series.csv")]
    return ["--fleet", write(folder / "tenfold-fleet.csv", fleet), "--series", write(folder / "tenfold-series.csv", series), *prices(name)]
