package cems.calibrate.internal.net;

import cems.calibrate.internal.hours.Records;
import cems.ingest.MonitoredUnit;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A unit's screened output and fuel in each month, and the months that its records cover. */
record MonthlyOutput(
        MonitoredUnit unit, Map<YearMonth, Double> mwh, Map<YearMonth, Double> mmbtu, Set<YearMonth> covered) {
    private static final double LEAST_KNOWN_SHARE = 0.9;

    static MonthlyOutput of(MonitoredUnit unit, Records records) {
        MonthlyOutput output = new MonthlyOutput(unit, new HashMap<>(), new HashMap<>(), new HashSet<>());
        int hour = 0;
        for (YearMonth month = YearMonth.from(records.start()); hour < records.size(); month = month.plusMonths(1)) {
            long end = ChronoUnit.HOURS.between(
                    records.start(), month.plusMonths(1).atDay(1).atStartOfDay());
            double mwh = 0;
            double mmbtu = 0;
            int known = 0;
            for (; hour < Math.min(end, records.size()); hour++) {
                mwh += records.mwh(hour);
                mmbtu += records.heat(hour) > 0 ? records.heat(hour) : 0;
                known += records.fired(hour) || records.off(hour) ? 1 : 0;
            }
            output.mwh.put(month, mwh);
            output.mmbtu.put(month, mmbtu);
            if (known >= LEAST_KNOWN_SHARE * 24 * month.lengthOfMonth()) {
                output.covered.add(month);
            }
        }
        return output;
    }

    double mwh(List<YearMonth> months) {
        return months.stream()
                .mapToDouble(month -> mwh.getOrDefault(month, 0.0))
                .sum();
    }

    double mmbtu(List<YearMonth> months) {
        return months.stream()
                .mapToDouble(month -> mmbtu.getOrDefault(month, 0.0))
                .sum();
    }
}
