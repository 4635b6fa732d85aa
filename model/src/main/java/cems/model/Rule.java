package cems.model;

/** What a schedule must obey. Numbers are the paper's equations. Later releases may add rules. */
public enum Rule {
    /** No output when off, and QMIN to the hour's maximum when on (2 to 4). */
    OUTPUT,
    /** Off, then every start-up hour at its own output, then on (3, 5 to 8). */
    START_SEQUENCE,
    /** Equation 13, with reserve. */
    RAMP_UP,
    /** Equation 14. */
    RAMP_DOWN,
    STARTUP_LIMIT,
    SHUTDOWN_LIMIT,
    MIN_UP,
    /** Equation 15. */
    MIN_DOWN,
    MUST_RUN,
    OUTAGE,
    /** Equation 16. */
    BALANCE,
    /** Equation 17. */
    CURTAILMENT,
    /** Equation 18. */
    UNSERVED,
    SPILL,
    RESERVE,
    STORAGE,
    EMISSION_CAP,
    /** Of a line, link or interface, with every line in service or after an outage. */
    FLOW_LIMIT,
    /** A hydro plant's minimum flow, greatest output and water. */
    HYDRO
}
