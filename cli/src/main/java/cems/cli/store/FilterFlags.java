package cems.cli.store;

import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Fuel;
import cems.ingest.Store;
import cems.ingest.TableOptions;
import cems.ingest.UnitFilter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose units and days from the store. */
public final class FilterFlags {
    @Option(names = "--state", split = ",", paramLabel = "XX", description = "Only units in these states, such as TX.")
    private List<String> states = new ArrayList<>();

    @Option(
            names = "--ba",
            split = ",",
            paramLabel = "CODE",
            description =
                    "Only units of these balancing authorities, such as ERCO. Needs EIA-860 or eGRID in the store.")
    private List<String> authorities = new ArrayList<>();

    @Option(
            names = "--fuel",
            split = ",",
            paramLabel = "FUEL",
            description = "Only these primary fuels: coal, gas, oil, petcoke, wood, other or unknown.")
    private List<String> fuels = new ArrayList<>();

    @Option(
            names = "--plants",
            paramLabel = "FILE",
            description = "Only the plants in this table's column facility_id.")
    private @Nullable Path plants;

    @Option(names = "--from", paramLabel = "DATE", description = "The first day, such as 2017-01-01.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day, which is included.")
    private @Nullable String to;

    public boolean namesAuthority() {
        return !authorities.isEmpty();
    }

    /** Adds {@code --ba}, which only the store can resolve, to the {@link #filter} of the other flags. */
    public UnitFilter narrow(UnitFilter filter, Store store, Consumer<String> notices) {
        return store.plantTables().narrow(filter, authorities, notices);
    }

    public UnitFilter filter(TableOptions options) {
        for (String state : states) {
            if (!state.strip().matches("[A-Za-z]{2}")) {
                throw new BadInputException("--state is \"" + state + "\". Give two letters, such as TX.");
            }
        }
        return (plants == null ? UnitFilter.ALL : UnitFilter.ALL.withPlantsIn(plants, options))
                .withStates(states)
                .withFuels(fuels.stream().map(FilterFlags::fuel).toList())
                .withPeriod(new DateRange(day("--from", from, LocalDate.MIN), day("--to", to, LocalDate.MAX)));
    }

    public boolean readsTable() {
        return plants != null;
    }

    private static Fuel fuel(String text) {
        for (Fuel fuel : Fuel.values()) {
            if (fuel.label().equalsIgnoreCase(text.strip())) {
                return fuel;
            }
        }
        String names = Arrays.stream(Fuel.values()).map(Fuel::label).collect(Collectors.joining(", "));
        throw new BadInputException("--fuel is \"" + text + "\". Give one or more of " + names + ".");
    }

    public static LocalDate day(String flag, @Nullable String text, LocalDate otherwise) {
        try {
            return text == null ? otherwise : LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new BadInputException(flag + " is \"" + text + "\". Give a day, such as 2017-03-20.", e);
        }
    }
}
