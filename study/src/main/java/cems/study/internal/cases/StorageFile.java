package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads and writes batteries and pumped-storage plants. */
final class StorageFile {
    private static final List<String> REQUIRED = List.of("storage", "power_mw", "energy_mwh");
    private static final List<String> OPTIONAL = List.of(
            "charge_mw",
            "efficiency",
            "charge_efficiency",
            "discharge_efficiency",
            "initial_mwh",
            "final_mwh",
            "final_min_mwh",
            "final_max_mwh",
            "reserve_hours",
            "bus");

    private StorageFile() {}

    static List<Storage> read(Path file, TableOptions options, Consumer<String> notices) {
        Map<String, Storage> plants = new LinkedHashMap<>();
        NamedRow.forEach(file, options, REQUIRED, OPTIONAL, notices, row -> {
            if (!row.has("storage") || plants.put(row.text("storage"), plant(row)) != null) {
                throw row.bad("storage", "but each plant needs an id of its own", "Give it one");
            }
        });
        if (plants.isEmpty()) {
            throw new BadInputException(file + " has no storage plants. Add a row for each below the header.");
        }
        return List.copyOf(plants.values());
    }

    /** Writes every value, if there are plants. */
    static void write(Path file, List<Storage> plants) throws IOException {
        List<String> header = Stream.concat(REQUIRED.stream(), OPTIONAL.stream())
                .filter(name -> !name.equals("efficiency") && !name.equals("final_mwh"))
                .toList();
        List<List<?>> rows = new ArrayList<>();
        for (Storage plant : plants) {
            rows.add(List.of(
                    plant.id(),
                    plant.dischargeMw(),
                    plant.energyMwh(),
                    plant.chargeMw(),
                    plant.chargeEfficiency(),
                    plant.dischargeEfficiency(),
                    plant.initialMwh(),
                    plant.finalMinMwh(),
                    plant.finalMaxMwh(),
                    plant.reserveHours(),
                    plant.bus()));
        }
        OutageWriter.writeIfAny(file, header, rows);
    }

    private static Storage plant(NamedRow row) {
        exclusive(row, "efficiency", "charge_efficiency", "discharge_efficiency");
        exclusive(row, "final_mwh", "final_min_mwh", "final_max_mwh");
        boolean split = row.has("charge_efficiency") || row.has("discharge_efficiency");
        double energy = row.amount("energy_mwh");
        double first = row.amountOr("initial_mwh", energy / 2);
        double most = row.amountOr("final_mwh", row.amountOr("final_max_mwh", energy));
        return new Storage(
                        row.text("storage"),
                        row.amountOr("charge_mw", row.amount("power_mw")),
                        row.amount("power_mw"),
                        energy,
                        split ? efficiency(row, "charge_efficiency") : Math.sqrt(efficiency(row, "efficiency")),
                        split ? efficiency(row, "discharge_efficiency") : Math.sqrt(efficiency(row, "efficiency")),
                        first,
                        row.amountOr("final_mwh", row.amountOr("final_min_mwh", Math.min(first, most))),
                        most)
                .holdingReserve(row.amountOr("reserve_hours", 0))
                .atBus(row.id("bus"));
    }

    private static double efficiency(NamedRow row, String name) {
        double share = row.number(name);
        if (share <= 0 || share > 1) {
            throw row.bad(
                    name,
                    "but that of storage " + row.text("storage") + " must be above 0 and at most 1",
                    "Write 85% as 0.85");
        }
        return share;
    }

    private static void exclusive(NamedRow row, String whole, String part, String otherPart) {
        if (row.has(whole) && (row.has(part) || row.has(otherPart))) {
            throw row.bad(whole, "but " + part + " or " + otherPart + " is given too", "Give the one or the other two");
        }
    }
}
