"""The inputs of ingest.py, made from the Texas zips. Each is made once and kept in the work folder."""

import csv
import io
import zipfile

from harness import SHARED

TEXAS = sorted((SHARED / "data/cems/tx-2017").glob("*.zip"))
FACILITIES = SHARED / "data/facilities/campd-facility-2025.csv"
BULK_SAMPLE = SHARED / "data/cems/layouts/campd-bulk-one-day.csv"
DESCRIPTION = ["Primary Fuel Type", "Secondary Fuel Type", "Unit Type", "SO2 Controls", "NOx Controls", "PM Controls",
               "Hg Controls", "Program Code"]


def _made(path, write):
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(".draft")
        with open(draft, "wb") as out:
            write(out)
        draft.rename(path)
    return path


def _month(archive):
    with zipfile.ZipFile(archive) as month:
        return month.read(month.namelist()[0])


def _renamed(archive, copy):
    """A month in which every unit id has a suffix, which makes its rows those of synthetic units."""
    date = b'","' + archive.stem[-2:].encode() + b"-"
    return _month(archive).replace(date, b"x%d" % copy + date)


def unzipped(work):
    """The twelve months as plain CSV files."""
    for archive in TEXAS:
        _made(work / "unzipped" / f"{archive.stem}.csv", lambda out: out.write(_month(archive)))
    return work / "unzipped"


def bulk(work):
    """The same rows as one file in the bulk layout: unit by unit, each row with its unit's fuel, type and controls."""
    def text(cell):
        return f'"{cell}"' if cell else ""

    with open(FACILITIES, encoding="utf-8") as table:
        tails = {(row["Facility ID"], row["Unit ID"]): ",".join(text(row[name]) for name in DESCRIPTION)
                 for row in csv.DictReader(table)}
    retired = tails["298", "LIM1"]

    def write(out):
        units = {}
        for archive in TEXAS:
            rows = csv.reader(io.StringIO(_month(archive).decode()))
            next(rows)
            for (state, name, plant, unit, date, hour, time, load, steam, so2, so2_by, so2_rate, so2_rate_by, nox_rate,
                 nox_rate_by, nox, nox_by, co2, co2_by, co2_rate, co2_rate_by, heat, _, key) in rows:
                units.setdefault((plant, unit), bytearray()).extend(
                    f'"{state}","{name}",{plant},"{unit}",{key},,"{date[6:]}-{date[:5]}",{hour},{time},{load},{steam},'
                    f"{so2},{text(so2_by)},{so2_rate},{text(so2_rate_by)},{co2},{text(co2_by)},{co2_rate},"
                    f"{text(co2_rate_by)},{nox},{text(nox_by)},{nox_rate},{text(nox_rate_by)},{heat},"
                    f'{text(heat and "Measured")},{tails.get((plant, unit), retired)}\n'.encode())
        out.write(BULK_SAMPLE.read_bytes().splitlines()[0] + b"\n")
        out.writelines(units.values())

    return _made(work / "bulk.csv", write)


def synthetic(work, copies):
    """Folders of monthly zips, each with a renamed copy of every Texas unit."""
    def write(out):
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as month:
            month.writestr("month.csv", _renamed(archive, copy))

    for copy in range(copies):
        for archive in TEXAS:
            _made(work / f"copy-{copy}" / archive.name, write)
    return [work / f"copy-{copy}" for copy in range(copies)]


def one_large_file(work, copies):
    """The rows of synthetic(work, copies) as one CSV file."""
    def write(out):
        for copy in range(copies):
            for archive in TEXAS:
                month = _renamed(archive, copy)
                out.write(month[month.index(b"\n") + 1:] if out.tell() else month)

    return _made(work / f"large-{copies}.csv", write)
