package cems.ingest;

import java.util.Locale;

/** Why a row was not stored. */
public enum Rejection {
    /** It has more or fewer fields than the header. */
    WRONG_FIELD_COUNT,
    /** Its plant, unit or state is missing or impossible. */
    BAD_ID,
    /** Its date, hour or year is missing or impossible. */
    BAD_TIME,
    /** A word stands where a number belongs. */
    NOT_A_NUMBER,
    /** A number, or the count of different measure indicators, is beyond its limit. */
    OUT_OF_RANGE,
    /** An earlier row of the same file gives other values for the same unit and hour. */
    CONFLICTING_DUPLICATE;

    /** The reason in words, such as {@code not a number}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
