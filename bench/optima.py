"""Holds the solver against optima that others published or proved. Usage: python3 bench/optima.py [CASE...]"""

import json
import sys
import tempfile
from pathlib import Path

import harness

TIME_LIMIT_SECONDS = 90

# The gap to reach, and the published range of the optimum where there is one.
PGLIB = {
    "egret-1": (0.0001, (4_201_915.02, 4_201_915.02)),
    "egret-2": (0.0001, (5_454_367.77, 5_454_367.77)),
    "egret-3": (0.0001, (5_999_272.36, 5_999_272.36)),
    "rts_gmlc-2020-01-27": (0.001, (1_230_475.37, 1_230_475.37)),
    "rts_gmlc-2020-02-09": (0.001, (2_167_801.81, 2_167_849.38)),
    "ca-2014-09-01_reserves_3": (0.01, None),
    "ferc-2015-01-01_hw": (0.01, None),
}


def trials():
    """Yields each case's name, flags, method, gap and known range."""
    for name, (gap, known) in PGLIB.items():
        yield name, ["--pglib", harness.SHARED / "data" / "pglib-uc" / f"{name}.json"], "auto", gap, known
    for name in [f"tiny-{number:02}" for number in range(1, 21)] + ["day-10-units", "two-days-8-units-cold"]:
        folder = harness.SHARED / "cases" / name
        case = json.loads((folder / "case.json").read_text())
        flags = ["--fleet", folder / "fleet.csv", "--series", folder / "series.csv"]
        flags += [f"--{key.replace('_', '-')}={value}" for key, value in case["options"].items()]
        for method in ("auto", "milp", "literal") if name.startswith("tiny") else ("auto", "milp"):
            yield folder.name, flags, method, 1e-6, (case["optimum"], case["optimum"])


def main(wanted):
    harness.build()
    rows, claims = [], {}
    for name, flags, method, gap, known in trials():
        if wanted and name not in wanted:
            continue
        with tempfile.TemporaryDirectory() as out:
            solve = harness.cems(
                "solve", *flags, "--method", method, "--gap", gap, "--time-limit", TIME_LIMIT_SECONDS, "--out", out
            )
            check = harness.cems("check", *flags, "--schedule", out, exit_codes=(0, 1))
            summary = json.loads((Path(out) / "summary.json").read_text())
        objective, bound = summary["objective"], summary["bound"]
        close = objective <= (1 + gap) * known[1] + 0.01 if known else summary["status"] == "optimal"
        claims[f"{name}, {method}: a checked schedule within {gap:.4%} of the optimum"] = close and check.exit_code == 0
        above = ""
        if known:
            low, high = known
            above = f"{objective / high - 1:.4%}"
            claims[f"{name}, {method}: no objective below the optimum, and no bound above"] = (
                objective >= low - 0.01 and bound <= high + 0.01
            )
        rows.append([name, method, objective, bound, f"{summary['gap']:.4%}", above, solve.seconds])
    if not rows:
        sys.exit(f"No case is named {' or '.join(wanted)}.")
    harness.table(["Case", "Method", "Objective", "Bound", "Gap", "Above the known optimum", "Seconds"], rows)
    harness.expect(claims)


if __name__ == "__main__":
    main(sys.argv[1:])
