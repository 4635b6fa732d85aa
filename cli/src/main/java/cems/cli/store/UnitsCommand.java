package cems.cli.store;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.study.UnitList;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    private static final List<String> TEXTS = List.of("unit", "plant", "state", "fuel", "type");
    private static final List<String> NUMBERS = List.of("operating_hours", "gross_mwh", "heat_mmbtu", "co2_ton");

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
    private final SettingFlags tables = new SettingFlags("TABLES");

    @Override
    public Integer call() throws IOException {
        CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
        UnitFilter filter = filters.filter(tables.given().tableOptions());
        if (!filters.readsTable() && !tables.given().keys().isEmpty()) {
            commandLine.getErr().println("The flags on how to read a table do not apply without --plants.");
        }
        UnitList list;
        try (Store store = storeFlag.open()) {
            list = UnitList.of(store, filters.narrow(filter, store, commandLine.getErr()::println));
            if (list.rows().isEmpty()) {
                commandLine.getErr().println(whyEmpty(store.units(UnitFilter.ALL)));
            }
        }
        switch (format) {
            case TABLE -> printTable(list.rows(), commandLine.getOut());
            case CSV -> list.writeCsv(commandLine.getOut());
            case JSON -> list.writeJson(commandLine.getOut());
        }
        return ExitCode.DONE;
    }

    private static void printTable(List<Map<String, @Nullable Object>> rows, PrintWriter out) {
        List<String> lines = new ArrayList<>(Collections.nCopies(1 + rows.size(), ""));
        for (String name : Stream.concat(TEXTS.stream(), NUMBERS.stream()).toList()) {
            List<String> cells = new ArrayList<>(List.of(name));
            rows.forEach(row -> cells.add(
                    row.get(name) instanceof BigDecimal number
                            ? String.format(Locale.ROOT, "%,.0f", number)
                            : Objects.toString(row.get(name), "").replaceAll("\\p{Cc}", " ")));
            String format = (TEXTS.contains(name) ? "%-" : "%")
                    + cells.stream().mapToInt(String::length).max().orElseThrow() + "s  ";
            for (int line = 0; line < lines.size(); line++) {
                lines.set(line, lines.get(line) + String.format(Locale.ROOT, format, cells.get(line)));
            }
        }
        lines.forEach(line -> out.println(line.stripTrailing()));
    }

    private static String whyEmpty(List<MonitoredUnit> all) {
        Set<String> held = new TreeSet<>();
        all.forEach(unit -> held.add((unit.state() + " " + unit.year()).strip()));
        return all.isEmpty()
                ? "The store has no hourly records yet. Add some with 'cems ingest'."
                : "No unit passes the filters. The store has " + String.join(", ", held) + ".";
    }
}
