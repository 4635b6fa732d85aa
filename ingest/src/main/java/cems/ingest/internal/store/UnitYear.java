package cems.ingest.internal.store;

/** A unit in one calendar year: the key of a row group, and of a description. */
public record UnitYear(UnitKey unit, int year) implements Comparable<UnitYear> {
    @Override
    public int compareTo(UnitYear other) {
        int byUnit = unit.compareTo(other.unit);
        return byUnit != 0 ? byUnit : Integer.compare(year, other.year);
    }
}
