"""The inputs of solver.py, and how it runs and draws a solve."""

import csv
import json
import math
import random
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

import harness

DATA = harness.SHARED / "data"


@dataclass(frozen=True)
class Solve:
    """A whole `cems solve` process. progress holds (seconds, gap) from the first schedule on."""

    seconds: float
    peak_mb: float
    summary: dict
    progress: list

    @property
    def proven(self):
        return self.summary["status"] == "optimal"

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


def solve(flags, *more):
    with tempfile.TemporaryDirectory() as out:
        run = harness.cems("solve", *flags, *more, "--out", out, exit_codes=(0, 1))
        log = Path(out, "progress.csv")
        progress = [(float(row["seconds"]), float(row["gap"])) for row in rows(log) if row["gap"]] if log.exists() else []
        summary = json.loads(Path(out, "summary.json").read_text())
        return Solve(run.seconds, run.peak_mb, summary, progress + [(summary["seconds"], gap) for _, gap in progress[-1:]])


def seconds_to_reach(objective, flags, method, limit):
    """How long a process takes to find a schedule this cheap, or None. All its time outside the solver counts."""
    with tempfile.TemporaryDirectory() as out:
        run = harness.cems("solve", *flags, "--method", method, "--time-limit", limit, "--out", out, exit_codes=(0, 1))
        if run.exit_code:
            return None
        outside = run.seconds - json.loads(Path(out, "summary.json").read_text())["seconds"]
        steps = rows(Path(out, "progress.csv"))
        return next((outside + float(row["seconds"]) for row in steps if float(row["objective"] or "inf") <= objective), None)


def cbc_seconds(flags, folder, limit):
    """CBC's time to prove 0.1% on the exported model."""
    if not shutil.which("cbc"):
        return "not installed"
    harness.cems("export", *flags, "--to", "mps", "--out", folder / "model.mps")
    run = harness.run("cbc", folder / "model.mps", "ratioGap", 0.001, "sec", limit, "solve")
    return run.seconds if "Optimal solution found" in run.stdout else f"over {limit}"


def known(name):
    return json.loads((harness.SHARED / "cases" / name / "case.json").read_text())


def prices(name):
    return [f"--{key.replace('_', '-')}={value}" for key, value in known(name)["options"].items()]


def shared(name):
    folder = harness.SHARED / "cases" / name
    return ["--fleet", folder / "fleet.csv", "--series", folder / "series.csv", *prices(name)]


def pglib(name):
    return ["--pglib", DATA / "pglib-uc" / f"{name}.json"]


def ercot_series(day, bid):
    return ["--series", DATA / "series" / "ercot-2017-hourly.csv", "--must-take", "nuclear_mw,solar_mw,other_mw", "--from", f"2017-{day}", "--wind-bid", bid]


def own_week(folder, day, wind_scale, bid):
    """A week of 2017 for the ERCOT fleet that cems calibrates."""
    fleet = folder / "ercot" / "fleet.csv"
    if not fleet.exists():
        harness.cems("ingest", DATA / "cems" / "tx-2017", DATA / "facilities", "--store", folder / "store")
        harness.cems("calibrate", "--store", folder / "store", "--plants", DATA / "facilities" / "ercot-plants.csv", "--out", fleet.parent)
    return ["--fleet", fleet, *ercot_series(day, bid), "--hours", 168, "--wind-scale", wind_scale]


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


PLOT = """
import json, sys, matplotlib.pyplot as plt
plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "cems", "font.size": 9})
curves, columns = json.loads(sys.argv[1]), int(sys.argv[2])
figure, panels = plt.subplots(-(-len(curves) // columns), columns, figsize=(9, 5), sharex=True, sharey=True, squeeze=False)
for panel, (name, methods) in zip(panels.flat, curves.items()):
    for method, points in methods.items():
        label = method if points else method + ": no gap proven"
        panel.step([s for s, _ in points], [100 * gap for _, gap in points], where="post", marker=".", label=label)
    panel.axhline(0.1, color="grey", linestyle=":")
    panel.set(title=name, xscale="log", yscale="log")
    panel.legend(frameon=False)
figure.supxlabel("Seconds in the solver")
figure.supylabel("Proven gap, %")
figure.tight_layout()
figure.savefig(sys.argv[3], metadata={"Date": None})
"""


def plot(curves, path):
    python = harness.python_with("matplotlib")
    if python is None:
        print("No plot: install matplotlib.")
        return
    harness.run(python, "-c", PLOT, json.dumps(curves), math.ceil(len(curves) / 2), path)
    print(f"The plot is {path}.")
