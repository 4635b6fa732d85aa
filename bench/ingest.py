"""How fast `cems ingest` is beside pandas and DuckDB, and how it scales.

Usage: python3 bench/ingest.py [legacy] [bulk] [scale] [released] [--work DIR] [--times N]

The inputs take 4 GB and a few minutes to make; --work keeps them for the next run. DuckDB is the one that the tests
use, so run those once first. The released part runs if CEMS_RELEASED names another version's launcher. The script
fails if two layouts or versions disagree on the units' totals.
"""

import argparse
import csv
import math
import shutil
import statistics
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import ingest_inputs as inputs
from harness import CEMS, RELEASED, ROOT, SHARED, build, cems, expect, median, python_with, run, table

# The baseline's own read(), told the bulk layout's names and date format where that is the layout.
PANDAS = """
import sys, time
source = open(sys.argv[1]).read()
if sys.argv[2] == 'bulk':
    for old, new in {'ORISPL_CODE': 'Facility ID', 'UNITID': 'Unit ID', 'OP_DATE': 'Date', 'OP_HOUR': 'Hour',
                     'OP_TIME': 'Operating Time', 'GLOAD (': 'Gross Load (', 'SO2_MASS': 'SO2 Mass',
                     'NOX_MASS': 'NOx Mass', 'CO2_MASS (': 'CO2 Mass (short ', 'HEAT_INPUT': 'Heat Input',
                     '%m-%d-%Y': '%Y-%m-%d'}.items():
        source = source.replace(old, new)
baseline = {'__name__': 'baseline'}
exec(source, baseline)
start = time.perf_counter()
baseline['read'](sys.argv[3:])
print(time.perf_counter() - start)
"""


def ingest_once(work, paths, launcher=CEMS):
    shutil.rmtree(work / "store", ignore_errors=True)
    return run(launcher, "ingest", *paths, "--store", work / "store")


def ingest(work, paths, times):
    return median(lambda: ingest_once(work, paths), times)


def totals(work):
    """The sums over all units of the store that was written last."""
    units = list(csv.DictReader(cems("units", "--store", work / "store", "--format", "csv").stdout.splitlines()))
    return [sum(float(unit[column] or 0) for unit in units) for column in ("gross_mwh", "heat_mmbtu", "co2_ton")]


def agree(some, others, factor=1):
    return all(one > 0 and math.isclose(one, factor * other, rel_tol=1e-9) for one, other in zip(some, others))


def self_timed(times, *command):
    return statistics.median_low(float(run(*command).stdout) for _ in range(times))


def pandas_seconds(layout, files, times):
    python = python_with("pandas") or sys.exit("This benchmark needs pandas.")
    return self_timed(times, python, "-c", PANDAS, SHARED / "baselines/pandas_calibration.py", layout, *files)


def duckdb_seconds(work, files, unit_column, times):
    jars = sorted(Path.home().glob(".m2/repository/org/duckdb/duckdb_jdbc/1.5.6.0/*.jar"))
    if not jars:
        sys.exit("DuckDB is not in the local Maven repository. Run: mvn -pl ingest test-compile")
    return self_timed(times, "java", "-cp", jars[0], ROOT / "bench/DuckDbConvert.java", files, unit_column,
                      work / "duckdb.parquet")


def inflate_seconds():
    start = time.perf_counter()
    for archive in inputs.TEXAS:
        with zipfile.ZipFile(archive) as month, month.open(month.namelist()[0]) as rows:
            while rows.read(1 << 18):
                pass
    return time.perf_counter() - start


def compare(title, ours, pandas, duckdb, others=()):
    rows = [("cems ingest, whole process", ours.seconds), ("pandas, reading only", pandas),
            ("DuckDB, plain CSV to Parquet, query only", duckdb), *others]
    table([title, "Seconds", "Times cems"], [(name, seconds, seconds / ours.seconds) for name, seconds in rows])


def legacy(work, times):
    compare("Legacy zips", ingest(work, inputs.TEXAS, times), pandas_seconds("legacy", inputs.TEXAS, times),
            duckdb_seconds(work, inputs.unzipped(work) / "*.csv", "UNITID", times),
            [("Inflating the zips, one core", inflate_seconds())])
    return {}


def bulk(work, times):
    file = inputs.bulk(work)
    ours, as_bytes = ingest(work, [file], times), totals(work)
    # Naming an encoding turns the byte path off.
    tolerant, as_text = ingest_once(work, [file, "--encoding", "utf-8"]), totals(work)
    compare("Bulk layout", ours, pandas_seconds("bulk", [file], times), duckdb_seconds(work, file, "Unit ID", times),
            [("cems ingest through Commons CSV", tolerant.seconds)])
    ingest_once(work, inputs.TEXAS)
    return {"both parsers give the same totals": agree(as_bytes, as_text),
            "both layouts give the same totals": agree(as_bytes, totals(work))}


def scale(work, times):
    copies, large_file = inputs.synthetic(work, 10), inputs.one_large_file(work, 4)
    sizes = {"3.4 million rows in 12 zips": copies[:1], "34 million rows in 120 zips": copies,
             "13.5 million rows in 48 zips": copies[:4],
             f"The same in one file of {large_file.stat().st_size / 1e9:.1f} GB": [large_file]}
    runs, sums = zip(*((ingest(work, paths, times), totals(work)) for paths in sizes.values()))
    table(["Synthetic", "Seconds", "Peak MB"], [(name, each.seconds, round(each.peak_mb)) for name, each in zip(sizes, runs)])
    return {"ten copies give ten times the totals": agree(sums[1], sums[0], 10),
            "one large file gives the totals of many small ones": agree(sums[3], sums[2])}


def released(work, times):
    if not RELEASED:
        print("CEMS_RELEASED is not set, so no other version is timed.\n")
        return {}
    rounds = [[ingest_once(work, inputs.TEXAS, launcher) for launcher in (RELEASED, CEMS)] for _ in range(times)]
    rows = []
    for name, field in (("Seconds", "seconds"), ("CPU seconds", "cpu_seconds"), ("Peak MB", "peak_mb")):
        theirs, ours = (statistics.median(getattr(each, field) for each in runs) for runs in zip(*rounds))
        rows.append((name, theirs, ours, ours / theirs))
    table(["Texas 2017", "CEMS_RELEASED", "This version", "Ratio"], rows)
    our_totals = totals(work)
    ingest_once(work, inputs.TEXAS, RELEASED)
    return {"both versions give the same totals": agree(our_totals, totals(work))}


def main():
    parts = {part.__name__: part for part in (legacy, bulk, scale, released)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", help="legacy, bulk, scale or released; all by default")
    parser.add_argument("--work", type=Path, help="where the inputs are kept")
    parser.add_argument("--times", type=int, default=3, help="runs behind each median")
    arguments = parser.parse_args()
    build()
    checks = {}
    with tempfile.TemporaryDirectory() as temporary:
        for name in arguments.parts or parts:
            checks |= parts[name](arguments.work or Path(temporary), arguments.times)
    expect(checks)


if __name__ == "__main__":
    main()
