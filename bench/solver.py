"""Reproduces the tables and the plot of docs/solver.md.

Usage: python3 bench/solver.py [--patience N] [--plot FILE.svg] [PART...]
Parts: ercot tight weeks features fleets small pglib scale leak. All of them by default.
--patience is how many times as long as auto `milp` gets on the ERCOT cases (20).
"""

import argparse
import statistics
import tempfile
from pathlib import Path

import harness
import solver_cases as cases
from solver_cases import solve

ERCOT = ["ercot-spring", "ercot-summer", "ercot-windy", "ercot-autumn-cold"]

# A Monday in each month, with a wind scale and a bid. Spring and autumn, the hard seasons, get the most wind.
WEEKS = [
    ("01-09", 1, 0), ("02-13", 2, -26), ("03-06", 3, 0), ("04-17", 2.5, -10), ("05-15", 1.5, -75), ("06-12", 2, -150),
    ("07-17", 3, -35), ("08-14", 1, -150), ("09-18", 2.5, 0), ("10-09", 2, -35), ("11-13", 3, -150), ("12-04", 1.5, -26),
]


def against_milp(named_flags, patience, targets, curves):
    """auto proves 0.1%, and milp gets so many times as long."""
    rows = []
    for name, flags in named_flags.items():
        auto = solve(flags)
        milp = solve(flags, "--method", "milp", "--time-limit", patience * auto.seconds)
        curves[name] = {"auto": auto.progress, "milp": milp.progress}
        targets[f"{name}: auto proves 0.1%, and milp does not in {patience:g} times as long"] = auto.proven and not milp.proven
        targets[f"{name}: both stay under 2 GB"] = max(auto.peak_mb, milp.peak_mb) < 2048
        rows.append([name, auto.seconds, auto.gap, round(auto.peak_mb), milp.seconds, milp.gap, round(milp.peak_mb)])
        if name in ERCOT:
            known = cases.known(name)
            targets[f"{name}: the bound is at most best_known, and the objective at least lower_bound"] = (
                auto.summary["bound"] <= known["best_known"] and auto.summary["objective"] >= known["lower_bound"]
            )
    harness.table(["Case", "auto, s", "Gap", "MB", "milp, s", "Gap", "MB"], rows)


def ercot(run):
    against_milp({name: cases.shared(name) for name in ERCOT}, run.patience, run.targets, run.curves)


def pglib(run):
    against_milp({name: cases.pglib(name) for name in ["ca-2014-09-01_reserves_3", "ferc-2015-01-01_hw"]}, 5, run.targets, run.curves)


def tight(run):
    results = {name: solve(cases.shared(name), "--gap", 0.0002, "--time-limit", 20) for name in ERCOT}
    harness.table(
        ["Case", "Seconds", "Gap", "Against best_known"],
        [[name, r.seconds, r.gap, f"{r.summary['objective'] / cases.known(name)['best_known'] - 1:+.3%}"] for name, r in results.items()],
    )


def weeks(run):
    results = [solve(cases.own_week(run.folder, day, scale, bid), "--time-limit", 120) for day, scale, bid in WEEKS]
    harness.table(["Week from", "Wind", "Bid", "Seconds", "Gap"], [[day, f"x{scale}", bid, r.seconds, r.gap] for (day, scale, bid), r in zip(WEEKS, results)])
    seconds = [r.seconds for r in results]
    ratio = max(seconds) / statistics.median(seconds)
    run.targets["all twelve weeks prove 0.1%"] = all(r.proven for r in results)
    run.targets[f"the slowest takes at most 5 times the median ({ratio:.1f})"] = ratio <= 5


def features(run):
    rows = []
    for scale in (1, 2):
        week = cases.own_week(run.folder, "03-20", scale, -35)
        plain = solve(week)
        cap = 0.95 * plain.summary["co2_ton"]
        full = solve(week, "--reserve-demand-share", 0.05, "--storage", cases.batteries(run.folder), "--co2-cap", cap, "--gap", 0.002, "--time-limit", 10 * plain.seconds)
        ratio = full.seconds / plain.seconds
        rows.append([f"x{scale}", plain.seconds, full.seconds, ratio, full.gap, full.summary["co2_cap_price"]])
        run.targets[f"wind x{scale}: reserve, batteries and a binding cap prove 0.2% in 5 times the plain time"] = (
            full.proven and ratio <= 5 and full.summary["co2_cap_price"] > 0
        )
    harness.table(["Wind", "Plain, s", "With all three, s", "Ratio", "Gap", "Cap's price, $/ton"], rows)


