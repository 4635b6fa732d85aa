"""How fast `cems ingest` is beside pandas and DuckDB, and how it scales.

Usage: python3 bench/ingest.py [legacy] [bulk] [scale] [--work DIR] [--times N]

The inputs take 4 GB and a few minutes to make; --work keeps them for the next run. DuckDB is the one that the tests
use, so run those once first.
"""

import argparse
import shutil
import statistics
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import ingest_inputs as inputs
from harness import ROOT, SHARED, build, cems, expect, median, python_with, run, table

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


def ingest(work, paths, times):
    def once():
        shutil.rmtree(work / "store", ignore_errors=True)
        return cems("ingest", *paths, "--store", work / "store")

    return median(once, times)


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
    return {f"{title}: at most a third of pandas' time": 3 * ours.seconds <= pandas}


def legacy(work, times):
    return compare("Legacy zips", ingest(work, inputs.TEXAS, times), pandas_seconds("legacy", inputs.TEXAS, times),
                   duckdb_seconds(work, inputs.unzipped(work) / "*.csv", "UNITID", times),
                   [("Inflating the zips, one core", inflate_seconds())])


def bulk(work, times):
    file = inputs.bulk(work)
    return compare("Bulk layout", ingest(work, [file], times), pandas_seconds("bulk", [file], times),
                   duckdb_seconds(work, file, "Unit ID", times),
                   # Naming an encoding turns the byte path off.
                   [("cems ingest through Commons CSV", ingest(work, [file, "--encoding", "utf-8"], 1).seconds)])


def scale(work, times):
    copies, large_file = inputs.synthetic(work, 10), inputs.one_large_file(work, 4)
    one, ten, small, large = (ingest(work, paths, times) for paths in (copies[:1], copies, copies[:4], [large_file]))
    rows = [("3.4 million rows in 12 zips", one), ("34 million rows in 120 zips", ten),
            ("13.5 million rows in 48 zips", small),
            (f"The same in one file of {large_file.stat().st_size / 1e9:.1f} GB", large)]
    table(["Synthetic", "Seconds", "Peak MB"], [(name, each.seconds, round(each.peak_mb)) for name, each in rows])
    return {"ten times the rows take at most twelve times as long": ten.seconds <= 12 * one.seconds,
            "and under 1 GB": ten.peak_mb < 1000,
            "one large file needs no more memory than many small ones, within 5%": large.peak_mb <= 1.05 * small.peak_mb}


def main():
    parts = {part.__name__: part for part in (legacy, bulk, scale)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", help="legacy, bulk or scale; all by default")
    parser.add_argument("--work", type=Path, help="where the inputs are kept")
    parser.add_argument("--times", type=int, default=3, help="runs behind each median")
    arguments = parser.parse_args()
    build()
    targets = {}
    with tempfile.TemporaryDirectory() as temporary:
        for name in arguments.parts or parts:
            targets |= parts[name](arguments.work or Path(temporary), arguments.times)
    expect(targets)


if __name__ == "__main__":
    main()
