package cems.model;

/** What the monitors weigh: CO2 in short tons, SO2 and NOx in pounds. */
public enum Pollutant {
    CO2,
    SO2,
    NOX
}
