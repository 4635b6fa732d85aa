package cems.ingest;

import java.time.YearMonth;

/**
 * Wind turbines that EIA-860 lists as operable at the end of a year.
 *
 * @param plantId EIA's plant code
 * @param year the survey's year
 */
public record WindGenerator(int plantId, int year, String generatorId, double nameplateMw, YearMonth firstMonth) {}
