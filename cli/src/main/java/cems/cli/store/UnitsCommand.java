package cems.cli.store;

import cems.cli.ExitCode;
import cems.cli.input.TableFlags;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems units}. */
@Command(
        name = "units",
        description = "List the units in the store, with their totals.",
        footer = {"%nExample:", "  cems units --state TX --fuel coal --from 2017-06-01 --to 2017-08-31"})
public final class UnitsCommand implements Callable<Integer> {
    /** The form of the list. */
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private StoreFlag storeFlag = new StoreFlag();

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table, which has fewer columns.")
    private Format format = Format.TABLE;

    @Mixin
    private TableFlags tables = new TableFlags();

    @Override
    public Integer call() throws IOException {
        CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
        UnitFilter filter = filters.filter(tables.options());
        UnitListing listing;
        try (Store store = storeFlag.open()) {
            List<MonitoredUnit> units = store.units(filters.narrow(filter, store, commandLine.getErr()::println));
            if (units.isEmpty()) {
                commandLine.getErr().println(whyEmpty(store.units(UnitFilter.ALL)));
            }
            listing = new UnitListing(units, unit -> store.history(unit.id(), filter.period()));
        }
        switch (format) {
            case TABLE -> listing.printTable(commandLine.getOut());
            case CSV -> listing.printCsv(commandLine.getOut());
            case JSON -> listing.printJson(commandLine.getOut());
        }
        return ExitCode.DONE;
    }

    private static String whyEmpty(List<MonitoredUnit> all) {
        Set<String> held = new TreeSet<>();
        all.forEach(unit -> held.add((unit.state() + " " + unit.year()).strip()));
        return all.isEmpty()
                ? "The store has no hourly records yet. Add some with 'cems ingest'."
                : "No unit passes the filters. The store has " + String.join(", ", held) + ".";
    }
}
