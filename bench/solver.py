"""Reproduces the tables of docs/solver.md.

Usage: python3 bench/solver.py [--grids DIR] [PART...]
Parts: large days weeks authorities features small scale leak. All of them by default.
--grids keeps the cases that `cems case` builds, for the next run.
CEMS_RELEASED may name the launcher of another version, which `large` then times too.
"""

import argparse
import itertools
import statistics
import tempfile
from pathlib import Path

import harness
import solver_cases as cases
from solver_cases import solve

ERCOT = ["ercot-spring", "ercot-summer", "ercot-windy", "ercot-autumn-cold"]
CALIFORNIA = "ca-2014-09-01_reserves_3"

# The seasons of low load and much wind, in which a bid acts and the gap is widest.
DAYS = ["02-06", "02-13", "02-20", "02-27", "03-06", "03-13", "03-20", "03-27", "04-03", "04-17", "11-06", "11-20"]
WEEKS = list(zip(DAYS + DAYS[1:] + DAYS[:1], itertools.cycle([1.5, 2, 2.5, 3]), itertools.cycle([-26, -75, -150])))

# Days on which no step of the solver was tuned.
OTHER_RTS_DAYS = [f"2020-{day}" for day in ["03-05", "04-03", "05-05", "06-09", "08-12", "09-20", "10-27", "11-25", "12-23"]]


def agree(run, name, results):
    """No bound may lie above any schedule, whichever method or version found it."""
    found = [each.summary for each in results if each.summary.get("objective") is not None]
    lowest = max(each["bound"] for each in found if each["bound"] is not None)
    highest = min(each["objective"] for each in found)
    if (harness.SHARED / "cases" / name).exists():
        known = cases.known(name)
        lowest = max(lowest, known.get("lower_bound", known.get("optimum")))
        highest = min(highest, known.get("best_known", known.get("optimum")))
    run.claims[f"{name}: no bound lies above a schedule"] = all(each.agrees_with(lowest, highest) for each in results)


def large(run):
    named = {name: cases.shared(name) for name in ERCOT} | {name: cases.pglib(name) for name in [CALIFORNIA, "ferc-2015-01-01_hw"]}
    rows = []
    for name, flags in named.items():
        auto = harness.median(lambda: solve(flags))
        other = [harness.median(lambda: solve(flags, launcher=harness.RELEASED))] if harness.RELEASED else []
        milp = solve(flags, "--method", "milp", "--time-limit", 5 * auto.seconds)
        agree(run, name, [auto, milp, *other])
        rows.append([name, auto.seconds, auto.gap, round(auto.peak_mb), milp.gap, *(auto.seconds / each.seconds for each in other)])
    harness.table(["Case", "auto, s", "Gap", "MB", "milp's gap in five times as long"] + ["Against the other version"] * bool(harness.RELEASED), rows)


def days(run):
    yardstick = harness.median(lambda: solve(cases.pglib(CALIFORNIA))).seconds
    named = {path.stem: cases.pglib(path.stem) for path in sorted((cases.DATA / "pglib-uc").glob("rts_gmlc-*.json"))}
    named |= {f"{day}, from RTS-GMLC's own files": cases.rts_gmlc(day) for day in OTHER_RTS_DAYS}
    results = [solve(flags, "--time-limit", 30 * yardstick) for flags in named.values()]
    harness.table(["Day", "Seconds", f"Times {CALIFORNIA}", "Gap"], [[name, r.seconds, r.seconds / yardstick, r.gap] for name, r in zip(named, results)])


def weeks(run):
    rows = []
    for name, flags in {"ERCO": cases.grid(run.grids, "ERCO"), "ercot-windy": cases.ercot_year("ercot-windy")}.items():
        results = [solve(flags, *cases.week(day), "--wind-scale", scale, "--wind-bid", bid, "--time-limit", 30) for day, scale, bid in WEEKS]
        seconds, gaps = [r.seconds for r in results], [r.summary["gap"] for r in results]
        median = statistics.median(seconds)
        rows.append([name, f"{sum(r.proven for r in results)} of {len(results)}", median, max(seconds) / median, f"{statistics.median(gaps):.3%}", f"{max(gaps):.3%}"])
        for week, result in zip(WEEKS, results):
            if result.seconds > 3 * median:
                print(f"{name}, from {week[0]} with wind at {week[1]} times and a bid of {week[2]}: {result.gap} in {result.seconds:.1f} s")
    harness.table(["Fleet", "Proven", "Median, s", "Slowest, times the median", "Median gap", "Widest gap"], rows)


