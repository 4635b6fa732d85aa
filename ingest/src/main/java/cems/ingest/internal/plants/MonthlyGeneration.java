package cems.ingest.internal.plants;

import cems.ingest.PlantGeneration;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** EIA-923's page 1: a row for each plant, prime mover and fuel, with columns for each month. */
final class MonthlyGeneration implements PlantLayout {
    /** Stands for EIA's estimate of a state's plants that did not report. */
    static final int STATE_ESTIMATE = 99999;

    private final Column plant;
    private final Column year;
    private final Optional<Column> primeMover;
    private final Optional<Column> fuel;
    private final Optional<Column> yearMwh;
    private final Optional<Column> yearMmbtu;
    private final List<Column> mwh = new ArrayList<>();
    private final List<Column> mmbtu = new ArrayList<>();

    MonthlyGeneration(Table table) {
        plant = table.require("Plant Id");
        year = table.require("YEAR");
        primeMover = table.find("Reported Prime Mover");
        fuel = table.find("Reported Fuel Type Code");
        yearMwh = table.find("Net Generation (Megawatthours)");
        yearMmbtu = table.find("Total Fuel Consumption MMBtu");
        for (Month month : Month.values()) {
            mwh.add(table.require(names("Netgen", month)));
            mmbtu.add(table.require(names("Tot_MMBtu", month)));
        }
    }

    /** The page on energy storage has net generation too, but no heat. */
    static boolean recognises(Header header) {
        return header.has("Plant Id")
                && header.has(names("Netgen", Month.JANUARY))
                && header.has(names("Tot_MMBtu", Month.JANUARY));
    }

    /** Earlier years shorten the month. */
    private static String[] names(String quantity, Month month) {
        return new String[] {
            quantity + " " + month.getDisplayName(TextStyle.FULL, Locale.US),
            quantity + " " + month.getDisplayName(TextStyle.SHORT, Locale.US)
        };
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        if (SurveyCells.plantId(row, plant) == STATE_ESTIMATE) {
            return;
        }
        List<PlantGeneration> found = new ArrayList<>();
        for (int month = 1; month <= mwh.size(); month++) {
            add(found, row, month, mwh.get(month - 1), Optional.of(mmbtu.get(month - 1)));
        }
        if (found.isEmpty() && yearMwh.isPresent()) {
            add(found, row, 0, yearMwh.get(), yearMmbtu);
        }
        found.forEach(each -> out.add(PlantTable.GENERATION, each));
    }

    private void add(List<PlantGeneration> found, Row row, int month, Column output, Optional<Column> heat)
            throws BadRow {
        if (!SurveyCells.isMissing(row, output)) {
            found.add(new PlantGeneration(
                    SurveyCells.plantId(row, plant),
                    SurveyCells.year(row, year),
                    month,
                    SurveyCells.code(row, primeMover),
                    SurveyCells.code(row, fuel),
                    SurveyCells.number(row, output),
                    heat.isPresent() ? SurveyCells.number(row, heat.get()) : Double.NaN,
                    Sources.EIA_923));
        }
    }
}
