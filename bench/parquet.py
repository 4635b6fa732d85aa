"""What ingest would cost if Apache Parquet's writers encoded the store in place of our own.

Usage: python3 bench/parquet.py [CLASSPATH]

It ingests Texas's 2017, and encodes those hours again with each. The class path is by default that of the build.
"""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from harness import ROOT, SHARED, build, cems, run, table

TIMES = 3


def main():
    build()
    classes = sys.argv[1] if len(sys.argv) > 1 else f"{ROOT}/cli/target/lib/*"
    with tempfile.TemporaryDirectory() as work:
        store = Path(work) / "store"
        seconds = {"ingest": [], "ours": [], "library": []}
        size = {}
        for _ in range(TIMES):
            shutil.rmtree(store, ignore_errors=True)
            seconds["ingest"].append(cems("ingest", SHARED / "data/cems/tx-2017", "--store", store).cpu_seconds)
            for coder in ("ours", "library"):
                words = run("java", "-cp", classes, ROOT / "bench/ParquetCoding.java", store, coder).stdout.split()
                seconds[coder].append(float(words[0]))
                size[coder] = int(words[1]) / 1e6
    ingest, ours, library = (statistics.median(seconds[name]) for name in ("ingest", "ours", "library"))
    table(["Coder", "Encoding, CPU s", "Pages, MB", "Ingest, CPU s", "Ratio"],
          [["ours", ours, size["ours"], ingest, 1.0],
           ["Apache Parquet", library, size["library"], ingest - ours + library, (ingest - ours + library) / ingest]])


if __name__ == "__main__":
    main()
