package cems.ingest.internal.plants;

import cems.ingest.Plant;
import cems.ingest.PlantGeneration;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A row for each plant: EIA-860's schedule 2, or eGRID's plant sheet, which also has the year's net generation. */
final class PlantSurvey implements PlantLayout {
    private static final Pattern EGRID_SEQUENCE = Pattern.compile("SEQPLT(\\d\\d)", Pattern.CASE_INSENSITIVE);

    private final String source;
    private final int year;
    private final Optional<Column> yearColumn;
    private final Column id;
    private final Column authority;
    private final Optional<Column> authorityName;
    private final Optional<Column> name;
    private final Optional<Column> state;
    private final Optional<Column> sector;
    private final Optional<Column> latitude;
    private final Optional<Column> longitude;
    private final Optional<Column> netMwh;
    private final Map<List<Integer>, Plant> seen = new HashMap<>();

    private PlantSurvey(Table table, String source, int year) {
        this.source = source;
        this.year = year;
        yearColumn = table.find("YEAR");
        id = table.require("Plant Code", "ORISPL");
        authority = table.require("Balancing Authority Code", "BACODE");
        authorityName = table.find("Balancing Authority Name", "BANAME");
        name = table.find("Plant Name", "PNAME");
        state = table.find("State", "PSTATABB");
        sector = table.find("Sector Name", "SECTOR");
        latitude = table.find("Latitude", "LAT");
        longitude = table.find("Longitude", "LON");
        netMwh = table.find("PLNGENAN");
    }

    static boolean isEia860(Header header) {
        return header.has("Plant Code") && header.has("Balancing Authority Code") && !header.has("Generator ID");
    }

    static boolean isEgrid(Header header) {
        return header.has("ORISPL") && header.has("BACODE") && !header.has("UNITID", "GENID");
    }

    static PlantSurvey eia860(Table table) {
        return new PlantSurvey(table, Sources.EIA_860, table.header().has("YEAR") ? 0 : SurveyCells.surveyYear(table));
    }

    /** Editions before 2018 have no column for the year, but number their rows under a name such as SEQPLT16. */
    static PlantSurvey egrid(Table table) {
        int year = table.columns().stream()
                .map(column -> EGRID_SEQUENCE.matcher(column.name()))
                .filter(Matcher::matches)
                .map(sequence -> 2000 + Integer.parseInt(sequence.group(1)))
                .findFirst()
                .orElseGet(() -> table.header().has("YEAR") ? 0 : SurveyCells.surveyYear(table));
        return new PlantSurvey(table, Sources.EGRID, year);
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        Plant plant = new Plant(
                SurveyCells.plantId(row, id),
                yearColumn.isPresent() ? SurveyCells.year(row, yearColumn.get()) : year,
                SurveyCells.text(row, name),
                SurveyCells.state(row, state),
                SurveyCells.code(row, Optional.of(authority)),
                SurveyCells.text(row, authorityName),
                SurveyCells.text(row, sector),
                SurveyCells.degrees(row, latitude, 90),
                SurveyCells.degrees(row, longitude, 180),
                source);
        double mwh = netMwh.isPresent() ? SurveyCells.number(row, netMwh.get()) : Double.NaN;
        Plant earlier = seen.putIfAbsent(List.of(plant.id(), plant.year()), plant);
        if (earlier != null && !earlier.equals(plant)) {
            throw SurveyCells.conflict(row, "plant " + plant.id());
        } else if (earlier == null) {
            out.add(PlantTable.PLANTS, plant);
            if (!Double.isNaN(mwh)) {
                out.add(
                        PlantTable.GENERATION,
                        new PlantGeneration(plant.id(), plant.year(), 0, "", "", mwh, Double.NaN, source));
            }
        }
    }
}
