package cems.calibrate.internal.grid;

import cems.ingest.GeneratorLink;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantGeneration;
import cems.ingest.PlantTables;
import cems.ingest.WindGenerator;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Every plant of an authority, with its part in the case and what EIA says that it made. */
final class PlantAccount {
    private static final String ID = "plant_id";
    private static final String MONITORED = "monitored_units";
    private static final String SCHEDULED = "fleet_units";
    private static final String WIND = "wind_mw";

    /** A monitored unit, with its capacity and net output if it is in the fleet. */
    record UnitShare(MonitoredUnit unit, boolean inFleet, double capacityMw, double grossMwh, double netMwh) {}

    private final PlantTables tables;
    private final int year;

    PlantAccount(PlantTables tables, int year) {
        this.tables = tables;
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
        Set<Integer> linked =
                tables.crosswalk().stream().map(GeneratorLink::plantId).collect(Collectors.toSet());
        StringColumn roles = StringColumn.create("role");
        for (Row plant : table) {
            roles.append(role(plant, linked.contains(plant.getInt(ID))));
        }
        table.insertColumn(3, roles);
        DoubleColumn reported = table.doubleColumn("year_net_mwh");
        return table.where(reported.isNotMissing()
                        .or(table.column(MONITORED).isNotMissing())
                        .or(table.column(WIND).isNotMissing()))
                .sortOn("-year_net_mwh", ID);
    }

    private static String role(Row plant, boolean inCrosswalk) {
        if (plant.getDouble(SCHEDULED) > 0) {
            return "in the fleet";
        } else if (plant.getDouble(MONITORED) > 0) {
            return "monitored, but left out";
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

    private Table shares(List<UnitShare> units) {
        return Table.create(
                IntColumn.create(
                        ID,
                        units.stream()
                                .mapToInt(share -> tables.plantOf(share.unit())
                                        .map(Plant::id)
                                        .orElse(share.unit().facilityId()))),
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

    private Table reported() {
        List<PlantGeneration> rows = tables.netGeneration(year);
        return Table.create(
                IntColumn.create(ID, rows.stream().mapToInt(PlantGeneration::plantId)),
                DoubleColumn.create("year_net_mwh", rows.stream().mapToDouble(PlantGeneration::netMwh)));
    }
}
