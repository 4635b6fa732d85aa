package cems.ingest.internal.plants;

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

/** A plain table of net generation: a row for each plant and year, or for each plant and month. */
final class NetTable implements PlantLayout {
    private static final String[] PLANT = {"facility_id", "plant_id", "plant_code", "plant_id_eia"};
    private static final String[] NET_MWH = {"net_mwh", "net_generation_mwh"};

    private final Column plant;
    private final Column year;
    private final Optional<Column> month;
    private final Column netMwh;
    private final Map<List<Integer>, Map<Integer, Double>> seen = new HashMap<>();

    NetTable(Table table) {
        plant = table.require(PLANT);
        year = table.require("year");
        month = table.find("month");
        netMwh = table.require(NET_MWH);
    }

    static boolean recognises(Header header) {
        return header.has(PLANT) && header.has(NET_MWH) && !header.has("unit_id", "generator_id");
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        PlantGeneration read = new PlantGeneration(
                SurveyCells.plantId(row, plant),
                SurveyCells.year(row, year),
                month.isEmpty() || SurveyCells.isMissing(row, month.get()) ? 0 : SurveyCells.month(row, month.get()),
                "",
                "",
                SurveyCells.number(row, netMwh),
                Double.NaN,
                Sources.TABLE);
        Map<Integer, Double> months =
                seen.computeIfAbsent(List.of(read.plantId(), read.year()), any -> new HashMap<>());
        if (Double.isNaN(read.netMwh()) || Double.valueOf(read.netMwh()).equals(months.get(read.month()))) {
            return;
        } else if (months.containsKey(read.month())
                || months.containsKey(0)
                || (read.month() == 0 && !months.isEmpty())) {
            throw SurveyCells.conflict(row, "plant " + read.plantId() + " in " + read.year());
        }
        months.put(read.month(), read.netMwh());
        out.add(PlantTable.GENERATION, read);
    }
}
