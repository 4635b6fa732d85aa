package cems.ingest.internal.plants;

import cems.ingest.WindGenerator;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.time.YearMonth;
import java.util.Set;

/** EIA-860's schedule 3.2. Its sheet of retired and cancelled generators is not this layout. */
final class WindSurvey implements PlantLayout {
    private final int year;
    private final Column plant;
    private final Column generator;
    private final Column nameplate;
    private final Column firstMonth;
    private final Column firstYear;

    WindSurvey(Table table) {
        year = SurveyCells.surveyYear(table);
        plant = table.require("Plant Code");
        generator = table.require("Generator ID");
        nameplate = table.require("Nameplate Capacity (MW)");
        firstMonth = table.require("Operating Month");
        firstYear = table.require("Operating Year");
    }

    static boolean recognises(Header header) {
        return header.has("Plant Code") && header.has("Number of Turbines") && !header.has("Retirement Year");
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        // EIA writes 88 or 99 for a month that the owner does not know.
        boolean unknown = Set.of("88", "99").contains(SurveyCells.text(row, firstMonth));
        out.add(
                PlantTable.WIND,
                new WindGenerator(
                        SurveyCells.plantId(row, plant),
                        year,
                        SurveyCells.text(row, generator),
                        SurveyCells.amount(row, nameplate),
                        YearMonth.of(
                                SurveyCells.year(row, firstYear), unknown ? 1 : SurveyCells.month(row, firstMonth))));
    }
}
