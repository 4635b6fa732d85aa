package cems.ingest.internal.plants;

import cems.ingest.GeneratorLink;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** EPA's crosswalk from monitored units to EIA's generators. A unit that EPA could not match gives no link. */
final class Crosswalk implements PlantLayout {
    private final Column facility;
    private final Column unit;
    private final Column plant;
    private final Column generator;
    private final Optional<Column> nameplate;
    private final Optional<Column> primeMover;
    private final Optional<Column> fuel;

    /** The file repeats a link for each boiler of the generator. */
    private final Set<GeneratorLink> seen = new HashSet<>();

    Crosswalk(Table table) {
        facility = table.require("CAMD_PLANT_ID");
        unit = table.require("CAMD_UNIT_ID");
        plant = table.require("EIA_PLANT_ID");
        generator = table.require("EIA_GENERATOR_ID");
        nameplate = table.find("EIA_NAMEPLATE_CAPACITY");
        primeMover = table.find("EIA_UNIT_TYPE");
        fuel = table.find("EIA_FUEL_TYPE");
    }

    static boolean recognises(Header header) {
        return header.has("CAMD_PLANT_ID") && header.has("EIA_PLANT_ID");
    }

    @Override
    public void read(Row row, PlantRows out) throws BadRow {
        if (SurveyCells.isMissing(row, plant)) {
            return;
        }
        GeneratorLink link = new GeneratorLink(
                SurveyCells.plantId(row, facility),
                SurveyCells.text(row, unit),
                SurveyCells.plantId(row, plant),
                SurveyCells.text(row, generator),
                nameplate.isPresent() ? SurveyCells.amount(row, nameplate.get()) : Double.NaN,
                SurveyCells.code(row, primeMover),
                SurveyCells.code(row, fuel));
        if (seen.add(link)) {
            out.add(PlantTable.CROSSWALK, link);
        }
    }
}
