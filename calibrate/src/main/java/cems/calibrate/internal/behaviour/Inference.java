package cems.calibrate.internal.behaviour;

import java.util.Collection;
import java.util.Locale;

/** What is read from the records besides demand and the initial state. Each can be left out. */
public enum Inference {
    /** The only one that reads the scored hours. */
    OUTAGES,
    MUST_RUN,
    SEASONAL_MAX,

    ADDERS,
    RESERVE,
    /** The only one that reads the two weeks before them. */
    STEAM_SCALE;

    /** Whether it is to be made, when the parts of these names are left out. */
    public boolean isKept(Collection<String> leftOut) {
        return !leftOut.contains(text());
    }

    /** As a flag spells it, such as {@code must-run}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