def fleets(run):
    rows = []
    for name in ["week-10-units", "week-30-units", "week-100-units"]:
        goal = 1.002 * cases.known(name)["best_known"]
        auto = cases.seconds_to_reach(goal, cases.shared(name), "auto", 15)
        milp = cases.seconds_to_reach(goal, cases.shared(name), "milp", 45)
        rows.append([name, auto or "over 15", milp or "over 45"])
        run.targets[f"{name}: auto is within 0.2% of best_known before milp"] = auto is not None and (milp is None or auto < milp)
    harness.table(["Case", "auto, s", "milp, s"], rows)


def small(run):
    rows = []
    for name, flags in [(name, cases.shared(name)) for name in ["tiny-12", "day-10-units"]] + [(name, cases.pglib(name)) for name in ["egret-1", "egret-3"]]:
        auto, milp = solve(flags), solve(flags, "--method", "milp")
        rows.append([name, auto.seconds, milp.seconds, cases.cbc_seconds(flags, run.folder, 30)])
        run.targets[f"{name}: auto takes at most 1.5 times as long as milp"] = auto.proven and auto.seconds <= 1.5 * milp.seconds
    harness.table(["Case", "auto, s", "milp, s", "CBC, s"], rows)


def scale(run):
    base = solve(cases.shared("ercot-spring"))
    year = cases.ercot_series("03-20", -35)
    fleet = ["--fleet", harness.SHARED / "cases" / "ercot-spring" / "fleet.csv"]
    week = solve(fleet, *year, "--hours", 168)
    pairs = {"units": (base, solve(cases.tenfold("ercot-spring", run.folder))), "hours": (week, solve(fleet, *year, "--hours", 1680))}
    harness.table(
        ["Ten times the", "Once, s", "Ten times, s", "Ratio", "Gap", "MB"],
        [[what, once.seconds, ten.seconds, ten.seconds / once.seconds, ten.gap, round(ten.peak_mb)] for what, (once, ten) in pairs.items()],
    )
    for what, (once, ten) in pairs.items():
        run.targets[f"ten times the {what}: at most 15 times the time, under 4 GB"] = ten.proven and ten.seconds <= 15 * once.seconds and ten.peak_mb < 4096


def leak(run):
    jars = harness.ROOT / "cli" / "target" / "launcher" / "lib" / "*"
    source = Path(__file__).with_name("ManySolves.java")
    printed = harness.run("java", "-XX:+UseSerialGC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-cp", jars, source, harness.SHARED / "cases" / "ercot-spring").stdout
    rows = [[int(cell) for cell in line.split()] for line in printed.splitlines()]
    harness.table(["Solves", "Live heap, kB", "Resident, kB", "Threads"], rows)
    half, last = rows[len(rows) // 2 - 1], rows[-1]
    run.targets["the second hundred solves add under 5% to heap and resident memory, and no threads"] = (
        last[1] < 1.05 * half[1] and last[2] < 1.05 * half[2] and last[3] <= half[3] + 2
    )


PARTS = [ercot, tight, weeks, features, fleets, small, pglib, scale, leak]

if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--patience", type=float, default=20)
    parser.add_argument("--plot", type=Path, default=harness.ROOT / "docs" / "img" / "gap.svg")
    parser.add_argument("parts", nargs="*")
    run = parser.parse_args()
    unknown = set(run.parts) - {part.__name__ for part in PARTS}
    if unknown:
        parser.error(f"no part is named {' or '.join(sorted(unknown))}")
    run.targets, run.curves = {}, {}
    harness.build()
    with tempfile.TemporaryDirectory() as folder:
        run.folder = Path(folder)
        for part in PARTS:
            if not run.parts or part.__name__ in run.parts:
                print(f"## {part.__name__}\n")
                part(run)
    if run.curves:
        cases.plot(run.curves, run.plot)
    harness.expect(run.targets)