def authorities(run):
    rows = []
    for name in ["LGEE", "AZPS", "SRP", "AECI", "PACE"]:
        flags = [*cases.grid(run.grids, name), *cases.week("03-20")]
        auto = solve(flags, "--time-limit", 30)
        milp = solve(flags, "--method", "milp", "--time-limit", min(30, 10 * auto.seconds))
        agree(run, name, [auto, milp])
        rows.append([name, auto.seconds, auto.gap, milp.seconds, milp.gap])
    harness.table(["Authority", "auto, s", "Gap", "milp, s", "Gap"], rows)


def features(run):
    week = cases.shared("ercot-windy")
    plain = harness.median(lambda: solve(week))
    more = ["--reserve-demand-share", 0.05, "--storage", cases.batteries(run.folder), "--co2-cap", 0.95 * plain.summary["co2_ton"]]
    full = solve(week, *more, "--gap", 0.002, "--time-limit", 10 * plain.seconds)
    harness.table(["Plain, s", "With all three, s", "Gap"], [[plain.seconds, full.seconds, full.gap]])
    flags = [*cases.grid(run.grids, "ERCO"), "--storage", cases.batteries(run.folder), "--time-limit", 30]
    results = {week: solve(flags, *cases.week(week[0]), "--wind-scale", week[1], "--wind-bid", week[2]) for week in WEEKS[:12:2]}
    harness.table(["ERCO with batteries, from", "Wind", "Bid", "Seconds", "Gap"], [[*week, r.seconds, r.gap] for week, r in results.items()])


def small(run):
    rows = []
    for name in ["day-10-units", "week-10-units", "week-30-units", "week-100-units"]:
        auto, milp = (solve(cases.shared(name), "--method", method, "--time-limit", 15) for method in ("auto", "milp"))
        agree(run, name, [auto, milp])
        rows.append([name, auto.seconds, auto.gap, milp.seconds, milp.gap])
    harness.table(["Case", "auto, s", "Gap", "milp, s", "Gap"], rows)


def scale(run):
    year = [*cases.ercot_year("ercot-spring"), "--wind-bid", -35]
    pairs = {
        "units": (solve(cases.shared("ercot-spring")), solve(cases.tenfold("ercot-spring", run.folder))),
        "hours": (solve(year, *cases.week("03-20")), solve(year, *cases.week("03-20", 1680))),
    }
    harness.table(
        ["Ten times the", "Once, s", "Ten times, s", "Ratio", "Gap", "MB"],
        [[what, once.seconds, ten.seconds, ten.seconds / once.seconds, ten.gap, round(ten.peak_mb)] for what, (once, ten) in pairs.items()],
    )


def leak(run):
    jars = harness.ROOT / "cli" / "target" / "launcher" / "lib" / "*"
    source = Path(__file__).with_name("ManySolves.java")
    printed = harness.run("java", "-XX:+UseSerialGC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-cp", jars, source, harness.SHARED / "cases" / "ercot-spring").stdout
    rows = [[int(cell) for cell in line.split()] for line in printed.splitlines()]
    harness.table(["Solves", "Live heap, kB", "Resident, kB", "Threads"], rows)


PARTS = [large, days, weeks, authorities, features, small, scale, leak]

if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--grids", type=Path)
    parser.add_argument("parts", nargs="*")
    run = parser.parse_args()
    unknown = set(run.parts) - {part.__name__ for part in PARTS}
    if unknown:
        parser.error(f"no part is named {' or '.join(sorted(unknown))}")
    run.claims = {}
    harness.build()
    with tempfile.TemporaryDirectory() as folder:
        run.folder = Path(folder)
        run.grids = run.grids or run.folder
        for part in PARTS:
            if not run.parts or part.__name__ in run.parts:
                print(f"## {part.__name__}\n", flush=True)
                part(run)
    harness.expect(run.claims)
