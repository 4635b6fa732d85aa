package cems.model;

/** The terms of the objective. Later releases may add some. */
public enum CostPart {
    /** Fuel burned in committed hours. */
    FUEL,
    STARTUP_FUEL,
    /** Operating cost other than fuel. */
    VARIABLE,
    /** Priced emissions, those of starts included. */
    EMISSIONS,
    UNSERVED,
    RESERVE_SHORTFALL,
    SPILL,
    /** CC x curt: a lost subsidy, and the only part that is no resource cost. */
    CURTAILMENT,
    /** What starts cost besides their fuel, such as wear. */
    STARTUP,
    /** Flow beyond the limits of lines, links and interfaces. */
    OVERFLOW,
    /** What stops cost. */
    SHUTDOWN
}
