package cems.calibrate.internal.grid;

import cems.ingest.FuelQuote;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Henry Hub's price on every calendar day. A day without trading keeps the last price. */
final class SpotGas {
    /** No holiday is longer, so a longer gap is a hole in the file. */
    private static final int LONGEST_GAP_DAYS = 6;

    private final NavigableMap<LocalDate, Double> traded = new TreeMap<>();

    SpotGas(List<FuelQuote> quotes) {
        for (FuelQuote quote : quotes) {
            if (quote.survey() == FuelQuote.Survey.HENRY_HUB && quote.price() > 0) {
                traded.put(quote.days().from(), quote.price());
            }
        }
    }

    /** The mean of the month's days, if each has a price. */
    OptionalDouble mean(YearMonth month) {
        double mean = month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .mapToDouble(this::on)
                .average()
                .orElseThrow();
        return Double.isNaN(mean) ? OptionalDouble.empty() : OptionalDouble.of(mean);
    }

    /** NaN if there is none. The days before a file's first, such as New Year's Day, take that day's price. */
    double on(LocalDate day) {
        Map.Entry<LocalDate, Double> last = traded.floorEntry(day);
        Map.Entry<LocalDate, Double> nearest = last == null ? traded.firstEntry() : last;
        return nearest == null || Math.abs(ChronoUnit.DAYS.between(nearest.getKey(), day)) > LONGEST_GAP_DAYS
                ? Double.NaN
                : nearest.getValue();
    }
}
