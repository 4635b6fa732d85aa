"""What every benchmark shares: whole-process measurement and a Markdown table."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = (ROOT / os.environ.get("CEMS_DATA", "../shared")).resolve()
CEMS = Path(os.environ.get("CEMS", ROOT / "cems"))
# The launcher of another checkout, for the scripts that compare two versions side by side.
RELEASED = os.environ.get("CEMS_RELEASED")


@dataclass(frozen=True)
class Run:
    """One process from start to exit. CPU time is user plus system, children included."""

    seconds: float
    cpu_seconds: float
    peak_mb: float
    exit_code: int
    stdout: str
    stderr: str


def run(*command, exit_codes=(0,), env=None):
    """Measures a command. An exit code outside exit_codes ends the benchmark; env adds to the environment."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdout=out, stderr=err, env={**os.environ, **(env or {})})
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        result = Run(seconds, usage.ru_utime + usage.ru_stime, peak_mb, process.returncode, out.read(), err.read())
    if result.exit_code not in exit_codes:
        sys.exit(f"{' '.join(words)} exited with {result.exit_code}:\n{result.stderr}")
    return result


def cems(*arguments, **options):
    """Measures ./cems. Call build() first, so that no build is timed."""
    return run(CEMS, *arguments, **options)


def build():
    """Brings the build up to date."""
    run(CEMS, "--version")


def median(measure, times=3):
    """Calls measure() several times and returns the run with the median wall time."""
    runs = [measure() for _ in range(times)]
    middle = statistics.median_low(each.seconds for each in runs)
    return next(each for each in runs if each.seconds == middle)


def python_with(module):
    """A Python that can import the module, or None."""
    for python in (sys.executable, "/usr/bin/python3"):
        if Path(python).exists() and not subprocess.run([python, "-c", f"import {module}"], capture_output=True).returncode:
            return python
    return None


def table(header, rows):
    """Prints a Markdown table, with floats to two decimals."""
    print("| " + " | ".join(header) + " |")
    print("|" + "---|" * len(header))
    for row in rows:
        print("| " + " | ".join(f"{cell:,.2f}" if isinstance(cell, float) else str(cell) for cell in row) + " |")
    print(flush=True)


def expect(claims):
    """Prints whether each {claim about a result: holds} is true, and exits with 1 if any is not. A speed is never a claim."""
    for claim, holds in claims.items():
        print(("right: " if holds else "WRONG: ") + claim)
    if not all(claims.values()):
        sys.exit(1)
