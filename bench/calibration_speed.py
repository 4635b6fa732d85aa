"""Whole-process time and memory of `cems calibrate`, against the pandas baseline's calibration step alone.

Usage: python3 bench/calibration_speed.py [time|memory]   (needs pandas for time)
"""

import re
import sys
import tempfile
import zipfile
from pathlib import Path

from harness import SHARED, build, cems, expect, median, python_with, run, table

TEXAS = SHARED / "data" / "cems" / "tx-2017"
FACILITIES = SHARED / "data" / "facilities"
COPIES = 10


def time(work):
    python = python_with("pandas") or sys.exit("This benchmark needs pandas.")
    store = work / "texas"
    cems("ingest", TEXAS, FACILITIES, "--store", store)
    said = run(python, SHARED / "baselines" / "pandas_calibration.py", work / "pandas.csv", *sorted(TEXAS.glob("*.zip"))).stdout
    read, fit = map(float, re.search(r"read ([\d.]+) s, calibrate ([\d.]+) s", said).groups())
    fleet = median(lambda: cems("calibrate", "--store", store, "--out", tempfile.mkdtemp(dir=work)), times=5)
    unit = median(lambda: cems("calibrate", "--store", store, "--unit", "3470_WAP5"))
    table(
        ["Texas 2017", "Seconds", "Peak MB"],
        [
            ["pandas: read", read, ""],
            ["pandas: calibrate, with the hours in memory", fit, ""],
            ["cems calibrate: read, calibrate, write files and pages", fleet.seconds, round(fleet.peak_mb)],
            ["cems calibrate --unit", unit.seconds, round(unit.peak_mb)],
        ],
    )
    return {f"cems takes at most a third of pandas' calibration time ({fleet.seconds / fit:.2f})": fleet.seconds <= fit / 3}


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
    return {"ten times the units fit in 1 GB": fleet.peak_mb <= 1000}


if __name__ == "__main__":
    build()
    targets = {}
    with tempfile.TemporaryDirectory() as folder:
        for part in (time, memory):
            if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
                targets.update(part(Path(folder)))
    expect(targets)
