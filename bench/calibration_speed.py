"""Whole-process time and memory of `cems calibrate`.

Usage: python3 bench/calibration_speed.py [baseline] [released] [memory]

The baseline needs pandas. The released part runs if CEMS_RELEASED names another version's launcher.
"""

import re
import sys
import tempfile
import zipfile
from functools import cache
from pathlib import Path

from harness import CEMS, RELEASED, SHARED, build, cems, expect, median, python_with, run, table

TEXAS = SHARED / "data" / "cems" / "tx-2017"
FACILITIES = SHARED / "data" / "facilities"
COPIES = 10
ROUNDS = 5


@cache
def texas(launcher, work):
    """A store of Texas, as this version writes it."""
    store = Path(tempfile.mkdtemp(dir=work)) / "store"
    run(launcher, "ingest", TEXAS, FACILITIES, "--store", store)
    return store


def calibrate(launcher, work):
    return run(launcher, "calibrate", "--store", texas(launcher, work), "--out", tempfile.mkdtemp(dir=work))


def fitted(result):
    return int(re.search(r"Calibrated (\d+)", result.stdout).group(1))


def baseline(work):
    python = python_with("pandas") or sys.exit("The baseline needs pandas.")
    said = run(python, SHARED / "baselines" / "pandas_calibration.py", work / "pandas.csv", *sorted(TEXAS.glob("*.zip"))).stdout
    read, fit = map(float, re.search(r"read ([\d.]+) s, calibrate ([\d.]+) s", said).groups())
    fleet = median(lambda: calibrate(CEMS, work))
    unit = median(lambda: cems("calibrate", "--store", texas(CEMS, work), "--unit", "3470_WAP5"))
    table(
        ["Texas 2017", "Seconds", "Peak MB"],
        [
            ["pandas: read", read, ""],
            ["pandas: calibrate, with the hours in memory", fit, ""],
            ["cems calibrate: read, calibrate, write files and pages", fleet.seconds, round(fleet.peak_mb)],
            ["cems calibrate --unit", unit.seconds, round(unit.peak_mb)],
        ],
    )
    return {"cems fits no fewer units than the baseline": fitted(fleet) >= int(said.split()[0])}


def released(work):
    """The two versions take turns, so that a change in the machine's speed falls on both."""
    if not RELEASED:
        print("CEMS_RELEASED is not set, so no other version is timed.\n")
        return {}
    rounds = [[calibrate(launcher, work) for launcher in (RELEASED, CEMS)] for _ in range(ROUNDS)]
    theirs, ours = (sorted(runs, key=lambda each: each.seconds)[ROUNDS // 2] for runs in zip(*rounds))
    table(["Texas 2017", "CEMS_RELEASED", "This version", "Ratio"],
          [[name, getattr(theirs, key), getattr(ours, key), getattr(ours, key) / getattr(theirs, key)]
           for name, key in (("Seconds", "seconds"), ("CPU seconds", "cpu_seconds"), ("Peak MB", "peak_mb"))])
    return {"this version fits no fewer units than the other": fitted(ours) >= fitted(theirs)}


def renumber(month, folder):
    """Copies of a month's records, in which each plant's number begins with the copy's."""
    with zipfile.ZipFile(month) as source:
        marked = re.sub(rb'(?m)^("TX","[^"]*",")(?=\d)', b"\\1\0", source.read(source.namelist()[0]))
    for copy in range(COPIES):
        with zipfile.ZipFile(folder / f"{copy}-{month.name}", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
            target.writestr("hours.csv", marked.replace(b"\0", b"%d00" % copy if copy else b""))


def memory(work):
    copies, store = work / "copies", work / "tenfold"
    copies.mkdir()
    for month in TEXAS.glob("*.zip"):
        renumber(month, copies)
    cems("ingest", copies, "--store", store)
    fleet = cems("calibrate", "--store", store, "--out", work / "fleet")
    unit = median(lambda: cems("calibrate", "--store", store, "--unit", "3470_WAP5"))
    print(fleet.stdout.splitlines()[0])
    table(
        ["Texas ten times", "Seconds", "Peak MB"],
        [["cems calibrate", fleet.seconds, round(fleet.peak_mb)], ["cems calibrate --unit", unit.seconds, round(unit.peak_mb)]],
    )
    return {"every copy of a unit is fitted": fitted(fleet) == COPIES * fitted(calibrate(CEMS, work))}


if __name__ == "__main__":
    parts = {part.__name__: part for part in (baseline, released, memory)}
    if not set(sys.argv[1:]) <= set(parts):
        sys.exit(__doc__)
    build()
    checks = {}
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or parts:
            checks.update(parts[name](Path(folder)))
    expect(checks)
