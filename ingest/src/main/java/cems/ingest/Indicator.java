package cems.ingest;

/** EPA's measure indicator: how an hourly value came about. */
public enum Indicator {
    /** The file gave none. The legacy files have none for heat input, and no file has one for time or load. */
    NONE,
    /** Read from a monitor. */
    MEASURED,
    /** Worked out from other values. */
    CALCULATED,
    /** Filled in by rule while a monitor was out. */
    SUBSTITUTE,
    /** Partly measured and partly filled in. */
    MEASURED_AND_SUBSTITUTE,
    /** Estimated by the method for low mass emitters. */
    LME,
    /** Any other text. The store keeps the text itself. */
    OTHER;

    /** Whether some of the value was filled in by rules that bias it upwards. */
    public boolean substituted() {
        return this == SUBSTITUTE || this == MEASURED_AND_SUBSTITUTE;
    }
}
