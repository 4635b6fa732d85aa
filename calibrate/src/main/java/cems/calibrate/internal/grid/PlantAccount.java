package cems.calibrate.internal.grid;

import cems.ingest.DateRange;
import cems.ingest.GeneratorLink;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantGeneration;
import cems.ingest.PlantTables;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.WindGenerator;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Every plant of an authority, with its part in the case and what EIA says that it made. */
final class PlantAccount {
    static final String SCHEDULED = "fleet_units";
    static final String WIND = "wind_mw";
    static final String YEAR = "year_net_mwh";
    static final String FUEL = "fuel_code";
    static final String ROLE = "role";

    /** The role of a plant that began later in the year, or ended earlier. */
    static final String IDLE = "monitored only on other days";

    private static final String ID = "plant_id";
    private static final String MONITORED = "monitored_units";

    /** A plant's fuel seldom changes, so a survey this many years away may name it. */
    private static final int FARTHEST_YEARS = 10;

    /** A monitored unit, with its capacity and net output if it is in the fleet. */
    record UnitShare(MonitoredUnit unit, boolean inFleet, double capacityMw, double grossMwh, double netMwh) {}

    private final Store store;
    private final PlantTables tables;
    private final int year;

    PlantAccount(Store store, int year) {
        this.store = store;
        this.tables = store.plantTables();
        this.year = year;
    }

    /** The plants that had units in the records, wind turbines by this month, or output in the year; the largest first. */
    Table table(Set<String> authorities, List<UnitShare> units, YearMonth lastMonth) {
        Table shares = shares(units);
        Set<Integer> recorded = new HashSet<>(shares.intColumn(ID).asList());
        Table table = plants(tables.plants(year).values().stream()
                .filter(plant -> authorities.contains(plant.authority()) || recorded.contains(plant.id()))
                .toList());
        for (Table more : List.of(shares, wind(lastMonth), reported())) {
            table = Summaries.joined(table, Summaries.sums(more, ID), ID);
        }
        table = Summaries.joined(table, mainFuels(), ID);
        Set<Integer> linked =
                tables.crosswalk().stream().map(GeneratorLink::plantId).collect(Collectors.toSet());
        Set<Integer> recordedInYear = store.units(UnitFilter.ALL.withPeriod(DateRange.year(year))).stream()
                .map(this::plantId)
                .collect(Collectors.toSet());
        StringColumn roles = StringColumn.create(ROLE);
        for (Row plant : table) {
            int id = plant.getInt(ID);
            roles.append(role(plant, recordedInYear.contains(id), linked.contains(id)));
        }
        table.insertColumn(3, roles);
        DoubleColumn reported = table.doubleColumn(YEAR);
        return table.where(reported.isNotMissing())
                .sortOn("-" + YEAR, ID)
                .append(table.where(reported.isMissing()
                                .and(table.column(MONITORED)
                                        .isNotMissing()
                                        .or(table.column(WIND).isNotMissing())))
                        .sortOn(ID));
    }

    private static String role(Row plant, boolean recordedInYear, boolean inCrosswalk) {
        if (plant.getDouble(SCHEDULED) > 0) {
            return "in the fleet";
        } else if (plant.getDouble(MONITORED) > 0) {
            return "monitored, but left out";
        } else if (recordedInYear) {
            return IDLE;
        } else if (plant.getDouble(WIND) > 0) {
            return "wind";
        }
        return inCrosswalk ? "monitored, but not in the store" : "not monitored";
    }

    private static Table plants(List<Plant> plants) {
        return Table.create(
                IntColumn.create(ID, plants.stream().mapToInt(Plant::id)),
                StringColumn.create("name", plants.stream().map(Plant::name)),
                StringColumn.create("state", plants.stream().map(Plant::state)),
                StringColumn.create("sector", plants.stream().map(Plant::sector)),
                DoubleColumn.create("latitude", plants.stream().mapToDouble(Plant::latitude)),
                DoubleColumn.create("longitude", plants.stream().mapToDouble(Plant::longitude)));
    }

    private int plantId(MonitoredUnit unit) {
        return tables.plantOf(unit).map(Plant::id).orElse(unit.facilityId());
    }

    private Table shares(List<UnitShare> units) {
        return Table.create(
                IntColumn.create(ID, units.stream().mapToInt(share -> plantId(share.unit()))),
                DoubleColumn.create(MONITORED, units.stream().mapToDouble(share -> 1)),
                DoubleColumn.create(SCHEDULED, units.stream().mapToDouble(share -> share.inFleet() ? 1 : 0)),
                DoubleColumn.create("fleet_mw", units.stream().mapToDouble(UnitShare::capacityMw)),
                DoubleColumn.create("case_gross_mwh", units.stream().mapToDouble(UnitShare::grossMwh)),
                DoubleColumn.create("case_net_mwh", units.stream().mapToDouble(UnitShare::netMwh)));
    }

    private Table wind(YearMonth lastMonth) {
        List<WindGenerator> built = tables.wind(year).stream()
                .filter(generator -> !generator.firstMonth().isAfter(lastMonth))
                .toList();
        return Table.create(
                IntColumn.create(ID, built.stream().mapToInt(WindGenerator::plantId)),
                DoubleColumn.create(WIND, built.stream().mapToDouble(WindGenerator::nameplateMw)));
    }

    /** The fuel from which each plant made most, in the nearest year of EIA-923. */
    private Table mainFuels() {
        List<PlantGeneration> rows = IntStream.rangeClosed(0, FARTHEST_YEARS)
                .flatMap(away -> IntStream.of(year + away, year - away))
                .mapToObj(each -> tables.netGeneration(each).stream()
                        .filter(row -> !row.fuelCode().isEmpty())
                        .toList())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
        Table byFuel = Summaries.sums(
                Table.create(
                        IntColumn.create(ID, rows.stream().mapToInt(PlantGeneration::plantId)),
                        StringColumn.create(FUEL, rows.stream().map(PlantGeneration::fuelCode)),
                        DoubleColumn.create(YEAR, rows.stream().mapToDouble(PlantGeneration::netMwh))),
                ID,
                FUEL);
        return Summaries.firsts(byFuel.sortOn("-" + YEAR, FUEL), ID).selectColumns(ID, FUEL);
    }

    private Table reported() {
        List<PlantGeneration> rows = tables.netGeneration(year);
        return Table.create(
                IntColumn.create(ID, rows.stream().mapToInt(PlantGeneration::plantId)),
                DoubleColumn.create(YEAR, rows.stream().mapToDouble(PlantGeneration::netMwh)));
    }
}
