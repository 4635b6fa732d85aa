package cems.calibrate.internal.hours;

import java.util.BitSet;

/** Finds loads that the unit cannot have made, such as kW reported as MW, and fuel that cannot have made its load. */
final class WrongLoads {
    /** The largest generator in the country has 1,500 MW. */
    private static final double MOST_MW = 2500;

    /** One MWh holds 3.412 MMBtu. */
    private static final double LEAST_MMBTU_PER_MWH = 3;

    private static final double TIMES_THE_TOP = 1.5;

    /** A smaller load may be a placeholder. */
    private static final double LOADED_SHARE = 0.1;

    private WrongLoads() {}

    /** The hours whose fuel cannot explain their load, and whose load is far above all that fuel does explain. */
    static BitSet find(Records records) {
        BitSet unexplained = new BitSet();
        int explained = 0;
        double topMw = 0;
        for (int hour = 0; hour < records.size(); hour++) {
            double mwh = records.mwh(hour);
            if (mwh > 0 && records.mw(hour) <= MOST_MW && records.heat(hour) >= LEAST_MMBTU_PER_MWH * mwh) {
                explained++;
                topMw = Math.max(topMw, records.mw(hour));
            } else if (mwh > 0) {
                unexplained.set(hour);
            }
        }
        // Where most hours are unexplained, it is as likely that the fuel is wrong.
        double limitMw = explained > unexplained.cardinality() ? TIMES_THE_TOP * topMw : MOST_MW;
        BitSet wrong = new BitSet();
        unexplained.stream().filter(hour -> records.mw(hour) > limitMw).forEach(wrong::set);
        return wrong;
    }

    /** The full hours at a possible load whose fuel cannot have made it, unless they are the rule. */
    static BitSet lackingFuel(Records records) {
        BitSet lacking = new BitSet();
        int[] fired = records.fired();
        double topMw = 0;
        for (int hour : fired) {
            topMw = records.mw(hour) > topMw ? records.mw(hour) : topMw;
        }
        int loaded = 0;
        for (int hour : fired) {
            if (records.full(hour) && records.mw(hour) > LOADED_SHARE * topMw && records.heat(hour) > 0) {
                loaded++;
                if (records.heat(hour) < LEAST_MMBTU_PER_MWH * records.mw(hour)) {
                    lacking.set(hour);
                }
            }
        }
        return 2 * lacking.cardinality() < loaded ? lacking : new BitSet();
    }
}
