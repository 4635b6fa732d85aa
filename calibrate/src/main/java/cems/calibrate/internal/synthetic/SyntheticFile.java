package cems.calibrate.internal.synthetic;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Emissions;
import cems.model.Unit;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Writes synthetic records in the layout of EPA's bulk download. */
public final class SyntheticFile implements Closeable {
    private static final List<String> HEADER = List.of(
            "State",
            "Facility Name",
            "Facility ID",
            "Unit ID",
            "Date",
            "Hour",
            "Operating Time",
            "Gross Load (MW)",
            "SO2 Mass (lbs)",
            "SO2 Mass Measure Indicator",
            "CO2 Mass (short tons)",
            "CO2 Mass Measure Indicator",
            "NOx Mass (lbs)",
            "NOx Mass Measure Indicator",
            "Heat Input (mmBtu)",
            "Heat Input Measure Indicator",
            "Primary Fuel Type",
            "Unit Type");
    private static final Map<String, String> EPA_WORDS = Map.of(
            "coal", "Coal",
            "gas", "Pipeline Natural Gas",
            "oil", "Diesel Oil",
            "steam", "Tangentially-fired",
            "combined_cycle", "Combined cycle",
            "combustion_turbine", "Combustion turbine");

    private final CsvWriter csv;
    private final LocalDate firstDay;

    /** Begins a file whose units' hours count from this day's midnight. */
    public SyntheticFile(Path file, LocalDate firstDay) throws IOException {
        this.csv = CsvWriter.create(file, HEADER);
        this.firstDay = firstDay;
    }

    /** Adds the hours of a unit whose id is {@code <facility id>_<unit id>}. */
    public void add(Unit unit, List<SyntheticHour> hours) throws IOException {
        String[] id = unit.id().split("_", 2);
        for (int i = 0; i < hours.size(); i++) {
            SyntheticHour hour = hours.get(i);
            if (hour.quality() != SyntheticHour.Quality.MISSING) {
                List<Object> row = new ArrayList<>(
                        List.of("ZZ", "Synthetic plant " + id[0], id[0], id[1], firstDay.plusDays(i / 24), i % 24));
                row.add(decimals(hour.operatingTime(), 2));
                row.addAll(hour.operatingTime() > 0 ? readings(hour) : Collections.nCopies(9, ""));
                row.add(EPA_WORDS.getOrDefault(unit.fuel(), ""));
                row.add(EPA_WORDS.getOrDefault(unit.type(), ""));
                csv.row(row);
            }
        }
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    private static List<Object> readings(SyntheticHour hour) {
        String how = hour.quality() == SyntheticHour.Quality.SUBSTITUTED ? "Substitute" : "Measured";
        Emissions masses = hour.masses();
        return List.of(
                decimals(hour.mw(), 1),
                decimals(masses.so2Lb(), 3),
                how,
                decimals(masses.co2Ton(), 2),
                how,
                decimals(masses.noxLb(), 3),
                how,
                decimals(hour.heatMmbtu(), 1),
                how);
    }

    private static Object decimals(double value, int decimals) {
        return Double.isNaN(value) ? "" : BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals);
    }
}
