package cems.calibrate.internal.backcast;

import java.util.Locale;

/** What a backcast reads from the records besides demand and the initial state. Each can be left out. */
public enum Inference {
    /** The only one that reads the scored hours. */
    OUTAGES,
    MUST_RUN,
    SEASONAL_MAX,

    ADDERS,
    /** The only one that reads the two weeks before them. */
    STEAM_SCALE;

    /** As a flag spells it, such as {@code must-run}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
