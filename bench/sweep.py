#!/usr/bin/env python3
"""What a sweep's proofs, spread and ensemble cost, and whether they hold.

Usage: bench/sweep.py speed CASE       a sweep of four bids against twelve solves, and its spread against a priced solve
       bench/sweep.py draws CASE       a sweep with twenty draws against one without
       bench/sweep.py coverage [CASE]  how often the 95% interval of twenty draws' mean holds a long run's mean

CASE stands for the flags that state a case to `cems sweep`. The coverage takes 2,000 draws, so give it a few units and
hours, or name no fleet and get two synthetic units. The script fails for a wrong result, and only reports speed.
"""

import csv
import json
import statistics
import sys
import tempfile
from pathlib import Path

import harness

BIDS = (0, -26, -75, -150)
GAP = 0.001
SWEEP = (f"--gap={GAP}", "--bids=" + ",".join(map(str, BIDS)))
EFFECTS = ("cost", "co2_ton", "so2_lb", "nox_lb")
ENSEMBLES = 100


def sweep(out, *flags):
    run = harness.cems("sweep", *flags, "--out", out)
    with open(out / "sweep.csv", newline="") as table:
        return run, list(csv.DictReader(table))


def solve(out, *flags):
    run = harness.cems("solve", *flags, f"--gap={GAP}", "--out", out)
    return run, json.loads((out / "summary.json").read_text())


def compare(header, first, second):
    """Prints two lists of runs side by side."""
    measures = {"Seconds": (sum, "seconds"), "CPU seconds": (sum, "cpu_seconds"), "Peak MB": (max, "peak_mb")}
    rows = []
    for name, (total, field) in measures.items():
        one, other = (total(getattr(run, field) for run in runs) for runs in (first, second))
        rows.append([name, one, other, other / one])
    harness.table(["", *header, "Ratio"], rows)


def speed(scratch, case):
    swept, rows = sweep(scratch / "sweep", *case, *SWEEP)
    solves, agree = [], True
    for bid, row in zip(BIDS, rows):
        for seed in range(3):
            alone, summary = solve(scratch / "solve", *case, f"--wind-bid={bid}", f"--seed={seed}")
            solves.append(alone)
            agree &= row["status"] == summary["status"] == "optimal"
            agree &= float(row["bound"]) <= summary["objective"] * (1 + 1e-8)
            agree &= summary["bound"] <= float(row["objective"]) * (1 + 1e-8)
    compare(["Twelve solves", "One sweep"], solves, [swept])
    _, priced = solve(scratch / "solve", *case, "--co2-price=0.5")
    within = priced["objective"] - priced["emissions_cost"] <= float(rows[0]["objective"]) * (1 + GAP)
    least = float(rows[0]["co2_ton_spread_low"])
    print(f"At a bid of 0, a CO2 price of 0.5 gives {priced['co2_ton']:,.0f} tons, and the spread reaches {least:,.0f}.\n")
    return {
        "both prove the gap at every bid, and neither's bound is above the other's schedule": agree,
        "each effect found lies in its proven interval": all(
            float(row[f"{each}_effect_low"]) <= float(row[f"{each}_effect"]) <= float(row[f"{each}_effect_high"])
            for row in rows
            for each in EFFECTS
        ),
        "the spread reaches a schedule that a small CO2 price finds within the gap": not within or least <= priced["co2_ton"],
    }


def draws(scratch, case):
    one, _ = sweep(scratch / "sweep", *case, *SWEEP)
    many, rows = sweep(scratch / "ensemble", *case, *SWEEP, "--ensemble=20")
    compare(["One sweep", "With twenty draws"], [one], [many])
    return {"every draw was solved": all(row["draws"] == "20" for row in rows)}


def two_units(folder):
    """In the second hour wind could serve all demand, if the coal unit stopped and gas served the third."""
    (folder / "fleet.csv").write_text(
        "unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,co2_ton_per_mmbtu,so2_lb_per_mmbtu,nox_lb_per_mmbtu,"
        "min_down_h,startup_fuel_mmbtu,fuel_price_per_mmbtu,initial_status_h,initial_mw\n"
        "c,coal,40,100,10,0,0.1,0.2,0.1,2,5,2,5,100\ng,gas,10,100,7.5,0,0.06,0,0.02,1,50,4,-5,0\n"
    )
    (folder / "sources.csv").write_text(
        "unit,parameter,value,low_95,high_95\ng,a_mmbtu_per_mwh,7.5,7.3,7.7\nc,a_mmbtu_per_mwh,10,9.7,10.4\n"
    )
    (folder / "series.csv").write_text(
        "time,demand_mw,wind_mw\n" + "".join(f"2017-01-01T0{hour}:00,100,{mw}\n" for hour, mw in enumerate((0, 100, 0)))
    )
    return ["--fleet", folder / "fleet.csv", "--series", folder / "series.csv"]


def coverage(scratch, case):
    """The long run is all the ensembles' draws together."""
    if not any(word.startswith(("--case", "--fleet")) for word in case):
        case = [*two_units(scratch), *case]
    study = scratch / "seeds.toml"
    study.write_text(f"seed = {list(range(ENSEMBLES))}\nensemble = 20\nbids = [0, -150]\ngap = 0\n")
    rows = sweep(scratch / "coverage", "--study", study, *case)[1][1::2]
    table = []
    for each in EFFECTS:
        mean = statistics.mean(float(row[f"{each}_effect_mean"]) for row in rows)
        ends = [(float(row[f"{each}_effect_mean_low_95"]), float(row[f"{each}_effect_mean_high_95"])) for row in rows]
        table.append([each, mean, sum(low - 1e-6 <= mean <= high + 1e-6 for low, high in ends)])
    harness.table(["Effect", "The long run's mean", f"Covered, of {ENSEMBLES}"], table)
    # A true 95% gives fewer than 88 of 100 once in 700 tries.
    return {"the intervals of the effect on cost cover about 95 times in 100": table[0][2] >= 88}


def main():
    parts = {"speed": speed, "draws": draws, "coverage": coverage}
    if len(sys.argv) < 2 or sys.argv[1] not in parts or (len(sys.argv) == 2 and sys.argv[1] != "coverage"):
        sys.exit(__doc__)
    harness.build()
    with tempfile.TemporaryDirectory() as scratch:
        harness.expect(parts[sys.argv[1]](Path(scratch), sys.argv[2:]))


if __name__ == "__main__":
    main()
