package cems.calibrate.internal.behaviour;

import cems.calibrate.LearningOptions;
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

    /** Whether these options leave it in. */
    public boolean isIn(LearningOptions options) {
        return !options.leftOut().contains(text());
    }

    /** As a flag spells it, such as {@code must-run}. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
