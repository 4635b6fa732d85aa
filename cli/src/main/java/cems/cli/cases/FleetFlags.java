package cems.cli.cases;

import cems.calibrate.FleetCalendars;
import cems.calibrate.FleetFile;
import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state the units, their fuel prices and their outages, as a mixin. */
public final class FleetFlags {
    @Option(
            names = "--fleet",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The units, as calibrate writes them.")
    private List<Path> fleets = new ArrayList<>();

    @Option(
            names = "--fuel-price",
            arity = "1..*",
            split = ",",
            paramLabel = "FUEL=PRICE",
            description = "$/MMBtu, such as gas=3.37. Comes before the fleet's own prices.")
    private Map<String, Double> fuelPrices = new LinkedHashMap<>();

    @Option(
            names = "--fuel-prices",
            paramLabel = "FILE",
            description = "Prices by fuel, plant or unit, and by month, date or time: price_per_mmbtu.")
    private @Nullable Path fuelPriceFile;

    @Option(
            names = "--outages",
            paramLabel = "FILE",
            description = "Outages, derates and must-run hours: unit, from, to, max_mw, must_run.")
    private @Nullable Path outageFile;

    /** Whether no fleet is named. */
    public boolean isEmpty() {
        return fleets.isEmpty();
    }

    /** The files of {@code --fleet}. */
    public List<Path> fleetFiles() {
        return List.copyOf(fleets);
    }

    /** Every file that these flags name. */
    public List<Path> files() {
        return Stream.concat(
                        fleets.stream(), Stream.of(fuelPriceFile, outageFile).filter(Objects::nonNull))
                .toList();
    }

    /** The units, at their standing fuel prices. */
    public List<Unit> read(TableOptions options, Consumer<String> notices) {
        return FleetFile.read(fleets, options, fuelPrices, notices);
    }

    /** Read beside the fleet, so that a price for a fuel which only the fleet burns is not taken for a slip. */
    List<Unit> readAnother(Path file, TableOptions options, Consumer<String> notices) {
        List<Path> files = Stream.concat(fleets.stream(), Stream.of(file)).toList();
        List<Unit> all = FleetFile.read(files, options, fuelPrices, notices);
        return all.subList(isEmpty() ? 0 : read(options, notice -> {}).size(), all.size());
    }

    /**
     * Begins a copy of {@code base} with these units, and with the outages and hourly fuel prices of the files. The files
     * may also name units that only {@code base} has.
     */
    public Case.Builder withCalendars(Case base, List<Unit> units, TableOptions options, Consumer<String> notices) {
        Case problem = base.toBuilder().units(units).build();
        FleetCalendars calendars = new FleetCalendars(base.units(), Set.of(), options, notices);
        if (fuelPriceFile != null) {
            problem = calendars.withFuelPrices(problem, fuelPriceFile, Set.of());
        }
        return (outageFile == null ? problem : calendars.withOutages(problem, outageFile, false)).toBuilder();
    }
}
