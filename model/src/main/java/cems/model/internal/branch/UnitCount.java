package cems.model.internal.branch;

import java.util.BitSet;

/**
 * The number of units of a group that are committed in an hour. Branching on it, and not on single units, keeps like
 * units from standing in for each other all down the tree.
 *
 * @param mw the size of the group's largest unit
 */
record UnitCount(BitSet units, double mw, int hour) {
    /** The two branches that leave out a fractional count, and no schedule. */
    Inequality branch(double count, boolean up) {
        double sign = up ? mw : -mw;
        return new Branch(this, sign, sign * (Math.floor(count) + (up ? 1 : 0)));
    }

    private record Branch(UnitCount count, double perUnit, double need) implements Inequality {
        @Override
        public int hour() {
            return count.hour;
        }

        @Override
        public double on(int unit, boolean first) {
            return count.units.get(unit) ? perUnit : 0;
        }
    }
}
