package cems.calibrate;

import cems.calibrate.internal.fleet.FleetColumns;
import cems.calibrate.internal.fleet.FleetReader;
import cems.calibrate.internal.fleet.FleetWriter;
import cems.calibrate.internal.fleet.FuelPricing;
import cems.ingest.TableOptions;
import cems.ingest.internal.output.OutputFile;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads and writes {@code fleet.csv}, whose columns {@code docs/formats.md} lists. */
public final class FleetFile {
    private FleetFile() {}

    /** Reads one file, at its own or the built-in fuel prices, and discards the notices. */
    public static List<Unit> read(Path file) {
        return read(List.of(file), TableOptions.DEFAULT, Map.of(), notice -> {});
    }

    /**
     * Reads files as one fleet.
     *
     * @param fuelPrices $/MMBtu by fuel, which come before the files' prices, as those come before the built-in ones
     * @param notices told of each default that the user should know about
     * @throws cems.ingest.BadInputException with the file, line, value and likely fix
     */
    public static List<Unit> read(
            List<Path> files, TableOptions options, Map<String, Double> fuelPrices, Consumer<String> notices) {
        return FleetReader.read(files, options, fuelPrices, notices);
    }

    /** Writes the file whole or not at all. */
    public static void write(Path file, List<Unit> units) throws IOException {
        write(file, units, Map.of());
    }

    /**
     * The same, with further columns. A fuel price that is the built-in one is left blank.
     *
     * @param extraColumns by unit id, then by column name. They follow the unit's own columns, in the order first met
     * @throws IllegalArgumentException if a unit's colder start is no multiple of its hot one, which the file cannot hold
     */
    public static void write(Path file, List<Unit> units, Map<String, ? extends Map<String, ?>> extraColumns)
            throws IOException {
        OutputFile.writeText(file, out -> FleetWriter.write(out, units, extraColumns));
    }

    /** The columns that hold a unit. Any other is ignored. */
    public static List<String> columns() {
        return Stream.concat(FleetColumns.REQUIRED.stream(), FleetColumns.OPTIONAL.stream())
                .toList();
    }

    /** What this fuel costs when neither the user nor the fleet says, in $/MMBtu. */
    public static OptionalDouble builtInFuelPrice(String fuel) {
        return FuelPricing.builtIn(fuel);
    }
}
