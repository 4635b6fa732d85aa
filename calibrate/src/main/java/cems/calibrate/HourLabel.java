package cems.calibrate;

import java.util.Locale;

/** What a unit was doing in one hour. Each hour has one label, and every estimator reads them. */
public enum HourLabel {
    /** No fuel burned. */
    OFF,
    /** Fired on the way to minimum run, with no output yet or a placeholder load. */
    WARM_UP,
    /** Producing, on the way to the first full hour at minimum run. */
    START_UP,
    /** A full hour at minimum run or above, with a heat input that was not substituted. */
    STEADY,
    /** Fired after the run's last full hour at minimum run. */
    SHUT_DOWN,
    /** Part of a firing that never reached minimum run. */
    FAILED_START,
    /** Part of an hour at minimum run or above, a dip below it within a run, or part of a combined cycle. */
    PARTIAL,
    /** Would be steady, but the heat input is a substitute for a missing measurement. */
    SUBSTITUTED,
    /** No record, or one without load or heat input. Neither a stop nor a start. */
    UNKNOWN;

    /** The label in words, such as {@code warm-up}. */
    public String text() {
        return this == FAILED_START
                ? "failed start"
                : name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
