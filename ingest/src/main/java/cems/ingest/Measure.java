package cems.ingest;

/** A quantity that EPA's monitors report for each unit and hour. */
public enum Measure {
    /** The share of the hour in which fuel was burned, from 0 to 1. */
    OPERATING_TIME,
    /** Gross load while operating. The hour's energy is this times the operating time. */
    GROSS_LOAD_MW,
    /** Steam load while operating, in thousands of pounds an hour. */
    STEAM_LOAD_KLB_PER_H,
    /** The hour's heat input. */
    HEAT_MMBTU,
    /** The hour's CO2, in short tons. */
    CO2_TON,
    /** The hour's SO2. */
    SO2_LB,
    /** The hour's NOx. */
    NOX_LB,
    /** The CO2 rate as reported. */
    CO2_TON_PER_MMBTU,
    /** The SO2 rate as reported. */
    SO2_LB_PER_MMBTU,
    /** The NOx rate as reported. */
    NOX_LB_PER_MMBTU
}
